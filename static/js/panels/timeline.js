// The calls as bars along the scrubber. Where they are too fine to hit, a lens enlarges them.
import { byId, parse } from "../site/dom.js";

const LENS_STEPS = 90;
const FINEST_PX = 3;

export function connectTimeline(player) {
  const [track, timeline] = ["track", "timeline"].map(byId);
  if (!timeline) return;
  const { depths, last } = player.trace;
  const drawing = timeline.querySelector("svg");
  const { y: top, width, height } = drawing.viewBox.baseVal;
  const unit = width / last;
  const lens = Object.assign(document.createElement("div"), { className: "lens", hidden: true });
  track.append(lens);
  const isFine = () => last > LENS_STEPS && timeline.clientWidth / last < FINEST_PX;
  timeline.classList.toggle("has-lens", isFine());

  /** The step and the depth at the pointer. */
  function under(event, svg) {
    const point = new DOMPoint(event.clientX, event.clientY);
    const { x, y } = point.matrixTransform(svg.getScreenCTM().inverse());
    return [Math.min(Math.max(Math.round(x / unit), 0), last), Math.floor(y / unit)];
  }

  /** A bar leads to its call's first step, and the space below the bars to the step there. */
  function go([step, depth]) {
    if (depth <= depths[step]) while (step > 1 && depths[step - 1] >= depth) step -= 1;
    player.jump(step);
  }

  function enlarge(event) {
    const [step] = under(event, drawing);
    const start = Math.min(Math.max(0, (step - LENS_STEPS / 2) * unit), width - LENS_STEPS * unit);
    if (lens.hidden) lens.replaceChildren(drawing.cloneNode(true));
    lens.hidden = false;
    lens.firstChild.setAttribute("viewBox", `${start} ${top} ${LENS_STEPS * unit} ${height}`);
    const x = event.clientX - track.getBoundingClientRect().left - lens.offsetWidth / 2;
    lens.style.left = `${Math.min(Math.max(x, 0), track.clientWidth - lens.offsetWidth)}px`;
  }

  timeline.addEventListener("pointermove", (event) => isFine() && enlarge(event));
  timeline.addEventListener("pointerenter", () => player.frames.sweep());
  timeline.addEventListener("click", (event) => {
    if (isFine()) enlarge(event);
    go(under(event, drawing));
  });
  lens.addEventListener("click", (event) => go(under(event, lens.firstChild)));
  // A finger leaves as soon as it lifts, and then needs the lens most.
  track.addEventListener(
    "pointerleave",
    (event) => (lens.hidden ||= event.pointerType !== "touch"),
  );
  byId("main").addEventListener(
    "pointerdown",
    ({ target }) => (lens.hidden ||= !track.contains(target)),
    { signal: player.signal },
  );
  player.onFrame((frame) => {
    for (const now of track.querySelectorAll(".now")) {
      now.replaceWith(parse(frame.timeline).querySelector(".now"));
    }
  });
}
