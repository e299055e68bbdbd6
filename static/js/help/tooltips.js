// Explaining notation and marks where they stand, in the words of the page's key.
import { byId } from "../site/dom.js";

const HOVER_MS = 350;
const GAP_PX = 8;

export function connectTooltips(player, signal) {
  const [area, tooltip] = ["player", "tooltip"].map(byId);
  const entries = [...byId("key").children].filter((entry) => entry.dataset.explains);
  let explained = null;
  let timer = null;

  function hide() {
    clearTimeout(timer);
    if (!explained) return;
    tooltip.hidden = true;
    explained.removeAttribute("aria-describedby");
    explained = null;
  }

  /** A focusable wrapper stands for what it holds, and a tint is left free for dragging. */
  function entriesFor(target) {
    if (target.matches(".p-tint, .q-tint")) return [];
    const inner = target.matches(".term") ? target.firstElementChild : null;
    const subject =
      inner ?? (target.matches(".occurrence") ? target.querySelector("[class$=-arc]") : target);
    return entries.filter((entry) => subject.closest(entry.dataset.explains));
  }

  function show(target) {
    const found = entriesFor(target);
    if (!found.length || !target.isConnected) return;
    tooltip.innerHTML = found
      .map(({ children: [name, words] }) => `<p>${name.innerHTML}: ${words.innerHTML}</p>`)
      .join("");
    for (const link of tooltip.querySelectorAll("a")) link.replaceWith(...link.childNodes);
    tooltip.hidden = false;
    (explained = target).setAttribute("aria-describedby", tooltip.id);
    const [mark, own] = [target, tooltip].map((each) => each.getBoundingClientRect());
    const left = Math.min(
      mark.left + (mark.width - own.width) / 2,
      innerWidth - own.width - GAP_PX,
    );
    const below = mark.bottom + GAP_PX;
    tooltip.style.left = `${Math.max(left, GAP_PX)}px`;
    tooltip.style.top = `${below + own.height < innerHeight ? below : mark.top - own.height - GAP_PX}px`;
  }

  area.addEventListener("pointerover", (event) => {
    hide();
    if (event.buttons && event.pointerType !== "touch") return;
    timer = setTimeout(show, event.pointerType === "touch" ? 0 : HOVER_MS, event.target);
  });
  area.addEventListener("focusin", ({ target }) => {
    if (!target.matches(":focus-visible")) return;
    hide();
    show(target);
  });
  area.addEventListener("focusout", ({ target }) => target === explained && hide());
  area.addEventListener("pointerleave", (event) => event.pointerType === "touch" || hide());
  addEventListener("pointerdown", ({ target }) => area.contains(target) || hide(), { signal });
  addEventListener("keydown", ({ key }) => key === "Escape" && hide(), { signal });
  addEventListener("scroll", () => explained && show(explained), { signal });
  player.onFrame(hide);
}
