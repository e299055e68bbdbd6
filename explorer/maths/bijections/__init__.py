"""The change φ≥T, the methods built on it, and the traces that they leave."""
