"""What was typed into the search box, which may have several readings."""

import re
from typing import NamedTuple

from explorer.maths.equivalence.oeis import OEIS_ENTRIES
from explorer.maths.equivalence.theorem import THEOREM_ONE
from explorer.maths.errors import InputError
from explorer.maths.reading.counts import (
    Counts,
    columns_of,
    listed_numbers,
    readings_as_counts,
    unwrapped,
)
from explorer.maths.reading.exponents import written_out
from explorer.maths.reading.pattern_lists import (
    is_likely,
    labelled_row,
    patterns_in,
    patterns_named_in,
)
from explorer.maths.reading.series import coefficients
from explorer.maths.reading.text import NotAListError, refusal
from explorer.maths.reading.tokens import Pasted, plain_text
from explorer.maths.words.notation import Word, listed

_NUMERAL = re.compile(r"(?:(?:theorem|thm\.?)\s*1\W*|class\s*)?\(?([ivx]+)\)?\.?")
_OEIS_ENTRY = re.compile(r"\W*(?:oeis\W*|(?:https?://)?(?:www\.)?oeis\.org/)?(a\d{6})\W*")
# The number of a statement before a line, or of an equation or a citation after it.
_NUMBERING = re.compile(r"^(?:[a-z]+\.? )?\d{1,2}[.:)] (?=\D*\d{3})|(?<=\s)[(\[]\d{1,2}[)\]]\.?$")
_FEWEST_TERMS = 5


class Query(NamedTuple):
    patterns: tuple[Word, ...] = ()
    """As typed."""
    numeral: str = ""
    readings: tuple[Counts, ...] = ()
    """As counts, likeliest first."""
    lists: tuple[Counts, ...] = ()
    """Each column or stretch of counts in a text that has several. A search uses only one."""
    is_row: bool = False
    """Whether the patterns are the label of the counts, and not another reading of them."""
    rounded: str = ""
    """The rounded term before which the counts were cut off."""

    @property
    def is_several_patterns(self) -> bool:
        """Whether it asks how three or more patterns compare."""
        return len(self.patterns) > 2 and not self.readings


def as_query(typed: str) -> Query:
    exact, rounded = written_out(plain_text(typed))
    if rounded and not re.search(r"\d", exact):
        raise InputError(f"{rounded} has been rounded, and a search needs exact counts.")
    return _query(exact)._replace(rounded=rounded)


def _query(typed: str) -> Query:
    text = typed.strip().lower()
    if not text:
        raise InputError("Enter a pattern, a pair, a numeral of Ferreri’s Theorem 1, or counts.")
    if numeral := _NUMERAL.fullmatch(text):
        if numeral[1] not in THEOREM_ONE:
            last = list(THEOREM_ONE)[-1]
            raise InputError(
                f"Ferreri’s Theorem 1 has classes (i) to ({last}), and no ({numeral[1][:20]})."
            )
        return Query(numeral=numeral[1])
    if entry := _OEIS_ENTRY.fullmatch(text):
        return Query((_pattern_of(entry[1].upper()),))
    unnumbered = _NUMBERING.sub("", text)
    if series := coefficients(unnumbered):
        return Query(readings=(series,))
    if named := patterns_named_in(text) or patterns_named_in(unnumbered):
        return Query(named)
    labels, rest = labelled_row(text)
    if labels and (row := _as_counts(rest)[0]).readings:
        return row._replace(patterns=labels, is_row=True)
    counts, bare = _as_counts(typed)
    if not counts.readings and (cited := _as_counts(unnumbered)[0]).readings:
        counts = cited
    readings = counts.readings
    numbers = () if readings else listed_numbers(bare)
    try:
        patterns = patterns_in(text)
    except InputError as error:
        if not (readings or numbers):
            if re.search(r"\+.*[a-z](?:\^|\*\*)", text):
                raise InputError(
                    "Only an ordinary power series is read, in one letter and with whole "
                    "positive coefficients, such as 1 + x + 2x^2 + 5x^3."
                ) from None
            if "\n" in bare:  # a table, whose heading is no fault
                raise refusal(Pasted(bare, "pattern")) from None
            if isinstance(error, NotAListError):  # which has seen only one pattern's part
                found = re.findall("[0-9]+", text)
                raise NotAListError(error.cause, found, error.readings) from None
            raise
        return counts._replace(readings=readings or (numbers,))
    if all(is_likely(each, text) for each in patterns):
        return counts._replace(patterns=patterns)
    # A long list of large numbers is counts, even if a slip keeps them from rising.
    if readings or len(numbers) >= _FEWEST_TERMS:
        return counts._replace(readings=readings or (numbers,))
    return Query(patterns)


def _as_counts(typed: str) -> tuple[Query, str]:
    """The readings of the stretch that has the most terms, and the text of that stretch."""
    stretches = unwrapped(typed)
    found = {each: readings for each in stretches if (readings := readings_as_counts(each))}
    if stretches[0] not in found:
        return Query(), stretches[0]
    # Of two that are as long, the later has the larger terms, which tell more.
    best = max(reversed(found), key=lambda each: len(found[each][0]))
    lists = [*columns_of(best), *(found[each][0] for each in found if each != best)]
    return Query(readings=tuple(found[best]), lists=tuple(lists)), best


def _pattern_of(entry: str) -> Word:
    if entry not in OEIS_ENTRIES:
        raise InputError(
            f"{entry} is not one of the OEIS entries that we cite, which are "
            f"{listed(OEIS_ENTRIES)}. Paste its terms to search for them."
        )
    return OEIS_ENTRIES[entry]
