// The player's keyboard shortcuts.
import { byId, focusStage } from "../site/dom.js";
import { isPlayerOnScreen } from "./sight.js";

const ACTIONS = {
  " ": "play",
  ArrowLeft: "previous",
  ArrowRight: "next",
  // What a presenter's clicker sends.
  PageUp: "previous",
  PageDown: "next",
  Home: "first",
  End: "last",
  o: "over",
  u: "out",
};

// A control that was clicked keeps the focus, but whoever clicked it still means the player.
let isFocusFromPointer = false;
addEventListener("pointerdown", () => (isFocusFromPointer = true));
addEventListener("keydown", ({ key }) => (isFocusFromPointer &&= key !== "Tab"));

/** Whether the focused element, or the page, has its own use for the key. */
function isClaimed({ target, key }) {
  if (document.querySelector("dialog[open]")) return true;
  if (target.closest("textarea, input:not([type=range], [type=radio])")) return true;
  if (key.startsWith("Page")) return !isPlayerOnScreen();
  if (isFocusFromPointer) return false;
  return target.matches(
    key === " " ? "select, [type=radio], button, summary" : "select, [type=radio]",
  );
}

export function connectKeys(player, signal) {
  function onKey(event) {
    if (event.defaultPrevented || event.metaKey || event.ctrlKey || event.altKey) return;
    const action = ACTIONS[event.key] ?? ACTIONS[event.key?.toLowerCase()];
    if ((!action && event.key !== "?") || isClaimed(event)) return;
    event.preventDefault();
    // Or else the release of Space would still press it.
    if (event.key === " " && event.target.matches("button, summary, [type=radio]")) focusStage();
    if (action) player.act(action);
    else byId("help").showModal();
  }
  document.addEventListener("keydown", onKey, { signal });
}
