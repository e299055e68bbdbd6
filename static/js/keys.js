// The player's keyboard shortcuts.
import { byId } from "./dom.js";

const ACTIONS = {
  " ": "play",
  ArrowLeft: "previous",
  ArrowRight: "next",
  Home: "first",
  End: "last",
  o: "over",
  u: "out",
};

/** Whether the focused element has its own use for the key. */
function isClaimed({ target, key }) {
  if (target.closest("dialog, select, textarea, input:not([type=range])")) return true;
  return key === " " && target.closest("button, summary") !== null;
}

export function connectKeys(player, signal) {
  function onKey(event) {
    if (event.defaultPrevented || event.metaKey || event.ctrlKey || event.altKey) return;
    const action = ACTIONS[event.key] ?? ACTIONS[event.key?.toLowerCase()];
    if ((!action && event.key !== "?") || isClaimed(event)) return;
    event.preventDefault();
    if (action) player.act(action);
    else byId("keys").showModal();
  }
  document.addEventListener("keydown", onKey, { signal });
}
