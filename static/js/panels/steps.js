// The list of steps: calls open as they are reached, steps arrive, and values return.
import { keepInView } from "../site/dom.js";

export class StepList {
  #panel;
  /** The calls that the reader has folded or unfolded, by their first step. */
  #chosen = new Map();

  constructor(panel, signal) {
    this.#panel = panel;
    panel.addEventListener("click", ({ target }) => {
      const call = target.closest("summary")?.parentElement;
      if (call) this.#chosen.set(Number(call.dataset.first), !call.open);
    });
    // Paper has no way to unfold a call.
    let folded = [];
    const unfold = (isOpen) => folded.forEach((call) => (call.open = isOpen));
    const beforePrint = () => {
      folded = [...panel.querySelectorAll("details:not([open])")];
      unfold(true);
    };
    addEventListener("beforeprint", beforePrint, { signal });
    addEventListener("afterprint", () => unfold(false), { signal });
  }

  show({ step, list }) {
    const panel = this.#panel;
    const isReplaced = panel.firstElementChild.dataset.span !== list.span.join();
    const hadFocus = panel.contains(document.activeElement);
    if (isReplaced) panel.innerHTML = list.markup;
    panel.querySelector("[aria-current]").removeAttribute("aria-current");
    const current = panel.querySelector(`[data-step="${step}"]`);
    current.setAttribute("aria-current", "step");
    if (isReplaced) this.settle(step);
    if (isReplaced && hadFocus) current.focus({ preventScroll: true });
  }

  settle(step) {
    for (const call of this.#panel.querySelectorAll("details")) {
      const [first, last] = [call.dataset.first, call.dataset.last].map(Number);
      if (first <= step && step <= last) this.#chosen.delete(first);
      call.open = this.#chosen.get(first) ?? (first <= step || first === 1);
      call.firstElementChild.classList.toggle("ahead", first - 1 > step);
      call.lastElementChild.toggleAttribute("hidden", last > step);
    }
    for (const row of this.#panel.querySelectorAll("[data-step]")) {
      row.classList.toggle("ahead", row.dataset.step > step);
    }
    keepInView(this.#panel, this.#panel.querySelector("[aria-current]"), "top");
  }
}
