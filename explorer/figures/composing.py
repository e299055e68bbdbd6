"""From a trace and options to a scene of the right size."""

from math import ceil

from explorer.figures.kinds.calls import CallsFigure
from explorer.figures.kinds.copies import copies
from explorer.figures.kinds.matching import MatchingFigure
from explorer.figures.kinds.step import step_figure
from explorer.figures.kinds.strip import strip
from explorer.figures.kinds.tree import tree, tree_lines
from explorer.figures.limits import FigureLimits, check_steps
from explorer.figures.options import Options
from explorer.figures.parts.naming import describe
from explorer.figures.scene.shapes import MM_PER_POINT, POINTS_PER_UNIT, Room, Scene, Shape, cropped
from explorer.maths.bijections.calls import CallTree
from explorer.maths.bijections.methods import DEFAULT_METHOD, traits_of
from explorer.maths.bijections.traces import Trace
from explorer.maths.errors import NotApplicableError

_MM_PER_UNIT = POINTS_PER_UNIT * MM_PER_POINT
# Columns are 6 mm wide, as in the paper, and shrink as far as 2.8 mm to fit a page's text block.
_NATURAL_ZOOM, _LEAST_ZOOM, _PAGE_MM = 6 / _MM_PER_UNIT, 2.8 / _MM_PER_UNIT, 160
_THINNEST_COLUMN_MM = 0.5
_RECURSION_ROOM = Room(40, 40)
_WRAP, _COPIES_WRAP = 50, 28


def compose(trace: Trace, options: Options, limits: FigureLimits) -> Scene:
    """The scene of a figure, or a refusal that says how to make it smaller."""
    shapes, what = _draw(trace, options, limits)
    scene = cropped(shapes, describe(trace, what))
    fitting = (_PAGE_MM if options.width is None else options.width) / (
        scene.box.width * _MM_PER_UNIT
    )
    zoom = min(max(fitting, _LEAST_ZOOM), _NATURAL_ZOOM) if options.width is None else fitting
    if zoom * _MM_PER_UNIT < _THINNEST_COLUMN_MM:
        least = ceil(scene.box.width * _THINNEST_COLUMN_MM)
        raise NotApplicableError(f"Nothing could be read at this width. Give at least {least} mm.")
    return scene._replace(zoom=zoom, grey=options.look.grey)


def _draw(trace: Trace, options: Options, limits: FigureLimits) -> tuple[list[Shape], str]:
    look, wrap = options.look, options.wrap or _WRAP
    if options.figure == "log":
        raise NotApplicableError("figure=log is LaTeX text. Ask for it with .tex, or take .txt.")
    if options.figure == "step":
        return step_figure(trace, options.step, look, wrap), f"Step {options.step}"
    if options.figure == "copies":
        shapes = copies(trace, look, options.wrap or _COPIES_WRAP)
        return shapes, "Copies"
    if options.figure in ("calls", "matching"):
        return _recursion(trace, options), options.figure.capitalize()
    numbers = options.chosen_steps(trace)
    check_steps(len(numbers), len(trace.input), limits)
    if options.figure == "tree":
        shown = numbers if options.steps != "ends" else [0]
        return tree(trace, tree_lines(trace, shown), look, options.paths), "Tree"
    return strip(trace, numbers, look, wrap, options.width or _PAGE_MM, options.columns), "Steps"


def _recursion(trace: Trace, options: Options) -> list[Shape]:
    """Step 0 stands for the finished recursion, since nothing has been called by then."""
    if not traits_of(trace).has_calls:
        raise NotApplicableError(
            f"The {options.figure} figure shows a recursion, and the {trace.method} map makes no "
            f"calls for this pair. Use figure=strip, or the {DEFAULT_METHOD} method."
        )
    calls, look, number = CallTree(trace), options.look, options.step or None
    if options.figure == "calls":
        return (
            CallsFigure(trace, calls, _RECURSION_ROOM, look.labelled, look.grey)
            .scene(number)
            .shapes
        )
    return MatchingFigure(trace, calls, _RECURSION_ROOM, look.grey).scene(number).shapes
