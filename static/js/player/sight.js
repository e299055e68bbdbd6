// Scrolling the page to the player, on a screen that cannot hold the heading as well.
import { byId } from "../site/dom.js";

const reveal = (id) => byId(id).scrollIntoView({ block: "nearest" });

/** If not even the player fits, each of these takes precedence over the one before. */
const revealStep = () => ["player", "stage", "controls"].forEach(reveal);

export function isPlayerOnScreen() {
  const { top, bottom } = byId("player").getBoundingClientRect();
  const margin = Math.min(innerHeight, bottom - top) / 4;
  return bottom > margin && top < innerHeight - margin;
}

export function connectSight(player) {
  // Only what the reader does moves the page, so one may read on while the player plays.
  player.addEventListener("asked", revealStep);
  // The controls may lie over the foot of the panel until then.
  byId("panel").addEventListener("focusin", ({ target }) => {
    if (target.matches(":focus-visible")) reveal("player");
  });
}

/** For a link to a step. A frame must not scroll the page that holds it. */
export function revealLinkedStep(player) {
  if (player.step && !location.hash && window === top) revealStep();
}
