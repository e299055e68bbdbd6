"""The input and its image under each method, side by side over one stretch at one scale."""

from explorer.figures.parts.excerpts import stretch_round
from explorer.figures.parts.scale import scale_for
from explorer.figures.parts.thumbnails import MOST_COLUMNS, small_path
from explorer.figures.scene.shapes import Scene
from explorer.maths.bijections.methods import runnable_methods
from explorer.maths.bijections.traces import Step, Trace, differences
from explorer.web.player.runs import attempt_run


class Images:
    def __init__(self, trace: Trace) -> None:
        p, q, n = trace.p, trace.q, len(trace.input)
        runs = {name: attempt_run(name, p, q, trace.input) for name in runnable_methods(p, q)}
        self.traces = {name: run.trace if run else None for name, run in runs.items()}
        """None for a trace that is past the site's limits."""
        ends = [each.steps[-1] for each in self.traces.values() if each]
        disagreements = sorted(at for end in ends for at in differences(trace.output, end.sequence))
        focus = disagreements or differences(trace.input, trace.output) or (1,)
        self.columns = stretch_round(focus[0], n, MOST_COLUMNS)
        self._scale = scale_for([trace.steps[0], *ends], len(p)).part(self.columns)

    def picture(self, step: Step) -> Scene:
        return small_path(step, self._scale)
