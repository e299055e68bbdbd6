"""A figure as a reply."""

from collections.abc import Callable
from hashlib import sha256

from flask import Response, abort, current_app, jsonify, make_response, request

from explorer.figures.export.choosing import export_of, figure_export
from explorer.figures.export.export import Export
from explorer.figures.formats import FORMATS, HTML, JSON, SVG, Format
from explorer.figures.kinds.choosing import kind_meant
from explorer.figures.options.table import Options, options_among
from explorer.maths.errors import ExplorerError, Progress
from explorer.web.http.headers import ONE_FILE_POLICY
from explorer.web.http.urls import site_root
from explorer.web.jobs.figures import attempt
from explorer.web.jobs.job_queue import Pending
from explorer.web.jobs.pool import Task
from explorer.web.jobs.waiting import file_or_progress
from explorer.web.maps import site_version
from explorer.web.settings import settings
from explorer.web.views.subjects import requested_subject


def figure_file(name: str, suffix: str) -> Response:
    format = FORMATS[suffix]
    subject, query = requested_subject(name) or abort(404)
    options = options_among(query) if format.is_figure else {}
    export = export_of(subject, options, format, _base_url(), settings().figure_limits)
    response = _reply(export, export.write, format)
    if response.status_code == 200 and export.file_name:
        disposition = "attachment" if request.args.get("download") == "1" else "inline"
        response.headers.set("Content-Disposition", disposition, filename=export.file_name)
    if format is HTML:
        response.headers["Content-Security-Policy"] = ONE_FILE_POLICY
    return response


def figure_summary(name: str) -> Response:
    subject, query = requested_subject(name) or abort(404)
    options = options_among(query)
    first_format = kind_meant(subject, Options.read(options), SVG).formats[0]
    export = figure_export(subject, options, first_format, _base_url(), settings().figure_limits)
    return _reply(export, export.summary, JSON)


def _base_url() -> str:
    return settings().base_url or site_root()


def _reply(export: Export, work: Callable[[Progress], bytes], format: Format) -> Response:
    """The reply that holds what `work`, a method of the export, gives."""
    export.check()
    # An app that wraps this one may know a form of the links that suits its host better.
    if respelt := current_app.extensions.get("recorded_links"):
        export.links = respelt(export.links)
    # The address fixes the bytes, so a client that has them is told so before anything is drawn.
    key = f"{work.__name__} {export.links.file}"
    tag = sha256(f"{site_version()} {key}".encode()).hexdigest()[:32]
    task = Task(attempt, (work,), reports_progress=True, is_cheap=export.is_quick())
    outcome = b"" if request.if_none_match.contains_weak(tag) else file_or_progress(key, task)
    if isinstance(outcome, ExplorerError):
        raise outcome
    if isinstance(outcome, Pending):
        return make_response(jsonify(progress=outcome.fraction), 202)
    response = Response(outcome, mimetype=format.media_type)
    response.set_etag(tag, weak=True)
    return response
