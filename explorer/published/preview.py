"""Serving a folder as a static host would: its files, and 404.html for any other address."""

import os
from pathlib import Path
from urllib.parse import unquote

from flask import Flask, abort, redirect, request, send_from_directory
from flask import Response as Reply
from werkzeug import Response
from werkzeug.exceptions import NotFound
from werkzeug.security import safe_join


def static_host(folder: Path, prefix: str) -> Flask:
    app, root = Flask(__name__, static_folder=None), folder.resolve()

    @app.get("/", defaults={"path": ""})
    @app.get("/<path:path>")
    def file(path: str) -> Response:
        if not f"/{path}/".startswith(unquote(prefix) + "/"):
            return (
                redirect(f"{prefix}/") if not path else Response(f"The site is at {prefix}/", 404)
            )
        name = f"/{path}".removeprefix(unquote(prefix)).lstrip("/")
        if os.path.isdir(safe_join(str(root), name) or abort(404)):  # noqa: PTH112 (Path raises on a very long name)
            if not request.path.endswith("/"):
                query = request.query_string.decode("latin-1")
                return redirect(f"{request.path}/?{query}".removesuffix("?"))
            name += "index.html"
        # The Windows registry can give .js the wrong type.
        return send_from_directory(
            root, name, mimetype="text/javascript" if name.endswith(".js") else None
        )

    @app.errorhandler(NotFound)
    def missing(error: NotFound) -> Response:
        return Response((root / "404.html").read_bytes(), 404, mimetype="text/html")

    @app.after_request
    def open_to_frames(response: Reply) -> Reply:
        response.access_control_allow_origin = "*"
        return response

    return app
