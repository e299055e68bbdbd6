"""The mathematics, with no web or drawing import. The names in `__all__` are the public ones.

Sequences and patterns may be given as text or as any ordered iterable of integers, and come back
as tuples. Positions count from 1.
"""

from explorer.maths.bijections.traces import Step, Trace
from explorer.maths.errors import ExplorerError, InputError, LimitError, NotApplicableError
from explorer.maths.public import (
    all_patterns,
    are_interchangeable,
    are_mutually_non_overlapping,
    avoiders,
    change,
    count_exactly,
    distribution,
    from_permutation,
    inversion_sequences,
    is_changeable,
    is_non_overlapping,
    methods_for,
    occurrences,
    preserves,
    reduction,
    relations,
    spell,
    steps,
    to_permutation,
    trace,
    wilf_classes,
)
from explorer.maths.public_maps import check_map, direct_map, subtract, subtraction

__all__ = [
    "ExplorerError",
    "InputError",
    "LimitError",
    "NotApplicableError",
    "Step",
    "Trace",
    "all_patterns",
    "are_interchangeable",
    "are_mutually_non_overlapping",
    "avoiders",
    "change",
    "check_map",
    "count_exactly",
    "direct_map",
    "distribution",
    "from_permutation",
    "inversion_sequences",
    "is_changeable",
    "is_non_overlapping",
    "methods_for",
    "occurrences",
    "preserves",
    "reduction",
    "relations",
    "spell",
    "steps",
    "subtract",
    "subtraction",
    "to_permutation",
    "trace",
    "wilf_classes",
]
