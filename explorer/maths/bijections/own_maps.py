"""Methods made from a reader's own functions. They claim nothing, and every result is examined."""

import operator
import re
import reprlib
import traceback
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import AbstractContextManager
from contextvars import ContextVar
from itertools import pairwise
from types import TracebackType
from typing import Any

from explorer.maths.bijections.methods import METHODS, Method
from explorer.maths.bijections.pair import Found, Pair
from explorer.maths.bijections.recursive import recursive_steps
from explorer.maths.bijections.traces import Step
from explorer.maths.bijections.traits import Promise, StepKind, Traits
from explorer.maths.errors import InputError, LimitError, MapError
from explorer.maths.words.notation import Positions, Word, abbreviated, listed, spell, spell_set

Pairs = tuple[tuple[Word, Word], ...]
Change = Callable[[Word, Word, Word, Positions], Any]
Function = Callable[[Word, Word, Word], Any]

DEFINED: ContextVar[dict[str, Method]] = ContextVar("defined")
"""While a file of maps is being read, the methods that it has made so far."""
_NAME = re.compile(r"[a-z0-9-]{1,40}")
_LONGEST_MESSAGE = 200


class EndlessError(LimitError):
    """A subtraction has come round in a circle, so it would pass any limit."""


class _Running(AbstractContextManager["_Running"]):
    """A map at work on one input. Whatever its code raises inside `with` becomes a `MapError`."""

    def __init__(self, name: str, function: Callable[..., Any], sequence: Word) -> None:
        self._name, self._function, self._input = name, function, sequence

    def failure(self, fault: str) -> MapError:
        return MapError(self._name, abbreviated(self._input), fault)

    def __exit__(self, kind: object, error: BaseException | None, at: TracebackType | None) -> None:
        if not isinstance(error, Exception | SystemExit):
            return
        file = getattr(getattr(self._function, "__code__", None), "co_filename", None)
        lines = [line for frame, line in traceback.walk_tb(at) if frame.f_code.co_filename == file]
        where = f" at line {lines[-1]}" if lines else ""
        raise self.failure(f"an error{where}: {described(error)}") from error

    def checked(self, given: Any) -> Word:
        """What the map gave, if it is an inversion sequence as long as the input."""
        try:
            entries = tuple(map(operator.index, given[:]))
        except (TypeError, LookupError):
            cause = f"{reprlib.repr(given)} is not a tuple or list of whole numbers"
        else:
            cause = _flaw(entries, len(self._input))
        if cause:
            raise self.failure(f"a result that is not an inversion sequence of its length: {cause}")
        return entries


def described(error: BaseException) -> str:
    message = str(error)[:_LONGEST_MESSAGE].rstrip(".")
    return f"{type(error).__name__}: {message}" if message else type(error).__name__


def _flaw(entries: Word, n: int) -> str:
    if len(entries) != n:
        return f"{reprlib.repr(entries)} has length {len(entries)}, and not {n}"
    for position, entry in enumerate(entries, 1):
        if not 0 <= entry < position:
            return f"entry {position} is {entry}, and must be from 0 to {position - 1}"
    return ""


class _OwnPair(Pair):
    """A pair whose change is the reader's."""

    def __init__(self, pair: Pair, change: Change, running: _Running) -> None:
        vars(self).update(vars(pair))
        self._change, self._running = change, running

    def change(self, sequence: Word, positions: Positions, inverse: bool) -> Word:
        old, new = (self.q, self.p) if inverse else (self.p, self.q)
        with self._running:
            given = self._change(old, new, sequence, positions)
        return self._running.checked(given)

    def found_again(self, old: Found, sequence: Word, changed: Positions) -> Found:
        """A reader's change may alter any entry, so every window is read."""
        return self.found(sequence)


def subtraction(name: str, pairs: Pairs, change: Change) -> Method:
    def run(pair: Pair, sequence: Word) -> Iterator[Step]:
        running = _Running(name, change, sequence)
        steps = recursive_steps(_OwnPair(pair, change, running), sequence)
        yield (before := next(steps))
        # What each open call has reached so far.
        reached: list[set[Word]] = []
        for step in steps:
            new = pair.p if step.inverse else pair.q
            if lacking := set(step.wanted).difference(step.p_at if step.inverse else step.q_at):
                raise running.failure(
                    f"occurrences in the wrong place: {_the_change(before, step)}, which lacks "
                    f"{spell(new)} at {min(lacking)}"
                )
            reached = [*reached, set()][: step.depth + 1]
            if step.sequence in reached[-1]:
                raise EndlessError(
                    f"The {name} map never ends on {abbreviated(sequence)}: it comes back to "
                    f"{abbreviated(step.sequence)}, so it passes any limit on steps."
                )
            reached[-1].add(step.sequence)
            yield (before := step)

    def audit(pair: Pair, steps: Sequence[Step]) -> None:
        running = _Running(name, change, steps[0].sequence)
        own = _OwnPair(pair, change, running)
        for before, step in pairwise(steps):
            back = own.change(step.sequence, step.positions, not step.inverse)
            if back != before.sequence:
                raise running.failure(
                    f"a change that its undo does not restore: {_the_change(before, step)}, "
                    f"and undoing that gives {abbreviated(back)}"
                )

    # The change has to work in both directions, so the map does too.
    both_ways = tuple(dict.fromkeys([*pairs, *((q, p) for p, q in pairs)]))
    return _method(name, both_ways, run, Traits(step_kind=StepKind.APPLICATION), audit)


def _the_change(before: Step, step: Step) -> str:
    return (
        f"changing {abbreviated(before.sequence)} at {spell_set(step.positions)} "
        f"gives {abbreviated(step.sequence)}"
    )


def direct_map(name: str, pairs: Pairs, function: Function, exchanges: bool) -> Method:
    def run(pair: Pair, sequence: Word) -> Iterator[Step]:
        yield pair.step(sequence)
        running, end = _Running(name, function, sequence), object()
        with running:
            given = function(pair.p, pair.q, sequence)
        results = _with_returned(given) if isinstance(given, Iterator) else iter([given])
        while True:
            with running:
                result = next(results, end)
            if result is end:
                return
            yield pair.step(running.checked(result))

    promise = Promise.EXCHANGED if exchanges else Promise.Q_WHERE_P_WAS
    return _method(name, pairs, run, Traits(promise))


def _with_returned(results: Any) -> Generator[Any, None, None]:
    """What a generator yields, and then the image if it returns one."""
    if (returned := (yield from results)) is not None:
        yield returned


def _method(
    name: str,
    pairs: Pairs,
    run: Callable[[Pair, Word], Iterator[Step]],
    traits: Traits,
    audit: Callable[[Pair, Sequence[Step]], None] | None = None,
) -> Method:
    if not isinstance(name, str) or not _NAME.fullmatch(name):
        raise InputError(
            f"A map’s name is up to 40 lower-case letters, digits and hyphens, not {name!r:.50}."
        )
    defined = DEFINED.get({})
    if name in METHODS or name in defined:
        raise InputError(f"The name “{name}” is taken already.")

    def obstacle(p: Word, q: Word) -> str:
        known = listed(f"{spell(first)} to {spell(second)}" for first, second in pairs)
        return "" if (p, q) in pairs else f"it is defined only from {known}."

    defined[name] = Method(name, run, obstacle, lambda p, q: traits, audit=audit, pairs=pairs)
    return defined[name]
