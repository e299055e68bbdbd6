"""What the command writes, and what it refuses."""

import json
import re
import shutil
from pathlib import Path

import pytest
from bs4 import BeautifulSoup
from click.testing import CliRunner

from explorer.cli import main
from explorer.cli.address_lists import addresses_among, lines_of
from explorer.published import folder as folders
from explorer.published import npm, site
from explorer.published.app import published_app
from explorer.published.bundle import LIBRARIES, can_compile
from explorer.published.preview import static_host
from explorer.published.ready import ReadyPages
from explorer.web import create_app
from tests.figures.cases import STORY
from tests.published.hosting import BASE_URL, LISTED_TRACE, PREFIX


def refusal(folder, *more, base_url=BASE_URL):
    result = CliRunner().invoke(main, ["publish", str(folder), "--base-url", base_url, *more])
    assert isinstance(result.exception, SystemExit)
    return result.output


def contents(folder):
    return {each: each.read_bytes() for each in folder.rglob("*") if each.is_file()}


@pytest.fixture
def old_site(tmp_path):
    folders.replace(
        tmp_path / "site", {"index.html": b"old", "atlas/4/index.html": b"old"}, BASE_URL
    )
    return tmp_path / "site"


def test_ready_pages_load_only_files_of_the_folder_and_keep_their_policy(published):
    pages = ["", "guide", "results", "examples", "atlas/3", "atlas/6", LISTED_TRACE[1:], STORY[1:]]
    for file in [published / "404.html", *(published / each / "index.html" for each in pages)]:
        page = BeautifulSoup(file.read_text(encoding="utf-8"), "html.parser")
        policy = page.select_one("meta[http-equiv=Content-Security-Policy]")
        assert "script-src 'self'" in policy["content"]
        assert not policy.find_previous("script")
        for each in page.select("script[src], img, link:not([rel=canonical])"):
            address = each.get("src") or each["href"]
            assert (published / address.removeprefix(f"{PREFIX}/")).is_file(), address


def test_a_figure_and_a_link_preview_are_real_files(published):
    server = create_app({"WILF_BASE_URL": BASE_URL}).test_client()
    assert (published / f"{STORY[1:]}.pdf").read_bytes() == server.get(f"{STORY}.pdf").data
    page = BeautifulSoup(
        (published / STORY[1:] / "index.html").read_text(encoding="utf-8"), "html.parser"
    )
    preview = page.select_one("meta[property='og:image']")["content"].removeprefix(f"{BASE_URL}/")
    assert (published / preview).read_bytes() == server.get(f"{STORY}.png?width=100mm").data


def test_the_folder_has_its_licences_and_what_hosts_need(published):
    assert (published / ".nojekyll").exists()
    assert f"ErrorDocument 404 {PREFIX}/404.html" in (published / ".htaccess").read_text(
        encoding="utf-8"
    )
    named = re.findall(
        r": (\S+\.txt)$",
        (published / "licences/README.txt").read_text(encoding="utf-8"),
        re.MULTILINE,
    )
    assert {"MPL-2.0.txt", "OFL-1.1.txt", *(f"{each}.txt" for each in LIBRARIES)} <= set(named)
    assert all((published / "licences" / each).stat().st_size > 200 for each in named)


def test_every_folder_has_an_index(published):
    found = [each for each in published.rglob("*") if each.is_dir()]
    assert published / "pair/1000/1110" in found
    assert [each for each in found if not (each / "index.html").is_file()] == []


def test_every_ready_page_has_its_scripts_and_a_trace_has_its_frames(published):
    for name in ("", "guide", STORY[1:]):
        page = BeautifulSoup((published / name / "index.html").read_bytes(), "html.parser")
        connection, ready = page.select("script")[:2]
        assert connection["data-root"] == PREFIX
        about = json.loads(ready["data-ready"])
        for frame in page.select("iframe"):
            assert (published / frame["src"].removeprefix(f"{PREFIX}/").split("?")[0]).is_dir()
        assert name == "guide" or about["trace"]["steps"] == [0, 11]


def test_npms_own_settings_do_not_lose_the_package(tmp_path, monkeypatch):
    if not shutil.which("npm"):
        pytest.skip("needs npm")
    monkeypatch.setattr(npm, "user_cache_path", lambda name: tmp_path / "cache")
    monkeypatch.setenv("npm_config_pack_destination", str(tmp_path))
    assert "package.json" in npm.files_of(npm.LICENCE_TEXTS)


def test_preview_answers_as_a_static_host_does(published):
    client = static_host(published, PREFIX).test_client()
    assert client.get(f"{PREFIX}/guide?a=1").location == f"{PREFIX}/guide/?a=1"
    assert client.get(f"{PREFIX}/guide/").data == (published / "guide/index.html").read_bytes()
    assert client.get(f"{PREFIX}/service-worker.js").mimetype == "text/javascript"
    for address in ("/trace/nothing/", "/pattern/0112", "/path/" + "0" * 400, "/../published.lock"):
        reply = client.get(PREFIX + address)
        assert (reply.status_code, reply.data) == (404, (published / "404.html").read_bytes())


