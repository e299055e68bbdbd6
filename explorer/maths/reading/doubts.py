"""When text that has the form of a list of entries may yet be something else.

The order of these tests does not matter, and none of them says what the text is instead.
"""

import re

from explorer.maths.reading.tokens import MOST_DIGITS, Pasted
from explorer.maths.words.notation import Word
from explorer.maths.words.sequences import is_inversion_sequence

_FEWEST_ROWS = _SHORTEST_ROW = 3
_MAPLE_REPEAT = re.compile(r"[^$]*[0-9] ?\$ ?[0-9]")  # 0,1,2$3
# As in 0102 (3). An entry needs brackets only if it has several digits.
_LABELLED = re.compile(r" *(?:[0-9]{2,}|[0-9, ]*[0-9][, ]+[0-9]+)(?: +\([1-9]\)| *\[[1-9]\])[.\s]*")


def is_doubtful(pasted: Pasted) -> bool:
    text = pasted.packed.text
    if _MAPLE_REPEAT.match(text) or _LABELLED.fullmatch(text) or without_index(pasted):
        return True
    if "0" in pasted.shape and not pasted.is_one_run:
        return True
    if pasted.noun == "pattern" and _has_several_patterns(text):
        return True
    # In a permutation, a value that is missing or repeated shows itself.
    is_unchecked = pasted.noun in ("sequence", "pattern")
    return is_unchecked and (_has_equal_rows(pasted) or _has_empty_cell(pasted))


def without_index(pasted: Pasted) -> Word:
    """The entries of a table with an index row or column, on either side. Or else none."""
    numbers, gaps, half = pasted.numbers, pasted.gaps, len(pasted.numbers) // 2
    is_table = len(numbers) == 2 * half >= 2 * _FEWEST_ROWS and re.search("[, n]", pasted.shape)
    if not is_table or max(map(len, numbers)) > MOST_DIGITS:
        return ()
    halves = []
    if set(gaps[::2]).isdisjoint(gaps[1::2]):  # even if a form has turned line ends to spaces
        halves.append((numbers[::2], numbers[1::2]))
    if [index for index, gap in enumerate(gaps, 1) if re.search(r"[\r\n]|\\\\", gap)] == [half]:
        halves.append((numbers[:half], numbers[half:]))
    from_0, from_1 = ([*map(str, range(k, k + half))] for k in (0, 1))
    for first, second in halves:
        if first in (from_0, from_1):
            return tuple(map(int, second))
        if second == from_1:
            return tuple(map(int, first))
    return ()


def _has_several_patterns(text: str) -> bool:
    r"""As in 101, 102. Digits that commands split, as in \underline{01}\mathbf{02}, are one."""
    runs = re.findall(r"[0-9]+", text)
    are_apart = all(
        re.search(r"[^{}]", re.sub(r"\\(?!sim|q?quad)[a-zA-Z]+(\{[a-z]+\})?", "", gap))
        for gap in re.split(r"[0-9]+", text)[1:-1]
    )
    return len(runs) > 1 and are_apart and all(3 <= len(run) <= 12 for run in runs)


def _has_equal_rows(pasted: Pasted) -> bool:
    """Two sequences that are joined make a third, so no later check would catch them."""
    rows = pasted.rows if "(" not in pasted.shape else []
    if len({len(row) for row in rows}) != 1 or len(rows[0]) < _SHORTEST_ROW:
        return False
    return pasted.noun == "pattern" or all(map(is_inversion_sequence, rows))


def _has_empty_cell(pasted: Pasted) -> bool:
    """In a spreadsheet's row or column."""
    gaps = [gap.replace("\r\n", "\n") for gap in pasted.gaps]
    if set("".join(gaps)) not in ({"\t"}, {"\n"}) or not set(pasted.shape).isdisjoint("0("):
        return False
    return min(map(len, gaps)) <= 1 < max(map(len, gaps))
