"""wilf-explorer serve."""

import ctypes
import errno
import logging
import platform
import signal
import socket
import sys
import threading
import webbrowser
from collections.abc import Callable, Iterable
from contextlib import closing
from io import BytesIO
from urllib.parse import urlsplit
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

import click
from flask import Flask
from waitress.server import create_server
from werkzeug.wsgi import ClosingIterator, wrap_file

from explorer.cli.options import maps_option
from explorer.web.app import create_app
from explorer.web.settings import SettingError
from explorer.web.views.atlas import slow_atlases
from explorer.web.views.own_maps import check_tasks

# Threads beyond those that may wait for heavy work, so that a trace page always finds one.
_SPARE_THREADS = 12
_LARGEST_BUFFER = 2**16
_M_ARENA_MAX = -8
_CONNECTIONS = 2000
_SPARE_DESCRIPTORS = 100
_LARGEST_BODY = 8192
# On Windows, select() watches at most 512 sockets.
_CONNECTIONS_ON_WINDOWS = 505


def listening_options(command: Callable[..., None]) -> Callable[..., None]:
    host = click.option(
        "--host", default="127.0.0.1", show_default=True, help="The address to listen on."
    )
    port = click.option(
        "--port",
        default=8000,
        show_default=True,
        type=click.IntRange(0, 65535),
        help="0 picks any free port.",
    )
    quiet = click.option("--no-browser", is_flag=True, help="Do not open a browser.")
    return host(port(quiet(command)))


@click.command()
@listening_options
@maps_option
def serve(host: str, port: int, no_browser: bool, maps: str) -> None:
    """Serve the site."""
    app = _app(maps)
    settings = app.extensions["settings"]
    listener = listen(host, port)
    prefix = urlsplit(settings.base_url).path
    _share_heaps()
    threads = settings.max_waiting + _SPARE_THREADS
    server = create_server(
        _sending_files(app),
        sockets=[listener],
        threads=threads,
        connection_limit=_room_for_connections(),
        asyncore_use_poll=True,
        # So that a request can tell that its client has gone.
        channel_request_lookahead=1,
        # No route takes a body. Both limits keep waitress from spooling to disk.
        max_request_body_size=_LARGEST_BODY,
        outbuf_overflow=sys.maxsize,
    )
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)

    def stop(*_: object) -> None:
        # First, since waitress waits for the requests that are waiting for jobs.
        app.extensions["jobs"].close()
        sys.exit()

    for number in (signal.SIGTERM, signal.SIGINT):
        signal.signal(number, stop)
    app.extensions["jobs"].get_ready()
    app.extensions["jobs"].work_ahead(
        [*check_tasks(app.extensions["catalogue"]), *slow_atlases(settings)]
    )
    announce(listener, prefix, no_browser)
    server.run()


def announce(listener: socket.socket, prefix: str, no_browser: bool) -> None:
    """Print the address, and open it unless told not to."""
    host, port, *_ = listener.getsockname()
    shown = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    address = f"http://{f'[{shown}]' if ':' in shown else shown}:{port}{prefix}/"
    click.echo(f"Wilf Explorer is at {address} (Ctrl+C stops it)")
    if not no_browser:
        threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()


def _sending_files(app: WSGIApplication) -> WSGIApplication:
    """The app, with each large reply handed to waitress as a file.

    Waitress frees a file once it is sent. It would keep an ordinary reply's buffer for as long as
    the connection stayed open.
    """

    def answer(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        with closing(ClosingIterator(app(environ, start_response))) as chunks:
            body = b"".join(chunks)
        return wrap_file(environ, BytesIO(body)) if len(body) > _LARGEST_BUFFER else [body]

    return answer


def _room_for_connections() -> int:
    """How many connections to allow, with the limit on open files raised to suit if it can be."""
    if sys.platform == "win32":
        return _CONNECTIONS_ON_WINDOWS
    import resource

    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    wanted = _CONNECTIONS + _SPARE_DESCRIPTORS
    allowed = wanted if hard == resource.RLIM_INFINITY else min(wanted, hard)
    if 0 <= soft < allowed:
        resource.setrlimit(resource.RLIMIT_NOFILE, (allowed, hard))
    return max(allowed - _SPARE_DESCRIPTORS, allowed // 2)


def _app(maps: str) -> Flask:
    try:
        return create_app({"WILF_MAPS": maps} if maps else {})
    except SettingError as error:
        raise click.ClickException(str(error)) from None


def _share_heaps() -> None:
    """Limit glibc's heaps, or each thread would keep its largest reply's worth of memory."""
    if platform.libc_ver()[0] == "glibc":
        ctypes.CDLL(None).mallopt(_M_ARENA_MAX, 2)


def listen(host: str, port: int) -> socket.socket:
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        return socket.create_server((host, port), family=family)
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            raise click.ClickException(
                f"Port {port} is already in use on {host}. Stop what is using it, "
                f"or choose another: wilf-explorer {click.get_current_context().command.name} "
                f"--port {port % 65535 + 1}"
            ) from None
        raise click.ClickException(f"Cannot listen on {host}:{port}: {error.strerror}.") from None
