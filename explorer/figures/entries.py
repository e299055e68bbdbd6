"""Which entries of a long sequence are shown: one rule for every figure, card and node.

The active entries are those that an occurrence covers at any step. They are found once for a whole
trace, and the quiet stretches between them are folded into breaks.
"""

from bisect import bisect_left
from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from math import ceil

from explorer.figures.scene.flow import best_cuts, evened
from explorer.maths.bijections.traces import Step, Trace
from explorer.maths.errors import NotApplicableError
from explorer.maths.words.notation import Positions, Word, listed, separator

Stretches = tuple[range, ...]
"""Positions, in rising runs with a break between each and the next."""


def stretches_of(positions: Iterable[int], least_gap: int = 1) -> Stretches:
    runs: list[range] = []
    for at in sorted(positions):
        if runs and at - runs[-1].stop < least_gap:
            runs[-1] = range(runs[-1].start, at + 1)
        else:
            runs.append(range(at, at + 1))
    return tuple(runs)


def count(stretches: Stretches) -> int:
    return sum(map(len, stretches))


def holds(stretches: Stretches, position: int) -> bool:
    return any(position in each for each in stretches)


def chosen_entries(steps: Sequence[Step], pattern_length: int, entries: str) -> Stretches:
    """The positions that `entries` names: all, active, or ranges such as 1-8,41-46."""
    n = len(steps[0].sequence)
    if entries == "active":
        starts = set[int]().union(*{at for step in steps for at in (step.p_at, step.q_at)})
        covered = {start + offset for start in starts for offset in range(pattern_length)}
        # One quiet entry takes no more room than a break would, at either end too.
        ends = {end for end, inner in ((1, 2), (n, n - 1)) if inner in covered}
        return stretches_of(covered | ends, least_gap=2) or (range(1, n + 1),)
    if entries == "all":
        return (range(1, n + 1),)
    ranges = [list(map(int, part.split("-"))) for part in entries.split(",")]
    if ranges[0][0] < 1 or ranges[-1][-1] > n:
        raise NotApplicableError(
            f"entries={entries[:40]} does not lie within this sequence, whose entries are 1 to {n}."
        )
    return tuple(range(ends[0], ends[-1] + 1) for ends in ranges)


def joins_within(steps: Iterable[Step], pattern_length: int) -> Counter[int]:
    """For each position, how many occurrences a break just before it would cut."""
    starts = {at for step in steps for at in step.p_at + step.q_at}
    return Counter(start + offset for start in starts for offset in range(1, pattern_length))


def split(
    stretches: Stretches, most: int, break_cost: float = 0, joins: Counter[int] | None = None
) -> list[Stretches]:
    """The stretches, dealt into as few lines of about one length as will hold them.

    A line has at most `most` entries, and a stretch is cut only if it is longer than that.
    Given `joins`, from `joins_within`, those cuts part as few occurrences as they can.
    """
    pieces = [piece for each in stretches for piece in _cut(each, most, joins)]

    def filled(limit: float) -> list[Stretches]:
        lines: list[Stretches] = []
        for piece in pieces:
            last = lines[-1] if lines else ()
            is_joinable = bool(last) and last[-1].stop < piece.start
            if is_joinable and count(last) + len(piece) + break_cost * len(last) <= limit:
                lines[-1] += (piece,)
            else:
                lines.append((piece,))
        return lines

    return evened(filled, most)


def _cut(stretch: range, most: int, joins: Counter[int] | None) -> list[range]:
    size = ceil(len(stretch) / ceil(len(stretch) / most))
    even = [stretch[start : start + size] for start in range(0, len(stretch), size)]
    if not joins or not any(joins[piece.start] for piece in even[1:]):
        return even

    def cost(start: int, stop: int) -> float:
        # One occurrence that is cut outweighs any unevenness.
        return joins[stretch[start]] * len(stretch) ** 2 + (stop - start) ** 2

    cuts = best_cuts(len(stretch), lambda start, stop: stop - start <= most, cost)
    return [stretch[each] for each in cuts]


