// The dialog's form: which choices go together, and the address that they spell. All that it knows
// of figures, purposes and options is in the markup.
import { requestFigure } from "../site/network.js";
import { spelt } from "../site/queries.js";

const [MM_PER_INCH, USUAL_DPI] = [25.4, 300];
const SUGGESTED = ["page", "caption", "steps", "tree"];
// What makes no other figure: these values, and these options of a file.
const USUAL = { page: "article", caption: "1" };
const FILE_OPTIONS = ["dpi", "document"];
const IN_THE_USUAL_LABEL = ["figure", "step", "steps"];
const LONGEST_LABEL = 200;
const listIn = (element, name) => element.dataset[name].split(" ").filter(Boolean);
const formatFor = (figure, purpose) =>
  listIn(purpose, "formats").find((each) => listIn(figure, "formats").includes(each));

export class Choices {
  #player;
  /** Until the reader picks a figure, it follows the page. */
  #isFigurePicked = false;
  /** The names of the fields that the reader has set. The rest take the purpose's suggestions. */
  #set = new Set();

  constructor(form, player) {
    Object.assign(this, { form, fields: form.elements });
    this.#player = player;
  }

  #checked = (name) => this.form.querySelector(`[name=${name}]:checked`);
  has = (format) => listIn(this.#checked("figure"), "formats").includes(format);
  takes = (option) => listIn(this.#checked("figure"), "takes").includes(option);
  holdsOnePart = (format) => Boolean(this.form.querySelector(`[value=${format}][data-one-part]`));

  get #suggested() {
    return JSON.parse(this.#checked("purpose").dataset.suggested);
  }

  get format() {
    return this.fields.format.value;
  }

  get isPaper() {
    return this.fields.purpose.value === "paper";
  }

  get offersLatex() {
    return "latex" in this.#checked("purpose").dataset && this.has("tex");
  }

  /** The resolution at which a picture so many millimetres wide is large enough for its purpose. */
  dpiFor(width) {
    const dpi = Math.ceil((this.#checked("purpose").dataset.pixels * MM_PER_INCH) / width);
    return dpi > USUAL_DPI && !this.#inForce("dpi") ? { dpi } : {};
  }

  /** Start from what the player shows. */
  followPlayer() {
    this.fields.step.value = this.#player.step;
    this.fields.view.value = this.#player.chosenView ?? "";
    if (this.#isFigurePicked) return;
    this.#pickFigureOnShow();
    this.#pickFormat();
    this.#showWhatApplies();
  }

  /** The figure of the chosen view, or else the suggested one, or else that of the stage. */
  #pickFigureOnShow() {
    const { chosenView, step } = this.#player;
    const showing = (place) => this.form.querySelector(`[data-on-show=${place}]`);
    // For a paper, a reader who has gone to a step wants that step.
    const suggested = this.isPaper && step ? null : this.#suggested.figure;
    const figure =
      showing(chosenView) ??
      this.form.querySelector(`[name=figure][value=${suggested}]`) ??
      showing("stage");
    figure.checked = true;
    const more = figure.closest("details");
    if (more) more.open = true;
  }

  #pickFormat() {
    const format = formatFor(this.#checked("figure"), this.#checked("purpose"));
    // A picture would hold only one slide of a deck.
    const isDeck = this.has("gif") && this.#checked("purpose").dataset.pixels > 0;
    this.fields.format.value = isDeck ? "pdf" : format;
  }

  /** Bring the rest of the form into line with a field that has changed. */
  settle(changed) {
    this.#set.add(changed.name);
    if (changed.name === "figure") this.#isFigurePicked = true;
    if (changed.name === "purpose") this.#offerFiguresFor(changed);
    if (["figure", "purpose"].includes(changed.name)) this.#pickFormat();
    this.#showWhatApplies();
  }

  #offerFiguresFor(purpose) {
    for (const figure of this.fields.figure)
      figure.closest("div").hidden = !formatFor(figure, purpose);
    if (!this.#isFigurePicked || !formatFor(this.#checked("figure"), purpose)) {
      this.#isFigurePicked = false;
      this.#pickFigureOnShow();
    }
    this.#set.delete("page");
  }

  #suggest() {
    const suggested = this.#suggested;
    // Fewer steps are suggested to shorten one figure, and would only maim the others.
    if (suggested.figure !== this.fields.figure.value) delete suggested.steps;
    for (const name of SUGGESTED.filter((each) => this.fields[each] && !this.#set.has(each)))
      this.fields[name].value = suggested[name] ?? "";
  }

  #showWhatApplies() {
    this.#suggest();
    for (const option of this.fields.format.options) option.disabled = !this.has(option.value);
    for (const label of this.form.querySelectorAll("[data-option]"))
      label.hidden = !this.#applies(label, this.format);
  }

  #applies(label, format) {
    return this.takes(label.control.name) && listIn(label, "formats").includes(format);
  }

  /** What a setting holds. One that is hidden holds nothing. */
  #inForce(name) {
    const field = this.fields[name];
    return field.closest("label").hidden ? "" : field.value.trim().replace(/\s*([,-])\s*/g, "$1");
  }

  /** The embedded player, at the step and view that are chosen here, or else at the page's. */
  async embedAddress(signal) {
    const player = this.#player;
    const step = this.takes("step") ? this.#inForce("step") : player.step;
    const view = this.takes("view") ? this.#inForce("view") : player.chosenView;
    // The server refuses a step that the trace lacks.
    const check = new URLSearchParams({ figure: "step", step, entries: 1 });
    await requestFigure(`${player.trace.permalink}.summary?${check}`, signal);
    return player.address({ embed: true, step: Number(step), view });
  }

  /** Where the server tells the figure's sizes, caption and alt text. */
  get summaryAddress() {
    return this.address(listIn(this.#checked("figure"), "formats")[0], { balance: 1 }, "summary");
  }

  /** One part, cut where the figure is cut when a file holds all of its parts. */
  partAddress(format, part, extra = {}) {
    const isSlide = this.has("gif");
    return this.address(format, { ...extra, part, ...(!isSlide && { balance: 1 }) });
  }

  /** A label for a figure that differs from the usual one of its kind and steps, or else null. */
  #distinctLabel(query) {
    const spell = ([name, value]) => (/^[a-z]+$/.test(value) ? value : name + value);
    const choices = [...query].filter(([name, value]) => {
      return !FILE_OPTIONS.includes(name) && USUAL[name] !== value;
    });
    const isUsual = choices.every(([name]) => IN_THE_USUAL_LABEL.includes(name));
    const words = choices.filter(([name, value]) => name !== "figure" || value !== "step");
    const label = [`fig:${this.form.dataset.stem}`, ...words.map(spell)].join("-");
    return isUsual ? null : label.replace(/[^\w:-]/g, "_").slice(0, LONGEST_LABEL);
  }

  address(format = this.format, extra = {}, suffix = format) {
    const query = new URLSearchParams({ figure: this.fields.figure.value });
    for (const label of this.form.querySelectorAll("[data-option]")) {
      const { name } = label.control;
      const typed = this.#inForce(name);
      if (typed && this.#applies(label, format)) query.set(name, typed);
    }
    const label = this.takes("label") && !query.has("label") && this.#distinctLabel(query);
    if (label) query.set("label", label);
    for (const [name, value] of Object.entries(extra)) query.set(name, value);
    return new URL(`${this.#player.trace.permalink}.${suffix}?${spelt(query)}`, location).href;
  }
}
