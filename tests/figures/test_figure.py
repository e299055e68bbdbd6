"""The public door."""

import pytest
from bs4 import BeautifulSoup

from explorer import maths
from explorer.figures import draw
from tests import reference as ref
from tests.figures.cases import STORY
from tests.markup import heights

RUN = maths.trace("recursive", "0102", "0112", "01022304")


@pytest.mark.parametrize("suffix", ["svg", "png", "pdf", "tex", "json", "txt"])
def test_a_saved_figure_is_the_file_that_the_site_serves(client, tmp_path, suffix):
    file = tmp_path / f"figure.{suffix.upper()}"
    draw(RUN, figure="strip", steps="outer", grid=False, width=90, columns=None).save(str(file))
    address = f"{STORY}.{suffix}?figure=strip&steps=outer&grid=0&width=9cm"
    assert file.read_bytes() == client.get(address).data


def test_python_has_none_of_the_sites_limits():
    long = maths.trace("recursive", "0102", "0112", ref.STEPS_1003)
    assert draw(long, figure="tree", steps="1-300").render("svg").startswith(b"<?xml")


def test_a_figure_shows_itself_in_a_notebook():
    from IPython.core.formatters import DisplayFormatter

    shown, _ = DisplayFormatter().format(draw(RUN, step=6))
    assert heights(
        BeautifulSoup(shown["image/svg+xml"], "html.parser").select_one(".lattice-path")["d"]
    ) == ref.word("01020304")
    assert BeautifulSoup(shown["text/html"], "html.parser").img["alt"].startswith("Step 6 of")
    log, _ = DisplayFormatter().format(draw(RUN, figure="log"))
    assert log["text/plain"].endswith("01022304 ↦ 01120324\n")


@pytest.mark.parametrize(
    ("options", "name", "message"),
    [
        ({"stpe": 1}, "a.svg", "Did you mean step"),
        ({"zoom": 2}, "a.svg", "no option “zoom”"),
        ({"step": 12}, "a.svg", "no step 12"),
        ({"step": -1}, "a.svg", "whole number"),
        ({}, "a.jpg", "End the name in .svg"),
        ({"figure": "log"}, "a.pdf", "LaTeX text"),
    ],
)
def test_a_mistake_is_named_and_nothing_is_written(tmp_path, options, name, message):
    with pytest.raises(maths.ExplorerError, match=message):
        draw(RUN, **options).save(tmp_path / name)
    assert not list(tmp_path.iterdir())


def test_a_word_is_drawn_on_its_own(client):
    figure = draw("1000", p=(1, 0, 0, 0), look="plain")
    assert figure.render("tex") == client.get("/path/1000.tex?p=1000&look=plain").data
    assert figure.alt_text == "The lattice path of 1000, which has p = 1000 at 1."
    with pytest.raises(maths.InputError, match="text or a list"):
        draw(3.5)


def test_a_format_without_pages_warns_that_it_holds_one_part():
    figure = draw(RUN, figure="strip", steps=range(12), page="slide")
    with pytest.warns(UserWarning, match=f"part 1 of {figure.parts}"):
        figure.render("svg")


def test_a_player_shows_itself_in_a_notebook():
    frame = BeautifulSoup(
        draw(RUN, figure="player")._repr_mimebundle_()["text/html"], "html.parser"
    )
    assert frame.iframe["srcdoc"].encode() == draw(RUN).render("html")


def test_an_address_cannot_reach_the_sites_own_arguments(client):
    assert client.get(f"{STORY}.svg?base_url=x&limits=0").data == client.get(f"{STORY}.svg").data
