"""The classes of Theorem 1 as the paper prints them.

They fill the menu of pairs and lend the atlas their numerals. No verdict is taken from them.
"""

from explorer.maths.words.notation import Word, spell

_PRINTED = {
    "i": "0102 0112",
    "ii": "0021 0121",
    "iii": "1002 1012 1102",
    "iv": "0100 0110",
    "v": "2013 2103",
    "vi": "1200 1210 1220",
    "vii": "0211 0221",
    "viii": "1000 1110",
    "ix": "1001 1011 1101",
    "x": "2100 2210",
    "xi": "2001 2011 2101 2201",
    "xii": "2012 2102",
    "xiii": "2010 2110 2120",
    "xiv": "3012 3102",
}
THEOREM_ONE: dict[str, tuple[Word, ...]] = {
    numeral: tuple(tuple(map(int, digits)) for digits in patterns.split())
    for numeral, patterns in _PRINTED.items()
}
_PRINTED_AS_NOT_RECIPROCAL = [{"1000", "1110"}, {"2100", "2210"}, {"2010", "2120"}]


def paper_calls_reciprocal(p: Word, q: Word) -> bool:
    """Whether the pair is in a class of Theorem 1, and not on the closing list of exceptions."""
    is_equivalent = any({p, q} <= set(group) for group in THEOREM_ONE.values())
    return is_equivalent and {spell(p), spell(q)} not in _PRINTED_AS_NOT_RECIPROCAL


def numeral_of(patterns: tuple[Word, ...]) -> str | None:
    """The paper's numeral for exactly this class, if it has one."""
    return next((name for name, group in THEOREM_ONE.items() if set(group) == set(patterns)), None)


def in_theorem_order(classes: list[tuple[Word, ...]]) -> list[tuple[Word, ...]]:
    """The paper's classes first, in its order; then the others, smallest first."""
    ranks = {frozenset(group): rank for rank, group in enumerate(THEOREM_ONE.values())}
    return sorted(classes, key=lambda group: (ranks.get(frozenset(group), len(ranks)), len(group)))
