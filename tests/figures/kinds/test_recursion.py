"""The pictures of the recursion, against the definitions."""

import re
from itertools import pairwise

import pytest

from tests import reference as ref
from tests.figures.cases import ALGORITHM, STORY
from tests.markup import points, svg, words

P, Q = ref.word("0102"), ref.word("0112")
LONG_TRACE = f"/trace/recursive/0102/0112/{ref.STEPS_1003}"
ROUNDS_420 = f"/trace/recursive/1000/1110/0{'1' * 39}00{'1' * 41}0"


def calls_made(p, q, e, wanted, letters="qp", depth=0):
    """Every call in order, as its depth and name; then the result."""
    name = "{" + ",".join(map(str, wanted)) + "}" if wanted else "∅"
    found = [(depth, f"φ={name}" + "−1" * (letters[0] == "p"))]
    while (exact := ref.em(q, e := ref.change(p, q, e, wanted))) != wanted:
        inner, e = calls_made(q, p, e, exact, letters[::-1], depth + 1)
        found += inner
    return found, e


def place(node):
    x, y = map(float, re.findall(r"-?[\d.]+", node.get("transform", "0 0")))
    return x, y


@pytest.mark.parametrize("sequence", ["01022304", "01120314", ref.APPENDIX])
def test_the_tree_has_every_call_by_name_colour_and_depth(html, sequence):
    e = ref.word(sequence)
    nodes = html(f"/trace/recursive/0102/0112/{sequence}?step=1").select("#panel .call")
    levels = sorted({place(node)[1] for node in nodes})
    drawn = [(levels.index(place(node)[1]), words(node.find("text"))) for node in nodes]
    assert drawn == calls_made(P, Q, e, ref.em(P, e))[0]
    assert nodes[0].rect["stroke"] == "var(--q)"


@pytest.mark.parametrize("address", [LONG_TRACE, ROUNDS_420], ids=["1003", "420 rounds"])
@pytest.mark.slow
def test_a_large_tree_shows_every_open_call_and_no_two_nodes_touch(client, html, address):
    steps = client.get(f"{address}.json").json["steps"]
    for number in range(1, len(steps), 251):
        panel = html(f"{address}?step={number}").select_one("#panel")
        chain = panel.select("[data-state=open], [data-state=current]")
        assert len(chain) == steps[number]["depth"] + 1
        nodes = panel.select(".nodes > *")
        assert len(nodes) < 50
        spans = sorted((*place(node)[::-1], float(node.rect["width"]) / 2) for node in nodes)
        for (y, x, half), (next_y, next_x, next_half) in pairwise(spans):
            assert y != next_y or x + half < next_x - next_half


@pytest.mark.parametrize(
    ("address", "step"), [(STORY, 0), (STORY, 2), (STORY, 7), (LONG_TRACE, 1), (LONG_TRACE, 400)]
)
def test_each_sequence_of_a_matching_is_on_its_side_in_the_row_of_its_set(html, address, step):
    panel = html(f"{address}?step={step}&view=matching").select_one("#panel")
    boxes = [box for box in panel.select("rect[class$=set]") if box["class"][0][0] == "p"]
    sequences = panel.select(".sequence")
    assert sequences
    for each in sequences:
        label = each.select("text")[-1]
        exact = ref.em(P if float(label["x"]) < 0 else Q, ref.word(label.text))
        (box,) = (b for b in boxes if 0 < float(label["y"]) - float(b["y"]) < float(b["height"]))
        name = box.find_previous("text").text
        assert tuple(map(int, re.findall(r"\d+", name))) == exact


def test_the_arrows_make_one_zigzag_from_the_input_to_the_image(html):
    panel = html(f"{STORY}?step=11&view=matching").select_one("#panel")
    labels = [each.select("text")[-1] for each in panel.select(".sequence")]

    def at(point):
        side = [each for each in labels if float(each["x"]) * point[0] > 0]
        return min(side, key=lambda each: abs(float(each["y"]) / 20 - 0.2 + point[1])).text

    lines = [points(arrow.path["d"]) for arrow in panel.select(".arrows .arrow")]
    following = {at(line[0]): at(line[-1]) for line in lines}
    walked = ["01022304"]
    while walked[-1] in following:
        walked.append(following.pop(walked[-1]))
    expected = "01022304 01122304 01020334 01120334 01022324 01122324 01020324 01120324"
    assert (walked, following) == (expected.split(), {})


def test_four_hundred_rounds_are_shown_a_stretch_at_a_time(client, html):
    steps = client.get(f"{ROUNDS_420}.json").json["steps"]
    outer = [number for number, step in enumerate(steps) if step.get("depth") == 0]
    assert len(outer) == 420
    for index in (0, 6, 7, 200, 418, 419):
        page = html(f"{ROUNDS_420}?step={outer[index]}&view=matching")
        assert f"round {index + 1} of 420" in words(page.select_one("#open-calls"))
        assert page.select_one(".sequence[data-state=current]")["data-step"] == str(outer[index])
        left_out = re.findall(r"rounds (\d+) to (\d+)", page.select_one("#panel").text)
        shown = len(page.select(".sequence")) // 2
        assert shown <= 10
        assert shown + sum(int(last) - int(first) + 1 for first, last in left_out) == 420


def test_the_scrubber_has_a_bar_for_every_call(html):
    e = ref.word(ref.STEPS_1003)
    calls = calls_made(P, Q, e, ref.em(P, e))[0]
    timeline = html(f"{LONG_TRACE}?step=400").select_one("#timeline")
    for letter in "pq":
        bars = timeline.select_one(f".{letter}-call-bar")["d"].count("M")
        assert bars == sum(name.endswith("−1") == (letter == "p") for _, name in calls)
    assert points(timeline.select_one(".cursor")["d"])[0][0] == 400


@pytest.mark.parametrize("figure", ["calls", "matching", "bars"])
def test_a_map_without_calls_has_no_such_figure(html, figure):
    assert "makes no calls" in html(f"{ALGORITHM}.svg?figure={figure}", 422).text


def test_bars_are_the_calls_each_under_its_caller(client):
    e = ref.word(ref.APPENDIX)
    drawing = svg(client, f"/trace/recursive/0102/0112/{ref.APPENDIX}.svg?figure=bars")
    rows = [points(row["d"]) for row in drawing.select("[class$=call-bar]")]
    spans = [[(a[0], b[0]) for a, b in zip(row[::4], row[2::4], strict=True)] for row in rows]
    depths = [depth for depth, _ in calls_made(P, Q, e, ())[0]]
    assert list(map(len, spans)) == [depths.count(k) for k in range(max(depths) + 1)]
    for upper, lower in pairwise(spans):
        assert all(any(a < c < d < b for a, b in upper) for c, d in lower)


def test_depth_keeps_the_outer_calls_with_their_steps_and_counts_the_rest(client):
    e = ref.word(ref.APPENDIX)
    tex = client.get(f"/trace/recursive/0102/0112/{ref.APPENDIX}.tex?figure=calls&depth=1").text
    depths = [depth for depth, _ in calls_made(P, Q, e, ())[0]]
    assert tex.count(r"{$\phi") == sum(depth <= 1 for depth in depths)
    assert sum(map(int, re.findall(r"\{\+(\d+)\}", tex))) == sum(depth > 1 for depth in depths)
    assert "{steps 1--35}" in tex
