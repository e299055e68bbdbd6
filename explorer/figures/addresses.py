"""The addresses that the site serves and every file carries."""

from typing import NamedTuple
from urllib.parse import urlencode

from explorer.maths.words.notation import Positions, Word, spell

PLAIN_IN_A_QUERY = ",/:"
"""These are not escaped, since a % starts a comment in LaTeX. queries.js does likewise."""


class Links(NamedTuple):
    """The addresses that a file carries."""

    site: str
    """The base address, which has no host unless one is known."""
    page: str
    """The page on which the file's subject can be explored."""
    file: str


def with_query(path: str, /, **query: object) -> str:
    """The path with a query, from which values that are None are left out."""
    given = {name: value for name, value in query.items() if value is not None}
    return f"{path}?{urlencode(given, safe=PLAIN_IN_A_QUERY)}" if given else path


def trace_path(method: str, p: Word, q: Word, sequence: Word, suffix: str = "") -> str:
    path = f"/trace/{method}/{spell(p)}/{spell(q)}/{spell(sequence)}"
    return f"{path}.{suffix}" if suffix else path


def pair_path(p: Word, q: Word, figure: str, suffix: str) -> str:
    """The path of one of a pair's figures, or with no suffix that of its page."""
    page = f"/pair/{spell(p)}/{spell(q)}"
    return f"{page}/{figure}.{suffix}" if suffix else page


def spell_positions(positions: Positions) -> str:
    return ",".join(map(str, positions)) or "none"


def word_path(word: Word, suffix: str = "") -> str:
    return f"/path/{spell(word)}.{suffix}" if suffix else f"/path/{spell(word)}"
