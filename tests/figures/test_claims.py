"""What a figure or its wording claims, read back and checked against the trace."""

import re
import warnings
from itertools import pairwise

import pytest

from explorer import maths
from explorer.figures import draw
from explorer.figures.scene.formula import as_text
from explorer.figures.scene.shapes import Box, Label, Row
from explorer.maths.bijections.methods import traits_of
from tests import reference as ref
from tests.figures.cases import article
from tests.figures.seeded import painted, placed, scenes_of, traces

A, M, K = (
    maths.trace("recursive", "0102", "0112", each)
    for each in ("01022304", "011203140516", ref.STEPS_1003)
)
RESTACKED = maths.trace(
    "recursive", "532410", "541320", (0,) * 12 + (12, 10, 8, 11, 7, 6, 9, 5, 3, 2, 4, 1, 0)
)
TRACES = list(traces())
RECURSIONS = [M, K, *(each for each in TRACES if each.depth)]


def texts(scene):
    return [as_text(each.formula) for each, *_ in placed(scene.shapes) if isinstance(each, Label)]


def bands(trace, step):
    """Each boxed band as positions and heights, with its pivot."""
    (scene,) = scenes_of(trace, step=step, wrap=500)
    ((path, *_),) = painted(scene, "lattice path")
    rise = max(y for _, y in path.parts[0]) / max(trace.steps[step].sequence)
    for (edge, *_), (pivot, *_) in zip(
        painted(scene, "band edge"), painted(scene, "pivot"), strict=True
    ):
        box, (x, y) = Box.around(edge.parts[0]), pivot.centre
        columns = range(round(box.left) + 1, round(box.right) + 1)
        yield columns, round(box.bottom / rise), round(box.top / rise), (x, y / rise)


def test_a_boxed_band_turned_about_its_pivot_gives_the_new_entries():
    assert next(bands(RESTACKED, 1))[:3] == (range(13, 21), 5, 12)
    checked = 0
    for trace in [RESTACKED, *(each for each in TRACES if len(each.p) == 6)]:
        for number, (before, after) in enumerate(pairwise(trace.steps), 1):
            for columns, low, high, (x, y) in bands(trace, number):
                for at in columns:
                    if low <= (value := before.sequence[at - 1]) <= high:
                        assert after.sequence[round(2 * x - at)] == round(2 * y - value)
                        checked += 1
    assert checked > 100


