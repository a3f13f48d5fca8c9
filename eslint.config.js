import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist/", "target/", "tests/fixtures/"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  { files: ["assets/boot.js"], languageOptions: { sourceType: "script", globals: globals.browser } },
  { files: ["assets/lazy.js"], languageOptions: { globals: globals.browser } },
  { files: ["assets/sw.js"], languageOptions: { sourceType: "script", globals: globals.serviceworker } },
  // These run in Node and hand functions to the page.
  { files: ["scripts/**", "tests/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
