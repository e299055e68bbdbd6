from collections import Counter

import pytest

from explorer import maths
from explorer.maths.equivalence.atlas import atlas
from explorer.maths.equivalence.classes import class_of
from tests import reference as ref


def test_theorem_one_is_recomputed():
    shared = [list(map(ref.text, group)) for group in maths.wilf_classes(4) if len(group) > 1]
    assert shared == sorted(ref.CLASSES)
    assert len(maths.wilf_classes(3)) == 12


def test_length_five():
    assert [len(maths.wilf_classes(5, n)) for n in (17, 19, 20)] == [279, 279, 280]
    five = atlas(5, 23)
    assert five.wilf == five.strong == five.super_strong
    assert Counter(five.known_maps.values()) == {"reciprocal": 648, "recursive": 163}
    assert five.is_settled
    assert not five.maybe_reciprocal
    for group in five.wilf[::25]:
        assert class_of(group[-1], 23) == group


@pytest.mark.parametrize("n", [3, 6, 9, 12])
def test_one_class_is_found_as_the_atlas_finds_it(n):
    for group in maths.wilf_classes(4, n):
        assert class_of(group[0], n) == group
