// Which step is shown, and moving between steps.
import { Frames } from "./frames.js";
import { clearNotice, noticeIfSlow, showNotice } from "./notice.js";

const STEP_MS = 1400;

export class Player extends EventTarget {
  #signal;
  #timer = null;
  #endWait = () => {};
  isPlaying = false;
  speed = 1;

  constructor(trace, signal) {
    super();
    this.trace = trace;
    this.frames = new Frames(trace, signal);
    /** The step on screen, and the one asked for, which may still be on its way. */
    this.step = this.target = trace.step;
    this.#signal = signal;
    signal.addEventListener("abort", () => {
      clearTimeout(this.#timer);
      this.#endWait();
    });
    this.#fetchAround();
  }

  get interval() {
    return STEP_MS / this.speed;
  }

  /** The permalink of the step on screen. */
  address({ embed = this.trace.embed } = {}) {
    const query = [this.step && `step=${this.step}`, embed && "embed=1"].filter(Boolean).join("&");
    return this.trace.permalink + (query && `?${query}`);
  }

  /** Where each control leads. Over and out are a debugger's: the next step that shallow. */
  destinations(from = this.target) {
    const { depths, last } = this.trace;
    const nextAtMost = (depth) => {
      let step = Math.min(from + 1, last);
      while (step < last && depths[step] > depth) step += 1;
      return step;
    };
    return {
      first: 0,
      previous: Math.max(from - 1, 0),
      next: Math.min(from + 1, last),
      last,
      over: nextAtMost(depths[from]),
      out: nextAtMost(depths[from] - 1),
    };
  }

  act(action) {
    if (action !== "play") this.jump(this.destinations()[action]);
    else if (this.isPlaying) this.pause();
    else this.#play();
  }

  jump(step) {
    this.pause();
    this.#goTo(step);
  }

  pause() {
    clearTimeout(this.#timer);
    this.isPlaying = false;
    this.#announce("state");
  }

  #play() {
    this.isPlaying = this.trace.last > 0;
    this.#goTo(this.target === this.trace.last ? 0 : this.target + 1);
  }

  async #goTo(step) {
    this.target = step;
    this.#endWait();
    this.#fetchAround();
    if (step !== this.step) {
      // A frame that is here is shown within this very event.
      const frame = this.frames.peek(step) ?? (await this.#awaitFrame(step));
      if (!frame || step !== this.target || step === this.step || this.#signal.aborted) return;
      this.step = step;
      clearNotice();
      this.#announce("frame", frame);
    }
    this.isPlaying &&= step < this.trace.last;
    clearTimeout(this.#timer);
    if (this.isPlaying) this.#timer = setTimeout(() => this.#goTo(step + 1), this.interval);
    this.#announce("state");
  }

  async #awaitFrame(step) {
    const endWait = (this.#endWait = noticeIfSlow(`step ${step}`));
    try {
      return await this.frames.get(step);
    } catch (error) {
      if (step === this.target && !this.#signal.aborted) {
        showNotice(
          `Step ${step} could not be shown. ${error.message} This is still step ${this.step}.`,
        );
        this.target = this.step;
        this.pause();
      }
      return null;
    } finally {
      endWait();
    }
  }

  #fetchAround() {
    this.frames.fetchAround(this.target, Object.values(this.destinations()));
  }

  #announce(type, detail) {
    this.dispatchEvent(new CustomEvent(type, { detail }));
  }

  /** For what can wait until the step is on screen. Quick steps share one call, for the last. */
  onPainted(listener) {
    let waiting = null;
    const call = () => {
      if (!this.#signal.aborted) listener(waiting);
      waiting = null;
    };
    this.onFrame((frame) => {
      const isScheduled = waiting !== null;
      waiting = frame;
      if (isScheduled) return;
      if (document.hidden) call();
      else requestAnimationFrame(() => setTimeout(call));
    });
  }

  onFrame(listener) {
    this.addEventListener("frame", (event) => listener(event.detail));
  }
}
