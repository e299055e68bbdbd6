// Dragging a column up or down, with a draft of its new height until it is let go.
import { focusStage, parse } from "../site/dom.js";

const SLACK_PX = 4;
const TOUCH_REACH_PX = 30;
const DRAFT = '<svg><g class="draft"><rect/><text/></g></svg>';

export function connectDragging(stage, columns, { valueAt, clamp, onStart, onDrop }) {
  const drawing = stage.querySelector("svg");
  const layer = () => drawing.querySelector(".frame").dataset;
  /** Where a height is in the drawing, whose baseline is y = 0 and whose y points down. */
  const levelOf = (height) => Math.min(layer().base - height, 0) * layer().rise;
  const draft = parse(DRAFT).firstElementChild;
  let drag = null;

  function columnUnder({ clientX, clientY }, isTouch) {
    const index = columns.indexOf(
      document.elementsFromPoint(clientX, clientY).find((each) => each.matches(".handle")),
    );
    if (index < 0 || !isTouch) return index;
    // A finger takes hold only near the top of a column, and elsewhere scrolls the page.
    const top = new DOMPoint(0, levelOf(valueAt(index))).matrixTransform(drawing.getScreenCTM());
    return Math.abs(top.y - clientY) <= TOUCH_REACH_PX ? index : -1;
  }

  function showDraft({ index, value }) {
    const { x, y, width } = columns[index].getBBox();
    const top = Math.max(levelOf(value), y);
    const [bar, label] = draft.children;
    for (const [name, size] of Object.entries({ x, y: top, width, height: Math.max(-top, 0.5) })) {
      bar.setAttribute(name, size);
    }
    label.setAttribute("x", x + width / 2);
    label.setAttribute("y", Math.max(top - 3, y + 10));
    label.textContent = value;
    drawing.append(draft);
  }

  stage.addEventListener("touchstart", (event) => drag && event.preventDefault(), {
    passive: false,
  });
  stage.addEventListener("pointerdown", (event) => {
    const index = event.button === 0 ? columnUnder(event, event.pointerType === "touch") : -1;
    drag =
      index < 0 ? null : { index, startY: event.clientY, value: valueAt(index), hasMoved: false };
  });
  // A click must not turn the arrow keys from stepping to editing.
  stage.addEventListener("mousedown", (event) => {
    if (!drag) return;
    event.preventDefault();
    focusStage();
  });
  stage.addEventListener("pointermove", (event) => {
    if (!event.buttons) drag = null;
    const lift = drag && drag.startY - event.clientY;
    if (!drag || (!drag.hasMoved && Math.abs(lift) < SLACK_PX)) return;
    if (!drag.hasMoved) {
      drag.hasMoved = true;
      stage.setPointerCapture(event.pointerId);
      onStart();
    }
    const levels = Math.round(lift / (layer().rise * drawing.getScreenCTM().d));
    drag.value = clamp(valueAt(drag.index) + levels, drag.index);
    showDraft(drag);
  });
  stage.addEventListener("pointerup", async () => {
    const dropped = drag;
    drag = null;
    if (dropped?.hasMoved) await onDrop(dropped.index, dropped.value);
    if (!drag) draft.remove();
  });
  stage.addEventListener("pointercancel", () => {
    drag = null;
    draft.remove();
  });
}
