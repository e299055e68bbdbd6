"""What the maps keep, against statistics and maps written out from their definitions."""

from collections import Counter
from itertools import pairwise
from random import Random

import pytest

from explorer import maths
from explorer.maths.bijections.samples import holding, planted_run
from explorer.maths.equivalence import preservation
from explorer.maths.equivalence.preservation import studies
from explorer.maths.words.statistics import STATISTICS
from tests import reference as ref

LITERAL = {
    "ascents": lambda e: sum(a < b for a, b in pairwise(e)),
    "descents": lambda e: sum(a > b for a, b in pairwise(e)),
    "plateaus": lambda e: sum(a == b for a, b in pairwise(e)),
    "zeros": lambda e: sum(a == 0 for a in e),
    "distinct": lambda e: sum(a not in e[:i] for i, a in enumerate(e)),
    "largest": lambda e: sorted(e)[-1],
    "last": lambda e: e[len(e) - 1],
    "sum": sum,
    "tight": lambda e: sum(a == i for i, a in enumerate(e)),
    "records": lambda e: sum(all(b < a for b in e[:i]) for i, a in enumerate(e)),
    "right_minima": lambda e: sum(all(b > a for b in e[i + 1 :]) for i, a in enumerate(e)),
}


def test_the_statistics_are_those_defined():
    for e in ref.all_sequences(6):
        assert {k: f(e) for k, (f, _) in STATISTICS.items()} == {
            k: f(e) for k, f in LITERAL.items()
        }


@pytest.mark.parametrize(
    ("p", "q", "failing"),
    [("0102", "0112", "descents plateaus zeros sum right_minima"), ("1000", "1110", "zeros sum")],
)
@pytest.mark.slow
def test_each_verdict_and_least_sequence_is_that_of_brute_force(p, q, failing):
    p, q = ref.word(p), ref.word(q)
    sequences = [e for n in range(1, 8) for e in ref.all_sequences(n)]
    images = {e: ref.recursive(p, q, e, ref.em(p, e), []) for e in sequences}
    study = studies(p, q)["recursive"]
    assert [k for k, v in study.statistics.items() if v.verdict == "refuted"] == failing.split()
    for name, kept in study.statistics.items():
        value = LITERAL[name]
        assert kept.sequence == next((e for e in sequences if value(e) != value(images[e])), None)
        if kept.differs_on == "avoiders":
            of_p, of_q = (
                Counter(value(e) for e in ref.all_sequences(kept.differs_at) if not ref.em(each, e))
                for each in (p, q)
            )
            assert of_p != of_q
    assert study.round_trips.failure is None


@pytest.mark.parametrize(
    ("p", "q"), [("20212", "21202"), ("30120", "31230"), ("102435", "103425"), ("420310", "431420")]
)
@pytest.mark.slow
def test_what_is_called_proved_holds_on_crowded_sequences(p, q, monkeypatch):
    # The search through short sequences has no part in what is proved.
    monkeypatch.setattr(preservation, "_MOST_AT_A_LENGTH", 0)
    p, q, rng = ref.word(p), ref.word(q), Random(1)
    for method, study in studies(p, q).items():
        proved = [name for name, kept in study.statistics.items() if kept.verdict == "proved"]
        assert "last" in proved
        assert study.round_trips.most_in_a_run >= 8
        for e in (ref.chained(p, q, rng) for _ in range(100)):
            image = maths.trace(method, p, q, e).output
            assert [LITERAL[name](e) for name in proved] == [
                LITERAL[name](image) for name in proved
            ]


def test_a_statistic_of_ones_own_is_tried_on_long_sequences_too():
    assert maths.preserves("recursive", "0102", "0112", set, 6).verdict == "checked"
    late = maths.preserves("recursive", "0102", "0112", lambda e: sum(e[9:]), 6)
    assert late.verdict == "refuted"
    assert sum(late.sequence[9:]) != sum(late.image[9:])
    assert maths.trace("recursive", "0102", "0112", late.sequence).output == late.image
    with pytest.raises(maths.InputError, match="ascents"):
        maths.preserves("recursive", "0102", "0112", "peaks")


@pytest.mark.parametrize("pattern", ["010", "2110", "21030"])
def test_the_samples_hold_what_they_should(pattern):
    p = ref.word(pattern)
    assert set(holding(p, 7)) == {e for e in ref.all_sequences(7) if ref.em(p, e)}
    for count in range(2, 9):
        run = planted_run([p], count, Random(count))
        assert ref.is_valid(run)
        assert len(ref.em(p, run)) >= count
