"""The app as a published site has it, whether it is answering in a browser or ahead of time."""

from flask import Flask, Response
from markupsafe import escape

from explorer.figures.formats import FIGURE_FORMATS, GIF
from explorer.web.app import create_app
from explorer.web.http.assets import asset_url
from explorer.web.http.headers import ONE_FILE_POLICY
from explorer.web.http.urls import site_root

LIMITS = {
    # Counting without NumPy is slow.
    "WILF_MAX_N_SHORT": 30,
    "WILF_MAX_N_FIVE": 26,
    "WILF_MAX_N_LONG": 26,
    # The largest canvas of an iPhone.
    "WILF_MAX_PNG_PIXELS": 16_000_000,
}
_HEAD = b'<meta charset="utf-8">'


def published_app(base_url: str, settings: dict[str, object]) -> Flask:
    app = create_app({**settings, "WILF_BASE_URL": base_url, "WILF_WORKERS": 0})
    app.jinja_env.globals["FORMATS_ON_OFFER"] = [each for each in FIGURE_FORMATS if each != GIF]
    app.after_request(_connected)
    return app


def with_head(page: bytes, tags: str) -> bytes:
    """The page with more tags at the very start of its head."""
    return page.replace(_HEAD, _HEAD + tags.encode(), 1)


def _connected(response: Response) -> Response:
    """Every page gets the script that keeps it in touch with the service worker."""
    is_one_file = response.headers.get("Content-Security-Policy") == ONE_FILE_POLICY
    if response.mimetype == "text/html" and not is_one_file:
        source, root = asset_url("js/published/connection.js"), escape(site_root())
        script = f'<script src="{source}" data-root="{root}"></script>'
        response.set_data(with_head(response.get_data(), script))
    return response
