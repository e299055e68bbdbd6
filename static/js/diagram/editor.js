// Editing the sequence on show, which then becomes the input.
// Entry i may be 0 to i − 1, so index k may be 0 to k.
import { byId } from "../site/dom.js";
import { connectDragging } from "./dragging.js";

const clamp = (value, index) => Math.min(Math.max(value, 0), index);

/** `open(entries, focusId)` shows the trace of an edited input, and says whether it could. */
export function connectEditor(player, diagram, open) {
  const { element: stage, columns } = diagram;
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

  function onKey(event, index) {
    const add = () => commit(insertAfter(index), index + 1);
    const drop = () => remove(index, index);
    const handle = {
      ArrowUp: () => set(index, entries[index] + 1),
      ArrowDown: () => set(index, entries[index] - 1),
      PageUp: () => set(index, entries[index] + 10),
      PageDown: () => set(index, entries[index] - 10),
      Home: () => set(index, 0),
      End: () => set(index, index),
      ArrowLeft: () => columns[index - 1]?.focus(),
      ArrowRight: () => columns[index + 1]?.focus(),
      Escape: () => stage.focus(),
      "+": add,
      Insert: add,
      "-": drop,
      Delete: drop,
    }[event.key];
    if (!handle || event.metaKey || event.ctrlKey || event.altKey) return;
    event.preventDefault();
    handle();
  }

  stage.classList.add("editable");
  columns.forEach((column, index) => {
    const attributes = {
      id: `column-${index + 1}`,
      role: "slider",
      tabindex: index ? -1 : 0,
      "aria-label": `Entry ${index + 1}`,
      "aria-orientation": "vertical",
      "aria-valuemin": 0,
      "aria-valuemax": index,
      "aria-valuenow": entries[index],
    };
    for (const [name, value] of Object.entries(attributes)) column.setAttribute(name, value);
    column.addEventListener("keydown", (event) => onKey(event, index));
  });
  // One column at a time is a tab stop.
  stage.addEventListener("focusin", ({ target }) => {
    if (!columns.includes(target)) return;
    for (const column of columns) column.setAttribute("tabindex", column === target ? 0 : -1);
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
  connectDragging(player, diagram, {
    valueAt: (index) => entries[index],
    clamp,
    onDrop: (index, value) => value !== entries[index] && commit(entries.with(index, value)),
  });
}
