"""The moves, against the definitions and exact counts."""

from collections import Counter, defaultdict
from copy import copy
from functools import cache
from hashlib import sha256
from itertools import combinations, islice, pairwise
from random import Random

import pytest

from explorer import maths
from explorer.maths.bijections.changes import apply_leg
from explorer.maths.bijections.exchange import exchange_of, exchange_steps
from explorer.maths.bijections.moves import long_patterns, routes
from explorer.maths.bijections.moves.long_patterns import check_long_patterns, long_pattern
from explorer.maths.bijections.moves.names import Move
from explorer.maths.bijections.moves.routes import (
    BY_EXCHANGE,
    KEEPING_POSITIONS,
    SCANS,
    Leg,
    family_key,
    joined,
    joins,
)
from explorer.maths.bijections.pair import Pair
from explorer.maths.counting.fingerprints import fingerprints
from tests import reference as ref

RESTACKED = "420310/431320 420310/431420 421310/431320 421310/431420 532410/541320"
# Several tests go through the same thousands of pairs.
route = cache(routes.route)


@cache
def equivalent_pairs(length):
    return [pair for group in maths.wilf_classes(length) for pair in combinations(group, 2)]


@cache
def overlaps_itself(p):
    return any(ref.reduce(p[s:]) == ref.reduce(p[:-s]) for s in range(1, len(p) - 1))


def overlapping_pairs(length):
    return [pair for pair in equivalent_pairs(length) if overlaps_itself(pair[0])]


@pytest.mark.parametrize(
    ("p", "q", "sequence", "positions", "image", "move"),
    [
        ("01023", "01123", "01024256", (1, 4), "01124456", "left scan"),
        ("20212", "21202", "0003031323", (4, 6), "0003231303", "flip"),
        ("30120", "31230", "000040230120", (5, 8), "000042341240", "half-turn"),
        ("102435", "103425", "0102435769", (2, 5), "0103426759", "one pattern"),
        (
            "420310",
            "431420",
            "000000008627526420310",
            (9, 12, 16),
            "000000008758648531520",
            "restacking",
        ),
        (
            "421310",
            "431320",
            "000000008657546421310",
            (9, 12, 16),
            "000000008757646531320",
            "restacking",
        ),
    ],
)
def test_one_value_of_each_move(p, q, sequence, positions, image, move):
    assert ref.text(maths.change(p, q, sequence, positions)) == image
    assert ref.text(maths.change(q, p, image, positions)) == sequence
    assert [leg.move for leg in maths.relations(p, q).wilf.route] == [move]


def test_scans_are_preferred_to_a_shorter_route():
    legs = route(ref.word("2010"), ref.word("2120"))
    assert [(ref.text(leg.target), leg.move) for leg in legs] == [
        ("2110", "right scan"),
        ("2120", "left scan"),
    ]


@pytest.mark.parametrize(
    ("length", "classes"),
    [(4, [55] * 6), (5, [284, 283, 280, 280, 280, 280]), (6, [1404, 1403, 1396, 1381, 1379, 1378])],
)
def test_how_many_classes_each_move_leaves(length, classes):
    patterns = maths.all_patterns(length)
    moves = [move for move in Move if move not in BY_EXCHANGE]
    assert [len(joined(patterns, moves[:size])) for size in range(2, 8)] == classes


def test_the_classes_are_those_that_counting_every_pattern_gives():
    by_counts = defaultdict(list)
    for pattern in maths.all_patterns(5):
        by_counts[tuple(maths.avoiders(pattern, 20))].append(pattern)
    assert sorted(map(tuple, by_counts.values())) == maths.wilf_classes(5)


@pytest.mark.slow
def test_the_maps_run_for_every_equivalent_pair_but_one():
    five, six = equivalent_pairs(5), equivalent_pairs(6)
    assert (len(five), len(six)) == (811, 30752)
    methods = [maths.methods_for(*pair) for pair in five]
    assert sum("recursive" in each for each in methods) == 811
    assert sum("reciprocal" in each for each in methods) == 648
    left = [f"{ref.text(p)}/{ref.text(q)}" for p, q in overlapping_pairs(6) if not route(p, q)]
    assert sorted(left) == ["410320/421430"]


