"""The site. `create_app` is its one public name."""

from explorer.web.app import create_app

__all__ = ["create_app"]
