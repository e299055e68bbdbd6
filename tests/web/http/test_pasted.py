"""Text from other programs. Each row of the table stands for its kind."""

import csv
from pathlib import Path
from urllib.parse import urlencode, urlsplit

import pytest

with Path(__file__).with_name("pasted.tsv").open(encoding="utf-8") as file:
    ROWS = list(csv.reader(file, delimiter="\t", quoting=csv.QUOTE_NONE))[1:]


@pytest.mark.parametrize(("field", "typed", "opens", "says", "links_to"), ROWS)
def test_every_row_of_the_table(client, html, field, typed, opens, says, links_to):
    typed = typed.replace("\\n", "\n")
    address = (
        f"/find?{urlencode({'p': typed})}"
        if field == "pattern"
        else f"/go?{urlencode({'p': '0102', 'q': '0112', field: typed})}"
    )
    if opens:
        assert urlsplit(client.get(address).location).path.endswith(f"/{opens}")
        links = html(address).select("#also-meant a")
    else:
        refusal = html(address, 400).select_one("#refusal")
        assert says in refusal.text
        links = refusal.select("a")
    assert [link["href"].rpartition("/")[2] for link in links] == links_to.split()
    for link in links:
        html(link["href"], 200)
