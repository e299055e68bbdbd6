"""The box that stands for one call in a tree: how large it is, and what it holds."""

from bisect import bisect
from collections.abc import Callable
from functools import cache, cached_property
from typing import NamedTuple

from explorer.figures.drawings.look import Look
from explorer.figures.drawings.paths.scale import Scale, scale_for
from explorer.figures.drawings.paths.thumbnails import placed, small_path, small_width
from explorer.figures.entries import Stretches
from explorer.figures.scene import styles
from explorer.figures.scene.formula import Formula, as_text, uncoloured, words
from explorer.figures.scene.shapes import Box, Card, Group, Label, Shape
from explorer.figures.wording.naming import WHOLE, goal_of, hue_of, phi, plain_name
from explorer.maths.bijections.calls import Call, CallTree
from explorer.maths.bijections.traces import Trace
from explorer.maths.words.notation import pluralised

NAME_HEIGHT = 1.3
PADDING = 0.3
ROUND_CORNER = 0.5
STACK = 0.14
"""How far a second box shows behind one that has calls folded inside."""
NOTE = styles.ASIDE["muted"]
_PLAIN_NAME_HEIGHT = 1.85
_NUMBERS_HEIGHT = 0.75
_PATH_WIDTH = 3.4
_PATH_HEIGHT = 1.25
_WIDEST_CELL = 0.34
_NARROWEST_CELL = 0.13


class Contents(NamedTuple):
    """What every box holds, besides its call's name."""

    has_path: bool
    has_numbers: bool
    """Whether it gives the numbers of its steps."""
    growth: float = 1
    """How much larger than usual the path is."""
    is_plain: bool = False
    """Whether the name is the call's goal in words, not φ. Such a box is empty until it opens."""


class CallBoxes:
    def __init__(
        self,
        trace: Trace,
        calls: CallTree,
        name: Callable[[Call], Formula],
        shown: Stretches,
        look: Look,
        contents: Contents,
    ) -> None:
        self._trace, self._calls, self._name = trace, calls, name
        self._shown, self._look, self.contents = shown, look, contents
        columns = small_width(shown, len(trace.input))
        self._cell = (
            min(max(_PATH_WIDTH / columns, _NARROWEST_CELL), _WIDEST_CELL) * contents.growth
        )
        self._path_width = self._cell * columns if contents.has_path else 0
        self._numbers_height = _NUMBERS_HEIGHT if contents.has_numbers else 0
        path_height = _PATH_HEIGHT * contents.growth + 0.4 if contents.has_path else 0
        self._name_height = _PLAIN_NAME_HEIGHT if contents.is_plain else NAME_HEIGHT
        self._overhang = 0 if contents.is_plain else 0.4
        self.height = self._name_height + path_height + self._numbers_height
        # From one step to the next, most boxes stay as they were.
        self._face, self.title = cache(self._draw_face), cache(self._title)

    def width(self, call: Call) -> float:
        least = self._look.least
        steps = steps_of(call, self._look.may_change)
        numbers = least.width(steps, NOTE) if self.contents.has_numbers else 0
        labels = self._name_labels(call, "ink")
        name = max(least.width(each.formula, each.type) for each in labels)
        return 2 * PADDING + max(name, self._path_width, numbers)

    def box(self, call: Call, state: str, now: int, is_stack: bool) -> Group:
        """The box as it stands at the step `now`, centred on the origin."""
        return self._face(
            call, state, self._held(call, now) if self.contents.has_path else 0, is_stack
        )

    def _name_labels(self, call: Call, colour: str) -> list[Label]:
        top = self.height / 2
        if not self.contents.is_plain:
            baseline = top - (1 if self.contents.has_path else 0.9)
            return [Label(styles.CALL_NAME[colour], (0, baseline), uncoloured(self._name(call)))]
        goal, where = plain_name(self._trace.steps[call.first])
        type = styles.NAME[colour]._replace(name=f"{colour} goal", size=0.6)
        return [Label(type, (0, top - 0.78), goal), Label(type, (0, top - 1.42), where)]

    def _held(self, call: Call, now: int) -> int:
        """The step whose path a box shows: the call's latest round, or else its argument."""
        rounds = self._calls.rounds(call)
        taken = bisect(rounds, now)
        return rounds[taken - 1] if taken else call.first - 1

    @cached_property
    def _scale(self) -> Scale:
        # A name's subscript hangs into the path's room.
        tallest = (_PATH_HEIGHT * self.contents.growth - self._overhang) / self._cell
        return scale_for(self._trace.steps, len(self._trace.p), tallest).showing(self._shown)

    def _draw_face(self, call: Call, state: str, held: int, is_stack: bool) -> Group:
        hue, (has_path, has_numbers, *_) = hue_of(self._trace, call), self.contents
        style, width, height = styles.NODE[hue, state], self.width(call), self.height
        if self._look.grey:  # where a tint would be taken for p
            style = style._replace(fill="ground")
        radius = 0.3 if has_path or has_numbers else ROUND_CORNER
        shapes: list[Shape] = [Card(style, Box.centred((0, 0), width, height), radius)]
        if is_stack:
            behind = style._replace(name=f"{hue} {state} stacked node")
            shapes.insert(0, Card(behind, Box.centred((STACK, -STACK), width, height), radius))
        if state == "ahead" and self.contents.is_plain:
            return Group("", shapes)
        shapes += self._name_labels(call, "muted" if state == "ahead" else hue)
        if has_path and state != "ahead":
            path = small_path(
                self._trace.steps[held], self._scale, self._look.grey, self._cell, self._shown
            )
            rise = 0.26 if self.contents.is_plain else 0.14 - self._overhang / 2
            middle = rise - (self._name_height - self._numbers_height) / 2
            shapes.append(placed(path, (0, middle)))
        elif has_path:
            shapes.append(Label(NOTE, (0, -0.55), words("to come")))
        if has_numbers:
            has_room = self._look.least.width(steps_of(call), NOTE) <= width - PADDING
            shapes.append(Label(NOTE, (0, 0.27 - height / 2), steps_of(call, has_room)))
        return Group("", shapes)

    def _title(self, call: Call, is_stack: bool) -> str:
        if self.contents.is_plain:
            goal = " ".join(map(as_text, plain_name(self._trace.steps[call.first])))
            return f"{goal}, from step {call.first}"
        name = as_text(phi("=", self._trace, call.first, WHOLE))
        title = (
            f"{name}, which seeks {goal_of(self._trace.steps[call.first])}, from step {call.first}"
        )
        if is_stack:
            title += f", with {pluralised(call.descendants, 'call')} folded inside"
        return title


def steps_of(call: Call, is_worded: bool = True) -> Formula:
    """Such as “steps 2–4”. A layout that documents rely on has room only for the numbers."""
    noun, numbers = "step ", str(call.first)
    if call.last > call.first:
        noun, numbers = "steps ", f"{call.first}–{call.last}"
    return words(noun + numbers if is_worded else numbers)
