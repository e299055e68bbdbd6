// The buttons that copy the link and open the export dialog.
import { copyText } from "../site/clipboard.js";
import { byId, onClick } from "../site/dom.js";
import { showNotice } from "../player/notice.js";

const CONFIRMATION_MS = 1600;

export function connectSharing(player) {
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
  onClick(byId("entry"), "#export", async () => {
    try {
      (await import("./export-dialog.js")).openExportDialog(player);
    } catch {
      showNotice("The export dialog could not be fetched from the server. Reload the page.");
    }
  });
}
