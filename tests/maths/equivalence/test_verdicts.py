from collections import Counter
from itertools import combinations
from random import Random

import pytest

from explorer import maths
from tests import reference as ref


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
@pytest.mark.slow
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


@pytest.mark.parametrize(
    ("p", "q", "n"),
    [("400231", "430021", 23), ("502431", "540231", 26), ("6024531", "6502341", 32)],
)
@pytest.mark.slow
def test_the_last_pairs_to_part_are_refuted_by_default(client, p, q, n):
    assert maths.relations(p, q).wilf[:3] == ("refuted", None, n)
    assert client.get(f"/pair/{p}/{q}.json").json["wilf"]["n"] == n


def test_up_to_length_five_nothing_is_merely_checked():
    """Pairs from different classes are refuted outright, since the classes are apart by n = 20."""
    pairs = [
        pair
        for length in (3, 4, 5)
        for group in maths.wilf_classes(length, 20)
        for pair in combinations(group, 2)
    ]
    verdicts = Counter(tuple(each.verdict for each in maths.relations(*pair)) for pair in pairs)
    assert verdicts == {("proved",) * 4: 22 + 648, (*["proved"] * 3, "refuted"): 1 + 5 + 163}


def test_at_length_six_strong_does_not_imply_super_strong():
    found = maths.relations("410320", "421430")
    assert found.strong[:2] == ("proved", "inclusion-exclusion")
    assert maths.distribution("410320", 24) == maths.distribution("421430", 24)
    assert (found.super_strong.n, found.super_strong.positions) == (20, (12,))
    assert found.super_strong.counts == (216192955019328, 216192955024368)
    assert maths.relations("532410", "541320").super_strong[:2] == ("proved", "recursive")
