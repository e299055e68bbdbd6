"""Imports run down the list of rooms, and never up."""

import ast
import re
import subprocess
import sys
import tomllib
from functools import cache
from hashlib import sha256
from importlib.metadata import packages_distributions
from pathlib import Path

import pytest

from tests.figures.cases import STORY

ROOT = Path(__file__).parents[1]
LAYERS = {
    "web": "app views player jobs http maps settings",
    "figures": "figure export kinds formats limits options "
    "player drawings wording entries subjects addresses writers scene",
    "maths": "public public_maps reading equivalence counting bijections words errors",
}
ORDER = ["explorer.cli", "explorer.published"] + [
    f"explorer.{layer}{room}"
    for layer, rooms in LAYERS.items()
    for room in ["", *(f".{name}" for name in rooms.split())]
]
MODULES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): path
    for path in sorted((ROOT / "explorer").rglob("*.py"))
    if path != ROOT / "explorer" / "__init__.py"
}


def rank(module):
    """A room that is not on the list fails here."""
    layer, room = (".".join(module.split(".")[:depth]) for depth in (2, 3))
    return ORDER.index(layer if layer in ORDER[:2] else room)


@cache
def imports(module):
    found = []
    for node in ast.walk(ast.parse(MODULES[module].read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            found += [alias.name for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, "imports are absolute"
            for inner in (f"{node.module}.{alias.name}" for alias in node.names):
                found.append(inner if inner in MODULES else node.module)
    return found


def test_imports_run_down_the_list():
    edges = [(module, each) for module in MODULES for each in imports(module) if each in MODULES]
    assert len(edges) > 300
    assert [(module, each) for module, each in edges if rank(each) < rank(module)] == []


@pytest.mark.parametrize(
    ("layer", "forbidden"),
    [("maths", {"flask", "werkzeug", "svgwrite"}), ("figures", {"flask", "werkzeug"})],
)
def test_the_lower_layers_load_no_web_library(layer, forbidden):
    modules = [name for name in MODULES if name.startswith(f"explorer.{layer}")]
    program = f"import sys, {', '.join(modules)}; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", program], encoding="utf-8").split()
    assert set(modules) <= set(loaded)
    assert not forbidden.intersection(loaded)


def test_each_package_says_what_belongs_there_and_has_its_tests():
    for path in MODULES.values():
        if path.name == "__init__.py":
            assert ast.get_docstring(ast.parse(path.read_text(encoding="utf-8"))), path
            mirror = ROOT / "tests" / path.parent.relative_to(ROOT / "explorer")
            if mirror.name == "stand_ins":  # they run only in a browser
                mirror = mirror.parent
            assert list(mirror.rglob("test_*.py")), mirror


def test_every_library_that_we_import_is_declared():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    declared = {re.match(r"[\w-]+", line)[0] for line in project["dependencies"]}
    tops = {each.split(".")[0] for module in MODULES for each in imports(module)}
    owners = packages_distributions()
    used = {owners[top][0].lower() for top in tops - {"explorer", *sys.stdlib_module_names}}
    assert "flask" in used
    assert used <= declared


def test_each_compiled_library_is_imported_by_one_module():
    for library in ("numpy", "PIL", "pypdfium2", "flask_compress"):
        users = [m for m in MODULES if any(each.split(".")[0] == library for each in imports(m))]
        assert len(users) == 1, (library, users)


def test_a_trace_and_its_vector_files_need_no_compiled_library(client):
    addresses = [STORY + ending for ending in ("", ".svg", ".tex", ".pdf", ".json")]
    addresses.append("/pattern/0102.json")
    command = [sys.executable, "-m", "tests.without_compiled", *addresses]
    digests = subprocess.check_output(command, cwd=ROOT, encoding="utf-8").split()
    assert digests == [sha256(client.get(each).data).hexdigest() for each in addresses]
