// What every field needs for text to arrive as it was meant.

// While an input method is composing, the keys are its own, so none of our handlers may see them.
// Safari ends the composition first, and marks its last key only by this code.
const COMPOSING_KEY_CODE = 229;
addEventListener(
  "keydown",
  (event) => {
    if (event.isComposing || event.keyCode === COMPOSING_KEY_CODE) event.stopImmediatePropagation();
  },
  { capture: true },
);

// A field turns pasted line ends into spaces, which would join two sequences into one.
document.addEventListener("paste", (event) => {
  const field = event.target;
  const lines = event.clipboardData
    .getData("text/plain")
    .trim()
    .split(/\r\n?|\n/);
  if (lines.length < 2 || !field.matches("[data-takes-lines]")) return;
  event.preventDefault();
  field.setRangeText(lines.join("⏎"), field.selectionStart, field.selectionEnd, "end");
  field.dispatchEvent(new Event("input", { bubbles: true }));
});
