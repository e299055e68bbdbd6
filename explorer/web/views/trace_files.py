"""A trace as a file: data, text, a figure, or a batch of frames for the player."""

from typing import Any

from flask import Response, jsonify, request

from explorer.figures.figure import draw
from explorer.figures.files import DATA_FORMATS, MEDIA_TYPES
from explorer.figures.kinds.stage import InView
from explorer.figures.options import options_among
from explorer.web.http.fields import read_number
from explorer.web.http.urls import site_root
from explorer.web.jobs.waiting import wait_for_file
from explorer.web.player.dragging import dragged
from explorer.web.player.panels import read_view
from explorer.web.player.player import Player
from explorer.web.player.runs import Run
from explorer.web.settings import settings

FORMATS = (*MEDIA_TYPES, "frames")


def trace_file(run: Run, suffix: str, step: int) -> Response:
    if suffix == "frames":
        return jsonify(_frames(run, step))
    options = {} if suffix in DATA_FORMATS else options_among(request.args)
    base_url = settings().base_url or site_root()
    figure = draw(run.trace, base_url=base_url, limits=settings().figure_limits, **options)
    draft = figure.draft(suffix)
    # Light files are written at once, so that they never queue behind heavy ones.
    data = draft.write() if draft.is_light else wait_for_file(figure.address(suffix), draft.write)
    response = Response(data, mimetype=MEDIA_TYPES[suffix])
    if suffix not in DATA_FORMATS:
        disposition = "attachment" if request.args.get("download") == "1" else "inline"
        response.headers.set("Content-Disposition", disposition, filename=figure.file_name(suffix))
    return response


def _frames(run: Run, step: int) -> dict[str, Any]:
    """A batch of frames; one layer `near` a position; or the effect of a dragged `column`."""
    n = len(run.trace.input)
    columns, near = (min(read_number(name, 0), n) for name in ("columns", "near"))
    view = InView(near, columns or n) if near else None
    if column := read_number("column", 0):
        return dragged(run, step, column, read_number("height", 0), view)
    player = Player(run, view=read_view())
    return {"layer": player.layer(step, view)} if view else player.batch(step, columns)
