// The buttons that copy the link and open the export dialog.
import { copyText } from "../site/clipboard.js";
import { byId, onClick } from "../site/dom.js";
import { showNotice } from "../player/notice.js";
import { explain } from "../site/trouble.js";

const CONFIRMATION_MS = 1600;

// This computer, or a private network.
const LOCAL =
  /^(localhost|\[::1?\]|(0|10|127|192\.168|172\.(1[6-9]|2\d|3[01]))\.[\d.]+)$|\.local(host)?$/;

function offerFile() {
  const warning =
    "The link is copied, but its address is local, so it will not open for anyone elsewhere.";
  if (!byId("one-file")) {
    showNotice(`${warning} This trace is too long to send as one file; send a figure from Export.`);
    return;
  }
  const offer = Object.assign(document.createElement("a"), {
    href: byId("one-file").href,
    textContent: "Download the player as one file",
  });
  showNotice(`${warning} `, offer, " to send instead.");
}

export function connectSharing(player) {
  const copy = byId("copy-link");
  copy.addEventListener("click", async () => {
    const link = new URL(player.address(), location).href;
    try {
      await copyText(link);
    } catch (error) {
      showNotice(`${explain(error)} The link is ${link}`);
      return;
    }
    if (LOCAL.test(location.hostname)) offerFile();
    copy.textContent = "Copied";
    setTimeout(() => (copy.textContent = "Copy link"), CONFIRMATION_MS);
  });
  onClick(byId("entry"), "#export", async () => {
    const dialog = await import("../export/dialog.js").catch((error) => {
      const isUnfetched = error instanceof TypeError && /module|import/i.test(error.message);
      showNotice(
        isUnfetched
          ? "The export dialog could not be fetched from the server. Reload the page."
          : explain(error),
      );
    });
    dialog?.openExportDialog(player);
  });
}
