// Dragging a column up or down. The server redraws the sequence for each height that it passes.
import { byId, fill, focusStage } from "../site/dom.js";
import { requestJson } from "../site/network.js";

const SLACK_PX = 4;
const TOUCH_REACH_PX = 30;

export function connectDragging(player, stage, { valueAt, clamp, onDrop }) {
  const { element, columns, layer } = stage;
  const drawing = element.querySelector("svg");
  /** Where a height is in the drawing, whose baseline is y = 0 and whose y points down. */
  const levelOf = (height) => Math.min(layer().dataset.base - height, 0) * layer().dataset.rise;
  const heading = { mapping: byId("mapping").innerHTML, summary: byId("summary").innerHTML };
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

  /** One request at a time, each for the latest height. */
  async function preview(mine) {
    if (mine.isAsking) return;
    mine.isAsking = true;
    while (drag === mine && mine.drawn !== mine.value) {
      mine.drawn = mine.value;
      const query = new URLSearchParams({
        step: player.step,
        column: mine.index + 1,
        height: mine.value,
        near: player.columnsInView && stage.view().middle,
        columns: player.columnsInView,
      });
      // Dropping the column reports any failure.
      const shown = await requestJson(`${player.trace.frames}&${query}`, player.signal).catch(
        () => null,
      );
      if (drag !== mine || !shown) break;
      stage.putLayer(shown.layer);
      fill(shown.parts);
    }
    mine.isAsking = false;
  }

  function showHeld({ index }, isHeld) {
    byId("player").classList.toggle("is-dragging", isHeld);
    columns[index].classList.toggle("held", isHeld);
  }

  async function letGo(isDropped) {
    const held = drag;
    drag = null;
    if (!held?.hasMoved) return;
    if (isDropped) await onDrop(held.index, held.value);
    if (player.signal.aborted) return;
    showHeld(held, false);
    fill(heading);
    player.redraw();
  }

  element.addEventListener("touchstart", (event) => drag && event.preventDefault(), {
    passive: false,
  });
  element.addEventListener("pointerdown", (event) => {
    const index = event.button === 0 ? columnUnder(event, event.pointerType === "touch") : -1;
    if (index < 0) return;
    player.pause();
    const [value, rise] = [valueAt(index), layer().dataset.rise * drawing.getScreenCTM().d];
    drag = { index, value, drawn: value, rise, startY: event.clientY, hasMoved: false };
  });
  // A click must not turn the arrow keys from stepping to editing.
  element.addEventListener("mousedown", (event) => {
    if (!drag) return;
    event.preventDefault();
    focusStage();
  });
  element.addEventListener("pointermove", (event) => {
    if (!event.buttons) letGo(false);
    const lift = drag && drag.startY - event.clientY;
    if (!drag || (!drag.hasMoved && Math.abs(lift) < SLACK_PX)) return;
    if (!drag.hasMoved) {
      drag.hasMoved = true;
      element.setPointerCapture(event.pointerId);
      showHeld(drag, true);
    }
    drag.value = clamp(valueAt(drag.index) + Math.round(lift / drag.rise), drag.index);
    preview(drag);
  });
  element.addEventListener("pointerup", () => letGo(true));
  element.addEventListener("pointercancel", () => letGo(false));
}
