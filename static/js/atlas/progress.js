// While the server is still computing, ask again, and put each finished part in its place.
import { failure, requestPage } from "../site/network.js";
import { Trouble, explain } from "../site/trouble.js";

const POLL_MS = 250;
const RETRY_MS = 3000;
const UNFINISHED = "[data-computed]:is([data-pending], :has(.progress))";
const main = document.getElementById("main");

async function poll() {
  try {
    const { response, page } = await requestPage(location.href);
    if (response.status >= 400 && response.status < 500) return location.reload();
    if (response.status === 503) throw new Trouble("The server is busy.");
    if (!response.ok) throw new Trouble(failure(response));
    for (const part of main.querySelectorAll(UNFINISHED)) {
      part.replaceWith(page.getElementById(part.id));
    }
    document.dispatchEvent(new Event("computed"));
    if (response.status === 202) return setTimeout(poll, POLL_MS);
    delete main.dataset.pending;
    return document.getElementById(location.hash.slice(1))?.scrollIntoView();
  } catch (error) {
    for (const line of main.querySelectorAll(".progress")) {
      line.textContent = `${explain(error)} Trying again…`;
    }
    return setTimeout(poll, RETRY_MS);
  }
}

if ("pending" in main.dataset) poll();
