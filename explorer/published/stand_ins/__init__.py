"""Modules that take the place of those which need a compiled library or the source files."""

REPLACING = {
    "font": "explorer/figures/scene",
    "pixels": "explorer/figures/writers",
    "release": "explorer/figures/player",
    "webfont": "explorer/figures/player",
}
"""For each module here, the package whose module of that name it replaces in the bundle."""
