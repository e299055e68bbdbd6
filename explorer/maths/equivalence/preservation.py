"""Which statistics a method keeps, and whether it goes there and back on long runs."""

from collections import Counter
from collections.abc import Hashable, Iterator, Mapping
from contextlib import suppress
from itertools import chain, count, islice
from typing import Any, Literal, NamedTuple

from explorer.maths.bijections.checking import USUAL_N
from explorer.maths.bijections.methods import (
    METHODS,
    Method,
    check_applies,
    runnable_methods,
    trace_of,
    traits_of,
)
from explorer.maths.bijections.pair import Pair
from explorer.maths.bijections.samples import holding, planted_runs
from explorer.maths.bijections.traces import Step, Trace
from explorer.maths.bijections.traits import Promise
from explorer.maths.errors import LimitError, Progress, part, unwatched
from explorer.maths.words.display import as_html, as_lines, field_rows
from explorer.maths.words.notation import Word
from explorer.maths.words.overlaps import runs
from explorer.maths.words.sequences import inversion_sequences, is_inversion_sequence
from explorer.maths.words.statistics import STATISTICS, Statistic

# Our maps move only a sequence that holds p or q. Lengths are exhausted while those are this few.
_MOST_AT_A_LENGTH = 25_000
_MOST_STEPS = 400


class Preservation(NamedTuple):
    """Proved for every n; checked, which is evidence only; or refuted by `sequence`."""

    verdict: Literal["proved", "checked", "refuted"]
    reason: str | None = None
    n: int | None = None
    """Every sequence up to this length was tried. One that refutes is the least, if within it."""
    longest: int | None = None
    """The length of the longest crowded sequence that was tried too."""
    sequence: Word | None = None
    image: Word | None = None
    differs_on: Literal["avoiders", "positions"] | None = None
    """Where the distribution differs too, so that no bijection of that kind could keep it."""
    differs_at: int | None = None

    def _repr_pretty_(self, printer: Any, is_cycle: bool) -> None:
        printer.text(as_lines(field_rows(self._asdict())))

    def _repr_html_(self) -> str:
        return as_html(field_rows(self._asdict()))


class RoundTrips(NamedTuple):
    """A method run there and back on planted runs."""

    sequences: int
    most_in_a_run: int
    longest: int
    failure: Word | None


class Study(NamedTuple):
    statistics: dict[str, Preservation]
    round_trips: RoundTrips | None
    """None for a map that has no way back."""


def studies(p: Word, q: Word, progress: Progress = unwatched) -> dict[str, Study]:
    """A study of each method that runs."""
    methods, short = runnable_methods(p, q), _Short(p, q, None)
    statistics = {name: function for name, (function, _) in STATISTICS.items()}
    found = {}
    for done, (method, traits) in enumerate(methods.items()):
        planted = _planted(METHODS[method], p, q)
        report = part(progress, done, len(methods))
        verdicts = _verdicts(METHODS[method], short, planted, statistics, report)
        found[method] = Study(verdicts, _round_trips(planted) if traits.is_bijection else None)
    return found


def preservation(
    method: Method, p: Word, q: Word, statistic: str | Statistic, n: int | None = None
) -> Preservation:
    """Whether a method keeps a statistic: a usual one by name, or any function."""
    check_applies(method, p, q)
    name, function = (
        (statistic, STATISTICS[statistic][0]) if isinstance(statistic, str) else ("", statistic)
    )
    # Nothing says that an unproved map leaves the other sequences alone.
    is_known = method.traits(p, q).is_bijection or method.traits(p, q).follows_route
    short = _Short(p, q, n) if is_known else _Short(p, q, n or USUAL_N, has_all=True)
    return _verdicts(method, short, _planted(method, p, q), {name: function})[name]


