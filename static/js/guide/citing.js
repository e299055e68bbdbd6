// The BibTeX entries, and the buttons that copy them.
import { copyText } from "../site/clipboard.js";
import { byId, onClick } from "../site/dom.js";
import { explain } from "../site/trouble.js";

// Unless it has a base address, the server does not name its own host.
const address = byId("own-address");
address.textContent = new URL(address.textContent, location).href;

onClick(byId("cite"), "[data-copies]", async (button) => {
  const copied = copyText(byId(button.dataset.copies).textContent);
  button.after(byId("copied"));
  byId("copied").textContent = await copied.then(() => "The entry is copied.", explain);
});
