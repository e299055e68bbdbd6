// Paper cannot scroll, so a long path is printed in lines, each a window on a copy of its drawing.
import { byId, make } from "../site/dom.js";

const MOST_IN_A_LINE = 32;

/** A copy that shows the columns from index `start` up to `stop`, from the height `top` down. */
function windowOn(drawing, xs, start, stop, top) {
  const whole = drawing.viewBox.baseVal;
  const pitch = xs[1] - xs[0];
  const left = start ? xs[start] - pitch / 2 : whole.x;
  const right = stop < xs.length ? xs[stop] - pitch / 2 : whole.x + whole.width;
  const copy = drawing.cloneNode(true);
  copy.setAttribute("viewBox", [left, top, right - left, whole.y + whole.height - top].join(" "));
  for (const name of ["width", "height"]) copy.removeAttribute(name);
  copy.style.width = `${(100 * (right - left)) / (pitch * (MOST_IN_A_LINE + 3))}%`;
  return copy;
}

function linesOf(drawing) {
  const entries = drawing.querySelectorAll('[class$="entry-row"] text');
  const xs = [...entries].map((entry) => Number(entry.getAttribute("x")));
  if (xs.length <= MOST_IN_A_LINE) return [];
  const top = drawing.viewBox.baseVal.y;
  const cut = (first, last, from) => {
    const length = Math.ceil((last - first) / Math.ceil((last - first) / MOST_IN_A_LINE));
    const lines = [];
    for (let start = first; start < last; start += length)
      lines.push(windowOn(drawing, xs, start, Math.min(start + length, last), from));
    return lines;
  };
  const { first = 1, last = xs.length } = drawing.querySelector(".frame").dataset;
  const plotted = cut(first - 1, Number(last), top);
  // A tall path is plotted only round what is in view. All its entries follow, under no plot.
  return last - first + 1 < xs.length ? [...plotted, ...cut(0, xs.length, 0)] : plotted;
}

export function connectPrinting(player, signal) {
  const box = make("div", { className: "print-lines" });
  function setInLines() {
    box.replaceChildren(...linesOf(byId("stage").querySelector("svg")));
    if (box.hasChildNodes()) byId("stage").before(box);
  }
  addEventListener("beforeprint", setInLines, { signal });
  addEventListener("afterprint", () => box.remove(), { signal });
}
