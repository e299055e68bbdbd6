"""A trace as an outline: calls open, steps happen inside them, and calls return."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from explorer.maths.bijections.traces import Trace


class Call(NamedTuple):
    """One call of φ=T or its inverse, by the numbers of its first and last steps."""

    depth: int
    first: int
    last: int


class Line(NamedTuple):
    kind: Literal["call", "step", "return"]
    call: Call
    number: int
    """The step whose sequence the line shows: a call's argument, a result, a returned value."""

    @property
    def indent(self) -> int:
        return self.call.depth + (self.kind == "step")


def enclosing_calls(trace: Trace) -> list[Call]:
    """The innermost call round each step. A trace without recursion is a single call."""
    root = Call(0, 1, trace.length)
    firsts: list[int] = []
    stack: list[int] = []
    lasts = {}
    for number, step in enumerate(trace.steps[1:], 1):
        stack = stack[: step.depth + 1] if step.depth < len(stack) else [*stack, number]
        firsts.append(stack[-1])
        lasts[stack[-1]] = number
    return [root, *(Call(trace.steps[first].depth, first, lasts[first]) for first in firsts)]


def outline(calls: list[Call], first: int = 1, last: int | None = None) -> Iterator[Line]:
    """The lines for steps `first` to `last`, inside every call that is open at the time."""
    last = len(calls) - 1 if last is None else last
    stack = _ancestry(calls, min(first, last))
    for call in stack:
        yield Line("call", call, call.first - 1)
    for number in range(first, last + 1):
        call = calls[number]
        if call.depth < stack[-1].depth:
            yield Line("return", stack.pop(), number - 1)
        elif call.depth > stack[-1].depth:
            stack.append(call)
            yield Line("call", call, number - 1)
        yield Line("step", call, number)
    for call in reversed(stack):
        yield Line("return", call, call.last)


def _ancestry(calls: list[Call], number: int) -> list[Call]:
    """The calls that are open at a step, outermost first."""
    chain = [calls[number]]
    while chain[-1].depth:
        chain.append(calls[chain[-1].first - 1])
    return chain[::-1]
