"""Whole figures, one module each, for export and for the site’s own pages."""
