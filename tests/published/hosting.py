"""A published folder, and a plain file server that a test can make misbehave."""

import os
import shutil
import subprocess
import threading
from contextlib import contextmanager, suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import pytest

from tests.figures.cases import STORY
from tests.serving import COMMAND
from tests.sharing import prelude

_HAS_NPM = bool(shutil.which("npm"))
PREFIX = "/~someone/wilf"
BASE_URL = f"https://someone.example.org{PREFIX}"
HTML = {"Content-Type": "text/html"}
LISTED_TRACE = "/trace/recursive/0102/0112/010223"
# Its sequence is too long for a file's name.
LONG_LISTED = "/trace/recursive/0102/0112/0,1,0,2,2,3,0,0,0,0," + ",".join(["10"] * 85)
LISTED = [
    LONG_LISTED,
    "/pair/1000/1110/whole.svg",
    f"{BASE_URL}{LISTED_TRACE}?step=2&view=matching",
    f"{STORY}.pdf",
    f"{LISTED_TRACE}.gif?dpi=50",
    "/pair/0102/0112?size=5",
    "/pair/100/110?n=6",
    "/pattern/1213",
]
# Packing tightly takes seconds, and changes nothing but the size.
LOOSE_PACKING = """
import functools, gzip
gzip.compress = functools.partial(gzip.compress, compresslevel=1)
"""


def publish(folder, base_url=BASE_URL, addresses=LISTED, command=COMMAND, shortcuts=LOOSE_PACKING):
    if not _HAS_NPM:
        pytest.skip("needs npm")
    with prelude(shortcuts) as setting:
        run = subprocess.run(
            [command, "publish", folder, "--base-url", base_url, *addresses],
            capture_output=True,
            encoding="utf-8",
            env=os.environ | setting,
        )
    assert run.returncode == 0, run.stderr
    return folder


class Host(ThreadingHTTPServer):
    """A test may change its folder, hide files, hold them back, or take it off the network."""

    request_queue_size = 128

    def __init__(self, folder, prefix):
        super().__init__(("127.0.0.1", 0), Handler)
        self.folder, self.prefix = Path(folder), prefix
        self.origin = f"http://127.0.0.1:{self.server_port}"
        self.site = self.origin + prefix
        self.release = threading.Event()
        self.behave()

    def behave(self):
        """Send whatever was held back, and be a plain file server again."""
        self.release.set()
        self.is_up, self.hidden, self.sent = True, None, []
        self.held, self.release = None, threading.Event()
        self.has_404, self.types = True, {}
        # If set, a function from a path to its status, headers and body, in place of the folder.
        # It may return None to leave a path to the folder.
        self.answer = None

    def verify_request(self, request, client_address):
        return self.is_up


class Handler(SimpleHTTPRequestHandler):
    def do_GET(self):
        if answer := self.server.answer and self.server.answer(self.path):
            self.reply(*answer)
        else:
            super().do_GET()

    def reply(self, status, headers, body=b""):
        with suppress(ConnectionError):
            self.send_response(status)
            for header in headers.items():
                self.send_header(*header)
            self.end_headers()
            self.wfile.write(body)

    def guess_type(self, path):
        return self.server.types.get(Path(path).suffix) or super().guess_type(path)

    def translate_path(self, path):
        self.directory, prefix = str(self.server.folder), self.server.prefix
        is_hidden = self.server.hidden and self.server.hidden in path
        is_ours = path.startswith(prefix) and not is_hidden
        return super().translate_path(path.removeprefix(prefix) if is_ours else "/nothing")

    def list_directory(self, path):
        self.send_error(404)

    def send_error(self, *_):
        page = (self.server.folder / "404.html").read_bytes() if self.server.has_404 else b"Nothing"
        self.reply(404, HTML, page)

    def end_headers(self):
        self.send_header("Access-Control-Allow-Origin", "*")  # as GitHub Pages does
        super().end_headers()

    def copyfile(self, source, output):
        self.server.sent.append(Path(source.name))
        if self.server.held and self.server.held in source.name:
            self.server.release.wait()
        with suppress(ConnectionError):
            super().copyfile(source, output)

    def log_message(self, *_):
        pass


@contextmanager
def hosted(folder, prefix=PREFIX):
    with Host(folder, prefix) as host:
        # Shutting down waits for the next poll.
        serve = partial(host.serve_forever, poll_interval=0.05)
        threading.Thread(target=serve, daemon=True).start()
        try:
            yield host
        finally:
            host.release.set()
            host.shutdown()
