import { BROWSERS } from "./oldest-browsers.mjs";

// Each engine has its own names for the parts of a control.
const ONE_ENGINE = [
  "-moz-progress-bar",
  "-moz-range-thumb",
  "-webkit-progress-bar",
  "-webkit-progress-value",
  "-webkit-slider-thumb",
].map((name) => `selectors.${name}`);
// Without these, lines break less evenly and paper has its usual margins.
const HARMLESS = ["properties.text-wrap", "at-rules.page"];

// If prefixes were allowed, a bare property that works only with one would pass.
const allow = { features: [...ONE_ENGINE, ...HARMLESS], prefix: false, partialImplementation: true };

export default {
  plugins: ["stylelint-browser-compat"],
  rules: { "plugin/browser-compat": [true, { browserslist: BROWSERS, allow }] },
};
