// Where a language puts a file when the project has no example to follow.
import {
  fileType,
  fromAllLanguages,
  languageOf,
  newExtension,
  parseHabit,
  UNKNOWN_LANGUAGE,
  type Language,
} from "../languages/index";
import type { Kind } from "../languages/kinds";
import { PRODUCT } from "../languages/layout";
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

const SOURCE_HOMES = ["main", "src", "lib", "Sources", ...fromAllLanguages(({ folders }) => folders?.source), "app"];
const HEADER_HOMES = ["include", "inc"];

/** A folder's path on either side of its part that has some role: `core` and `ui` of `core/src/ui`. */
interface Split {
  above: string;
  rest: string;
}

function splitAt(role: FolderName["role"], { folder }: Profile, catalog: FileIndex): Split {
  const root = catalog.packageOf(folder);
  const names = segments(below(root, folder) ?? "");
  const first = names.findIndex((name) => catalog.conventions.folderName(name).role === role);
  // In `src/main/java` it is the second folder that changes.
  const at = names[first] === PRODUCT.outer && names[first + 1] === PRODUCT.inner ? first + 1 : first;
  return { above: join(root, names.slice(0, Math.max(at, 0)).join("/")), rest: names.slice(at + 1).join("/") };
}

function through(home: string, { above, rest }: Split): string {
  return join(isInside(home, rest) ? above : join(above, home), rest);
}

/** What the runner that a package is set up for demands of a test. */
function runnerHabit(
  { folder, language }: Profile,
  { catalog, settingsIn }: ProjectIndex,
): Language["habits"][number] | undefined {
  return firstResult(language.runnerHabits ?? [], ({ file, holds, habit }) => {
    const path = join(catalog.packageOf(folder), file);
    const captured = catalog.has(path) ? capture(settingsIn(path), holds) : undefined;
    return captured === undefined ? undefined : parseHabit(replace(habit, "%%1", () => captured));
  });
}

/** The folder in the tree of tests that mirrors the origin's, as `Shop.Tests` does `Shop`, if there is such a tree. */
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
  const { habits } = origin.language;
  const split = splitAt("source", origin, catalog);
  const habit =
    runnerHabit(origin, index) ??
    habits.find(({ folder }) => folder !== "" && catalog.hasFolder(join(split.above, folder))) ??
    habits[habits.length - 1];
  if (habit === undefined) return undefined;
  const usual = newExtension("test", origin.extension);
  const extension = usual === undefined ? origin.extension : inUse(usual, origin, index);
  const folder = habit.folder === "" ? origin.folder : (inTestTree(origin, catalog) ?? through(habit.folder, split));
  return join(folder, `${habit.mark.before}${usualName(origin, true)}${habit.mark.after}.${extension}`);
}

function folderFor(kind: Kind, origin: Profile, catalog: FileIndex): string {
  if (kind !== "source" && kind !== "header") return origin.folder;
  const isTest = origin.kind === "test";
  const split = splitAt(isTest ? "test" : kind === "source" ? "header" : "source", origin, catalog);
  const home = (kind === "source" ? SOURCE_HOMES : HEADER_HOMES).find((name) =>
    catalog.hasFolder(join(split.above, name)),
  );
  // A source never goes among the tests.
  const staysHere = isTest ? !origin.inTestFolder : home === undefined || (kind === "source" && !origin.isPublic);
  return staysHere ? origin.folder : through(home ?? "", split);
}

const ENOUGH_SAMPLED = 40;
const MOST_FOLDERS_SAMPLED = 200;

/** The usual extension, unless the project's files of that kind hardly use it. */
function inUse(usual: string, origin: Profile, { catalog, profiler }: ProjectIndex): string {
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
    return sample.length < ENOUGH_SAMPLED && ++visited < MOST_FOLDERS_SAMPLED;
  });
  const count = (extension: string) => sample.filter((each) => each === extension).length;
  if (language === UNKNOWN_LANGUAGE || count(usual) * 4 >= sample.length) return usual;
  return sortedBy(sorted(unique(sample)), (extension) => -count(extension))[0] ?? usual;
}

export function placeByHabit(origin: Profile, kind: Kind, index: ProjectIndex): string | undefined {
  const { catalog } = index;
  if (kind === "test") return newTest(origin, index);
  const own = origin.kind === "test" && kind === "source" ? origin.extension : undefined;
  const extension = newExtension(kind, origin.extension) ?? own;
  if (extension === undefined || origin.base === "") return undefined;
  return join(folderFor(kind, origin, catalog), `${usualName(origin, true)}.${inUse(extension, origin, index)}`);
}

/**
 * Outside packages, Python's runners load tests by their bare names and stop at two `test_util.py`. If the new test
 * would be such a twin, this puts the source's folder into its name.
 */
export function withoutTwin(path: string, origin: Profile, { catalog, profiler }: ProjectIndex): string {
  const { language, extension, mark, base } = profiler.of(path);
  if (language.needsEntryPoint !== true || mark === undefined) return path;
  // They also stop at a module that has the name of a package beside it, so the test goes into that package.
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
  // If twins exist already, the project's runner does not mind them.
  if (twins.length !== 1 || isPackage(dirname(path)) || origin.folder === "") return path;
  return join(dirname(path), `${mark.before}${snake(basename(origin.folder))}_${base}${mark.after}.${extension}`);
}
