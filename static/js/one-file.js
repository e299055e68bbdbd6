// The player in a file of its own. Its frames are packed into the page, and nothing is fetched.
import { connectPlayer } from "./player/connect.js";
import { Player } from "./player/player.js";
import { byId } from "./site/dom.js";

const trace = JSON.parse(byId("trace-data").textContent);
const bytes = Uint8Array.from(atob(byId("packed-frames").textContent), (each) => each.charCodeAt());
const unpacked = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
const { frames, panels, lists } = await new Response(unpacked).json();

/** What `Frames` offers, with everything at hand. */
function framesOf(view) {
  function peek(step) {
    const list = view in panels ? null : lists[Math.floor(step / trace.batchSize)];
    return { ...frames[step], panel: panels[view]?.[step] ?? null, list };
  }
  return { peek, get: async (step) => peek(step), fetchAround() {}, sweep() {}, rest() {} };
}

connectPlayer(new Player(trace, new AbortController().signal, framesOf));
