"""A trace as a file: data, text, a figure, or a batch of frames for the player."""

from typing import Any

from flask import Response, jsonify

from explorer.figures.drawings.paths.stage import InView
from explorer.figures.formats import FORMATS
from explorer.figures.player.player import PreparedTrace
from explorer.maths.bijections.methods import DEFAULT_METHOD
from explorer.maths.words.notation import spell
from explorer.web.http.fields import INTERNAL_FORMATS, read_number, read_view
from explorer.web.maps import site_version
from explorer.web.player.dragging import dragged
from explorer.web.player.runs import player_of
from explorer.web.views.figure_files import figure_file, figure_summary

SUFFIXES = (*FORMATS, *INTERNAL_FORMATS)


def trace_file(run: PreparedTrace, suffix: str, step: int) -> Response:
    if suffix == "frames":
        return jsonify(_frames(run, step))
    if suffix == "summary":
        return figure_summary(spell(run.trace.input))
    return figure_file(spell(run.trace.input), suffix)


def _frames(run: PreparedTrace, step: int) -> dict[str, Any]:
    """A batch of frames; one layer `near` a position; or the effect of a dragged `column`."""
    n = len(run.trace.input)
    columns, near = (min(read_number(name, 0), n) for name in ("columns", "near"))
    view = InView(near, columns or n) if near else None
    # Only the recursive map has a plain voice.
    is_plain = bool(read_number("plain", 0)) and run.trace.method == DEFAULT_METHOD
    if column := read_number("column", 0):
        return dragged(run, step, column, read_number("height", 0), view, is_plain)
    is_narrow = bool(read_number("narrow", 0))
    player = player_of(run, read_view(), is_narrow=is_narrow, is_plain=is_plain)
    if view:
        return {"layer": player.layer(step, view)}
    return player.batch(step, columns) | {"version": site_version()}
