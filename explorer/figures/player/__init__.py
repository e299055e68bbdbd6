"""The player as HTML, for the site and for a file of its own. It needs Jinja, and no Flask."""
