const js = require("@eslint/js");
const officeAddins = require("eslint-plugin-office-addins");
const globals = require("globals");
const typescript = require("typescript-eslint");

/** Each layer may import only from those before it. */
const LAYERS = ["core", "functions", "taskpane", "hosts", "cli"];

const HOST_GLOBALS = ["Office", "Excel", "CustomFunctions", "OfficeExtension", "OfficeRuntime"];
const PLATFORM_GLOBALS = ["window", "document", "self", "fetch", "process", "console"];

function layerRules(layer, index) {
  const later = LAYERS.slice(index + 1);
  const pure = index <= LAYERS.indexOf("functions");
  const patterns = [
    { regex: `^(\\.\\./)+(${later.join("|")})(/|$)`, message: `Imports run one way: ${LAYERS.join(" ← ")}.` },
    { regex: "^node:", message: "Only the command line runs in Node." },
  ];
  if (layer !== "hosts") patterns.push({ regex: "^@univerjs/", message: "Only the playground uses Univer." });
  return {
    files: [`src/${layer}/**`],
    rules: {
      "no-restricted-imports": ["error", { patterns }],
      "no-restricted-globals": [
        "error",
        ...(layer === "hosts" ? [] : HOST_GLOBALS),
        ...(pure ? PLATFORM_GLOBALS : []),
      ],
    },
  };
}

module.exports = typescript.config(
  { ignores: ["dist/", "lib/", "site/", "coverage/"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-new-func": "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  {
    files: ["**/*.{js,mjs}"],
    languageOptions: { globals: globals.node },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  {
    files: ["{src,scripts}/**/*.{ts,tsx}"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  { files: ["test/**"], rules: { "@typescript-eslint/no-explicit-any": "off" } },
  LAYERS.slice(0, -1).map(layerRules),
  {
    files: ["src/hosts/excel/**"],
    plugins: { "office-addins": officeAddins },
    rules: Object.fromEntries(
      Object.keys(officeAddins.rules).map((rule) => [`office-addins/${rule}`, "error"]),
    ),
  },
);
