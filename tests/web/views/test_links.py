import re
import time
from collections import Counter
from functools import cache
from urllib.parse import unquote, urldefrag, urljoin, urlsplit

import lxml.html
import pytest

from explorer.maths.equivalence import preservation
from explorer.web import create_app

SITE = "http://localhost"


@cache
def resolved(base, target):
    return urldefrag(urljoin(base, target))


def shape_of(link):
    """The same for links that differ only in their numbers, or in the order of their parameters."""
    path, _, query = re.sub(r"[\d,]+", "0", link).partition("?")
    return path, frozenset(query.split("&"))


@pytest.mark.slow
def test_every_internal_link_leads_somewhere(monkeypatch):
    """Pages link on without end, so only the first of each shape of address is followed."""
    # A pair's statistics have the same kinds of link after a shorter search.
    search = preservation._Short
    monkeypatch.setattr(preservation, "_Short", lambda p, q, n: search(p, q, n or 7))
    # In threads, since a busy machine starves workers of low priority.
    shallow = {"WILF_MAX_SURVEY_N": 6, "WILF_MAX_N_LONG": 14}
    client = create_app({"WILF_WORKERS": 0, **shallow}).test_client()
    queue, seen, shapes = [f"{SITE}/", f"{SITE}/pair/0102/0112?size=6"], set(), Counter()
    for address in queue:
        while (response := client.get(address, follow_redirects=True)).status_code == 202:
            time.sleep(0.05)
        assert response.status_code == 200, address
        if response.mimetype != "text/html":
            continue
        page = lxml.html.fromstring(response.text)
        ids = set(page.xpath("//@id"))
        is_listing = urlsplit(address).path in ("/examples", "/guide")
        for target in dict.fromkeys(page.xpath("//@href | //@src")):
            # A path from the root leads to one place from every page, and is resolved once.
            link, fragment = resolved(SITE if target.startswith("/") else address, target)
            if link == address and fragment:
                assert unquote(fragment) in ids, f"{address}#{fragment}"
            shape = shape_of(link)
            if link.startswith(SITE) and link not in seen and (is_listing or not shapes[shape]):
                seen.add(link)
                shapes[shape] += 1
                queue.append(link)
    assert len(shapes) > 80
