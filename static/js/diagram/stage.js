// The large diagram: putting each frame on it, and keeping what its sentence is about in view.
import { showNotice } from "../player/notice.js";
import { byId, centre, onResize, parse } from "../site/dom.js";
import { requestJson } from "../site/network.js";
import { morph } from "./morph.js";
import { explain } from "../site/trouble.js";

const SCROLL_PAUSE_MS = 80;

/** Returns what the editor and the overview need of it. */
export function connectStage(player, signal) {
  const stage = byId("stage");
  const drawing = stage.querySelector("svg");
  const columns = [...drawing.querySelectorAll(".handle")];
  const layer = () => drawing.querySelector(".frame");
  let shownStep = player.step;
  let { focus, subjects } = player.trace;
  let scrolls = false;
  let refitTimer = null;

  function measure() {
    scrolls = stage.scrollWidth > stage.clientWidth + 1;
    if (!player.trace.fitsHeights) return;
    player.columnsInView = Math.ceil(stage.clientWidth / columns[0].getBoundingClientRect().width);
  }

  function labelOccurrences() {
    for (const occurrence of drawing.querySelectorAll(".occurrence")) {
      occurrence.setAttribute("tabindex", "0");
      occurrence.setAttribute("role", "img");
      occurrence.setAttribute("aria-label", occurrence.querySelector("title").textContent);
    }
  }

  /** Returns the layer that was there. */
  function putLayer(markup) {
    const [before, incoming] = [layer(), parse(markup)];
    if (before.contains(document.activeElement)) stage.focus({ preventScroll: true });
    before.replaceWith(incoming.querySelector(".frame"));
    drawing.setAttribute("aria-label", incoming.getAttribute("aria-label"));
    labelOccurrences();
    return before;
  }

  /** The first and last positions in view, and whether the layer has plotted them all. */
  function view() {
    const [outer, column] = [stage, columns[0]].map((each) => each.getBoundingClientRect());
    const [first, last] = [outer.left, outer.right].map((x) =>
      Math.min(Math.max(Math.ceil((x - column.left) / column.width), 1), columns.length),
    );
    return {
      first,
      last,
      middle: (first + last) >> 1,
      isPlotted: layer().dataset.first <= first && last <= layer().dataset.last,
    };
  }

  function isInView([first, last]) {
    const [outer, start, end] = [stage, columns[first - 1], columns[last - 1]].map((each) =>
      each.getBoundingClientRect(),
    );
    return outer.left <= start.left + 1 && end.right <= outer.right + 1;
  }

  function follow() {
    if (!scrolls) return;
    // A tall path comes plotted only round its focus.
    const isPlotted = !player.trace.fitsHeights || view().isPlotted;
    if (!isPlotted || !subjects.some(isInView)) centre(stage, columns[focus - 1], "left");
  }

  /** A long, tall path has its heights fitted to the stretch in view, wherever that moves. */
  async function refit() {
    const [{ middle, isPlotted }, shown] = [view(), layer()];
    if (isPlotted) return;
    const address = `${player.trace.frames}&step=${player.step}&near=${middle}&columns=${player.columnsInView}`;
    try {
      const fitted = await requestJson(address, signal);
      if (shown.isConnected) putLayer(fitted.layer);
      // What overtook it may have been fitted to another stretch.
      else refitSoon();
    } catch (error) {
      if (shown.isConnected) showNotice(`This stretch could not be drawn. ${explain(error)}`);
    }
  }

  function refitSoon() {
    clearTimeout(refitTimer);
    if (player.trace.fitsHeights) refitTimer = setTimeout(refit, SCROLL_PAUSE_MS);
  }

  player.onFrame((frame) => {
    const before = putLayer(frame.layer);
    const isSameScale = ["first", "rise"].every(
      (name) => before.dataset[name] === layer().dataset[name],
    );
    if (isSameScale && player.motion)
      morph(before, layer(), player.motion, frame.step === shownStep + 1);
    shownStep = frame.step;
    ({ focus, subjects } = frame);
    follow();
  });
  stage.addEventListener("scroll", refitSoon);
  signal.addEventListener("abort", () => clearTimeout(refitTimer));
  drawing.querySelector(".entries-name").setAttribute("tabindex", "0");
  labelOccurrences();
  let widths = "";
  onResize(stage, signal, () => {
    measure();
    // The drawing grows with the stage's height.
    if (widths !== (widths = `${stage.clientWidth} ${stage.scrollWidth}`)) follow();
    refitSoon();
  });
  return { element: stage, columns, layer, putLayer, view, scrolls: () => scrolls };
}
