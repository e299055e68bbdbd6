"""The site. `create_app` is its one public name."""

from .app import create_app

__all__ = ["create_app"]
