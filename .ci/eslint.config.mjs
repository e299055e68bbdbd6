import { createRequire } from "node:module";

import js from "@eslint/js";
import compat from "eslint-plugin-compat";
import language from "eslint-plugin-es-x";
import globals from "globals";

import { BROWSERS, OLDEST } from "./oldest-browsers.mjs";

const { api } = createRequire(import.meta.url)("@mdn/browser-compat-data");
const isTooNew = ({ support }) =>
  Object.entries(OLDEST).some(
    ([browser, version]) =>
      !(parseFloat(`${[support[browser]].flat()[0].version_added}`.replace("≤", "")) <= version),
  );
// The plugin misses static members, such as AbortSignal.any.
const newStatics = Object.entries(api).flatMap(([object, members]) =>
  Object.entries(members)
    .filter(([name, member]) => name.endsWith("_static") && isTooNew(member.__compat))
    .map(([name]) => ({
      object,
      property: name.replace("_static", ""),
      message: "Our oldest browsers lack it.",
    })),
);

export default [
  js.configs.recommended,
  compat.configs["flat/recommended"],
  language.configs["flat/restrict-to-es2023"],
  {
    languageOptions: { ecmaVersion: 2023, globals: globals.browser },
    settings: {
      browsers: BROWSERS,
      lintAllEsApis: true,
      // So that a method is caught whatever it is called on.
      "es-x": { aggressive: true },
    },
    rules: {
      eqeqeq: "error",
      "no-restricted-properties": ["error", ...newStatics],
      "no-var": "error",
      "prefer-const": "error",
      // Arrays have methods of the same names as these.
      ...Object.fromEntries(
        Object.keys(language.rules)
          .filter((name) => name.startsWith("no-iterator-prototype"))
          .map((name) => [`es-x/${name}`, ["error", { aggressive: false }]])
          .filter(([name]) => name in language.configs["flat/restrict-to-es2023"].rules),
      ),
    },
  },
  {
    // The forms of module that explorer/figures/player/one_file.py cannot join into one script.
    ignores: ["**/published/*"],
    rules: {
      "no-restricted-syntax": [
        "error",
        ...[
          "ImportDefaultSpecifier",
          "ImportNamespaceSpecifier",
          "ImportDeclaration[specifiers.length=0]",
          "ImportDeclaration[source.value=/^[^.]/]",
          "ExportDefaultDeclaration",
          "ExportAllDeclaration",
          "ExportNamedDeclaration[declaration=null]",
          "ExportNamedDeclaration > FunctionDeclaration[generator=true]",
          "ExportNamedDeclaration > VariableDeclaration[kind!='const']",
          "ExportNamedDeclaration > VariableDeclaration[declarations.length>1]",
          "ExportNamedDeclaration > VariableDeclaration > VariableDeclarator[id.type!='Identifier']",
          "MetaProperty[meta.name='import']",
        ].map((selector) => ({ selector, message: "The one-file player cannot bundle this." })),
      ],
    },
  },
];
