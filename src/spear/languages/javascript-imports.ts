// Where an import in JavaScript or TypeScript leads: by its route, by the `paths` of a tsconfig.json, by an alias such
// as `@/`, or into another package of the same repository.
import { parseJson } from "../parsers/json";
import { memoize } from "../util/cache";
import { asList, firstNonEmpty, sortedEntries } from "../util/lists";
import { basename, dirname, join, resolve } from "../util/paths";
import { capture, replace, withoutPrefix, withoutSuffix, wordSet } from "../util/text";
import type { Import, ImportContext, Location } from "./language";

type Json = Record<string, unknown>;

const objectIn = (json: unknown, key: string): Json => {
  const value = type(json) === "table" ? (json as Json)[key] : undefined;
  return type(value) === "table" ? (value as Json) : {};
};

const parsed = memoize(20, (text: string): Json => objectIn(parseJson(text), "value"));

const BUILT_IN = wordSet(`assert buffer child_process crypto dns events fs http http2 https module net os path process
  querystring readline stream timers tls url util vm worker_threads zlib`);

/** Files may extend each other in a circle. */
const MOST_EXTENDED = 4;

/** The paths, from the project's root, that a tsconfig.json or one that it extends gives for an import. */
function mappedPaths(name: string, config: string, context: ImportContext, depth = 0): string[] {
  const json = parsed(context.textOf(config));
  const options = objectIn(json, "compilerOptions");
  const base = resolve(dirname(config), typeof options.baseUrl === "string" ? options.baseUrl : ".");
  const mapped = sortedEntries(objectIn(options, "paths")).flatMap(([pattern, targets]) => {
    const [start = "", end] = pattern.split("*");
    const star =
      end === undefined ? (name === start ? "" : undefined) : withoutSuffix(withoutPrefix(name, start) ?? "", end);
    if (star === undefined || (end !== undefined && !name.startsWith(start))) return [];
    return asList(targets).map((target) =>
      resolve(
        base,
        replace(tostring(target), "%*", () => star),
      ),
    );
  });
  const parent = typeof json.extends === "string" && json.extends.startsWith(".") ? json.extends : undefined;
  if (mapped.length > 0 || parent === undefined || depth >= MOST_EXTENDED) return mapped;
  return mappedPaths(
    name,
    resolve(dirname(config), parent.endsWith(".json") ? parent : `${parent}.json`),
    context,
    depth + 1,
  );
}

function isInstalled(name: string, { above, textOf }: ImportContext): boolean {
  const names = (path: string, list: string) => objectIn(parsed(textOf(path)), list)[name] !== undefined;
  const sorts = ["dependencies", "devDependencies", "peerDependencies"];
  return (
    BUILT_IN.has(name) ||
    name.includes(":") ||
    above("package.json").some((path) => sorts.some((list) => names(path, list)))
  );
}

export function locateScript({ name }: Import, context: ImportContext): Location[] {
  if (name.startsWith(".")) return [{ path: resolve(dirname(context.importer), name), from: "root" }];
  const configs = ["tsconfig.json", "jsconfig.json", "tsconfig.base.json"].flatMap((each) => context.above(each));
  const mapped = firstNonEmpty(configs.map((config) => () => mappedPaths(name, config, context)));
  if (mapped.length > 0) return mapped.map((path) => ({ path, from: "root" }));
  // `@/cart`, `~/cart` and `$lib/cart`
  const aliased = capture(name, "^[~$#][%w_~%-]*/(.*)") ?? capture(name, "^@@?/(.*)");
  if (aliased !== undefined) return [{ path: aliased, from: "anywhere" }];
  const [whole = name, rest = ""] = string.match(
    name,
    name.startsWith("@") ? "^([^/]*/[^/]*)/?(.*)" : "^([^/]*)/?(.*)",
  );
  const inWorkspace: Location = { path: join(join(basename(whole), "src"), rest), from: "anywhere" };
  if (isInstalled(whole, context)) return [inWorkspace];
  // What is not installed may be a bundler's alias for a folder, as `@components/cart` is.
  const inProject =
    whole.startsWith("@") && rest !== ""
      ? [name.slice(1), join(basename(whole), rest)]
      : [withoutPrefix(name, "@") ?? name];
  return [inWorkspace, ...inProject.map((path): Location => ({ path, from: "import root" }))];
}
