"""The mathematics, with no web or drawing import. The names in `__all__` are the public ones.

Sequences and patterns may be given as text or as lists of integers, and come back as tuples.
Positions count from 1.
"""

from .atlas import wilf_classes
from .changes import are_interchangeable, change, is_changeable
from .counting import avoiders, distribution
from .errors import ExplorerError, InputError, LimitError, NotApplicableError
from .methods import methods_for, steps, trace
from .notation import spell
from .overlaps import are_mutually_non_overlapping, is_non_overlapping
from .patterns import all_patterns, occurrences, reduction
from .records import Step, Trace
from .sequences import from_permutation, inversion_sequences, to_permutation
from .verdicts import relations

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
    "distribution",
    "from_permutation",
    "inversion_sequences",
    "is_changeable",
    "is_non_overlapping",
    "methods_for",
    "occurrences",
    "reduction",
    "relations",
    "spell",
    "steps",
    "to_permutation",
    "trace",
    "wilf_classes",
]
