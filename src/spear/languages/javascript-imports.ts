// Resolves a JavaScript or TypeScript import: by relative path, by `paths` in a tsconfig.json, by an alias such as
// `@/`, or to another package in the repository.
import { parseJson } from "../parsers/json";
import { memoize, memoizeWeakly } from "../util/cache";
import { filterMap, firstNonEmpty, firstResult, setOf, sortedBy, sortedEntries } from "../util/lists";
import { basename, dirname, isInside, join, resolve } from "../util/paths";
import { capture, captureAll, replace, withoutPrefix, withoutSuffix, wordSet } from "../util/text";
import type { Import, ImportContext, Location } from "./language";

type Json = Record<string, unknown>;

function asObject(value: unknown): Json {
  return type(value) === "table" ? (value as Json) : {};
}

const parseJsonObject = memoize(40, (text: string): Json => asObject(asObject(parseJson(text)).value));

const BUILT_IN = wordSet(`assert async_hooks buffer child_process cluster console constants crypto dgram
  diagnostics_channel dns domain events fs http http2 https inspector module net os path perf_hooks process punycode
  querystring readline repl stream string_decoder timers tls trace_events tty url util v8 vm wasi worker_threads zlib`);

/** The strings in a value of `paths`, `exports` or `imports`, under any conditions. */
function mappingTargets(value: unknown): string[] {
  if (typeof value === "string") return [value];
  const inner = Array.isArray(value) ? (value as unknown[]) : sortedEntries(asObject(value)).map(([, each]) => each);
  return inner.flatMap((each) => mappingTargets(each));
}

/** What a table of patterns gives for a name. The longest pattern that fits counts, and its `*` is carried over. */
function resolvePathMapping(name: string, patterns: Json, folder: string): string[] {
  const fitting = filterMap(sortedEntries(patterns), ([pattern, targets]) => {
    const [start = "", end] = pattern.split("*");
    const rest = withoutPrefix(name, start);
    const star = end === undefined || rest === undefined ? rest : withoutSuffix(rest, end);
    return star === undefined || (end === undefined && star !== "") ? undefined : { star, targets };
  });
  const [best] = sortedBy(fitting, ({ star }) => star.length);
  return mappingTargets(best?.targets).map((target) =>
    resolve(
      folder,
      replace(target, "%*", () => best?.star),
    ),
  );
}

/** The package's name and the path inside it: `@acme/ui/button` gives `@acme/ui` and `button`. */
function splitName(name: string): LuaMultiReturn<[whole: string, rest: string]> {
  const [whole = name, rest = ""] = string.match(
    name,
    name.startsWith("@") ? "^([^/]*/[^/]*)/?(.*)" : "^([^/]*)/?(.*)",
  );
  return $multi(whole, rest);
}

/** Every value of a key called `name` in a JSON text. Finding these is far faster than parsing it. */
const namesIn = memoize(500, (text: string) => setOf(captureAll(text, '"name"%s*:%s*"([^"]*)"')));

/** The `package.json` of the repository's own package of this name. */
function workspacePackage(name: string, { named, textOf }: ImportContext): string | undefined {
  return named("package.json").find(
    (path) => namesIn(textOf(path)).has(name) && parseJsonObject(textOf(path)).name === name,
  );
}

/** Limits the chain of `extends`, which may be circular. */
const MAX_EXTENDS_CHAIN = 6;

/** A tsconfig.json and those that it extends. Each overrides those after it. */
function withExtended(config: string, context: ImportContext): string[] {
  const chain = [config];
  for (const each of chain) {
    for (const parent of mappingTargets(parseJsonObject(context.textOf(each)).extends).reverse()) {
      const [whole, rest] = splitName(parent);
      const manifest = parent.startsWith(".") ? undefined : workspacePackage(whole, context);
      const path = manifest === undefined ? resolve(dirname(each), parent) : join(dirname(manifest), rest);
      if (chain.length <= MAX_EXTENDS_CHAIN) chain.push(path.endsWith(".json") ? path : `${path}.json`);
    }
  }
  return chain;
}

/** The `paths` of a tsconfig.json, and the folder of its `baseUrl`. Both may be inherited, each from another file. */
function optionsOf(config: string, context: ImportContext): { paths: Json; pathsFrom: string; baseUrl?: string } {
  const chain = withExtended(config, context).map((path) => ({
    folder: dirname(path),
    options: asObject(parseJsonObject(context.textOf(path)).compilerOptions),
  }));
  const baseUrl = firstResult(chain, ({ folder, options }) =>
    typeof options.baseUrl === "string" ? resolve(folder, options.baseUrl) : undefined,
  );
  const holder = chain.find(({ options }) => options.paths !== undefined);
  return { paths: asObject(holder?.options.paths), pathsFrom: baseUrl ?? holder?.folder ?? "", baseUrl };
}

