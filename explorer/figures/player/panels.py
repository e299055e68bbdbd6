"""The views of the side panel."""

from collections.abc import Callable
from functools import cached_property

from markupsafe import Markup

from explorer.figures.kinds.calls import CallsFigure
from explorer.figures.kinds.matching import MatchingFigure
from explorer.figures.player.run import Run
from explorer.figures.scene.shapes import Room
from explorer.figures.writers.svg import inline_svg
from explorer.maths.bijections.methods import traits_of
from explorer.maths.bijections.traces import Trace

VIEWS = ("tree", "matching", "steps")
_ROOMS = {"tree": Room(28.6, 18.4), "matching": Room(27, 15.5)}
_LARGEST_ON_A_PHONE = Room(24, 13)


def views_of(trace: Trace) -> tuple[str, ...]:
    """The first is the default."""
    return VIEWS if traits_of(trace).has_calls else VIEWS[-1:]


class DrawnPanels:
    """The views that are drawn afresh for each step."""

    def __init__(self, run: Run) -> None:
        self._run = run

    def markup(self, view: str, step: int, link: Callable[[int], str]) -> Markup:
        scene = (self._tree if view == "tree" else self._matching).scene(step, link)
        most = _LARGEST_ON_A_PHONE
        size = (
            "small"
            if scene.box.width <= most.width and scene.box.height <= most.height
            else "large"
        )
        return Markup(f'<div class="drawing {size}">{inline_svg(scene, None, "group")}</div>')

    @cached_property
    def _tree(self) -> CallsFigure:
        return CallsFigure(self._run.trace, self._run.calls, _ROOMS["tree"])

    @cached_property
    def _matching(self) -> MatchingFigure:
        return MatchingFigure(self._run.trace, self._run.calls, _ROOMS["matching"])
