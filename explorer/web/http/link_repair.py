"""Undoing what mail and chat programs do to links."""

import re
from urllib.parse import parse_qsl, quote, unquote, urlencode

from flask import redirect, request
from werkzeug import Response

from explorer.web.settings import settings

Query = list[tuple[str, str]]
_SECTIONS = ("trace", "path", "pattern", "pair", "atlas", "examples", "guide", "results")
_FORMS = ("/go", "/random", "/find", "/search", "/search.json")
# The full stop of a sentence, but not an ellipsis.
_TRAILING = re.compile(r"(?:[/,;:!>\s\u200b]|(?<!\.)\.)\Z")
_MOST_TRAILING = 8


def redirect_if_damaged() -> Response | None:
    if len(request.path) + len(request.query_string) > settings().max_typed:
        return None
    given = request.path, list(request.args.items(multi=True))
    path, query = repaired(*given)
    if (path, query) == given:
        return None
    address = quote(request.script_root + path, safe="/,")
    return redirect(f"{address}?{urlencode(query, safe=',')}" if query else address, 301)


def repaired(given_path: str, query: Query) -> tuple[str, Query]:
    path, _, escaped_query = unquote(given_path).partition("?")
    path = _trimmed(re.sub("/{2,}", "/", path).lower()) or "/"
    if path in _FORMS or path == "/":
        return path, query  # as a person typed it
    if path.split("/")[1] not in _SECTIONS:
        return given_path, query
    mended = [
        (name.lower().removeprefix("amp;"), value)
        for name, value in parse_qsl(escaped_query) + query
    ]
    mended[-1:] = [(name, _trimmed(value)) for name, value in mended[-1:]]
    return path, mended


def _trimmed(text: str) -> str:
    """The text without the punctuation of the sentence round the link."""
    for _ in range(_MOST_TRAILING):
        unopened = any(
            text.endswith(close) and text.count(close) > text.count(opening)
            for opening, close in ("()", "[]")
        )
        if not (unopened or _TRAILING.search(text[-2:])):
            break
        text = text[:-1]
    return text
