"""The transfer, against the definitions, and the classification of length 7 that it completes."""

from itertools import combinations, product
from math import comb
from random import Random

import pytest

from explorer import maths
from explorer.maths.bijections.moves.names import Move
from explorer.maths.bijections.moves.orders import is_stacked
from explorer.maths.bijections.moves.routes import KEEPING_POSITIONS, joined, route
from explorer.maths.bijections.moves.transfer import (
    FORMULAS,
    first_misfit,
    longest_checked,
    may_transfer,
    transfer_between,
    transfer_key,
)
from explorer.maths.counting.counts import total_weight
from explorer.maths.equivalence.classes import by_avoiders, union
from explorer.maths.errors import unwatched
from explorer.maths.words.overlaps import (
    close_shifts,
    earliest_position,
    greatest_sequence,
    least_word,
)
from tests import reference as ref
from tests.test_mathematics import section, tables

COMBS, STACKED = [
    tuple(map(ref.word, each.split())) for each in ("0412031 0423041", "4102310 4203410")
]
OLD_MOVES = [move for move in KEEPING_POSITIONS if move is not Move.TRANSFER]


def fillings(pattern, starts, values):
    """Every word over so many values with the pattern at these positions, from the definition."""
    words = [()]
    for index in range(starts[-1] - 1 + len(pattern)):
        windows = [start - 1 for start in starts if 0 <= index - start + 1 < len(pattern)]
        longer = ((*word, value) for word in words for value in range(values))
        words = [
            word
            for word in longer
            if all(ref.reduce(word[at:]) == ref.reduce(pattern[: index + 1 - at]) for at in windows)
        ]
    return words


def test_the_table_and_the_images_are_as_released():
    assert ", ".join(map(str, transfer_between(*COMBS).table)) == "u, w + 1, u, w + 1, u, w"
    for pair, positions, sequence, image in [
        (COMBS, {7, 11}, "00000007120613041", "00000007460734071"),
        (STACKED, {9, 14}, "00000000851675103410", "00000000862785204510"),
    ]:
        assert maths.spell(maths.change(*pair, sequence, positions)) == image
        assert maths.spell(maths.change(*pair[::-1], image, positions)) == sequence


@pytest.mark.parametrize(("pair", "gap"), [(COMBS, 4), (STACKED, 4), (STACKED, 5)])
def test_it_is_a_bijection_on_all_runs_of_two(pair, gap):
    zeros, starts = (0,) * 9, (10, 10 + gap)
    old, new = (fillings(pattern, (1, 1 + gap), 9) for pattern in pair)
    images = [maths.change(*pair, zeros + run, starts)[9:] for run in old]
    assert len(old) > 5
    assert sorted(images) == new


def test_a_table_with_any_formula_altered_is_refused():
    for pair in (COMBS, STACKED):
        transfer = transfer_between(*pair)
        assert first_misfit(*pair, transfer.table) is None
        for kind, formula in product(transfer.kinds_in_use(), FORMULAS):
            table = (*transfer.table[:kind], formula, *transfer.table[kind + 1 :])
            assert (first_misfit(*pair, table) is None) == (table == transfer.table)


def test_a_table_that_fits_only_short_runs_is_refused():
    (u, *_), table = FORMULAS, transfer_between(*COMBS).table
    misfits = {first_misfit(*COMBS, (*start, *table[4:])) for start in product(FORMULAS, repeat=4)}
    assert misfits >= {None, 1, 2}
    assert first_misfit(*COMBS, (u,) * 6)


def test_what_it_keeps():
    found = {
        name: maths.preserves("recursive", *COMBS, name, 9)
        for name in ("last", "largest", "distinct")
    }
    assert [each.verdict for each in found.values()] == ["proved", "proved", "refuted"]


@pytest.mark.slow
@pytest.mark.parametrize("length", [4, 5, 6])
def test_it_joins_nothing_new_below_length_seven(length):
    home = {
        p: each for each in joined(maths.all_patterns(length), OLD_MOVES) for p in each.patterns
    }
    alike = {}
    for pattern in filter(may_transfer, home):
        alike.setdefault((close_shifts(pattern), transfer_key(pattern)), []).append(pattern)
    pairs = [pair for group in alike.values() for pair in combinations(sorted(group), 2)]
    assert any(transfer_between(p, q) for p, q in pairs[:200])
    assert not any(transfer_between(p, q) for p, q in pairs if home[p] != home[q])


