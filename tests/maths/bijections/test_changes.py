from itertools import combinations

import pytest

from explorer import maths
from tests import reference as ref


def test_a_change_needs_an_occurrence_and_a_changeable_pair():
    with pytest.raises(maths.InputError, match="does not occur at position 2"):
        maths.change("0102", "0112", "0101213", [2])
    with pytest.raises(maths.NotApplicableError, match="not changeable"):
        maths.change("1032", "1302", "01032", [2])


@pytest.mark.parametrize("length", [3, 4, 5])
@pytest.mark.slow
def test_changeable_means_that_every_change_is_valid(length):
    def frame(pattern):
        return pattern[0], pattern[-1], max(pattern)

    patterns = maths.all_patterns(length)
    for p in patterns:
        # The tightest case is each choice of values, as far left as it fits.
        tightest = [
            (0,) * max(f[value] - i for i, value in enumerate(p)) + tuple(f[v] for v in p)
            for f in combinations(range(2 * length), max(p) + 1)
        ]
        for q in (q for q in patterns if q != p and frame(q) == frame(p)):
            valid = all(
                ref.is_valid(ref.change_one(p, q, e, len(e) - length + 1)) for e in tightest
            )
            assert maths.is_changeable(p, q) == valid, (p, q)


@pytest.mark.slow
def test_the_pairs_beyond_the_theorem_are_decided_from_the_definitions():
    def usable(length):
        return [
            pair for pair in combinations(maths.all_patterns(length), 2) if maths.methods_for(*pair)
        ]

    assert usable(3) == [((1, 0, 0), (1, 1, 0))]
    assert sorted(usable(4)) == sorted((ref.word(p), ref.word(q)) for p, q in ref.PAIRS)
    five = usable(5)
    assert len(five) == 811
    assert (
        sum(
            maths.are_mutually_non_overlapping(*pair) and maths.is_non_overlapping(pair[0])
            for pair in five
        )
        == 531
    )
    assert sum(maths.is_non_overlapping(p) for p, _ in five) == 660


@pytest.mark.parametrize(("p", "q"), ref.ORDERED_PAIRS)
def test_which_methods_are_bijections(p, q):
    expected = ["recursive"]
    expected += ["iterative"] * ((p, q) not in ref.SELF_OVERLAPPING)
    expected += ["reciprocal"] * (tuple(sorted((p, q))) not in ref.NOT_RECIPROCAL)
    assert maths.methods_for(p, q) == expected


@pytest.mark.parametrize(
    ("method", "p", "q", "reason"),
    [
        (
            "reciprocal",
            "1011",
            "1101",
            "011011 has 1101 at 2 and 1011 at 3.*recursive or iterative",
        ),
        ("reciprocal", "2011", "2201", "0022011 has 2201 at 3 and 2011 at 4"),
        ("reciprocal", "2010", "2120", "00212010 has 2120 at 3 and 2010 at 5.*Use the recursive"),
        ("iterative", "2010", "2110", "overlaps itself.*recursive or reciprocal"),
        ("iterative", "0112", "0102", "overlaps itself.*recursive or reciprocal"),
        ("recursive", "0123", "3210", "first, last and largest.*Nor do the other"),
        ("recursive", "3012", "3021", "first, last and largest"),
        ("recursive", "410320", "421430", "not keep their positions"),
        ("recursive", "40231", "43021", "changeable|overlaps itself|first, last"),
        ("recursive", "0102", "010", "one length"),
        ("recursive", "0102", "1213", "both 0102"),
    ],
)
def test_a_refusal_gives_the_reason_and_the_methods_that_apply(method, p, q, reason):
    with pytest.raises(maths.NotApplicableError, match=reason):
        maths.steps(method, p, q, "0")