class _Short:
    """Every short sequence, or each that holds p or q, by length and then lexicographically."""

    def __init__(self, p: Word, q: Word, n: int | None, has_all: bool = False) -> None:
        self.pair, self.n = Pair(p, q), 0
        self.steps: list[Step] = []
        for length in range(1, n + 1) if n else count(1):
            found: Iterator[Word] = chain(holding(p, length), holding(q, length))
            if has_all:
                found = inversion_sequences(length)
            sequences = list(found if n else islice(found, _MOST_AT_A_LENGTH + 1))
            if not n and len(sequences) > _MOST_AT_A_LENGTH and length > 8:
                break
            self.steps += map(self.pair.step, sorted({*sequences, *found}))
            self.n = length
        self._values: dict[Statistic, dict[Word, Hashable]] = {}

    def values(self, statistic: Statistic) -> dict[Word, Hashable]:
        if statistic not in self._values:
            self._values[statistic] = {s.sequence: statistic(s.sequence) for s in self.steps}
        return self._values[statistic]

    def difference(self, statistic: Statistic, promise: Promise) -> dict[str, object]:
        """Where the statistic is first distributed differently for p and for q."""
        values, is_exchanged = self.values(statistic), promise is Promise.EXCHANGED
        avoiders: Counter[tuple[int, Hashable]] = Counter()
        placed: Counter[tuple[int, Hashable]] = Counter()
        for sequence, p_at, q_at, *_ in self.steps:
            n, value = len(sequence), values[sequence]
            for own, others, sign in ((p_at, q_at, +1), (q_at, p_at, -1)):
                placed[n, (value, own, others if is_exchanged else ())] += sign
                if own:
                    avoiders[n, value] += sign
        for among, excess in (("avoiders", avoiders), ("positions", placed)):
            if lengths := [n for (n, _), more in excess.items() if more]:
                return {"differs_on": among, "differs_at": min(lengths)}
        return {}


def _verdicts(
    method: Method,
    short: _Short,
    planted: list[Trace],
    statistics: Mapping[str, Statistic],
    progress: Progress = unwatched,
) -> dict[str, Preservation]:
    p, q = short.pair.p, short.pair.q
    reasons = method.kept(p, q)
    moved = []
    for done, step in enumerate(short.steps):
        if done % 1000 == 0:
            progress(done / len(short.steps))
        *_, last = method.run(short.pair, step.sequence)
        moved.append((step.sequence, last.sequence))
    promise = method.traits(p, q).promise

    longest = len(planted[-1].input) if planted else None

    def verdict(statistic: Statistic) -> Preservation:
        values = short.values(statistic)
        failures = (
            (e, image)
            for e, image in moved
            if values[e] != (values[image] if image in values else statistic(image))
        )
        longer = (
            _shortened(method, each, statistic) for each in planted if not _keeps(each, statistic)
        )
        if failure := next(chain(failures, longer), None):
            refuted = Preservation("refuted", n=short.n, sequence=failure[0], image=failure[1])
            return refuted._replace(**short.difference(statistic, promise))  # type: ignore[arg-type]
        return Preservation("checked", n=short.n, longest=longest)

    return {
        name: Preservation("proved", reasons[name]) if name in reasons else verdict(statistic)
        for name, statistic in statistics.items()
    }


def _keeps(trace: Trace, statistic: Statistic) -> bool:
    return statistic(trace.input) == statistic(trace.output)


def _shortened(method: Method, trace: Trace, statistic: Statistic) -> tuple[Word, Word]:
    """A counterexample and its image, with entries dropped or lowered while it still fails."""

    def simpler(e: Word) -> Iterator[Word]:
        yield from (e[:k] + e[k + 1 :] for k in range(len(e)))
        yield from (tuple(x - 1 if x >= level else x for x in e) for level in range(1, max(e) + 1))
        yield from ((*e[:k], 0, *e[k + 1 :]) for k in range(len(e)) if e[k])

    while True:
        for sequence in filter(is_inversion_sequence, simpler(trace.input)):
            with suppress(LimitError):
                trial = trace_of(method, trace.p, trace.q, sequence, _MOST_STEPS)
                if not _keeps(trial, statistic):
                    break
        else:
            return trace.input, trace.output
        trace = trial


def _planted(method: Method, p: Word, q: Word) -> list[Trace]:
    """The traces of planted runs, shortest first."""
    traces = []
    for sequence in planted_runs(p, q):
        with suppress(LimitError):
            traces.append(trace_of(method, p, q, sequence, _MOST_STEPS))
    return sorted(traces, key=lambda trace: len(trace.input))


def _round_trips(planted: list[Trace]) -> RoundTrips:
    def is_sound(there: Trace) -> bool:
        promise = traits_of(there).promise
        if not (
            is_inversion_sequence(there.output) and promise.is_kept(there.steps[0], there.steps[-1])
        ):
            return False
        return trace_of(there.method, there.q, there.p, there.output).output == there.input

    starts = (trace.steps[0] for trace in planted)
    chains = (runs(tuple(sorted(s.p_at + s.q_at)), len(planted[0].p) + 1) for s in starts)
    return RoundTrips(
        sequences=len(planted),
        most_in_a_run=max(len(run) for each in chains for run in each),
        longest=len(planted[-1].input),
        failure=next((trace.input for trace in planted if not is_sound(trace)), None),
    )
