"""The views of the side panel."""

from collections.abc import Callable
from functools import cached_property

from markupsafe import Markup

from explorer.figures.drawings.paths.scale import LABELLED
from explorer.figures.drawings.recursion.live_calls import LiveCalls
from explorer.figures.drawings.recursion.matching import MatchingDrawing
from explorer.figures.scene import styles
from explorer.figures.scene.legibility import Minimums
from explorer.figures.scene.shapes import Room
from explorer.figures.writers.svg import inline_svg
from explorer.maths.bijections.calls import CallTree
from explorer.maths.bijections.methods import traits_of
from explorer.maths.bijections.traces import Trace

VIEWS = ("tree", "matching", "steps")
_TREE_ROOM, _MATCHING_ROOM, _NARROW_ROOM = Room(28.6, 20), Room(27, 17.8), Room(18, 18.8)
_NARROW_LOOK = LABELLED._replace(least=Minimums(styles.ASIDE["ink"].size))


def views_of(trace: Trace) -> tuple[str, ...]:
    """The views that a trace has. The first is its default."""
    if not traits_of(trace).has_calls:
        return ("steps",)
    return VIEWS if trace.length > 1 else ("steps", "matching")


class DrawnPanels:
    """The views that are drawn afresh for each step. A narrow panel shows less, and no smaller."""

    def __init__(self, trace: Trace, calls: CallTree, is_narrow: bool) -> None:
        self._trace, self._calls, self._is_narrow = trace, calls, is_narrow
        self._look = _NARROW_LOOK if is_narrow else LABELLED

    def markup(self, view: str, step: int, link: Callable[[int], str]) -> Markup:
        scene = (self._tree if view == "tree" else self._matching).at_step(step, link)
        scene = scene._replace(shapes=self._look.least.raised(scene.shapes))
        return Markup(f'<div class="drawing">{inline_svg(scene, None, "group")}</div>')

    @cached_property
    def _tree(self) -> LiveCalls:
        room = _NARROW_ROOM if self._is_narrow else _TREE_ROOM
        return LiveCalls(self._trace, self._calls, room, self._look)

    @cached_property
    def _matching(self) -> MatchingDrawing:
        room = _NARROW_ROOM if self._is_narrow else _MATCHING_ROOM
        return MatchingDrawing(self._trace, self._calls, room, self._look)