def is_restacked(pair):
    return any(leg.move is Move.RESTACKING for leg in route(*pair) or ())


def as_released(pair):
    """The digests below are of 68683ae, which had no route where there is now a restacking."""
    return [] if is_restacked(pair) else [(*leg[:2], str(leg.move)) for leg in route(*pair) or ()]


def test_restacking_takes_no_released_route_of_length_seven():
    families = defaultdict(list)
    for p in maths.all_patterns(7):
        if p[0] == max(p) and p[-1] == 0 and overlaps_itself(p):
            families[family_key(p)].append(p)
    small = [
        pair for each in families.values() if len(each) <= 40 for pair in combinations(each, 2)
    ]
    pairs = Random(7).sample(small, 400)
    assert any(map(is_restacked, pairs))
    assert (
        sha256(repr(list(map(as_released, pairs))).encode()).hexdigest()[:16] == "a8082a8027ec8cdf"
    )


@pytest.mark.parametrize("length", [6, 7])
@pytest.mark.slow
def test_restacking_is_a_change_on_runs_with_both_gaps(length):
    turned = ((p, tuple(p[0] - rank for rank in p[::-1])) for p in maths.all_patterns(length))
    pairs = [(p, q) for p, q in turned if p != q and joins(Move.RESTACKING, p, q)]
    rng, uneven = Random(length), 0
    for p, q in pairs:
        for _ in range(20):
            e = ref.chained(p, p, rng)
            at = tuple(each for each in ref.em(p, e) if rng.random() < 0.9)
            image = apply_leg(Leg(p, q, Move.RESTACKING), e, at)
            assert ref.is_valid(image)
            assert set(at) <= set(ref.em(q, image))
            assert apply_leg(Leg(q, p, Move.RESTACKING), image, at) == e
            uneven += len({b - a for a, b in pairwise(at) if b - a < length - 1}) == 2
    assert uneven > 3 * len(pairs) > 0


def released_exchange(p, q):
    exchange = exchange_of(p, q, searches=False)
    return str(exchange.name) if exchange and exchange.lemma in ("Lemma 1", "Lemma 2") else "None"


@pytest.mark.slow
def test_the_routes_that_permalinks_rest_on_never_change():
    pairs = overlapping_pairs(5) + overlapping_pairs(6)
    rows = [(as_released(pair), released_exchange(*pair)) for pair in pairs]
    restacked = ["/".join(map(ref.text, pair)) for pair in filter(is_restacked, pairs)]
    assert sorted(restacked) == RESTACKED.split()
    assert sha256(repr(rows).encode()).hexdigest()[:16] == "a72456569c72df5b"


def check_on_crowded_sequences(p, q, trials):
    """Returns how many of them had a run of two or more."""
    rng, with_runs = Random(f"{p}{q}"), 0
    for _ in range(trials):
        e = ref.chained(p, q, rng)
        with_runs += any(b - a < len(p) - 1 for a, b in pairwise(ref.em(p, e)))
        for method in maths.methods_for(p, q):
            trace = maths.trace(method, p, q, e, 10**5)
            for step in trace.steps[1:]:
                assert ref.is_valid(step.sequence)
                if method == "recursive":
                    assert set(step.positions) <= set(
                        ref.em(p if step.inverse else q, step.sequence)
                    )
            assert ref.em(q, trace.output) == ref.em(p, e)
            assert maths.trace(method, q, p, trace.output).output == e
            if method == "reciprocal":
                assert ref.em(p, trace.output) == ref.em(q, e)
                assert maths.trace(method, p, q, trace.output).output == e
    return with_runs


@pytest.mark.slow
def test_every_self_overlapping_pair_of_length_five():
    pairs = overlapping_pairs(5)
    assert len(pairs) == 151
    assert all(check_on_crowded_sequences(p, q, 15) for p, q in pairs)


