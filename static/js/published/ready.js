// On a page that was written beforehand. A host sends it whatever the query, and Python may not be
// running yet, so this finds the page that was meant and answers its player from ready files.
(() => {
  const { path, query, others, trace } = JSON.parse(document.currentScript.dataset.ready);
  const { root, start } = window.wilfSite;
  const TRACKER = /^utm_|clid$/;
  const fetchFromHost = window.fetch.bind(window);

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
    if (wanted in others) leaveFor(others[wanted] + rest);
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

  /** In the two forms in which the pages' scripts read a refusal. */
  function refusal(request, message) {
    if (request.headers.get("Accept") === "application/json")
      return Response.json({ error: message }, { status: 422 });
    const notice = Object.assign(document.createElement("div"), {
      id: "refusal",
      textContent: message,
    });
    return new Response(notice.outerHTML, { status: 422 });
  }

  window.fetch = async (...given) => {
    const request = new Request(...given);
    if (request.url.endsWith(".js")) return fetchFromHost(request);
    const file = readyFrames(request.url);
    const packed =
      file && (await fetchFromHost(file, { signal: request.signal }).catch(() => null));
    if (packed?.ok) return new Response(packed.body.pipeThrough(new DecompressionStream("gzip")));
    try {
      const { active } = await start();
      if (!navigator.serviceWorker.controller) {
        active.postMessage({});
        await new Promise((wake) =>
          navigator.serviceWorker.addEventListener("controllerchange", wake, { once: true }),
        );
      }
    } catch (error) {
      return refusal(request, error.message);
    }
    return fetchFromHost(request);
  };

  settle();
})();
