"""The whole recursion at a glance: a bar for each call, under its caller."""

from itertools import pairwise

from explorer.figures.drawings.look import Look
from explorer.figures.drawings.paths.scale import round_step
from explorer.figures.scene import styles
from explorer.figures.scene.formula import maths, uncoloured, words
from explorer.figures.scene.shapes import Box, Label, Lines, Point, Room, Scene, Shape, cropped
from explorer.figures.wording.naming import NOTE_CHARACTERS_A_UNIT, hue_of, phi
from explorer.maths.bijections.calls import Call, CallTree
from explorer.maths.bijections.traces import Trace

_TALLEST_ROW = 1.25
_BAR_SHARE = 0.86
_OVERHANG = 0.4
_TALLEST_NAMED_ROW = 1.6
_TICK_PITCH = 2.6
# A bar is named if it is so many times as tall as the type.
_NAMED_HEIGHT = 1.7
# A call is drawn singly if its bar is this wide, and then keeps this far from the next.
_NARROWEST = 0.16
_LEAST_GAP = 0.08
# The least width of any bar.
_FINEST = 0.03
_KEY = "A bare number is a position added to the caller’s set."


def bars_picture(trace: Trace, depth: int | None, look: Look, room: Room) -> Scene:
    rows = 1 + (trace.depth if depth is None else min(depth, trace.depth))
    margin = look.least.width(words(f"depth {rows - 1}"), styles.NOTE) + 0.3
    last_tick = look.least.width(words(f"{trace.length:,}"), styles.NOTE) / 2
    run = (room.width - margin - last_tick - 0.2) / (trace.length + 2 * _OVERHANG - 1)
    tallest = _TALLEST_ROW if look.keeps_released_size else _TALLEST_NAMED_ROW
    pitch = min((room.height - 2.2) / rows, tallest)

    def x(step: float) -> float:
        return (step - 1 + _OVERHANG) * run

    def bar(call: Call) -> Box:
        left, top = x(call.first - _OVERHANG), -call.depth * pitch
        right = max(x(call.last + _OVERHANG), left + _FINEST)
        return Box(left, -(call.depth + _BAR_SHARE) * pitch, right, top)

    boxes = {call: bar(call) for call in CallTree(trace).inner if call.depth < rows}
    shapes = _bars(trace, boxes, look) + _names(trace, boxes, look)
    for row in range(0, rows, round_step(0.6, pitch)):
        y = -(row + _BAR_SHARE / 2) * pitch - 0.14
        shapes.append(Label(styles.NOTE, (-0.25, y), words(f"depth {row}"), "end"))
    floor, end = -rows * pitch - 0.1, x(trace.length + _OVERHANG)
    stride = round_step(trace.length, x(trace.length) / _TICK_PITCH)
    ticks = sorted({1, *range(stride, trace.length + 1, stride)})
    axis: list[list[Point]] = [[(0, floor), (end, floor)]]
    axis += [[(x(k), floor), (x(k), floor - 0.14)] for k in ticks]
    shapes.append(Lines(styles.AXIS, axis))
    shapes += [Label(styles.NOTE, (x(k), floor - 0.62), words(f"{k:,}")) for k in ticks]
    shapes.append(Label(styles.NOTE, (end / 2, floor - 1.25), words("step")))
    if short := _short_names(trace, boxes, look, room):
        shapes += [*short, Label(styles.NOTE, ((end - margin) / 2, floor - 2.1), words(_KEY))]
    return cropped(look.least.raised(shapes))


def _bars(trace: Trace, boxes: dict[Call, Box], look: Look) -> list[Shape]:
    """A bar for each call that is wide enough. The rest run together, in a paint of their own."""
    rows: dict[int, list[Call]] = {}
    for call in boxes:
        rows.setdefault(call.depth, []).append(call)
    paints = styles.CALL_BAR | (styles.GREY_CALL_BAR if look.grey else {})
    shapes: list[Shape] = []
    for calls in rows.values():
        singles, crowds = _told_apart([boxes[call] for call in calls])
        shapes += [
            Lines(style, [box.corners for box in row], closed=True)
            for style, row in ((styles.CROWD, crowds), (paints[hue_of(trace, calls[0])], singles))
            if row
        ]
    return shapes


def _told_apart(row: list[Box]) -> tuple[list[Box], list[Box]]:
    """The bars of single calls, each clear of its neighbours, and the stretches of narrow ones."""
    singles, crowds = list[Box](), list[Box]()
    gap = min((later.left - earlier.right for earlier, later in pairwise(row)), default=_LEAST_GAP)
    inset = max(_LEAST_GAP - max(gap, 0), 0) / 2
    for box in row:
        if box.width >= _NARROWEST:
            singles.append(box._replace(left=box.left + inset, right=box.right - inset))
        elif crowds and box.left - crowds[-1].right < _LEAST_GAP:
            crowds[-1] = crowds[-1]._replace(right=box.right)
        else:
            crowds.append(box)
    return singles, crowds


def _names(trace: Trace, boxes: dict[Call, Box], look: Look) -> list[Shape]:
    names = (_name(trace, call, box, look) for call, box in boxes.items())
    return [name for name in names if name]


def _name(trace: Trace, call: Call, box: Box, look: Look) -> Label | None:
    """The call's name, if its bar has room for it."""
    type, (x, y) = styles.ASIDE["ink"], box.centre
    if box.width <= 1 or box.height <= _NAMED_HEIGHT * look.least.size(type):
        return None
    name = uncoloured(phi("=", trace, call.first, int(NOTE_CHARACTERS_A_UNIT * box.width)))
    return (
        Label(type, (x, y - 0.13), name) if look.least.width(name, type) < box.width - 0.1 else None
    )


def _short_names(trace: Trace, boxes: dict[Call, Box], look: Look, room: Room) -> list[Shape]:
    """In each bar that is too narrow for its name, what its call adds to its caller's set."""
    type, labels = styles.NOTE._replace(name="added", colour="ink"), list[Shape]()
    size, floor = look.least.size(type), min(box.bottom for box in boxes.values())
    has_room = look.least.width(words(_KEY), styles.NOTE) < room.width and 3 - floor < room.height
    for call, box in boxes.items() if has_room and not look.keeps_released_size else ():
        if not call.depth or box.width < _NARROWEST or _name(trace, call, box, look):
            continue
        added = list(map(str, trace.steps[call.first - 1].extra))
        for lines in ([",".join(added)], ", ".join(added).split()):
            width = max(look.least.width(maths(line), type) for line in lines)
            if width < box.width and len(lines) * size < box.height:
                x, y = box.centre
                top = y + size * (len(lines) - 1) / 2 - size / 3
                labels += [
                    Label(type, (x, top - k * size), maths(line)) for k, line in enumerate(lines)
                ]
                break
    return labels
