"""Compressing replies. Only this module imports Flask-Compress, which loads Brotli."""

from collections.abc import Callable
from functools import cache

from flask import Flask, Response, request


def install(app: Flask) -> None:
    app.config.setdefault("COMPRESS_ALGORITHM", ["br", "gzip"])
    app.config["COMPRESS_REGISTER"] = False

    @cache
    def compressor() -> Callable[[Response], Response] | None:
        """The hook that compresses, or None where compiled libraries cannot be loaded."""
        try:
            from flask_compress import Compress
        except ImportError:
            return None
        compress: Callable[[Response], Response] = Compress(app).after_request
        return compress

    @app.after_request
    def compressed(response: Response) -> Response:
        response.vary.add("Accept-Encoding")
        compress = compressor() if request.accept_encodings else None
        return compress(response) if compress else response
