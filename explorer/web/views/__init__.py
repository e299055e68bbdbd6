"""One blueprint for each kind of page."""
