import pytest

from explorer import maths
from explorer.maths.bijections.methods import Method
from explorer.maths.bijections.pair import Pair
from explorer.maths.bijections.survey import check
from tests import reference as ref


def checked(method, n):
    return check(method, Pair(ref.word("0102"), ref.word("0112")), list(ref.all_sequences(n)))


@pytest.mark.slow
def test_the_hardest_sequences():
    checks = [checked("recursive", n) for n in range(4, 9)]
    assert [max(each.histogram) for each in checks] == [3, 3, 11, 11, 19]
    assert len(checks[4].hardest) == 28


def test_the_check_finds_the_iterative_collision():
    found = checked("iterative", 6).collision
    assert list(map(ref.text, found)) == ["010213", "010223", "011213"]


def test_the_check_finds_a_broken_promise():
    def does_nothing(pair, sequence):
        yield maths.Step(sequence, *pair.find(sequence))

    result = checked(Method("idle", does_nothing, lambda p, q: ""), 4)
    assert (result.collision, result.broken_promise) == (None, ref.word("0102"))
