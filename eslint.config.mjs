import path from "node:path";
import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";
import { layersRule } from "./scripts/eslint-layers.mjs";

const PURE = ["generated", "util", "parsers", "languages", "ranking", "names", "code"];
// prettier-ignore
const LAYERS = [
  ...PURE, "host", "config", "frameworks", "presets", "project", "references", "create", "finders", "lookup",
  "rename", "changes", "ui", "commands",
];

/** What TypeScriptToLua compiles without complaint, and wrongly. */
const TRAPS = {
  "CallExpression[callee.property.name=/^trim(Start|End)?$/]": "It corrupts UTF-8; use trim() from util/text.",
  "CallExpression[callee.property.name='sort'][callee.object.name!='table']": "It is unstable; use sortedBy().",
  "SwitchStatement ContinueStatement": "In a switch, continue runs on.",
  "TryStatement :matches(BreakStatement, ContinueStatement)": "In a try, this emits invalid Lua.",
  "ForStatement[init.kind='let'] :function": "Closures share the loop's counter; use for-of.",
  "MemberExpression[optional=true][property.name='length']": "On a string it reads a field called length.",
  "NewExpression[callee.name=/^(Map|Set)$/]": "LuaMap and LuaSet cost under half as much.",
  "ObjectExpression > SpreadElement ~ Property > Identifier.value[name='undefined']":
    "It leaves the spread value in place.",
  ImportExpression: "It drags in promises; use require() as typeof import().",
};

/** Idioms that save a line and cost the reader more. */
const DENSE = {
  "VariableDeclarator[id.type='ArrayPattern'][init.type='ArrayExpression']": "Declare one thing a line.",
  "ForOfStatement > ConditionalExpression.right": "Put the loop in an if, or give the list a name.",
};

const forbidding = (messages) => [
  "error",
  ...Object.entries(messages).map(([selector, message]) => ({ selector, message })),
];

export default defineConfig(
  { ignores: [".tools/"] },
  js.configs.recommended,
  {
    files: ["**/*.{mjs,cjs}"],
    languageOptions: { globals: { process: "readonly" } },
    rules: { "no-restricted-syntax": forbidding(DENSE) },
  },
  {
    files: ["src/**/*.ts"],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { spear: { rules: { layers: layersRule(path.join(import.meta.dirname, "src/spear"), LAYERS) } } },
    rules: {
      "spear/layers": "error",
      "max-lines": ["error", { max: 250, skipComments: true, skipBlankLines: true }],
      curly: ["error", "multi-line"],
      "no-restricted-syntax": forbidding({ ...TRAPS, ...DENSE }),
      // In Lua, "" and 0 are true.
      "@typescript-eslint/strict-boolean-expressions": ["error", { allowString: false, allowNumber: false }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/no-invalid-void-type": ["error", { allowAsThisParameter: true }],
      // A failed check returns the `undefined` of the call that notes its fault.
      "@typescript-eslint/no-confusing-void-expression": "off",
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }],
      // Modules are loaded lazily with require().
      "@typescript-eslint/no-require-imports": "off",
      // Functions marked @noSelf have no `this` to lose.
      "@typescript-eslint/unbound-method": "off",
    },
  },
  {
    files: PURE.map((folder) => `src/spear/${folder}/**`),
    rules: { "no-restricted-globals": ["error", "vim", "os", "io", "_G"] },
  },
);
