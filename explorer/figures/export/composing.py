"""From a picture to the scenes of its parts: fitted to a page, or at its natural size."""

from contextlib import suppress
from math import ceil
from typing import Any

from explorer.figures.drawings.look import Look
from explorer.figures.export.feet import in_parts
from explorer.figures.kinds.kind import MOST_PARTS, Picture
from explorer.figures.options.pages import PAGES, TYPE_POINTS, Page
from explorer.figures.scene.formula import Formula, as_text
from explorer.figures.scene.legibility import LEAST_TYPE_POINTS, Minimums
from explorer.figures.scene.shapes import AMPLE, MM_PER_POINT, OVERRUN, POINTS_PER_UNIT, Room, Scene
from explorer.maths.errors import NotApplicableError

_MM_PER_UNIT = POINTS_PER_UNIT * MM_PER_POINT
# At its natural size a figure's columns are 6 mm wide, as in the paper, and shrink as far as
# 2.8 mm to fit a wide page.
_NATURAL_ZOOM = 6 / _MM_PER_UNIT
_LEAST_ZOOM = 2.8 / _MM_PER_UNIT
_NATURAL_MM = PAGES["wide"].width
_THINNEST_COLUMN_MM = 0.5
# For rounding, here and in TeX.
_SPARE_MM = 0.4
# A caption at 10 pt in amsart: the width of a letter, the height of a line, and the share of the
# page's width that its indent leaves.
_LETTER_MM = 1.65
_LINE_MM = 4.25
_CAPTION_SHARE = 0.83
_MOST_GROWTH = 1.6
_SMALLEST_ROOM = Room(4, 3)


def compose(kind: Picture[Any]) -> list[Scene]:
    """A scene for each part. If it cannot be made to fit, the error says what to change."""
    scenes = _on_page(kind, kind.room) if kind.room else [_natural(kind)]
    title = kind.wording().title
    return [
        scene._replace(title=f"{title}, {scene.title}" if scene.title else title)
        for scene in scenes
    ]


def _on_page(kind: Picture[Any], page: Page) -> list[Scene]:
    """The figure in one piece if any size of type allows that, and else in parts.

    An address that names a part may have been cited, so such parts are never balanced unless it
    asks, and a later part stays even if the figure would now go on one page.
    """
    options = kind.options
    is_sized = options.page or options.width or options.height or options.type
    look = options.style._replace(keeps_released_size=not is_sized)
    sizes: list[float] = (
        [options.type] if options.type else list(range(TYPE_POINTS, LEAST_TYPE_POINTS - 1, -1))
    )
    as_cited = look._replace(is_balanced=False)
    keeps_cuts = not options.balance and (options.part or not kind.format.has_pages)
    if kind.has_slides or (keeps_cuts and (options.part or 1) > 1):
        return _above_caption(kind, as_cited, page, sizes)
    scenes = _above_caption(kind, look, page, sizes)
    if len(scenes) == 1:
        if look.may_change and kind.lacks_detail(scenes[0]):
            scenes = _in_detail(kind, look, page, sizes[1:]) or scenes
        return [_filling(kind, page, scenes[0])]
    for points in sizes[1:] if len(scenes) <= MOST_PARTS else ():
        with suppress(NotApplicableError):
            if len(smaller := _above_caption(kind, look, page, [points])) == 1:
                return smaller
    return _above_caption(kind, as_cited, page, sizes) if keeps_cuts else scenes


def _in_detail(kind: Picture[Any], look: Look, page: Page, sizes: list[float]) -> list[Scene]:
    """The figure in the largest type at which it is in one piece and lacks no detail, if any."""
    for points in sizes:
        with suppress(NotApplicableError):
            scenes = _above_caption(kind, look, page, [points])
            if len(scenes) == 1 and not kind.lacks_detail(scenes[0]):
                return scenes
    return []