/** The config files that may apply to the importer: those above it, and their `references` in the same folder. */
function configsFor(context: ImportContext): string[] {
  const above = ["tsconfig.json", "jsconfig.json", "tsconfig.base.json"].flatMap((each) => context.above(each));
  return above.flatMap((config) => {
    const referred = mappingTargets(parseJsonObject(context.textOf(config)).references).map((path) =>
      resolve(dirname(config), path),
    );
    return [config, ...referred.filter((path) => path.endsWith(".json") && isInside(dirname(path), context.importer))];
  });
}

const optionsFor = memoizeWeakly((context: ImportContext) =>
  configsFor(context).map((config) => optionsOf(config, context)),
);

/** What a package exports may be its built files, which are not in the repository. Their sources are tried too. */
function inPackage(manifest: string, rest: string, { textOf }: ImportContext): string[] {
  const json = parseJsonObject(textOf(manifest));
  const folder = dirname(manifest);
  const hasSubpaths = Object.keys(asObject(json.exports)).some((key) => tostring(key).startsWith("."));
  const entries = [json.exports ?? "", json.source ?? "", json.module ?? "", json.main ?? "", json.types ?? ""];
  const exported = resolvePathMapping(join(".", rest), hasSubpaths ? asObject(json.exports) : { ".": entries }, "");
  const sources = exported.map((path) => replace(replace(path, "^[%w_%-]+/", "src/"), "%.[cm]?js$", ""));
  // A subpath whose export names a file in the repository means that file and no other.
  const isFinal = rest !== "" && exported.some((path) => textOf(join(folder, path)) !== "");
  const isHidden = rest !== "" && hasSubpaths && exported.length === 0;
  const paths = isFinal || isHidden ? exported : [...exported, ...sources, rest, join("src", rest)];
  return paths.map((path) => join(folder, path));
}

function isInstalled(name: string, { above, textOf }: ImportContext): boolean {
  const names = (path: string, list: string) => asObject(parseJsonObject(textOf(path))[list])[name] !== undefined;
  const sorts = ["dependencies", "devDependencies", "peerDependencies"];
  return above("package.json").some((path) => sorts.some((list) => names(path, list)));
}

export function locateScript({ name: written }: Import, context: ImportContext): Location[] {
  const exactly = (paths: string[]) => paths.map((path): Location => ({ path, from: "root" }));
  // A bundler takes what follows a question mark as options.
  const name = replace(written, "%?.*", "");
  if (name.startsWith(".")) return exactly([resolve(dirname(context.importer), name)]);
  const [whole, rest] = splitName(name);
  if (name.includes(":")) return [];

  const [ownManifest = ""] = context.above("package.json");
  const options = optionsFor(context);
  const declared = firstNonEmpty([
    () =>
      resolvePathMapping(name, asObject(parseJsonObject(context.textOf(ownManifest)).imports), dirname(ownManifest)),
    ...options.map(
      ({ paths, pathsFrom }) =>
        () =>
          resolvePathMapping(name, paths, pathsFrom),
    ),
  ]);
  if (declared.length > 0 || BUILT_IN.has(name)) return exactly(declared);
  // Common aliases for the source folder: `@/cart`, `~/cart` and `$lib/cart`.
  const aliased = capture(name, "^[~$#][%w_~%-]*/(.*)") ?? capture(name, "^@@?/(.*)");
  if (aliased !== undefined) return [{ path: aliased, from: "anywhere" }];
  const manifest = workspacePackage(whole, context);
  if (manifest !== undefined) return exactly(inPackage(manifest, rest, context));
  const fromBase = filterMap(options, ({ baseUrl }) => (baseUrl === undefined ? undefined : join(baseUrl, name)));
  if (BUILT_IN.has(whole) || isInstalled(whole, context)) return exactly(fromBase);

  // A package name that is not installed may be a bundler's alias for a folder, such as `@components/cart`.
  const isScoped = whole.startsWith("@") && rest !== "";
  const inProject = isScoped ? [name.slice(1), join(basename(whole), rest)] : [withoutPrefix(name, "@") ?? name];
  return [
    ...exactly(fromBase),
    { path: join(join(basename(whole), "src"), rest), from: "anywhere" },
    ...inProject.map((path): Location => ({ path, from: "import root" })),
  ];
}
