"""The rules by which a figure can be printed as it comes."""

import re
import stat
import subprocess
import sys
from itertools import pairwise

import pypdfium2 as pdfium
import pytest
from click.testing import CliRunner

from explorer import maths
from explorer.cli import main
from explorer.figures import draw
from explorer.figures.scene.formula import as_text
from explorer.figures.scene.shapes import Group, Label, Row
from tests import reference as ref
from tests.figures.cases import STORY
from tests.figures.seeded import placed, scenes_of

MM = 72 / 25.4


def run(address):
    return maths.trace(*address.split("/"))


def texts(shapes):
    return [as_text(each.formula) for each, *_ in placed(shapes) if isinstance(each, Label)]


def groups(shapes, name):
    for shape in (each for each in shapes if isinstance(each, Group)):
        yield from [shape] if shape.name == name else groups(shape.shapes, name)


@pytest.mark.parametrize(
    "address",
    [
        "recursive/1011/1101/011101011",
        "recursive/11100/11000/002211111000",
        "recursive/0102/0112/01022304",
        "recursive/0102/0112/010223",
    ],
)
def test_a_small_tree_takes_its_room_and_can_be_checked(address):
    trace = run(address)
    (scene,) = scenes_of(trace, figure="calls", page="article", caption=1)
    assert scene.size[0] > 0.55 * 121 * MM
    cards = list(groups(scene.shapes, "call"))
    assert len(cards) == trace.length // 2 + 1
    for card in cards:
        argument, result = (each.numbers for each in card.shapes if isinstance(each, Row))
        name, steps, *marks = texts(card.shapes)
        pair = (trace.q, trace.p) if "⁻¹" in name else (trace.p, trace.q)
        wanted = tuple(map(int, re.findall(r"\d+", name.partition("=")[2])))
        assert ref.em(pair[0], argument) == wanted
        assert ref.recursive(*pair, argument, wanted, []) == result
        assert re.fullmatch(r"step \d+|steps \d+–\d+", steps)
        found = [
            (letter, ref.em(each, result))
            for letter, each in zip("pq", (trace.p, trace.q), strict=True)
        ]
        assert sorted(marks) == sorted(f"{letter} at {at}" for letter, ats in found for at in ats)


def test_a_tree_gives_up_detail_by_degrees():
    def detail(height):
        (scene,) = scenes_of(run(STORY[7:]), figure="calls", height=height, type=9)
        said = " ".join(texts(scene.shapes))
        has_digits = "↦" in said or any(isinstance(each, Row) for each, *_ in placed(scene.shapes))
        return bool(list(groups(scene.shapes, "small"))) + ("q at" in said) + has_digits

    assert [detail(height) for height in (150, 90, 45, 25)] == [3, 2, 1, 0]


@pytest.mark.parametrize(("figure", "size"), [("calls", (204, 207)), ("bars", (337, 88))])
def test_with_no_page_the_released_size_stays(figure, size):
    (scene,) = scenes_of(run(STORY[7:]), figure=figure)
    assert scene.size == pytest.approx(size, abs=1)


def test_a_caption_breaks_no_short_sequence_and_brackets_a_list():
    assert "$0113105380098$" in draw(run("recursive/0102/0112/0113105380098")).caption
    assert r"\allowbreak" in draw(run(f"recursive/0102/0112/{'0' * 25}")).caption
    listed = draw(maths.trace("recursive", "0102", "0112", [*range(11)])).caption
    assert "$(0,1,2,3,4,5,6,7,8,9,10)$" in listed.replace(r"\allowbreak", "")


@pytest.mark.parametrize("address", [STORY[7:], "reciprocal/0102/0112/011223042526"])
@pytest.mark.parametrize("width", [70, 85, 108])
def test_a_slide_never_parts_a_symbol_from_its_word(address, width):
    for scene in scenes_of(run(address), figure="slides", width=width):
        lines = [each for each in texts(scene.shapes) if " " in each]
        for line, following in pairwise(lines):
            is_parted = line.endswith(("entry", "extra", " at", " into")) and re.match(
                r"\d|[pq]\b", following
            )
            assert not is_parted, (line, following)


