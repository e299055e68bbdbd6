// Connecting a player to the parts that it has everywhere: on the site, embedded, or in a file.
import { connectLighting } from "../diagram/lighting.js";
import { connectOverview } from "../diagram/overview.js";
import { connectStage } from "../diagram/stage.js";
import { connectTooltips } from "../help/tooltips.js";
import { connectTimeline } from "../panels/timeline.js";
import { connectViews } from "../panels/views.js";
import { connectPrinting } from "../site/print-lines.js";
import { connectControls } from "./controls.js";
import { connectKeys } from "./keys.js";
import { connectSight } from "./sight.js";

/** Returns the stage. */
export function connectPlayer(player) {
  // First, since it measures what the frames have to fit.
  const stage = connectStage(player, player.signal);
  for (const connect of [
    connectControls,
    connectKeys,
    connectSight,
    connectViews,
    connectTimeline,
    connectTooltips,
    connectLighting,
  ]) {
    connect(player, player.signal);
  }
  connectOverview(player, stage);
  connectPrinting(player.signal);
  player.fetchAround();
  return stage;
}
