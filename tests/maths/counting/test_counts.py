from collections import Counter
from math import factorial
from random import Random

import pytest

from explorer import maths
from explorer.maths.counting.counts import count_exactly
from tests import reference as ref

PATTERNS = (
    maths.all_patterns(3) + maths.all_patterns(4) + Random(5).sample(maths.all_patterns(5), 40)
)


@pytest.mark.parametrize(
    "p", [*PATTERNS, (0, 1, 2, 3, 4), (0,) * 5, (0, 1, 0, 1, 0, 2)], ids=ref.text
)
@pytest.mark.slow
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
@pytest.mark.slow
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
