"""The sums of `chains.py` on dictionaries, for where there is no NumPy. It is many times slower."""

from collections import Counter, defaultdict
from collections.abc import Callable
from dataclasses import dataclass

from explorer.maths.counting.tables import Axes

_Weights = dict[tuple[int, ...], int]
"""A key has a place for each value of the pattern, with 0 for those that play no part."""


@dataclass
class Table:
    terms: dict[Axes, _Weights]
    """The table is their sum. Each depends only on its own axes."""

    def __add__(self, other: "Table") -> "Table":
        """The sum of two tables, each of which has been summed over its chain to one term."""
        ((axes, weights),) = self.terms.items()
        total = Counter(weights)
        total.update(other.terms[axes])
        return Table({axes: total})

    def __mul__(self, factor: int) -> "Table":
        ((axes, weights),) = self.terms.items()
        return Table({axes: {key: weight * factor for key, weight in weights.items()}})

    def sum(self) -> int:
        (weights,) = self.terms.values()
        return sum(weights.values())


class PlainSummation:
    def constant(self, value: int, bounds: tuple[int, ...], axes: Axes) -> Table:
        return Table({frozenset(): {(0,) * len(bounds): value}})

    def hand_over(
        self, previous: Table, carried: dict[int, int], incoming: Table, values: int
    ) -> None:
        (earlier,), weights = (
            previous.terms.values(),
            incoming.terms.setdefault(frozenset(carried), {}),
        )
        sources = [carried.get(axis) for axis in range(values)]
        for old, weight in earlier.items():
            key = tuple([0 if source is None else old[source] for source in sources])
            weights[key] = weights.get(key, 0) + weight

    def chain_sum(
        self, values: int, given: Axes, survive: Axes, settled: Axes
    ) -> Callable[[Table, tuple[int, ...]], Table]:
        def summed(table: Table, bounds: tuple[int, ...]) -> Table:
            first, *rest = (
                _sweep(weights, axes, bounds, survive, settled)
                for axes, weights in table.terms.items()
            )
            return sum(rest, first)

        return summed


def _sweep(
    weights: _Weights, given: Axes, bounds: tuple[int, ...], survive: Axes, settled: Axes
) -> Table:
    """Choose the values from the least up, and forget each when the next has been chosen."""
    weights = {key: weight for key, weight in weights.items() if weight}
    for axis in sorted(set(range(len(bounds))) - settled):
        is_linked = axis > 0 and axis - 1 not in settled
        if axis not in given:
            weights = _chosen(
                weights, axis, bounds[axis], is_linked, axis - 1 in survive, axis + 1 in given
            )
        elif is_linked:
            weights = {key: weight for key, weight in weights.items() if key[axis - 1] < key[axis]}
            if axis - 1 not in survive:
                weights = _forgetting(weights, axis - 1)
        if axis not in survive and (axis + 1 == len(bounds) or axis + 1 in settled):
            weights = _forgetting(weights, axis)
    return Table({survive: weights})


def _chosen(
    weights: _Weights, axis: int, bound: int, is_linked: bool, keeps_lower: bool, has_ceiling: bool
) -> _Weights:
    """The weights with every choice of one more value, by running sums over the value below."""
    starts: dict[tuple[int, ...], dict[int, int]] = defaultdict(dict)
    for key, weight in weights.items():
        least = key[axis - 1] + 1 if is_linked else 0
        rest = (*key[: axis - 1], 0, *key[axis:]) if is_linked and not keeps_lower else key
        starts[rest][least] = weight
    chosen = {}
    for rest, joining in starts.items():
        before, after, total = rest[:axis], rest[axis + 1 :], 0
        for value in range(min(joining), min(bound, after[0]) if has_ceiling else bound):
            total += joining.get(value, 0)
            chosen[*before, value, *after] = total
    return chosen


def _forgetting(weights: _Weights, axis: int) -> _Weights:
    summed: _Weights = defaultdict(int)
    for key, weight in weights.items():
        summed[*key[:axis], 0, *key[axis + 1 :]] += weight
    return summed
