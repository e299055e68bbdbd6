"""The atlas shows the patterns that its reader came with."""

from urllib.parse import urlencode

import pytest

from tests.markup import words


def follow(html, page, text):
    return html(next(a["href"] for a in page.select("a") if text in a.text))


def marked(page):
    return [tile["data-word"] for tile in page.select(".tile.matching")]


def test_a_pair_leads_to_its_two_patterns_and_on_to_their_class(html):
    listing = follow(html, html("/pair/12220/12210"), "in the atlas")
    assert marked(listing) == ["12220", "12210"]
    assert marked(follow(html, listing, " patterns")) == ["12220", "12210"]


def test_a_class_is_headed_by_the_pattern_that_led_to_it(html):
    page = follow(html, html("/pattern/12220"), "in the atlas")
    assert "class of 12220 has" in words(page.select_one("#census"))
    assert marked(page) == [page.select_one(".tile")["data-word"]] == ["12220"]


@pytest.mark.parametrize("address", ["/search?text=", "/atlas/5?search="])
def test_several_patterns_of_one_class_are_said_to_be_equivalent(html, address):
    assert "Wilf equivalent" in words(html(f"{address}12200 ~ 12210 ~ 12220").main)
    assert "Wilf equivalent" not in words(html(f"{address}12200 ~ 12210 ~ 01234").main)


def test_a_filter_can_be_cleared(html):
    page = follow(html, html("/atlas/5?search=12220"), "Show all")
    assert page.select_one("#text")["value"] == ""
    assert len(page.select(".class")) > 1


def test_counting_further_keeps_the_class(html):
    fields = html("/atlas/4?class=0112").select("#choices input")
    query = urlencode({field["name"]: field["value"] for field in fields} | {"n": 12})
    assert "class of 0112" in words(html(f"/atlas/4?{query}").select_one("#census"))


@pytest.mark.parametrize("query", ["search=0112", "search=xiii", "status=not-reciprocal", ""])
def test_the_json_has_the_classes_that_the_page_shows(client, html, query):
    page = html(f"/atlas/4?{query}")
    shown = [
        [tile["data-word"] for tile in card.select(".tile")]
        for card in page.select(".class:not([hidden])")
    ]
    assert client.get(page.select_one(".downloads a")["href"]).json["classes"] == sorted(shown)
