"""The lines of a call’s zigzag: which are shown, in what order, and under what names."""

import re
from bisect import bisect_left
from functools import cache
from math import inf
from typing import NamedTuple

from explorer.figures.scene.formula import Atom, Formula, as_text, maths, words
from explorer.figures.wording.naming import sets_name, tight_set
from explorer.maths.bijections.calls import Call, CallTree
from explorer.maths.bijections.traces import Trace
from explorer.maths.words.notation import Positions

Sets = tuple[Positions, ...]
_MEASURED_NAMES = 8


class Level(NamedTuple):
    """One line of the picture: where a round lands, and the sequence that is tried next."""

    landed: int
    tried: int
    """Both are step numbers. On the top line they are the call's result and its argument."""
    name: Formula
    left_out: bool = False
    """Whether the line stands for many rounds."""


class Zigzags:
    """The zigzags of a trace, each of at most `most_lines`, with sets named in `characters`."""

    def __init__(self, trace: Trace, calls: CallTree, most_lines: int, characters: int) -> None:
        self._trace, self._calls = trace, calls
        self._most_lines, self._characters = most_lines, characters
        self._stretch = most_lines - 3  # less the top line, and those for the rounds left out
        self._level = cache(self._level_of)
        self.is_exchange = len(trace.steps[1].sets) > 1
        self.most_rounds = max(map(len, calls.inner.values())) + 1

    def longest_names(self) -> list[Formula]:
        calls, most_rounds = self._calls, self.most_rounds
        names = _longest([self._top_name(call) for call in calls.inner])
        names += _longest([self._row_name(call) for call in calls.inner if call.depth])
        if most_rounds > self._most_lines:
            names.append(_rounds_name(most_rounds, most_rounds + 1))
        return names

    def stretch_starts(self, call: Call) -> list[Call]:
        """The first inner call of each stretch, or the call itself if all its rounds fit."""
        inner = self._calls.inner[call]
        return inner[:: self._stretch] if len(inner) >= self._most_lines else [call]

    def levels(self, call: Call, now: int) -> list[Level]:
        """The lines in the order of their visits. Many rounds are shown a stretch at a time."""
        inner = self._calls.inner[call]
        top = Level(call.last, call.first - 1, self._top_name(call))
        start, stop = 0, len(inner)
        if len(inner) >= self._most_lines:
            size = self._stretch
            reached = min(bisect_left([each.first - 1 for each in inner], now), len(inner) - 1)
            start = min(reached - reached % size, len(inner) - size)
            stop = start + size

        def left_out(first: int, end: int) -> list[Level]:
            if end - first < 2:
                return [self._level(each) for each in inner[first:end]]
            name = _rounds_name(first + 1, end)
            return [Level(inner[first].first - 1, inner[end - 1].last, name, left_out=True)]

        shown = [self._level(each) for each in inner[start:stop]]
        return [top, *left_out(0, start), *shown, *left_out(stop, len(inner))]

    def _level_of(self, inner: Call) -> Level:
        return Level(inner.first - 1, inner.last, self._row_name(inner))

    def _top_name(self, call: Call) -> Formula:
        """The top row's set, or just its letter: the rows below are named against it."""
        sets = self._trace.steps[call.first].sets
        whole = ",".join(map(tight_set, sets))
        letters = maths("S") + maths(",") + maths("T") if self.is_exchange else maths("T")
        if self.is_exchange:
            return maths(whole) if len(whole) <= self._characters else letters
        return letters + maths("=" + whole) if len(whole) + 2 <= self._characters else letters

    def is_spelt(self, call: Call) -> bool:
        """Whether the top row's name gives its set."""
        return not self._top_name(call)[-1].text.isalpha()

    def _row_name(self, inner: Call) -> Formula:
        name = sets_name(self._trace, inner.first, self._characters)
        return tuple(Atom(piece) for piece in re.findall("[ST]|[^ST]+", name))

    def row_order(self, level: Level) -> tuple[float, Sets]:
        if level.left_out:
            return 0 if level.landed == self._calls.at[level.landed].first else inf, ()
        exact = self._trace.steps[level.landed + 1].sets
        return sum(map(len, exact)), exact


def _longest(names: list[Formula]) -> list[Formula]:
    """The few names with most characters, since measuring all would take longer than drawing."""
    return sorted(names, key=lambda name: (len(as_text(name)), name))[-_MEASURED_NAMES:]


def _rounds_name(first: int, last: int) -> Formula:
    return words(f"rounds {first} to {last}")
