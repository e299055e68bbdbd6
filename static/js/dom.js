// Small helpers for the page.
export const byId = (id) => document.getElementById(id);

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

/** Centre an element in a scrolling box if it is near an edge. The page itself never moves. */
export function keepInView(box, element, axis) {
  const [start, end, size] =
    axis === "top" ? ["top", "bottom", "height"] : ["left", "right", "width"];
  const outer = box.getBoundingClientRect();
  const inner = element.getBoundingClientRect();
  const margin = outer[size] / 8;
  if (inner[start] >= outer[start] + margin && inner[end] <= outer[end] - margin) return;
  box.scrollBy({ [start]: inner[start] - outer[start] - (outer[size] - inner[size]) / 2 });
}
