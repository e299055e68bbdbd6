"""What is really on the screen: not scrolled off, not clipped by a box, and not covered."""

from playwright.sync_api import expect

_WHAT_HIDES = """(element) => {
  const box = element.getBoundingClientRect();
  if (!box.width || !box.height) return "it has no size";
  const home = element.closest("#stage, #panel, #rule") ?? element;
  const inset = Math.min(6, box.width / 2, box.height / 2);
  for (const x of [box.left + inset, box.right - inset])
    for (const y of [box.top + inset, box.bottom - inset]) {
      const found = document.elementFromPoint(x, y);
      if (!home.contains(found))
        return `at ${x}, ${y} is ${found ? found.outerHTML.slice(0, 80) : "no screen"}`;
    }
  return "";
}"""


def settle(page):
    """Waits for what the page does once a frame is painted."""
    for _ in range(2):
        page.evaluate("new Promise((done) => requestAnimationFrame(() => setTimeout(done)))")


def assert_seen(*locators):
    for locator in locators:
        expect(locator).to_be_in_viewport(ratio=0.9)
        assert locator.evaluate(_WHAT_HIDES) == "", locator