def busiest(pages: Sequence[Stretches], positions: Collection[int]) -> Stretches:
    """The page that holds the most of the positions. In a tie, the earliest wins."""
    ordered = sorted(positions)

    def held(page: Stretches) -> int:
        return sum(bisect_left(ordered, run.stop) - bisect_left(ordered, run.start) for run in page)

    return max(pages, key=held)


def telling_positions(sequences: Collection[Word], most: int) -> list[int]:
    """The positions at which some sequences differ. If too many do, those that tell most apart."""
    columns = enumerate(zip(*sequences, strict=True), 1)
    differing = {at: column for at, column in columns if len(set(column)) > 1}
    if len(differing) <= most:
        return list(differing)
    chosen: list[int] = []
    # Sequences that the chosen positions do not yet tell apart are in one group.
    groups = [0] * len(sequences)

    def told_apart(candidate: int) -> int:
        return len(set(zip(groups, differing[candidate], strict=True)))

    for _ in range(most):
        chosen.append(max(differing, key=told_apart))
        keys = list(zip(groups, differing.pop(chosen[-1]), strict=True))
        groups = list(map(keys.index, keys))
    return sorted(chosen)


def points_of_interest(trace: Trace, number: int) -> Positions:
    """The positions that a reader should look at: the step's changes, and its chief news."""
    return trace.changed(number) + news_of(trace, number)[:1] if number else news_of(trace, 0)


def news_of(trace: Trace, number: int) -> Positions:
    """Where the step's extra occurrences start, or else those that it changed.

    A recursion repeats most of the step before, so what is not repeated is preferred.
    """
    step, before = trace.steps[number], trace.steps[max(number - 1, 0)]
    if step.extra:
        return _unless_repeated(step.extra, before.extra)
    if acted_on := sum(step.sets, ()):
        return _unless_repeated(acted_on, sum(before.sets, ()))
    return trace.changed(number) or step.p_at or step.q_at or (1,)


def _unless_repeated(positions: Positions, earlier: Positions) -> Positions:
    return tuple(sorted(set(positions) - set(earlier))) or positions


def entries_note(shown: Stretches, n: int, characters: int = 70) -> str:
    """Words such as “entries 1–8 of 60”, or "" if all are shown. Many runs give just their ends."""
    if count(shown) == n:
        return ""
    runs = (f"{each[0]}–{each[-1]}" if len(each) > 1 else str(each[0]) for each in shown)
    note = f"{'entry' if count(shown) == 1 else 'entries'} {listed(runs)} of {n}"
    if len(note) > characters and len(shown) > 1:
        return f"{count(shown)} of {n} entries, from {shown[0][0]} to {shown[-1][-1]}"
    return note


class Excerpts:
    """The entries to show at each step, in a place that has room for only so many.

    Unless `entries` says which, all the entries are shown if they fit, and else the active ones.
    If even those do not fit they are dealt into fixed pages, and a step gets the page that has
    most of its changes.
    """

    def __init__(self, trace: Trace, most: int, entries: str | None = None) -> None:
        self._trace, n = trace, len(trace.input)
        usual = "all" if n <= most else "active"
        self.pages = split(chosen_entries(trace.steps, len(trace.p), entries or usual), most)
        self._page_at: dict[int, Stretches] = {}

    def at(self, number: int) -> Stretches:
        if len(self.pages) == 1:
            return self.pages[0]
        if number not in self._page_at:
            self._page_at[number] = busiest(self.pages, points_of_interest(self._trace, number))
        return self._page_at[number]

    def note(self, number: int) -> str:
        return entries_note(self.at(number), len(self._trace.input))


def pieces_of(sequence: Word, shown: Stretches) -> list[tuple[int | None, str]]:
    """The pieces that spell a sequence, such as [(None, "…"), (4, "2"), (5, "2")].

    An entry comes with its position, and a comma or an ellipsis with None.
    """
    items: list[tuple[int | None, str]] = []
    for each in shown:
        if each.start > 1:
            items.append((None, "…"))
        items += [(at, str(sequence[at - 1])) for at in each]
    if shown[-1].stop <= len(sequence):
        items.append((None, "…"))
    if comma := separator(sequence):
        return [piece for item in items for piece in ((None, comma), item)][1:]
    return items
