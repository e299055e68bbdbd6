"""The app factory."""

from collections.abc import Iterable, Mapping
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from flask import Flask
from flask_compress import Compress

from explorer.figures.player.sources import folder
from explorer.web.http import assets, headers, link_repair, refusals
from explorer.web.jobs.job_queue import JobQueue
from explorer.web.player.runs import RunCache
from explorer.web.settings import read_settings
from explorer.web.views import (
    atlas,
    examples,
    forms,
    guide,
    pair,
    path,
    pattern,
    template_tools,
    trace,
)


def create_app(config: Mapping[str, object] | None = None) -> Flask:
    """The site as a WSGI application. `config` takes WILF_ settings and Flask's own."""
    app = Flask(__name__, template_folder=folder("templates"), static_folder=None)
    app.config.update(COMPRESS_ALGORITHM=["br", "gzip"], **(config or {}))
    app.extensions["settings"] = settings = read_settings(app.config)
    app.extensions["runs"] = RunCache(settings)
    app.extensions["jobs"] = JobQueue(settings)
    # Werkzeug's own redirects are absolute, so link_repair makes them instead.
    app.url_map.merge_slashes = False

    for pages in (forms, trace, examples, guide, atlas, pattern, pair, path):
        app.register_blueprint(pages.blueprint)
    app.register_blueprint(assets.blueprint)
    app.before_request(link_repair.redirect_if_damaged)
    refusals.install(app)
    template_tools.install(app)
    # Hooks run last to first, so replies get their ETag before they are compressed.
    Compress(app)
    app.after_request(headers.add_headers)
    app.wsgi_app = _without_host(app.wsgi_app)  # type: ignore[assignment]
    return app


def _without_host(application: WSGIApplication) -> WSGIApplication:
    """Anyone can forge a Host header, so no reply is allowed to depend on it."""

    def answer(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        # An empty path, as at a bare prefix, would draw one of Werkzeug's absolute redirects.
        fixed = {"HTTP_HOST": "localhost", "PATH_INFO": environ.get("PATH_INFO") or "/"}
        return application(environ | fixed, start_response)

    return answer
