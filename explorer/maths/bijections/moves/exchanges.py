"""Exchanges: moves that turn p at S and q at T into q at S and p at T, and undo themselves.

Each has a function that finds it from the two patterns, by checking the hypotheses of its lemma in
docs/mathematics.md. The patterns must be interchangeable. Scans are in `scan_routes.py`.
"""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from itertools import combinations, product
from operator import ne
from typing import ClassVar

from explorer.maths.bijections.moves.names import ABOUT, Move
from explorer.maths.bijections.moves.symmetries import flipped, move_runs
from explorer.maths.words.notation import Positions, Word
from explorer.maths.words.overlaps import Overlap, overlaps, shared_sizes

_ORDINALS = ("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth")


@dataclass(frozen=True)
class Exchange(ABC):
    lesser: Word
    greater: Word
    only_copies: ClassVar[bool] = False
    """Whether every value that it writes was already in the run."""

    @abstractmethod
    def apply(self, entries: list[int], lesser_at: Positions, greater_at: Positions) -> None:
        """Turn each of these occurrences into the other pattern."""

    def applied(self, sequence: Word, p: Word, p_at: Positions, q_at: Positions = ()) -> Word:
        """The image of a sequence. `p` is either of the patterns, and q is the other."""
        entries = list(sequence)
        self.apply(entries, *((p_at, q_at) if p == self.lesser else (q_at, p_at)))
        return tuple(entries)

    @property
    @abstractmethod
    def name(self) -> str:
        """As the JSON of a pair gives it, such as "low flip"."""

    @property
    def lemma(self) -> str:
        return ABOUT[self.name].statement

    @property
    @abstractmethod
    def rule(self) -> str:
        """What it does, in a sentence."""

    @property
    def means(self) -> str:
        """What follows “by” in a sentence, such as “a low flip”."""
        return ABOUT[self.name].noun

    def axis(self, run: Word) -> float | None:
        """The height about which it reflects entries of a run, if it does."""
        return None


@dataclass(frozen=True)
class Flip(Exchange):
    """Turns upside down what lies under the value of one rank. Lemma 2 has the largest rank."""

    rank: int

    def apply(self, entries: list[int], lesser_at: Positions, greater_at: Positions) -> None:
        marked = tuple(sorted(lesser_at + greater_at))
        move_runs(entries, marked, len(self.lesser), lambda run: flipped(run, self.level(run)))

    def level(self, run: Word) -> int:
        """Both patterns have the rank in the same places, since only lower ranks differ."""
        return run[self.lesser.index(self.rank)]

    @property
    def is_low(self) -> bool:
        return self.rank < max(self.lesser)

    @property
    def name(self) -> str:
        return Move.LOW_FLIP if self.is_low else Move.FLIP

    @property
    def rule(self) -> str:
        kept = "that are as tall as its lower end, or taller" if self.is_low else "that are tallest"
        return (
            f"In each run, keep the columns {kept}, and turn the others upside down beneath them."
        )

    def axis(self, run: Word) -> float:
        return (self.level(run) - 1) / 2


def flip_between(lesser: Word, greater: Word) -> Flip | None:
    rank = min(lesser[0], lesser[-1])

    def keeps_the_level(overlap: Overlap) -> bool:
        return (rank, rank) in zip(overlap.first[overlap.shift :], overlap.second, strict=False)

    if flipped(lesser, rank) == greater and all(map(keeps_the_level, _close(lesser, greater))):
        return Flip(lesser, greater, rank)
    return None


