import pytest

from tests.markup import heights, svg, words


def test_a_pattern_page_links_to_its_path_which_has_no_diagonal(client, html):
    page = html(html("/pattern/1000").select_one("#overlaps figcaption a")["href"])
    assert heights(page.select_one(".lattice-path")["d"]) == (1, 0, 0, 0)
    assert "occurs at 1. It is not an inversion sequence" in words(page.main)
    assert not page.select(".diagonal")
    assert {client.get(link["href"]).status_code for link in page.select(".downloads a")} == {200}


def test_a_sequence_has_its_occurrences_marked(client):
    drawing = svg(client, "/path/010223.svg?p=0102&q=0112")
    found = [
        (each["data-pattern"], each["data-position"]) for each in drawing.select(".occurrence")
    ]
    assert found == [("p", "1"), ("q", "3")]
    assert drawing.select(".diagonal")
    assert client.get("/path?word=[0,1,0]&q=010").location == "/path/010?q=010"


@pytest.mark.parametrize(
    ("address", "status", "cause"),
    [
        ("/path/01x", 400, "“x” after “01”"),
        ("/path/0,5000", 400, "from 0 to 999"),
        ("/path/010?p=010&q=0102", 422, "one length"),
        ("/path/010.svg?figure=strip", 400, "must be path"),
        ("/path/" + "0" * 501, 422, "limit is 500"),
    ],
    ids=range(5),
)
def test_a_refusal_keeps_the_word(html, address, status, cause):
    page = html(address, status)
    assert cause in page.select_one("#refusal").text
    assert page.select_one("#word")["value"] in address
