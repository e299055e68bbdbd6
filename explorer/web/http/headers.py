"""The security and cache headers of every reply."""

from flask import Response, request

from explorer.web.http.crawlers import robots_tag
from explorer.web.http.urls import is_embedded
from explorer.web.maps import catalogue

PAGE_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; "
    "img-src 'self' blob:; connect-src 'self'; frame-src 'self'; form-action 'self'; "
    "base-uri 'none'; "
)
# The player in one file has its scripts and styles inside it, and may fetch nothing.
ONE_FILE_POLICY = (
    "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; "
    "font-src data:; img-src data:; base-uri 'none'; frame-ancestors 'none'"
)
_ALWAYS = {
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "strict-origin-when-cross-origin",
    "Permissions-Policy": "camera=(), geolocation=(), microphone=()",
}
# Browsers ask again each time, cheaply, by ETag. A shared cache keeps a reply for five minutes.
_SHAREABLE = "public, max-age=0, s-maxage=300, must-revalidate"


def ignore_if_match() -> None:
    """Drop any If-Match header, which is for requests that change something.

    Werkzeug would let it override If-None-Match, after a view had trusted that and drawn nothing.
    """
    request.environ.pop("HTTP_IF_MATCH", None)


def add_headers(response: Response) -> Response:
    response.headers.update(_ALWAYS)
    frameable = is_embedded() and request.endpoint == "trace.show"
    # A browser's PDF viewer counts as an object.
    viewer = "object-src 'self'; " if response.mimetype == "application/pdf" else ""
    # Even "*" would shut out notes that are opened from a file.
    ancestors = "" if frameable else "frame-ancestors 'none'"
    response.headers.setdefault("Content-Security-Policy", f"{PAGE_POLICY}{viewer}{ancestors}")
    if not frameable:
        response.headers["X-Frame-Options"] = "DENY"
    if request.endpoint == "assets.asset" or request.path.endswith(".frames"):
        # A sandboxed frame has no origin, so even its own site is foreign to it.
        response.headers["Access-Control-Allow-Origin"] = "*"
    response.headers["X-Robots-Tag"] = robots_tag(response)
    settled = response.status_code in (200, 301)
    # The owner's maps may be edited at any restart, so then every cache must ask each time.
    keeping = "no-cache" if catalogue().own else _SHAREABLE
    response.headers.setdefault("Cache-Control", keeping if settled else "no-store")
    if response.status_code == 200:
        # Weak, so that one tag stands for every encoding.
        response.add_etag(weak=True)
        response.make_conditional(request)
    return response
