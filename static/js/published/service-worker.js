// Stands where a server would: each request gets a stored file, a ready answer, or Python's reply.
import { Application } from "./application.js";
import { hasBeenWithdrawn, isForHost } from "./host.js";
import { Store } from "./store.js";

const NEWS_EVERY_MS = 100;
const LOOK_EVERY_MS = 100;
const MOST_LOOKS = 100;

async function tellPages(news) {
  for (const page of await self.clients.matchAll({ includeUncontrolled: true }))
    page.postMessage(news);
}

/** Resolves when the page is among the worker's pages, or when it is not going to be. */
async function arrivalOf(pageId) {
  // get() waits for the page, but Chromium may give it a moment before matchAll() lists it.
  for (let looks = 0; looks < MOST_LOOKS && (await self.clients.get(pageId)); looks++) {
    const pages = await self.clients.matchAll({ includeUncontrolled: true });
    if (pages.some((page) => page.id === pageId)) return;
    await new Promise((wake) => setTimeout(wake, LOOK_EVERY_MS));
  }
}

export function serve(runtime) {
  const { root, home, size, sections, answers } = runtime.release;
  const fetchFromHost = self.fetch.bind(self);
  const store = new Store(runtime.release);
  const application = new Application(runtime, store);
  /** Replies that 404.html has had made, each for the reload that follows. */
  const prepared = new Map();
  /** The waiting pages that have asked. Each goes on asking, in case this worker is stopped. */
  const begun = new Set();
  const withoutFragment = (url) => url.split("#")[0];

  let isWithdrawn = false;

  let lastNews = 0;
  store.onProgress = (bytes) => {
    if (Date.now() - lastNews < NEWS_EVERY_MS) return;
    lastNews = Date.now();
    const [done, all] = [bytes, size].map((each) => (each / 1e6).toFixed(1));
    tellPages({ stage: `Fetching the explorer: ${done} of ${all} MB…`, fraction: bytes / size });
  };
  application.onStage = (stage) => tellPages({ stage });

  /** The reply that was written beforehand, if there is one and it can be had. */
  async function readyAnswer(path, query) {
    query.sort();
    const answer = answers[String(query) ? `${path}?${query}` : path];
    const file = answer && (await store.get(answer.file).catch(() => null));
    return file && new Response(file.body, { headers: answer.headers });
  }

  async function answer(request, page, onProgress) {
    const { pathname, searchParams } = new URL(request.url);
    const ready = await readyAnswer(pathname, searchParams);
    if (ready) return ready;
    if (page || application.isRunning) return application.answer(request, page, onProgress);
    // ready.js goes on from a page to its step.
    return /\.[a-z]+$/.test(pathname) ? null : readyAnswer(pathname, new URLSearchParams());
  }

  /** Nobody is left before a blank page: what is not at hand is 404.html's to wait for. */
  async function navigate(request) {
    const reply = await answer(request, null).catch(() => null);
    return reply ?? store.get(`${home}/404.html`);
  }

  async function fetchFor(request, clientId) {
    try {
      return (
        (await answer(request, await self.clients.get(clientId))) ??
        application.answer(request, null)
      );
    } catch (error) {
      return Response.json({ error: error.message }, { status: 500 });
    }
  }

  async function prepare(url, page, port) {
    if (begun.has(`${page.id} ${url}`)) return;
    begun.add(`${page.id} ${url}`);
    port.postMessage({ hasBegun: true });
    const request = new Request(url, { headers: { Accept: "text/html" } });
    const onProgress = (fraction) => page.postMessage({ stage: "Computing…", fraction });
    try {
      const reply = await answer(request, page, onProgress);
      const movedTo = reply.headers.get("Location");
      if (movedTo) return port.postMessage({ movedTo });
      prepared.set(withoutFragment(url), reply);
      port.postMessage({
        isDownload: reply.headers.get("Content-Disposition")?.startsWith("attachment"),
      });
    } catch (error) {
      port.postMessage({ failure: error.message });
    }
  }

  /** A browser keeps a worker whose script has gone, so this one must see to its own end. */
  async function leaveIfWithdrawn(arrivingPageId) {
    if (isWithdrawn || !(await hasBeenWithdrawn(root))) return;
    // Only a page that has arrived under this worker can be sent on by it.
    await arrivalOf(arrivingPageId);
    isWithdrawn = true;
    await self.registration.unregister();
    await store.dropEverything();
    const pages = await self.clients.matchAll();
    await Promise.allSettled(pages.map((page) => page.navigate(withoutFragment(page.url))));
    // A page that registered before it left has brought the registration back, in Chromium.
    await self.registration.unregister();
  }

  self.addEventListener("install", (event) => {
    // A first visitor may be waiting. A returning one has the old release meanwhile.
    if (!self.registration.active) application.start().catch(() => {});
    const installed = store.fill().then(
      () => self.skipWaiting(),
      async (error) => {
        await tellPages({ failure: error.message });
        throw error;
      },
    );
    event.waitUntil(installed);
  });

  self.addEventListener("activate", (event) => event.waitUntil(store.dropOtherReleases()));

  self.addEventListener("message", (event) => {
    const { data, source, ports } = event;
    if (data.keepAwake) return;
    if (data.prepare) event.waitUntil(prepare(data.prepare, source, ports[0]));
    else event.waitUntil(Promise.allSettled([self.clients.claim(), application.start()]));
  });

  self.addEventListener("fetch", (event) => {
    const { request } = event;
    const [url, waiting] = [new URL(request.url), prepared.get(withoutFragment(request.url))];
    if (url.origin !== location.origin || !url.pathname.startsWith(`${root}/`)) return;
    if (isWithdrawn || isForHost(request)) return;
    if (request.mode === "navigate") event.waitUntil(leaveIfWithdrawn(event.resultingClientId));
    const name = url.pathname.slice(root.length + 1);
    const section = name.split("/")[0];
    if (waiting && request.mode === "navigate") {
      prepared.delete(withoutFragment(request.url));
      event.respondWith(waiting);
    } else if (name === "404.html") {
      event.respondWith(store.get(`${home}/404.html`));
    } else if (["static", "runtime"].includes(section)) {
      event.respondWith(store.get(name).catch(() => fetchFromHost(request)));
    } else if (sections.includes(section) && section !== "robots.txt") {
      // Any other address is left to the host, where the owner may have pages of their own.
      event.respondWith(
        request.mode === "navigate" ? navigate(request) : fetchFor(request, event.clientId),
      );
    }
  });
}
