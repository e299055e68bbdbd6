// The form that chooses the pair, the input and the method.
import { byId } from "../site/dom.js";

/** Whether the input is typed as a sequence or a permutation. The choice outlasts a trace. */
let kind = "";

export function formAddress(action, fields) {
  return `${action}?${new URLSearchParams(fields)}`;
}

/** What has been typed and not submitted. Returns the function that puts it into a new form. */
export function unsubmittedText() {
  const typed = [...document.querySelectorAll("#entry [data-typed]")];
  return () => {
    for (const { id, value } of typed) {
      byId(id).value = value;
      byId(id).dataset.typed = "";
    }
  };
}

export function connectForm(player, navigate) {
  const form = byId("entry");
  const spelling = () => player.trace.spellings[kind || "sequence"];
  let isBrowsingPairs = false;

  async function submit(action = form.action) {
    const fields = new FormData(form);
    fields.set("view", player.chosenView ?? "");
    const address = formAddress(action, fields);
    form.pair.value = "";
    // After typing, the arrow keys should go on to step through the new trace.
    const isTyped = document.activeElement.matches("input:not([type=radio]), #go");
    return navigate(address, { focusId: isTyped ? "stage" : undefined, isSubmitted: true });
  }

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    submit(event.submitter?.getAttribute("formaction") ?? undefined);
  });
  form.querySelector(".segments").addEventListener("change", async ({ target }) => {
    // A refused method is let go, unless the arrow keys are on their way past it.
    const isRefused = !(await submit()) && target.checked && !target.matches(":focus-visible");
    if (isRefused) byId(`method-${player.trace.map.method}`).checked = true;
  });

  // Arrow keys change a closed menu at each press, so they only fill in p and q until Enter.
  form.pair.addEventListener("keydown", (event) => {
    isBrowsingPairs = true;
    setTimeout(() => (isBrowsingPairs = false));
    if (event.key !== "Enter" || !form.pair.value) return;
    event.preventDefault();
    submit();
  });
  form.pair.addEventListener("change", () => {
    if (!form.pair.value) return;
    [form.p.value, form.q.value] = form.pair.value.split("/");
    if (!isBrowsingPairs) submit();
  });
  for (const field of [form.p, form.q])
    field.addEventListener("input", () => (form.pair.value = ""));

  for (const field of [form.p, form.q, form.sequence])
    field.addEventListener("input", () => (field.dataset.typed = ""));

  form.kind.addEventListener("change", () => {
    const isUntouched = form.sequence.value === spelling();
    kind = form.kind.value;
    if (isUntouched) form.sequence.value = spelling();
  });
  if (kind) [form.kind.value, form.sequence.value] = [kind, spelling()];
}
