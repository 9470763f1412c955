// How surely an import means one file. `Resolver` is lenient, which suits ranking. This is strict, since a rename edits
// what it calls exact.
import { importNames, importSyntax, modulePath } from "../code/imports";
import { languageOf, listHas } from "../languages/index";
import type { Import } from "../languages/language";
import { nearestTo } from "../names/distance";
import { canImport } from "../project/resolver";
import { toKey } from "../util/cases";
import { commonSuffixLength, unique } from "../util/lists";
import { basename, dirname, extensionOf, join, rootName, segments, stemOf } from "../util/paths";
import { capture, escapePattern, matches, replace } from "../util/text";
import type { Referrer, FileTree } from "./mentions";

export interface Resolution {
  isExact: boolean;
  /** The other files of that name that fit as well. */
  alternatives: string[];
}

/** How a location matches a file: as a whole path, from a folder that imports start at, or from any other folder. */
const MATCH_STRENGTH = { whole: 3, fromRoot: 2, fromAnywhere: 1, none: 0 };

function namesFor(file: string, importer: string): string[] {
  const { implied } = importSyntax(importer) ?? {};
  const mayOmitExtension =
    implied === undefined
      ? languageOf(file).platform === languageOf(importer).platform
      : listHas(implied, extensionOf(file));
  return importNames(file).filter((name) => mayOmitExtension || name.length > join(dirname(file), stemOf(file)).length);
}

function matchStrength(imported: Import, file: string, { profile, project }: Referrer, { resolver }: FileTree): number {
  const { path: importer, language } = profile;
  // A script's own folder is on Python's search path. In other languages, only folders such as `lib` are.
  const isRoot = (folder: string) =>
    resolver.isImportRoot(folder, language.needsEntryPoint ? importer : basename(importer));
  let best = MATCH_STRENGTH.none;
  for (const { path, from } of resolver.locationsOf(imported, importer)) {
    for (const name of namesFor(file, importer)) {
      if (from === "root") {
        if (name === path) return MATCH_STRENGTH.whole;
      } else if (from === "namespace") {
        const wanted = segments(path).map((each) => toKey(each));
        const shared = commonSuffixLength(
          wanted,
          segments(name).map((each) => toKey(each)),
        );
        const hasFolders = shared >= Math.min(wanted.length, 2) && shared >= wanted.length - 1;
        if (hasFolders || (shared > 0 && resolver.refersTo(imported, importer, file) !== undefined)) {
          best = Math.max(best, MATCH_STRENGTH.fromRoot);
        }
      } else if (name === path || name.endsWith(`/${path}`)) {
        const root = name.slice(0, Math.max(name.length - path.length - 1, 0));
        const isPackage = language.needsEntryPoint && project.disk.isFile(project.absolute(join(root, "__init__.py")));
        if (isRoot(root)) best = Math.max(best, MATCH_STRENGTH.fromRoot);
        else if (isPackage !== true) best = Math.max(best, MATCH_STRENGTH.fromAnywhere);
      }
    }
  }
  return best;
}

/** Whether the standard library or a declared dependency has the name that an import starts with. */
function isExternalName({ name }: Import, target: string, { profile }: Referrer, { resolver }: FileTree): boolean {
  const { builtIn } = profile.language.imports ?? {};
  if (listHas(builtIn, capture(name, "^[%w_%-]+/?") ?? "") || listHas(builtIn, name)) return true;
  const isOneWord = name === basename(modulePath(target));
  const declared = isOneWord ? resolver.contextOf(profile.path).dependencies() : "";
  return declared.includes(name) && matches(declared, `["'\n]${escapePattern(name)}["'<>=~[\r\n]`);
}

/** `undefined` if the import means something other than `target`, which need not exist. */
export function resolveImport(
  imported: Import,
  target: string,
  referrer: Referrer,
  tree: FileTree,
): Resolution | undefined {
  const { profile, project } = referrer;
  const fit = matchStrength(imported, target, referrer, tree);
  if (
    fit === MATCH_STRENGTH.none ||
    !canImport(profile.path, target) ||
    (fit < MATCH_STRENGTH.whole && target === profile.path)
  ) {
    return undefined;
  }
  const { by, external } = profile.language.imports ?? {};
  if (by === "folder") return { isExact: true, alternatives: [] };

  const key = (path: string) => rootName(replace(basename(modulePath(path)), "^_", ""));
  const around = tree.resolver
    .locationsOf(imported, profile.path)
    .flatMap((each) => tree.resolver.filesAround(each, profile.path));
  const namesakes = unique(around)
    .filter((path) => path !== target && path !== profile.path && key(path) === key(target))
    .filter((path) => !tree.removed.includes(path) && project.disk.isFile(project.absolute(path)));
  const fits = namesakes.map((path) => matchStrength(imported, path, referrer, tree));
  if (fits.some((each) => each > fit)) return undefined;
  const equal = namesakes.filter((_, index) => fits[index] === fit);
  if (fit === MATCH_STRENGTH.whole) return { isExact: true, alternatives: equal };

  const isForeign = isExternalName(imported, target, referrer, tree);
  if (fit === MATCH_STRENGTH.fromRoot) {
    const nearest = nearestTo(profile.folder, [target, ...equal]);
    return nearest.includes(target) ? { isExact: !isForeign, alternatives: nearest.slice(1) } : undefined;
  }
  // Compiler flags and bundlers can put any folder on the search path, so the only file that ends so is the one meant.
  const isSearched = by !== undefined && (external === undefined || !matches(imported.statement, external));
  if (isForeign && !isSearched) return undefined;
  return { isExact: isSearched && !isForeign && equal.length === 0, alternatives: equal };
}
