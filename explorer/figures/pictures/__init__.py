"""Whole drawings that the site’s pages show. The kinds of figure export some of them too."""
