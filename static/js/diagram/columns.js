// A path's columns as things to take hold of: by pointer, by touch, or as sliders for the keys.
const SLACK_PX = 4;
const TOUCH_REACH_PX = 30;

/** Entry i may be 0 to i − 1, so index k may be 0 to k. */
export const clamp = (value, index) => Math.min(Math.max(value, 0), index);

/** `keys(index)` gives what each key does on a column, besides moving to its neighbour. */
export function makeSliders(columns, values, keys) {
  columns.forEach((column, index) => {
    const attributes = {
      id: `column-${index + 1}`,
      role: "slider",
      tabindex: index ? -1 : 0,
      "aria-label": `Entry ${index + 1}`,
      "aria-orientation": "vertical",
      "aria-valuemin": 0,
      "aria-valuemax": index,
      "aria-valuenow": values[index],
    };
    for (const [name, value] of Object.entries(attributes)) column.setAttribute(name, value);
    column.addEventListener("keydown", (event) => {
      const handle = {
        ArrowLeft: () => columns[index - 1]?.focus(),
        ArrowRight: () => columns[index + 1]?.focus(),
        ...keys(index),
      }[event.key];
      if (!handle || event.metaKey || event.ctrlKey || event.altKey) return;
      event.preventDefault();
      handle();
    });
    // One column at a time is a tab stop.
    column.addEventListener("focus", () => {
      for (const each of columns) each.setAttribute("tabindex", each === column ? 0 : -1);
    });
  });
}

/**
 * `onMove(drag)` and then `onRelease(drag, isDropped)` get the column's `index`, and the `height`
 * that the pointer asks for, which may be out of bounds.
 */
export function connectDragging(element, columns, { valueAt, onHold, onMove, onRelease }) {
  const drawing = element.querySelector("svg");
  const scale = () => drawing.querySelector(".frame").dataset;
  let drag = null;

  function columnUnder({ clientX, clientY, pointerType }) {
    const index = columns.indexOf(
      document.elementsFromPoint(clientX, clientY).find((each) => each.matches(".handle")),
    );
    if (index < 0 || pointerType !== "touch") return index;
    // A finger takes hold only near the top of a column, and elsewhere scrolls the page.
    // The drawing's baseline is y = 0, and its y points down.
    const level = Math.min(scale().base - valueAt(index), 0) * scale().rise;
    const top = new DOMPoint(0, level).matrixTransform(drawing.getScreenCTM());
    return Math.abs(top.y - clientY) <= TOUCH_REACH_PX ? index : -1;
  }

  function letGo(isDropped) {
    const held = drag;
    drag = null;
    if (!held?.hasMoved) return;
    columns[held.index].classList.remove("held");
    onRelease?.(held, isDropped);
  }

  element.classList.add("editable");
  element.addEventListener("touchstart", (event) => drag && event.preventDefault(), {
    passive: false,
  });
  element.addEventListener("pointerdown", (event) => {
    const index = event.button === 0 ? columnUnder(event) : -1;
    if (index < 0) return;
    const [start, rise] = [valueAt(index), scale().rise * drawing.getScreenCTM().d];
    drag = { index, start, height: start, rise, startY: event.clientY, hasMoved: false };
    onHold?.();
  });
  // A click must not turn the arrow keys to editing.
  element.addEventListener("mousedown", (event) => drag && event.preventDefault());
  element.addEventListener("pointermove", (event) => {
    if (!event.buttons) letGo(false);
    const lift = drag && drag.startY - event.clientY;
    if (!drag || (!drag.hasMoved && Math.abs(lift) < SLACK_PX)) return;
    if (!drag.hasMoved) {
      drag.hasMoved = true;
      element.setPointerCapture(event.pointerId);
      columns[drag.index].classList.add("held");
    }
    drag.height = drag.start + Math.round(lift / drag.rise);
    onMove(drag);
  });
  element.addEventListener("pointerup", () => letGo(true));
  element.addEventListener("pointercancel", () => letGo(false));
}
