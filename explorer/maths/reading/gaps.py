"""What the gaps between numbers say: that they fall into rows, or that one is missing."""

import re
from itertools import pairwise

from explorer.maths.reading.tokens import MOST_DIGITS, Token, numbers_of


def gaps_of(tokens: list[Token]) -> list[str]:
    """What stands between each number and the next."""
    return re.split(r"[0-9]+", "".join(token.text for token in tokens))[1:-1]


def rows_of(tokens: list[Token]) -> list[tuple[int, ...]]:
    """The numbers, cut at each gap that is unlike the first; none if there is no such gap."""
    numbers = numbers_of(tokens)
    kinds = list(map(_kind, gaps_of(tokens)))
    cuts = [index for index, kind in enumerate(kinds, 1) if kind != kinds[0]]
    if not cuts or max(map(len, numbers)) > MOST_DIGITS:
        return []
    return [tuple(map(int, numbers[a:b])) for a, b in pairwise([0, *cuts, len(numbers)])]


def empty_cell(tokens: list[Token]) -> int | None:
    """The first entry that a spreadsheet's row or column leaves empty."""
    gaps = [gap.replace("\r\n", "\n") for gap in gaps_of(tokens)]
    if set("".join(gaps)) in ({"\t"}, {"\n"}) and min(map(len, gaps)) == 1:
        return next((entry for entry, gap in enumerate(gaps, 2) if len(gap) > 1), None)
    return None


def _kind(gap: str) -> str:
    """Its marks. Spaces only pad, and a line's end after a comma only wraps."""
    marks = re.sub(r"\\[,;:> ]|[\s~]", "", gap)
    return marks or ("\n" if re.search(r"[\r\n]", gap) else "")
