"""The line at the foot of a picture: any footnote at the left, and “part 1 of 2” at the right."""

from typing import Any

from explorer.figures.drawings.look import Look
from explorer.figures.kinds.kind import Picture
from explorer.figures.scene import styles
from explorer.figures.scene.formula import Formula, words
from explorer.figures.scene.marks import marks_of
from explorer.figures.scene.shapes import OVERRUN, Label, Room, Scene, Shape

# The foot is this many times as tall as its type.
_FOOT_LINES = 1.6
_INSET = 0.05


def in_parts(kind: Picture[Any], look: Look, room: Room) -> list[Scene]:
    """The kind's parts with their feet. Each says which part it is, since it may be seen alone."""
    scenes = kind.layout(look, room)
    if kind.has_slides:
        return scenes  # which number themselves
    if len(scenes) == 1 and not kind.footnote(marks_of(scenes)):
        return [scenes[0]._replace(title="")]
    foot, has_room = _FOOT_LINES * look.least.size(styles.NOTE), True
    if any(scene.box.height + foot > room.height for scene in scenes):
        shorter = kind.layout(look, room._replace(height=room.height - foot))
        has_room = all(scene.box.height + foot <= room.height + OVERRUN for scene in shorter)
        # A footnote is not worth a second part.
        has_room &= len(scenes) > 1 or len(shorter) == 1
        scenes = shorter if has_room else scenes
    parts = []
    for number, scene in enumerate(scenes, 1):
        name = f"part {number} of {len(scenes)}" if len(scenes) > 1 else ""
        part = scene._replace(title=name, part=name)
        if has_room:
            part = _with_foot(part, kind.footnote(marks_of([scene])), look, foot, room.width)
        parts.append(part)
    return parts


def _with_foot(scene: Scene, note: Formula, look: Look, foot: float, widest: float) -> Scene:
    name = words(scene.part)
    width = look.least.width(name, styles.NOTE) + 2 * _INSET
    with_note = width + look.least.width(note, styles.NOTE) + 0.5
    has_note = bool(note) and with_note <= widest
    left = min(scene.box.left, scene.box.right - (with_note if has_note else width))
    box = scene.box._replace(left=left, bottom=scene.box.bottom - foot)
    y = box.bottom + foot * 0.2
    labels: list[Shape] = []
    if has_note:
        labels.append(Label(styles.NOTE, (box.left + _INSET, y), note, "start"))
    if scene.part:
        labels.append(Label(styles.NOTE, (box.right - _INSET, y), name, "end"))
    return scene._replace(shapes=[*scene.shapes, *labels], box=box) if labels else scene
