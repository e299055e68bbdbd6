import shutil
import socket
import subprocess
import sys
from pathlib import Path
from queue import SimpleQueue
from unittest.mock import Mock
from urllib.request import urlopen

import pytest
from bs4 import BeautifulSoup
from click.testing import CliRunner

from explorer import cli
from explorer.web import create_app
from tests.figures.cases import STORY
from tests.serving import served

ROOT = Path(__file__).parents[1]


def run(*arguments):
    return CliRunner().invoke(cli.main, list(map(str, arguments)))


@pytest.mark.parametrize("suffix", ["svg", "png", "pdf", "tex"])
@pytest.mark.parametrize("given", ["http://127.0.0.1:8000{}?{}", "{}.svg?{}"])
def test_export_writes_the_file_that_the_site_serves(client, tmp_path, suffix, given):
    query, output = "figure=strip&steps=outer&colour=grey", tmp_path / f"figure.{suffix}"
    assert run("export", given.format(STORY, query), "-o", output).exit_code == 0
    assert output.read_bytes() == client.get(f"{STORY}.{suffix}?{query}").data


def test_export_of_a_public_link_carries_that_link(tmp_path):
    base, output = "https://maths.example/wilf", tmp_path / "figure.pdf"
    assert run("export", f"{base}{STORY}?step=6", "-o", output).exit_code == 0
    site = create_app({"WILF_BASE_URL": base, "WILF_WORKERS": 0}).test_client()
    assert output.read_bytes() == site.get(f"{STORY}.pdf?step=6").data


@pytest.mark.parametrize(
    ("permalink", "output", "message"),
    [
        (f"{STORY}?step=99", "a.pdf", "no step 99"),
        ("/trace/recursive/0102/0112/02", "a.pdf", "Entry 2 is 2"),
        ("/guide", "a.pdf", "not the address of a trace"),
        (STORY, "a.gif", "must end in"),
        (STORY, "missing/a.svg", "Cannot write"),
    ],
)
def test_export_explains_a_failure_and_writes_nothing(tmp_path, permalink, output, message):
    result = run("export", permalink, "-o", tmp_path / output)
    assert result.exit_code != 0
    assert message in result.output
    assert not list(tmp_path.iterdir())


def test_a_taken_port_is_named():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        result = run("serve", "--port", port, "--no-browser")
    assert result.exit_code == 1
    assert f"Port {port} is already in use" in result.output


def test_the_bare_command_serves_locally_and_opens_a_browser(monkeypatch):
    asked, opened = [], SimpleQueue()
    with socket.create_server(("127.0.0.1", 0)) as listener:
        monkeypatch.setattr(cli, "_listen", lambda *where: asked.append(where) or listener)
        monkeypatch.setattr(cli, "create_server", Mock())
        monkeypatch.setattr(cli.signal, "signal", Mock())
        monkeypatch.setattr(cli.webbrowser, "open", opened.put)
        assert run().exit_code == 0
        assert opened.get(timeout=10) == f"http://127.0.0.1:{listener.getsockname()[1]}/"
    assert asked == [("127.0.0.1", 8000)]


def test_the_base_address_gives_the_server_its_prefix():
    with served(WILF_BASE_URL="https://maths.example/wilf") as (address, _):
        assert address.endswith("/wilf")
        assert BeautifulSoup(urlopen(address + STORY), "html.parser").form["action"] == "/wilf/go"


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_an_installed_copy_runs_outside_the_checkout(tmp_path, source):
    def call(*command, cwd=tmp_path):
        subprocess.run(command, cwd=cwd, check=True, capture_output=True)

    copy = tmp_path / "source"
    shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns(".*", "__pycache__"))
    if source == "wheel":
        call(sys.executable, "-m", "build", "--wheel", "--outdir", tmp_path, copy)
        (requirement,) = tmp_path.glob("*.whl")
    else:
        call("git", "init", cwd=copy)
        call("git", "add", ".", cwd=copy)
        call("git", "-c", "user.name=test", "-c", "user.email=", "commit", "-m", "Copy", cwd=copy)
        requirement = f"git+{copy.as_uri()}"
    call(sys.executable, "-m", "venv", "env")
    call(tmp_path / "env/bin/pip", "install", "--no-compile", requirement)
    shutil.rmtree(copy)

    with served(tmp_path / "env/bin/wilf-explorer", cwd=tmp_path) as (address, _):
        page = BeautifulSoup(urlopen(address), "html.parser")
        assert page.h1.text == "01022304 ↦ 01120324"
        files = [tag.get("src") or tag["href"] for tag in page.select("script[src], link")]
        assert all(urlopen(address + file).read() for file in files)
        assert urlopen(f"{address}{STORY}.pdf").read(5) == b"%PDF-"
