import { firstResult } from "../../base/lists";
import { matches, replace } from "../../base/text";
import { currentLines } from "../../finders/mentions";
import { extensionOf } from "../../naming/paths";
import { CURSOR } from "../../syntax/template";
import { identifier } from "../naming";
import { manifests, quoted, type BuiltIn } from "./setting";

interface Framework {
  /** Its name in package.json. */
  dependency: string;
  /** What must be imported, if it has no globals. */
  from?: string;
  isFlat?: true;
}

const NODE: Framework = { dependency: "node --test", from: "node:test" };

const FRAMEWORKS: Framework[] = [
  { dependency: "vitest", from: "vitest" },
  { dependency: "jest" },
  { dependency: "react-scripts" },
  { dependency: "mocha" },
  { dependency: "jasmine" },
  { dependency: "jasmine-core" },
  { dependency: "ava", from: "ava", isFlat: true },
  { dependency: "tape", from: "tape", isFlat: true },
  { dependency: "@types/bun", from: "bun:test" },
  { dependency: "bun-types", from: "bun:test" },
  NODE,
];

const COMPILED: Record<string, string | undefined> = { ts: "js", tsx: "js", mts: "mjs", cts: "cjs" };

export const javascriptTest: BuiltIn = (setting) => {
  const { variables, file, newFile } = setting;
  const packages = manifests(setting, "package.json");
  const named = (text: string) => FRAMEWORKS.find(({ dependency }) => text.includes(`"${dependency}"`));
  const framework = firstResult(packages, named) ?? NODE;
  const isModule = matches(packages[0] ?? "", '"type"%s*:%s*"module"');
  const [ours, theirs] = [extensionOf(newFile), extensionOf(file)];
  const isComponent = !matches(theirs, "^[cm]?[jt]sx?$");
  const isCompiled =
    ours !== "js" || isComponent || framework.dependency === "vitest" || framework.dependency === "react-scripts";
  const usesImport =
    ours !== "cjs" && (isModule || isCompiled || currentLines(file).some((line) => matches(line, "^export%s")));

  // Node's own modules are imported with their extension.
  const isSpeltOut = isComponent || matches(theirs, "^[cm]") || (usesImport && (isModule || ours === "mjs"));
  const path = quoted(variables.modulePath + (isSpeltOut ? `.${COMPILED[theirs] ?? theirs}` : ""));
  const runner = framework.isFlat === undefined ? "{ describe, it }" : "test";
  // The suffix keeps a file called `delete.js` or `describe.js` clear of names that are taken.
  const subject = isComponent
    ? identifier(variables.capitalizedCamelizedName)
    : `${identifier(variables.camelizedName)}Module`;
  const load = (names: string, from: string) =>
    usesImport ? `import ${names} from ${from};` : `const ${replace(names, "^%* as ", "")} = require(${from});`;
  const name = quoted(variables.name);
  return [
    ...(framework.from === undefined ? [] : [load(runner, quoted(framework.from))]),
    load(isComponent ? subject : `* as ${subject}`, path),
    "",
    ...(framework.isFlat === undefined
      ? [`describe(${name}, () => {`, `  it("works", () => {`, `    ${CURSOR}`, "  });", "});"]
      : [`test(${name}, async (t) => {`, `  ${CURSOR}`, "});"]),
  ];
};
