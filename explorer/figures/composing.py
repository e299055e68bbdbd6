"""From a trace or a word, and options, to the scenes of a figure's parts."""

from math import ceil

from explorer.figures.kinds.calls import CallsFigure
from explorer.figures.kinds.copies import fitted_copies, natural_copies
from explorer.figures.kinds.matching import MatchingFigure
from explorer.figures.kinds.path import MarkedWord, path_figure
from explorer.figures.kinds.slides import slides
from explorer.figures.kinds.step import fitted_step, natural_step
from explorer.figures.kinds.strip import fitted_strip, natural_strip
from explorer.figures.kinds.tree import fitted_tree, natural_tree, tree_lines
from explorer.figures.kinds.whole import WholeFigure, whole_title
from explorer.figures.limits import FigureLimits, check_calls, check_steps
from explorer.figures.options import PAGES, Options
from explorer.figures.parts.naming import describe
from explorer.figures.parts.panel import WRAP
from explorer.figures.parts.scale import Look
from explorer.figures.scene import styles
from explorer.figures.scene.legibility import LEAST_TYPE_POINTS, Floor
from explorer.figures.scene.shapes import MM_PER_POINT, POINTS_PER_UNIT, Room, Scene, cropped
from explorer.maths.bijections.calls import CallTree, Line
from explorer.maths.bijections.methods import DEFAULT_METHOD, traits_of
from explorer.maths.bijections.traces import Trace
from explorer.maths.bijections.whole import WholeCall
from explorer.maths.errors import NotApplicableError

Subject = Trace | MarkedWord | WholeCall
_MM_PER_UNIT = POINTS_PER_UNIT * MM_PER_POINT
# At its natural size a figure's columns are 6 mm wide, as in the paper, and shrink as far as
# 2.8 mm to fit a wide page.
_NATURAL_ZOOM, _LEAST_ZOOM, _NATURAL_MM = 6 / _MM_PER_UNIT, 2.8 / _MM_PER_UNIT, PAGES["wide"].width
_THINNEST_COLUMN_MM, _COPIES_WRAP = 0.5, 28
_TYPE_POINTS = 9
# For rounding, here and in TeX.
_SPARE_MM = 0.4
_SMALLEST_ROOM = Room(4, 3)
_NAMES = {
    "strip": "Steps",
    "tree": "Tree",
    "calls": "Calls",
    "matching": "Matching",
    "copies": "Copies",
}


def compose(subject: Subject, options: Options, limits: FigureLimits) -> list[Scene]:
    """The parts, or a refusal that says what to change."""
    if options.figure == "log":
        raise NotApplicableError("figure=log is LaTeX text. Ask for it with .tex, or take .txt.")
    if options.figure == "player":
        raise NotApplicableError("figure=player is a web page. Ask for it with .html.")
    if isinstance(subject, Trace) and not options.is_fitted:
        scenes = [_natural(subject, options, limits)]
    else:
        scenes = _fitted(subject, options, limits)
    if isinstance(subject, WholeCall):
        titles = [whole_title(subject)]
    elif isinstance(subject, MarkedWord):
        titles = [subject.title] * len(scenes)
    else:
        what = _NAMES.get(options.figure, f"Step {options.step}")
        titles = [
            describe(subject, each.title if options.figure == "slides" else what) for each in scenes
        ]
    if len(scenes) > 1 and options.figure != "slides":
        titles = [f"{title}, part {k} of {len(scenes)}" for k, title in enumerate(titles, 1)]
    return [scene._replace(title=title) for scene, title in zip(scenes, titles, strict=True)]


def _natural(trace: Trace, options: Options, limits: FigureLimits) -> Scene:
    """Scaled as a whole, type and all."""
    look, wrap, width = options.look, options.wrap or WRAP, options.width
    match options.figure:
        case "step":
            shapes = natural_step(trace, options.step, look, wrap)
        case "copies":
            shapes = natural_copies(trace, look, options.wrap or _COPIES_WRAP)
        case "tree":
            shapes = natural_tree(trace, _tree_lines(trace, options, limits), look, options.paths)
        case _:
            numbers = _steps(trace, options, limits)
            shapes = natural_strip(
                trace, numbers, look, wrap, width or _NATURAL_MM, options.columns, options.headings
            )
    scene = cropped(shapes, "")
    fitting = (_NATURAL_MM if width is None else width) / (scene.box.width * _MM_PER_UNIT)
    zoom = min(max(fitting, _LEAST_ZOOM), _NATURAL_ZOOM) if width is None else fitting
    if zoom * _MM_PER_UNIT < _THINNEST_COLUMN_MM:
        least = ceil(scene.box.width * _THINNEST_COLUMN_MM)
        raise NotApplicableError(f"Nothing could be read at this width. Give at least {least} mm.")
    return scene._replace(zoom=zoom)


