"""Ready pages: replies that are written beforehand, so that they show before Python has started."""

import re
import time
from collections import defaultdict
from hashlib import sha256
from itertools import product
from typing import Any, NamedTuple
from urllib.parse import parse_qsl, quote, unquote, urlencode, urlsplit

from flask import Flask, before_render_template, g
from werkzeug.test import TestResponse

from explorer.maths.bijections.traces import Trace
from explorer.published.bundle import Files, packed
from explorer.published.errors import PublishingError
from explorer.published.links import by_way_of_home, is_too_long_for_a_file
from explorer.web.http.urls import embed_url

# A short trace has all its frames ready. A long one has those round the steps that were listed.
_MOST_BATCHES = 6
# As in example.org/atlas or localhost:8000/atlas.
_HOST_WITHOUT_SCHEME = re.compile(r"(?:[\w-]+(?:\.[\w-]+)+(?::\d+)?|localhost(?::\d+)?)/")


class Address(NamedTuple):
    path: str
    """The path from the host's root, with the site's prefix."""
    query: str
    """The query with its parameters sorted, as ready.js also spells it."""

    @classmethod
    def of(cls, url: str) -> "Address":
        parts = urlsplit(url)
        return cls(
            quote(unquote(parts.path), safe="/,@+"), urlencode(sorted(parse_qsl(parts.query)))
        )

    def __str__(self) -> str:
        return f"{self.path}?{self.query}" if self.query else self.path


class Reply(NamedTuple):
    address: Address
    """The address that answered, after any redirects."""
    response: TestResponse
    context: dict[str, Any]
    """What its template was given. A trace's page has `script_data` and `preview`."""

    @property
    def is_page(self) -> bool:
        """Whether it is one of the site's pages. The player in one file is not."""
        response = self.response
        return response.mimetype == "text/html" and "Content-Disposition" not in response.headers


