"""Maps of a reader's own, in Python."""

from collections import Counter
from itertools import count

import pytest

from explorer import maths
from explorer.figures import draw
from explorer.figures.scene.formula import as_text
from explorer.figures.wording.sentences import sentence
from tests import own_maps
from tests import reference as ref

PAIR = ("0102", "0112")


def direct(function, pair=PAIR, **more):
    return maths.direct_map("mine", [pair], function, **more)


def partitions(n, most=None):
    if not n:
        yield ()
    for first in range(min(n, most or n), 0, -1):
        yield from ((first, *rest) for rest in partitions(n - first, first))


def merged(parts, sizes):
    left = Counter(parts) + Counter(2 * each for each in sizes) - Counter([*sizes, *sizes])
    return tuple(sorted(left.elements(), reverse=True))


def split(parts, sizes):
    left = Counter(parts) + Counter([*sizes, *sizes]) - Counter(2 * each for each in sizes)
    return tuple(sorted(left.elements(), reverse=True))


def repeated(parts):
    return {each for each in parts if parts.count(each) > 1}


def halves(parts):
    return [each // 2 for each in parts if each % 2 == 0]


def test_merging_equal_parts_gives_glaishers_bijection():
    deepest = 0
    for parts in (each for n in range(1, 19) for each in partitions(n) if not repeated(each)):
        # Glaisher: a part 2^k m, with m odd, becomes 2^k copies of m.
        odd = [each // (each & -each) for each in parts for _ in range(each & -each)]
        steps = list(maths.subtract(parts, merged, split, repeated, halves))
        assert steps[-1] == (tuple(sorted(odd, reverse=True)), 0, set())
        deepest = max(deepest, *(step.depth for step in steps))
    assert deepest > 0


def test_subtract_refuses_a_change_that_lacks_its_marks():
    with pytest.raises(maths.InputError, match=r"change gave \(1, 1\), which lacks \{1\}"):
        list(maths.subtract((1, 1), lambda x, marks: x, split, repeated, halves))


@pytest.mark.parametrize("pair", [PAIR, PAIR[::-1], ("20212", "21202")])
def test_given_our_change_subtraction_is_the_recursive_map(pair):
    mine = maths.subtraction("mine", [tuple(sorted(pair))], maths.change)
    for sequence in [*ref.all_sequences(5), "01120314", "000202120212"]:
        assert (
            maths.trace(mine, *pair, sequence).steps
            == maths.trace("recursive", *pair, sequence).steps
        )


def test_a_subtraction_has_the_tree_the_matching_and_the_log():
    ours, mine = (
        maths.trace(each, *PAIR, "01022304") for each in ("recursive", own_maps.ours_again)
    )
    for figure in ("calls", "matching", "bars"):
        assert draw(mine, figure=figure).caption == draw(ours, figure=figure).caption.replace(
            "recursive", "ours-again"
        )
    assert draw(mine).render("txt") == draw(ours).render("txt")


def test_our_moves_are_not_credited_to_a_readers_change():
    pair, sequence = ("20212", "21202"), "000202120212"
    mine = maths.subtraction("mine", [pair], maths.change)
    said = [
        as_text(sentence(maths.trace(each, *pair, sequence), 1)) for each in ("recursive", mine)
    ]
    assert [", by " in each for each in said] == [True, False]


def test_a_direct_map_gets_tuples_and_is_described_plainly():
    def steps(p, q, sequence):
        assert (p, q, sequence) == ((0, 1, 0, 2), (0, 1, 1, 2), (0, 1, 0, 2, 2, 3))
        yield from ([0, 1, 1, 2, 1, 3], (0, 1, 1, 2, 1, 3))
        return 0, 1, 1, 2, 2, 3

    run = maths.trace(direct(steps), *PAIR, "010223")
    assert [as_text(sentence(run, number)) for number in (1, 2, 3)] == [
        "Entries 3 and 5 change.",
        "No entry changes.",
        "Entry 5 changes. This is the image, but it has q at 1 and 3 and should have it at 1.",
    ]
    assert "one-to-one" not in draw(run, figure="strip").caption


@pytest.mark.parametrize("name", ["mine", "recursive"])
def test_a_trace_made_by_hand_is_drawn_and_claims_nothing(name):
    steps = (maths.Step((0, 1, 2), (1,), ()), maths.Step((0, 1, 0), (), ()))
    forged = maths.Trace(name, (0, 1, 2), (2, 1, 0), steps)
    for figure in ("step", "strip", "tree", "slides"):
        assert draw(forged, figure=figure).render("pdf")
    assert b'"bijection":null' in draw(forged).render("json")


def test_no_statistic_is_proved_for_it_and_every_sequence_is_tried():
    last = maths.preserves(own_maps.routeless, "012", "210", "last", 5)
    assert (last.verdict, last.sequence) == ("refuted", (0, 0))
    assert maths.preserves(own_maps.guess, *PAIR, "last", 5).verdict == "checked"


def recursive(p, q, sequence):
    return maths.trace("recursive", p, q, sequence).output


def swapping_two(p, q, sequence):
    return {(0, 0, 1): (0, 1, 0), (0, 1, 0): (0, 0, 1)}.get(sequence) or recursive(p, q, sequence)


def not_undone(p, q, sequence, positions):
    return (
        (0, 1, 0, 3)
        if p > q and len(sequence) == 4 and positions
        else maths.change(p, q, sequence, positions)
    )


@pytest.mark.parametrize(
    ("method", "sequence", "reason"),
    [
        (direct(lambda p, q, e: e), "0102", "occurrences in the wrong place: the image 0102 has"),
        (direct(lambda p, q, e: e[:2]), "000", "not an inversion sequence of its length"),
        (direct(lambda p, q, e: [x + 1 for x in e]), "0", "entry 1 is 1, and must be from 0 to 0"),
        (direct(lambda p, q, e: None), "0", "None is not a tuple or list"),
        (direct(lambda p, q, e: {0}), "0", "{0} is not a tuple or list"),
        (direct(lambda p, q, e: (e for _ in count())), "0", "more than 10,000 steps"),
        (direct(recursive, exchanges=True), "010213", "and should have it"),
        (own_maps.raises, "01022", "an error at line 17: ValueError: <b>no</b> luck"),
        ("iterative", "010223", "a collision: 010213 also goes to 011213"),
        (maths.subtraction("mine", [PAIR], not_undone), "0102", "its undo does not restore"),
        (maths.subtraction("mine", [PAIR], lambda p, q, e, at: e), "0102", "lacks 0112 at 1"),
    ],
)
def test_check_map_gives_the_least_failure_and_its_reason(method, sequence, reason):
    found = maths.check_map(method, *PAIR, 6)
    assert (found.verdict, maths.spell(found.sequence)) == ("refuted", sequence)
    assert reason in found.reason


def test_check_map_compares_with_another_method_and_never_proves():
    assert maths.check_map("recursive", *PAIR, 5).verdict == "checked"
    found = maths.check_map(direct(swapping_two), *PAIR, 4, against="recursive")
    assert (found.sequence, found.image, found.other) == ((0, 0, 1), (0, 1, 0), (0, 0, 1))
    assert found.reason.startswith("a different image from the recursive map")


def test_check_map_reaches_overlaps_that_no_short_sequence_has():
    pair = ("20212", "21202")

    def alone(p, q, sequence):
        """Right unless the sequence has two occurrences."""
        return sequence if maths.occurrences(p, sequence)[1:] else recursive(p, q, sequence)

    found = maths.check_map(direct(alone, pair), *pair, 6)
    assert (found.verdict, found.n) == ("refuted", 6)
    assert len(ref.em(ref.word(pair[0]), found.sequence)) == 2


def test_a_subtraction_that_never_ends_meets_the_limit():
    with pytest.raises(maths.LimitError, match="never ends on 0000"):
        maths.trace(own_maps.endless, *PAIR, "0000")


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: maths.direct_map("My map", [PAIR], recursive), "lower-case letters"),
        (lambda: maths.direct_map("recursive", [PAIR], recursive), "taken already"),
        (lambda: maths.direct_map("mine", PAIR, recursive), "list of pairs"),
        (lambda: maths.subtraction("mine", [PAIR], "change"), "must be a function"),
        (lambda: maths.trace(recursive, *PAIR, "0"), "direct_map"),
        (lambda: maths.trace(own_maps.guess, "100", "110", "0"), "only from 0102 to 0112"),
        (lambda: maths.avoiders({"012", "0123"}, 5), "one length"),
        (lambda: maths.count_exactly("012", [0], 5), "at least 1"),
    ],
)
def test_a_wrong_argument_is_named(make, cause):
    with pytest.raises(maths.ExplorerError, match=cause):
        make()


