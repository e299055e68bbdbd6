"""Wilf Explorer: bijections between consecutive patterns in inversion sequences."""
