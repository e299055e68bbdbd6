"""What the tests of a published folder do in the browser."""

import base64
from contextlib import contextmanager

from tests.browser.explorer_page import ExplorerPage

UNLISTED = "/trace/recursive/0102/0112/01120314"
FETCH = """async (address) => {
  const response = await fetch(address), reader = new FileReader();
  reader.readAsDataURL(await response.blob());
  await new Promise((done) => (reader.onload = done));
  return [response.status, reader.result.split(",")[1]];
}"""
KEPT = """async () => [
  (await navigator.serviceWorker.getRegistrations()).length, (await caches.keys()).sort()]"""
HAS_BEEN_WITHDRAWN = "async ([script, root]) => (await import(script)).hasBeenWithdrawn(root)"
# A page takes five seconds to notice that its worker was stopped. With this it takes half a second.
NOTICE_SOONER = """for (const name of ["setTimeout", "setInterval"]) {
  const real = window[name];
  window[name] = (act, ms, ...rest) => real(act, ms === 5000 ? 500 : ms, ...rest);
}"""


@contextmanager
def visiting(page, host):
    """A visitor, who must end with no error of its own, and no request to another host."""
    visitor = ExplorerPage(page)
    visitor.expects_failures = True  # 404.html has that status
    yield visitor
    assert visitor.errors == []
    assert [each for each in visitor.failed_requests if f":{host.server_port}" not in each] == []


def fetched(page, address):
    status, data = page.evaluate(FETCH, address)
    return status, base64.b64decode(data)


def stop_worker(page):
    devtools = page.context.new_cdp_session(page)
    devtools.send("ServiceWorker.enable")
    devtools.send("ServiceWorker.stopAllWorkers")


def has_been_withdrawn(page, host):
    """The service worker's question, asked where its answer can be awaited."""
    (script,) = host.folder.glob("static/*/js/published/host.js")
    address = f"{host.site}/{script.relative_to(host.folder).as_posix()}"
    return page.evaluate(HAS_BEEN_WITHDRAWN, [address, host.prefix])