def test_one_occurrence_is_changed_without_a_route():
    assert not maths.methods_for("1032", "1302") and not maths.are_interchangeable("1032", "1302")
    p, q = sorted(["1032", "1302"], key=lambda each: each == "1032")
    assert maths.is_changeable(p, q)
    assert maths.spell(maths.change(p, q, "00001503", [5])) == "00001053"
    with pytest.raises(maths.NotApplicableError):
        maths.change(q, p, "00001053", [5])


def test_the_counts_agree_with_brute_force():
    sequences, p, q = list(ref.all_sequences(6)), ref.word("010"), ref.word("012")
    free = sum(not ref.em(p, e) and not ref.em(q, e) for e in sequences)
    assert maths.avoiders({"010", "012"}, 6)[-1] == maths.avoiders([p, q], 6)[-1] == free
    for positions, number in Counter(tuple(ref.em(p, e)) for e in sequences).items():
        assert maths.count_exactly("010", set(positions), 6) == number
    assert maths.count_exactly("010", [9], 6) == 0


def test_a_notebook_shows_a_log_and_small_tables():
    run = maths.trace("recursive", *PAIR, "010223")
    assert run._repr_html_() == f"<pre>{draw(run).render('txt').decode().strip()}</pre>"
    assert maths.trace("recursive", *PAIR, ref.STEPS_1003)._repr_html_().count("\n") < 70
    assert maths.relations("1011", "1101")._repr_html_().count("<tr>") == 4
    assert "&lt;b&gt;no" in maths.check_map(own_maps.raises, *PAIR)._repr_html_()
    assert ">0102<" in maths.preserves("recursive", *PAIR, lambda e: e.count(1), 5)._repr_html_()
