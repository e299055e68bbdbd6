// The export dialog: options, a live preview, and the ways to take a figure away.
import { copyImage, copyText } from "../site/clipboard.js";
import { byId } from "../site/dom.js";
import { requestFile } from "../site/network.js";

const TYPING_PAUSE_MS = 250;
const OF_A_RECURSION = ["calls", "matching"];
const MM_PER_PX = 25.4 / 96;
const PAGE_HEIGHT_MM = 245;
const [dialog, form, preview, status] = [
  "export-dialog",
  "export-options",
  "export-preview",
  "export-status",
].map(byId);
const fields = form.elements;

let player = null;
let previewing = null;
let typingTimer = null;

const isLog = () => fields.figure.value === "log";
const chosenFormat = () => (isLog() ? "tex" : fields.format.value);

function applies(label, format) {
  const figure = fields.figure.value;
  const isRange = fields.steps.value === "range" && ["strip", "tree"].includes(figure);
  const names = label.dataset.applies.split(" ");
  return ["", figure, format, ...(isRange ? ["range"] : [])].some((name) => names.includes(name));
}

/** The figure's address, naming only what differs from the defaults. */
function address(format = chosenFormat()) {
  const figure = fields.figure.value;
  const query = new URLSearchParams(figure === "step" ? {} : { figure });
  const isAtStep = OF_A_RECURSION.includes(figure) && !fields.finished.checked && player.step;
  if (figure === "step" || isAtStep) query.set("step", player.step);
  const isLabelled = fields.look.value === "";
  for (const field of fields) {
    if (
      ["figure", "format", "finished"].includes(field.name) ||
      !applies(field.closest("label"), format)
    )
      continue;
    if (field.type === "checkbox") {
      const usual = field.defaultChecked && isLabelled;
      if (field.checked !== usual) query.set(field.name, Number(field.checked));
    } else if (field.value.trim() && field.value !== "range") {
      query.set(field.name === "range" ? "steps" : field.name, field.value.trim());
    }
  }
  return new URL(`${player.trace.permalink}.${format}?${query}`, location).href;
}

function showSize({ naturalWidth, naturalHeight }) {
  const [width, height] = [naturalWidth, naturalHeight].map((px) => Math.round(px * MM_PER_PX));
  const advice = height > PAGE_HEIGHT_MM ? ", which is taller than a page" : "";
  byId("export-size").textContent = `${width} × ${height} mm${advice}`;
}

async function drawPreview() {
  previewing?.abort();
  const { signal } = (previewing = new AbortController());
  preview.setAttribute("aria-busy", "true");
  const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
  let content;
  try {
    const { body } = await requestFile(address(isLog() ? "tex" : "svg"), signal);
    content = isLog()
      ? make("pre", { textContent: await body.text() })
      : make("img", { src: URL.createObjectURL(body), alt: "Preview of the figure" });
  } catch (error) {
    content = make("p", { textContent: error.message, role: "alert" });
  }
  if (signal.aborted) return;
  URL.revokeObjectURL(preview.querySelector("img")?.src);
  preview.replaceChildren(content);
  preview.removeAttribute("aria-busy");
  byId("export-size").textContent = "";
  content.addEventListener("load", () => showSize(content));
}

function refresh() {
  for (const label of form.querySelectorAll("label"))
    label.hidden = !applies(label, chosenFormat());
  dialog.querySelector('[data-export="tex"]').textContent = isLog() ? "Copy LaTeX" : "Copy TikZ";
  dialog.querySelector('[data-export="image"]').disabled = isLog();
  drawPreview();
}

const EXPORTS = {
  async download() {
    const { response, body } = await requestFile(address());
    const name = response.headers.get("Content-Disposition").match(/filename="?([^";]+)/)[1];
    const href = URL.createObjectURL(body);
    Object.assign(document.createElement("a"), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    return `Downloaded ${name}`;
  },
  async tex() {
    await copyText(await (await requestFile(address("tex"))).body.text());
    return `Copied the ${isLog() ? "LaTeX" : "TikZ"}.`;
  },
  async image() {
    await copyImage(async () => (await requestFile(address("png"))).body);
    return "Copied the image.";
  },
  async address() {
    await requestFile(address());
    await copyText(address());
    return "Copied the figure’s address.";
  },
  async iframe() {
    const src = new URL(player.address({ embed: true }), location).href;
    const frame = Object.assign(document.createElement("iframe"), { src, title: document.title });
    await copyText(Object.assign(frame, { width: "100%", height: 560 }).outerHTML);
    return "Copied the iframe snippet.";
  },
};

form.addEventListener("submit", (event) => event.preventDefault());
form.addEventListener("input", ({ target }) => {
  if (target === fields.look) fields.grid.checked = fields.diagonal.checked = target.value === "";
  status.textContent = "";
  clearTimeout(typingTimer);
  typingTimer = setTimeout(refresh, target.type === "text" ? TYPING_PAUSE_MS : 0);
});
for (const button of dialog.querySelectorAll("[data-export]")) {
  button.addEventListener("click", async () => {
    status.textContent = "Working…";
    status.textContent = await EXPORTS[button.dataset.export]().catch((error) => error.message);
  });
}

export function openExportDialog(current) {
  player = current;
  player.pause();
  const { hasCopies, hasCalls } = player.trace;
  for (const option of fields.figure.options) {
    option.disabled =
      option.value === "copies" ? !hasCopies : OF_A_RECURSION.includes(option.value) && !hasCalls;
    if (option.disabled && option.selected) fields.figure.value = "step";
  }
  preview.replaceChildren();
  status.textContent = "";
  refresh();
  dialog.showModal();
}
