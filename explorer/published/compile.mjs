// Run by Node when publishing: Pyodide's Python compiles the bundle, which it alone can do.
import { pathToFileURL } from "node:url";

const work = process.argv[2];
const { loadPyodide } = await import(pathToFileURL(`${work}/pyodide/pyodide.mjs`));
const python = await loadPyodide({ env: { PYTHONDONTWRITEBYTECODE: "1" } });
python.mountNodeFS("/wilf", `${work}/wilf`);
python.mountNodeFS("/work", work);
python.runPython(`
import sys
sys.path.insert(0, "/wilf")
from explorer.published.compiling import compile_all
compile_all("/wilf", "/work/python_stdlib.zip")`);
