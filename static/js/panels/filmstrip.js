// The filmstrip. It has a place for every step, and fills only those near the part in view.
import { byId, onClick, parse } from "../site/dom.js";

const KEPT_CELLS = 60;
const SETTLE_MS = 60;

export function connectFilmstrip(player) {
  const strip = byId("filmstrip");
  const list = strip.firstElementChild;
  const width = list.firstElementChild.getBoundingClientRect().width;
  const cells = new Map();
  let timer = null;

  function place(cell) {
    const step = Number(cell.dataset.step);
    cell.style.left = `${step * width}px`;
    cells.set(step, cell);
    const following = [...list.children].find((other) => other.dataset.step > step);
    if (!list.contains(cell)) list.insertBefore(cell, following ?? null);
  }

  function add(frame) {
    if (frame && !cells.has(frame.step)) place(parse(frame.thumbnail));
  }

  function fill() {
    const first = Math.max(Math.floor(strip.scrollLeft / width) - 2, 0);
    const last = Math.min(first + Math.ceil(strip.clientWidth / width) + 4, player.trace.last);
    for (let step = first; step <= last; step += 1) {
      // A gap in the strip is harmless, and asking for its step reports the failure.
      if (!cells.has(step)) player.frames.get(step).then(add, () => {});
    }
    for (const [step, cell] of cells) {
      if (Math.abs(step - first) > KEPT_CELLS && step !== player.step) {
        cell.remove();
        cells.delete(step);
      }
    }
  }

  function fillSoon() {
    timer ??= setTimeout(() => {
      timer = null;
      fill();
    }, SETTLE_MS);
  }

  function follow(step) {
    const left = step * width - strip.scrollLeft;
    if (left < width || left > strip.clientWidth - 2 * width) {
      strip.scrollLeft = (step + 0.5) * width - strip.clientWidth / 2;
    }
    fillSoon();
  }

  list.classList.add("placed");
  list.style.width = `${(player.trace.last + 1) * width}px`;
  [...list.children].forEach(place);
  onClick(strip, "li", (cell) => player.jump(Number(cell.dataset.step)));
  strip.addEventListener("scroll", fillSoon);
  player.onFrame((frame) => {
    add(frame);
    list.querySelector("[aria-current]")?.removeAttribute("aria-current");
    cells.get(frame.step).firstElementChild.setAttribute("aria-current", "true");
  });
  player.onPainted((frame) => follow(frame.step));
  follow(player.step);
}
