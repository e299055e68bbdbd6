import pytest


@pytest.fixture(autouse=True)
def _scratch_folder(tmp_path, monkeypatch):
    """The manual's examples save files."""
    monkeypatch.chdir(tmp_path)
