// The export dialog's form: which fields apply, and the address that they spell.
import { byId } from "../site/dom.js";

export const form = byId("export-options");
export const fields = form.elements;
const OF_A_RECURSION = ["calls", "matching"];
const ONLY_FORMAT = { log: "tex", player: "html" };
const NOT_PARAMETERS = ["figure", "format", "finished"];

export const chosenFormat = () => ONLY_FORMAT[fields.figure.value] ?? fields.format.value;
export const isDrawn = () => !(fields.figure.value in ONLY_FORMAT);

function applies(label, format) {
  const figure = fields.figure.value;
  const hasSteps = fields.steps.closest("label").dataset.applies.includes(figure + " ");
  const present = [figure, format, hasSteps && fields.steps.value === "list" && "list"];
  return ["", ...present].some((name) => label.dataset.applies.trim().split(" ").includes(name));
}

export function showWhatApplies({ hasCopies, hasCalls }) {
  for (const option of fields.figure.options) {
    option.disabled =
      option.value === "copies" ? !hasCopies : OF_A_RECURSION.includes(option.value) && !hasCalls;
    if (option.disabled && option.selected) fields.figure.value = "step";
  }
  const gif = fields.format.querySelector('[value="gif"]');
  gif.disabled = fields.figure.value !== "slides";
  if (gif.disabled && gif.selected) fields.format.value = "pdf";
  for (const label of form.querySelectorAll("label"))
    label.hidden = !applies(label, chosenFormat());
}

/** Some choices carry others with them. */
export function followChoice(field) {
  if (field === fields.look) fields.grid.checked = fields.diagonal.checked = field.value === "";
  if (field === fields.figure && field.value === "slides") fields.page.value = "slide";
}

/** The figure's address, naming only what differs from the defaults. */
export function address(player, format, extra = {}) {
  const figure = fields.figure.value;
  const query = new URLSearchParams(["step", "player"].includes(figure) ? {} : { figure });
  const isAtStep = OF_A_RECURSION.includes(figure) && !fields.finished.checked && player.step;
  if (["step", "player"].includes(figure) || isAtStep) query.set("step", player.step);
  if (figure === "player" && player.chosenView) query.set("view", player.chosenView);
  for (const field of fields) {
    if (NOT_PARAMETERS.includes(field.name) || !applies(field.closest("label"), format)) continue;
    if (field.type === "checkbox") {
      const isLooksOwn = field === fields.grid || field === fields.diagonal;
      const usual = isLooksOwn ? fields.look.value === "" : field.defaultChecked;
      if (field.checked !== usual) query.set(field.name, Number(field.checked));
    } else if (field.value.trim() && field.value !== "list") {
      query.set(field.name === "list" ? "steps" : field.name, field.value.trim());
    }
  }
  for (const [name, value] of Object.entries(extra)) query.set(name, value);
  return new URL(`${player.trace.permalink}.${format}?${query}`, location).href;
}
