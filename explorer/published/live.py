"""Asking a live site what a browser would, of its own addresses only, and within a time limit."""

import gzip
import ssl
import time
import zlib
from collections.abc import Sequence
from html.parser import HTMLParser
from http.client import HTTPException
from multiprocessing import TimeoutError as OutOfTime
from multiprocessing.pool import ThreadPool
from typing import NamedTuple
from urllib.error import HTTPError, URLError
from urllib.parse import quote, unquote, urljoin
from urllib.request import HTTPRedirectHandler, Request, build_opener

_AT_ONCE = 6
_MOST_REDIRECTS = 5
_LEAST_PAUSE = 1
_MOST_BYTES = 50 * 2**20


class UnreachableError(Exception):
    """The host gave no answer. The message says why, as the end of a sentence."""


class Answer(NamedTuple):
    status: int
    media_type: str
    body: bytes
    address: str
    """Where redirects led. If that is outside the site, it was not asked, and the status is 3xx."""
    pause: float | None = None
    """The seconds to wait before asking again, if the host is busy."""

    @property
    def is_redirect(self) -> bool:
        return 300 <= self.status < 400

    @property
    def root(self) -> str | None:
        """The path that a page of ours was written for, or None for anything else."""
        finder = _RootFinder()
        if self.media_type == "text/html":
            finder.feed(self.body[:4096].decode(errors="replace"))
        return finder.root


class _RootFinder(HTMLParser):
    root: str | None = None

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag == "script" and "data-root" in dict(attrs):
            self.root = dict(attrs)["data-root"] or ""


class _NoRedirects(HTTPRedirectHandler):
    def redirect_request(self, *_: object) -> None:
        return None


class LiveSite:
    def __init__(self, base_url: str, seconds: float) -> None:
        self.base_url, self._seconds = base_url, seconds
        self._deadline = time.monotonic() + seconds
        self._opener = build_opener(_NoRedirects)

    def get(self, address: str) -> Answer:
        """The answer for a path below the base, which may have a query."""
        return self.get_all([address])[0]

    def get_all(self, addresses: Sequence[str]) -> list[Answer]:
        # Its threads are daemons, so a host that drips its answer cannot hold the command.
        with ThreadPool(min(_AT_ONCE, len(addresses) or 1)) as pool:
            try:
                return pool.map_async(self._follow, addresses, 1).get(self._time_left())
            except (OutOfTime, TimeoutError):
                message = f"it had not finished answering after {self._seconds:g} seconds"
                raise UnreachableError(message) from None

    def _time_left(self) -> float:
        return max(self._deadline - time.monotonic(), 0.001)

    def _follow(self, address: str) -> Answer:
        url = self.base_url + quote(address, safe="/?&=,%+@:")
        for _ in range(_MOST_REDIRECTS):
            answer = self._ask_patiently(url)
            if not answer.is_redirect or not self._is_inside(url := answer.address):
                break
        return answer

    def _is_inside(self, url: str) -> bool:
        return unquote(url).startswith(unquote(self.base_url) + "/") and "/../" not in unquote(url)

    def _ask_patiently(self, url: str) -> Answer:
        while (answer := self._ask(url)).pause is not None:
            if answer.pause >= self._time_left():
                raise UnreachableError(
                    f"it asks us to wait (status {answer.status}) for longer than the time limit"
                )
            time.sleep(answer.pause)
        return answer

    def _ask(self, url: str) -> Answer:
        headers = {"Accept-Encoding": "gzip", "User-Agent": "wilf-explorer check"}
        try:
            try:
                reply = self._opener.open(Request(url, headers=headers), timeout=self._time_left())
            except HTTPError as error:
                reply = error
            with reply:
                body = reply.read(_MOST_BYTES)
            if reply.headers.get("Content-Encoding") in ("gzip", "x-gzip"):
                body = _unzipped(body)
        except URLError as error:
            if isinstance(error.reason, TimeoutError):
                raise error.reason from None
            raise UnreachableError(_in_words(error.reason)) from None
        except TimeoutError:
            raise
        except (OSError, HTTPException, ValueError) as error:
            raise UnreachableError(_in_words(error)) from None
        media_type = reply.headers.get("Content-Type", "").partition(";")[0].strip().lower()
        answer = Answer(reply.status, media_type, body, url)
        wait = reply.headers.get("Retry-After", "").strip()
        if answer.status == 429 or (answer.status == 503 and wait):
            # It may also be a date, or absent, and then we ask again soon.
            return answer._replace(pause=max(int(wait) if wait.isdecimal() else 0, _LEAST_PAUSE))
        if answer.is_redirect:
            return answer._replace(address=urljoin(url, reply.headers.get("Location", "")))
        return answer


def _unzipped(body: bytes) -> bytes:
    """What a browser would be left with, which is nothing if the body is not whole."""
    try:
        return gzip.decompress(body)
    except (OSError, EOFError, zlib.error):
        return b""


def _in_words(reason: object) -> str:
    if isinstance(reason, ssl.SSLCertVerificationError):
        return f"its certificate is not trusted ({reason.verify_message})"
    if isinstance(reason, ssl.SSLError):
        return "it does not speak HTTPS at that address"
    return str(getattr(reason, "strerror", None) or reason).rstrip(".")
