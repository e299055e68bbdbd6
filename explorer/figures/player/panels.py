"""The views of the side panel."""

from collections.abc import Callable
from functools import cache, cached_property
from typing import NamedTuple

from markupsafe import Markup

from explorer.figures.drawings.cases import CaseWords, case_picture, case_words
from explorer.figures.drawings.look import LABELLED
from explorer.figures.drawings.recursion.live_calls import LiveCalls
from explorer.figures.drawings.recursion.matching import MatchingDrawing
from explorer.figures.scene import styles
from explorer.figures.scene.legibility import Minimums
from explorer.figures.scene.shapes import Room
from explorer.figures.writers.svg import inline_svg
from explorer.maths.bijections.calls import CallTree
from explorer.maths.bijections.cases import cases_of
from explorer.maths.bijections.methods import traits_of
from explorer.maths.bijections.traces import Trace
from explorer.maths.words.notation import Word

VIEWS = ("tree", "matching", "steps")
_TREE_ROOM = Room(28.6, 20)
_MATCHING_ROOM = Room(27, 17.8)
_NARROW_ROOM = Room(18, 18.8)
_NARROW_LOOK = LABELLED._replace(least=Minimums(styles.ASIDE["ink"].size))
_RULE_LOOK = LABELLED._replace(least=Minimums(0.68), tells_last=False)


def views_of(trace: Trace) -> tuple[str, ...]:
    """The views that a trace has. The first is its default."""
    if not traits_of(trace).has_calls:
        return ("steps",)
    return VIEWS if trace.length > 1 else ("steps", "matching")


class RuleCase(NamedTuple):
    """One case of Algorithm 1, as the player shows it."""

    case: str | None
    """The `case` of the steps that light it."""
    picture: Markup
    words: CaseWords


@cache
def rule_cases(p: Word, q: Word) -> list[RuleCase]:
    return [
        RuleCase(
            each.after.case,
            Markup(inline_svg(case_picture(each, _RULE_LOOK), 20)),
            case_words(each),
        )
        for each in cases_of(p, q)
    ]


class DrawnPanels:
    """The tree and the matching, which are drawn afresh for each step.

    On a narrow screen they show less, and keep the size of their type.
    """

    def __init__(self, trace: Trace, calls: CallTree, is_narrow: bool, is_plain: bool) -> None:
        self._trace, self._calls = trace, calls
        self._is_narrow, self._is_plain = is_narrow, is_plain
        self._look = _NARROW_LOOK if is_narrow else LABELLED

    def markup(self, view: str, step: int, link: Callable[[int], str]) -> Markup:
        scene = (self._tree if view == "tree" else self._matching).at_step(step, link)
        scene = scene._replace(shapes=self._look.least.raised(scene.shapes))
        return Markup(f'<div class="drawing">{inline_svg(scene, None, "group")}</div>')

    @cached_property
    def _tree(self) -> LiveCalls:
        room = _NARROW_ROOM if self._is_narrow else _TREE_ROOM
        plain = self._is_plain
        return LiveCalls(self._trace, self._calls, room, self._look, is_plain=plain, grows=False)

    @cached_property
    def _matching(self) -> MatchingDrawing:
        room = _NARROW_ROOM if self._is_narrow else _MATCHING_ROOM
        return MatchingDrawing(self._trace, self._calls, room, self._look)
