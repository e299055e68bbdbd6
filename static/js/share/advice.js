// The server speaks of options as an address spells them. Here they get the dialog's own labels,
// and a choice that is advised becomes a button that makes it.
import { byId, make } from "../site/dom.js";

// The reader's own text in quotation marks; “steps=outer” or “depth=”; or an option's bare name.
const MENTION = /(“[^”]*”|\b[a-z]+=(?:[\w.,-]*\w)?|^[a-z]+(?= is )|\bdpi\b)/;

function offer(words, field, choose) {
  const button = make("button", { type: "button", className: "advised", textContent: words });
  button.addEventListener("click", () => {
    choose();
    // The button goes with the advice.
    byId("share-preview").focus({ preventScroll: true });
    field.dispatchEvent(new Event("input", { bubbles: true }));
  });
  return button;
}

function figureOffer(radio) {
  return offer(radio.labels[0].textContent, radio, () => {
    radio.checked = true;
    radio.closest("div").hidden = false;
    radio.closest("details")?.setAttribute("open", "");
  });
}

function inLabels(mention) {
  const fields = byId("share-form").elements;
  const [name, value] = mention.split("=");
  const radio = name === "figure" && [...fields.figure].find((each) => each.value === value);
  if (radio) return figureOffer(radio);
  const field = fields.namedItem(name);
  const label = field?.closest?.("[data-option]")?.firstElementChild.textContent;
  if (!label) return mention;
  if (!value) return `“${label}”`;
  const option = [...(field.options ?? [])].find((each) => each.value === value);
  const words = `${label}: ${option?.text ?? value}`;
  return field.value === value ? `“${words}”` : offer(words, field, () => (field.value = value));
}

/** The text and buttons that say a message from the server. */
export const inDialogWords = (message) =>
  message.split(MENTION).map((piece, index) => (index % 2 ? inLabels(piece) : piece));