def assert_sound_on_tight_runs(p, q, rng):
    for _ in range(12):
        gaps = rng.choices(close_shifts(p), k=rng.randrange(6))
        offsets = [sum(gaps[:k]) for k in range(len(gaps) + 1)]
        first = earliest_position(least_word({1 + at: p for at in offsets})) + rng.randrange(6)
        starts = [first + at for at in offsets]
        lowest = (0,) * (first - 1) + least_word({1 + at: p for at in offsets})
        for sequence in (lowest, greatest_sequence(dict.fromkeys(starts, p))):
            image = maths.change(p, q, sequence, starts)
            assert ref.is_valid(image)
            assert set(starts) <= set(ref.em(q, image))
            assert (image[:first], image[-1], max(image)) == (
                sequence[:first],
                sequence[-1],
                max(sequence),
            )
            assert maths.change(q, p, image, starts) == sequence


def new_links(classes):
    """The transfers that join the classes of the other moves, as few as will do."""
    for group in (each for each in classes if Move.TRANSFER in each.moves):
        home = {
            p: set(each.patterns)
            for each in joined(group.patterns, OLD_MOVES)
            for p in each.patterns
        }
        for p, q in combinations(group.patterns, 2):
            if q not in home[p] and transfer_between(p, q):
                home |= dict.fromkeys(both := home[p] | home[q], both)
                yield p, q


def holding(pattern, positions, n):
    """How many sequences have the pattern at all these positions, by inclusion and exclusion."""
    subsets = [each for size in range(4) for each in combinations(positions, size)]
    return sum(
        (-1) ** len(absent)
        * total_weight({pattern: lambda at, absent=absent: int(at not in absent)}, n)
        for absent in subsets
    )


@pytest.mark.slow
def test_the_whole_classification_of_length_seven():
    mapped = joined(maths.all_patterns(7), KEEPING_POSITIONS)
    links, rng = list(new_links(mapped)), Random(7)
    assert (len(links), sum(is_stacked(p) for p, _ in links)) == (46, 3)
    assert max(longest_checked(p, q) for p, q in links) == 84
    for p, q in links:
        assert [leg.move for leg in route(p, q)] == [Move.TRANSFER]
        assert_sound_on_tight_runs(p, q, rng)
        assert_sound_on_tight_runs(q, p, rng)
        old, new = (fillings(each, (1, 1 + close_shifts(p)[0]), max(p) + 4) for each in (p, q))
        assert sorted(transfer_between(p, q).moved(p, run) for run in old) == new

    strong = joined(maths.all_patterns(7))
    wilf = by_avoiders([each.patterns for each in strong], 32, unwatched)
    assert all(len(groups) == 1 for groups in wilf)
    halves = [
        joined(each.patterns, KEEPING_POSITIONS)
        for each in strong
        if Move.LOOSE_HALF_TURN in each.moves
    ]
    halves = [each for each in halves if each[1:]]
    assert len(halves) == len(mapped) - len(strong) == 16
    for one, another in halves:
        assert any(
            len({holding(half.patterns[0], (n - 15, n - 11, n - 6), n) for half in (one, another)})
            == 2
            for n in range(20, 31)
        )
    assert [bool(holding(ref.word(p), (8, 12, 17), 23)) for p in ("4100320", "4210430")] == [
        True,
        False,
    ]

    column = [row[-1] for row in tables("Main results")[0][1:6]]
    pairs = [sum(comb(len(each.patterns), 2) for each in classes) for classes in (strong, mapped)]
    assert column == [f"{each:,}" for each in (len(strong), 32, len(mapped), *pairs)]
    late = set(tuple(Move)[6:])
    needing = union(each.patterns for each in strong if each.moves & late)
    others = sum(not each.moves & late for each in strong)
    for moves in (tuple(Move)[:6], OLD_MOVES):
        for chosen in (moves, [*moves, Move.LOOSE_HALF_TURN]):
            assert f" {others + len(joined(needing, chosen)):,} " in section(
                "The classes of length 7"
            )
