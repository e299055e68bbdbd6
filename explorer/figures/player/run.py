"""A trace, with what all its frames share."""

from functools import cached_property

from explorer.figures.kinds.stage import stage_scale
from explorer.figures.parts.scale import Scale
from explorer.maths.bijections.calls import CallTree
from explorer.maths.bijections.traces import Trace


class Run:
    def __init__(self, trace: Trace) -> None:
        self.trace = trace

    @cached_property
    def scale(self) -> Scale:
        return stage_scale(self.trace)

    @cached_property
    def calls(self) -> CallTree:
        return CallTree(self.trace)
