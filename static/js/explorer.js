// The trace page: connects the player to its views, and moves from one trace to another.
import { connectEditor } from "./diagram/editor.js";
import { watchTyping } from "./forms/drafts.js";
import { connectForm, formAddress } from "./forms/form.js";
import { connectMapping } from "./forms/mapping.js";
import { connectSharing } from "./forms/sharing.js";
import { awaitStanding } from "./forms/standing.js";
import { pushAddress, replaceAddress } from "./player/address.js";
import { connectPlayer } from "./player/connect.js";
import { Frames } from "./player/frames.js";
import { noticeIfSlow, showNotice } from "./player/notice.js";
import { Player } from "./player/player.js";
import { revealLinkedStep } from "./player/sight.js";
import { byId, focusStage, onClick } from "./site/dom.js";
import { failure, requestPage } from "./site/network.js";
import { Trouble, explain } from "./site/trouble.js";

// Edits this close together are one entry of the history.
const SAME_EDIT_MS = 800;

let player = null;
let mounted = null;
let loading = null;
let lastEdit = -Infinity;

function mount() {
  mounted?.abort();
  const { signal } = (mounted = new AbortController());
  const trace = JSON.parse(byId("trace-data").textContent);
  const openFrames = (view, query) => new Frames(trace, query, signal);
  player = new Player(trace, signal, openFrames);
  const stage = connectPlayer(player);
  player.onPainted(() => replaceAddress(player.address()));
  if (player.trace.embed) return;
  connectForm(player, navigate);
  connectMapping(player);
  connectSharing(player);
  awaitStanding(player);
  connectEditor(player, stage, openEdit);
}

/** Show another trace, whole or not at all. Only the latest request counts. */
async function navigate(address, { record = pushAddress, focusId } = {}) {
  loading?.abort();
  const { signal } = (loading = new AbortController());
  const endWait = noticeIfSlow("the trace");
  const keepingTyping = watchTyping();
  player.pause();
  try {
    const { response, page } = await requestPage(address, signal);
    if (signal.aborted) return false;
    if (!page.getElementById("trace-data")) return refuse(page.getElementById("refusal"), response);
    if (
      JSON.parse(page.getElementById("trace-data").textContent).version !== player.trace.version
    ) {
      location.assign(response.url);
      return true;
    }
    const previous = player.trace.permalink;
    keepingTyping(() => replacePage(page, focusId ?? document.activeElement.id));
    (player.trace.permalink === previous ? replaceAddress : record)(player.address());
    return true;
  } catch (error) {
    if (!signal.aborted) showNotice(`${explain(error)} The trace below is still the earlier one.`);
    return false;
  } finally {
    endWait();
  }
}

function replacePage(page, focusId) {
  const scrolled = byId("stage").scrollLeft;
  document.title = page.title;
  byId("main").replaceChildren(...page.getElementById("main").childNodes);
  mount();
  if (byId("stage").getBoundingClientRect().top < 0) scrollTo({ top: 0 });
  if (focusId.startsWith("column-")) byId("stage").scrollLeft = scrolled;
  if (focusId === "stage") focusStage();
  else if (byId(focusId)?.closest(".pairs")) focusStage();
  else byId(focusId)?.focus({ preventScroll: true });
}

function refuse(refusal, response) {
  if (!refusal) throw new Trouble(failure(response));
  for (const field of byId("entry").elements) field.removeAttribute("aria-invalid");
  const field = byId(refusal.dataset.field);
  field?.setAttribute("aria-invalid", "true");
  if (field) byId("chooser").open = byId("chooser").contains(field);
  showNotice(...refusal.childNodes);
  return false;
}

function openEdit(entries, focusId) {
  const [from, sequence, view] = [player.address(), entries.join(","), player.chosenView ?? ""];
  const address = formAddress(byId("entry").action, { ...player.trace.map, sequence, view });
  const record = (permalink) => {
    const continues = focusId && performance.now() - lastEdit < SAME_EDIT_MS;
    replaceAddress(continues ? permalink : from);
    if (!continues) pushAddress(permalink);
    lastEdit = performance.now();
  };
  return navigate(address, { record, focusId });
}

onClick(byId("main"), "a[data-navigate]", (link) => navigate(link.href));
addEventListener("popstate", () => {
  const isSameStep = location.pathname + location.search === player.address();
  if (!isSameStep) navigate(location.href, { record: replaceAddress });
  else loading?.abort();
});
mount();
revealLinkedStep(player);
replaceAddress(player.address() + location.hash);
