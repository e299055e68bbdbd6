// The heading's input and image: typing over the one, and copying the other.
import { showNotice } from "../player/notice.js";
import { copyText } from "../site/clipboard.js";
import { byId } from "../site/dom.js";
import { explain } from "../site/trouble.js";
import { dropDrafts, isDraft } from "./drafts.js";

const CONFIRMATION_MS = 1600;

/** Whether they are written as sequences or as permutations. The choice outlasts a trace. */
let kind = "";

/** A draft stays. */
export function showMapping(spellings) {
  const [field, [input, image]] = [byId("sequence"), spellings[kind || "sequence"]];
  field.defaultValue = input;
  if (!isDraft(field)) field.value = input;
  byId("echo").textContent = field.value;
  byId("image").textContent = image;
}

export function connectMapping({ trace: { spellings } }) {
  const [field, menu, copy] = ["sequence", "kind", "copy-image"].map(byId);

  const form = byId("entry");
  for (const type of ["input", "dropped"])
    form.addEventListener(type, () => (byId("echo").textContent = field.value));
  field.addEventListener("keydown", ({ key }) => key === "Escape" && dropDrafts(form));
  menu.addEventListener("change", () => {
    kind = menu.value;
    showMapping(spellings);
  });
  copy.addEventListener("click", async () => {
    try {
      await copyText(byId("image").textContent);
    } catch (error) {
      showNotice(`${explain(error)} Click the image to select it.`);
      return;
    }
    copy.classList.add("done");
    setTimeout(() => copy.classList.remove("done"), CONFIRMATION_MS);
  });
  // The menu may have been used before this script came.
  kind ||= menu.value;
  menu.value = kind;
  showMapping(spellings);
}
