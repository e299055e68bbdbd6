"""Inversion sequences, patterns and overlaps, and how they are written."""
