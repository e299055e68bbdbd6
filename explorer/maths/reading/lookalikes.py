"""Text that would pass for one word, but is a table, several words, or patterns that we do not
cover.
"""

import re

from explorer.maths.errors import InputError, Reading
from explorer.maths.reading.gaps import gaps_of, rows_of
from explorer.maths.reading.tokens import MOST_DIGITS, Token, numbers_of
from explorer.maths.words.sequences import is_inversion_sequence

VINCULAR = (
    "Dashes, brackets or a partial underline mark a vincular pattern, "
    "and only consecutive patterns are covered."
)
_RELATION = r"(?:[≤≥≠<>=]|[<>!]=|\\(?:[lgn]eq?|[lg]t)|-)"
_RELATIONS = re.compile(
    rf"(?:\\underline|[\s$(\[{{])*{_RELATION}(?:\s*,\s*{_RELATION})+[\s$)\]}}.]*"
)
_FEWEST_ROWS = _SHORTEST_ROW = 3


def refuse_other_patterns(text: str) -> None:
    if _RELATIONS.fullmatch(text):
        raise InputError(
            "Patterns of relations are not covered. Enter a pattern’s digits, such as 0102."
        )
    runs = re.findall(r"[0-9]+", text)
    # Digits that commands split, as in \underline{01}\mathbf{02}, are not apart.
    are_apart = all(
        re.search(r"[^{}]", re.sub(r"\\(?!sim|q?quad)[a-zA-Z]+(\{[a-z]+\})?", "", gap))
        for gap in re.split(r"[0-9]+", text)[1:-1]
    )
    if len(runs) > 1 and are_apart and all(3 <= len(run) <= 12 for run in runs) and "-" not in text:
        each = (Reading("one of them", tuple(map(int, run))) for run in runs[:20])
        raise InputError("These are several patterns. Enter one at a time.", tuple(each))
    # Round brackets also hold an entry of 10 or more, in a pattern long enough to have one.
    adjacent = re.search(r"[0-9][\[(][0-9]{2,}[\])]|[\[(][0-9]{2,}[\])][0-9\[(]", text)
    if adjacent and sum(map(len, runs)) <= 11:
        raise InputError(VINCULAR)


def refuse_tables(tokens: list[Token]) -> None:
    """An index column, even if a form has turned the line ends to spaces; or an index row."""
    numbers = numbers_of(tokens)
    gaps = gaps_of(tokens)
    rows = len(numbers) // 2
    if len(numbers) % 2 or rows < _FEWEST_ROWS or max(map(len, numbers)) > MOST_DIGITS:
        return

    def refuse_if_indexed(index: list[str], entries: list[str], what: str) -> None:
        if any(index == [str(k) for k in range(first, first + rows)] for first in (0, 1)):
            offer = Reading(f"without the index {what}", tuple(map(int, entries)))
            raise InputError(f"This looks like a table with an index {what}.", (offer,))

    if set(gaps[::2]).isdisjoint(gaps[1::2]):
        refuse_if_indexed(numbers[::2], numbers[1::2], "column")
    if [index for index, gap in enumerate(gaps, 1) if re.search(r"[\r\n]|\\\\", gap)] == [rows]:
        refuse_if_indexed(numbers[:rows], numbers[rows:], "row")


def refuse_rows(tokens: list[Token], noun: str) -> None:
    """Two sequences joined make a third, so no later check would catch them."""
    rows = rows_of(tokens)
    if len({len(row) for row in rows}) != 1 or len(rows[0]) < _SHORTEST_ROW:
        return
    if noun == "pattern" or (noun == "sequence" and all(map(is_inversion_sequence, rows))):
        joined = Reading("all the entries as one", tuple(entry for row in rows for entry in row))
        raise InputError(
            f"These are several {noun}s. Enter one at a time.",
            (*(Reading("one of them", row) for row in rows[:2]), joined),
        )


def refuse_marks_with_a_meaning(text: str) -> None:
    if re.match(r"[^$]*[0-9] ?\$ ?[0-9]", text):
        raise InputError("In Maple, “$” repeats an entry. Write the entries out.")
    # An entry needs brackets only if it has several digits.
    label = re.fullmatch(r"([0-9, ]*[0-9])(?: +\([1-9]\)| *\[[1-9]\])[.\s]*", text)
    before = label[1].strip() if label else ""
    if len(runs := re.findall("[0-9]" if before.isdecimal() else "[0-9]{1,9}", before)) > 1:
        raise InputError(
            "The bracket at the end looks like a label or a citation, and not an entry.",
            (Reading("without the label", tuple(map(int, runs))),),
        )
