// Connecting a player to the parts that it has everywhere: on the site, embedded, or in a file.
import { connectLighting } from "../diagram/lighting.js";
import { connectOverview } from "../diagram/overview.js";
import { connectPrinting } from "../diagram/print-lines.js";
import { connectStage } from "../diagram/stage.js";
import { connectTooltips } from "../help/tooltips.js";
import { connectTimeline } from "../panels/timeline.js";
import { connectViews } from "../panels/views.js";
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
    connectPrinting,
  ]) {
    connect(player, player.signal);
  }
  connectOverview(player, stage);
  player.fetchAround();
  return stage;
}
