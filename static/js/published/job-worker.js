// The second Python, which does slow work for the first.
import { startPython, taken } from "./python.js";
import { Store } from "./store.js";

export function serve(runtime) {
  const started = startPython(runtime, new Store(runtime.release), () => {}).then((python) => {
    python.pyimport("explorer.published.in_browser");
    return python.pyimport("explorer.published.browser_jobs");
  });
  self.onmessage = async ({ data: task }) => {
    try {
      const result = (await started).run_job(task, (fraction) => postMessage({ fraction }));
      postMessage({ result: taken(result) });
    } catch (error) {
      console.error(error);
      postMessage({
        refusal: "This browser could not finish the work, perhaps for want of memory.",
      });
    }
  };
}
