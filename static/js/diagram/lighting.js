// Pointing at or focusing an occurrence lights it in the diagram, the digits and the words.
import { byId } from "../site/dom.js";

const OCCURRENCE = "[data-pattern][data-position]";

export function connectLighting(player) {
  const viewer = byId("stage").parentElement;
  const length = player.trace.map.p.length;

  function light(element) {
    for (const lit of viewer.querySelectorAll(".lit")) {
      lit.classList.remove("lit");
      delete lit.dataset.lit;
    }
    const source = element?.closest(OCCURRENCE);
    viewer.classList.toggle("has-lit", Boolean(source));
    if (!source) return;
    const { pattern, position } = source.dataset;
    const entries = viewer.querySelectorAll('.frame [class$="entry-row"] text');
    const digits = [...entries].slice(position - 1, position - 1 + length);
    const twins = viewer.querySelectorAll(
      `[data-pattern="${pattern}"][data-position="${position}"]`,
    );
    for (const each of [...twins, ...digits]) each.classList.add("lit");
    for (const digit of digits) digit.dataset.lit = pattern;
  }

  for (const type of ["pointerover", "focusin"]) {
    viewer.addEventListener(type, (event) => light(event.target));
  }
  player.onFrame(() => light(null));
  viewer.addEventListener("focusout", () => light(null));
  // A finger leaves as soon as it lifts, and what it touched should stay lit.
  viewer.addEventListener("pointerleave", (event) => event.pointerType === "touch" || light(null));
}
