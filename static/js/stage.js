// The large diagram: putting each frame on it, and keeping the change in view.
import { byId, keepInView, parse, prefersStillness } from "./dom.js";
import { morph } from "./morph.js";

const LONGEST_MORPH_MS = 420;

export function connectStage(player) {
  const stage = byId("stage");
  const drawing = stage.querySelector("svg");
  const columns = drawing.querySelectorAll(".handle");

  function settle(focus) {
    for (const occurrence of drawing.querySelectorAll(".occurrence")) {
      occurrence.setAttribute("tabindex", "0");
      occurrence.setAttribute("role", "img");
      occurrence.setAttribute("aria-label", occurrence.querySelector("title").textContent);
    }
    keepInView(stage, columns[focus - 1], "left");
  }

  player.onFrame((frame) => {
    const incoming = parse(frame.layer);
    const [before, after] = [drawing, incoming].map((svg) => svg.querySelector(".frame"));
    if (before.contains(document.activeElement)) stage.focus({ preventScroll: true });
    before.replaceWith(after);
    drawing.setAttribute("aria-label", incoming.getAttribute("aria-label"));
    settle(frame.focus);
    const duration = Math.min(
      LONGEST_MORPH_MS,
      player.isPlaying ? player.interval * 0.7 : Infinity,
    );
    if (!prefersStillness()) morph(before, after, duration);
  });
  settle(player.trace.focus);
}
