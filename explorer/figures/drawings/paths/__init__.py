"""Lattice paths: one step with its marks, and the arrangements of several."""
