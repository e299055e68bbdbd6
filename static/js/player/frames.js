// The server's drawings of the steps, fetched ahead in batches and kept within a budget.
import { jsonIn, requestFile } from "../site/network.js";
import { Trouble } from "../site/trouble.js";

const BUDGET_BYTES = 24e6;
const NEAR = [0, 1, -1, 2, 3, -2];
const SWEEPABLE_ENTRIES = 40_000;

export class Frames {
  #trace;
  #signal;
  #loaded = new Map();
  #loading = new Map();
  #wanted = [];
  #current = 0;
  #isFetchingAhead = false;
  #sweeps = false;

  #query;

  /** `query` says which view they are for, and what screen. */
  constructor(trace, query, signal) {
    this.#query = query;
    this.#trace = trace;
    this.#signal = signal;
  }

  batchOf(step) {
    return Math.floor(step / this.#trace.batchSize);
  }

  /** The frame, with its batch's stretch of the list of steps, if it is here already. */
  peek(step) {
    const batch = this.#loaded.get(this.batchOf(step));
    return batch && { ...batch.frames[step % this.#trace.batchSize], list: batch.list };
  }

  async get(step) {
    await this.#load(this.batchOf(step));
    return this.peek(step);
  }

  /** Fetch the batches round a step, then those of the other steps that one key could reach. */
  fetchAround(step, reachable) {
    this.#current = this.batchOf(step);
    const near = NEAR.map((offset) => this.#current + offset);
    const last = this.batchOf(this.#trace.last);
    this.#wanted = [...near, ...reachable.map((each) => this.batchOf(each))].filter(
      (index) => index >= 0 && index <= last,
    );
    this.#fetchAhead();
  }

  /** The scrubber can land anywhere, so fetch the rest too, unless the trace is huge. */
  sweep() {
    this.#sweeps = this.#trace.last * this.#trace.n <= SWEEPABLE_ENTRIES;
    this.#fetchAhead();
  }

  /** Another view has been chosen, so nothing more is needed ahead of time. */
  rest() {
    [this.#wanted, this.#sweeps] = [[], false];
  }

  #nextMissing() {
    const isMissing = (index) => !this.#loaded.has(index);
    const rest = this.#sweeps ? [...Array(this.batchOf(this.#trace.last) + 1).keys()] : [];
    return [...this.#wanted, ...this.#nearestFirst(rest)].find(isMissing);
  }

  #nearestFirst(indexes) {
    return indexes.sort((a, b) => Math.abs(a - this.#current) - Math.abs(b - this.#current));
  }

  async #fetchAhead() {
    if (this.#isFetchingAhead) return;
    this.#isFetchingAhead = true;
    try {
      for (let index; (index = this.#nextMissing()) !== undefined; ) await this.#load(index);
    } catch {
      // Nobody is waiting yet. The failure is reported if one of these steps is asked for.
    }
    this.#isFetchingAhead = false;
  }

  #load(index) {
    if (!this.#loaded.has(index) && !this.#loading.has(index)) {
      this.#loading.set(
        index,
        this.#fetch(index).finally(() => this.#loading.delete(index)),
      );
    }
    return this.#loading.get(index);
  }

  async #fetch(index) {
    const address = `${this.#trace.frames}&${this.#query}&step=${index * this.#trace.batchSize}`;
    const { body } = await requestFile(address, this.#signal);
    const batch = await jsonIn(body);
    if (batch.version !== this.#trace.version) {
      throw new Trouble("The site has been updated; reload the page.");
    }
    this.#makeRoom(body.size);
    this.#loaded.set(index, { ...batch, size: body.size });
  }

  #makeRoom(needed) {
    let total = [...this.#loaded.values()].reduce((sum, batch) => sum + batch.size, needed);
    const spare = [...this.#loaded.keys()].filter((index) => !this.#wanted.includes(index));
    for (const index of this.#nearestFirst(spare).reverse()) {
      if (total <= BUDGET_BYTES) break;
      total -= this.#loaded.get(index).size;
      this.#loaded.delete(index);
      this.#sweeps = false;
    }
  }
}
