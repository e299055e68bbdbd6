"""Which of an atlas's classes a page shows: filtered, a page at a time, and in drawable groups."""

from collections import Counter, defaultdict
from math import comb
from typing import NamedTuple

from explorer.maths.bijections.moves.names import Move
from explorer.maths.bijections.moves.routes import SCANS
from explorer.maths.equivalence.atlas import Atlas, Couple, KnownMap
from explorer.maths.equivalence.classes import Class
from explorer.maths.equivalence.theorem import in_theorem_order, numeral_of
from explorer.maths.words.notation import Word, spell

MOVE_FILTERS: dict[str, tuple[str, set[Move]]] = {
    "change": ("the paper’s change alone", set()),
    "scan": ("a scan", set(SCANS)),
    "flip": ("a flip", {Move.FLIP}),
    "half-turn": ("a half-turn", {Move.HALF_TURN, Move.LOOSE_HALF_TURN}),
    "one-pattern": ("the run as one pattern", {Move.ONE_PATTERN}),
    "restacking": ("restacking", {Move.RESTACKING}),
}
STATUS_FILTERS = {
    "reciprocal": "every pair reciprocal",
    "not-reciprocal": "a pair not reciprocal",
    "open": "a question open",
    "alone": "a pattern on its own",
}
MOST_IN_A_LISTING = 8
"""A larger class is listed by its first few patterns, and has a page of its own."""
_TILES_A_PAGE = 130
_TILES_A_CARD = 2


class Entry(NamedTuple):
    """A Wilf class, and how its pairs stand."""

    patterns: Class
    moves: frozenset[Move]
    reciprocal: int
    refuted: int
    undecided: list[Couple]
    """The pairs that may or may not be reciprocal."""
    is_open: bool

    @property
    def pairs(self) -> int:
        return comb(len(self.patterns), 2)

    @property
    def means(self) -> list[str]:
        """The names of the filters in `MOVE_FILTERS` that the class passes."""
        if len(self.patterns) == 1:
            return []
        return [
            name
            for name, (_, moves) in MOVE_FILTERS.items()
            if (moves & self.moves if moves else not self.moves)
        ]

    @property
    def is_joined(self) -> bool:
        """Whether moves join all its patterns, which the counts alone may have left together."""
        return self.reciprocal + self.refuted + len(self.undecided) == self.pairs

    @property
    def moves_occurrences(self) -> bool:
        return Move.LOOSE_HALF_TURN in self.moves

    def has_status(self, status: str) -> bool:
        return {
            "reciprocal": 0 < self.reciprocal == self.pairs,
            "not-reciprocal": self.refuted > 0,
            "open": self.is_open,
            "alone": len(self.patterns) == 1,
        }[status]


class Filters(NamedTuple):
    """Which classes a reader asked for."""

    sought: list[str]
    """Some digits of a pattern, a numeral of Theorem 1, or any number of whole patterns."""
    move: str
    status: str
    member: Word | None

    def allow(self, entry: Entry) -> bool:
        """Whether the class passes the menus."""
        has_move = not self.move or self.move in entry.means
        return has_move and (not self.status or entry.has_status(self.status))

    def find(self, entry: Entry) -> bool:
        if self.member:
            return self.member in entry.patterns
        spelt = " ".join(map(spell, entry.patterns))
        is_sought = numeral_of(entry.patterns) in self.sought or any(
            each in spelt for each in self.sought
        )
        return self.allow(entry) and (is_sought or not self.sought)


def sought_first(patterns: Class, sought: list[str]) -> Class:
    """The patterns, led by those that the reader came with, in the reader's order."""
    return tuple(sorted(patterns, key=lambda p: [each not in spell(p) for each in sought]))


def entries_of(atlas: Atlas) -> list[Entry]:
    """An entry for each Wilf class, with those of several patterns first."""
    home = {pattern: group for group in atlas.wilf for pattern in group}
    parts = defaultdict(list)
    for each in atlas.proved:
        parts[home[each.patterns[0]][0]].append(each)
    tally: Counter[tuple[Word, str]] = Counter()
    undecided = defaultdict(list)
    for pair, known in atlas.known_maps.items():
        least = home[pair[0]][0]
        if pair in atlas.maybe_reciprocal:
            undecided[least].append(pair)
        else:
            tally[least, "yes" if known == "reciprocal" else "no"] += 1
    unmapped = {home[p][0] for p, _ in atlas.only_strong(are_apart=False)}
    entries = [
        Entry(
            patterns=group,
            moves=frozenset(move for each in parts[group[0]] for move in each.moves),
            reciprocal=tally[group[0], "yes"],
            refuted=tally[group[0], "no"],
            undecided=undecided[group[0]],
            is_open=len(parts[group[0]]) > 1 or bool(undecided[group[0]]) or group[0] in unmapped,
        )
        for group in in_theorem_order(atlas.wilf)
    ]
    return sorted(entries, key=lambda entry: len(entry.patterns) == 1)


def pages_of(entries: list[Entry]) -> list[list[Entry]]:
    pages: list[list[Entry]] = [[]]
    tiles = 0
    for entry in entries:
        size = len(entry.patterns)
        weight = 1 if size == 1 else min(size, MOST_IN_A_LISTING) + _TILES_A_CARD
        if 4 < size <= MOST_IN_A_LISTING:
            weight += 2 * size  # for its many arcs
        if (tiles := tiles + weight) > _TILES_A_PAGE:
            pages.append([])
            tiles = weight
        pages[-1].append(entry)
    return pages


def known_map(atlas: Atlas, p: Word, q: Word) -> KnownMap:
    return "reciprocal" if p == q else atlas.known_maps.get((min(p, q), max(p, q)), "unknown")


def twins(atlas: Atlas, patterns: Class) -> list[list[Word]]:
    """Groups that are reciprocal among themselves and alike towards all others.

    The first pattern's group leads, and the rest follow from the largest.
    """
    groups = defaultdict(list)
    for p in patterns:
        groups[tuple(known_map(atlas, p, q) for q in patterns)].append(p)
    return sorted(groups.values(), key=lambda group: (patterns[0] not in group, -len(group)))
