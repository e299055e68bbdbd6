// The timeline: a preview of the step under the pointer, and bars that lead to their calls. Where
// the bars are too fine to hit, the preview has a lens that enlarges them.
import { byId, onResize, parse } from "../site/dom.js";

const LENS_STEPS = 90;
const FINEST_PX = 3;
const PREVIEW = `<div class="preview" aria-hidden="true" hidden>
  <div class="glimpse"></div><p></p><div class="lens" hidden></div></div>`;

const within = (value, most) => Math.min(Math.max(value, 0), most);

export function connectTimeline(player) {
  const [track, timeline] = ["track", "timeline"].map(byId);
  const { depths, last } = player.trace;
  const preview = track.appendChild(parse(PREVIEW));
  const [glimpse, label, lens] = preview.children;
  const bars = timeline?.querySelector("svg");
  let previewed = null;

  /** The step at the pointer, along the track or within the lens. */
  function stepAt({ clientX, target }) {
    if (lens.contains(target)) return inBars(lens.firstChild, clientX, 0)[0];
    const { left, width } = track.getBoundingClientRect();
    const thumb = parseFloat(getComputedStyle(track).getPropertyValue("--thumb"));
    return within(Math.round((last * (clientX - left - thumb / 2)) / (width - thumb)), last);
  }

  /** The step and the depth at a point of the screen. */
  function inBars(svg, clientX, clientY) {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(svg.getScreenCTM().inverse());
    const unit = bars.viewBox.baseVal.width / last;
    return [within(Math.round(x / unit), last), Math.floor(y / unit)];
  }

  function aimLens(step) {
    const { y, width, height } = bars.viewBox.baseVal;
    const start = within(step - LENS_STEPS / 2, last - LENS_STEPS);
    if (!lens.firstChild) lens.append(bars.cloneNode(true));
    const box = [(start * width) / last, y, (LENS_STEPS * width) / last, height];
    lens.firstChild.setAttribute("viewBox", box.join(" "));
  }

  async function show(event) {
    const isOnPreview = preview.contains(event.target);
    if (isOnPreview && !lens.contains(event.target)) return;
    const step = (previewed = stepAt(event));
    preview.hidden = false;
    label.textContent = `step ${step}`;
    if (!isOnPreview) {
      if (!lens.hidden) aimLens(step);
      const x = event.clientX - track.getBoundingClientRect().left - preview.offsetWidth / 2;
      preview.style.left = `${within(x, track.clientWidth - preview.offsetWidth)}px`;
    }
    glimpse.replaceChildren();
    // A preview with no picture is harmless, and going to its step reports the failure.
    const frame = player.frames.peek(step) ?? (await player.frames.get(step).catch(() => null));
    if (!frame || step !== previewed) return;
    glimpse.innerHTML = frame.thumbnail;
    if (frame.entries) label.textContent = `step ${step}, ${frame.entries}`;
  }

  /** A bar leads to its call's first step, and the space below the bars to the step there. */
  function go(svg, { clientX, clientY }) {
    const [pointed, depth] = inBars(svg, clientX, clientY);
    let step = pointed;
    if (depth <= depths[step]) while (step > 1 && depths[step - 1] >= depth) step -= 1;
    player.jump(step);
  }

  track.addEventListener("pointerenter", () => player.frames.sweep());
  for (const type of ["pointermove", "pointerdown"]) track.addEventListener(type, show);
  // A finger leaves as soon as it lifts, and then needs the lens most.
  track.addEventListener("pointerleave", ({ pointerType }) => {
    preview.hidden ||= pointerType !== "touch" || lens.hidden;
  });
  const dismiss = ({ target }) => (preview.hidden ||= !track.contains(target));
  byId("main").addEventListener("pointerdown", dismiss, { signal: player.signal });
  if (!timeline) return;

  onResize(track, player.signal, () => {
    lens.hidden = last <= LENS_STEPS || track.clientWidth / last >= FINEST_PX;
  });
  timeline.addEventListener("click", (event) => go(bars, event));
  lens.addEventListener("click", (event) => go(lens.firstChild, event));
  player.onFrame((frame) => {
    for (const now of track.querySelectorAll(".now")) {
      now.replaceWith(parse(frame.timeline).querySelector(".now"));
    }
  });
}
