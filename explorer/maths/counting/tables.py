"""What the cluster method needs of its tables, which hold a weight for each choice of some values.

A table can be added to another, multiplied by a number, and totalled by its `sum`. An *axis* is a
value of the pattern, and its *bound* is what the entry that has that value must stay below.
"""

from collections.abc import Callable
from typing import Protocol, TypeVar

Axes = frozenset[int]
_Table = TypeVar("_Table")


class Summation(Protocol[_Table]):
    def constant(self, value: int, bounds: tuple[int, ...], axes: Axes) -> _Table:
        """A table on some axes, with one value throughout."""

    def hand_over(
        self, previous: _Table, carried: dict[int, int], incoming: _Table, values: int
    ) -> None:
        """Add an earlier table to `incoming`, summed down to the carried values and renamed."""

    def chain_sum(
        self, values: int, given: Axes, survive: Axes, settled: Axes
    ) -> Callable[[_Table, tuple[int, ...]], _Table]:
        """A function that sums a table on the `given` axes over all increasing chains of values.

        It leaves a table on those that `survive`. The `settled` values play no part, since an
        earlier occurrence has already summed over them.
        """