def test_a_folder_that_is_not_ours_is_refused(tmp_path):
    (tmp_path / "thesis.tex").write_text("mine", encoding="utf-8")
    assert "was not written by this command" in refusal(tmp_path)
    assert [each.name for each in tmp_path.iterdir()] == ["thesis.tex"]


def test_a_base_address_must_be_whole(tmp_path):
    assert "must be a whole address" in refusal(tmp_path, base_url="example.org/wilf")


def test_an_address_that_does_not_open_is_named_and_the_old_site_stays(published, old_site):
    before, listing = contents(old_site.parent), old_site.parent.parent / "links.txt"
    listing.write_bytes(f"\ufeff# Section 3\r\n\r\n{STORY}?step=12\r\n".encode())
    said = refusal(old_site, "--addresses-from", str(listing))
    assert f"{STORY}?step=12 does not open. There is no step 12" in said
    assert contents(old_site.parent) == before


def test_a_misspelt_parameter_stops_the_command(published, old_site):
    assert "Did you mean step?" in refusal(old_site, f"{STORY}?stpe=6")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_list_is_read_however_it_was_written(encoding):
    wanted = f"{STORY}?step=6&view=steps"
    lines = [
        "# Théorème 3",
        f'"{BASE_URL}{wanted}"',
        rf"\footnote{{\url{{{BASE_URL}{wanted}\#images}}}}".replace("&", r"\&"),
        BASE_URL.removeprefix("https://") + wanted,
        f"localhost:8000{wanted}\xa0",
        f"{wanted} " if encoding == "cp1252" else f"\u200b{wanted}\u200e",
    ]
    pages = ReadyPages(published_app(BASE_URL, {}))
    addresses = addresses_among(lines_of("\r\n".join(lines).encode(encoding)))
    assert list(map(pages.from_root, addresses)) == [wanted] * 5


@pytest.mark.parametrize(("version", "can"), [("v16.20.2", False), ("v18.0.0", True), ("", False)])
def test_a_node_that_is_too_old_counts_as_none(tmp_path, monkeypatch, version, can):
    (tmp_path / "node").write_text(f"#!/bin/sh\necho {version}\n", encoding="utf-8")
    (tmp_path / "node").chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path))
    assert can_compile() == can


def test_two_builds_whose_pieces_differ_never_share_a_cache(published, monkeypatch):
    def release_with(bytecode):
        monkeypatch.setattr(site, "_packs", lambda *_: {"code": bytecode})
        files = site.site_files(BASE_URL, [], None, lambda stage: None).needed
        return json.loads(files["wilf-explorer.json"])["release"]

    monkeypatch.setattr(site, "ALWAYS_READY", ["/atlas/4"])
    assert release_with(b"one") == release_with(b"one") != release_with(b"another")


def test_pyodide_is_checked_and_its_absence_explained(tmp_path, monkeypatch):
    monkeypatch.setattr(npm, "user_cache_path", lambda name: tmp_path / "cache")
    monkeypatch.setenv("PATH", "")
    assert f"--pyodide {npm.PYODIDE.tarball}" in refusal(tmp_path / "site")
    (tmp_path / "other.tgz").write_bytes(b"something else")
    assert "its hash differs" in refusal(
        tmp_path / "site", "--pyodide", str(tmp_path / "other.tgz")
    )
    assert [each.name for each in tmp_path.iterdir()] == ["other.tgz"]


def test_the_owners_files_outlive_a_new_site(old_site):
    (old_site / ".git/refs").mkdir(parents=True)
    (old_site / "CNAME").write_text("example.org", encoding="utf-8")
    folders.replace(old_site, {"index.html": b"new"}, BASE_URL)
    assert (old_site / "index.html").read_text(encoding="utf-8") == "new"
    assert {each.name for each in old_site.rglob("*")} == {
        ".git",
        "refs",
        "CNAME",
        "index.html",
        folders.RECORD,
    }


def test_an_index_of_the_owners_is_kept_and_one_of_ours_is_renewed(old_site):
    (old_site / "atlas/index.html").write_text("mine", encoding="utf-8")
    for release in (b"first", b"second"):
        spare = {"atlas/index.html": release, "pair/index.html": release}
        folders.replace(old_site, {"index.html": release}, BASE_URL, spare)
    assert (old_site / "atlas/index.html").read_text(encoding="utf-8") == "mine"
    assert (old_site / "pair/index.html").read_text(encoding="utf-8") == "second"


@pytest.mark.parametrize("interrupted", ["site", "new"])
def test_an_interruption_leaves_the_old_site_whole(old_site, monkeypatch, interrupted):
    before, rename = contents(old_site.parent), Path.rename

    def renaming(path, target):
        if path.name == interrupted:
            raise KeyboardInterrupt
        return rename(path, target)

    monkeypatch.setattr(Path, "rename", renaming)
    with pytest.raises(KeyboardInterrupt):
        folders.replace(old_site, {"index.html": b"new"}, BASE_URL)
    assert contents(old_site.parent) == before
