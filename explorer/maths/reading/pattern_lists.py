"""The patterns in a line of a paper, a row of a table, or a few typed words.

All the text here has been through `plain_text`, and is in lower case.
"""

import re

from explorer.maths.errors import InputError
from explorer.maths.reading.text import as_word
from explorer.maths.words.notation import Word, spell
from explorer.maths.words.patterns import reduction

_EQUIVALENT = re.compile(r"\\(?:n?sim|not\s?\\sim|approx|equiv|recip)(?![a-z])|[~∼≁≈≡]")
_BETWEEN = re.compile(
    rf"\s*(?:{_EQUIVALENT.pattern}|\\(?:to|mapsto)\b|->|\band\b|\bvs\b\.?|[→↦/;&])\s*"
)
_NAME = re.compile(r"^\s*[pq]\s*=\s*")
_TWO_RUNS = re.compile(r"[^\w]*(?:p\s*=\s*)?(\d{3,})[^\w]+(?:q\s*=\s*)?(\d{3,})[^\w]*")
_EMPHASIS = re.compile(r"\\(?:underline|mathbf|text)\b")
# The avoiders of a pattern: Av(2013), I_n(0102), \mathbf{I}_{n}(0102), or In(0102) from a PDF.
_AVOIDERS = re.compile(
    r"(?<![a-z])(?:av|i)\}?(?:\s?n|_\{?\w{1,2}\}?)?\s?(?:\\left)?\(([^()]*?)(?:\\right)?\)"
)
_LIST = re.compile(r"[\[({](\d(?:[\s,]+\d)+)[\])}]")
# A row's first cell, which holds no letter but those of commands, and perhaps an OEIS number.
_LABEL = re.compile(r"[\s|]*((?:\\[a-z]+|[^a-z&|:\t\n]){3,200})[&|:\t]\s*(?:a\d{6}\s*[&|\t])?(?=.)")
_LONGEST_PATTERN = 10
_LONGEST_UNREDUCED = 7


def patterns_named_in(text: str) -> tuple[Word, ...]:
    r"""The patterns of a text whose notation shows that it has no counts. Or else none.

    >>> patterns_named_in(r"\item * $\underline{100} \sim \underline{110}$.")
    ((1, 0, 0), (1, 1, 0))
    >>> patterns_named_in("av(120)")
    ((1, 2, 0),)
    """
    insides = _AVOIDERS.findall(text)
    if insides and not re.search(r"\d", _AVOIDERS.sub("", text)):
        return tuple(map(_avoided, insides))
    gaps, runs = re.split(r"[0-9]+", text)[1:-1], _runs(text)
    are_related = gaps and all(map(_EQUIVALENT.search, gaps)) and "," not in "".join(gaps)
    # No three counts have as many digits as one another, since they grow too fast.
    are_several = len(runs) > 2 and _are_reduced(runs) and "-" not in text
    if runs and (are_related or are_several):
        return runs
    lists = [tuple(map(int, re.findall(r"\d", each))) for each in _LIST.findall(text)]
    is_only_lists = len(lists) > 1 and not re.search(r"\d", _LIST.sub("", text))
    return tuple(lists) if is_only_lists and _are_reduced(lists) and len(lists[0]) > 2 else ()


def labelled_row(text: str) -> tuple[tuple[Word, ...], str]:
    """The patterns in the first cell of a table's row, if it has any, and the rest of the row.

    >>> labelled_row("120 & 1 & 2 & 6")
    (((1, 2, 0),), '1 & 2 & 6')
    """
    left, _, right = text.partition("=")
    if (insides := _AVOIDERS.findall(left)) and right:
        return tuple(map(_avoided, insides)), right.strip(" $")
    cell = _LABEL.match(text) or re.match(r"\s*([0-9]{3,7}),? +(?=.)", text)
    labels = _runs(cell[1]) if cell else ()
    if not (cell and labels and _are_reduced(labels)):
        return (), text
    rest = text[cell.end() :]
    # A number that is followed by a larger one, as in 102 & 587, is a term itself.
    terms = re.findall("[0-9]+", rest)
    is_label = len(terms) > 2 and len(terms[0]) < len(labels[0]) and int(terms[0]) > 0
    return (labels, rest) if is_label else ((), text)


def patterns_in(text: str) -> tuple[Word, ...]:
    """The text as one pattern or more, if it can be read so at all."""
    if (two := _TWO_RUNS.fullmatch(_EMPHASIS.sub("", text))) and len(two[1]) == len(two[2]):
        return as_word(two[1]), as_word(two[2])
    parts = _BETWEEN.split(text.strip("$"))
    words = tuple(as_word(_NAME.sub("", part), "pattern") for part in parts)
    if any(len(word) < 3 for word in words):
        raise InputError("A pattern has at least three entries.")
    if len(words) > 2 and len(set(map(len, words))) > 1:
        raise InputError("Patterns must have one length to be compared.")
    return words


def is_likely(word: Word, text: str) -> bool:
    """Whether somebody might type this for a pattern: small entries, or a short run of digits."""
    if len(word) > _LONGEST_PATTERN:
        return False
    return max(word) <= len(word) or (
        len(word) <= _LONGEST_UNREDUCED and max(word) < 10 and spell(word) in text
    )


def _avoided(inside: str) -> Word:
    """The one pattern in the brackets of Av(…) or I_n(…)."""
    pattern, *others = patterns_in(inside)
    if others:
        raise InputError(
            "That names the sequences that avoid several patterns at once. For two, put ~ between "
            "them: a pair’s page counts the sequences that avoid both."
        )
    return pattern


def _runs(text: str) -> tuple[Word, ...]:
    """Every run of digits as a word, if all have one length that a pattern could have."""
    runs = re.findall("[0-9]+", text)
    is_even = len(set(map(len, runs))) == 1 and 3 <= len(runs[0]) <= _LONGEST_PATTERN
    return tuple(tuple(map(int, run)) for run in runs) if is_even else ()


def _are_reduced(words: tuple[Word, ...] | list[Word]) -> bool:
    return len(set(map(len, words))) == 1 and all(each == reduction(each) for each in words)
