"""One call on every sequence of a length, as two rows of dots.

Partners stand one above the other, so a straight change is upright, and so is each pairing that a
larger set made first. What slants is a zigzag.
"""

from collections.abc import Callable
from functools import partial
from itertools import accumulate, groupby, pairwise
from math import dist

from explorer.figures.drawings.look import Look
from explorer.figures.scene import styles
from explorer.figures.scene.flow import lines_of, words_of
from explorer.figures.scene.formula import Formula, maths, say, words
from explorer.figures.scene.shapes import (
    Box,
    Card,
    Circle,
    Group,
    Label,
    Lines,
    Point,
    Room,
    Scene,
    Shape,
    between,
    cropped,
    segment,
)
from explorer.figures.wording.naming import tight_set
from explorer.figures.wording.phrases import pattern_letter
from explorer.maths.bijections.traces import LETTERS, Letter
from explorer.maths.bijections.whole import Chain, WholeCall
from explorer.maths.words.notation import Positions, Word, pluralised, spell, spell_set

_LEAST_PITCH = 0.27
_ROOMY_PITCH = 0.42
_WIDEST_PITCH = 0.9
_LOWER_SPREAD = 1.4
_PADDING = 0.15
_GAP = 0.5
_BAND = 0.36
_DROP = 4.2
_LINE = 0.62
_STRAIGHT_SHARE = 0.45
_MARGINS = 0.2
_NOTES_WIDTH = 12
_HEADING_DROP = 0.56
_SAMPLE_RISE = 0.13
_SAMPLE_WIDTH = 1.3
_DOT_SHARE = 0.36
_LARGEST_DOT = 0.17
# The two arrows of a shortest loop join the same dots, and stand this many radii off the line.
_LOOP_SPREAD = 0.6
_TYPE = styles.LETTER
Link = Callable[[Word, bool], str]
"""The address for a sequence with p; or, given True, for its image."""
_Column = tuple[int, int]
"""A chain, and the place in it of a sequence with p."""
_PITCH_STEP = 0.01
_ROUND_A_COUNT = 4 * _PADDING


def whole_title(call: WholeCall) -> str:
    return (
        f"The call for {spell_set(call.wanted)} on every sequence of length {call.size}, "
        f"p = {spell(call.p)}, q = {spell(call.q)}"
    )


def chains_drawn(scene: Scene) -> tuple[int, int]:
    """How many of the call's own sequences a scene draws straight, and how many zigzagging."""
    ways = [shape.data.get("way") for shape in scene.shapes if isinstance(shape, Group)]
    return ways.count("straight"), ways.count("zigzag")


