import subprocess
import sys

import pytest


@pytest.mark.parametrize(
    ("package", "forbidden"),
    [
        ("explorer.maths", {"flask", "werkzeug", "svgwrite", "explorer.figures", "explorer.web"}),
        ("explorer.figures", {"flask", "werkzeug", "explorer.web"}),
    ],
)
def test_imports_run_one_way(package, forbidden):
    program = f"""
import importlib, pkgutil, sys
for module in pkgutil.iter_modules(importlib.import_module("{package}").__path__):
    importlib.import_module("{package}." + module.name)
print(*sys.modules)"""
    loaded = subprocess.check_output([sys.executable, "-c", program], text=True).split()
    assert package in loaded
    assert not forbidden.intersection(loaded)
