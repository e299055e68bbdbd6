// Starting Python, with the explorer's code, from the files in the store.
import { filesIn } from "./store.js";

const TOO_OLD =
  "This browser is too old to run the explorer’s Python. It needs Chrome or Edge 120, Firefox 147 or Safari 18.4.";

export async function startPython({ loadPyodide, createPyodideModule, release }, store, onStage) {
  const [wasm, library, code, assets] = await Promise.all(
    ["python", "library", "code", "static"].map((name) => store.pack(name)),
  );
  // Pyodide would only wait for ever.
  if (!WebAssembly.validate(wasm)) throw new Error(TOO_OLD);
  onStage("Starting Python…");
  // Pyodide fetches its two large files itself, and a worker's own requests go straight to the host.
  self.fetch = async (address) =>
    String(address).endsWith(".wasm")
      ? new Response(wasm, { headers: { "Content-Type": "application/wasm" } })
      : new Response(library);
  const python = await loadPyodide({
    createPyodideModule,
    indexURL: `${location.origin}/`,
    lockFileContents: release.lock,
    env: { PYTHONDONTWRITEBYTECODE: "1" },
  });
  onStage("Loading the explorer…");
  for (const [folder, archive] of [
    ["/wilf", code],
    ["/wilf/static", assets],
  ]) {
    for (const [name, bytes] of filesIn(archive)) {
      const path = `${folder}/${name}`;
      python.FS.mkdirTree(path.slice(0, path.lastIndexOf("/")));
      python.FS.writeFile(path, bytes, { canOwn: true });
    }
  }
  python.runPython("import sys; sys.path.insert(0, '/wilf')");
  return python;
}

/** What Python returned, as JavaScript's own values. Python's copy is let go. */
export function taken(proxy) {
  const value = proxy.toJs();
  proxy.destroy();
  return value;
}
