from collections import Counter
from itertools import combinations
from math import factorial
from random import Random

import pytest

from explorer import maths
from explorer.maths.atlas import atlas, class_of
from explorer.maths.counting import count_exactly
from explorer.maths.methods import METHODS, Method
from explorer.maths.pair import Pair
from explorer.maths.survey import check
from tests import reference as ref

PATTERNS = (
    maths.all_patterns(3) + maths.all_patterns(4) + Random(5).sample(maths.all_patterns(5), 40)
)


@pytest.mark.parametrize(
    "p", [*PATTERNS, (0, 1, 2, 3, 4), (0,) * 5, (0, 1, 0, 1, 0, 2)], ids=ref.text
)
def test_counts_agree_with_brute_force(p):
    tables = [Counter(ref.em_table(p, n).values()) for n in range(1, 9)]
    assert maths.avoiders(p, 8) == [table[()] for table in tables]
    by_number = Counter(len(positions) for positions in tables[-1].elements())
    assert maths.distribution(p, 8) == [by_number[m] for m in range(max(by_number) + 1)]
    for positions, count in tables[-1].items():
        assert count_exactly({p: positions}, 8) == count


def transfer(p, n):
    """Avoiders by a plain transfer over the last entries, which shares nothing with the product."""
    states = Counter({(): 1})
    for i in range(1, n + 1):
        following = Counter()
        for state, count in states.items():
            for entry in range(i):
                if ref.reduce(window := (*state, entry)) != p:
                    following[window[1 - len(p) :]] += count
        states = following
    return states.total()


@pytest.mark.parametrize(
    ("p", "n"),
    [
        ("210", 30),
        ("021", 30),
        ("3210", 15),
        ("2031", 15),
        ("3120", 15),
        ("42130", 12),
        ("20314", 12),
    ],
)
def test_counts_past_the_reach_of_enumeration(p, n):
    assert maths.avoiders(p, n)[-1] == transfer(ref.word(p), n)


def test_published_counts():
    """OEIS A049774, A328441 and A220183."""
    assert maths.avoiders("012", 10) == [1, 2, 5, 17, 70, 349, 2017, 13358, 99377, 822041]
    for p in ("100", "110"):
        assert maths.avoiders(p, 10) == [1, 2, 6, 23, 109, 618, 4098, 31173, 267809, 2565520]
    assert maths.distribution("0123", 8) == [33333, 5742, 1093, 137, 14, 1]


def test_the_last_classes_of_length_four_part_at_eleven():
    counts = [maths.avoiders(p, 11)[-1] for p in ("3012", "3102", "3021", "3201")]
    assert counts == [38922972, 38922972, 38923020, 38922900]
    assert [len(maths.wilf_classes(4, n)) for n in (8, 9, 10, 11)] == [40, 48, 53, 55]


def test_nothing_overflows():
    counts = maths.distribution("1302", 60)
    assert sum(counts) == factorial(60)
    assert counts[0] == maths.avoiders("1302", 60)[-1]
    assert all(type(count) is int for count in counts)


def test_theorem_one_is_recomputed():
    shared = [list(map(ref.text, group)) for group in maths.wilf_classes(4) if len(group) > 1]
    assert shared == sorted(ref.CLASSES)
    assert len(maths.wilf_classes(3)) == 12


def test_length_five():
    assert [len(maths.wilf_classes(5, n)) for n in (17, 19, 20)] == [279, 279, 280]
    five = atlas(5, 23)
    assert five.wilf == five.strong == five.super_strong
    assert Counter(five.bonds.values())["reciprocal"] == 531
    for group in five.wilf[::25]:
        assert class_of(group[-1], 23) == group


@pytest.mark.parametrize("n", [3, 6, 9, 12])
def test_one_class_is_found_as_the_atlas_finds_it(n):
    for group in maths.wilf_classes(4, n):
        assert class_of(group[0], n) == group


def profiles(p, q, n):
    """What each relation compares, for p against q."""
    p_at, q_at = ref.em_table(p, n), ref.em_table(q, n)
    return {
        "wilf": Counter(None for at in p_at.values() if not at),
        "strong": Counter(map(len, p_at.values())),
        "super_strong": Counter(p_at.values()),
        "reciprocal": Counter(zip(p_at.values(), q_at.values(), strict=True)),
    }


@pytest.mark.parametrize(
    ("p", "q"),
    [*combinations(maths.all_patterns(3), 2)][::2]
    + [(ref.word(p), ref.word(q)) for p, q in ref.NOT_RECIPROCAL]
    + Random(3).sample([*combinations(maths.all_patterns(4), 2)], 25),
    ids=ref.text,
)
def test_verdicts_have_the_smallest_n_and_a_true_witness(p, q):
    most = 8 if maths.methods_for(p, q) else 7
    sides = {n: (profiles(p, q, n), profiles(q, p, n)) for n in range(1, most + 1)}
    for name, verdict in maths.relations(p, q, most)._asdict().items():
        first = next((n for n, (a, b) in sides.items() if a[name] != b[name]), None)
        assert (verdict.n if verdict.verdict == "refuted" else None) == first
        if first:
            key = verdict.occurrences if name == "strong" else verdict.positions
            key = (key, verdict.other_positions) if name == "reciprocal" else key
            assert verdict.counts == tuple(side[name][key] for side in sides[first])
            assert verdict.counts[0] != verdict.counts[1]
        if verdict.sequence:
            a, b = (p, q) if verdict.counts[0] else (q, p)
            assert ref.is_valid(verdict.sequence)
            assert len(verdict.sequence) == first
            assert ref.em(a, verdict.sequence) == verdict.positions
            assert verdict.other_positions in (None, ref.em(b, verdict.sequence))


def test_by_default_the_verdicts_look_far_enough():
    assert maths.relations("3012", "3021").wilf.n == 11
    assert maths.relations("40231", "43021").wilf[:3] == ("refuted", None, 20)
    assert maths.relations("40231", "43021", 19).wilf[:3] == ("checked", None, 19)


def test_the_hardest_sequences():
    pair = Pair(ref.word("0102"), ref.word("0112"))
    checks = [check("recursive", pair, n) for n in range(4, 10)]
    assert [max(each.histogram) for each in checks] == [3, 3, 11, 11, 19, 19]
    assert len(checks[4].hardest) == 28


def test_the_check_finds_the_iterative_collision():
    found = check("iterative", Pair(ref.word("0102"), ref.word("0112")), 6).collision
    assert list(map(ref.text, found)) == ["010213", "010223", "011213"]


def test_the_check_finds_a_broken_promise(monkeypatch):
    def does_nothing(pair, sequence):
        yield maths.Step(sequence, *pair.find(sequence))

    monkeypatch.setitem(METHODS, "idle", Method(does_nothing, lambda p, q: ""))
    result = check("idle", Pair(ref.word("0102"), ref.word("0112")), 4)
    assert (result.collision, result.broken_promise) == (None, ref.word("0102"))
