"""A trace as an outline: calls open, steps happen inside them, and calls return."""

from collections.abc import Iterator
from copy import copy
from typing import Literal, NamedTuple

from explorer.maths.bijections.traces import Trace


class Call(NamedTuple):
    """One call of φ=T or its inverse, by the numbers of its first and last steps."""

    depth: int
    first: int
    last: int

    @property
    def descendants(self) -> int:
        """How many calls lie within it. Each adds a step of its own, and one to its caller."""
        return (self.last - self.first) // 2


class Line(NamedTuple):
    kind: Literal["call", "step", "return"]
    call: Call
    number: int
    """The step whose sequence the line shows: a call's argument, a result, a returned value."""

    @property
    def indent(self) -> int:
        return self.call.depth + 1 if self.kind == "step" else self.call.depth


class CallTree:
    """The calls of a trace. A trace without recursion is a single call."""

    def __init__(self, trace: Trace) -> None:
        self.root = Call(0, 1, trace.length)
        self.at = [self.root, *_enclosing_calls(trace)]
        """The innermost call round each step."""
        self.inner: dict[Call, list[Call]] = {call: [] for call in self.at}
        """The calls that each makes, in order."""
        for call in self.inner:
            if call.depth:
                self.inner[self.caller(call)].append(call)

    def down_to(self, depth: int) -> "CallTree":
        """The tree without its deeper calls, whose steps go to the calls that hold them."""
        if all(call.depth <= depth for call in self.inner):
            return self
        pruned = copy(self)
        pruned.at = []
        for call in self.at:
            pruned.at.append(call if call.depth <= depth else pruned.at[-1])
        pruned.inner = {call: self.inner[call] if call.depth < depth else [] for call in pruned.at}
        return pruned

    def caller(self, call: Call) -> Call:
        return self.at[call.first - 1]

    def open_at(self, number: int) -> list[Call]:
        """The calls that are open at a step, outermost first."""
        chain = [self.at[number]]
        while chain[-1].depth:
            chain.append(self.caller(chain[-1]))
        return chain[::-1]

    def rounds(self, call: Call) -> list[int]:
        """The steps that a call takes itself: one, and another after each inner call."""
        return [call.first, *(inner.last + 1 for inner in self.inner[call])]


def _enclosing_calls(trace: Trace) -> list[Call]:
    firsts: list[int] = []
    stack: list[int] = []
    lasts = {}
    for number, step in enumerate(trace.steps[1:], 1):
        stack = stack[: step.depth + 1] if step.depth < len(stack) else [*stack, number]
        firsts.append(stack[-1])
        lasts[stack[-1]] = number
    return [Call(trace.steps[first].depth, first, lasts[first]) for first in firsts]


def outline(calls: CallTree, first: int = 1, last: int | None = None) -> Iterator[Line]:
    """The lines for steps `first` to `last`, inside every call that is open at the time."""
    last = calls.root.last if last is None else last
    stack = calls.open_at(min(first, last))
    for call in stack:
        yield Line("call", call, call.first - 1)
    for number in range(first, last + 1):
        call = calls.at[number]
        if call.depth < stack[-1].depth:
            yield Line("return", stack.pop(), number - 1)
        elif call.depth > stack[-1].depth:
            stack.append(call)
            yield Line("call", call, number - 1)
        yield Line("step", call, number)
    for call in reversed(stack):
        yield Line("return", call, call.last)
