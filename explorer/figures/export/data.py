"""The trace itself, as JSON or as plain text."""

import json
from typing import Any, final

from explorer.figures.addresses import Links
from explorer.figures.export.export import Export
from explorer.figures.formats import JSON, TEXT, Format
from explorer.figures.subjects import address_of
from explorer.figures.wording.log import text_lines
from explorer.maths.bijections.methods import traits_of
from explorer.maths.bijections.traces import Step, Trace
from explorer.maths.errors import Progress, unwatched
from explorer.maths.words.notation import spell

_QUICK_ENTRIES = 6000


@final
class DataExport(Export):
    def __init__(self, trace: Trace, format: Format, base_url: str) -> None:
        self._trace, self.format = trace, format
        page, file = (address_of(trace, suffix)[0] for suffix in ("", format.suffix))
        self.links = Links(base_url, base_url + page, base_url + file)

    def check(self) -> None:
        """Nothing is refused: the limits on a trace are the only ones."""

    def is_quick(self) -> bool:
        return len(self._trace.steps) * len(self._trace.input) <= _QUICK_ENTRIES

    def write(self, progress: Progress = unwatched) -> bytes:
        return {JSON: _as_json, TEXT: _as_lines}[self.format](self._trace)


def _as_lines(trace: Trace) -> bytes:
    return ("\n".join(text_lines(trace)) + "\n").encode()


def _as_json(trace: Trace) -> bytes:
    return json.dumps(_trace_data(trace), separators=(",", ":")).encode() + b"\n"


def _trace_data(trace: Trace) -> dict[str, Any]:
    traits = traits_of(trace)
    return {
        "method": trace.method,
        "p": spell(trace.p),
        "q": spell(trace.q),
        # Null if the map is neither proved nor refuted.
        "bijection": traits.is_bijection or (False if traits.collision else None),
        "input": trace.input,
        "output": trace.output,
        "steps": [_step_data(step, number) for number, step in enumerate(trace.steps)],
    }


def _step_data(step: Step, number: int) -> dict[str, Any]:
    data: dict[str, Any] = {"sequence": step.sequence, "p_at": step.p_at, "q_at": step.q_at}
    if number:
        data |= {"depth": step.depth, "inverse": step.inverse, "positions": step.positions}
    if number and step.other_wanted is not None:
        data["other_positions"] = step.other_wanted
    if step.case:
        data["case"] = step.case
    if step.copy:
        data |= step.copy._asdict()
    return data
