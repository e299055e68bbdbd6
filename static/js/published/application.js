// The Flask app inside the service worker: a request goes in, and a response comes out.
import { Jobs } from "./jobs.js";
import { startPython, taken } from "./python.js";

const NOT_LOADED = "Python could not load the explorer. Reload, or tell the site’s owner.";
const NO_PNG = "This browser could not draw the PNG. Choose a lower dpi, or take the PDF.";

export class Application {
  #runtime;
  #store;
  #jobs;
  #starting = null;
  #site = null;
  onStage = () => {};

  constructor(runtime, store) {
    const { root, home } = runtime.release;
    [this.#runtime, this.#store] = [runtime, store];
    this.#jobs = new Jobs(`${root}/${home}/job-worker.js`);
  }

  get isRunning() {
    return this.#site !== null;
  }

  start() {
    return (this.#starting ??= this.#start().catch((error) => {
      this.#starting = null;
      throw error;
    }));
  }

  async #start() {
    const python = await startPython(this.#runtime, this.#store, this.onStage);
    try {
      this.#site = python.pyimport("explorer.published.in_browser").Site(this.#jobs);
    } catch (error) {
      console.error(error);
      throw new Error(NOT_LOADED, { cause: error });
    }
  }

  /** With no `page` to do slow work or draw a PNG, the answer to a request that needs one is null. */
  async answer(request, page, onProgress = () => {}) {
    await this.start();
    const [head, body] = this.#ask(request, page);
    const { status, headers, waitsFor } = JSON.parse(head);
    if (waitsFor) {
      if (!page) return null;
      onProgress(0);
      await this.#jobs.ended(waitsFor, onProgress);
      return this.answer(request, await self.clients.get(page.id), onProgress);
    }
    const fields = new Headers(headers);
    fields.delete("Content-Length");
    if (fields.has("Location"))
      return Response.redirect(new URL(fields.get("Location"), request.url), status);
    if (fields.get("Content-Type") !== "image/png")
      return new Response(body, { status, headers: fields });
    if (!page) return null;
    const png = await painted(JSON.parse(new TextDecoder().decode(body)), page);
    return png
      ? new Response(png, { headers: fields })
      : Response.json({ error: NO_PNG }, { status: 422 });
  }

  #ask({ method, url, headers }, page) {
    this.#jobs.page = page;
    try {
      return taken(
        this.#site.answer(method, url, headers.get("Accept") ?? "", headers.get("Prefer") ?? ""),
      );
    } catch (error) {
      // The app answers its own faults, so Python itself has failed, and must start again.
      this.#site = this.#starting = null;
      throw new Error("The explorer stopped, perhaps for want of memory. Reload the page.", {
        cause: error,
      });
    }
  }
}

function painted(order, page) {
  const { port1, port2 } = new MessageChannel();
  page.postMessage(order, [port2]);
  return new Promise((done) => (port1.onmessage = ({ data }) => done(data)));
}
