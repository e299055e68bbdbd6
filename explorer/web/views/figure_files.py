"""A figure as a reply."""

from hashlib import sha256

from flask import Response, abort, jsonify, make_response, request

from explorer.figures.export import DATA_FORMATS, MEDIA_TYPES, Export
from explorer.figures.options import options_among
from explorer.figures.player.sources import version
from explorer.maths.errors import ExplorerError
from explorer.web.http.headers import ONE_FILE_POLICY
from explorer.web.http.urls import site_root
from explorer.web.jobs.job_queue import Pending
from explorer.web.jobs.pool import Task
from explorer.web.jobs.waiting import file_or_progress
from explorer.web.settings import settings
from explorer.web.views.subjects import requested_subject


def figure_file(name: str, suffix: str) -> Response:
    subject, query = requested_subject(name) or abort(404)
    options = {} if suffix in DATA_FORMATS else options_among(query)
    base_url, limits = settings().base_url or site_root(), settings().figure_limits
    export = Export(subject, options, "" if suffix == "summary" else suffix, base_url, limits)
    export.check()
    # The address fixes the bytes, so a client that has them is told so before anything is drawn.
    tag = sha256(f"{version()} {export.address}".encode()).hexdigest()[:32]
    data = b"" if request.if_none_match.contains_weak(tag) else _content(export)
    if isinstance(data, Pending):
        return make_response(jsonify(progress=data.fraction), 202)
    response = Response(data, mimetype=MEDIA_TYPES[export.suffix or "json"])
    response.set_etag(tag, weak=True)
    if export.suffix and suffix not in DATA_FORMATS:
        disposition = "attachment" if request.args.get("download") == "1" else "inline"
        response.headers.set("Content-Disposition", disposition, filename=export.file_name)
    if suffix == "html":
        response.headers["Content-Security-Policy"] = ONE_FILE_POLICY
    return response


def _content(export: Export) -> bytes | Pending:
    task = Task(export.attempt, reports_progress=True, is_cheap=export.is_cheap)
    outcome = file_or_progress(export.address, task)
    if isinstance(outcome, ExplorerError):
        raise outcome
    return outcome
