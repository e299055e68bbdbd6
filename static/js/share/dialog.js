// The Share dialog, and the ways to take a figure away.
import { copyImage, copyText } from "../site/clipboard.js";
import { byId, make, onClick } from "../site/dom.js";
import { jsonIn, requestFigure } from "../site/network.js";
import { explain } from "../site/trouble.js";
import { inDialogWords } from "./advice.js";
import { Choices } from "./choices.js";
import { connectLink, forOthers, holdsLocalAddress, localWarning } from "./link.js";
import { Preview } from "./preview.js";

const TYPING_PAUSE_MS = 250;

function showProgress(fraction) {
  const bar = byId("share-status").querySelector("progress");
  if (bar && fraction) bar.value = fraction;
}

const figureAt = (where) => requestFigure(where, undefined, showProgress);
const textAt = async (where) => (await figureAt(where)).body.text();

/** Each says what it has done, as a list of text and elements. */
function waysToTake(player, choices, preview) {
  /** A format without pages holds the part on show. */
  function address(format = choices.format) {
    const isOnePart = choices.holdsOnePart(format) && preview.summary?.sizes.length > 1;
    return isOnePart ? choices.partAddress(format, preview.part) : choices.address(format);
  }

  const summary = async () => jsonIn((await figureAt(choices.summaryAddress)).body);

  /** The file, in enough pixels for its purpose. */
  async function file(format = choices.format) {
    if (format !== "png") return figureAt(address(format));
    const { sizes } = await summary();
    const part = Math.min(preview.part, sizes.length);
    const dpi = choices.dpiFor(sizes[part - 1][0]);
    const isWhole = sizes.length === 1;
    return figureAt(
      isWhole ? choices.address(format, dpi) : choices.partAddress(format, part, dpi),
    );
  }

  async function copy(text, what) {
    await copyText(text);
    const warning = holdsLocalAddress(await text) ? localWarning(player, "Its address") : [];
    return [`Copied the ${what}.`, ...warning];
  }

  async function download(format) {
    const { response, body } = await file(format);
    const name = response.headers.get("Content-Disposition").match(/filename="?([^";]+)/)[1];
    const href = URL.createObjectURL(body);
    make("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    return [`Downloaded ${name}`];
  }

  const checked = (where) => figureAt(where).then(() => forOthers(where));
  return {
    download: () => download(choices.format),
    gif: () => download("gif"),
    tex: () => copy(textAt(address("tex")), "LaTeX"),
    legend: () =>
      copy(
        summary().then(({ legend }) => legend),
        "legend",
      ),
    include: () =>
      copy(
        summary().then(({ include }) => include),
        "figure environment for the PDF",
      ),
    alt: () =>
      copy(
        summary().then(({ alt }) => alt),
        "alt text",
      ),
    address: () => copy(checked(address()), "file’s address"),
    async image() {
      await copyImage(file("png").then(({ body }) => body));
      return ["Copied the image."];
    },
    iframe() {
      const snippet = choices
        .embedAddress()
        .then(forOthers)
        .then((src) => {
          const attributes = {
            src,
            title: document.title.replace(/, step \d+ of \d+/, ""),
            width: "100%",
            height: 560,
          };
          return make("iframe", attributes).outerHTML;
        });
      return copy(snippet, "iframe snippet");
    },
  };
}

/** Returns the function that brings the dialog up to date. */
function connect(player) {
  const [form, status] = ["share-form", "share-status"].map(byId);
  const choices = new Choices(form, player);
  const preview = new Preview(choices, player);
  const ways = waysToTake(player, choices, preview);
  let typingTimer = null;
  /** The way that is at work on the choices as they stand. */
  let working = null;

  async function take(way) {
    if (working === way) return;
    working = way;
    const bar = document.createElement("progress");
    bar.setAttribute("aria-hidden", "true");
    status.replaceChildren("Working… ", bar);
    const said = await ways[way]().catch((error) => inDialogWords(explain(error)));
    status.replaceChildren(...said);
    if (working === way) working = null;
  }

  function refresh() {
    const offered = {
      tex: choices.offersLatex,
      include: choices.isPaper && choices.format === "pdf" && choices.takes("caption"),
      gif: choices.has("gif") && choices.format !== "gif",
      image: choices.has("png"),
      alt: choices.has("svg"),
    };
    for (const button of form.querySelectorAll("[data-take]"))
      button.hidden = offered[button.dataset.take] === false;
    const format = choices.fields.format.selectedOptions[0].text;
    byId("share-download").textContent = `Download ${format}`;
    status.textContent = "";
    working = null;
    preview.draw();
  }

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    // Enter in a field only finishes the typing.
    if (!document.activeElement.matches(".settings input")) take("download");
  });
  form.addEventListener("input", ({ target }) => {
    choices.settle(target);
    if (target.name === "figure") preview.part = 1;
    clearTimeout(typingTimer);
    if (target.type === "text") typingTimer = setTimeout(refresh, TYPING_PAUSE_MS);
    else refresh();
  });
  // A small file is saved before the second click of a double click comes.
  byId("share-action").addEventListener("click", (event) => {
    if (event.detail < 2 || !event.target.closest("button")) return;
    event.preventDefault();
    event.stopPropagation();
  });
  onClick(form, "[data-take]", ({ dataset }) => take(dataset.take));
  onClick(form, "[data-turn][aria-disabled=false]", ({ dataset }) => {
    preview.part = Math.max(preview.part + Number(dataset.turn), 1);
    preview.draw();
  });
  choices.settle(form.querySelector("[name=purpose]:checked"));
  const showLink = connectLink(player);
  return () => {
    showLink();
    choices.followPlayer();
    refresh();
  };
}

const connected = new WeakMap();

export function openShareDialog(player) {
  if (!connected.has(player)) connected.set(player, connect(player));
  player.pause();
  byId("share-preview").replaceChildren();
  connected.get(player)();
  byId("share-dialog").showModal();
}
