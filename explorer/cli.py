"""The wilf-explorer command: serve the site, or export a figure without a server."""

import ctypes
import errno
import logging
import platform
import signal
import socket
import sys
import threading
import webbrowser
from pathlib import Path
from urllib.parse import parse_qsl, unquote, urlsplit

import click
from flask import Flask
from waitress.server import create_server

from explorer.figures.figure import draw
from explorer.figures.files import DATA_FORMATS, MEDIA_TYPES
from explorer.figures.options import options_among
from explorer.maths.bijections.traces import Trace
from explorer.maths.errors import ExplorerError
from explorer.maths.reading.methods import as_method
from explorer.maths.reading.sequences import as_sequence
from explorer.web.app import create_app
from explorer.web.http.fields import pattern_within, within_length
from explorer.web.http.link_repair import repaired
from explorer.web.http.refusals import Refusal
from explorer.web.player.runs import RunCache
from explorer.web.settings import SettingError, Settings, read_settings

_LOOPBACK = ("localhost", "127.0.0.1", "::1")
_NOT_A_TRACE = (
    "That is not the address of a trace. One looks like /trace/recursive/0102/0112/01022304?step=6."
)
# Beyond those that may wait for heavy work, so that trace pages always find one.
_SPARE_THREADS = 12
_M_ARENA_MAX = -8


@click.group(
    invoke_without_command=True,
    context_settings={"help_option_names": ["-h", "--help"]},
    epilog="For another port or host: wilf-explorer serve --port 8001",
)
@click.version_option(package_name="wilf-explorer")
@click.pass_context
def main(context: click.Context) -> None:
    """Explore bijections between consecutive patterns. With no command, serve the site."""
    if context.invoked_subcommand is None:
        context.invoke(serve)


@main.command()
@click.option("--host", default="127.0.0.1", show_default=True, help="The address to listen on.")
@click.option(
    "--port",
    default=8000,
    show_default=True,
    type=click.IntRange(0, 65535),
    help="0 picks any free port.",
)
@click.option("--no-browser", is_flag=True, help="Do not open a browser.")
def serve(host: str, port: int, no_browser: bool) -> None:
    """Serve the site."""
    app = _app()
    settings = app.extensions["settings"]
    listener = _listen(host, port)
    prefix = urlsplit(settings.base_url).path
    _share_heaps()
    threads = settings.max_waiting + _SPARE_THREADS
    server = create_server(app, sockets=[listener], threads=threads, url_prefix=prefix)
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    shown = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    address = (
        f"http://{f'[{shown}]' if ':' in shown else shown}:{listener.getsockname()[1]}{prefix}/"
    )
    click.echo(f"Wilf Explorer is at {address} (Ctrl+C stops it)")
    if not no_browser:
        threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
    signal.signal(signal.SIGTERM, lambda *_: sys.exit())
    try:
        server.run()
    finally:
        app.extensions["jobs"].close()


@main.command()
@click.argument("permalink")
@click.option(
    "-o",
    "--output",
    required=True,
    type=click.Path(dir_okay=False, path_type=Path),
    help="The file to write. Its suffix picks the format: " + ", ".join(MEDIA_TYPES) + ".",
)
def export(permalink: str, output: Path) -> None:
    """Write the file that the site serves for PERMALINK, with no server running.

    PERMALINK is the address of a trace or of a figure, with or without its host. Quote it.
    """
    suffix = output.suffix.lower().removeprefix(".")
    if suffix not in MEDIA_TYPES:
        raise click.UsageError(f"The output must end in one of .{', .'.join(MEDIA_TYPES)}.")
    base, path, query = _split(permalink)
    try:
        limits = read_settings({"WILF_BASE_URL": base} if base else {})
        trace, given = _open(path, query, limits)
        if suffix in DATA_FORMATS:
            given = {"step": given.get("step", "")}
        options = options_among(given)
        draw(trace, base_url=limits.base_url, limits=limits.figure_limits, **options).save(output)
    except (ExplorerError, Refusal, SettingError) as error:
        raise click.ClickException(str(error)) from None
    except OSError as error:
        raise click.ClickException(f"Cannot write {output}: {error.strerror}.") from None


def _open(path: str, query: str, limits: Settings) -> tuple[Trace, dict[str, str]]:
    """The trace at an address and its parameters, read as the site reads them."""
    path, parameters = repaired(unquote(path), parse_qsl(query, keep_blank_values=True))
    stem, _, suffix = path.rpartition(".")
    parts = (stem if suffix in MEDIA_TYPES else path).split("/", 5)[2:]
    if len(parts) < 4:
        raise click.UsageError(_NOT_A_TRACE)
    method, p, q, sequence = parts
    pair = pattern_within(limits, p, "p"), pattern_within(limits, q, "q")
    entries = as_sequence(within_length(sequence, "sequence", limits))
    run = RunCache(limits).require(as_method(method), *pair, entries)
    # Of a name that is given twice, the first counts.
    return run.trace, dict(reversed(parameters))


def _split(permalink: str) -> tuple[str, str, str]:
    """The site's base address, the path from /trace/ on, and the query."""
    try:
        parts = urlsplit(permalink.strip().strip("<>"))
    except ValueError as error:
        raise click.UsageError(f"The permalink cannot be read: {error}.") from None
    start = f"/{parts.path}".lower().find("/trace/")
    if start < 0:
        raise click.UsageError(_NOT_A_TRACE)
    prefix, path = parts.path[: max(start - 1, 0)], f"/{parts.path[start:]}".rstrip("/.")
    # A local server's files carry no host, since its port may be another tomorrow.
    is_public = parts.hostname and parts.hostname not in _LOOPBACK
    origin = f"{parts.scheme}://{parts.netloc}" if is_public else ""
    return origin + prefix if prefix[:1] in ("", "/") else "", path, parts.query


def _app() -> Flask:
    try:
        return create_app()
    except SettingError as error:
        raise click.ClickException(str(error)) from None


def _share_heaps() -> None:
    """glibc gives threads heaps of their own, and each would keep its largest reply's worth."""
    if platform.libc_ver()[0] == "glibc":
        ctypes.CDLL(None).mallopt(_M_ARENA_MAX, 2)


def _listen(host: str, port: int) -> socket.socket:
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        return socket.create_server((host, port), family=family)
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            raise click.ClickException(
                f"Port {port} is already in use on {host}. Stop what is using it, "
                f"or choose another: wilf-explorer serve --port {port % 65535 + 1}"
            ) from None
        raise click.ClickException(f"Cannot listen on {host}:{port}: {error.strerror}.") from None
