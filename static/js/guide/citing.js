// The BibTeX entries, and the buttons that copy them.
import { holdsLocalAddress } from "../share/link.js";
import { copyText } from "../site/clipboard.js";
import { byId, onClick } from "../site/dom.js";
import { explain } from "../site/trouble.js";

const LOCAL_WARNING =
  " Its address is local, so it will not open elsewhere: put a public site’s in its place.";

// Unless it has a base address, the server does not name its own host.
const address = byId("own-address");
address.textContent = new URL(address.textContent, location).href;

onClick(byId("cite"), "[data-copies]", async (button) => {
  const entry = byId(button.dataset.copies).textContent;
  const copied = copyText(entry);
  const warning = holdsLocalAddress(entry) ? LOCAL_WARNING : "";
  button.after(byId("copied"));
  byId("copied").textContent = await copied.then(() => `The entry is copied.${warning}`, explain);
});
