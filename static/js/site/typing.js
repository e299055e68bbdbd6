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
