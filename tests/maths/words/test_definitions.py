from itertools import combinations, permutations

import pytest

from explorer import maths
from explorer.maths.words.overlaps import overlaps
from tests import reference as ref


@pytest.mark.parametrize("n", range(1, 7))
def test_entries_count_the_larger_values_to_the_left(n):
    for pi in permutations(range(1, n + 1)):
        expected = tuple(sum(a > b for a in pi[:i]) for i, b in enumerate(pi))
        assert maths.from_permutation(pi) == expected
        assert maths.to_permutation(expected) == pi


def test_occurrences_in_the_papers_examples():
    assert maths.occurrences("012", "00123021") == (2, 3)
    assert maths.occurrences("210", "00123021") == ()
    assert maths.occurrences("0102", "010203") == (1, 3)
    assert maths.change("0102", "0112", "0101213", [4]) == ref.word("0101223")


def test_overlaps_and_their_earliest_positions_agree_with_a_search():
    seen = {}
    for row in ref.windows(8, 3).values():
        for i, j in combinations(range(len(row)), 2):
            if j - i < 3:
                key = row[i], row[j], 3 - (j - i)
                seen[key] = min(seen.get(key, 9), i + 1)
    patterns = maths.all_patterns(3)
    found = [overlap for p in patterns for q in patterns for overlap in overlaps(p, q)]
    assert {tuple(o): o.earliest for o in found if len(o.sequence) <= 8} == seen
    for overlap in found:
        assert overlap.earliest in ref.em(overlap.first, overlap.sequence)
        assert overlap.earliest + overlap.shift in ref.em(overlap.second, overlap.sequence)
