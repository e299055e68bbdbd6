import re
import time
from collections import Counter
from urllib.parse import urldefrag, urljoin, urlsplit

import pytest
from bs4 import BeautifulSoup

from explorer.web import create_app

SITE = "http://localhost"


@pytest.mark.slow
def test_every_internal_link_leads_somewhere():
    """Pages link on without end, so only the first few of each shape of address are followed."""
    # In threads, since a busy machine starves workers of low priority.
    client = create_app({"WILF_WORKERS": 0}).test_client()
    queue, seen, shapes = [f"{SITE}/", f"{SITE}/pair/0102/0112?size=6"], set(), Counter()
    for address in queue:
        while (response := client.get(address, follow_redirects=True)).status_code == 202:
            time.sleep(0.05)
        assert response.status_code == 200, address
        if response.mimetype != "text/html":
            continue
        page = BeautifulSoup(response.text, "html.parser")
        is_listing = urlsplit(address).path in ("/examples", "/guide")
        for tag in page.select("[href], [src]"):
            link, fragment = urldefrag(urljoin(address, tag.get("href") or tag["src"]))
            if link == address and fragment:
                assert page.find(id=fragment), f"{address}#{fragment}"
            shape = re.sub(r"[\d,]+", "0", link)
            if link.startswith(SITE) and link not in seen and (is_listing or shapes[shape] < 2):
                seen.add(link)
                shapes[shape] += 1
                queue.append(link)
    assert len(shapes) > 80
