"""The public door."""

import pytest
from bs4 import BeautifulSoup

from explorer import maths
from explorer.figures import draw
from tests import reference as ref
from tests.figures.cases import STORY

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
    assert shown["image/svg+xml"].encode() == draw(RUN, step=6).render("svg")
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


def test_only_a_trace_can_be_drawn():
    with pytest.raises(maths.InputError, match="takes a Trace"):
        draw("01022304")


def test_an_address_cannot_reach_the_sites_own_arguments(client):
    assert client.get(f"{STORY}.svg?base_url=x&limits=0").data == client.get(f"{STORY}.svg").data
