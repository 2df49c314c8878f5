import js from "@eslint/js";
import { defineConfig, includeIgnoreFile } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

const ENGINES_DIFFER = "Engines differ in this, or lack it. See docs/architecture.md.";

export default defineConfig(
  includeIgnoreFile(`${import.meta.dirname}/.gitignore`),
  js.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: "error",
      // Control characters are part of the subject.
      "no-control-regex": "off",
      // Some engines read a bare "[" in a class as syntax: see docs/engines.md.
      "no-useless-escape": ["error", { allowRegexCharacters: ["["] }],
    },
  },
  { files: ["spec-tests/**"], languageOptions: { globals: globals.mocha } },
  {
    files: ["spec-tests/{engines,bundlers,playground}/**"],
    languageOptions: { globals: { ...globals.browser, EvergreenURL: "readonly" } },
  },
  {
    files: ["**/*.ts", "**/*.mts"],
    extends: [typescript.configs.recommended],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-unused-vars": [
        "error",
        { argsIgnorePattern: "^_", varsIgnorePattern: "^_" },
      ],
      // Web IDL counts arguments, and ES5 has neither rest parameters nor spread.
      "prefer-rest-params": "off",
      "prefer-spread": "off",
    },
  },
  {
    files: ["lib/**", "polyfill/**"],
    ignores: ["lib/cli/**", "lib/conformance/**", "lib/encodings/**"],
    rules: {
      "no-restricted-globals": [
        "error",
        ..."atob BigInt Buffer decodeURIComponent encodeURIComponent Map process Set TextDecoder TextEncoder WeakMap"
          .split(" ")
          .map((name) => ({ name, message: ENGINES_DIFFER })),
      ],
      "no-restricted-properties": [
        "error",
        ..."assign codePointAt endsWith fromCodePoint includes normalize repeat startsWith"
          .split(" ")
          .map((property) => ({ property, message: ENGINES_DIFFER })),
      ],
    },
  },
);
