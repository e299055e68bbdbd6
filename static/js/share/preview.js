// The preview: one part of the figure at a time, as large as there is room for, or enlarged.
import { byId, make, onResize } from "../site/dom.js";
import { jsonIn, onServerStarting, requestFigure } from "../site/network.js";
import { explain } from "../site/trouble.js";
import { inDialogWords } from "./advice.js";

const PLAYER_SIZE = { width: 900, height: 520 };
const ENLARGEMENT = 1.6;
const THEME_OF_INK = { dark: "light", light: "dark" };

export class Preview {
  #choices;
  #player;
  #loading = null;
  /** What the server last said of the figure, and the part that is on show. */
  summary = null;
  part = 1;

  constructor(choices, player) {
    [this.#choices, this.#player] = [choices, player];
    const box = byId("share-preview");
    for (const opener of [box, byId("share-enlarge")])
      opener.addEventListener("click", () => this.#enlarge());
    onResize(box, player.signal, () => {
      const { width, height } = PLAYER_SIZE;
      box.style.setProperty("--fit", Math.min(box.clientWidth / width, box.clientHeight / height));
    });
  }

  #enlarge() {
    const shown = byId("share-preview").querySelector("img, iframe");
    if (!shown) return;
    const { src, alt, naturalWidth } = shown;
    const enlarged = shown.matches("img")
      ? make("img", { src, alt, width: ENLARGEMENT * naturalWidth })
      : this.#playerFrame(src);
    byId("enlarged-figure").replaceChildren(enlarged);
    byId("enlarged-figure").classList.toggle("dark", shown.parentElement.matches(".dark"));
    byId("enlarged").showModal();
  }

  /** The embedded player looks as the one in a file does, and need not be packed first. */
  #playerFrame(src) {
    const frame = make("iframe", { src, title: "Preview of the player", ...PLAYER_SIZE });
    const theme = THEME_OF_INK[this.#choices.fields.ink.value];
    frame.addEventListener("load", () => {
      const root = frame.contentDocument.documentElement;
      if (theme) root.dataset.theme = theme;
      else root.removeAttribute("data-theme");
    });
    return frame;
  }

  async #picture(address, signal) {
    const { body } = await requestFigure(address, signal);
    return make("img", { src: URL.createObjectURL(body), alt: "Preview of the figure" });
  }

  async #content(signal) {
    const choices = this.#choices;
    if (choices.has("html")) {
      const frame = this.#playerFrame(await choices.embedAddress(signal));
      return [Object.assign(frame, { inert: true })];
    }
    const summary = await jsonIn((await requestFigure(choices.summaryAddress, signal)).body);
    if (!choices.has("svg")) return [make("pre", { textContent: summary.text })];
    const part = Math.min(this.part, summary.sizes.length);
    const isWhole = summary.sizes.length === 1;
    const address = isWhole ? choices.address("svg") : choices.partAddress("svg", part);
    return [await this.#picture(address, signal), summary, part];
  }

  #describe() {
    const { summary, part } = this;
    const parts = summary?.sizes.length ?? 1;
    const size = summary && `${summary.sizes[part - 1].map(Math.round).join(" × ")} mm`;
    byId("share-size").textContent = parts > 1 ? `Part ${part} of ${parts}, ${size}` : size;
    for (const button of document.querySelectorAll("[data-turn]")) {
      const next = part + Number(button.dataset.turn);
      button.hidden = parts === 1;
      // A disabled button would lose the focus.
      button.setAttribute("aria-disabled", next < 1 || next > parts);
    }
    byId("share-enlarge").hidden = !byId("share-preview").querySelector("img, iframe");
    // The server has escaped all the text in these.
    const { caption = "", legend = "" } = summary?.html ?? {};
    Object.assign(byId("share-caption"), { innerHTML: caption, hidden: !caption });
    byId("share-legend").innerHTML = legend;
    byId("share-wording").hidden = !(this.#choices.isPaper && legend);
    byId("share-advice").replaceChildren(...inDialogWords(summary?.advice ?? ""));
    this.#nameUsualValues();
  }

  #nameUsualValues() {
    const { form, format } = this.#choices;
    const usual = { view: `The ${this.#player.trace.views[0]}`, ...this.summary?.usual[format] };
    for (const option of form.querySelectorAll("[data-usual]")) {
      const value = usual[option.parentElement.name];
      option.text = value ? `${value} (as usual)` : "As usual";
    }
  }

  async draw() {
    const [box, { ink, background }] = [byId("share-preview"), this.#choices.fields];
    this.#loading?.abort();
    const { signal } = (this.#loading = new AbortController());
    box.setAttribute("aria-busy", "true");
    const stopListening = onServerStarting((stage) => (byId("share-size").textContent = stage));
    const [drawn, summary = null, part = 1] = await this.#content(signal).catch((error) => {
      const message = make("p");
      message.dataset.said = explain(error);
      message.append(...inDialogWords(message.dataset.said));
      message.setAttribute("role", "alert");
      return [message];
    });
    stopListening();
    if (signal.aborted || !box.isConnected) return;
    Object.assign(this, { summary, part });
    URL.revokeObjectURL(box.querySelector("img")?.src);
    box.replaceChildren(drawn);
    box.classList.toggle(
      "dark",
      Boolean(summary) && (ink.value === "light" || background.value === "black"),
    );
    box.removeAttribute("aria-busy");
    // A refusal says which choice would narrow the figure.
    byId("share-more").open ||= drawn.matches("[role=alert]");
    this.#describe();
    // In one column, the field at fault may be a long way under the preview.
    if (drawn.matches("[role=alert]") && drawn.getBoundingClientRect().top < 0)
      byId("share-status").replaceChildren(...inDialogWords(drawn.dataset.said));
  }
}
