"""The input and its image under each method, side by side, with the same entries at one scale."""

from explorer.figures.drawings.paths.scale import scale_for
from explorer.figures.drawings.paths.thumbnails import MOST_COLUMNS, small_path
from explorer.figures.entries import Excerpts, busiest, entries_note
from explorer.figures.scene.shapes import Scene
from explorer.maths.bijections.traces import Step, Trace, differences
from explorer.web.maps import catalogue
from explorer.web.player.runs import attempt_run


class Images:
    def __init__(self, trace: Trace) -> None:
        p, q, n = trace.p, trace.q, len(trace.input)
        runs = {name: attempt_run(name, p, q, trace.input) for name in catalogue().runnable(p, q)}
        self.traces = {name: run.trace if run else None for name, run in runs.items()}
        """None for a trace that is past the site's limits, or on which the owner's map fails."""
        ends = [each.steps[-1] for each in self.traces.values() if each]
        disagreements = {at for end in ends for at in differences(trace.output, end.sequence)}
        pages = Excerpts(Trace(trace.method, p, q, (*trace.steps, *ends)), MOST_COLUMNS).pages
        self._shown = busiest(pages, disagreements or differences(trace.input, trace.output))
        self._scale = scale_for([trace.steps[0], *ends], len(p)).showing(self._shown)
        self.note = entries_note(self._shown, n)

    def picture(self, step: Step) -> Scene:
        return small_path(step, self._scale, shown=self._shown)