class WholeDrawing:
    """The two rows of dots. If not all fit, straight pairs are counted and zigzags are sampled."""

    def __init__(self, call: WholeCall, look: Look, room: Room) -> None:
        self._call, self._look, self._room = call, look, room
        self.chains = self._chosen()
        self._groups = self._grouped(self.chains)
        trials = round((_WIDEST_PITCH - _LEAST_PITCH) / _PITCH_STEP)
        pitches = (_WIDEST_PITCH - k * _PITCH_STEP for k in range(trials))
        self._pitch = next(
            (each for each in pitches if self._fits(self.chains, each)), _LEAST_PITCH
        )

    def _chosen(self) -> list[Chain]:
        call = self._call
        straight = sorted(filter(call.is_straight, call.chains))
        others = [chain for chain in call.chains if not call.is_straight(chain)]
        for chains in (straight + others, others):
            is_all = sum(map(len, chains)) // 2 >= call.total - call.straight
            if is_all and self._fits(chains, _LEAST_PITCH):
                return chains
        chosen: list[Chain] = []
        for chain in others:
            if self._fits([*chosen, chain], _ROOMY_PITCH):
                chosen.append(chain)
        return chosen

    def _grouped(self, chains: list[Chain]) -> dict[Positions, list[_Column]]:
        groups: dict[Positions, list[_Column]] = {self._call.wanted: []}
        for index, chain in enumerate(chains):
            for place in range(0, len(chain), 2):
                groups.setdefault(chain[place].p_at, []).append((index, place))
        return dict(sorted(groups.items(), key=lambda group: (len(group[0]), group[0])))

    def _counted(self, chains: list[Chain]) -> list[Formula]:
        """Words such as “336 go straight”, if the pairs that go straight are not drawn."""
        straight = self._call.straight
        if not straight or any(map(self._call.is_straight, chains)):
            return []
        return [words(f"{straight:,} {'goes' if straight == 1 else 'go'}"), words("straight")]

    def _heading(self, at: Positions, drawn: int, letter: Letter) -> list[Formula]:
        count, where = self._call.counts.get(at, 0), maths(tight_set(at))
        if at == self._call.wanted:
            have = f"{count:,} {'has' if count == 1 else 'have'} "
            if not at:
                return [words(have.strip()), say("no ", pattern_letter(letter))]
            return [say(have, pattern_letter(letter)), say("at exactly ", where)]
        return [
            words(f"{count:,} more" if drawn == count else f"{drawn} of {count:,}"),
            say("at ", where),
        ]

    def _text_width(self, lines: list[Formula]) -> float:
        return max((self._look.least.width(line, _TYPE["p"]) for line in lines), default=0)

    def _widths(self, chains: list[Chain], pitch: float) -> dict[Positions, float]:
        widths = {}
        for at, columns in self._grouped(chains).items():
            dots = len(columns) * pitch * _LOWER_SPREAD
            if at == self._call.wanted:
                dots = sum(self._pitches(chains, columns, pitch)) + self._block_width(chains)
            widths[at] = max(
                dots + 2 * _PADDING, self._text_width(self._heading(at, len(columns), "p"))
            )
        return widths

    def _pitches(self, chains: list[Chain], columns: list[_Column], pitch: float) -> list[float]:
        """The width of each column. Straight pairs stand closer, to leave room for the zigzags."""
        is_straight = self._call.is_straight
        close = (
            pitch if all(map(is_straight, chains)) else max(_STRAIGHT_SHARE * pitch, _LEAST_PITCH)
        )
        return [close if is_straight(chains[index]) else pitch for index, _ in columns]

    def _block_width(self, chains: list[Chain]) -> float:
        counted = self._counted(chains)
        return self._text_width(counted) + _ROUND_A_COUNT if counted else 0

    def _fits(self, chains: list[Chain], pitch: float) -> bool:
        widths = self._widths(chains, pitch).values()
        return sum(widths) + _GAP * (len(widths) - 1) + _MARGINS <= self._room.width

    @property
    def featured(self) -> int | None:
        """The first zigzag, which is lit until the reader chooses another."""
        return next((k for k, chain in enumerate(self.chains) if self._is_zigzag(chain)), None)

    def _is_zigzag(self, chain: Chain) -> bool:
        return len(chain) > 2 and chain[0].p_at == self._call.wanted

    def live(self, link: Link) -> Scene:
        """The picture for a page, where each dot is a link and a script lights a zigzag."""
        return self._scene(link, heavy=None)

    def printed(self) -> Scene:
        """The picture for a file, with one zigzag drawn heavy and spelt out."""
        return self._scene(lambda sequence, is_image: "", self.featured)

    def _scene(self, link: Link, heavy: int | None) -> Scene:
        shapes: list[Shape] = []
        xs: dict[_Column, float] = {}
        left = 0.0
        for at, width in self._widths(self.chains, self._pitch).items():
            columns = self._groups[at]
            shapes += self._bands(at, len(columns), left, left + width)
            pitches = self._pitches(self.chains, columns, self._pitch)
            start, stretch = left + _PADDING, (width - 2 * _PADDING) / (sum(pitches) or 1)
            if at == self._call.wanted and (counted := self._counted(self.chains)):
                start, stretch = left + width - _PADDING - sum(pitches), 1
                shapes += self._block(counted, left + _PADDING, start)
            for column, pitch, end in zip(columns, pitches, accumulate(pitches), strict=True):
                xs[column] = start + (end - pitch / 2) * stretch
            left += width + _GAP
        # The featured one comes last, so that nothing crosses over it.
        order = sorted(range(len(self.chains)), key=lambda index: index == self.featured)
        shapes += [self._chain(index, xs, link, index == heavy) for index in order]
        shapes += self._notes(
            max(left - _GAP, min(self._room.width - _MARGINS, _NOTES_WIDTH)), heavy
        )
        return cropped(self._look.least.raised(shapes), whole_title(self._call))

    def _bands(self, at: Positions, drawn: int, left: float, right: float) -> list[Shape]:
        shapes: list[Shape] = []
        tops = _BAND + 0.26 + _LINE, -_DROP - _BAND - _HEADING_DROP
        for letter, y, top in zip(LETTERS, (0, -_DROP), tops, strict=True):
            shapes.append(Card(styles.BAND[letter], Box(left, y - _BAND, right, y + _BAND)))
            shapes += [
                Label(_TYPE[letter], (left, top - k * _LINE), line, "start")
                for k, line in enumerate(self._heading(at, drawn, letter))
            ]
        return shapes

    def _block(self, lines: list[Formula], left: float, right: float) -> list[Shape]:
        box = Box(left, -_DROP + _BAND, right, -_BAND)
        type = _TYPE["p"]._replace(name="count", colour="ink")
        labels = [
            Label(type, ((left + right) / 2, -_DROP / 2 + 0.15 - k * _LINE), line)
            for k, line in enumerate(lines)
        ]
        return [Lines(styles.COUNTED, [box.corners], closed=True), *labels]

    def _chain(self, index: int, xs: dict[_Column, float], link: Link, is_heavy: bool) -> Group:
        (pitch,) = self._pitches(self.chains, [(index, 0)], self._pitch)
        chain, radius = self.chains[index], min(_DOT_SHARE * pitch, _LARGEST_DOT)
        # A sequence with q stands under the one with p that follows it, or else under the first.
        tops = [(place + place % 2) % len(chain) for place in range(len(chain))]
        points = [(xs[index, top], -_DROP * (place % 2)) for place, top in enumerate(tops)]
        is_loop = chain[0].p_at != self._call.wanted
        shapes: list[Shape] = []
        for place, ends in enumerate(pairwise([*points, points[0]] if is_loop else points)):
            start, end = _short_of(*ends, radius + 0.04)
            style = styles.ZAG if place % 2 else styles.ZIG
            if self._call.is_straight(chain):
                shapes.append(Lines(styles.STRAIGHT, [[start, end]]))
                continue
            if is_heavy:
                style = styles.HEAVY_ZAG if place % 2 else styles.HEAVY_ZIG
            if is_loop and len(chain) == 2:
                aside = radius * (_LOOP_SPREAD if place else -_LOOP_SPREAD)
                start, end = ((x + aside, y) for x, y in (start, end))
            shapes.append(segment(style, start, end))
        for place, (step, point) in enumerate(zip(chain, points, strict=True)):
            letter = LETTERS[place % 2]
            dot: list[Shape] = [Circle(styles.DOT[letter], point, radius)]
            address = link(chain[tops[place]].sequence, letter == "q")
            title = f"{spell(step.sequence)}, with {letter} at {tight_set(step.at(letter))}"
            data: dict[str, object] = {"place": place, "side": letter}
            shapes.append(Group("dot", dot, title=title, data=data, link=address))
        name = "chain lit" if index == (self.featured or 0) else "chain"
        way = "loop" if is_loop else "zigzag" if self._is_zigzag(chain) else "straight"
        return Group(name, shapes, data={"chain": spell(chain[0].sequence), "way": way})

    def _notes(self, width: float, heavy: int | None) -> list[Shape]:
        """What the arrows are, and what is left out."""
        call, y = self._call, -_DROP - _BAND - _HEADING_DROP - _LINE - 0.85
        shapes: list[Shape] = []
        x, has_larger = 0.0, len(self._groups) > 1
        arrows = {"the change": styles.ZIG, "paired first": styles.ZAG}
        for name, style in arrows.items() if has_larger else [("the change", styles.STRAIGHT)]:
            ends = [(x, y + _SAMPLE_RISE), (x + 1.1, y + _SAMPLE_RISE)]
            shapes.append(segment(style, *ends) if style.arrow else Lines(style, [ends]))
            shapes.append(Label(styles.NOTE, (x + _SAMPLE_WIDTH, y), words(name), "start"))
            x += _SAMPLE_WIDTH + 0.7 + self._look.least.width(words(name), styles.NOTE)
        notes = []
        if heavy is not None:
            # A change at the empty set leads from a sequence to itself.
            visited = (spell(each) for each, _ in groupby(s.sequence for s in self.chains[heavy]))
            notes.append(f"The heavy zigzag visits {', '.join(visited)}.")
        drawn = sum(map(self._is_zigzag, self.chains))
        if drawn < call.zigzags:
            notes.append(f"Drawn: {drawn} of the {pluralised(call.zigzags, 'zigzag')}.")
        if others := [count for at, count in call.counts.items() if at not in self._groups]:
            sets = pluralised(len(others), "other set")
            notes.append(f"Not shown: {sum(others):,} a side at {sets}.")
        measure = partial(self._look.least.width, type=styles.NOTE)
        lines = lines_of(words_of(say(" ".join(notes))), measure, width)
        return shapes + [
            Label(styles.NOTE, (0, y - k * _LINE), line, "start") for k, line in enumerate(lines, 1)
        ]


def _short_of(start: Point, end: Point, clearance: float) -> tuple[Point, Point]:
    share = clearance / dist(start, end)
    return between(start, end, share), between(end, start, share)
