"""A transfer as two Hasse diagrams: the order that a short run forces, at the run's own heights."""

from functools import partial
from itertools import cycle, product
from math import dist
from string import ascii_lowercase
from typing import NamedTuple

from explorer.figures.scene import styles
from explorer.figures.scene.formula import maths, words
from explorer.figures.scene.shapes import (
    Box,
    Card,
    Circle,
    Label,
    Lines,
    Point,
    Row,
    Scene,
    Shape,
    between,
    bounds,
    parabola,
)
from explorer.maths.bijections.changes import transfer_of
from explorer.maths.bijections.moves.orders import Order, order_of
from explorer.maths.bijections.moves.routes import Leg
from explorer.maths.words.notation import Word, spell

_MOST_ENTRIES = 15
_MOST_LETTERS = 8
_RADIUS = 0.3
_TALLEST = 8.5
# Unequal, so that the reader can see which goes where.
_RISES = (1, 3, 2, 1, 2)
_ENTRY_ROW = -1.05
_CLEARANCE = 0.45


class TransferPicture(NamedTuple):
    run: Word
    image: Word
    before: Scene
    after: Scene


def transfer_picture(leg: Leg) -> TransferPicture:
    transfer = transfer_of(leg)
    three = order_of(leg.source, 3)
    occurrences = 3 if three.length <= _MOST_ENTRIES and len(three.free) <= _MOST_LETTERS else 2
    old, new = (order_of(pattern, occurrences) for pattern in (leg.source, leg.target))
    run = _sample(old)
    image = transfer.moved(leg.source, run)
    letters = dict(zip(old.free, ascii_lowercase, strict=False))
    partners = transfer.partners(leg.source, occurrences)
    new_letters = {partners[name]: letter for name, letter in letters.items()}
    before, after = _Diagram(old, run, letters).shapes(), _Diagram(new, image, new_letters).shapes()
    box = bounds(before + after)  # one for both, so that equal heights are level
    return TransferPicture(
        run,
        image,
        Scene(before, box, _description(leg.source, old, run, letters)),
        Scene(after, box, _description(leg.target, new, image, new_letters)),
    )


def _sample(order: Order) -> Word:
    """A run in which each pin is as low as it can be, and the other values rise unevenly."""
    rises, values = dict(zip(order.free, cycle(_RISES))), dict[int, int]()
    for name in order.below:
        values[name] = order.floor(name, values) + rises.get(name, 1)
    return tuple(values[name] for name in order.names)


def _description(pattern: Word, order: Order, run: Word, letters: dict[int, str]) -> str:
    rises = order.rises(run)
    told = (
        f"{letters[name]} is entry {name + 1} and rises by {rises[name]}" for name in order.free
    )
    return f"The order of the run {spell(run)} of {spell(pattern)}: {'; '.join(told)}"


class _Diagram:
    """Each entry stands at its value: a pin as a square, and a free entry as a lettered ring.

    A class of several entries is drawn along a dotted line, so that every edge can be short.
    """

    def __init__(self, order: Order, run: Word, letters: dict[int, str]) -> None:
        self._order, self._run, self._letters = order, run, letters
        self._rise = min(0.8, _TALLEST / max(run))
        self._places = [(offset + 0.5, value * self._rise) for offset, value in enumerate(run)]
        self._members: dict[int, list[Point]] = {}
        for name, place in zip(order.names, self._places, strict=True):
            self._members.setdefault(name, []).append(place)
        self._edges = {edge: self._course(*edge) for edge in order.covers()}

    def shapes(self) -> list[Shape]:
        type = styles.ENTRY if max(self._run) < 10 else styles.LONG_ENTRY
        entries = Row(type, (0.5, _ENTRY_ROW), self._run)
        return [*self._paper(), *self._lines(), *self._nodes(), *self._rises(), entries]

    def _paper(self) -> list[Shape]:
        heights = range(max(self._run) + 1)
        levels = [[(0.0, h * self._rise), (float(len(self._run)), h * self._rise)] for h in heights]
        labelled = heights[:: 1 if self._rise > 0.45 else 2]
        scale = [
            Label(styles.POSITION, (-0.15, h * self._rise - 0.13), maths(h), "end")
            for h in labelled
        ]
        return [Lines(styles.GRID, levels), *scale]

    def _course(self, low: int, high: int) -> list[Point]:
        """An edge's ends, and between them the control that bows it clear of other entries."""
        start, end = min(product(self._members[low], self._members[high]), key=lambda e: dist(*e))
        others = [place for place in self._places if place not in (start, end)]
        (x, y), length = between(start, end, 1 / 2), dist(start, end)
        across = (start[1] - end[1]) / length, (end[0] - start[0]) / length
        bows = (0, 0.6, -0.6, 1.2, -1.2)
        courses = [[start, (x + bow * across[0], y + bow * across[1]), end] for bow in bows]
        return max(courses, key=lambda course: min(_gap(others, [course]), _CLEARANCE))

    def _lines(self) -> list[Shape]:
        """The order among the free classes is what the transfer turns round, so it is heavy."""
        levels = [[places[0], places[-1]] for places in self._members.values() if places[1:]]
        shapes: list[Shape] = [Lines(styles.SAME_CLASS, levels)] if levels else []
        for edge, course in self._edges.items():
            is_free = all(name in self._letters for name in edge)
            shapes.append(parabola(styles.FREE_COVER if is_free else styles.COVER, *course))
        return shapes

    def _nodes(self) -> list[Shape]:
        shapes: list[Shape] = []
        for offset, (name, (x, y)) in enumerate(zip(self._order.names, self._places, strict=True)):
            if name in self._letters:
                letter = Label(styles.CLASS_LETTER, (x, y - 0.12), maths(self._letters[name]))
                shapes += [Circle(styles.FREE_CLASS, (x, y), _RADIUS), letter]
            elif offset in self._order.pins:
                shapes.append(Card(styles.PIN, Box.centred((x, y), 0.36, 0.36), 0.02))
            else:
                shapes.append(Card(styles.PINNED, Box.centred((x, y), 0.24, 0.24), 0.02))
        return shapes

    def _rises(self) -> list[Shape]:
        """Each class's rise, in the clearest spot beside its first entry."""
        shapes: list[Shape] = []
        taken = list(self._places)
        for name, rise in self._order.rises(self._run).items():
            x, y = self._places[name]
            spots = [(x, y + 0.6), (x + 0.72, y), (x - 0.72, y), (x, y - 0.6)]
            spots += [(x + across, y + up) for up in (0.45, -0.45) for across in (0.58, -0.58)]
            spot = max(spots, key=partial(self._room_at, [at for at in taken if at != (x, y)]))
            taken.append(spot)
            shapes.append(Label(styles.RISE_NOTE, (spot[0], spot[1] - 0.15), words(f"+{rise}")))
        return shapes

    def _room_at(self, others: list[Point], spot: Point) -> float:
        from_entries = min(dist(spot, each) for each in others) - 1.5 * _RADIUS
        levels = [[each[0], each[0], each[-1]] for each in self._members.values() if each[1:]]
        from_lines = _gap([spot], [*self._edges.values(), *levels])
        return min(from_entries, from_lines, spot[0], _CLEARANCE)


def _gap(points: list[Point], courses: list[list[Point]]) -> float:
    """How near some points come to some edges."""
    along = [
        between(between(start, control, k / 40), between(control, end, k / 40), k / 40)
        for start, control, end in courses
        for k in range(41)
    ]
    return min((dist(point, each) for point in points for each in along), default=_CLEARANCE)
