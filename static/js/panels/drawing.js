// The drawn views, tree and matching. A drawing is layers of keyed parts, and only the parts that
// differ from the last step's are touched: they glide, grow or fade to where the server put them.
import { parse } from "../site/dom.js";
import { Animator, fadeIn, fadeOut, glide, numbersIn } from "../site/tweens.js";

const animator = new Animator();
const rootOf = (container) => container.querySelector("[data-shown]");
const pictureOf = (root) => `${root.dataset.picture} ${root.parentNode.getAttribute("viewBox")}`;

/** The box or sequence of the step on screen. Before the first step, that is the first of them. */
export const currentIn = (panel) =>
  panel.querySelector("[data-state=current]") ?? panel.querySelector("[data-state]");

export function showDrawing(panel, markup, duration) {
  animator.finish();
  const incoming = parse(markup);
  const [old, root] = [rootOf(panel), rootOf(incoming)];
  if (!old || pictureOf(old) !== pictureOf(root)) {
    panel.replaceChildren(incoming);
    const descent = Math.sign(root.dataset.depth - old?.dataset.depth);
    animator.run([fadeIn(root), descent && zoom(root, descent > 0 ? 0.6 : 1.3)], duration);
    return;
  }
  const isNext = root.dataset.shown - old.dataset.shown === 1;
  old.dataset.shown = root.dataset.shown;
  old.ownerSVGElement.setAttribute("aria-label", root.ownerSVGElement.getAttribute("aria-label"));
  const tweens = [...old.children].flatMap((layer, k) => patch(layer, root.children[k], isNext));
  animator.run(tweens, duration);
}

function patch(layer, goal, isNext) {
  const olds = new Map([...layer.children].map((part) => [part.dataset.key, part]));
  const tweens = [];
  let previous = null;
  for (let part of [...goal.children]) {
    const old = olds.get(part.dataset.key);
    olds.delete(part.dataset.key);
    if (old?.isEqualNode(part)) part = old;
    else {
      const hadFocus = old === document.activeElement;
      if (old) old.replaceWith(part);
      else if (previous) previous.after(part);
      else layer.prepend(part);
      if (hadFocus) part.focus({ preventScroll: true });
      tweens.push(...arrival(old, part));
    }
    previous = part;
  }
  for (const part of olds.values()) {
    part.setAttribute("aria-hidden", "true");
    for (const name of ["href", "data-state"]) part.removeAttribute(name);
    tweens.push(isNext && part.dataset.edge && travel(part, 0.5, 0), fadeOut(part));
  }
  return tweens;
}

function arrival(old, part) {
  if (part.dataset.edge) return [travel(part, 1, 0.5)];
  const [before, line] = [old, part].map((each) => each?.querySelector("path"));
  const isReached = old?.dataset.state === "ahead" && part.dataset.state !== "ahead";
  return [
    (!old || isReached) && fadeIn(part),
    old && glide(old, part, "transform"),
    old && part.matches(".edge") && glide(before, line),
    "arrives" in part.dataset && grow(line),
  ];
}

/** An inner call's picture opens out, and its caller's closes in. */
function zoom(root, from) {
  return (share) => root.setAttribute("transform", `scale(${from + (1 - from) * share})`);
}

/** A line draws itself, and any arrowhead comes at the end. */
function grow(line) {
  const head = line.nextElementSibling;
  line.setAttribute("pathLength", 1);
  return (share) => {
    line.setAttribute("stroke-dasharray", `${share} 2`);
    if (head) fadeIn(head)(share ** 6);
    if (share === 1)
      for (const name of ["pathLength", "stroke-dasharray"]) line.removeAttribute(name);
  };
}

/** A returned value moves between two places on its edge, where 0 is the caller's end. */
function travel(value, from, to) {
  const edge = value.ownerSVGElement.querySelector(`[data-key="${value.dataset.edge}"] path`);
  if (!edge) return null;
  const rest = value.getAttribute("transform");
  // The browser's own getPointAtLength takes most of a frame.
  const curve = numbersIn(edge.getAttribute("d"));
  return (share) => {
    const t = from + (to - from) * share;
    const weights = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t ** 2 * (1 - t), t ** 3];
    const [x, y] = [0, 1].map((axis) =>
      weights.reduce((sum, weight, k) => sum + weight * curve[2 * k + axis], 0),
    );
    value.setAttribute("transform", share === 1 && to ? rest : `translate(${x} ${y})`);
  };
}
