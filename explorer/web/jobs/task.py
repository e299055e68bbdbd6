"""A piece of slow work, as it is handed to the queue."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass
from typing import Generic, TypeVar

_Result = TypeVar("_Result")


@dataclass(frozen=True)
class Task(Generic[_Result]):
    function: Callable[..., _Result]
    args: tuple[Hashable, ...] = ()
    reports_progress: bool = False
    """Whether the function is to be given `progress=`."""
    is_light: bool = False
    """Whether it takes no longer than a page does, and so need not queue."""
