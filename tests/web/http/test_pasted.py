"""Text from other programs. Each row of the table stands for its kind."""

import csv
import re
from pathlib import Path
from urllib.parse import urlencode, urlsplit

import pytest

from explorer import maths

with Path(__file__).with_name("pasted.tsv").open(encoding="utf-8") as file:
    ROWS = list(csv.reader(file, delimiter="\t", quoting=csv.QUOTE_NONE))[1:]
# What a refusal must say, by what the table says of it.
NAMED = {
    "names cycle": "cycle notation",
    "several patterns": "several patterns",
    "vincular": "vincular",
    "relations": "relations are not covered",
    "a call that": "a call that we do not know",
    "index column": "a table with an index column",
    "spreadsheets": "spreadsheets",
    "Lehmer": "Lehmer code",
}


def ends(links):
    return [link["href"].rpartition("/")[2] for link in links]


@pytest.mark.parametrize(("field", "typed", "result"), [row for row in ROWS if row[0] != "python"])
def test_every_row_of_the_table(client, html, field, typed, result):
    typed = typed.replace("\\n", "\n")
    address = (
        f"/find?{urlencode({'p': typed})}"
        if field == "pattern"
        else f"/go?{urlencode({'p': '0102', 'q': '0112', field: typed})}"
    )
    words = re.findall(r"\b0[\d,]*\d", result)
    if cause := next((text for key, text in NAMED.items() if key in result), None):
        refusal = html(address, 400).select_one("#refusal")
        assert cause in refusal.text
        expected = re.findall(r"\d+", typed) if "each" in result else words
        assert set(expected) <= set(ends(refusal.select("a")))
    elif "links to" in result or "beside" in result:
        assert ends(html(address).select("#also-meant a")) == words[-1:]
        opened = words[0] if "opens" in result else "012345678910"
        assert urlsplit(client.get(address).location).path.endswith(f"/{opened}")
    else:
        assert client.get(address).location.endswith(f"/{words[0]}")


@pytest.mark.parametrize(("call", "result"), [row[1:] for row in ROWS if row[0] == "python"])
def test_every_call_in_the_table(call, result):
    names = {name: getattr(maths, name) for name in maths.__all__}
    if result.startswith("InputError"):
        with pytest.raises(maths.InputError, match="(?i)" + result.partition(": ")[2]):
            eval(call, names)
    else:
        assert repr(eval(call, names)) == result
