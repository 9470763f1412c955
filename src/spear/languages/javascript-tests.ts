// What JavaScript's test runners and module systems demand of a new test.
import { covers } from "../parsers/glob";
import { QUOTED } from "../parsers/spans";
import { basename, dirname, extensionOf, isInside, join, normalize, stemOf } from "../util/paths";
import { capture, captureAll, escapePattern, matches, replace, wordList } from "../util/text";
import type { Import, ImportRequest, TestPathContext } from "./language";

/** For each web framework's dependency name, the folders in which every file is a route. */
const ROUTE_FOLDERS: [dependency: string, folders: string][] = [
  ["expo-router", "app src/app"],
  ["@remix-run/react", "app/routes"],
  ["@react-router/fs-routes", "app/routes"],
  ["astro", "src/pages"],
  ["gatsby", "src/pages"],
  ["nuxt", "server/api server/routes"],
];

function configOf(tool: string, { textOf }: TestPathContext): string {
  return wordList("ts mts js mjs cjs json")
    .map((extension) => textOf(`${tool}.config.${extension}`))
    .join("\n");
}

/** The literal globs of Vitest's `include` or Jest's `testMatch`. */
function includedGlobs(context: TestPathContext): string[] {
  const settings =
    ["vitest", "vite", "jest"].map((tool) => configOf(tool, context)).join("") + context.textOf("package.json");
  const lists = ["%f[%w]include", "testMatch"].flatMap((key) => captureAll(settings, `${key}["']?%s*:%s*(%b[])`));
  return captureAll(lists.join(), QUOTED)
    .map((glob) => replace(replace(glob, "^<rootDir>/", ""), "^%./", ""))
    .filter((glob) => (glob.includes("test") || glob.includes("spec")) && !matches(glob, "[()[!]"));
}

/** A path that one of the globs matches, as near to the given one as that allows. */
function fittingGlobs(path: string, globs: string[], { source }: TestPathContext): string {
  const fits = (each: string) => covers(globs, each);
  const stem = replace(replace(stemOf(path), "%.test$", ""), "%.spec$", "");
  const names = globs.flatMap((glob) =>
    [".test", ".spec", ""].flatMap((mark) =>
      [extensionOf(path), "ts", "js"].map((extension) => ({
        home: capture(glob, "^([^*{]*)/") ?? "",
        name: `${stem}${mark}.${extension}`,
      })),
    ),
  );
  const inner = replace(replace(dirname(source), "^src/?", ""), "^lib/?", "");
  const choices = names.flatMap(({ home, name }) =>
    [dirname(path), dirname(source), join(dirname(source), "__tests__"), join(home, inner), home].map((folder) =>
      join(folder, name),
    ),
  );
  return [path, ...choices].find((each) => fits(each)) ?? path;
}

export function runnableScriptPath(given: string, context: TestPathContext): string {
  const { source, isFirst, textOf } = context;
  const manifest = textOf("package.json");
  const isRoute = (path: string) =>
    ROUTE_FOLDERS.some(
      ([dependency, folders]) =>
        manifest.includes(`"${dependency}"`) && wordList(folders).some((each) => isInside(each, path)),
    );
  let path = given;
  if (isFirst) {
    // Playwright would run a unit test that is in its folder.
    const playwright = capture(configOf("playwright", context), `testDir%s*:%s*${QUOTED}`);
    if (playwright !== undefined && isInside(normalize(playwright), path)) path = join(dirname(source), basename(path));
    // With no arguments and no settings, mocha runs only the files directly in `test`.
    const hasSettings =
      wordList("json jsonc js cjs yml yaml").some((each) => textOf(`.mocharc.${each}`) !== "") ||
      matches(manifest, '"mocha"%s*:%s*{');
    const script = capture(manifest, '"test"%s*:%s*"[^"]*mocha([^"]*)"');
    if (script !== undefined && !hasSettings && !script.includes("--recursive") && !script.includes("*")) {
      path = join("test", basename(path));
    }
    path = fittingGlobs(path, includedGlobs(context), context);
  }
  return isRoute(path)
    ? replace(
        path,
        "^(s?r?c?/?)",
        (start) => `${start === "src/" ? start : ""}__tests__/${start === "src/" ? "" : start}`,
      )
    : path;
}

/** How a module exports a name: by that name, as its default, or not at all. */
function exportOf(name: string, text: string): "named" | "default" | undefined {
  const word = `%f[%w_$]${escapePattern(name)}%f[^%w_$]`;
  const has = (pattern: string) => matches(`\n${text}\n`, pattern);
  const lists = ["\nexport%s*(%b{})", "exports%s*=%s*(%b{})"].flatMap((pattern) => captureAll(`\n${text}`, pattern));
  if (has(`\nexport default [%a ]*%*? ?${word}`) || has(`module%.exports%s*=%s*[%a ]*${word}`)) return "default";
  const isListed = lists.some((list) => matches(list, `[{,]%s*${word}%s*[,}:(]`));
  return isListed || has(`\nexport [%l ]*%*? ?${word}`) || has(`exports%.${word}%s*=`) ? "named" : undefined;
}

export function importStatementFor({
  name,
  module,
  sourceText,
  testText,
  existing,
}: ImportRequest): string | undefined {
  const form = exportOf(name, sourceText);
  // `import * as cart` and `const cart = require(…)` reach every name.
  const reachesAll = ({ statement }: Import) =>
    statement.includes("* as") || matches(statement, "^%s*%l+ [%w_$]+%s*=%s*require");
  const hasDefault = existing.some(
    ({ statement }) => matches(statement, "^import [%w_$]+[ ,]") && !statement.includes(" type "),
  );
  if (form === undefined || existing.some((each) => reachesAll(each)) || (form === "default" && hasDefault)) {
    return undefined;
  }
  const sample =
    capture(`\n${testText}`, "\n([^\n]*from ['\"][^\n]*)") ?? capture(testText, "[^\n]*require%(['\"][^\n]*");
  const quote = capture(sample ?? testText, "['\"]") ?? '"';
  const path = quote + (existing[0]?.name ?? module) + quote;
  const binding = form === "default" ? name : `{ ${name} }`;
  const usesRequire =
    sample === undefined
      ? sourceText.includes("exports") && !matches(`\n${sourceText}`, "\nexport ")
      : sample.includes("require(");
  const end = sample === undefined || sample.endsWith(";") ? ";" : "";
  return usesRequire ? `const ${binding} = require(${path})${end}` : `import ${binding} from ${path}${end}`;
}
