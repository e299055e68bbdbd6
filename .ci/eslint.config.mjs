import js from "@eslint/js";
import compat from "eslint-plugin-compat";
import language from "eslint-plugin-es-x";
import globals from "globals";

// The oldest that we support. The README names them too.
const BROWSERS = ["chrome >= 120", "firefox >= 121", "safari >= 17.0"];

export default [
  js.configs.recommended,
  compat.configs["flat/recommended"],
  language.configs["flat/restrict-to-es2023"],
  {
    languageOptions: { ecmaVersion: 2023, globals: globals.browser },
    settings: { browsers: BROWSERS, lintAllEsApis: true },
    rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" },
  },
];
