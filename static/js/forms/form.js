// The form that chooses the pair, the input and the method.
import { byId } from "../site/dom.js";

export function formAddress(action, fields) {
  return `${action}?${new URLSearchParams(fields)}`;
}

/** What has been typed and not submitted. Returns the function that puts it into a new form. */
export function unsubmittedText() {
  const typed = [...document.querySelectorAll("#entry [data-typed]")];
  return () => {
    for (const { id, value } of typed) {
      byId(id).value = value;
      byId(id).dispatchEvent(new Event("input"));
    }
  };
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
    const fields = new FormData(form);
    fields.set("view", player.chosenView ?? "");
    if (button?.name) fields.set(button.name, button.value);
    const address = formAddress(button?.getAttribute("formaction") ?? form.action, fields);
    // After typing or picking, the arrow keys should go on to step through the new trace.
    const focusId = button && button.id !== "random" ? "stage" : undefined;
    return navigate(address, { focusId, isSubmitted: true });
  }

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    submit(event.submitter ?? byId("go"));
  });
  byId("method-choice").addEventListener("change", async ({ target }) => {
    // A refused method is let go, unless the arrow keys are on their way past it.
    const isRefused = !(await submit()) && target.checked && !target.matches(":focus-visible");
    if (isRefused) byId(`method-${player.trace.map.method}`).checked = true;
  });
  // On a slow line the reader may have begun to type before this script came.
  for (const field of [form.sequence, form.p, form.q])
    field.toggleAttribute("data-typed", field.value !== field.defaultValue);
  for (const field of [form.p, form.q])
    field.addEventListener("input", () => (field.dataset.typed = ""));
  connectChooser(player.signal);
}
