// Places a new file by its language's convention, when the project has no example to follow.
import {
  fileType,
  fromAllLanguages,
  languageOf,
  newExtension,
  parseLocation,
  UNKNOWN_LANGUAGE,
  type Language,
} from "../languages/index";
import type { Kind } from "../languages/kinds";
import { MAVEN_LAYOUT } from "../languages/layout";
import type { FileIndex } from "../names/file-index";
import type { FolderName } from "../names/folders";
import { keyOf } from "../names/keys";
import type { Profile } from "../names/profile";
import type { ProjectIndex } from "../names/relatives";
import { snake } from "../util/cases";
import { firstResult, sorted, sortedBy, unique } from "../util/lists";
import { basename, below, dirname, isInside, join, normalize, segments, stemOf } from "../util/paths";
import { capture, matches, replace } from "../util/text";
import { usualName } from "./name-analogy";

const SOURCE_ROOTS = ["main", "src", "lib", "Sources", ...fromAllLanguages(({ folders }) => folders?.source), "app"];
const HEADER_ROOTS = ["include", "inc"];

/** The parts of a path before and after a folder such as `src`: `core` and `ui` for `core/src/ui`. */
interface PathAroundFolder {
  above: string;
  rest: string;
}

function splitAt(role: FolderName["role"], { folder }: Profile, catalog: FileIndex): PathAroundFolder {
  const root = catalog.packageOf(folder);
  const names = segments(below(root, folder) ?? "");
  const first = names.findIndex((name) => catalog.conventions.folderName(name).role === role);
  // In `src/main/java`, the second folder is replaced: `main` becomes `test`.
  const at = names[first] === MAVEN_LAYOUT.outer && names[first + 1] === MAVEN_LAYOUT.inner ? first + 1 : first;
  return { above: join(root, names.slice(0, Math.max(at, 0)).join("/")), rest: names.slice(at + 1).join("/") };
}

function pathThrough(home: string, { above, rest }: PathAroundFolder): string {
  return join(isInside(home, rest) ? above : join(above, home), rest);
}

/** The test location that the package's configured runner requires. */
function runnerLocation(
  { folder, language }: Profile,
  { catalog, settingsIn }: ProjectIndex,
): Language["testLocations"][number] | undefined {
  return firstResult(language.runnerLocations ?? [], ({ file, contains, habit }) => {
    const path = join(catalog.packageOf(folder), file);
    const captured = catalog.has(path) ? capture(settingsIn(path), contains) : undefined;
    return captured === undefined ? undefined : parseLocation(replace(habit, "%%1", () => captured));
  });
}

/** The folder in a separate test tree that mirrors the current file's, as `Shop.Tests` mirrors `Shop`. */
function inTestTree({ folder, language }: Profile, catalog: FileIndex): string | undefined {
  const tree = language.testTrees?.find(([source]) => matches(`${folder}/`, source));
  if (tree !== undefined) return normalize(replace(`${folder}/`, tree[0], tree[1]));
  const home = catalog.packageOf(folder);
  const isTestPackage = (each: string) =>
    each !== home && catalog.packageOf(each) === each && catalog.conventions.folderName(basename(each)).role === "test";
  const [tests] = sortedBy(
    catalog.foldersKeyed(keyOf(basename(home))).filter((each) => isTestPackage(each)),
    (each) => basename(each).length,
  );
  return home === "" || tests === undefined ? undefined : join(tests, below(home, folder) ?? "");
}

function newTest(origin: Profile, index: ProjectIndex): string | undefined {
  const { catalog } = index;
  const { testLocations } = origin.language;
  const split = splitAt("source", origin, catalog);
  const habit =
    runnerLocation(origin, index) ??
    testLocations.find(({ folder }) => folder !== "" && catalog.hasFolder(join(split.above, folder))) ??
    testLocations[testLocations.length - 1];
  if (habit === undefined) return undefined;
  const usual = newExtension("test", origin.extension);
  const extension = usual === undefined ? origin.extension : extensionInUse(usual, origin, index);
  const folder =
    habit.folder === "" ? origin.folder : (inTestTree(origin, catalog) ?? pathThrough(habit.folder, split));
  return join(folder, `${habit.mark.before}${usualName(origin, true)}${habit.mark.after}.${extension}`);
}

