// The line that says how the check of the site's own map went, which may come after the page.
import { byId } from "../site/dom.js";
import { requestPage } from "../site/network.js";

const POLL_MS = 1000;

export async function awaitStanding({ trace, signal }) {
  while (!signal.aborted && byId("standing")?.hasAttribute("data-pending")) {
    await new Promise((wake) => setTimeout(wake, POLL_MS));
    // If the server has gone, the next step will say so.
    const reply = await requestPage(trace.permalink, signal).catch(() => null);
    const line = reply?.page.getElementById("standing");
    if (!line || signal.aborted) return;
    byId("standing").replaceWith(line);
  }
}
