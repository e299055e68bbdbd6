"""The `bars` figure: the whole recursion at a glance, as a bar for each call under its caller."""

from explorer.figures.drawings.paths.scale import Look, round_step
from explorer.figures.kinds.kind import PICTURE_OPTIONS, RecursionKind, Spelling
from explorer.figures.scene import styles
from explorer.figures.scene.formula import uncoloured, words
from explorer.figures.scene.shapes import Box, Label, Lines, Point, Room, Scene, Shape, cropped
from explorer.figures.wording.naming import hue_of, phi
from explorer.maths.bijections.calls import Call, CallTree
from explorer.maths.words.notation import pluralised

_TALLEST_ROW, _BAR_SHARE, _AXIS_HEIGHT, _OVERHANG = 1.25, 0.86, 1.7, 0.4
# Bars are no thinner than this, and those that are closer run together.
_FINEST = 0.03
_TYPE = styles.ASIDE


class Bars(RecursionKind):
    name, label, main_type = "bars", "All calls as bars", styles.TEXT
    takes = (*PICTURE_OPTIONS, "depth")

    def cost(self, suffix: str) -> int:
        return self.subject.length // 4

    def layout(self, look: Look, room: Room) -> list[Scene]:
        trace, depth = self.subject, self.options.depth
        rows = min(trace.depth, trace.depth if depth is None else depth) + 1
        margin = look.least.width(words(f"depth {rows - 1}"), styles.NOTE) + 0.3
        last_tick = look.least.width(words(f"{trace.length:,}"), styles.NOTE) / 2
        run = (room.width - margin - last_tick - 0.2) / (trace.length + 2 * _OVERHANG - 1)
        pitch = min((room.height - _AXIS_HEIGHT - 0.5) / rows, _TALLEST_ROW)

        def x(step: float) -> float:
            return (step - 1 + _OVERHANG) * run

        calls = [call for call in CallTree(trace).inner if call.depth < rows]
        boxes = {
            call: Box(
                x(call.first - _OVERHANG),
                -(call.depth + _BAR_SHARE) * pitch,
                max(x(call.last + _OVERHANG), x(call.first - _OVERHANG) + _FINEST),
                -call.depth * pitch,
            )
            for call in calls
        }
        shapes = self._bars(boxes, look) + self._names(boxes, look)
        every = round_step(0.6, pitch)
        shapes += [
            Label(styles.NOTE, (-0.25, -(row + 0.43) * pitch - 0.14), words(f"depth {row}"), "end")
            for row in range(0, rows, every)
        ]
        floor, stride = -rows * pitch - 0.1, round_step(trace.length, x(trace.length) / 2.6)
        ticks = sorted({1, *range(stride, trace.length + 1, stride)})
        axis: list[list[Point]] = [[(0, floor), (x(trace.length + _OVERHANG), floor)]]
        shapes.append(
            Lines(styles.AXIS, axis + [[(x(k), floor), (x(k), floor - 0.14)] for k in ticks])
        )
        shapes += [Label(styles.NOTE, (x(k), floor - 0.62), words(f"{k:,}")) for k in ticks]
        shapes.append(
            Label(styles.NOTE, (x(trace.length + _OVERHANG) / 2, floor - 1.25), words("step"))
        )
        return [cropped(look.least.raised(shapes), "")]

    def _bars(self, boxes: dict[Call, Box], look: Look) -> list[Shape]:
        rows: dict[int, list[Box]] = {}
        hues = {}
        for call, box in boxes.items():
            row, hues[call.depth] = rows.setdefault(call.depth, []), hue_of(self.subject, call)
            if row and box.left - row[-1].right < _FINEST / 2:
                row[-1] = row[-1]._replace(right=box.right)
            else:
                row.append(box)
        paints = styles.CALL_BAR | ({"q": styles.HOLLOW_BAR} if look.grey else {})
        return [
            Lines(paints[hues[depth]], [box.corners for box in row], closed=True)
            for depth, row in rows.items()
        ]

    def _names(self, boxes: dict[Call, Box], look: Look) -> list[Shape]:
        """On the bars that have room for them."""
        type, names = _TYPE["ink"], list[Shape]()
        for call, box in boxes.items():
            if box.width > 1 and box.height > 1.7 * look.least.size(type):
                name = uncoloured(phi("=", self.subject, call.first, int(4 * box.width)))
                if look.least.width(name, type) < box.width - 0.1:
                    centre = (box.left + box.right) / 2, (box.bottom + box.top) / 2 - 0.13
                    names.append(Label(type, centre, name))
        return names

    def opening(self, spelling: Spelling) -> str:
        calls = pluralised(self.subject.length // 2 + 1, "call")
        return self.of_the_map(f"The {calls}", spelling)

    def remarks(self, marks: set[str]) -> list[str]:
        paints = ("hollow", "solid") if self.options.colour == "grey" else ("green", "blue")
        depth, is_exchange = self.options.depth, len(self.subject.steps[0].sets) > 1
        sentences = [
            *self.maps_remark(marks),
            "Each bar is a call, under its caller, spanning its steps, and named if it fits.",
        ]
        if not is_exchange:
            sentences += ["Calls from $p$ to $q$ are {}, and their inverses {}.".format(*paints)]
        if depth is not None and depth < self.subject.depth:
            sentences += [f"Those deeper than {depth} are left out."]
        return sentences + ["Bars too close to be told apart run together."] * (
            self.subject.length > 300
        )
