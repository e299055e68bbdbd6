// On every page of a published site: starts the service worker, keeps it awake, and holds the page's
// requests until it can answer. A classic script, so that it runs even where modules may not.
window.wilfSite = (() => {
  // Browsers stop a worker that has heard nothing for 30 seconds.
  const WAKE_MS = 10_000;
  const EXPLANATION_DUE_MS = 5000;
  const NEWS_EVERY_MS = 1000;
  const { root } = document.currentScript.dataset;
  const fetchFromHost = window.fetch.bind(window);
  const TOO_OLD =
    "This browser is too old to run the explorer. It needs Chrome or Edge 120, Firefox 147 or Safari 18.4.";
  const INTERRUPTED =
    "This browser stopped the explorer while it was being fetched. Reload the page.";

  // Other pages send an address to 404.html as its fragment, which must be taken out before any
  // script mends it as one. Some hosts drop “.html”.
  if ([`${root}/404.html`, `${root}/404`].includes(location.pathname))
    history.replaceState(null, "", `${root}/${location.hash.slice(1)}`);

  /** Why the explorer cannot run here and what to do, or "". */
  function obstacle() {
    if (window.origin === "null")
      return "This page is in a sandboxed frame, where the explorer cannot run. Open its address in a tab of its own.";
    if (!isSecureContext)
      return "This page came over plain HTTP, where browsers do not let the explorer run. Open it with https:// in front, or ask the site’s owner to turn that on.";
    if (!window.WebAssembly || !window.DecompressionStream) return TOO_OLD;
    if (!navigator.serviceWorker)
      return "This window has no service workers, which the explorer needs. If it is private, or inside another app, open the address in an ordinary browser window.";
    return "";
  }

  async function whyUnregistered(error, script) {
    if (error.name === "SecurityError" || error.name === "NotSupportedError")
      return "This browser is not letting the site store its files. Allow cookies and site data for it, or open its address in a tab of its own.";
    const missing = await firstMissing(script).catch(() => script);
    return missing
      ? `The site’s file ${new URL(missing, location).pathname} could not be fetched. Check your connection and reload, or tell the site’s owner.`
      : TOO_OLD;
  }

  /** A browser does not say which of a worker's modules it could not fetch. */
  async function firstMissing(script) {
    const response = await fetchFromHost(script);
    if (!response.ok) return script;
    for (const [, name] of (await response.text()).matchAll(/^(?:im|ex)port .* from "(.+)";$/gm)) {
      const missing = await firstMissing(new URL(name, response.url).href);
      if (missing) return missing;
    }
    return null;
  }

  const news = new EventTarget();
  /** What the worker last said of its start, and why it failed, if it has. */
  const told = { stage: "Fetching the explorer…", fraction: 0, failure: "" };
  let registration = null;

  /** Resolves when a worker is active, or when the one that was installing has gone. */
  async function install() {
    const script = `${root}/service-worker.js`;
    registration = await navigator.serviceWorker
      .register(script, { type: "module" })
      .catch(async (error) => {
        // Offline, the worker that is there already will do.
        const existing = await navigator.serviceWorker.getRegistration().catch(() => null);
        if (existing?.active && navigator.serviceWorker.controller) return existing;
        throw new Error(await whyUnregistered(error, script));
      });
    while (!isActive()) {
      const worker = registration.installing ?? registration.waiting ?? registration.active;
      if (!worker || worker.state === "redundant") return;
      await new Promise((wake) => worker.addEventListener("statechange", wake, { once: true }));
    }
  }

  const isActive = () => registration?.active?.state === "activated";

  /** A browser stops a worker that installs for long, so try again while the download moves on. */
  async function register() {
    if (obstacle()) throw new Error(obstacle());
    Object.assign(told, { fraction: 0, failure: "" });
    for (;;) {
      const before = told.fraction;
      await install();
      if (isActive()) return wake();
      // A worker that fails says why, but one that is stopped cannot.
      if (!told.failure) await explanationOrSilence();
      if (told.failure || told.fraction <= before) throw new Error(told.failure || INTERRUPTED);
    }
  }

  function explanationOrSilence() {
    return new Promise((done) => {
      news.addEventListener("failure", done, { once: true });
      setTimeout(done, EXPLANATION_DUE_MS);
    });
  }

  function wake() {
    registration?.active?.postMessage({});
    registration?.installing?.postMessage({ keepAwake: true });
  }

  let registering = null;
  /** The registration, with its worker active. Clearing site data ends one, and this makes another. */
  async function start() {
    if (!isActive()) await (registering ??= register().finally(() => (registering = null)));
    return registration;
  }

  const isControlled = () =>
    isActive() && ![undefined, "redundant"].includes(navigator.serviceWorker.controller?.state);

  /** The pages' scripts show this, and do not give up on a request while it keeps coming. */
  const tellScripts = () =>
    dispatchEvent(new CustomEvent("serverstarting", { detail: told.stage }));

  async function becomeControlled() {
    const timer = setInterval(tellScripts, NEWS_EVERY_MS);
    try {
      await start();
      if (isControlled()) return;
      wake();
      await new Promise((done) =>
        navigator.serviceWorker.addEventListener("controllerchange", done, { once: true }),
      );
    } finally {
      clearInterval(timer);
    }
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
    const isFile = new URL(request.url).pathname.startsWith(`${root}/runtime/`);
    try {
      if (!isFile && !isControlled()) await becomeControlled();
    } catch (error) {
      return refusal(request, error.message);
    }
    return fetchFromHost(request);
  };

  window.addressForOthers = async (address) => {
    const { byWayOfHome, opensForStrangers } = await import("./host.js");
    const opens = await opensForStrangers(address, root, fetchFromHost);
    return opens ? address : byWayOfHome(address, root);
  };

  async function hear({ data, ports: [port] }) {
    if (data.failure) {
      told.failure = data.failure;
      news.dispatchEvent(new Event("failure"));
    } else if (data.task) {
      (await import("./page-work.js")).runJob(data, port);
    } else if (data.svg) {
      const { paint } = await import("./page-work.js");
      port.postMessage(await paint(data).catch(() => null));
    } else {
      told.stage = data.stage;
      told.fraction = Math.max(told.fraction, data.fraction ?? 0);
      news.dispatchEvent(new CustomEvent("progress", { detail: data }));
      tellScripts();
    }
  }

  /** waiting.js has reloaded, and a reload does not go to the fragment. */
  function arrive() {
    const arriving = JSON.parse(sessionStorage.getItem("arriving") ?? "{}");
    // A ready page that is only on the way has stopped before its body.
    if (!document.body || document.getElementById("waiting")) return;
    sessionStorage.removeItem("arriving");
    if (arriving.address !== location.href) return;
    const scroll = () => document.getElementById(location.hash.slice(1))?.scrollIntoView();
    // The browser restores the waiting page's place just after this event.
    addEventListener("load", () => setTimeout(scroll));
  }

  if (!obstacle()) {
    // At once: the worker may send a job before the page has loaded, and an unheard one is lost.
    navigator.serviceWorker.onmessage = hear;
    // The second is for a reader who leaves before the page has loaded.
    for (const name of ["DOMContentLoaded", "pagehide"]) addEventListener(name, arrive);
    setInterval(wake, WAKE_MS);
  }
  // After the page has all that it needs, since starting Python holds the worker up.
  addEventListener("load", () => start().catch(() => {}));
  return { root, start, news };
})();
