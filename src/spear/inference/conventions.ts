import { memoize } from "../base/cache";
import { setOf } from "../base/lists";
import { capture } from "../base/text";
import { fromAllLanguages } from "../languages/index";
import { squash, words } from "../naming/cases";
import { HEADER_FOLDERS, SORTING_FOLDERS, SOURCE_FOLDERS, SUPPORT_FOLDERS, TEST_FOLDERS } from "../naming/layout";
import { segments } from "../naming/paths";
import { singularWord } from "../naming/plurals";

/** What a project adds to the conventions that all projects share. */
export interface Additions {
  test_patterns: string[];
  source_dirs: string[];
  test_dirs: string[];
  extensions: [string, string][];
}

/** What one folder's name says. */
export interface FolderName {
  role?: "test" | "source" | "header" | "sorting";
  /** Its subject, in the singular. None if it only has a role. */
  words: string[];
  key: string;
  /** Its subject as it is written. */
  written: string[];
  /** What it sorts files by, if that is its role. */
  sorts?: string;
  isSupport: boolean;
}

/** @noSelf */
export interface Conventions {
  testPatterns: string[];
  folderName: (name: string) => FolderName;
  /** Whether the user said that files with these extensions belong together. */
  arePaired: (a: string, b: string) => boolean;
}

const TEST_WORDS = setOf(["test", "tests", "specs"]);

/** Drops the number by which `01-unit` or `02_schema` keeps its turn. */
export function withoutOrdinal(name: string): string {
  return capture(name, "^%d+[_.%-]+(%a.*)") ?? name;
}

function folderKeys(folders: string[]): LuaSet<string> {
  return setOf(folders.flatMap((folder) => segments(folder)).map((name) => squash(name)));
}

const OF_LANGUAGES = {
  source: folderKeys(fromAllLanguages(({ folders }) => folders?.source)),
  sorting: folderKeys(fromAllLanguages(({ folders }) => folders?.sorting)),
};

/** For a folder's name with its case and punctuation taken out. */
export function usualRoleOf(key: string): FolderName["role"] {
  if (TEST_FOLDERS.has(key)) return "test";
  if (SOURCE_FOLDERS.has(key) || OF_LANGUAGES.source.has(key)) return "source";
  if (HEADER_FOLDERS.has(key)) return "header";
  return SORTING_FOLDERS.has(key) || OF_LANGUAGES.sorting.has(key) ? "sorting" : undefined;
}

export function conventionsWith(additions: Additions): Conventions {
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
    // `Shop.Tests`, `jvmTest` and `integration-tests` have a role and may have a subject too.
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

  return { testPatterns: additions.test_patterns, folderName, arePaired: (a, b) => pairs.has(`${a}/${b}`) };
}
