"""A key press, against the browser's own time for the markup that the press brings."""

from statistics import median

FRAME_MS = 1000 / 60
# Each time runs to the end of the script, style, layout and paint of the frame that shows it.
_TIMES = """async (presses) => {
  async function timed(act) {
    await new Promise((wake) => setTimeout(wake, 150));
    await new Promise(requestAnimationFrame);
    const start = performance.now();
    await act();
    const channel = new MessageChannel();
    await new Promise((wake) => { channel.port1.onmessage = wake; channel.port2.postMessage(0); });
    return performance.now() - start;
  }
  const shown = () => document.querySelector("#counter").textContent;
  async function press() {
    const before = shown();
    document.body.dispatchEvent(new KeyboardEvent("keydown", {key: "ArrowRight", bubbles: true}));
    while (shown() === before) await new Promise(requestAnimationFrame);
  }
  // What a step replaces. The list of steps stays as it is.
  const parts = () => [...document.querySelectorAll(
    "#stage .frame, #caption, #ledger, #rule, #open-calls, #panel:has(.drawing)")];
  const [ours, bare, markups] = [[], [], []];
  for (let k = 0; k < presses; k += 1) {
    ours.push(await timed(press));
    markups.push(parts().map((part) => part.innerHTML));
  }
  await new Promise((wake) => setTimeout(wake, 1000));
  for (const markup of markups)
    bare.push(await timed(() => parts().forEach((part, k) => (part.innerHTML = markup[k]))));
  return [ours, bare];
}"""


def key_measures(page, where, presses):
    """The page is of no more use afterwards."""
    ours, bare = map(median, page.evaluate(_TIMES, presses))
    yield f"Key to drawn {where}, frames of 16.7 ms", ours / FRAME_MS, "", None
    yield "  against inserting its markup with no script of ours", ours / bare, "<=", 2
