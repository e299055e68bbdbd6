// The export dialog, and the ways to take a figure away.
import { copyImage, copyText } from "../site/clipboard.js";
import { byId } from "../site/dom.js";
import { requestFile, requestJson } from "../site/network.js";
import {
  address,
  chosenFormat,
  fields,
  followChoice,
  form,
  isDrawn,
  showWhatApplies,
} from "./options.js";
import { drawPreview, shown } from "./preview.js";
import { explain } from "../site/trouble.js";

const TYPING_PAUSE_MS = 250;
// This computer, or a private network.
const LOCAL =
  /^(localhost|\[::1?\]|(0|10|127|192\.168|172\.(1[6-9]|2\d|3[01]))\.[\d.]+)$|\.local(host)?$/;
const ONE_PAGE_FORMATS = ["svg", "png"];
const [dialog, status] = ["export-dialog", "export-status"].map(byId);
const button = (name) => dialog.querySelector(`[data-export="${name}"]`);

let player = null;
let typingTimer = null;

/** A format without pages holds the part on show. */
function fileAddress(format = chosenFormat(), extra = {}) {
  const isOnePart = ONE_PAGE_FORMATS.includes(format) && shown.summary?.sizes.length > 1;
  return address(player, format, isOnePart ? { part: shown.part } : extra);
}

const textAt = async (where) => (await requestFile(where)).body.text();

const EXPORTS = {
  async download() {
    const { response, body } = await requestFile(fileAddress());
    const name = response.headers.get("Content-Disposition").match(/filename="?([^";]+)/)[1];
    const href = URL.createObjectURL(body);
    Object.assign(document.createElement("a"), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    return `Downloaded ${name}`;
  },
  async tex() {
    await copyText(textAt(fileAddress("tex")));
    return `Copied the ${isDrawn() ? "TikZ" : "LaTeX"}.`;
  },
  async environment() {
    await copyText(textAt(fileAddress("tex", { caption: 1 })));
    return "Copied the figure environment.";
  },
  async alt() {
    await copyText(requestJson(address(player, "summary")).then(({ alt }) => alt));
    return "Copied the alt text.";
  },
  async image() {
    await copyImage(requestFile(fileAddress("png")).then(({ body }) => body));
    return "Copied the image.";
  },
  async address() {
    const where = fileAddress();
    await copyText(requestFile(where).then(() => where));
    return "Copied the figure’s address.";
  },
  async iframe() {
    const src = new URL(player.address({ embed: true }), location).href;
    const frame = Object.assign(document.createElement("iframe"), { src, title: document.title });
    await copyText(Object.assign(frame, { width: "100%", height: 560 }).outerHTML);
    return "Copied the iframe snippet.";
  },
};

function refresh() {
  showWhatApplies(player.trace);
  button("tex").textContent = fields.figure.value === "log" ? "Copy LaTeX" : "Copy TikZ";
  button("tex").disabled = fields.figure.value === "player";
  button("image").disabled = !isDrawn();
  button("environment").disabled = !isDrawn() || fields.figure.value === "slides";
  drawPreview(player);
}

form.addEventListener("submit", (event) => event.preventDefault());
form.addEventListener("input", ({ target }) => {
  followChoice(target);
  if (target === fields.figure) shown.part = 1;
  status.textContent = "";
  clearTimeout(typingTimer);
  typingTimer = setTimeout(refresh, target.type === "text" ? TYPING_PAUSE_MS : 0);
});
for (const each of dialog.querySelectorAll("[data-export]")) {
  each.addEventListener("click", async () => {
    status.textContent = "Working…";
    status.textContent = await EXPORTS[each.dataset.export]().catch((error) => explain(error));
  });
}
for (const each of dialog.querySelectorAll("[data-turn]")) {
  each.addEventListener("click", () => {
    shown.part = Math.max(shown.part + Number(each.dataset.turn), 1);
    drawPreview(player);
  });
}

byId("copy-link").addEventListener("click", async () => {
  const [link, said] = [new URL(player.address(), location).href, byId("link-status")];
  said.textContent = await copyText(link).then(
    () => "The link is copied.",
    (error) => `${explain(error)} The link is ${link}`,
  );
  if (!LOCAL.test(location.hostname)) return;
  said.append(" Its address is local, so it will not open for anyone elsewhere. ");
  const offer = Object.assign(document.createElement("a"), { href: byId("one-file")?.href });
  offer.append("Download the player as one file");
  said.append(...(byId("one-file") ? [offer, " to send instead."] : ["Send a figure instead."]));
});

export function openExportDialog(current) {
  player = current;
  player.pause();
  byId("export-preview").replaceChildren();
  status.textContent = byId("link-status").textContent = "";
  refresh();
  dialog.showModal();
}
