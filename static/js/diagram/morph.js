// From one of the server's drawings to the next: outlines glide, and highlights fade.
// One loop drives it all. Native animations would give each highlight a layer of its own,
// and setting those up takes longer than a frame.
const GLIDING = [".lattice-path", ".body", ".scan"];
const TINT = ".p-tint, .q-tint";
const NUMBER = /-?[\d.]+/g;

let pendingFrame = null;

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
  run([...tweens.filter(Boolean), fadeOut([...old.values()], after)], duration);
}

/** A tween is a function that shows a given share of its change. */
function run(tweens, duration) {
  cancelAnimationFrame(pendingFrame);
  const start = performance.now();
  function draw() {
    const time = Math.min((performance.now() - start) / duration, 1);
    for (const tween of tweens) tween(time * time * (3 - 2 * time));
    if (time < 1) pendingFrame = requestAnimationFrame(draw);
  }
  draw();
}

function fadeIn(element) {
  return (share) => element.setAttribute("opacity", share.toFixed(2));
}

function fadeOut(leaving, layer) {
  // Bare shapes, so that nothing can take them for occurrences of this step.
  const ghosts = document.createElementNS(layer.namespaceURI, "g");
  ghosts.setAttribute("class", "leaving");
  ghosts.setAttribute("aria-hidden", "true");
  ghosts.append(...leaving.flatMap((occurrence) => [...occurrence.querySelectorAll("path")]));
  layer.prepend(ghosts);
  return (share) => (share < 1 ? fadeIn(ghosts)(1 - share) : ghosts.remove());
}

/** Two paths with as many points can be mixed number by number. */
function glide(from, to) {
  if (!from || !to) return null;
  const [source, goal] = [from, to].map((path) => path.getAttribute("d"));
  const starts = source.match(NUMBER).map(Number);
  if (source === goal || starts.length !== goal.match(NUMBER).length) return null;
  return (share) => {
    let index = 0;
    const mix = (end) => (starts[index] + (end - starts[index++]) * share).toFixed(2);
    to.setAttribute("d", share === 1 ? goal : goal.replace(NUMBER, mix));
  };
}
