// Copying. Browsers give the clipboard's own interface only to https and localhost.

export async function copyText(text) {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    copyBySelecting(text);
  }
}

function copyBySelecting(text) {
  const focused = document.activeElement;
  const source = Object.assign(document.createElement("textarea"), {
    className: "clipboard-source",
    readOnly: true,
    value: text,
  });
  // Nothing outside an open dialog can be selected.
  (document.querySelector("dialog[open]") ?? document.body).append(source);
  source.select();
  const isCopied = document.execCommand("copy");
  source.remove();
  focused?.focus();
  if (!isCopied) throw new Error("The browser would not allow copying.");
}

/** Takes a function, because Safari wants the write begun within the click. */
export async function copyImage(fetchImage) {
  if (!navigator.clipboard?.write) {
    throw new Error("Browsers copy images only on https pages. Download the PNG instead.");
  }
  const image = fetchImage();
  const written = navigator.clipboard.write([new ClipboardItem({ "image/png": image })]);
  await Promise.all([image, written]);
}
