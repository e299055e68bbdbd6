"""Figures: a trace becomes a scene of plain shapes, and a scene becomes SVG, TikZ, PNG or PDF."""
