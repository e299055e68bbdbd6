// The bar above the player: the form, and the buttons for sharing.
import { copyText } from "./clipboard.js";
import { byId, onClick } from "./dom.js";
import { showNotice } from "./notice.js";

const CONFIRMATION_MS = 1600;

export function formAddress(action, fields) {
  return `${action}?${new URLSearchParams(fields)}`;
}

export function connectToolbar(player, navigate) {
  const form = byId("entry");

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const { submitter } = event;
    const address = formAddress(
      submitter?.getAttribute("formaction") ?? form.action,
      new FormData(form),
    );
    if (form.pair.value) [form.p.value, form.q.value] = form.pair.value.split("/");
    form.pair.value = "";
    // From the form, the arrow keys should go on to step through the new trace.
    const isTyped = document.activeElement.matches("input:not([type=radio]), #go");
    navigate(address, { focusId: isTyped ? "stage" : undefined });
  });
  form.addEventListener("change", ({ target }) => {
    if (target.matches("#pair, [name=method]")) form.requestSubmit();
  });

  const copy = byId("copy-link");
  copy.addEventListener("click", async () => {
    const link = new URL(player.address(), location).href;
    try {
      await copyText(link);
    } catch (error) {
      showNotice(`${error.message} The link is ${link}`);
      return;
    }
    copy.textContent = "Copied";
    setTimeout(() => (copy.textContent = "Copy link"), CONFIRMATION_MS);
  });
  onClick(form, "#export", async () => {
    try {
      (await import("./export-dialog.js")).openExportDialog(player);
    } catch {
      showNotice("The export dialog could not be fetched from the server. Reload the page.");
    }
  });
}
