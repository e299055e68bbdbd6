// The lesson's first diagram. The server redraws it for each height that a column is asked to take.
import { clamp, connectDragging, makeSliders } from "../diagram/columns.js";
import { byId, parse } from "../site/dom.js";
import { followLatest } from "../site/network.js";
import { explain } from "../site/trouble.js";

const [figure, stage, said] = ["columns", "stage", "said"].map(byId);
const columns = [...stage.querySelectorAll(".handle")];
const entries = figure.dataset.sequence.split(",").map(Number);

function show({ sequence, markup }) {
  const drawn = parse(markup);
  stage.querySelector(".frame").replaceWith(drawn.querySelector(".frame"));
  stage.firstElementChild.setAttribute(
    "aria-label",
    drawn.querySelector("svg").getAttribute("aria-label"),
  );
  said.replaceChildren(...drawn.querySelector(".said").childNodes);
  columns.forEach((column, index) => column.setAttribute("aria-valuenow", sequence[index]));
}

const ask = followLatest(show, (error) => said.replaceChildren(explain(error)));

function take(index, height) {
  entries[index] = clamp(height, index);
  const query = { columns: entries, column: index + 1, height: clamp(height, index + 1) };
  ask(`${figure.dataset.address}?${new URLSearchParams(query)}`);
}

makeSliders(columns, entries, (index) => ({
  ArrowUp: () => take(index, entries[index] + 1),
  ArrowDown: () => take(index, entries[index] - 1),
  Home: () => take(index, 0),
  End: () => take(index, index),
}));
connectDragging(stage, columns, {
  valueAt: (index) => entries[index],
  onMove: ({ index, height }) => take(index, height),
});