function folderFor(kind: Kind, origin: Profile, catalog: FileIndex): string {
  if (kind !== "source" && kind !== "header") return origin.folder;
  const isTest = origin.kind === "test";
  const split = splitAt(isTest ? "test" : kind === "source" ? "header" : "source", origin, catalog);
  const home = (kind === "source" ? SOURCE_ROOTS : HEADER_ROOTS).find((name) =>
    catalog.hasFolder(join(split.above, name)),
  );
  // Never place a new source file in a test folder.
  const staysHere = isTest ? !origin.inTestFolder : home === undefined || (kind === "source" && !origin.isPublic);
  return staysHere ? origin.folder : pathThrough(home ?? "", split);
}

const MAX_FILES_SAMPLED = 40;
const MAX_FOLDERS_SAMPLED = 200;

/** The usual extension, unless the project's files of that kind hardly use it. */
function extensionInUse(usual: string, origin: Profile, { catalog, profiler }: ProjectIndex): string {
  const { language, kind } = fileType(usual);
  const sample: string[] = [];
  let visited = 0;
  catalog.walkOutward(origin.folder, (folder) => {
    for (const path of catalog.filesIn(folder)) {
      const file = languageOf(path) === language ? profiler.of(path) : undefined;
      const isUsable = file?.kind === kind && (kind !== "source" || newExtension("test", file.extension) === undefined);
      if (isUsable && !file.isBody && file.extension !== "" && file.pathCategory !== "settings") {
        sample.push(file.extension);
      }
    }
    return sample.length < MAX_FILES_SAMPLED && ++visited < MAX_FOLDERS_SAMPLED;
  });
  const count = (extension: string) => sample.filter((each) => each === extension).length;
  if (language === UNKNOWN_LANGUAGE || count(usual) * 4 >= sample.length) return usual;
  return sortedBy(sorted(unique(sample)), (extension) => -count(extension))[0] ?? usual;
}

export function placeByConvention(origin: Profile, kind: Kind, index: ProjectIndex): string | undefined {
  const { catalog } = index;
  if (kind === "test") return newTest(origin, index);
  const own = origin.kind === "test" && kind === "source" ? origin.extension : undefined;
  const extension = newExtension(kind, origin.extension) ?? own;
  if (extension === undefined || origin.base === "") return undefined;
  return join(
    folderFor(kind, origin, catalog),
    `${usualName(origin, true)}.${extensionInUse(extension, origin, index)}`,
  );
}

/**
 * Outside packages, Python's runners import tests by base name and fail on two `test_util.py`. To avoid such a
 * duplicate, add the source's folder to the name.
 */
export function avoidDuplicateName(path: string, origin: Profile, { catalog, profiler }: ProjectIndex): string {
  const { language, extension, affix: mark, base } = profiler.of(path);
  if (language.needsEntryPoint !== true || mark === undefined) return path;
  // They also fail on a module with the same name as a package beside it, so the test goes into that package.
  const namesake = join(dirname(path), stemOf(path));
  if (catalog.hasFolder(namesake)) return join(namesake, basename(path));
  const isPackage = (folder: string): boolean =>
    catalog.hasFolder(folder)
      ? catalog.has(join(folder, `${language.entryPoint ?? ""}.${extension}`))
      : isPackage(dirname(folder));
  const twins = catalog
    .named(basename(path))
    .filter(
      (each) =>
        each !== path &&
        !isPackage(dirname(each)) &&
        catalog.packageOf(dirname(each)) === catalog.packageOf(origin.folder),
    );
  // If duplicates exist already, the project's runner accepts them.
  if (twins.length !== 1 || isPackage(dirname(path)) || origin.folder === "") return path;
  return join(dirname(path), `${mark.before}${snake(basename(origin.folder))}_${base}${mark.after}.${extension}`);
}
