// Which step is shown, and moving between steps.
import { byId, prefersStillness } from "../site/dom.js";
import { clearNotice, noticeIfSlow, showNotice } from "./notice.js";
import { explain } from "../site/trouble.js";

// At 1× a step stays long enough to see it move and then read its caption, at 250 words a minute.
const LOOK_MS = 800;
const WORD_MS = 240;
const LONGEST_MOTION_MS = 420;

export class Player extends EventTarget {
  #timer = null;
  #endWait = () => {};
  #sources = new Map();
  #frames = null;
  isPlaying = false;
  speed = 1;
  /** How many columns of a long, tall path the screen shows, or 0 if that does not matter. */
  columnsInView = 0;
  /** Whether the side panel needs its drawings laid out for little width. */
  isNarrow = false;

  #openFrames;

  /** `openFrames(view, query)` gives a source of frames. The query also says what they must fit. */
  constructor(trace, signal, openFrames) {
    super();
    this.#openFrames = openFrames;
    Object.assign(this, { trace, signal, sequence: trace.sequence });
    /** The step and view on screen, and those asked for, which may still be on their way. */
    this.step = this.target = trace.step;
    this.view = this.targetView = trace.view;
    signal.addEventListener("abort", () => {
      clearTimeout(this.#timer);
      this.#endWait();
    });
  }

  get frames() {
    const view = this.targetView;
    const query = `view=${view}&columns=${this.columnsInView}&narrow=${Number(this.isNarrow)}`;
    if (!this.#sources.has(query)) this.#sources.set(query, this.#openFrames(view, query));
    const frames = this.#sources.get(query);
    if (frames !== this.#frames) this.#frames?.rest();
    return (this.#frames = frames);
  }

  get interval() {
    const words = byId("caption").textContent.split(" ").length;
    return (LOOK_MS + WORD_MS * words) / this.speed;
  }

  /** How long the change to a step may take. */
  get motion() {
    if (prefersStillness()) return 0;
    return Math.min(LONGEST_MOTION_MS, this.isPlaying ? this.interval * 0.6 : Infinity);
  }

  /** The view, unless it is the default. */
  get chosenView() {
    return this.view === this.trace.views[0] ? null : this.view;
  }

  /** The permalink of the step on screen, or of another. */
  address({ embed = this.trace.embed, step = this.step, view = this.chosenView } = {}) {
    const parameters = { step, view, embed: Number(embed) };
    const query = new URLSearchParams(Object.entries(parameters).filter(([, value]) => value));
    const path = (!embed && this.trace.home) || this.trace.permalink;
    return path + (String(query) && `?${query}`);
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

  /** Changing only the view does not stop the play. */
  jump(step, view = this.targetView) {
    if (step !== this.target || view === this.targetView) this.pause();
    this.targetView = view;
    this.#goTo(step);
    this.#announce("asked");
  }

  /** Put the step on screen again, after something else was shown in its place. */
  async redraw() {
    const frames = this.frames;
    const frame = await this.#awaitFrame(this.step);
    const isCurrent = frames === this.frames && this.view === this.targetView;
    if (frame?.step !== this.step || !isCurrent || this.signal.aborted) return;
    this.#announce("frame", frame);
  }

  pause() {
    clearTimeout(this.#timer);
    this.isPlaying = false;
    this.#announce("state");
  }

  #play() {
    this.isPlaying = this.trace.last > 0;
    this.#goTo(this.target === this.trace.last ? 0 : this.target + 1);
    this.#announce("asked");
  }

  async #goTo(step) {
    this.target = step;
    this.#endWait();
    this.fetchAround();
    const view = this.targetView;
    const isShown = () => step === this.step && view === this.view;
    if (!isShown()) {
      // A frame that is here is shown within this very event.
      const frame = this.frames.peek(step) ?? (await this.#awaitFrame(step));
      const isOvertaken = step !== this.target || view !== this.targetView;
      if (!frame || isOvertaken || isShown() || this.signal.aborted) return;
      Object.assign(this, { step, view, sequence: frame.sequence });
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
      if (step === this.target && !this.signal.aborted) {
        showNotice(
          `Step ${step} could not be shown. ${explain(error)} This is still step ${this.step}.`,
        );
        [this.target, this.targetView] = [this.step, this.view];
        this.pause();
      }
      return null;
    } finally {
      endWait();
    }
  }

  fetchAround() {
    this.frames.fetchAround(this.target, Object.values(this.destinations()));
  }

  #announce(type, detail) {
    this.dispatchEvent(new CustomEvent(type, { detail }));
  }

  /** For what can wait until the step is on screen. Quick steps share one call, for the last. */
  onPainted(listener) {
    let waiting = null;
    const call = () => {
      if (!this.signal.aborted) listener(waiting);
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
