import pytest

from tests.manual import first_block


@pytest.fixture(autouse=True)
def _scratch_folder(tmp_path, monkeypatch):
    """The manual's examples save files, and import the one that own-maps.md has its reader save."""
    monkeypatch.chdir(tmp_path)
    (tmp_path / "mine.py").write_text(first_block("own-maps.md", "python"), encoding="utf-8")
    monkeypatch.syspath_prepend(tmp_path)