@pytest.mark.slow
def test_a_sample_of_length_six_with_every_move():
    pairs = [pair for pair in overlapping_pairs(6) if route(*pair)]
    rare = [pair for pair in pairs if any(leg.move not in SCANS for leg in route(*pair))]
    sample = Random(6).sample(pairs, 100) + rare
    assert {leg.move for pair in sample for leg in route(*pair)} == set(Move) - {
        Move.LOOSE_HALF_TURN,
        Move.TRANSFER,
        *BY_EXCHANGE,
    }
    assert sum(check_on_crowded_sequences(p, q, 5) for p, q in sample) > 2 * len(sample)


@pytest.mark.parametrize(("length", "n"), [(4, 14), (5, 22), (6, 21)])
@pytest.mark.slow
def test_whatever_the_checks_accept_has_equal_fingerprints(length, n):
    moves = KEEPING_POSITIONS
    for patterns, _ in joined(maths.all_patterns(length), moves):
        if overlaps_itself(patterns[0]) and len(patterns) > 1:
            assert len({tuple(islice(fingerprints((p,)), n)) for p in patterns}) == 1


@pytest.mark.parametrize("length", [4, 5, 6])
@pytest.mark.slow
def test_no_move_joins_a_pair_that_exact_counts_part(length):
    """Every pair that could pass for equivalent is put to the checks themselves."""
    families = defaultdict(list)
    for pattern in filter(overlaps_itself, maths.all_patterns(length)):
        families[family_key(pattern)].append(pattern)
    counts = cache(lambda pattern: maths.avoiders(pattern, 16))
    pairs = [pair for members in families.values() for pair in combinations(members, 2)]
    parted = [(p, q) for p, q in pairs if counts(p) != counts(q)]
    assert len(parted) > (length - 4) * 100
    assert [(p, q) for p, q in parted if any(joins(move, p, q) for move in Move)] == []


def test_whatever_is_exchanged_has_equal_joint_fingerprints():
    pairs = equivalent_pairs(5) + Random(7).sample(equivalent_pairs(6), 900)
    ours = [(p, q) for p, q in pairs if overlaps_itself(p) and exchange_of(p, q)]
    assert len(ours) > 200
    for p, q in ours:
        assert list(islice(fingerprints((p, q)), 17)) == list(islice(fingerprints((q, p)), 17))


def test_subtraction_over_two_letters_is_not_algorithm_one():
    p, q, e = map(ref.word, ("0102", "0112", "01031437"))
    *_, last = exchange_steps(Pair(p, q), e, exchange_of(p, q))
    assert ref.text(last.sequence) == "01130417"
    assert ref.text(maths.trace("reciprocal", p, q, e).output) == "01130437"


@pytest.mark.slow
def test_long_patterns_hold_far_past_the_lengths_that_are_checked():
    patterns = [pattern for pattern in maths.all_patterns(6) if long_pattern(pattern)]
    for pattern in patterns[::12]:
        long = long_pattern(pattern)
        word = long.word(40)
        assert ref.reduce(word) == word
        assert set(range(1, 40 * long.shift, long.shift)) <= set(ref.em(pattern, word))
    families = defaultdict(list)
    for pattern in patterns:
        families[family_key(pattern)].append(pattern)
    verdicts = Counter()
    for p, q in (pair for members in families.values() for pair in combinations(members[:5], 2)):
        words = [(long_pattern(p).word(k), long_pattern(q).word(k)) for k in (2, 3, 20)]
        verdicts[
            check_long_patterns(p, q), all(maths.are_interchangeable(*each) for each in words)
        ] += 1
    assert set(verdicts) == {(True, True), (False, False)}


def test_the_check_for_long_runs_can_fail_on_its_own():
    old, new = (long_pattern(ref.word(each)) for each in ("102435", "103425"))
    assert all(map(all, long_patterns.bounds(old, new).values()))
    steeper = copy(new)
    steeper.rank = lambda before, after, offset: (
        new.rank(before, after, offset) + max(before - 8, 0)
    )
    assert not all(map(all, long_patterns.bounds(old, steeper).values()))
