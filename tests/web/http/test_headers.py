import gzip
import re
from urllib.robotparser import RobotFileParser

import pytest

from explorer.web import create_app
from tests.figures.cases import STORY


@pytest.mark.parametrize("address", ["/", f"{STORY}.svg?embed=0", "/guide?embed=1", "/nowhere"])
def test_replies_carry_a_strict_policy_and_cannot_be_framed(client, address):
    headers = client.get(address).headers
    policy = headers["Content-Security-Policy"]
    assert policy.startswith("default-src 'none'")
    assert "unsafe" not in policy
    assert policy.endswith("frame-ancestors 'none'")
    assert (headers["X-Frame-Options"], headers["X-Content-Type-Options"]) == ("DENY", "nosniff")
    assert "Set-Cookie" not in headers


def test_only_an_embed_may_be_framed(client):
    headers = client.get(f"{STORY}?embed=1").headers
    assert "frame-ancestors" not in headers["Content-Security-Policy"]
    assert "X-Frame-Options" not in headers


@pytest.mark.parametrize("path", ["", "/static//release/css/site/base.css"])
def test_no_redirect_repeats_a_forged_host(client, path):
    """These are the two places at which Werkzeug would make one."""
    forged = {"HTTP_HOST": "forged.example", "SCRIPT_NAME": "/wilf", "PATH_INFO": path}
    response = client.get("/", environ_overrides=forged)
    assert response.status_code in (200, 404)
    assert "forged" not in f"{response.location}{response.text}"


def test_flasks_own_settings_are_honoured():
    client = create_app(
        {"TRUSTED_HOSTS": ["maths.example"], "COMPRESS_ALGORITHM": "gzip"}
    ).test_client()
    trusted = client.get(
        STORY, base_url="http://maths.example", headers={"Accept-Encoding": "br, gzip"}
    )
    assert (trusted.status_code, trusted.content_encoding) == (200, "gzip")
    for address in (STORY, f"{STORY}.json"):
        refused = client.get(address, base_url="http://other.example")
        assert (refused.status_code, "host name" in refused.text) == (400, True)


@pytest.mark.parametrize("host", ["[forged", "a..b", "x" * 99, "forged.example/<b>"])
def test_a_malformed_host_is_no_fault_of_ours(client, host):
    assert client.get(STORY, environ_overrides={"HTTP_HOST": host}).status_code in (200, 400)


def test_crawlers_are_kept_from_the_endless_links(client, html):
    rules = RobotFileParser()
    rules.parse(client.get("/robots.txt").text.splitlines())
    for address, is_allowed in {
        "/guide": True,
        "/atlas/4": True,
        STORY: False,
        "/pair/0102/0112": False,
    }.items():
        assert rules.can_fetch("AnyBot", address) == is_allowed
    assert rules.can_fetch("Twitterbot", STORY)
    # The standard library's parser knows no wildcards.
    assert "Disallow: /atlas/*?" in client.get("/robots.txt").text.splitlines()
    for address in ("/", "/guide", "/examples", "/atlas/4"):
        assert client.get(address).headers["X-Robots-Tag"] == "all"
        assert not html(address).select("meta[name=robots]")
    assert client.get(f"{STORY}?step=1").headers["X-Robots-Tag"] == "noindex, nofollow"
    assert client.get(STORY).headers["X-Robots-Tag"] == "nofollow"


def test_the_public_address_is_a_setting():
    client = create_app({"WILF_BASE_URL": "https://maths.example/wilf/"}).test_client()
    for suffix in ("", ".svg", ".tex"):
        text = client.get(f"{STORY}{suffix}?step=2", base_url="http://inner/wilf").text
        assert f"https://maths.example/wilf{STORY}?step=2" in text


@pytest.mark.parametrize("address", [STORY, f"{STORY}.json", f"{STORY}.svg"])
def test_replies_are_compressed_and_can_be_revalidated(client, address):
    plain, packed = client.get(address), client.get(address, headers={"Accept-Encoding": "gzip"})
    assert gzip.decompress(packed.data) == plain.data
    assert packed.headers["Vary"] == "Accept-Encoding"
    assert packed.cache_control.public
    assert packed.cache_control.s_maxage == 300
    again = {"Accept-Encoding": "gzip", "If-None-Match": packed.headers["ETag"]}
    assert client.get(address, headers=again).status_code == 304
    assert client.get(f"{STORY}?step=1", headers=again).status_code == 200


def test_scripts_are_kept_for_ever_but_only_under_their_own_release(client, html):
    script = html(STORY).select("script[type=module]")[-1]["src"]
    response = client.get(script)
    assert (response.mimetype, response.cache_control.immutable) == ("text/javascript", True)
    older = re.sub("/static/[^/]+", "/static/0000000000", script)
    assert client.get(older).headers["Cache-Control"] == "no-store"


def test_chance_and_refusals_are_not_cached(client):
    for address in ("/random?p=0102&q=0112", f"{STORY}?step=99"):
        assert client.get(address).headers["Cache-Control"] == "no-store"
