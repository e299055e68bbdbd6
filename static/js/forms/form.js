// The form that chooses the pair, the input and the method.
import { byId } from "../site/dom.js";
import { connectDrafts, dropDrafts } from "./drafts.js";

export function formAddress(action, fields) {
  return `${action}?${new URLSearchParams(fields)}`;
}

function connectChooser(signal) {
  const chooser = byId("chooser");
  chooser.addEventListener("keydown", ({ key }) => {
    if (key !== "Escape") return;
    chooser.open = false;
    chooser.firstElementChild.focus();
  });
  const closeUnlessWithin = ({ target }) => (chooser.open &&= chooser.contains(target));
  for (const type of ["focusin", "pointerdown"])
    addEventListener(type, closeUnlessWithin, { signal });
}

export function connectForm(player, navigate) {
  const form = byId("entry");

  function submit(button) {
    // The event that tells of its closing may be yet to come.
    if (!byId("chooser").open) dropDrafts(byId("chooser"));
    const fields = new FormData(form);
    fields.set("view", player.chosenView ?? "");
    if (button?.name) fields.set(button.name, button.value);
    const address = formAddress(button?.getAttribute("formaction") ?? form.action, fields);
    // After typing or picking, the arrow keys should go on to step through the new trace.
    const focusId = button && button.id !== "random" ? "stage" : undefined;
    return navigate(address, { focusId });
  }

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    submit(event.submitter ?? byId("go"));
  });
  byId("method-choice").addEventListener("change", async ({ target }) => {
    // A refused method is let go, unless the arrow keys are on their way past it.
    const isRefused = !(await submit()) && target.checked && !target.matches(":focus-visible");
    if (isRefused) dropDrafts(target.closest("#method-choice"));
  });
  connectDrafts(player);
  connectChooser(player.signal);
}
