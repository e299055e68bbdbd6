// From one of the server's drawings to the next: outlines glide, and highlights fade.
import { Animator, fadeIn, fadeOut, glide } from "../site/tweens.js";

const GLIDING = [".lattice-path", ".body", ".scan"];
const TINT = ".p-tint, .q-tint";
const animator = new Animator();

const occurrences = (layer) => [...layer.querySelectorAll(".occurrence")];
const identity = ({ dataset }) => [dataset.pattern, dataset.role, dataset.row].join();

/** `after` has just taken the place of `before`, and ends exactly as the server drew it. */
export function morph(before, after, duration) {
  const old = new Map(occurrences(before).map((each) => [each.dataset.position, each]));
  const glides = (selector, from, to) =>
    glide(from.querySelector(selector), to.querySelector(selector));
  const tweens = [
    ...GLIDING.map((selector) => glides(selector, before, after)),
    ...[...after.querySelectorAll(".changed, .copying")].map(fadeIn),
  ];
  for (const occurrence of occurrences(after)) {
    const earlier = old.get(occurrence.dataset.position);
    if (earlier) tweens.push(glides(TINT, earlier, occurrence));
    if (earlier && identity(earlier) === identity(occurrence))
      old.delete(occurrence.dataset.position);
    else tweens.push(fadeIn(occurrence));
  }
  animator.run([...tweens, fadeOut(ghostsOf([...old.values()], after))], duration);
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
