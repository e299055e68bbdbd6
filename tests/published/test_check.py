"""`wilf-explorer check`, against real hosts and against each fault that it knows."""

import json
import shutil
import socket
import threading
from contextlib import suppress

import pytest
from click.testing import CliRunner

from explorer.cli import main
from explorer.published import checking
from explorer.published.folder import RECORD
from explorer.published.manifest import MANIFEST
from tests.published.hosting import LONG_LISTED, PREFIX, hosted
from tests.published.real_hosts import real_host


def check(*arguments):
    """The exit status, and what was said, on one line."""
    result = CliRunner().invoke(main, ["check", *map(str, arguments)])
    assert result.exception is None or isinstance(result.exception, SystemExit)
    return result.exit_code, " ".join(result.output.split())


@pytest.fixture
def copy(published, tmp_path):
    return shutil.copytree(published, tmp_path / "copy")


@pytest.mark.parametrize(
    ("name", "warning", "opens_long_link"),
    [
        ("nginx with error_page", None, True),
        ("Apache", "more than 255 characters", False),
        ("Apache that ignores .htaccess", "ignores 404.html", False),
        ("nginx", "ignores 404.html", False),
        ("http.server", "ignores 404.html", False),
    ],
)
def test_each_real_host_passes_and_its_limits_are_named(published, name, warning, opens_long_link):
    with real_host(name, published) as host:
        status, said = check(host.site)
        assert (status, "fault" in said) == (0, False), said
        assert (warning in said) if warning else ("warning" not in said)
        status, said = check(host.site, published)
        assert "is the release in the folder" in said
        assert status == (0 if opens_long_link else 1)
        assert (f"Cite it as {host.site}/?to={LONG_LISTED}" in said) != opens_long_link
        # A figure with a query is no file, so it needs 404.html.
        assert (".gif?dpi=50 does not open" in said) == (warning == "ignores 404.html")


def test_a_forbidden_htaccess_is_found_and_the_cure_works(published):
    with real_host("Apache that forbids .htaccess", published) as host:
        status, said = check(host.site)
        assert (status, "Delete .htaccess" in said) == (1, True)
        (host.folder / ".htaccess").unlink()
        assert check(host.site)[0] == 0


def test_a_folder_that_was_written_for_another_base(published):
    with hosted(published, "/wilf") as host:
        status, said = check(host.site)
    assert status == 1
    assert f"written for {PREFIX}/" in said
    assert f"--base-url {host.site}" in said


@pytest.mark.parametrize(
    ("pattern", "harm", "status", "verdict"),
    [
        ("runtime/*/python-03.bin", None, 1, "Missing"),
        ("runtime/*/python-03.bin", lambda data: data.replace(b"\n", b"\r\n"), 1, "Damaged"),
        ("guide/index.html", lambda data: data[:9000], 1, "Damaged"),
        ("guide/index.html", lambda data: data + b"<!-- cached -->", 0, "changes our pages"),
        (MANIFEST, None, 1, "is missing"),
        ("index.html", None, 1, "does not open"),
    ],
)
def test_a_file_that_is_missing_or_changed_is_named(copy, pattern, harm, status, verdict):
    (file,) = copy.glob(pattern)
    file.write_bytes(harm(file.read_bytes())) if harm else file.unlink()
    with hosted(copy) as host:
        host.has_404 = False
        found, said = check(host.site)
    assert (found, verdict in said, file.name in said) == (status, True, True), said


def test_a_host_that_asks_us_to_wait_is_asked_again(published):
    refused = []

    def refuse_once(path):
        if path.endswith("python-03.bin") and not refused:
            refused.append(path)
            return 429, {"Retry-After": "1"}
        return None

    with hosted(published) as host:
        host.answer = refuse_once
        assert (check(host.site)[0], len(refused)) == (0, 1)
        host.answer = lambda path: (429, {"Retry-After": "3600"}) if ".bin" in path else None
        status, said = check(host.site)
    assert (status, "asks us to wait" in said, "Missing" in said) == (1, True, False)


def test_a_type_that_browsers_refuse(published):
    with hosted(published) as host:
        host.types = {".js": "text/plain"}
        status, said = check(host.site)
    assert (status, "as text/plain, not text/javascript" in said) == (1, True)


def test_a_live_site_that_is_not_the_folders_release(published, copy):
    manifest = json.loads((copy / MANIFEST).read_bytes())
    (copy / MANIFEST).write_text(json.dumps(manifest | {"release": "newer"}), encoding="utf-8")
    with hosted(published) as host:
        status, said = check(host.site, copy)
    assert (status, "not the release in the folder" in said) == (1, True)


def test_a_folder_from_before_manifests_passes_only_where_404_html_is_served(copy):
    record = json.loads((copy / RECORD).read_bytes())
    record["files"].remove(MANIFEST)
    (copy / RECORD).write_text(json.dumps(record), encoding="utf-8")
    (copy / MANIFEST).unlink()
    with hosted(copy) as host:
        assert check(host.site, copy)[0] == 0
        host.has_404 = False
        status, said = check(host.site)
    assert (status, "Publish again with this release" in said) == (1, True)


def test_plain_http_is_a_fault_anywhere_but_on_loopback(published, monkeypatch):
    assert all(
        map(checking.is_loopback, ["http://localhost:80/a", "http://[::1]", "http://127.0.0.2"])
    )
    assert not any(map(checking.is_loopback, ["http://localhost.example.org", "http://10.0.0.1"]))
    monkeypatch.setattr(checking, "is_loopback", lambda address: False)
    with hosted(published) as host:
        status, said = check(host.site)
    assert (status, "There is no HTTPS" in said) == (1, True)


def test_a_redirect_to_another_address_is_reported_and_not_followed(published):
    with hosted(published) as host, hosted(published) as other:
        host.answer = lambda path: (301, {"Location": other.origin + path})
        status, said = check(host.site)
    assert (status, f"redirects to {other.site}/" in said) == (1, True)
    assert other.sent == []


def test_a_host_that_refuses_or_does_not_speak_https(published):
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        status, said = check(f"http://127.0.0.1:{closed.getsockname()[1]}/wilf")
    assert (status, "cannot be reached" in said) == (1, True)
    with hosted(published) as host:
        assert "does not speak HTTPS" in check(host.site.replace("http:", "https:"))[1]


def test_a_host_that_drips_its_answer_for_ever_meets_the_time_limit():
    done = threading.Event()

    def drip(listener):
        with suppress(OSError), listener.accept()[0] as connection:
            connection.sendall(b"HTTP/1.1 200 OK\r\nServer: ")
            while not done.wait(0.2):
                connection.sendall(b"z")

    with socket.create_server(("127.0.0.1", 0)) as listener:
        threading.Thread(target=drip, args=[listener], daemon=True).start()
        status, said = check(f"http://127.0.0.1:{listener.getsockname()[1]}", "--timeout", 1)
        done.set()
    assert (status, "had not finished answering" in said) == (1, True)


@pytest.mark.parametrize("address", ["example.org/wilf", "file:///wilf", "http://", "http://a/?b"])
def test_an_address_must_be_a_sites_whole_one(address):
    status, said = check(address)
    assert (status, "whole address" in said) == (2, True)