def _filling(kind: Picture[Any], page: Page, scene: Scene) -> Scene:
    """A small figure on a slide, enlarged as a whole, unless its size was asked for."""
    options = kind.options
    if not page.is_slide or options.type or options.width or options.height:
        return scene
    if options.caption:
        page = _above(kind.float_caption([scene]), page)
    width, height = (points * MM_PER_POINT + 2 * _SPARE_MM for points in scene.size)
    growth = min(page.width / width, page.height / height, _MOST_GROWTH)
    return scene._replace(zoom=scene.zoom * max(growth, 1))


def _above_caption(kind: Picture[Any], look: Look, page: Page, sizes: list[float]) -> list[Scene]:
    """The parts, laid out again in less room if their caption turns out to be long."""
    scenes = _fitted(kind, look, page, sizes)
    if kind.options.caption and kind.options.height is None:
        room = _above(kind.float_caption(scenes), page)
        if any(scene.size[1] * MM_PER_POINT > room.height for scene in scenes):
            with suppress(NotApplicableError):
                scenes = _fitted(kind, look, room, sizes)
    return scenes


def _above(caption: Formula, page: Page) -> Page:
    """The room above a caption. A page allows for a short one, and gives up to a third more."""
    letters = len(as_text(caption))
    lines = ceil(letters * _LETTER_MM / (_CAPTION_SHARE * page.width))
    more = max(lines - page.caption_lines, 0) * _LINE_MM
    return page._replace(height=page.height - min(more, page.height / 3))


def _natural(kind: Picture[Any]) -> Scene:
    """The picture laid out in ample room, and then scaled as a whole, type and all."""
    # Documents rely on a natural size, which would change if the lines broke elsewhere.
    look = kind.options.style._replace(is_balanced=False)
    (scene,), width = kind.layout(look, AMPLE), kind.options.width
    fitting = (_NATURAL_MM if width is None else width) / (scene.box.width * _MM_PER_UNIT)
    zoom = min(max(fitting, _LEAST_ZOOM), _NATURAL_ZOOM) if width is None else fitting
    if zoom * _MM_PER_UNIT < _THINNEST_COLUMN_MM:
        least = ceil(scene.box.width * _THINNEST_COLUMN_MM)
        raise NotApplicableError(f"Nothing could be read at this width. Give at least {least} mm.")
    return scene._replace(zoom=zoom, title="")


def _fitted(kind: Picture[Any], look: Look, page: Page, sizes: list[float]) -> list[Scene]:
    """The parts, in the first of these sizes of type that lets each of them fit the page."""
    for points in sizes[:-1]:
        with suppress(NotApplicableError):
            return _set_in(kind, look, page, points)
    return _set_in(kind, look, page, sizes[-1])


def _set_in(kind: Picture[Any], look: Look, page: Page, points: float) -> list[Scene]:
    """The parts, laid out round type of a given size."""
    zoom = points / kind.main_type.size / POINTS_PER_UNIT
    look = look._replace(least=Minimums.at(zoom))
    unit = zoom * _MM_PER_UNIT
    room = Room((page.width - _SPARE_MM) / unit, (page.height - _SPARE_MM) / unit)
    scenes = []
    if room.width >= _SMALLEST_ROOM.width and room.height >= _SMALLEST_ROOM.height:
        scenes = in_parts(kind, look, room)
    if not scenes or not all(room.holds(scene.box) for scene in scenes):
        is_too_wide = room.width < _SMALLEST_ROOM.width or any(
            scene.box.width > room.width + OVERRUN for scene in scenes
        )
        smaller = ", or smaller type" if points > LEAST_TYPE_POINTS else ""
        raise NotApplicableError(
            f"This figure does not fit {page.width:g} × {page.height:g} mm with {points:g} pt "
            "type. "
            f"Give it more {'width' if is_too_wide else 'height'}{smaller}."
        )
    return [scene._replace(shapes=look.least.raised(scene.shapes), zoom=zoom) for scene in scenes]
