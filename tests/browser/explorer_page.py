"""The trace page, by what a person sees of it."""

import re

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests import reference as ref
from tests.markup import heights

expect.set_options(timeout=60_000)
LONG_TRACE = f"/trace/recursive/0102/0112/{ref.STEPS_1003}"
PHONE = {"viewport": {"width": 360, "height": 740}, "has_touch": True, "is_mobile": True}


class ExplorerPage:
    def __init__(self, page):
        self.page, self.errors, self.failed_requests = page, [], []
        self.expects_failures = self.has_false_clock = False
        self.heading = page.get_by_role("heading", level=1)
        self.caption = page.locator("#caption")
        self.notice = page.locator("#notice")
        self.sequence_field = page.get_by_label("Sequence", exact=True)
        page.set_default_timeout(120_000)
        self._listeners = {
            "console": self._hear,
            "pageerror": lambda error: self.errors.append(str(error)),
            "requestfailed": lambda request: self.failed_requests.append(request.url),
        }
        for event, listener in self._listeners.items():
            page.on(event, listener)

    def record_requests(self):
        """A list that gains each address from now on. Hearing of them all slows a page."""
        addresses = []
        self._listeners["request"] = lambda request: addresses.append(request.url)
        self.page.on("request", self._listeners["request"])
        return addresses

    def stop_listening(self):
        for event, listener in self._listeners.items():
            self.page.remove_listener(event, listener)

    def _hear(self, message):
        is_expected = self.expects_failures and "Failed to load resource" in message.text
        if message.type == "error" and not is_expected:
            self.errors.append(message.text)

    def open(self, address):
        self.page.goto(address)
        self.page.locator("main:not([data-pending])").wait_for()
        self.page.evaluate("document.fonts.ready.then(() => null)")

    def fetch_ahead(self):
        """Waits for the frames that the player fetches unasked, after which it steps at once."""
        self.page.wait_for_load_state("networkidle")

    def freeze_time(self):
        """It then passes only as the test says, however slow the machine is."""
        self.fetch_ahead()
        self.has_false_clock = True
        self.page.clock.install()
        self.page.clock.pause_at(self.page.evaluate("Date.now()") / 1000 + 600)

    def allow_motion(self):
        self.page.emulate_media(reduced_motion="no-preference")

    def film(self, script):
        """Steps on, and lists what a script sees in each of the frames of a second."""
        self.freeze_time()
        self.press("ArrowRight")
        seen = []
        for _ in range(20):
            seen.append(self.page.evaluate(script))
            self.page.clock.run_for(50)
        return seen

    def press(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)

    def control(self, name):
        return self.page.get_by_label(name, exact=True)

    def more(self):
        self.control("More controls").click()

    def tool(self, name):
        return self.page.locator("#more-tools").get_by_text(name, exact=True)

    def choose_pair(self):
        self.page.get_by_title("Choose a pair").click()

    def share(self):
        self.page.get_by_role("link", name="Share").click()
        return self.page.get_by_role("dialog", name="Share")

    def copy_link(self):
        dialog = self.share()
        dialog.get_by_role("button", name="Copy link").click()
        expect(dialog).to_contain_text("The link is copied")
        return dialog

    def column(self, position):
        return self.page.get_by_role("slider", name=f"Entry {position}", exact=True)

    def enter(self, text):
        self.sequence_field.fill(text)
        self.press("Enter")

    def drawn_heights(self):
        return heights(self.page.locator("#stage .lattice-path").get_attribute("d"))

    def shows(self, step, sequence=None):
        """The counter, the panel and the diagram agree on this step, and the scripts have run."""
        expect(self.page.locator("#counter")).to_have_text(re.compile(rf"^{step} /"))
        self.page.wait_for_load_state("domcontentloaded")
        in_panel = f"#panel :is([aria-current=step][data-step='{step}'], [data-shown='{step}'])"
        expect(self.page.locator(in_panel)).to_be_attached()
        if sequence:
            entries = self.page.locator('#stage [class$="entry-row"] text')
            expect(entries).to_have_text(list(map(str, ref.word(sequence))))

    def clipboard(self):
        return self.page.evaluate("navigator.clipboard.readText()")


def assert_accessible(page, part=None):
    # No frame has axe in it to answer, and the passes are slow to send.
    options = {"resultTypes": ["violations"], "reporter": "no-passes", "iframes": False}
    results = Axe().run(page, part, options)
    assert results.violations_count == 0, results.generate_report()
