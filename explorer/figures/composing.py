"""From a figure to the scenes of its parts: fitted to a page, or at its natural size."""

import re
from contextlib import suppress
from math import ceil

from explorer.figures.drawings.paths.scale import Look
from explorer.figures.kinds.kind import AnyKind
from explorer.figures.options import PAGES, TYPE_POINTS, Page
from explorer.figures.scene import styles
from explorer.figures.scene.formula import words
from explorer.figures.scene.legibility import LEAST_TYPE_POINTS, Minimums
from explorer.figures.scene.shapes import AMPLE, MM_PER_POINT, POINTS_PER_UNIT, Label, Room, Scene
from explorer.maths.errors import NotApplicableError

_MM_PER_UNIT = POINTS_PER_UNIT * MM_PER_POINT
# At its natural size a figure's columns are 6 mm wide, as in the paper, and shrink as far as
# 2.8 mm to fit a wide page.
_NATURAL_ZOOM, _LEAST_ZOOM, _NATURAL_MM = 6 / _MM_PER_UNIT, 2.8 / _MM_PER_UNIT, PAGES["wide"].width
_THINNEST_COLUMN_MM = 0.5
# For rounding, here and in TeX.
_SPARE_MM = 0.4
# At 10 pt, in amsart, which indents its captions.
_LETTER_MM, _LINE_MM, _CAPTION_SHARE = 1.65, 4.25, 0.83
_SMALLEST_ROOM = Room(4, 3)


def compose(figure: AnyKind) -> list[Scene]:
    """The parts, or a refusal that says what to change."""
    scenes = _fitted(figure, figure.room) if figure.room else [_natural(figure)]
    if figure.room and figure.options.caption and figure.options.height is None:
        room = _above(figure.caption(scenes), figure.room)
        if any(scene.size[1] * MM_PER_POINT > room.height for scene in scenes):
            with suppress(NotApplicableError):
                scenes = _fitted(figure, room)
    title = figure.title()
    return [
        scene._replace(title=f"{title}, {scene.title}" if scene.title else title)
        for scene in scenes
    ]


def _above(caption: str, page: Page) -> Page:
    """A page leaves room for a short caption, and gives up to a fifth more for a long one."""
    letters = len(re.sub(r"\\[a-z]+|[${}_^]", "", caption))
    lines = ceil(letters * _LETTER_MM / (_CAPTION_SHARE * page.width))
    more = max(lines - page.caption_lines, 0) * _LINE_MM
    return page._replace(height=page.height - min(more, page.height / 5))


def _natural(figure: AnyKind) -> Scene:
    """Laid out in ample room, and scaled as a whole, type and all."""
    (scene,), width = figure.layout(figure.options.style, AMPLE), figure.options.width
    fitting = (_NATURAL_MM if width is None else width) / (scene.box.width * _MM_PER_UNIT)
    zoom = min(max(fitting, _LEAST_ZOOM), _NATURAL_ZOOM) if width is None else fitting
    if zoom * _MM_PER_UNIT < _THINNEST_COLUMN_MM:
        least = ceil(scene.box.width * _THINNEST_COLUMN_MM)
        raise NotApplicableError(f"Nothing could be read at this width. Give at least {least} mm.")
    return scene._replace(zoom=zoom, title="")


def _fitted(figure: AnyKind, page: Page) -> list[Scene]:
    """Type that was not asked for gives way, sooner than the figure be refused."""
    for points in range(TYPE_POINTS, LEAST_TYPE_POINTS, -1) if not figure.options.type else ():
        with suppress(NotApplicableError):
            return _set_in(figure, page, points)
    return _set_in(figure, page, figure.options.type or LEAST_TYPE_POINTS)


def _set_in(figure: AnyKind, page: Page, points: float) -> list[Scene]:
    """The type is held, and the picture is laid out round it."""
    zoom = points / figure.main_type.size / POINTS_PER_UNIT
    look = figure.options.style._replace(least=Minimums.at(zoom))
    unit = zoom * _MM_PER_UNIT
    room = Room((page.width - _SPARE_MM) / unit, (page.height - _SPARE_MM) / unit)
    scenes = []
    if room.width >= _SMALLEST_ROOM.width and room.height >= _SMALLEST_ROOM.height:
        scenes = figure.layout(look, room) if figure.is_talk else _in_parts(figure, look, room)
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
    return [scene._replace(shapes=look.least.raised(scene.shapes), zoom=zoom) for scene in scenes]


def _in_parts(figure: AnyKind, look: Look, room: Room) -> list[Scene]:
    """If there are several, each says so at its foot, since it may be seen alone."""
    scenes = figure.layout(look, room)
    if len(scenes) == 1:
        return [scenes[0]._replace(title="")]
    foot = 1.6 * look.least.size(styles.NOTE)
    if any(scene.box.height + foot > room.height for scene in scenes):
        shorter = figure.layout(look, room._replace(height=room.height - foot))
        if any(scene.box.height + foot > room.height + 0.02 for scene in shorter):
            # Only the titles can say it, then.
            return [s._replace(title=f"part {k} of {len(scenes)}") for k, s in enumerate(scenes, 1)]
        scenes = shorter
    parts = []
    for number, (shapes, box, *_) in enumerate(scenes, 1):
        title = f"part {number} of {len(scenes)}"
        left = min(box.left, box.right - look.least.width(words(title), styles.NOTE) - 0.1)
        box = box._replace(left=left, bottom=box.bottom - foot)
        label = Label(styles.NOTE, (box.right - 0.05, box.bottom + foot / 5), words(title), "end")
        parts.append(Scene([*shapes, label], box, title))
    return parts
