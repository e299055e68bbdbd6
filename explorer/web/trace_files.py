"""A trace as a file: data, text, a figure, or a batch of frames for the player."""

import json
from collections.abc import Callable
from typing import Any

from flask import Response, jsonify, request

from ..figures import export
from ..figures.log import log_text
from ..figures.options import read_options
from ..maths.methods import is_bijective
from ..maths.notation import spell
from ..maths.records import Step, Trace
from . import heavy
from .frames import Player
from .inputs import read_number
from .runs import Run
from .settings import settings
from .urls import permalink, public

FORMATS = ("json", "txt", *export.MEDIA_TYPES, "frames")
_LIGHT_ENTRIES = 2000


def trace_file(run: Run, suffix: str, step: int) -> Response:
    trace = run.trace
    if suffix == "frames":
        player, near = Player(run), read_number("near", 0)
        return jsonify({"layer": player.layer(step, near)} if near else player.batch(step))
    if suffix == "json":
        data = json.dumps(_trace_data(trace), separators=(",", ":"))
        return Response(data + "\n", mimetype="application/json")
    if suffix == "txt":
        text = _written(_is_short(trace), permalink(trace, suffix), log_text, trace)
        return Response(text, mimetype="text/plain")
    return _figure(trace, suffix, step)


def _is_short(trace: Trace) -> bool:
    return len(trace.steps) * len(trace.input) <= _LIGHT_ENTRIES


def _written(is_light: bool, address: str, write: Callable[..., bytes], *args: object) -> bytes:
    """Light files are written at once, so that they never queue behind heavy ones."""
    return write(*args) if is_light else heavy.written(address, write, *args)


def _figure(trace: Trace, suffix: str, step: int) -> Response:
    options = read_options(request.args, step)
    address = permalink(trace, suffix, **options.query(suffix))
    links = public(permalink(trace, step=options.step or None)), public(address)
    if options.figure == "log" and suffix == "tex":
        data = _written(_is_short(trace), address, export.write_log, trace, options, links)
    else:
        scene = export.compose(trace, options, suffix, settings().figure_limits)
        is_light = export.is_light(scene, suffix, options)
        data = _written(is_light, address, export.write, scene, suffix, options, links)
    response = Response(data, mimetype=export.MEDIA_TYPES[suffix])
    disposition = "attachment" if request.args.get("download") == "1" else "inline"
    name = export.file_name(trace, options, suffix)
    response.headers.set("Content-Disposition", disposition, filename=name)
    return response


def _trace_data(trace: Trace) -> dict[str, Any]:
    return {
        "method": trace.method,
        "p": spell(trace.p),
        "q": spell(trace.q),
        "bijection": is_bijective(trace.method, trace.p, trace.q),
        "input": trace.input,
        "output": trace.output,
        "steps": [_step_data(step, number) for number, step in enumerate(trace.steps)],
    }


def _step_data(step: Step, number: int) -> dict[str, Any]:
    data: dict[str, Any] = {"sequence": step.sequence, "p_at": step.p_at, "q_at": step.q_at}
    if number:
        data |= {"depth": step.depth, "inverse": step.inverse, "positions": step.positions}
    if step.case:
        data["case"] = step.case
    if step.copy:
        data |= step.copy._asdict()
    return data
