"""Sums over increasing chains of values, by eliminating one value at a time.

An occurrence of a pattern with d distinct values is a chain v_0 < … < v_{d−1}, each below a
bound. Arrays here have one axis for each value, of length 1 where they do not depend on it, and
hold Python integers, so nothing overflows. Only this module imports NumPy.
"""

from functools import lru_cache, reduce
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from explorer.maths.counting.tables import Axes

Table = NDArray[np.object_]


class ArraySummation:
    def constant(self, value: int, bounds: tuple[int, ...], axes: Axes) -> Table:
        return np.full(_shape(bounds, axes), value, dtype=object)

    def hand_over(
        self, previous: Table, carried: dict[int, int], incoming: Table, values: int
    ) -> None:
        unneeded = tuple([axis for axis in range(previous.ndim) if axis not in carried.values()])
        shape, corner = [1] * values, [slice(None)] * values
        for new, old in carried.items():
            # The value was first seen further left, so its bound there is the tighter one.
            shape[new], corner[new] = previous.shape[old], slice(previous.shape[old])
        incoming[tuple(corner)] += previous.sum(unneeded, keepdims=True).reshape(shape)

    def chain_sum(self, values: int, given: Axes, survive: Axes, settled: Axes) -> "_ChainSum":
        return _ChainSum(values, given, survive, settled)


class _Elimination(NamedTuple):
    axis: int
    factors: tuple[int, ...]
    """Indexes of the tables, among those made so far, that depend on the axis."""
    masked: tuple[int, ...]
    """Neighbours whose order against the axis is enforced by zeroing entries."""
    into: int | None
    """The neighbour that takes over the axis through a running sum, if any."""


class _ChainSum:
    def __init__(self, values: int, given: Axes, survive: Axes, settled: Axes) -> None:
        self._values, self._survive = values, survive
        self._eliminations: list[_Elimination] = []
        live = set(range(values)) - settled
        links = {frozenset({low, low + 1}) for low in live if low + 1 in live}
        scopes = {0: given}
        while live - survive:
            options = (_plan(axis, scopes, links) for axis in sorted(live - survive))
            _, scope, elimination = min(options, key=lambda option: (option[0], len(option[1])))
            self._eliminations.append(elimination)
            for index in elimination.factors:
                del scopes[index]
            scopes[len(self._eliminations)] = scope
            links = {link for link in links if elimination.axis not in link}
            live.remove(elimination.axis)
        self._remaining = tuple(scopes)
        self._open_links = [sorted(link) for link in links]

    def __call__(self, given: Table, bounds: tuple[int, ...]) -> Table:
        tables = [given]
        for axis, factors, masked, into in self._eliminations:
            if factors:
                table = reduce(np.multiply, [tables[index] for index in factors])
            else:
                table = _ones(bounds, frozenset({axis}))
            for neighbour in masked:
                table = np.where(_in_order(bounds, min(axis, neighbour)), table, 0)
            if into is None:
                tables.append(table.sum(axis, keepdims=True))
            else:
                tables.append(_running_sum(table, axis, into, bounds[into]))
        table = reduce(np.multiply, [tables[index] for index in self._remaining])
        for low, _ in self._open_links:
            table = np.where(_in_order(bounds, low), table, 0)
        shape = _shape(bounds, self._survive)
        return table if table.shape == shape else np.broadcast_to(table, shape)


def _plan(axis: int, scopes: dict[int, Axes], links: set[Axes]) -> tuple[int, Axes, _Elimination]:
    """How to eliminate an axis, with the rank of the widest table that takes and its result."""
    factors = tuple(index for index, scope in scopes.items() if axis in scope)
    present = frozenset({axis}).union(*(scopes[index] for index in factors))
    neighbours = [other for other in (axis - 1, axis + 1) if frozenset({axis, other}) in links]
    into = next((other for other in neighbours if other not in present), None)
    masked = tuple(other for other in neighbours if other != into)
    result = present.union(neighbours) - {axis}
    return len(present.union(masked)), result, _Elimination(axis, factors, masked, into)


def _running_sum(table: Table, axis: int, into: int, bound: int) -> Table:
    """For each value of the neighbour `into`, the sum over the values on its proper side."""
    table = table.swapaxes(axis, 0)
    sums = np.zeros((len(table) + 1, *table.shape[1:]), dtype=object)
    if into > axis:
        np.add.accumulate(table, out=sums[1:])
    else:
        np.add.accumulate(table[:0:-1], out=sums[: len(table) - 1][::-1])
    spread = sums.take(_values(bound), axis=0, mode="clip")
    return spread.swapaxes(axis, 0).swapaxes(axis, into)


def _shape(bounds: tuple[int, ...], axes: Axes) -> tuple[int, ...]:
    return tuple([bound if axis in axes else 1 for axis, bound in enumerate(bounds)])


def _ones(bounds: tuple[int, ...], axes: Axes) -> Table:
    return np.ones(_shape(bounds, axes), dtype=object)


@lru_cache(maxsize=256)
def _values(bound: int) -> NDArray[np.intp]:
    return np.arange(bound)


def _in_order(bounds: tuple[int, ...], low: int) -> NDArray[np.bool_]:
    """True where value `low` is below value `low + 1`."""
    below = _values(bounds[low])[:, None] < _values(bounds[low + 1])
    return below.reshape(below.shape + (1,) * (len(bounds) - low - 2))
