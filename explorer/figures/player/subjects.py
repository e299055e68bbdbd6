"""What a step's sentence is about, as stretches of the path for the stage to keep in view."""

from explorer.maths.bijections.traces import Trace
from explorer.maths.words.notation import Positions

# A sentence names no more occurrences than this.
_MOST_SUBJECTS = 8
# As many columns as a phone shows.
_WIDEST_SUBJECT = 11


def subjects_of(trace: Trace, number: int) -> list[tuple[int, int]]:
    """The first and last entry of each stretch. Seeing any one will do, and the first is best.

    A stretch is an occurrence that is news, with the changed entries that lie near it.
    """
    changed, subjects = trace.changed(number), []
    for first in _news(trace, number)[:_MOST_SUBJECTS]:
        last = min(first + len(trace.p) - 1, len(trace.input))
        for entry in sorted(changed, key=lambda entry: abs(entry - first)):
            if max(last, entry) - min(first, entry) < _WIDEST_SUBJECT:
                first, last = min(first, entry), max(last, entry)
        subjects.append((first, last))
    return subjects


def _news(trace: Trace, number: int) -> Positions:
    """Where the step's extra occurrences start, or else those that it changed.

    A recursion repeats most of the step before, so what is not repeated is preferred.
    """
    step, before = trace.steps[number], trace.steps[max(number - 1, 0)]
    if step.extra:
        return _unless_repeated(step.extra, before.extra)
    if acted_on := sum(step.sets, ()):
        return _unless_repeated(acted_on, sum(before.sets, ()))
    return trace.changed(number) or step.p_at or step.q_at or (1,)


def _unless_repeated(positions: Positions, earlier: Positions) -> Positions:
    return tuple(sorted(set(positions) - set(earlier))) or positions
