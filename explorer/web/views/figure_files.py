"""A figure as a reply."""

from flask import Response, jsonify, request

from explorer.figures.figure import draw
from explorer.figures.files import DATA_FORMATS, MEDIA_TYPES
from explorer.figures.option_reading import options_among
from explorer.maths.bijections.traces import Trace
from explorer.maths.words.notation import Word
from explorer.web.http.headers import ONE_FILE_POLICY
from explorer.web.http.urls import site_root
from explorer.web.jobs.waiting import wait_for_file
from explorer.web.settings import settings


def figure_file(subject: Trace | Word, suffix: str, **patterns: Word | None) -> Response:
    options = {} if suffix in DATA_FORMATS else options_among(request.args)
    base_url = settings().base_url or site_root()
    figure = draw(
        subject, base_url=base_url, limits=settings().figure_limits, **options, **patterns
    )
    if suffix == "summary":
        return jsonify(figure.summary())
    figure = figure.for_format(suffix)
    draft = figure.draft(suffix)
    # Light files are written at once, so that they never queue behind heavy ones.
    data = draft.write() if draft.is_light else wait_for_file(figure.address(suffix), draft.write)
    response = Response(data, mimetype=MEDIA_TYPES[suffix])
    if suffix not in DATA_FORMATS:
        disposition = "attachment" if request.args.get("download") == "1" else "inline"
        response.headers.set("Content-Disposition", disposition, filename=figure.file_name(suffix))
    if suffix == "html":
        response.headers["Content-Security-Policy"] = ONE_FILE_POLICY
    return response
