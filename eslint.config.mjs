import js from "@eslint/js";
import hooks from "eslint-plugin-react-hooks";
import globals from "globals";
import typescript from "typescript-eslint";

const ENGINE = "document docx template batch review ai audit search assist library signing".split(" ");

/** What each folder of `src` may import besides itself. */
const LAYERS = {
  document: [],
  docx: ["document"],
  word: ["document", "docx"],
  template: ["document"],
  batch: ["document", "docx", "template"],
  review: ["document"],
  ai: ["document"],
  audit: ["document"],
  search: ["document", "review", "ai"],
  assist: ["document", "template", "review", "ai"],
  library: ["document", "docx", "template", "review", "ai"],
  signing: ["document", "docx", "template", "review"],
  taskpane: ["word", ...ENGINE],
  api: ["document", "docx", "template", "review"],
  cli: ["api", ...ENGINE],
};

function layer([name, allowed]) {
  const forbidden = Object.keys(LAYERS).filter((other) => other !== name && !allowed.includes(other));
  const patterns = [
    { regex: `^(\\.\\./)+(${forbidden.join("|")})/`, message: "See the layers in docs/architecture.md." },
    ...(/^(?:cli|api)$/.test(name)
      ? []
      : [{ regex: "^node:", message: "Only the command line and the library entry run on Node." }]),
    ...(name === "ai" ? [] : [{ regex: "^openai", message: "Only src/ai talks to a model." }]),
    ...(name === "word"
      ? [{ regex: "docx/(write/|file-host)", message: "The Word host uses only the reader and fragments." }]
      : []),
  ];
  return {
    files: [`src/${name}/**`],
    rules: {
      "no-restricted-imports": ["error", { patterns }],
      "no-restricted-globals": [
        "error",
        ...(name === "word" ? [] : ["Office", "Word"]),
        ...(name === "cli" ? [] : ["process", "Buffer"]),
      ],
    },
  };
}

export default typescript.config(
  { ignores: ["dist", "coverage"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      // Document text holds control characters that stand for notes and breaks.
      "no-control-regex": "off",
      "no-eval": "error",
      "no-new-func": "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
    },
  },
  {
    files: ["src/**/*.{ts,tsx}"],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-floating-promises": "error",
    },
  },
  { files: ["src/taskpane/**"], ...hooks.configs.flat.recommended },
  ...Object.entries(LAYERS).map(layer),
  { files: ["*.config.js", "**/*.cjs"], rules: { "@typescript-eslint/no-require-imports": "off" } },
);
