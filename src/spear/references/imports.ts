// Mentions inside an import, and in strings and code that name a module as an import would.
//
// One statement may spell a name several times, as `from shop.slugify import slugify` does. To tell which mention is the
// file, each is replaced by a made-up name in turn: it is the file if the statement then resolves to a file of that name.
import { importsInStatement } from "../code/imports";
import type { ParsedText } from "../code/parsed-text";
import type { Import, ImportSyntax } from "../languages/language";
import { canImport } from "../project/resolver";
import { lastPosition } from "../util/bytes";
import { memoizeWeakly } from "../util/cache";
import { unique } from "../util/lists";
import { basename, dirname, join } from "../util/paths";
import { capture, escapePattern, matches, replace } from "../util/text";
import type { Mention, Referrer, FileTree, Verdict } from "./mentions";
import { resolveImport } from "./resolution";
import type { Target } from "./target";

const PROBE_NAME = "zzprobe";
const SEMICOLON = string.byte(";");

/** Returns the import that contains a mention, with another name in the mention's place. */
type ImportWithName = (name: string) => Import | undefined;

const importsByLine = memoizeWeakly((parsed: ParsedText) => {
  const byLine = new LuaMap<number, Import>();
  for (const each of parsed.imports()) {
    for (const line of $range(each.line + 1, each.lastLine ?? 0)) byLine.set(line, each);
  }
  return byLine;
});

/** The possible starts of the statement that a mention is in, each ending just before the mention. */
function statementStarts({ line, before, region }: Mention, parsed: ParsedText, syntax: ImportSyntax): string[] {
  const first = syntax.opensList !== undefined && region === "code" ? importsByLine(parsed).get(line)?.line : undefined;
  if (first !== undefined) return [replace(parsed.outline().text(first, line - 1) + ` ${before}`, "%s+", " ")];
  const start = string.sub(before, lastPosition(before, SEMICOLON) + 1);
  // The second name of `import a, b`, and the statement in `try: import a`.
  return unique([start, replace(start, "^(%s*@?import%s+).*,%s*", "%1"), capture(start, "^.*:%s+(.*)") ?? start]);
}

function containsProbeName({ name, members }: Import): boolean {
  return name.includes(PROBE_NAME) || members.some((each) => each.includes(PROBE_NAME));
}

function withName({ name, members, statement }: Import, spelling: string): Import {
  const put = (text: string) => replace(text, PROBE_NAME, () => spelling);
  return { line: 0, name: put(name), members: members.map((each) => put(each)), statement: put(statement) };
}

/** The import statement that names a module with this mention. `isCut` ignores what follows the mention. */
export function statementAt(mention: Mention, { parsed }: Referrer, isCut = false): ImportWithName | undefined {
  const syntax = parsed.language.imports;
  if (syntax === undefined) return undefined;
  const rest = isCut ? ";" : (capture(mention.after, "^[^;]*;?") ?? "");
  // A comment may follow a list of names.
  const end = mention.region === "code" && !rest.includes('"') ? replace(rest, "%s#.*", "") : rest;
  for (const start of statementStarts(mention, parsed, syntax)) {
    const all = importsInStatement(start + PROBE_NAME + end, syntax);
    // The patterns capture only the start of Rust's nested lists.
    const isInList = isCut && syntax.anchors !== undefined && matches(start, "{[^;]*$");
    const probed = all.find((each) => containsProbeName(each) || isInList);
    if (probed === undefined) continue;
    return (name) => {
      const wanted = withName(probed, name);
      // A name that the language cannot spell changes how the statement is read.
      const isSame = ({ name: module, members }: Import) =>
        module === wanted.name && members.join() === wanted.members.join();
      return importsInStatement(wanted.statement, syntax).find((each) => isSame(each));
    };
  }
  return undefined;
}

/** The target's path with the made-up name in it. */
function probePath({ path, stem }: Target): string {
  return join(dirname(path), replace(basename(path), escapePattern(stem), PROBE_NAME));
}

export function verdictOnImport(
  importWith: ImportWithName,
  mention: Mention,
  target: Target,
  referrer: Referrer,
): Verdict {
  const tree: FileTree = { resolver: referrer.project.resolver(), removed: [] };
  const resolve = (name: string, path: string, within: FileTree) => {
    const imported = importWith(name);
    return imported && resolveImport(imported, path, referrer, within);
  };
  const resolution = resolve(mention.name, target.path, tree);
  if (resolution === undefined) return undefined;
  const probe = replace(mention.name, escapePattern(target.stem), PROBE_NAME);
  if (probe === mention.name || resolve(probe, probePath(target), tree) === undefined) return undefined;
  const wouldResolve = (name: string, path: string, within: FileTree) => {
    const result = resolve(name, path, within);
    return result !== undefined && result.isExact && result.alternatives.length === 0;
  };
  return { form: "import", ...resolution, wouldResolve };
}

