"""Pasted text as numbers of avoiders. It is unwrapped like any other, and then read for terms."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from math import factorial

from explorer.maths.reading.tokens import Pasted

Counts = tuple[int, ...]
_IN_OUR_JSON = re.compile(r"""["']avoiders["']\s*:\s*(\[[^\]]*\])""")
_PLAIN = {" ": " ", "n": "\n", "(": " ", "[": " ", ")": " ", "]": " "}
# Lines that do not begin with a number, or a table's two names where line ends have been lost.
_HEADING = re.compile(r"\A(?:(?:(?![ |]*\d)[^\n]*\n)+(?=[ |]*\d)|\s*n[\s,;|]+[a-z]+(?: n )?)")
# Later columns, such as the share on a pattern's page, need not be whole numbers.
_ROW = re.compile(
    r"(?m)^[ |]*(\d{1,3})[ ,;&|:]+([1-9]\d{0,2}(?:,\d{3})+|[1-9]\d{0,3999})"
    r"(?![.,]?\d|[eE][+-]?\d)"
)
_RULE = re.compile(r"\\(?:hline|[a-z]+rule)|(?m:^[\s|:-]+$)")
_THOUSANDS_MARKS = (",", " , ", " ", ".")
_ONLY_NUMBERS = re.compile(r"[\d\s,;&|:>→↦=-]+")
_LONGEST_TERM = 4000
_FACTORIALS = set(map(factorial, range(40)))


def readings_as_counts(text: str) -> list[Counts]:
    """The rising lists of terms that unwrapped text could be, likeliest first.

    A comma may part two terms or mark thousands, and only a search can tell which.

    >>> readings_as_counts("4 17\\n5 76")
    [(17, 76)]
    >>> readings_as_counts("171,329")
    [(171329,), (171, 329)]
    """
    if columns := columns_of(text):
        return columns
    spellings = dict.fromkeys(_spellings(text))
    readings = (terms for spelling in spellings for terms in _arrangements(spelling))
    return list(dict.fromkeys(filter(_could_be_avoiders, readings)))


def columns_of(text: str) -> list[Counts]:
    """The columns that could be counts, in a table of three or more with an index.

    The last comes first, except that a column of factorials is there only for comparison.

    >>> columns_of("0 3 6 6\\n1 4 22 24")
    [(6, 22), (6, 24)]
    """
    for spelling in dict.fromkeys(_spellings(text)):
        rows = [re.findall(r"[^\s,;&|:]+", line) for line in spelling.splitlines() if line.strip()]
        if len(set(map(len, rows))) != 1 or len(rows[0]) < 3:
            continue
        columns = [_numbers(" ".join(cells)) for cells in zip(*rows, strict=True)]
        counts = [
            each for each in columns[::-1] if _could_be_avoiders(each) and not _is_index(each)
        ]
        if counts and any(map(_is_index, columns)):
            return sorted(dict.fromkeys(counts), key=_FACTORIALS.issuperset)
    return []


def listed_numbers(text: str) -> Counts:
    """The numbers of a plain list, whether or not they rise. Empty if one begins with 0."""
    numbers = _numbers(text)
    return numbers if all(numbers) else ()


def unwrapped(typed: str) -> list[str]:
    """The stretches of a text between its ellipses, without their wrappers and any heading.

    >>> unwrapped("sage: [1, 2, 5, ..., 417, 2701, and 20199]")
    ['1, 2, 5', '417, 2701, 20199']
    """
    if ours := _IN_OUR_JSON.search(typed):
        typed = ours[1]
    tokens = Pasted(typed, "list").with_brackets
    stretches = (
        _tidied("".join(_PLAIN.get(token.kind, token.text) for token in stretch))
        for is_ellipsis, stretch in groupby(tokens, lambda token: token.kind == "…")
        if not is_ellipsis
    )
    return [each for text in filter(None, stretches) for each in _between_gaps(text)] or [""]


def _between_gaps(text: str) -> list[str]:
    """A table whose index skips or falls, as one list of terms for each unbroken stretch."""
    rows = [(int(n), term.replace(",", "")) for n, term in _ROW.findall(text)]
    index = [n for n, _ in rows]
    # A list that was wrapped can look like a table, even with commas for its thousands.
    is_list = any(_could_be_avoiders(_numbers(each)) for each in (text, next(_spellings(text))))
    is_table = len(rows) == len(text.splitlines()) > 1 and not is_list
    is_ordered = sorted(set(index)) in (index, index[::-1])
    has_two_columns = all(len(re.findall(r"\d[\d,]*", row)) <= 2 for row in text.splitlines())
    # A second column that counts up is the index itself.
    is_reversed = _is_index([int(term) for _, term in rows])
    if not (is_table and is_ordered and has_two_columns) or _is_index(index) or is_reversed:
        return [text]
    stretches = groupby(enumerate(sorted(rows)), lambda row: row[1][0] - row[0])
    return ["; ".join(term for _, (_, term) in stretch) for _, stretch in stretches]


def _tidied(text: str) -> str:
    text = _HEADING.sub("", _RULE.sub("", text))
    if len(re.findall(r"\d+", text)) > 2:  # two numbers with “and” are more likely patterns
        text = re.sub(r",? and ", ", ", text)
    return text.strip(" \n.,;")


def _spellings(text: str) -> Iterator[str]:
    """The text with each kind of thousands mark taken out, and then as it stands."""
    for mark in map(re.escape, _THOUSANDS_MARKS):
        grouped = rf"(?<!\d)(?<!\d{mark})[1-9]\d{{0,2}}(?:{mark}\d{{3}})+(?!\d|{mark}\d)"
        yield re.sub(grouped, lambda number: re.sub(r"\D", "", number[0]), text)
    yield text


def _arrangements(text: str) -> Iterator[Counts]:
    """The terms if the text is a list, or a table with an index column or an index row."""
    numbers = _numbers(text)
    yield numbers
    rows = _ROW.findall(text)
    if len(rows) == len(text.strip().splitlines()) and _is_index([int(n) for n, _ in rows]):
        yield tuple(int(term.replace(",", "")) for _, term in rows)
    half, is_odd = divmod(len(numbers), 2)
    if is_odd or not half:
        return
    # On one line, a table of single digits is more likely a pattern.
    is_table = "\n" in text or (max(numbers) > 9 and not _could_be_avoiders(numbers))
    if is_table and _is_index(numbers[::2]):
        yield numbers[1::2]
    if is_table and _is_index(numbers[1::2]):
        yield numbers[::2]
    if is_table and _is_index(numbers[:half]):
        yield numbers[half:]


def _numbers(text: str) -> Counts:
    runs = re.findall(r"\d+", text)
    if not _ONLY_NUMBERS.fullmatch(text) or re.search(r"-\d|\b0\d", text):
        return ()
    return () if any(len(run) > _LONGEST_TERM for run in runs) else tuple(map(int, runs))


def _is_index(numbers: Sequence[int]) -> bool:
    return len(numbers) > 1 and all(b == a + 1 for a, b in pairwise(numbers))


def _could_be_avoiders(counts: Counts) -> bool:
    """Whether the numbers rise, apart from any 1s at the start."""
    return bool(counts and counts[0]) and all(b > a or a == b == 1 for a, b in pairwise(counts))
