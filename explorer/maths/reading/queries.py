"""What was typed into the search box, which may have several readings."""

import re
import unicodedata
from itertools import pairwise
from typing import NamedTuple

from explorer.maths.equivalence.theorem import THEOREM_ONE
from explorer.maths.errors import InputError
from explorer.maths.reading.text import as_word
from explorer.maths.words.notation import Word

_NUMERAL = re.compile(r"(?:(?:theorem|thm\.?)\s*1\W*|class\s*)?\(?([ivx]+)\)?\.?")
_BETWEEN = re.compile(
    r"\s*(?:\\(?:sim|approx|equiv|to|mapsto)\b|->|\band\b|\bvs\b\.?|[~∼≈≡→↦/;&])\s*"
)
_NAME = re.compile(r"^\s*[pq]\s*=\s*")
_TWO_RUNS = re.compile(r"[^\w]*(?:p\s*=\s*)?(\d{3,})[^\w]+(?:q\s*=\s*)?(\d{3,})[^\w]*")
_GROUPED = re.compile(r"(?<![\d,])\d{1,3}(?:,\d{3})+(?!,?\d)")
_LONGEST_TERM = 200


class Query(NamedTuple):
    patterns: tuple[Word, ...] = ()
    """One, or a pair, as typed."""
    numeral: str = ""
    counts: tuple[int, ...] = ()


def as_query(typed: str) -> Query:
    text = unicodedata.normalize("NFKC", typed).strip().lower()
    if not text:
        raise InputError("Enter a pattern, a pair, a numeral of Theorem 1, or some counts.")
    if numeral := _NUMERAL.fullmatch(text):
        if numeral[1] not in THEOREM_ONE:
            last = list(THEOREM_ONE)[-1]
            raise InputError(f"Theorem 1 has classes (i) to ({last}), and no ({numeral[1][:20]}).")
        return Query(numeral=numeral[1])
    counts = _counts(text)
    try:
        return Query(_patterns(text), counts=counts if _could_be_avoiders(counts) else ())
    except InputError:
        if not counts:
            raise
        return Query(counts=counts)


def _patterns(text: str) -> tuple[Word, ...]:
    bare = re.sub(r"\\(?:underline|mathbf|text)\b", "", text)
    if (two := _TWO_RUNS.fullmatch(bare)) and len(two[1]) == len(two[2]):
        return as_word(two[1]), as_word(two[2])
    parts = _BETWEEN.split(text.strip("$"))
    if len(parts) > 2:
        raise InputError("That is more than two patterns. Search for one, or for a pair.")
    words = tuple(as_word(_NAME.sub("", part), "pattern") for part in parts)
    if any(len(word) < 3 for word in words):
        raise InputError("A pattern has at least three entries.")
    return words


def _counts(text: str) -> tuple[int, ...]:
    """Empty unless it is a list of numbers, perhaps with its thousands marked."""
    text = text.removeprefix("seq:").strip("[](){}.…, ")
    if re.search(r"[,;]?\s", text) or (_GROUPED.fullmatch(text) and text.count(",") > 1):
        text = _GROUPED.sub(lambda number: number[0].replace(",", ""), text)
    terms = re.split(r"[,;\s⏎]+", text)
    if all(re.fullmatch(r"[1-9][0-9]*", term) and len(term) < _LONGEST_TERM for term in terms):
        return tuple(map(int, terms))
    return ()


def _could_be_avoiders(counts: tuple[int, ...]) -> bool:
    """After the first 1 they rise."""
    return all(b > a or a == b == 1 for a, b in pairwise(counts))