/** In `from shop import cart`, a function that `shop/__init__.py` exports as `cart` hides the module. */
export function isHiddenByPackage({ stem, profile, parsed }: Target, { project }: Referrer): boolean {
  if (profile.language.needsEntryPoint !== true) return false;
  const entry = project.read(join(profile.folder, `${profile.language.entryPoint ?? ""}.py`)).parsed;
  const rebinds = ({ name, members, statement }: Import) =>
    matches(name, "%w") && !name.endsWith(basename(profile.folder)) && members.includes(stem)
      ? !matches(statement, `import.*%f[%w_]${escapePattern(stem)}%s+as%s`)
      : name.endsWith(`.${stem}`) && statement.includes("*") && parsed?.defined().has(stem) === true;
  return entry.defined().has(stem) || entry.imports().some((each) => rebinds(each));
}

/** An import that the resolver cannot follow, such as one through a bundler's alias, may still mean the target. */
function isUnresolved(imported: Import, { profile, project }: Referrer): boolean {
  const resolver = project.resolver();
  const isInProject = resolver.locationsOf(imported, profile.path).some(({ from }) => from !== "root");
  return isInProject && resolver.filesImported(imported, profile.path).length === 0;
}

/** `ui_cart.h` is generated from `cart.ui`, and `cart_pb2` from `cart.proto`. */
function namesGeneratedFile(imported: Import, mention: Mention, target: Target, referrer: Referrer): boolean {
  const { imports, platform } = referrer.profile.language;
  const isOtherSort = imports?.by === "file" || platform !== target.profile.language.platform;
  const isOwnWord =
    !matches(mention.before, "%w$") && !matches(mention.after, "^%w") && !matches(mention.after, "^[%w_.]*/");
  const hasAffix = mention.isPartOfWord || matches(mention.after, "^%.%a");
  const isExternal = matches(imported.statement, imports?.external ?? "^$");
  return isOtherSort && isOwnWord && hasAffix && !isExternal && isUnresolved(imported, referrer);
}

export function resolveAsImport(mention: Mention, target: Target, referrer: Referrer): Verdict {
  const importWith = statementAt(mention, referrer);
  const imported = importWith?.(mention.name);
  if (importWith === undefined || imported === undefined) return undefined;
  if (namesGeneratedFile(imported, mention, target, referrer)) return { form: "other", isExact: false };
  if (mention.isPartOfWord) return "elsewhere";
  const verdict = verdictOnImport(importWith, mention, target, referrer);
  if (typeof verdict !== "object") {
    const { by } = referrer.profile.language.imports ?? {};
    // PHP's `require` takes a path, where its other imports take a class.
    if (by === "class" && mention.region === "string") return undefined;
    const mayBeAlias =
      by === "route" && imported.name.endsWith(mention.name) && canImport(referrer.profile.path, target.path);
    const isOpen = mayBeAlias && mention.qualifier.includes("/") && isUnresolved(imported, referrer);
    return isOpen || imported.name.includes(`$`)
      ? isOpen
        ? { form: "other", isExact: false }
        : undefined
      : "elsewhere";
  }
  if (imported.members.includes(mention.name) && mention.qualifier === "" && isHiddenByPackage(target, referrer)) {
    return "elsewhere";
  }
  // An import in a comment, or inside a longer string, is not run.
  const { region, stringStart } = mention;
  const isLive =
    region === "string" ? stringStart !== undefined && imported.name.startsWith(stringStart) : region !== "comment";
  return isLive ? verdict : { form: "other", isExact: false };
}

/** A module's name outside an import statement: `jest.mock("./cart")`, `patch("shop.cart.total")`, `shop.cart.total()`. */
export function resolveAsModuleName(mention: Mention, target: Target, referrer: Referrer): Verdict {
  const { parsed, profile } = referrer;
  const { qualifier, region, stringStart, callee = "", after } = mention;
  const syntax = profile.language.imports;
  if (syntax === undefined || !canImport(profile.path, target.path)) return undefined;
  const isDotted = syntax.separator === ".";
  if (matches(after, isDotted ? "^/" : "^[/.]")) return undefined;
  const isLoaded =
    stringStart === qualifier && (syntax.loaders ?? []).some((each) => matches(callee, `${each}%s*%(%s*$`));
  // After `import shop.cart`, the code spells the whole name wherever it uses the module.
  const isImportedInFull = ({ name, members, statement }: Import) =>
    name === qualifier + mention.name && members.length === 0 && !statement.includes(" as ");
  const isUse =
    region === "code" &&
    isDotted &&
    qualifier !== "" &&
    syntax.aliasOffset !== undefined &&
    parsed.imports().some((each) => isImportedInFull(each));
  if (!isLoaded && !isUse) return undefined;
  const importWith = (name: string) => ({ line: 0, name: qualifier + name, members: [], statement: name });
  const verdict = verdictOnImport(importWith, mention, target, referrer);
  return typeof verdict === "object" ? { ...verdict, form: "path" } : undefined;
}