class ReadyPages:
    """Fetches addresses from the app, and turns the replies into `files`.

    Those are named from the site's root.
    """

    def __init__(self, app: Flask) -> None:
        self._app, self._client, self._home = app, app.test_client(), ""
        self._base_url = app.extensions["settings"].base_url
        self._root = urlsplit(self._base_url).path
        self._replies: dict[str, dict[str, Reply]] = defaultdict(dict)
        self._moved: dict[str, dict[str, Reply]] = defaultdict(dict)
        """The same for listed addresses that redirect, by the path and query that were listed."""
        self.files: Files = {}
        self.answers: dict[str, dict[str, Any]] = {}
        """For the service worker: the file and the headers for each address."""
        self.warnings: list[str] = []
        self._embedded: list[str] = []
        app.jinja_env.globals["embed_url"] = self._embed_url

    def _embed_url(self, trace: Trace) -> str:
        """The templates' function of that name, which here also notes a page to make ready."""
        self._embedded.append(embed_url(trace))
        return self._embedded[-1]

    def from_root(self, given: str) -> str:
        """An address as a path and query below the site's root. It may start with any host."""
        if _HOST_WITHOUT_SCHEME.match(given):
            given = f"//{given}"
        url = (
            given.removeprefix(self._base_url) if given.startswith(self._base_url + "/") else given
        )
        parts = urlsplit(url)
        path = "/" + parts.path.lstrip("/")
        if f"{path}/".startswith(f"{self._root}/"):
            path = path.removeprefix(self._root) or "/"
        return f"{path}?{parts.query}" if parts.query else path

    def add(self, given: str) -> None:
        """Fetch an address, or say why it does not open."""
        listed = Address.of(self._root + self.from_root(given))
        reply = self._get(listed)
        if reply.response.status_code != 200:
            raise PublishingError(f"{given} does not open. {reply.response.get_json()['error']}")
        if slips := reply.context.get("slips"):
            raise PublishingError(f"{given} would not show what was meant. {slips[0]}")
        path, query = reply.address
        self._replies[path][query] = reply
        if listed.path != path:
            self._moved[listed.path][listed.query] = reply
        while self._embedded:
            self.add(self._embedded.pop())
        # A host looks a page up by its path alone, and a file carries the address of its page.
        self._add_if_a_page(Address(path if reply.is_page else path.rpartition(".")[0], ""))

    def _add_if_a_page(self, wanted: Address) -> None:
        reply = self._get(wanted)
        if reply.address == wanted and reply.response.status_code == 200 and reply.is_page:
            self._replies[wanted.path].setdefault(wanted.query, reply)
            if not wanted.query and "script_data" in reply.context:
                self._add_if_a_page(wanted._replace(query="embed=1"))

    def _get(self, address: Address, **added: object) -> Reply:
        """The reply when it has been computed. What is `added` goes to its template."""
        seen: dict[str, Any] = {}

        def before_rendering(app: Flask, context: dict[str, Any], **_: object) -> None:
            context.update(added)
            seen.update(context, slips=g.get("slips"))

        with before_render_template.connected_to(before_rendering, self._app):
            while True:
                response = self._client.get(str(address), headers={"Accept": "application/json"})
                if response.location:
                    address = Address.of(response.location)
                elif response.status_code == 202:
                    time.sleep(0.05)
                else:
                    return Reply(address, response, seen)

    def write(self, home: str) -> None:
        """Fill `files` and `answers`. What changes with a release goes in the folder `home`."""
        self._home = home
        for path, replies in self._replies.items():
            for query, reply in replies.items():
                data = self._page(reply) if reply.is_page else reply.response.data
                self.files[self._name(reply)] = data
                headers = [each for each in reply.response.headers if each[0] != "Content-Length"]
                self.answers[str(reply.address)] = {"file": self._name(reply), "headers": headers}
                if reply is _shown_at(replies) and (reply.is_page or not query):
                    self._put_at(path, data, reply.response.mimetype == "text/html")
            if "" in replies and len(replies) > 1 and not replies[""].is_page:
                self.warnings.append(
                    f"{path} is a real file, which a host also sends for that path with a query. "
                    "List it with a query, or without, but not both."
                )
        # Some file systems ignore case.
        taken = {path.lower().rstrip("/") for path in self._replies}
        for path, replies in self._moved.items():
            if path.lower().rstrip("/") not in taken:
                self._put_redirect_at(path, replies)

    def _put_redirect_at(self, path: str, replies: dict[str, Reply]) -> None:
        """A host cannot redirect, so it sends a page that goes on, or the file itself."""
        shown = _shown_at(replies)
        if shown.is_page:
            moved = {
                query: f"{self._root}/{self._name(each)}?{each.address.query}".removesuffix("?")
                for query, each in replies.items()
                if each.is_page
            }
            ready = {"path": path, "query": None, "others": {}, "moved": moved}
            self._put_at(path, self._rendered(shown, ready), is_html=True)
        elif "" in replies:
            self._put_at(path, shown.response.data, shown.response.mimetype == "text/html")

    def _put_at(self, path: str, data: bytes, is_html: bool) -> None:
        """Keep a reply. HTML gets a folder, or GitHub Pages would answer /a with a.html."""
        below_root = path.removeprefix(self._root)
        if is_too_long_for_a_file(path):
            self.warnings.append(
                "This address is too long for a file's name, and some hosts refuse it. "
                f"Cite it as {by_way_of_home(below_root, self._base_url)}"
            )
        else:
            name = unquote(below_root).strip("/")
            self.files[f"{name}/index.html".lstrip("/") if is_html else name] = data

    def _name(self, reply: Reply) -> str:
        suffixes = {"text/html": ".html", "image/png": ".png"}
        digest = sha256(str(reply.address).encode()).hexdigest()[:16]
        return f"{self._home}/{digest}{suffixes.get(reply.response.mimetype or '', '.bin')}"

    def _page(self, reply: Reply) -> bytes:
        """The page again, now that its template can be told what ready.js needs."""
        path, query = reply.address
        others = {
            key: f"{self._root}/{self._name(each)}" for key, each in self._replies[path].items()
        }
        ready: dict[str, Any] = {"path": path, "query": query, "others": others}
        if path == f"{self._root}/":
            ready["pages"] = self._pages()
        if "script_data" in reply.context:
            ready["trace"] = self._frames(reply.context["script_data"])
        return self._rendered(reply, ready)

    def _rendered(self, reply: Reply, ready: dict[str, Any]) -> bytes:
        added: dict[str, object] = {"ready": ready}
        if "preview" in reply.context:
            added["preview"] = self._preview(reply.context["preview"])
        return self._get(reply.address, **added).response.get_data()

    def _pages(self) -> dict[str, str]:
        """For each path that has a ready page, the file to which `?to=` can go at once."""
        shown = {path: _shown_at(replies) for path, replies in self._replies.items()}
        return {
            path.removeprefix(self._root): f"{self._root}/{self._name(reply)}"
            for path, reply in shown.items()
            if reply.is_page
        }

    def _preview(self, address: str) -> str:
        """A link preview's picture as a real file, since those who fetch it run no scripts."""
        reply = self._get(Address.of(address))
        if reply.response.status_code != 200:
            return address
        self.files[self._name(reply)] = reply.response.data
        return f"{self._root}/{self._name(reply)}"

    def _frames(self, trace: dict[str, Any]) -> dict[str, Any]:
        """What the player of a page will ask for, and the steps and views that this covers."""
        size, own = trace["batchSize"], trace["step"] - trace["step"] % trace["batchSize"]
        starts, frames = list(range(0, trace["last"] + 1, size)), {}
        if len(starts) > _MOST_BATCHES:
            starts = [each for each in starts if abs(each - own) <= size]
        for view, narrow, start in product(trace["views"], (0, 1), starts):
            address = Address.of(f"{trace['frames']}&view={view}&narrow={narrow}&step={start}")
            batch = self._get(address).response.data
            name = f"{self._home}/{sha256(batch).hexdigest()[:16]}.bin"
            self.files[name] = self.files.get(name) or packed(batch)
            frames[f"{view} {narrow} {start}"] = f"{self._root}/{name}"
        return {
            "address": trace["frames"],
            "frames": frames,
            "steps": [starts[0], min(starts[-1] + size - 1, trace["last"])],
            "views": trace["views"],
        }


def _shown_at(replies: dict[str, Reply]) -> Reply:
    """Of the replies for one path, the one that a host sends whatever the query."""
    return replies.get("") or next(iter(replies.values()))
