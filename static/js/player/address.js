// Keeping the address bar true. Safari stops a page after 100 history writes in 30 seconds, so
// writes are paid for from an allowance: a burst of 20, then one every 400 ms.
const BURST = 20;
const REFILL_MS = 400;

let allowance = BURST;
let counted = performance.now();
let timer = null;
const waiting = [];

function write({ method, address }) {
  if (method === "pushState" || new URL(address, location).href !== location.href) {
    history[method](null, "", address);
    allowance -= 1;
  }
}

function drain() {
  clearTimeout(timer);
  const now = performance.now();
  allowance = Math.min(BURST, allowance + (now - counted) / REFILL_MS);
  counted = now;
  while (waiting.length && allowance >= 1) write(waiting.shift());
  if (waiting.length) timer = setTimeout(drain, REFILL_MS);
}

/** Another step, or a further edit, within the present entry of the history. */
export function replaceAddress(address) {
  if (waiting.length) waiting.at(-1).address = address;
  else waiting.push({ method: "replaceState", address });
  drain();
}

/** Another sequence, which Back should leave. */
export function pushAddress(address) {
  if (waiting.at(-1)?.method === "pushState") waiting.pop();
  waiting.push({ method: "pushState", address });
  drain();
}

addEventListener("popstate", () => waiting.splice(0));
addEventListener("beforeunload", () => waiting.splice(0).forEach(write));
