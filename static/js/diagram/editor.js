// Editing the sequence on show, which then becomes the input.
import { showMapping } from "../forms/mapping.js";
import { byId, fill, focusStage } from "../site/dom.js";
import { followLatest } from "../site/network.js";
import { clamp, connectDragging, makeSliders } from "./columns.js";

/** `open(entries, focusId)` shows the trace of an edited input, and says whether it could. */
export function connectEditor(player, stage, open) {
  const { element, columns } = stage;
  // Keys may come faster than traces, so edits build on each other here.
  let entries = player.sequence;

  async function commit(edited, index) {
    player.pause();
    const mine = (entries = edited.map(clamp));
    const focusId =
      index === undefined ? undefined : `column-${Math.min(index, mine.length - 1) + 1}`;
    const isShown = await open(mine, focusId);
    if (!isShown && entries === mine) entries = player.sequence;
  }

  function set(index, value) {
    if (index >= entries.length || clamp(value, index) === entries[index]) return undefined;
    return commit(entries.with(index, value), index);
  }
  const insertAfter = (index) => entries.toSpliced(index + 1, 0, 0);
  const remove = (index, focus) => entries.length > 1 && commit(entries.toSpliced(index, 1), focus);

  makeSliders(columns, entries, (index) => {
    const add = () => commit(insertAfter(index), index + 1);
    const drop = () => remove(index, index);
    return {
      ArrowUp: () => set(index, entries[index] + 1),
      ArrowDown: () => set(index, entries[index] - 1),
      Home: () => set(index, 0),
      End: () => set(index, index),
      Escape: () => element.focus(),
      "+": add,
      Insert: add,
      "-": drop,
      Delete: drop,
    };
  });
  byId("add-entry").addEventListener("click", () => commit(insertAfter(entries.length - 1)));
  byId("remove-entry").addEventListener("click", () => remove(entries.length - 1));
  byId("remove-entry").disabled = entries.length === 1;

  player.onFrame((frame) => {
    entries.forEach((was, index) => {
      if (was !== frame.sequence[index])
        columns[index]?.setAttribute("aria-valuenow", frame.sequence[index]);
    });
    entries = frame.sequence;
  });

  // The server redraws the sequence for each height that a dragged column passes.
  function showTrial({ layer, parts, spellings }) {
    stage.putLayer(layer);
    fill(parts);
    showMapping(spellings);
  }
  // Dropping the column reports any failure.
  const tryOut = followLatest(showTrial, () => null, player.signal);
  connectDragging(element, columns, {
    valueAt: (index) => entries[index],
    onHold() {
      player.pause();
      focusStage();
    },
    onMove({ index, height }) {
      byId("player").classList.add("is-dragging");
      const query = new URLSearchParams({
        step: player.step,
        column: index + 1,
        height: clamp(height, index),
        near: player.columnsInView && stage.view().middle,
        columns: player.columnsInView,
      });
      tryOut(`${player.trace.frames}&${query}`);
    },
    async onRelease({ index, height }, isDropped) {
      tryOut(null);
      const isChanged = isDropped && clamp(height, index) !== entries[index];
      if (isChanged) await commit(entries.with(index, height));
      if (player.signal.aborted) return;
      byId("player").classList.remove("is-dragging");
      showMapping(player.trace.spellings);
      player.redraw();
    },
  });
}
