from itertools import combinations, islice, product
from random import Random

import pytest

from explorer import maths
from explorer.maths.bijections.methods import METHODS
from explorer.maths.bijections.moves.routes import family
from explorer.maths.bijections.pair import Pair
from explorer.maths.bijections.samples import interesting_sequence
from tests import reference as ref


def images(method, p, q, n):
    pair = Pair(p, q)
    return {e: list(METHODS[method].run(pair, e))[-1].sequence for e in ref.all_sequences(n)}


@pytest.mark.parametrize(
    ("p", "q", "n"),
    [(*pair, 8 if pair in ref.SELF_OVERLAPPING else 7) for pair in ref.PAIRS]
    + [("100", "110", 7), ("10000", "11110", 8)],
)
@pytest.mark.slow
def test_every_method_is_a_bijection_that_moves_occurrences_as_promised(p, q, n):
    """The map from q to p is checked to be the inverse, which settles that direction too."""
    p, q = ref.word(p), ref.word(q)
    p_at, q_at = ref.em_table(p, n), ref.em_table(q, n)
    for method in maths.methods_for(p, q):
        forward, backward = images(method, p, q, n), images(method, q, p, n)
        assert set(forward.values()) == set(forward)
        for e, image in forward.items():
            assert q_at[image] == p_at[e]
            assert backward[image] == e
        if method == "reciprocal":
            assert forward == backward
            assert all(p_at[image] == q_at[e] for e, image in forward.items())


def check_crowded(p, q, trials):
    rng = Random(f"{p}{q}")
    occurrences = 0
    for _ in range(trials):
        e = ref.crowded(p, q, rng.randint(10, 25), rng)
        occurrences += len(ref.em(p, e) + ref.em(q, e))
        traces = {method: maths.trace(method, p, q, e, 10**5) for method in maths.methods_for(p, q)}
        log = [e]
        ref.recursive(p, q, e, ref.em(p, e), log)
        assert [step.sequence for step in traces["recursive"].steps] == log
        for method, trace in traces.items():
            assert ref.is_valid(trace.output)
            assert ref.em(q, trace.output) == ref.em(p, e)
            assert maths.trace(method, q, p, trace.output).output == e
        if "iterative" in traces:
            assert traces["iterative"].output == log[-1]
        if "reciprocal" in traces:
            assert ref.em(p, traces["reciprocal"].output) == ref.em(q, e)
    return occurrences / trials


@pytest.mark.parametrize(("p", "q"), ref.ORDERED_PAIRS)
@pytest.mark.slow
def test_long_crowded_sequences(p, q):
    trials = 100 if (p, q) in ref.SELF_OVERLAPPING else 15
    assert check_crowded(ref.word(p), ref.word(q), trials) > 1.5


@pytest.mark.slow
def test_long_crowded_sequences_for_longer_patterns():
    five = [
        pair
        for group in maths.wilf_classes(5)
        for pair in combinations(group, 2)
        if "iterative" in maths.methods_for(*pair)
    ]
    longer = [(ref.word(p), ref.word(q)) for p, q in [("100000", "111110"), ("1000000", "1111110")]]
    assert sum(check_crowded(p, q, 3) for p, q in five[::18] + longer) > 30


@pytest.mark.parametrize(
    ("p", "q", "turn"), [("0102", "0112", 1), ("2120", "2110", 1), ("2010", "2110", -1)]
)
@pytest.mark.slow
def test_algorithm_one_agrees_with_its_pseudocode(p, q, turn):
    p, q, rng = ref.word(p), ref.word(q), Random(1)
    cases = set()
    for _ in range(150):
        e = ref.crowded(p, q, rng.randint(10, 25), rng)
        trace = maths.trace("reciprocal", p, q, e)
        assert trace.output == ref.algorithm_one(p[::turn], q[::turn], e[::turn])[::turn]
        targets = [step.copy.target for step in trace.steps[1:]]
        assert targets == sorted(targets)[::turn]
        assert [trace.changed(k) for k in range(1, len(trace.steps))] == [(t,) for t in targets]
        cases |= {step.case for step in trace.steps[1:]}
    assert cases == {"original p", "original q", "transient p"}


@pytest.mark.parametrize(("p", "q"), ref.SELF_OVERLAPPING)
def test_the_iterative_map_collides_for_self_overlapping_pairs(p, q):
    pair = Pair(ref.word(p), ref.word(q))
    sequences = [(0, 0, 0, *tail) for tail in product(range(4), repeat=6)]
    images = {list(METHODS["iterative"].run(pair, e))[-1].sequence for e in sequences}
    assert len(images) < len(sequences)


@pytest.mark.parametrize(("p", "q"), [*ref.PAIRS[::4], ("1000000", "1111110")])
def test_a_random_sequence_has_something_to_show(p, q):
    p, q, rng = ref.word(p), ref.word(q), Random(2)
    for method in maths.methods_for(p, q):
        e = interesting_sequence(method, p, q, rng)
        assert ref.is_valid(e)
        assert ref.em(p, e)


@pytest.mark.parametrize("length", [3, 4, 5, 6, 7])
def test_every_step_has_its_true_occurrences_though_it_reads_only_what_it_changed(length):
    rng, tried, patterns = Random(length), 0, maths.all_patterns(length)
    while tried < 20:
        p = rng.choice(patterns)
        q = rng.choice(family(p))
        for name in maths.methods_for(p, q) if p != q else ():
            tried += 1
            pieces = [interesting_sequence(METHODS[name], p, q, rng) for _ in range(2)]
            for step in islice(maths.steps(name, p, q, pieces[0] + pieces[1]), 300):
                assert (step.p_at, step.q_at) == tuple(ref.em(w, step.sequence) for w in (p, q))
