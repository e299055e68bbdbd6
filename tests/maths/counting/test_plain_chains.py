from itertools import islice
from random import Random

import pytest

from explorer import maths
from explorer.maths.counting import clusters
from explorer.maths.counting.chains import ArraySummation
from explorer.maths.counting.fingerprints import fingerprints
from explorer.maths.counting.plain_chains import PlainSummation


@pytest.mark.parametrize(
    ("length", "n", "cases"), [(3, 14, 13), (4, 12, 75), (5, 13, 40), (6, 14, 20), (7, 15, 8)]
)
def test_the_two_summations_agree(monkeypatch, length, n, cases):
    """With a different weight at each position, for one pattern and for two together."""
    rng, patterns = Random(length), maths.all_patterns(length)
    groups = [(p,) for p in rng.sample(patterns, cases)]
    groups += [tuple(rng.sample(patterns, 2)) for _ in range(cases)]
    groups += [(tuple(range(length)),), (tuple(range(length))[::-1],), ((0,) * length,)]
    totals = []
    for summation in (ArraySummation, PlainSummation):
        monkeypatch.setattr(clusters, "_summation", summation)
        totals.append([list(islice(fingerprints(group), n)) for group in groups])
    assert totals[0] == totals[1]
