"""A figure as a reply."""

from hashlib import sha256

from flask import Response, jsonify, request

from explorer.figures.figure import draw
from explorer.figures.files import DATA_FORMATS, MEDIA_TYPES
from explorer.figures.option_reading import options_among
from explorer.figures.player.sources import version
from explorer.maths.bijections.traces import Trace
from explorer.maths.bijections.whole import WholeCall
from explorer.maths.words.notation import Word
from explorer.web.http.headers import ONE_FILE_POLICY
from explorer.web.http.urls import site_root
from explorer.web.jobs.waiting import cached_file, wait_for_file
from explorer.web.settings import settings


def figure_file(
    subject: Trace | Word | WholeCall, suffix: str, **patterns: Word | None
) -> Response:
    own = ("size", "positions") if isinstance(subject, WholeCall) else ()
    query = {name: text for name, text in request.args.items() if name not in own}
    options = {} if suffix in DATA_FORMATS else options_among(query)
    base_url = settings().base_url or site_root()
    figure = draw(
        subject, base_url=base_url, limits=settings().figure_limits, **options, **patterns
    )
    if suffix == "summary":
        return jsonify(figure.summary())
    figure = figure.for_format(suffix)
    address = figure.address(suffix)
    # The address fixes the bytes, so a client that has them is told so before anything is drawn.
    tag = sha256(f"{version()} {address}".encode()).hexdigest()[:32]
    data = b""
    if not request.if_none_match.contains_weak(tag):
        data = cached_file(address) or wait_for_file(address, figure.draft(suffix))
    response = Response(data, mimetype=MEDIA_TYPES[suffix])
    response.set_etag(tag, weak=True)
    if suffix not in DATA_FORMATS:
        disposition = "attachment" if request.args.get("download") == "1" else "inline"
        response.headers.set("Content-Disposition", disposition, filename=figure.file_name(suffix))
    if suffix == "html":
        response.headers["Content-Security-Policy"] = ONE_FILE_POLICY
    return response
