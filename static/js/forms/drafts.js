// The heading describes the trace that is shown. Whatever else it holds, refused or not yet
// submitted, is marked as a draft, and is dropped when the reader leaves it.
import { byId } from "../site/dom.js";

export const isDraft = (field) => field.hasAttribute("data-draft");

function mark(field) {
  const isRadio = field.type === "radio";
  const differs = isRadio
    ? field.checked && !field.defaultChecked
    : field.value !== field.defaultValue;
  field.toggleAttribute("data-draft", differs);
}

const fieldsIn = (part) => [...part.querySelectorAll("input:not([type=hidden])")];

export function dropDrafts(part) {
  for (const field of fieldsIn(part)) {
    field.removeAttribute("aria-invalid");
    if (field.type === "radio") field.checked = field.defaultChecked;
    else if (isDraft(field)) field.value = field.defaultValue;
    field.removeAttribute("data-draft");
  }
  part.dispatchEvent(new Event("dropped"));
}

/** Call as a request begins. What is typed while it is on its way outlasts the page's change. */
export function watchTyping() {
  const before = new Map(fieldsIn(byId("entry")).map((field) => [field, field.value]));
  return (replacePage) => {
    const field = document.activeElement;
    const isBeingTyped = before.has(field) && before.get(field) !== field.value;
    replacePage();
    if (!isBeingTyped) return;
    byId(field.id).value = field.value;
    byId(field.id).dispatchEvent(new Event("input", { bubbles: true }));
  };
}

export function connectDrafts(player) {
  const [form, methods, chooser] = ["entry", "method-choice", "chooser"].map(byId);
  const markAll = () => fieldsIn(form).forEach(mark);

  /** A sequence waits while a pair or a method is chosen for it, or its refusal is read. */
  function dropWhatIsLeft({ target }) {
    if (target.closest("#notice")) return;
    if (!form.contains(target)) dropDrafts(form);
    else if (!methods.contains(target)) dropDrafts(methods);
  }

  form.addEventListener("input", markAll);
  for (const type of ["focusin", "click"])
    addEventListener(type, dropWhatIsLeft, { signal: player.signal });
  chooser.addEventListener("toggle", () => chooser.open || dropDrafts(chooser));
  player.addEventListener("asked", () => dropDrafts(form));
  // On a slow line the reader may have begun to type before this script came.
  markAll();
}
