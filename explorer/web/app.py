"""The app factory."""

from collections.abc import Mapping

from flask import Flask

from explorer.figures.player.sources import folder
from explorer.web.http import assets, compression, crawlers, headers, link_repair, refusals
from explorer.web.http.prefix import below, prefix_of
from explorer.web.jobs.job_queue import JobQueue
from explorer.web.maps import read_catalogue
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
    results,
    search,
    sharing,
    template_tools,
    trace,
)


def create_app(config: Mapping[str, object] | None = None) -> Flask:
    """The site as a WSGI application. `config` takes WILF_ settings and Flask's own."""
    app = Flask(__name__, template_folder=folder("templates"), static_folder=None)
    app.config.update(config or {})
    app.extensions["settings"] = settings = read_settings(app.config)
    app.extensions["catalogue"] = catalogue = read_catalogue(settings.maps)
    app.extensions["runs"] = RunCache(settings, catalogue)
    app.extensions["jobs"] = JobQueue(settings)
    # Werkzeug's own redirects repeat the Host header, so link_repair makes them instead.
    app.url_map.merge_slashes = False

    for pages in (
        forms,
        trace,
        examples,
        guide,
        results,
        atlas,
        pattern,
        pair,
        path,
        search,
        sharing,
    ):
        app.register_blueprint(pages.blueprint)
    app.register_blueprint(assets.blueprint)
    app.register_blueprint(crawlers.blueprint)
    app.before_request(link_repair.redirect_if_damaged)
    app.before_request(headers.ignore_if_match)
    refusals.install(app)
    template_tools.install(app)
    # Hooks run last to first, so replies get their ETag before they are compressed.
    compression.install(app)
    app.after_request(headers.add_headers)
    app.wsgi_app = below(prefix_of(settings), app.wsgi_app)  # type: ignore[assignment]
    return app
