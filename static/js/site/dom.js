// Small helpers for the page.
import { spelt } from "./queries.js";

export const byId = (id) => document.getElementById(id);

export const make = (tag, properties) => Object.assign(document.createElement(tag), properties);

export const prefersStillness = () => matchMedia("(prefers-reduced-motion: reduce)").matches;

/** The first element of markup that our server wrote. */
export function parse(markup) {
  const template = document.createElement("template");
  template.innerHTML = markup;
  return template.content.firstElementChild;
}

/** Whether a click asks for nothing special, such as a new tab. */
const isPlainClick = (event) =>
  event.button === 0 && !(event.metaKey || event.ctrlKey || event.shiftKey || event.altKey);

/** Handle plain clicks on matching descendants, in place of following a link. */
export function onClick(container, selector, handle) {
  container.addEventListener("click", (event) => {
    const element = event.target.closest(selector);
    if (!element || !isPlainClick(event)) return;
    event.preventDefault();
    handle(element);
  });
}

const EDGES = { top: ["top", "bottom", "height"], left: ["left", "right", "width"] };

/** Scroll a box, along the axis "top" or "left". The page itself never moves. */
export function centre(box, element, axis) {
  const [start, , size] = EDGES[axis];
  const [outer, inner] = [box, element].map((each) => each.getBoundingClientRect());
  box.scrollBy({ [start]: inner[start] - outer[start] - (outer[size] - inner[size]) / 2 });
}

/** Centre an element only if it is near an edge. */
export function keepInView(box, element, axis) {
  const [start, end, size] = EDGES[axis];
  const [outer, inner] = [box, element].map((each) => each.getBoundingClientRect());
  const margin = outer[size] / 8;
  const isInside = inner[start] >= outer[start] + margin && inner[end] <= outer[end] - margin;
  if (!isInside) centre(box, element, axis);
}

/** Give the keys to the player, without drawing a ring round the diagram. */
export const focusStage = () => byId("stage").focus({ preventScroll: true, focusVisible: false });

/** A value of null removes it. */
export function setParameter(link, name, value) {
  const [path, given] = link.getAttribute("href").split("?");
  const query = new URLSearchParams(given);
  if (value === null) query.delete(name);
  else query.set(name, value);
  link.setAttribute("href", path + (String(query) && `?${spelt(query)}`));
}

/** Put the server's markup into the elements with these ids. */
export function fill(parts) {
  for (const [id, markup] of Object.entries(parts)) {
    if (byId(id).contains(document.activeElement)) focusStage();
    byId(id).innerHTML = markup;
  }
}

/** Call now, and whenever an element's size changes, as when a hidden frame is first shown. */
export function onResize(element, signal, listener) {
  const call = () => element.clientWidth && listener();
  const observer = new ResizeObserver(call);
  observer.observe(element);
  signal.addEventListener("abort", () => observer.disconnect());
  call();
}