@pytest.mark.parametrize("paper", ["article", "column", "slide"])
def test_the_calls_that_are_shown_and_counted_add_up_to_the_whole(paper):
    for trace in RECURSIONS:
        whole = 1 + sum(b.depth > a.depth for a, b in pairwise(trace.steps))
        for step in range(1, trace.length + 1, trace.length // 12 + 1):
            (scene,) = scenes_of(trace, figure="calls", step=step, page=paper)
            shown = len(painted(scene, " node")) - len(painted(scene, "stacked node"))
            counts = (re.match(r"\+([\d,]*\d)", text) for text in texts(scene))
            assert shown + sum(int(each[1].replace(",", "")) for each in counts if each) == whole


def test_rings_are_where_the_legend_says():
    said = set()
    for trace in TRACES:
        for number in range(1, min(trace.length, 4) + 1):
            (scene,) = scenes_of(trace, step=number, wrap=500)
            ringed = {round(ring.centre[0] + 1 / 2) for ring, *_ in painted(scene, "wanted ring")}
            legend = draw(trace, step=number).legend
            assert ("ringed" in legend) == bool(ringed)
            if "at which the input has $p$, and the image $q$" in legend:
                assert (
                    ringed
                    == set(ref.em(trace.p, trace.input))
                    == set(ref.em(trace.q, trace.output))
                )
                said.add("input")
            elif ringed:
                # A call returns when it has what it seeks.
                depth = trace.steps[number].depth
                end = next(s for s in trace.steps[number:] if s.depth == depth and not s.extra)
                sought = "pq" if "seeks $p$ or $q$" in legend else end.sought
                assert ringed == {
                    at for k in sought for at in ref.em(getattr(trace, k), end.sequence)
                }
                said.add(sought)
    assert said == {"input", "p", "q", "pq"}


def test_the_matchings_letter_is_the_set_of_its_top_row():
    checked = 0
    for trace in RECURSIONS:
        options = {"figure": "matching", "page": "column", "step": trace.length}
        if len(trace.steps[0].sets) > 1:
            continue
        inner_sets = {step.positions for step in trace.steps if step.depth == 1}
        for added in re.findall(r"T∪\{([\d,]+)\}", " ".join(texts(*scenes_of(trace, **options)))):
            assert "the call's own set" in draw(trace, **options).legend
            own = ref.em(trace.p, trace.input)
            assert tuple(sorted({*own, *map(int, added.split(","))})) in inner_sets
            checked += 1
    assert checked


@pytest.mark.parametrize("colour", ["colour", "grey"])
def test_a_bar_is_one_call_and_stands_clear_of_the_next(colour):
    for trace in RECURSIONS:
        (scene,) = scenes_of(trace, figure="bars", page="column", colour=colour)
        rows = [list(map(Box.around, bar.parts)) for bar, *_ in painted(scene, " bar")]
        run = rows[0][0].width / (trace.length - 0.2)
        for depth, row in enumerate(rows):
            assert all(b.left - a.right > 0.07 for a, b in pairwise(row))
            for box in row:
                first, last = (
                    round(x / run + 0.6) for x in (box.left + run / 2, box.right - run / 2)
                )
                assert min(step.depth for step in trace.steps[first : last + 1]) == depth
        legend = draw(trace, figure="bars", page="column", colour=colour).legend
        assert ("too short to be drawn singly" in legend) == bool(painted(scene, "crowd"))


def test_the_parts_of_a_float_are_overlays_in_beamer(pdflatex):
    figure = draw(A, figure="strip", steps="outer", page="slide", caption=True)
    frame = rf"\begin{{frame}}{{A title}}{figure.render('tex').decode()}\end{{frame}}"
    numbered = r"\usepackage{tikz}\setbeamertemplate{caption}[numbered]"
    document, log = pdflatex(article(frame, numbered, "beamer"))
    assert "Overfull" not in log
    pages = [page.get_textpage().get_text_range() for page in document]
    assert len(pages) == figure.parts > 1
    for number, text in enumerate(pages, 1):
        assert "Figure 1:" in text
        assert f"part {number} of" in text


def test_a_caption_is_two_short_sentences_with_the_image():
    for trace in [A, K, *TRACES[::2]]:
        chosen = [{"step": trace.length, "entries": "2-7"}, {"steps": "ends"}]
        chosen += [{"figure": "tree", "steps": f"0-{min(trace.length, 2)}", "entries": "2-7"}]
        if traits_of(trace).has_calls:
            chosen += [{"figure": "calls", "step": 1}, {"figure": "bars", "depth": 0}]
            chosen += [{"figure": "matching", "step": 1, "entries": "2-7", "page": "slide"}]
        for options in chosen:
            caption = draw(trace, **options).caption
            assert len(caption.split()) <= 45
            assert len(re.findall(r"\.( |$)", caption)) == 2
            assert ("some entries" in caption) or "entries" not in options
            given, image = re.search(r"takes \$(.*?)\$ to \$(.*?)\$", caption).groups()
            for tex, word in ((given, trace.input), (image, trace.output)):
                opening = re.sub(r"\\allowbreak|[(,)]", "", tex).split("\\ldots")[0]
                assert "".join(map(str, word)).startswith(opening)


def test_a_caption_names_the_route_and_the_legend_is_said_apart():
    routed = maths.trace("recursive", "2010", "2120", "0002010")
    assert r"by way of $\underline{2110}$" in draw(routed).caption
    short, full = (draw(A, step=1, caption=each) for each in (True, "full"))
    assert full.caption == f"{short.caption} {short.legend}"
    comments, body = short.render("tex").decode().split(r"\begin{figure}")
    assert "dashed arc" in " ".join(comments.replace("%", "").split())
    assert "dashed arc" not in " ".join(body.split())


def test_the_caption_of_the_copies_is_algorithm_ones_whatever_the_method():
    image = ref.text(ref.algorithm_one(A.p, A.q, A.input))
    assert image != ref.text(A.output)
    assert f"to ${image}$" in draw(A, figure="copies").caption


def test_a_tree_grows_sideways_to_save_parts_and_many_parts_come_with_advice():
    assert draw(M, figure="calls", page="widescreen").parts == 1
    assert draw(K, figure="calls", depth=2, page="column").parts == 2
    with warnings.catch_warnings(record=True) as said:
        warnings.simplefilter("always")
        draw(K, figure="calls", depth=3, page="slide").render("pdf")
    assert "figure=bars" in str(said[0].message)


@pytest.mark.parametrize("paper", ["slide", "widescreen"])
def test_a_slide_uses_its_width_and_numbers_every_position(paper):
    scan = maths.trace("reciprocal", "0102", "0112", "011223042526")
    for scene in scenes_of(scan, figure="slides", page=paper):
        rows = [each for each, *_ in placed(scene.shapes) if isinstance(each, Row)]
        assert tuple(range(1, 13)) in [row.numbers for row in rows]
        assert 12 * rows[0].pitch > 0.4 * scene.box.width


@pytest.mark.parametrize("steps", ["outer", "ends", "0,3,4,40"])
def test_a_slide_tells_of_the_steps_that_it_skips(steps):
    run = maths.trace("recursive", "0102", "0112", "011203144516")
    scenes = scenes_of(run, figure="slides", steps=steps, page="widescreen")
    numbers = [int(scene.title.rpartition(" ")[2]) for scene in scenes]
    skips = 0
    for (before, number), scene in zip(pairwise(numbers), scenes[1:], strict=True):
        labels = [each for each, *_ in placed(scene.shapes) if isinstance(each, Label)]
        text = " ".join(as_text(each.formula) for each in labels)
        if number > before + 1:
            old, new = (run.steps[each].sequence for each in (before, number))
            changed = [at for at in range(1, 13) if old[at - 1] != new[at - 1]]
            said = re.search(rf"steps {before + 1} to {number} change entr\w+ (.*?), which", text)
            assert list(map(int, re.findall(r"\d+", said[1]))) == changed
            assert "Changing nothing" not in text
            skips += 1
    assert skips
