"""One tab for most tests, since a page opens in it with half the work of a new context."""

from contextlib import contextmanager

from tests.browser.explorer_page import ExplorerPage


class SharedTab:
    def __init__(self, browser, context_args):
        self._browser, self._context_args = browser, context_args
        self._page = self._devtools = None

    @contextmanager
    def lent(self):
        if not self._page or self._page.is_closed():
            context = self._browser.new_context(**self._context_args)
            self._page = context.new_page()
            self._devtools = context.new_cdp_session(self._page)
        explorer = ExplorerPage(self._page)
        yield explorer
        explorer.stop_listening()
        if explorer.has_false_clock:  # which cannot be taken out again
            self._page.context.close()
        else:
            self._reset()

    def _reset(self):
        page, usual = self._page, self._context_args
        page.goto("about:blank")
        page.unroute_all(behavior="ignoreErrors")
        page.mouse.move(0, 0)
        page.set_viewport_size(usual["viewport"])
        page.emulate_media(
            media="null",
            color_scheme="light",
            forced_colors="none",
            reduced_motion=usual["reduced_motion"],
        )
        remembered = {"origin": usual["base_url"], "storageTypes": "local_storage"}
        self._devtools.send("Storage.clearDataForOrigin", remembered)
