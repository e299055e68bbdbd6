// The top of the Share dialog: the address of this page at this step.
import { copyText } from "../site/clipboard.js";
import { byId, make } from "../site/dom.js";
import { explain } from "../site/trouble.js";

// This computer, or a private network.
const LOCAL =
  /^(localhost|\[::1?\]|(0|10|127|192\.168|172\.(1[6-9]|2\d|3[01]))\.[\d.]+)$|\.local(host)?$/;

/** The form of an address to give to others. A site on a static host supplies its own. */
export async function forOthers(address) {
  const { href } = new URL(address, location);
  return window.addressForOthers?.(href) ?? href;
}

export const holdsLocalAddress = (text) =>
  LOCAL.test(location.hostname) && text.includes(location.host);

export function localWarning(player, subject = "It") {
  const query = new URLSearchParams({ step: player.step, download: 1 });
  if (player.chosenView) query.set("view", player.chosenView);
  const offer = make("a", {
    href: `${player.trace.permalink}.html?${query}`,
    textContent: "the player as one file",
  });
  return [
    ` ${subject} is local, so it will not open elsewhere: send `,
    offer,
    ", or use “wilf-explorer publish”.",
  ];
}

/** In a footnote, # and % need a backslash. In a caption, so may the command need protecting. */
const inLatex = (address) => `\\protect\\url{${address.replace(/[#%]/g, "\\$&")}}`;

/** Returns the function that shows the link to the player's present step. */
export function connectLink(player) {
  const [form, field, status] = ["share-link", "share-address", "share-link-status"].map(byId);
  let link = null;
  field.addEventListener("focus", () => field.select());
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    try {
      await copyText(event.submitter?.value === "latex" ? link.then(inLatex) : link);
      const warning = holdsLocalAddress(await link) ? localWarning(player) : [];
      status.replaceChildren("The link is copied.", ...warning);
    } catch (error) {
      status.textContent = explain(error);
    }
  });
  return async () => {
    field.value = status.textContent = "";
    const asked = (link = forOthers(player.address()));
    const address = await asked;
    if (asked === link) field.value = address;
  };
}
