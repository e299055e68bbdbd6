// The preview: one part of the figure at a time, on an outline of its page.
import { byId } from "../site/dom.js";
import { requestFile, requestJson } from "../site/network.js";
import { address, fields, isDrawn } from "./options.js";
import { explain } from "../site/trouble.js";

const box = byId("export-preview");
const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
let previewing = null;

/** What the server last said of the figure, and the part that is on show. */
export const shown = { summary: null, part: 1 };

async function figureOnPage(player, signal) {
  const summary = await requestJson(address(player, "summary"), signal);
  const part = Math.min(shown.part, summary.sizes.length);
  const { body } = await requestFile(address(player, "svg", { part }), signal);
  const [width] = summary.sizes[part - 1];
  const [pageWidth, pageHeight] = summary.page;
  const image = make("img", { src: URL.createObjectURL(body), alt: "Preview of the figure" });
  image.style.width = `${(100 * width) / pageWidth}%`;
  const page = make("div", { className: "page" });
  page.style.setProperty("--ratio", pageWidth / pageHeight);
  page.append(image);
  if (!signal.aborted) Object.assign(shown, { summary, part });
  return page;
}

async function content(player, signal) {
  if (isDrawn()) return figureOnPage(player, signal);
  if (fields.figure.value === "player") {
    const textContent =
      "This player, with all its views, in one file that opens in any browser with no server and no network.";
    return make("p", { textContent });
  }
  const { body } = await requestFile(address(player, "tex"), signal);
  return make("pre", { textContent: await body.text() });
}

function describe() {
  const { summary, part } = shown;
  byId("export-about").hidden = !summary;
  byId("export-words").hidden = !summary;
  if (!summary) return;
  const parts = summary.sizes.length;
  const [width, height] = summary.sizes[part - 1].map(Math.round);
  byId("export-size").textContent = `${width} × ${height} mm`;
  byId("export-parts").textContent = parts > 1 ? `Part ${part} of ${parts}` : "One part";
  for (const button of document.querySelectorAll("[data-turn]")) {
    const next = part + Number(button.dataset.turn);
    Object.assign(button, { hidden: parts === 1, disabled: next < 1 || next > parts });
  }
  byId("export-caption").textContent = summary.caption;
  byId("export-alt").textContent = summary.alt;
}

export async function drawPreview(player) {
  previewing?.abort();
  const { signal } = (previewing = new AbortController());
  box.setAttribute("aria-busy", "true");
  const drawn = await content(player, signal).catch((error) => {
    const message = make("p", { textContent: explain(error) });
    message.setAttribute("role", "alert");
    return message;
  });
  if (signal.aborted) return;
  if (!drawn.matches(".page")) shown.summary = null;
  URL.revokeObjectURL(box.querySelector("img")?.src);
  box.replaceChildren(drawn);
  box.classList.toggle(
    "dark",
    isDrawn() && (fields.ink.value === "light" || fields.background.value === "black"),
  );
  box.removeAttribute("aria-busy");
  describe();
}
