// On every page of a published site: keeps a reader, and those they send a link to, from a host's own 404.
import { copyText } from "../site/clipboard.js";
import { explain } from "../site/trouble.js";
import { byWayOfHome } from "./host.js";

const { root } = window.wilfSite;

/** Whether the address is one of the site's, and no service worker stands between it and the host. */
function wouldReachHost({ origin, pathname }) {
  const isOurs = origin === location.origin && pathname.startsWith(`${root}/`);
  return isOurs && pathname !== `${root}/` && !navigator.serviceWorker?.controller;
}

/** The link itself is changed, so that it works in a new tab too. */
function detourLink({ target, defaultPrevented }) {
  const link = target.closest?.("a[href]:not([download])");
  if (!link || defaultPrevented) return;
  const address = new URL(link.getAttribute("href"), location.href);
  const isHere = address.pathname + address.search === location.pathname + location.search;
  if (!isHere && wouldReachHost(address)) link.setAttribute("href", byWayOfHome(address, root));
}

/** Not by ?to=, whose query is mended as a link's would be. A form's must stay as it was typed. */
function detourForm(event) {
  const form = event.target;
  const address = new URL(form.getAttribute("action") ?? "", location.href);
  if (event.defaultPrevented || form.method !== "get" || !wouldReachHost(address)) return;
  event.preventDefault();
  address.search = new URLSearchParams(new FormData(form, event.submitter));
  location.assign(`${root}/404.html#${address.href.slice(`${address.origin}${root}/`.length)}`);
}

/** A page that has no Share gives a link, if the one in the address bar would fail for others. */
async function offerLinkForOthers(note) {
  const address = location.href;
  note.hidden = (await window.addressForOthers(address)) === address;
  const link = note.querySelector("a");
  const update = () => (link.href = byWayOfHome(location.href, root));
  // The address changes as sections are opened.
  for (const name of ["pointerover", "focus"]) link.addEventListener(name, update);
  update();
  link.addEventListener("click", async (event) => {
    event.preventDefault();
    note.querySelector("output").value = await copyText(update()).then(() => "Copied.", explain);
  });
}

for (const name of ["click", "auxclick", "contextmenu"]) addEventListener(name, detourLink);
addEventListener("submit", detourForm);
const note = document.getElementById("for-others");
if (note) offerLinkForOthers(note);
