"""The evidence and the worked example of docs/mathematics.md, read from the text and recomputed."""

import doctest
import re
from collections import Counter
from pathlib import Path

import pytest

from explorer import maths
from explorer.maths.bijections.moves.long_patterns import bounds, long_pattern
from tests import reference as ref

SOURCE = Path(__file__).parents[1] / "docs/mathematics.md"


def section(title):
    return SOURCE.read_text(encoding="utf-8").partition(f"# {title}\n")[2].partition("\n#")[0]


def tables(title):
    """Each table of a section, as rows of cells, with its head as the first row."""
    found = re.findall(r"(?:^\|.*\n)+", section(title).replace("−", "-"), re.MULTILINE)
    return [
        [row.strip("| ").split(" | ") for row in table.splitlines() if "--" not in row]
        for table in found
    ]


def test_the_lines_of_python_run():
    failed, attempted = doctest.testfile(str(SOURCE), module_relative=False, encoding="utf-8")
    assert attempted
    assert not failed


def test_the_undecided_pair_is_as_described():
    p, q = re.search(r"/pair/(\d+)/(\d+)", section("Reciprocity at length 7")).groups()
    assert maths.methods_for(p, q) == ["recursive"]
    counts = re.findall(r"\d[\d,]*\d", section("Reciprocity at length 7"))[:3]
    assert sum(int(each.replace(",", "")) for each in counts) == 1_635_968


def iterative(p, q, e):
    wanted = ref.em(p, e)
    e = ref.change(p, q, e, wanted)
    while extra := set(ref.em(q, e)) - set(wanted):
        e = ref.change(q, p, e, extra)
    return e


@pytest.mark.slow
def test_the_three_maps_differ_as_the_text_says():
    p, q, title = ref.word("0102"), ref.word("0112"), "A direct form of the recursive map"
    ((head, *rows),) = tables(title)
    least = {}
    for column, n in enumerate(map(int, head[1:]), 1):
        counts, longest = Counter(), 0
        for e in ref.all_sequences(n):
            image = ref.recursive(p, q, e, ref.em(p, e), log := [])
            longest = max(longest, len(log))
            others = {"input": e, "iterative": iterative(p, q, e)}
            others["reciprocal"] = ref.algorithm_one(p, q, e)
            for name in (name for name, other in others.items() if other != image):
                counts[name] += 1
                least.setdefault(name, e)
                if not ref.em(p, e):
                    least.setdefault(f"{name} on an avoider", e)
        expected = [counts["input"], counts["iterative"], counts["reciprocal"], longest]
        assert [row[column] for row in rows] == [f"{each:,}" for each in expected]
    assert re.findall(r"\d{6,}", section(title))[:3] == [
        ref.text(least[name]) for name in ("iterative", "reciprocal", "reciprocal on an avoider")
    ]


def runs_of(pattern, shift, k):
    """Every order that a run of k occurrences can have, by trying each entry at every height."""
    runs = {pattern}
    for length in list(range(len(pattern) - shift + 1, len(pattern) + 1)) * (k - 1):
        longer = {
            ref.reduce((*run, twice / 2)) for run in runs for twice in range(-1, 2 * max(run) + 2)
        }
        runs = {run for run in longer if ref.reduce(run[-length:]) == ref.reduce(pattern[:length])}
    return runs


P, Q, SHIFT = ref.word("102435"), ref.word("103425"), 3


def test_the_examples_f_and_g_give_the_ranks_of_the_last_occurrence():
    (_, *rows), _ = tables("An example")
    numbers = [list(map(int, row[1:])) for row in rows]
    for pattern, f, g in zip((P, P[::-1], Q, Q[::-1]), numbers[::2], numbers[1::2], strict=True):
        ranks = list(range(6))
        for k in range(2, 10):
            ranks = [(ranks[f[v]] if f[v] >= 0 else -1) + g[v] for v in range(6)]
            (run,) = runs_of(pattern, SHIFT, k)
            assert ranks == sorted(run[-6:])


@pytest.mark.parametrize(("a", "b"), [(8, 8), (9, 8), (8, 9), (10, 12)])
def test_the_examples_bounds_are_true_and_are_those_of_the_check(a, b):
    _, (_, *rows) = tables("An example")
    k = a + b + 1
    (old,), (new,) = runs_of(P, SHIFT, k), runs_of(Q, SHIFT, k)
    checked = bounds(long_pattern(P), long_pattern(Q))[8, 8]
    for offset, (row, bound) in enumerate(zip(rows, checked, strict=True)):
        formulas = (re.sub(r"(\d)([abk])", r"\1*\2", cell) for cell in row)
        i, at_i, j, at_j, margins = (eval(each, {"a": a, "b": b, "k": k}) for each in formulas)
        assert i == SHIFT * a + offset + 1
        assert j == SHIFT * bound.place.seen_from(a, b)[0] + bound.offset + 1
        assert (at_i, at_j) == (new[i - 1], old[j - 1])
        assert margins == (at_j - at_i, at_j - at_i - (j - i))
        assert min(margins) >= 0
