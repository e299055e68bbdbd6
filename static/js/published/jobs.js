// Slow work, as the service worker sees it. browser_jobs.py calls `has`, `start` and `want`.
const LONGEST_MINUTES = 3;
// A page that is waiting asks again several times a second.
const ABANDONED_AFTER_MS = 5000;
const GLANCE_MS = 500;
const KEPT_BYTES = 64e6;
const TOO_LONG = `This was stopped after ${LONGEST_MINUTES} minutes, which is the limit in a browser. Ask for less, such as a smaller n.`;

export class Jobs {
  #script;
  #jobs = new Map();
  /** The page that is asking, in which new work will run. A navigation has none. */
  page = null;

  constructor(script) {
    this.#script = script;
  }

  has(name) {
    return this.#jobs.has(name) || !this.page;
  }

  start(name, task) {
    const { port1: port, port2 } = new MessageChannel();
    const job = { fraction: 0, result: null, refusal: "", waiters: new Set() };
    const [page, deadline] = [this.page, Date.now() + LONGEST_MINUTES * 60_000];
    const end = (outcome) => {
      clearInterval(watch);
      if (!outcome?.result) port.postMessage("stop");
      port.onmessage = null;
      if (outcome) Object.assign(job, outcome);
      else this.#jobs.delete(name);
      for (const { done } of job.waiters) done();
      this.#makeRoom(job);
    };
    const watch = setInterval(async () => {
      const isAbandoned = !job.waiters.size && Date.now() - job.wantedAt > ABANDONED_AFTER_MS;
      if (Date.now() > deadline) end({ refusal: TOO_LONG });
      else if (isAbandoned || !(await self.clients.get(page.id))) end(null);
    }, GLANCE_MS);
    port.onmessage = ({ data }) => {
      if (!("fraction" in data)) return end(data);
      job.fraction = data.fraction;
      for (const { onProgress } of job.waiters) onProgress(data.fraction);
    };
    this.#jobs.set(name, job);
    page.postMessage({ script: this.#script, task: task.toJs() }, [port2]);
  }

  want(name) {
    return Object.assign(this.#jobs.get(name) ?? { fraction: 0, result: null, refusal: "" }, {
      wantedAt: Date.now(),
    });
  }

  /** Resolves when the job has ended, one way or another. */
  ended(name, onProgress) {
    return new Promise((done) => this.#jobs.get(name).waiters.add({ done, onProgress }));
  }

  /** The oldest results go first. */
  #makeRoom(newest) {
    let total = 0;
    for (const [name, job] of [...this.#jobs].reverse()) {
      total += job.result?.length ?? 0;
      if (total > KEPT_BYTES && job.result && job !== newest) this.#jobs.delete(name);
    }
  }
}
