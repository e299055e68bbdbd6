// From one of the server's drawings to the next: outlines glide, and highlights fade.
import { Animator, fadeIn, fadeOut, glide } from "../site/tweens.js";

const GLIDING = [".lattice-path", ".body", ".scan"];
const TINT = ".p-tint, .q-tint";
const TURNING_SLOWER = 3.5;
const animator = new Animator();

const occurrences = (layer) => [...layer.querySelectorAll(".occurrence")];
const identity = ({ dataset }) => [dataset.pattern, dataset.role, dataset.row].join();

/** `after` has just taken the place of `before`, and ends exactly as the server drew it. */
export function morph(before, after, duration, isNext) {
  const old = new Map(occurrences(before).map((each) => [each.dataset.position, each]));
  const glides = (selector, from, to) =>
    glide(from.querySelector(selector), to.querySelector(selector));
  const tweens = [
    ...GLIDING.map((selector) => glides(selector, before, after)),
    ...[...after.querySelectorAll(".changed, .copying, .turn-mark")].map(fadeIn),
  ];
  for (const occurrence of occurrences(after)) {
    const earlier = old.get(occurrence.dataset.position);
    if (earlier) tweens.push(glides(TINT, earlier, occurrence));
    if (earlier && identity(earlier) === identity(occurrence))
      old.delete(occurrence.dataset.position);
    else tweens.push(fadeIn(occurrence));
  }
  tweens.push(fadeOut(ghostsOf([...old.values()], after)));
  const turning = isNext ? [...after.querySelectorAll(".turning")] : [];
  if (!turning.length) return animator.run(tweens, duration);
  // The run moves first, as one shape, and the columns then follow it.
  const [early, late] = [
    (share) => Math.min(share / 0.75, 1),
    (share) => Math.max(share * 4 - 3, 0),
  ];
  const followers = tweens.filter(Boolean).map((tween) => (share) => tween(late(share)));
  const leaders = turning.map((run) => (share) => turn(run, early(share), 1 - late(share)));
  return animator.run([...leaders, ...followers], duration * TURNING_SLOWER);
}

/** The server draws a run where it ends, so it starts a flip or a half-turn away from there. */
function turn(run, share, opacity) {
  const { move, x, y } = run.dataset;
  const motion =
    move === "flip" ? `scale(1 ${-Math.cos(Math.PI * share)})` : `rotate(${180 * (share - 1)})`;
  run.setAttribute("transform", `translate(${x} ${y}) ${motion} translate(${-x} ${-y})`);
  run.style.opacity = opacity;
}

/** Bare shapes, so that nothing can take them for occurrences of this step. */
function ghostsOf(leaving, layer) {
  const ghosts = document.createElementNS(layer.namespaceURI, "g");
  ghosts.setAttribute("class", "leaving");
  ghosts.setAttribute("aria-hidden", "true");
  ghosts.append(...leaving.flatMap((occurrence) => [...occurrence.querySelectorAll("path")]));
  layer.prepend(ghosts);
  return ghosts;
}