@dataclass(frozen=True)
class Mirror(Exchange):
    """An occurrence is two blocks. In each block, two columns are reflected and change places."""

    columns: tuple[int, int]
    name = Move.MIRROR

    def apply(self, entries: list[int], lesser_at: Positions, greater_at: Positions) -> None:
        move_runs(entries, tuple(sorted(lesser_at + greater_at)), len(self.lesser), self.mirrored)

    def mirrored(self, run: Word) -> Word:
        (i, j), size, image = self.columns, len(self.lesser) // 2, list(run)
        total = round(2 * self.axis(run))
        for start in range(0, len(run), size):
            image[start + i], image[start + j] = total - run[start + j], total - run[start + i]
        return tuple(image)

    def axis(self, run: Word) -> float:
        values = [
            value for column in self.columns for value in run[column :: len(self.lesser) // 2]
        ]
        return (min(values) + max(values)) / 2

    @property
    def rule(self) -> str:
        return (
            f"Cut each run into blocks of {len(self.lesser) // 2} entries; in each, swap the "
            f"{_both(*self.columns)}, and reflect them about the middle of the widest such pair."
        )


def mirror_between(lesser: Word, greater: Word) -> Mirror | None:
    size, is_odd = divmod(len(lesser), 2)
    # One block stays as it is, so at most two entries differ.
    if is_odd or sum(map(ne, lesser, greater)) > 2:
        return None
    if any(each.shift != size for each in _close(lesser, greater)):
        return None
    for i, j in combinations(range(size), 2):
        blocks = [(each[:size], each[size:]) for each in (lesser, greater)]
        is_inward = j < size - 1 and all(_nest(a, b, i, j) for a, b in blocks)
        is_outward = i > 0 and all(_nest(b, a, i, j) and b[0] > max(b[i], b[j]) for a, b in blocks)
        mirror = Mirror(lesser, greater, (i, j))
        if (is_inward or is_outward) and mirror.mirrored(lesser) == greater:
            return mirror
    return None


def _nest(outer: Word, inner: Word, i: int, j: int) -> bool:
    """Whether two columns close in from one block to the other, and the rest keep clear of them."""
    low, high = sorted((outer[i], outer[j]))
    return all(
        low <= second <= high
        if column in (i, j)
        else second <= first < low or high < first <= second
        for column, (first, second) in enumerate(zip(outer, inner, strict=True))
    )


@dataclass(frozen=True)
class InPlace(Exchange):
    """Swaps two entries of each occurrence, which disturbs no other."""

    offsets: tuple[int, int]
    only_copies = True
    name = Move.IN_PLACE

    def apply(self, entries: list[int], lesser_at: Positions, greater_at: Positions) -> None:
        for position in lesser_at + greater_at:
            i, j = (position - 1 + offset for offset in self.offsets)
            entries[i], entries[j] = entries[j], entries[i]

    @property
    def rule(self) -> str:
        return (
            f"Swap the {_both(*self.offsets)} entries of each occurrence, "
            "which spoils no other, even one that shares an entry of the two."
        )


def in_place_between(lesser: Word, greater: Word) -> InPlace | None:
    offsets = [k for k, (a, b) in enumerate(zip(lesser, greater, strict=True)) if a != b]
    if len(offsets) != 2:
        return None
    (i, j), twin = offsets, {lesser: greater, greater: lesser}
    are_swapped = (lesser[i], lesser[j]) == (greater[j], greater[i])
    are_alone = all(lesser.count(lesser[k]) == 1 for k in offsets)
    if not (are_swapped and are_alone and abs(lesser[i] - lesser[j]) == 1):
        return None
    for first, second, shared in _close(lesser, greater):
        shift = len(lesser) - shared
        can_still_overlap = shared in shared_sizes(first, twin[second]) and shared in shared_sizes(
            twin[first], second
        )
        if (
            shift == j - i
            or not can_still_overlap
            or not _is_pinned(first, range(shift, len(first)), [k + shift for k in offsets])
            or not _is_pinned(second, range(shared), [k - shift for k in offsets])
        ):
            return None
    return InPlace(lesser, greater, (i, j))


def _is_pinned(pattern: Word, overlap: range, altered: list[int]) -> bool:
    """Whether each altered entry of an overlap has its own rank, and the ranks beside it there."""
    held = {-1, max(pattern) + 1, *(pattern[k] for k in overlap)}
    ranks = (pattern[k] for k in altered if k in overlap)
    return all(pattern.count(rank) == 1 and {rank - 1, rank + 1} <= held for rank in ranks)


def _close(p: Word, q: Word) -> list[Overlap]:
    """Every way in which two occurrences, of either pattern, share more than one entry."""
    every = (each for pair in product((p, q), repeat=2) for each in overlaps(*pair))
    return [each for each in every if each.shared > 1]


def _both(i: int, j: int) -> str:
    return " and ".join(_ORDINALS[k] if k < len(_ORDINALS) else f"{k + 1}th" for k in (i, j))
