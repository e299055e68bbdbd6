// On every page of a published site: starts the service worker, keeps it awake, and does for it
// what only a page can. A classic script, so that it runs even where modules may not.
window.wilfSite = (() => {
  // Browsers stop a worker that has heard nothing for 30 seconds.
  const WAKE_MS = 10_000;
  const EXPLANATION_DUE_MS = 5000;
  const PNG_HEADER_BYTES = 33;
  const { root } = document.currentScript.dataset;
  const TOO_OLD =
    "This browser is too old to run the explorer. It needs Chrome or Edge 120, Firefox 147 or Safari 18.4.";
  const INTERRUPTED =
    "This browser stopped the explorer while it was being fetched. Reload the page.";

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
    const response = await fetch(script);
    if (!response.ok) return script;
    for (const [, name] of (await response.text()).matchAll(/^(?:im|ex)port .* from "(.+)";$/gm)) {
      const missing = await firstMissing(new URL(name, response.url).href);
      if (missing) return missing;
    }
    return null;
  }

  let reportFailure;
  const failure = new Promise((resolve) => (reportFailure = resolve));
  const news = new EventTarget();

  /** The registration, when its worker is active. The error says why not. */
  async function register() {
    if (obstacle()) throw new Error(obstacle());
    const script = `${root}/service-worker.js`;
    const registration = await navigator.serviceWorker
      .register(script, { type: "module" })
      .catch(async (error) => {
        // Offline, the worker that is there already will do.
        if (navigator.serviceWorker.controller) return navigator.serviceWorker.ready;
        throw new Error(await whyUnregistered(error, script));
      });
    while (registration.active?.state !== "activated") {
      const worker = registration.installing ?? registration.waiting ?? registration.active;
      if (!worker) {
        // A worker that fails says why, but one that is stopped cannot.
        setTimeout(reportFailure, EXPLANATION_DUE_MS, INTERRUPTED);
        throw new Error(await failure);
      }
      await new Promise((wake) => worker.addEventListener("statechange", wake, { once: true }));
    }
    const wake = () => registration.active?.postMessage({});
    wake();
    setInterval(wake, WAKE_MS);
    return registration;
  }

  let registered = null;
  const start = () => (registered ??= register());

  function hear({ data, ports: [port] }) {
    if (data.failure) reportFailure(data.failure);
    else if (data.task) runJob(data, port);
    else if (data.svg)
      paint(data).then(
        (png) => port.postMessage(png),
        () => port.postMessage(null),
      );
    else news.dispatchEvent(new CustomEvent("progress", { detail: data }));
  }

  /** A service worker may start no workers, so the second Python belongs to a page. */
  let idle = null;
  function runJob({ script, task }, port) {
    const worker = idle ?? new Worker(script, { type: "module" });
    idle = null;
    worker.onerror = () =>
      port.postMessage({ refusal: "The explorer could not start this work. Reload the page." });
    worker.onmessage = ({ data }) => {
      port.postMessage(data);
      if (!data.result) return;
      port.onmessage = null;
      idle?.terminate();
      idle = worker;
    };
    port.onmessage = () => worker.terminate();
    worker.postMessage(task);
  }

  /** Only a page can draw an SVG. The chunks give the PNG its resolution and title. */
  async function paint({ svg, width, height, chunks }) {
    const src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
    const image = Object.assign(new Image(), { src });
    await image.decode().finally(() => URL.revokeObjectURL(src));
    const canvas = Object.assign(document.createElement("canvas"), { width, height });
    canvas.getContext("2d").drawImage(image, 0, 0, width, height);
    const png = await new Promise((done) => canvas.toBlob(done));
    return new Blob([
      png.slice(0, PNG_HEADER_BYTES),
      Uint8Array.from(chunks),
      png.slice(PNG_HEADER_BYTES),
    ]);
  }

  // At once: the worker may send a job before the page has loaded, and an unheard one is lost.
  if (!obstacle()) navigator.serviceWorker.onmessage = hear;

  // After the page has all that it needs, since starting Python holds the worker up.
  addEventListener("load", () => {
    start().catch(() => {});
    // waiting.js has reloaded, and a reload does not go to the fragment.
    if (!obstacle() && sessionStorage.getItem("arriving") === location.href) {
      sessionStorage.removeItem("arriving");
      // The browser restores the waiting page's place just after this event.
      setTimeout(() => document.getElementById(location.hash.slice(1))?.scrollIntoView());
    }
  });
  return { root, start, news };
})();
