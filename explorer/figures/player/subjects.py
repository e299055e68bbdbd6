"""What a step's sentence is about, as stretches of the path for the stage to keep in view."""

from explorer.figures.entries import news_of
from explorer.maths.bijections.traces import Trace

# A sentence names no more occurrences than this.
_MOST_SUBJECTS = 8
# As many columns as a phone shows.
_WIDEST_SUBJECT = 11


def subjects_of(trace: Trace, number: int) -> list[tuple[int, int]]:
    """The first and last entry of each stretch. Seeing any one will do, and the first is best.

    A stretch is an occurrence that is news, with the changed entries that lie near it.
    """
    changed, subjects = trace.changed(number), []
    for first in news_of(trace, number)[:_MOST_SUBJECTS]:
        last = min(first + len(trace.p) - 1, len(trace.input))
        for entry in sorted(changed, key=lambda entry: abs(entry - first)):
            if max(last, entry) - min(first, entry) < _WIDEST_SUBJECT:
                first, last = min(first, entry), max(last, entry)
        subjects.append((first, last))
    return subjects
