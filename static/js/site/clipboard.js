// Copying. Browsers give the clipboard's own interface only to https and localhost.
import { Trouble } from "./trouble.js";

/** Takes text, or a promise of it: Safari wants the write begun within the click. */
export async function copyText(text) {
  try {
    await write(
      "text/plain",
      Promise.resolve(text).then((each) => new Blob([each], { type: "text/plain" })),
    );
  } catch {
    const ready = await text;
    await (navigator.clipboard?.writeText(ready) ?? Promise.reject()).catch(() =>
      copyBySelecting(ready),
    );
  }
}

/** The content's own failure says more than the clipboard's. */
async function write(type, content) {
  content.catch(() => {});
  // eslint-disable-next-line compat/compat -- both callers do without it where it is missing
  const written = navigator.clipboard.write([new ClipboardItem({ [type]: content })]);
  written.catch(() => {});
  await content;
  await written.catch((error) => {
    throw new Trouble("The browser would not allow copying.", { cause: error });
  });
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
  if (!isCopied) throw new Trouble("The browser would not allow copying.");
}

/** Takes the promise of a PNG. */
export async function copyImage(image) {
  if (!navigator.clipboard?.write) {
    image.catch(() => {});
    throw new Trouble(
      "This browser will not copy an image from this page. Download the PNG instead.",
    );
  }
  await write("image/png", image);
}
