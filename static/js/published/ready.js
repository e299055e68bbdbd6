// On a page that was written beforehand. A host sends it whatever the query, and Python may not be
// running yet, so this finds the page that was meant and answers its player from ready files.
(() => {
  const { path, query, others, moved, pages, trace } = JSON.parse(
    document.currentScript.dataset.ready,
  );
  const { root } = window.wilfSite;
  const TRACKER = /^utm_|clid$/;
  const fetchFromSite = window.fetch;

  /** A query in the one spelling that ready.py also gives it. */
  function spelt(entries) {
    const sorted = new URLSearchParams(entries);
    sorted.sort();
    return String(sorted);
  }

  /** Whether the player has the frames to go there by itself. */
  function isWithinReach({ step = "0", view = trace?.views[0], embed = "1", ...rest }) {
    const [first, last] = trace?.steps ?? [];
    const hasStep = /^\d+$/.test(step) && first <= Number(step) && Number(step) <= last;
    return hasStep && trace.views.includes(view) && embed === "1" && !Object.keys(rest).length;
  }

  function goTo({ step = "0", view = trace.views[0] }) {
    document.getElementById(`view-${view}`)?.click();
    const scrubber = document.getElementById("scrubber");
    scrubber.value = step;
    scrubber.dispatchEvent(new Event("input"));
  }

  function leaveFor(address) {
    window.stop();
    location.replace(address);
  }

  /** The ready page that the home page's `?to=` names, if any. Python reads every other `to`. */
  function forwarded() {
    const rest = new URLSearchParams(location.search);
    const to = rest.get("to");
    if (!pages || !Object.hasOwn(pages, to)) return null;
    rest.delete("to");
    return pages[to] + (String(rest) && `?${rest}`.replaceAll("%2C", ",")) + location.hash;
  }

  function settle() {
    const rest = location.search + location.hash;
    const entries = [...new URLSearchParams(location.search)].filter(
      ([name, value]) => value && !TRACKER.test(name),
    );
    const [wanted, asked] = [spelt(entries), Object.fromEntries(entries)];
    const plain = asked.embed ? "embed=1" : "";
    // The host has added a slash, or this is a copy under another name.
    history.replaceState(null, "", path + rest);
    if (wanted === query) return;
    if (forwarded()) leaveFor(forwarded());
    else if (moved && Object.hasOwn(moved, wanted)) leaveFor(moved[wanted] + location.hash);
    else if (Object.hasOwn(others, wanted)) leaveFor(others[wanted] + rest);
    else if (!isWithinReach(asked))
      leaveFor(`${root}/404.html#${path.slice(root.length + 1)}${rest}`);
    else if (query !== plain) leaveFor(others[plain] + rest);
    else addEventListener("DOMContentLoaded", () => goTo(asked));
  }

  function readyFrames(url) {
    if (!trace || !url.startsWith(`${location.origin}${trace.address}&view=`)) return null;
    const { view, narrow, step } = Object.fromEntries(new URL(url).searchParams);
    return trace.frames[`${view} ${narrow} ${step}`];
  }

  window.fetch = async (...given) => {
    const request = new Request(...given);
    const file = readyFrames(request.url);
    const packed =
      file && (await fetchFromSite(file, { signal: request.signal }).catch(() => null));
    if (packed?.ok) return new Response(packed.body.pipeThrough(new DecompressionStream("gzip")));
    return fetchFromSite(request);
  };

  settle();
})();
