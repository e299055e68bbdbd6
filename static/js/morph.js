// From one of the server's drawings to the next: outlines glide, and highlights fade.
const GLIDING = [".lattice-path", ".body", ".scan"];
const TINT = ".p-tint, .q-tint";
const NUMBER = /-?[\d.]+/g;

let pendingFrame = null;

const occurrences = (layer) => [...layer.querySelectorAll(".occurrence")];
const identity = ({ dataset }) =>
  [dataset.pattern, dataset.position, dataset.role, dataset.row].join();

/** `after` has just taken the place of `before`, and is left exactly as the server drew it. */
export function morph(before, after, duration) {
  cancelAnimationFrame(pendingFrame);
  const old = new Map(occurrences(before).map((each) => [each.dataset.position, each]));
  const pairs = GLIDING.map((selector) => [
    before.querySelector(selector),
    after.querySelector(selector),
  ]);
  const arriving = [...after.querySelectorAll(".changed, .copying")];
  for (const occurrence of occurrences(after)) {
    const earlier = old.get(occurrence.dataset.position);
    if (earlier) pairs.push([earlier.querySelector(TINT), occurrence.querySelector(TINT)]);
    if (earlier && identity(earlier) === identity(occurrence))
      old.delete(occurrence.dataset.position);
    else arriving.push(occurrence);
  }
  const timing = { duration, easing: "ease-in-out" };
  for (const element of arriving) element.animate({ opacity: [0, 1] }, timing);
  fadeOut([...old.values()], after, timing);
  glide(pairs, duration);
}

function fadeOut(leaving, layer, timing) {
  for (const occurrence of leaving) {
    // A bare copy, so that nothing can take it for an occurrence of this step.
    const ghost = document.createElementNS(layer.namespaceURI, "g");
    ghost.setAttribute("class", "leaving");
    ghost.setAttribute("aria-hidden", "true");
    ghost.append(...occurrence.querySelectorAll("path, text"));
    layer.prepend(ghost);
    ghost.animate({ opacity: [1, 0] }, { ...timing, fill: "forwards" }).onfinish = () =>
      ghost.remove();
  }
}

function glide(pairs, duration) {
  const blends = pairs.map(([from, to]) => from && to && blend(from, to)).filter(Boolean);
  const start = performance.now();
  function draw() {
    const time = Math.min((performance.now() - start) / duration, 1);
    for (const setShare of blends) setShare(time * time * (3 - 2 * time));
    if (time < 1) pendingFrame = requestAnimationFrame(draw);
  }
  draw();
}

/** Two paths with as many points can be mixed number by number. */
function blend(from, to) {
  const [source, goal] = [from, to].map((path) => path.getAttribute("d"));
  const starts = source.match(NUMBER).map(Number);
  if (source === goal || starts.length !== goal.match(NUMBER).length) return null;
  return (share) => {
    let index = 0;
    const mix = (end) => (starts[index] + (end - starts[index++]) * share).toFixed(2);
    to.setAttribute("d", share === 1 ? goal : goal.replace(NUMBER, mix));
  };
}