def test_a_heading_is_true_of_its_panel():
    def headings(address, **options):
        (scene,) = scenes_of(run(address), figure="strip", page="article", **options)
        return [" ".join(texts(each.shapes)) for each in groups(scene.shapes, "heading")]

    assert headings("reciprocal/0221/0211/002114424") == ["input", "1 q to p at 2", "2 p to q at 5"]
    assert headings("reciprocal/0102/0112/01021445493")[4] == "4 original p to q at 7"
    assert headings("recursive/0102/0112/010223", steps="ends") == ["input", "image"]


def test_a_strips_panels_have_one_regular_ruler():
    (scene,) = scenes_of(
        run("reciprocal/2110/2120/00212002110"), figure="strip", page="slide", caption=1
    )
    rulers = [
        [
            as_text(each.formula)
            for each, *_ in placed(path.shapes)
            if isinstance(each, Label) and each.type.name == "position"
        ]
        for path in groups(scene.shapes, "path")
    ]
    assert rulers == [["2", "4", "6", "8", "10"]] * 3


def test_three_panels_share_a_row_and_a_short_last_row_is_centred():
    def lefts(address, **options):
        (scene,) = scenes_of(run(address), figure="strip", page="article", **options)
        return [each.offset[0] for each in groups(scene.shapes, "panel")]

    assert len(set(lefts("reciprocal/0221/0211/002114424"))) == 3
    first, second, last = lefts("reciprocal/0221/0211/002114424", columns=2)
    assert last == pytest.approx((first + second) / 2)
    assert len(lefts("recursive/0102/0112/010223", steps="ends", columns=6)) == 2


def test_every_bar_is_named():
    (scene,) = scenes_of(run("recursive/0112/0102/01021307782"), figure="bars", page="column")
    names = [
        each
        for each, *_ in placed(scene.shapes)
        if isinstance(each, Label) and each.type.colour == "ink"
    ]
    assert len(names) == 10


def test_only_a_figure_that_leaves_entries_out_says_so():
    mine = maths.direct_map("mine", [("012", "210")], lambda p, q, e: (0, 0, 0, 0))
    strip = draw(maths.trace(mine, "012", "210", "0120"), figure="strip")
    assert "entries 2 and 3" in strip.render("tex").decode()
    assert "leaves out" not in strip.caption


def test_a_label_names_the_float_and_the_file(client):
    reply = client.get(f"{STORY}.tex?caption=1&label=fig:My.tree")
    assert r"\label{fig:My.tree}" in reply.text
    assert reply.headers["Content-Disposition"].endswith("My-tree.tex")
    for unsafe in ("a}b", "a b", r"\x", "a%25b", "é"):
        assert client.get(f"{STORY}.tex?caption=1&label={unsafe}").status_code == 400


@pytest.mark.slow
def test_a_spread_and_the_floats_of_a_pdf_fit_two_columns(client, pdflatex, tmp_path):
    query = "figure=strip&page=spread&caption=1&height=45"
    summary = client.get(f"{STORY}.summary?{query}").json
    reply = client.get(f"{STORY}.pdf?{query}")
    (tmp_path / reply.headers["Content-Disposition"].partition("=")[2]).write_bytes(reply.data)
    assert summary["include"].count(r"\begin{figure*}") == len(summary["sizes"]) > 1
    body = summary["include"] + client.get(f"{STORY}.tex?figure=bars&page=spread&caption=1").text
    pdflatex(
        rf"\documentclass{{IEEEtran}}\usepackage{{tikz}}\begin{{document}}x {body}\end{{document}}"
    )
    assert "Overfull" not in (tmp_path / "figure.log").read_text(encoding="latin-1")


@pytest.mark.parametrize("pair", ["0021/0121", "2010/2120", "420310/431420", "0412031/0423041"])
@pytest.mark.parametrize(("page", "width"), [("article", 121), ("column", 80)])
def test_a_pairs_run_is_a_figure(client, pair, page, width):
    (sheet, *_) = pdfium.PdfDocument(client.get(f"/pair/{pair}/run.pdf?page={page}").data)
    assert 0.5 * width * MM < sheet.get_width() <= width * MM
    assert r"\caption{The change for" in client.get(f"/pair/{pair}/run.tex?caption=1").text


def test_a_pair_with_no_change_has_no_run(client):
    assert "There is no change from 012 to 210" in client.get("/pair/012/210/run.svg").text


