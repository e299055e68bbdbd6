"""The entries of the OEIS that we cite, each with a pattern that it counts."""

from explorer.maths.words.notation import Word

OEIS_ENTRIES: dict[str, Word] = {
    "A049774": (0, 1, 2),
    "A220183": (0, 1, 2, 3),  # by number of occurrences
    "A328441": (1, 0, 0),
    "A328504": (0, 1, 0),
}
