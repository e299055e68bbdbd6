// The player in a file of its own. Its frames are packed into the page, and nothing is fetched.
import { connectPlayer } from "./player/connect.js";
import { Player } from "./player/player.js";
import { byId } from "./site/dom.js";

const trace = JSON.parse(byId("trace-data").textContent);
const bytes = Uint8Array.from(atob(byId("packed-frames").textContent), (each) => each.charCodeAt());
const unpacked = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
const [pieces, records] = await new Response(unpacked).json();
const rejoined = (key, value) => value?.pieces?.map((piece) => pieces[piece]).join("><") ?? value;
const record = (index) => JSON.parse(records[index], rejoined);
const list = record(0);

/** What `Frames` offers, with everything at hand. */
function framesOf(view) {
  function peek(step) {
    const { panels, ...frame } = record(step + 1);
    return { ...frame, panel: panels[view] ?? null, list: view in panels ? null : list };
  }
  return { peek, get: async (step) => peek(step), fetchAround() {}, sweep() {}, rest() {} };
}

connectPlayer(new Player(trace, new AbortController().signal, framesOf));
