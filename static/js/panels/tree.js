// The trace tree: calls open as they are reached, steps arrive, and values return.
import { byId, keepInView, onClick } from "../site/dom.js";

const MARGIN_PX = 12;

export function connectTree(player) {
  const tree = byId("tree");
  /** The calls that the reader has folded or unfolded, by their first step. */
  const chosen = new Map();
  let shownBatch = player.frames.batchOf(player.step);

  function unfold(step) {
    for (const call of tree.querySelectorAll("details")) {
      const [first, last] = [call.dataset.first, call.dataset.last].map(Number);
      const holdsStep = first <= step && step <= last;
      if (holdsStep) chosen.delete(first);
      call.open = chosen.get(first) ?? (first <= step || call.parentElement === tree);
      call.firstElementChild.classList.toggle("ahead", first - 1 > step);
      call.lastElementChild.toggleAttribute("hidden", last > step);
    }
    for (const row of tree.querySelectorAll("[data-step]")) {
      row.classList.toggle("ahead", row.dataset.step > step);
    }
  }

  function follow() {
    const current = tree.querySelector("[aria-current]");
    keepInView(tree, current, "top");
    // Deep calls are indented far, so follow them sideways, but only when the row would be cut.
    const indent =
      current.getBoundingClientRect().left - tree.getBoundingClientRect().left + tree.scrollLeft;
    tree.scrollLeft = Math.min(indent - MARGIN_PX, indent + current.offsetWidth - tree.clientWidth);
  }

  function settle({ step }) {
    unfold(step);
    follow();
  }

  onClick(tree, "a", ({ dataset }) => player.jump(Number(dataset.step ?? dataset.jump)));
  tree.addEventListener("click", ({ target }) => {
    const call = target.closest("summary")?.parentElement;
    if (call) chosen.set(Number(call.dataset.first), !call.open);
  });
  player.onFrame((frame) => {
    const batch = player.frames.batchOf(frame.step);
    const isReplaced = frame.tree && batch !== shownBatch;
    const hadFocus = tree.contains(document.activeElement);
    if (isReplaced) tree.innerHTML = frame.tree;
    shownBatch = batch;
    tree.querySelector("[aria-current]").removeAttribute("aria-current");
    tree.querySelector(`[data-step="${frame.step}"]`).setAttribute("aria-current", "step");
    if (isReplaced) settle(frame);
    if (isReplaced && hadFocus) tree.querySelector("[aria-current]").focus({ preventScroll: true });
  });
  player.onPainted(settle);
  follow();
}