def test_a_failed_export_keeps_the_old_file(tmp_path):
    resource = pytest.importorskip("resource")
    (file := tmp_path / "keep.pdf").write_bytes(b"old")
    program = f"from explorer.cli import main; main(['export', {STORY!r}, '-o', {str(file)!r}])"
    result = subprocess.run(
        [sys.executable, "-B", "-c", program],
        capture_output=True,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000)),
    )
    assert b"Cannot write" in result.stderr
    assert {each.name: each.read_bytes() for each in tmp_path.iterdir()} == {"keep.pdf": b"old"}


def test_saving_keeps_links_modes_and_devices(tmp_path):
    figure, file = draw("0102"), tmp_path / "real.svg"
    file.touch(0o600)
    for name, target in (("link.svg", file), ("null.svg", "/dev/null")):
        (tmp_path / name).symlink_to(target)
        figure.save(tmp_path / name)
        assert (tmp_path / name).is_symlink()
    assert (file.read_bytes(), stat.S_IMODE(file.stat().st_mode)) == (figure.render("svg"), 0o600)


def test_export_reads_a_published_link_and_refuses_a_stray_byte(tmp_path):
    def export(address):
        result = CliRunner().invoke(main, ["export", address, "-o", str(tmp_path / "a.svg")])
        return result.output or (tmp_path / "a.svg").read_bytes()

    site = "https://example.org/wilf"
    assert export(f"{site}/?to={STORY}.pdf&step=6") == export(f"{site}{STORY}?step=6")
    assert "not text" in export(f"{STORY}\udcff")


@pytest.mark.parametrize(
    ("options", "warning"),
    [
        ({"ink": "light", "background": "white"}, "light ink on white"),
        ({"ink": "dark", "background": "black"}, "dark ink on black"),
        ({"ink": "light", "figure": "slides"}, "needs a dark ground"),
    ],
)
def test_ink_that_cannot_be_seen_is_warned_of(options, warning):
    with pytest.warns(UserWarning, match=warning):
        assert warning in draw(run("recursive/0102/0112/0102"), **options).render("tex").decode()


@pytest.mark.parametrize("step", [0, 6])
def test_a_small_tree_keeps_its_digits_over_a_caption_on_a_slide(step):
    trace = run("recursive/0102/0112/011224061556")
    (scene,) = scenes_of(trace, figure="calls", page="slide", caption=1, step=step)
    assert len(list(groups(scene.shapes, "call"))) == 6
    rows = [each.numbers for each, *_ in placed(scene.shapes) if isinstance(each, Row)]
    assert trace.input in map(tuple, rows)


def test_an_open_call_does_not_pass_off_what_it_holds_as_its_result():
    trace = run("recursive/0102/0112/011224061556")
    (scene,) = scenes_of(trace, figure="calls", page="article", step=6)
    assert {"steps 1–5 so far", "steps 2–4", "step 6 so far"} <= set(texts(scene.shapes))


def test_a_narrow_bracket_still_gives_its_position():
    (scene,) = scenes_of(run("recursive/2120/2110/012123655460"), figure="calls", page="column")
    assert {"p at 7", "q at 9"} <= {each.replace("\xa0", " ") for each in texts(scene.shapes)}


def test_the_sequences_of_a_list_stand_in_a_column():
    (scene,) = scenes_of(run("reciprocal/2010/2110/0013020107664"), figure="tree", page="column")
    labels = [each for each, *_ in placed(scene.shapes) if isinstance(each, Label)]
    starts = [each.at[0] for each in labels if re.fullmatch(r"\d{13}", as_text(each.formula))]
    assert starts == pytest.approx([starts[0]] * 3)


def test_a_list_draws_no_path_beside_an_inner_call():
    trace = run("recursive/1000/1110/0111111106")
    (scene,) = scenes_of(trace, figure="tree", paths=True, page="article")
    assert len(list(groups(scene.shapes, "node"))) == len(trace.steps)


def test_a_round_that_changes_nothing_is_headed_so():
    (scene,) = scenes_of(run("iterative/0021/0121/0121343565"), figure="strip", page="article")
    assert "no p to change" in [each.replace("\xa0", " ") for each in texts(scene.shapes)]
