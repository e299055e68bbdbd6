"""Figures of a trace as SVG, TikZ, PNG or PDF. The names in `__all__` are the public ones."""

from explorer.figures.figure import Figure, draw

__all__ = ["Figure", "draw"]
