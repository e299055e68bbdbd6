// Questions that only the host can answer, for pages and for the service worker.
const PATIENCE_MS = 4000;
const HEADER = "Wilf-For-Host";
// Kept now, because starting Python replaces a worker's own.
const ownFetch = self.fetch.bind(self);

/** Whether the service worker must let a request through. */
export const isForHost = (request) => request.headers.has(HEADER);

const isOurs = (html, root) => html.includes(`data-root="${root}"`);

/** Whether the host opens an address for a visitor who has no service worker yet. */
export async function opensForStrangers(address, root, fetchFromHost = ownFetch) {
  const patience = new AbortController();
  setTimeout(() => patience.abort(), PATIENCE_MS);
  try {
    const reply = await fetchFromHost(address, {
      headers: { [HEADER]: "1" },
      cache: "no-store",
      credentials: "omit",
      signal: patience.signal,
    });
    if (reply.headers.get("Content-Type")?.startsWith("text/html"))
      // Any page of ours will do: 404.html and the ready pages all go on to what was asked for.
      return isOurs(await reply.text(), root);
    reply.body?.cancel();
    // A host sends a real file whatever the query.
    return reply.ok && !address.includes("?");
  } catch {
    return false;
  }
}

/** The form of an address that needs nothing from the host. links.py spells it the same way. */
export function byWayOfHome(address, root) {
  const { origin, pathname, search, hash } = new URL(address);
  return `${origin}${root}/?to=${pathname.slice(root.length)}${search.replace("?", "&")}${hash}`;
}

/** Whether the host clearly says that the site is no longer there. */
export async function hasBeenWithdrawn(root) {
  // With a header of ours, following a redirect would need a preflight, which static hosts fail.
  const ask = (address, redirect = "manual") => ownFetch(address, { cache: "no-store", redirect });
  const isScript = (reply) => reply.ok && /script/.test(reply.headers.get("Content-Type"));
  const script = `${root}/service-worker.js`;
  try {
    const reply = await ask(script);
    if ([404, 410].includes(reply.status)) return true;
    // S3 forbids a file that has been deleted. A block or a login would forbid the home page too.
    if (reply.status === 403) {
      const home = await ask(`${root}/`);
      return home.ok && !isOurs(await home.text(), root);
    }
    const isRedirect = reply.type === "opaqueredirect";
    if (isScript(reply) || !(reply.ok || isRedirect)) return false;
    // A redirect, or a notice in the script's place. A captive portal gives those too, but gives
    // them for every address, and does not lead to our script.
    const elsewhere = await ask("/an-address-that-no-site-has");
    if (elsewhere.status !== reply.status && elsewhere.status < 500) return true;
    return isRedirect && isScript(await ask(script, "follow"));
  } catch {
    return false;
  }
}
