// Classifies folder names. A folder has a role (`src`, `tests`), a topic (`billing`), or both (`Billing.Tests`). Two
// files are in matching folders if their topics are the same, whatever the roles.
import { fromAllLanguages } from "../languages/index";
import {
  END_TO_END_FOLDERS,
  EXAMPLE_FOLDERS,
  HEADER_FOLDERS,
  MAVEN_LAYOUT,
  GROUPING_FOLDERS,
  SOURCE_FOLDERS,
  SUPPORT_FOLDERS,
  TEST_FOLDERS,
} from "../languages/layout";
import { memoize } from "../util/cache";
import { toKey, words } from "../util/cases";
import { setOf } from "../util/lists";
import { segments } from "../util/paths";
import { singularWord } from "../util/plurals";
import { capture } from "../util/text";

/** What a project adds to the conventions that all projects share. */
export interface CustomConventions {
  test_patterns: string[];
  source_dirs: string[];
  test_dirs: string[];
  extensions: [string, string][];
}

/** The classification of one folder's name. */
export interface FolderName {
  role?: "test" | "source" | "header" | "sorting";
  /** The words that name the folder's subject, in the singular. Empty for a folder such as `src` or `tests`. */
  words: string[];
  key: string;
  /** The words that name the folder's subject as they are written, which may be plural. */
  written: string[];
  /** The folder's own name, such as "python" or "unit", if it names no subject. */
  sorts?: string;
  isSupport: boolean;
}

/** @noSelf */
export interface Conventions {
  testPatterns: string[];
  folderName: (name: string) => FolderName;
  traitsOf: (folder: string) => FolderTraits;
  /** Whether the user said that files with these extensions belong together. */
  arePaired: (a: string, b: string) => boolean;
}

const TEST_WORDS = setOf(["test", "tests", "specs"]);

/** Drops the number that sets the order of a name such as `01-unit` or `02_schema`. */
export function withoutOrdinal(name: string): string {
  return capture(name, "^%d+[_.%-]+(%a.*)") ?? name;
}

function folderKeys(folders: string[]): LuaSet<string> {
  return setOf(folders.flatMap((folder) => segments(folder)).map((name) => toKey(name)));
}

const LANGUAGE_FOLDERS = {
  source: folderKeys(fromAllLanguages(({ folders }) => folders?.source)),
  sorting: folderKeys(fromAllLanguages(({ folders }) => folders?.sorting)),
};

/** The role that a folder has in any project. `key` is its name without case and punctuation. */
export function usualRoleOf(key: string): FolderName["role"] {
  if (TEST_FOLDERS.has(key)) return "test";
  if (SOURCE_FOLDERS.has(key) || LANGUAGE_FOLDERS.source.has(key)) return "source";
  if (HEADER_FOLDERS.has(key)) return "header";
  return GROUPING_FOLDERS.has(key) || LANGUAGE_FOLDERS.sorting.has(key) ? "sorting" : undefined;
}

export function conventionsWith(additions: CustomConventions): Conventions {
  const testFolders = folderKeys(additions.test_dirs);
  const sourceFolders = folderKeys(additions.source_dirs);
  const pairs = setOf(additions.extensions.flatMap(([a, b]) => [`${a}/${b}`, `${b}/${a}`]));

  const roleOf = (key: string): FolderName["role"] => {
    if (sourceFolders.has(key)) return "source";
    return testFolders.has(key) ? "test" : usualRoleOf(key);
  };

  const folderName = memoize(500, (name: string): FolderName => {
    const all = words(withoutOrdinal(name));
    const role = roleOf(all.join(""));
    if (role !== undefined) return { role, words: [], key: "", written: [], sorts: all.join(""), isSupport: false };
    // `Shop.Tests`, `jvmTest` and `integration-tests` have a role, and may have a topic too.
    const isTest = TEST_WORDS.has(all[all.length - 1] ?? "");
    const isMarked = isTest || all[all.length - 1] === "main" || TEST_WORDS.has(all[0] ?? "");
    const written = all.filter((word) => !isMarked || roleOf(word) === undefined);
    const subject = written.map((word) => singularWord(word));
    return {
      role: isTest ? "test" : undefined,
      words: subject,
      key: subject.join(""),
      written,
      isSupport: SUPPORT_FOLDERS.has(all.join("")),
    };
  });

  const traitsOf = memoize(2000, (folder: string) => computeTraits(folder, folderName));
  return {
    testPatterns: additions.test_patterns,
    folderName,
    traitsOf,
    arePaired: (a, b) => pairs.has(`${a}/${b}`),
  };
}

export interface FolderTraits {
  /** The folders that name a subject, such as `billing`, outermost first. */
  topics: FolderName[];
  /** The subject folders above the first folder such as `src` or `tests`: "core" for `core/src/main`. */
  module: string;
  /** The nearest folder that is neither `src` nor only for tests. */
  innermost: string;
  /** The subject that the file's own folder names, if that folder is below a test folder. */
  testedFolder?: string;
  /** Inside a folder that has a role, such as `src` or `tests`. */
  isBelowRole: boolean;
  inTestFolder: boolean;
  /** Inside a folder of end-to-end tests. */
  isEndToEnd: boolean;
  /** Inside an `include` folder. */
  isPublic: boolean;
  /** Inside a folder of test fixtures or helpers. */
  isSupport: boolean;
  /** Inside a folder of examples or documentation. */
  isExample: boolean;
  /** Under `src/main`, where nothing is a test. */
  isProduct: boolean;
}

function computeTraits(folder: string, folderName: Conventions["folderName"]): FolderTraits {
  const found: FolderTraits = {
    topics: [],
    module: "",
    innermost: "",
    isBelowRole: false,
    inTestFolder: false,
    isEndToEnd: false,
    isPublic: false,
    isSupport: false,
    isExample: false,
    isProduct: false,
  };
  let previous = "";
  let isTestPackage = false;
  for (const segment of segments(folder)) {
    const name = folderName(segment);
    if (name.role !== undefined && !found.isBelowRole) found.module = found.topics.map(({ key }) => key).join("/");
    found.isBelowRole ||= name.role !== undefined;
    found.isPublic ||= name.role === "header";
    if (name.key !== "") found.topics.push(name);
    if (name.key !== "") found.innermost = name.key;
    else if (name.role !== "test" && segment !== "src") found.innermost = segment;
    // The `src` of a package called `runtime-test` contains that package's code.
    if (segment === "src" && isTestPackage) found.inTestFolder = false;
    isTestPackage = name.role === "test" && name.key !== "" && !found.inTestFolder;
    found.testedFolder = found.inTestFolder && name.key !== "" ? name.key : undefined;
    found.isProduct ||= previous === MAVEN_LAYOUT.outer && segment === MAVEN_LAYOUT.inner;
    found.inTestFolder = !found.isProduct && (found.inTestFolder || name.role === "test");
    found.isEndToEnd ||= found.inTestFolder && END_TO_END_FOLDERS.has(segment.toLowerCase());
    found.isSupport ||= (name.isSupport && found.inTestFolder) || segment === "testdata" || segment === "__mocks__";
    // Below `src/main/java`, `com/example` is a namespace.
    found.isExample ||= !found.isBelowRole && EXAMPLE_FOLDERS.has(name.key);
    previous = segment;
  }
  return found;
}
