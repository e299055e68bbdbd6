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
from .runs import Run
from .settings import settings
from .urls import permalink, public

FORMATS = ("json", "txt", *export.MEDIA_TYPES, "frames")
# A file of so many entries takes a few milliseconds, which is less than a trip to a worker.
_LIGHT_ENTRIES = 600


def trace_file(run: Run, suffix: str, step: int) -> Response:
    trace = run.trace
    if suffix == "frames":
        return jsonify(Player(run).batch(step))
    if suffix == "json":
        data = json.dumps(_trace_data(trace), separators=(",", ":"))
        return Response(data + "\n", mimetype="application/json")
    if suffix == "txt":
        text = _written(trace, permalink(trace, suffix), log_text, trace)
        return Response(text, mimetype="text/plain")
    return _figure(trace, suffix, step)


def _written(trace: Trace, address: str, write: Callable[..., bytes], *args: object) -> bytes:
    is_light = len(trace.steps) * len(trace.input) <= _LIGHT_ENTRIES
    return write(*args) if is_light else heavy.written(address, write, *args)


def _figure(trace: Trace, suffix: str, step: int) -> Response:
    options = read_options(request.args, step)
    address = permalink(trace, suffix, **options.query(suffix))
    links = public(permalink(trace, step=options.step or None)), public(address)
    if options.figure == "log" and suffix == "tex":
        data = _written(trace, address, export.write_log, trace, options, links)
    else:
        scene = export.compose(trace, options, suffix, settings().figure_limits)
        if suffix in ("png", "pdf"):
            data = heavy.written(address, export.write, scene, suffix, options, links)
        else:
            data = _written(trace, address, export.write, scene, suffix, options, links)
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
