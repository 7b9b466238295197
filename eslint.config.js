import js from "@eslint/js";
import stylistic from "@stylistic/eslint-plugin";
import globals from "globals";

export default [
  { ignores: ["**/bin/", "**/obj/", "artifacts/"] },
  js.configs.recommended,
  {
    plugins: { stylistic },
    rules: {
      "stylistic/max-len": ["error", { code: 120 }],
      "no-multi-assign": "error",
      "no-return-assign": "error",
      "one-var": ["error", "never"],
      "eqeqeq": "error",
      "no-var": "error",
      "prefer-const": "error",
      "no-eval": "error",
      "no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
      "no-restricted-syntax": [
        "error",
        {
          selector:
            ":matches([id.type=ArrayPattern][init.type=ArrayExpression], " +
            "[left.type=ArrayPattern][right.type=ArrayExpression])",
          message: "Set one variable in a statement.",
        },
        {
          // A node's name must never be parsed as HTML.
          selector: "Identifier[name=/^(innerHTML|outerHTML|insertAdjacentHTML|setHTMLUnsafe|srcdoc)$/]",
          message: "Build elements with el().",
        },
      ],
    },
  },
  {
    files: ["src/**/*.js"],
    languageOptions: { globals: { ...globals.browser, uPlot: "readonly", d3: "readonly", onmessage: "writable" } },
  },
  { files: ["tests/**/*.js"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