def _fitted(subject: Subject, options: Options, limits: FigureLimits) -> list[Scene]:
    """The type is held, and the picture is laid out round it."""
    main_type = styles.NAME["ink"] if options.figure in ("calls", "matching") else styles.ENTRY
    points, page = options.type or _TYPE_POINTS, options.room
    zoom = points / main_type.size / POINTS_PER_UNIT
    look = options.look._replace(floor=Floor.at(zoom))
    unit = zoom * _MM_PER_UNIT
    room = Room((page.width - _SPARE_MM) / unit, (page.height - _SPARE_MM) / unit)
    scenes = []
    if room.width >= _SMALLEST_ROOM.width and room.height >= _SMALLEST_ROOM.height:
        scenes = _laid_out(subject, options, look, room, limits)
    is_too_wide = room.width < _SMALLEST_ROOM.width or any(
        s.box.width > room.width + 0.02 for s in scenes
    )
    if is_too_wide or not scenes or any(s.box.height > room.height + 0.02 for s in scenes):
        smaller = ", or smaller type" if points > LEAST_TYPE_POINTS else ""
        raise NotApplicableError(
            f"This figure does not fit {page.width:g} × {page.height:g} mm with {points:g} pt "
            "type. "
            f"Give it more {'width' if is_too_wide else 'height'}{smaller}."
        )
    return [scene._replace(shapes=look.floor.raised(scene.shapes), zoom=zoom) for scene in scenes]


def _laid_out(
    subject: Subject, options: Options, look: Look, room: Room, limits: FigureLimits
) -> list[Scene]:
    if isinstance(subject, MarkedWord):
        return path_figure(subject, look, room, options.wrap)
    if isinstance(subject, WholeCall):
        return [WholeFigure(subject, look, room).scene()]
    trace = subject
    match options.figure:
        case "step":
            return fitted_step(trace, options.step, look, room, options.wrap)
        case "copies":
            return fitted_copies(trace, look, room, options.wrap)
        case "tree":
            return fitted_tree(
                trace, _tree_lines(trace, options, limits), look, room, options.paths
            )
        case "strip":
            numbers = _steps(trace, options, limits)
            return fitted_strip(
                trace, numbers, look, room, options.wrap, options.columns, options.headings
            )
        case "slides":
            numbers = options.chosen_steps(trace)
            check_steps(len(numbers), 1, limits)  # a slide shows no more than a line of entries
            return slides(trace, numbers, look, room, options.headings)
        case _:
            return _recursion(trace, options, look, room, limits)


def _steps(trace: Trace, options: Options, limits: FigureLimits) -> list[int]:
    numbers = options.chosen_steps(trace)
    check_steps(len(numbers), len(trace.input), limits)
    return numbers


def _tree_lines(trace: Trace, options: Options, limits: FigureLimits) -> list[Line]:
    numbers = _steps(trace, options, limits)
    return tree_lines(trace, numbers if options.steps != "ends" else [0])


def _recursion(
    trace: Trace, options: Options, look: Look, room: Room, limits: FigureLimits
) -> list[Scene]:
    """Step 0 stands for the finished recursion, since nothing has been called by then."""
    if not traits_of(trace).has_calls:
        raise NotApplicableError(
            f"The {options.figure} figure shows a recursion, and the {trace.method} map makes no "
            f"calls for this pair. Use figure=strip, or the {DEFAULT_METHOD} method."
        )
    calls = CallTree(trace)
    is_tree = options.figure == "calls"
    figure = (CallsFigure if is_tree else MatchingFigure)(trace, calls, room, look)
    if options.step:
        scenes = [figure.scene(options.step)]
    else:
        check_calls(len(calls.inner if is_tree else calls.inner[calls.root]), limits)
        scenes = figure.parts()
    # The page leaves room for other steps, which a file does not need.
    return [cropped(look.floor.raised(scene.shapes), "") for scene in scenes]
