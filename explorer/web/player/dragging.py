"""What the player shows while a column is being dragged."""

from dataclasses import replace
from typing import Any

from explorer.figures.drawings.paths.stage import InView, stage_layer, with_room_for
from explorer.figures.player.markup import formula
from explorer.figures.player.player import PreparedTrace
from explorer.figures.player.templates import macro
from explorer.figures.wording.sentences import sentence
from explorer.figures.writers.svg import inline_svg
from explorer.maths.bijections.methods import steps_of
from explorer.maths.errors import InputError
from explorer.web.maps import method_named
from explorer.web.player.heading import spellings
from explorer.web.player.runs import attempt_run, player_of


def dragged(
    run: PreparedTrace, step: int, position: int, height: int, view: InView | None, is_plain: bool
) -> dict[str, Any]:
    """The sequence on show, with one entry changed, as an input: drawn at the old scale."""
    old = run.trace
    shown = old.steps[step].sequence
    if not 0 <= height < position <= len(shown):
        raise InputError(f"Entry {position} of this sequence cannot be {height}.")
    sequence = (*shown[: position - 1], height, *shown[position:])
    finished = attempt_run(old.method, old.p, old.q, sequence)
    start = replace(old, steps=(next(steps_of(method_named(old.method), old.p, old.q, sequence)),))
    scale = with_room_for(run.scale, position, height)
    ledger = macro("trace/frame.html", "ledger")(player_of(PreparedTrace(start)), 0)
    return {
        "layer": inline_svg(stage_layer(start, 0, scale, view), 1),
        "spellings": spellings(sequence, finished.trace.output if finished else None),
        "parts": {
            "counter": f"0 / {finished.trace.length if finished else '…'}",
            "ledger": ledger,
            "caption": formula(sentence(start, 0, is_plain)),
        },
    }
