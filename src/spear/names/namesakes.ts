// The files worth comparing with one file, gathered in rounds from the likeliest to the least.
import type { Affix } from "../languages/index";
import { memoizeWeakly } from "../util/cache";
import { unique } from "../util/lists";
import { basename, join, rootName } from "../util/paths";
import { plural, singular } from "../util/plurals";
import type { FileIndex } from "./file-index";
import { isDistinctiveKey, keyOf, type Key } from "./keys";
import type { NameReading, Profile } from "./profile";

/** The most folder names that a file's name may include, as `test_utils_url.py` includes `utils`. */
const MAX_FOLDERS_IN_NAME = 3;

/** A folder with more files than this does not contain the tests of a single source. */
const MAX_SPLIT_TESTS = 40;

/** The keys under which a file of the same name is found. */
export const sameNameKeys = memoizeWeakly((profile: Profile): Key[] => {
  const keys = unique([...profile.readings.map(({ key }) => key), rootName(profile.base)].map((name) => keyOf(name)));
  // Any folder may have an `index`, so that key is used only if there is no other.
  const telling = keys.filter((key) => isDistinctiveKey(key));
  return telling.length > 0 ? telling : keys;
});

/** Other forms of a name: singular and plural, with its folders folded in, and with words taken off either end. */
function nameVariants({ key, words, topics }: NameReading): string[] {
  const names = [key, singular(key), plural(key)];
  let folded = [key];
  for (const folder of topics.slice(-MAX_FOLDERS_IN_NAME).reverse()) {
    const spellings = [folder.key, plural(folder.key)];
    folded = folded.flatMap((rest) => spellings.map((spelling) => spelling + rest));
    names.push(...folded, ...spellings.flatMap((spelling) => [spelling + key, key + spelling]));
  }
  for (const cut of $range(1, words.length - 1)) names.push(words.slice(cut).join(""), words.slice(0, cut).join(""));
  return names;
}

function filesWithKeys(keys: Key[], profile: Profile, catalog: FileIndex): string[] {
  return unique(keys).flatMap((key) => catalog.keyedNear(key, profile.folder));
}

function singularAndPluralKeys(name: string | undefined): Key[] {
  return name === undefined ? [] : unique([keyOf(name), keyOf(plural(name))]);
}

function filesOfSmallFolder(folder: string, catalog: FileIndex): readonly string[] {
  const files = catalog.filesIn(folder);
  return files.length > MAX_SPLIT_TESTS ? [] : files;
}

/** The files that are named after a test's folder. For a test such as `tests.py`, also the files beside it. */
function subjectsOfFolder(test: Profile, catalog: FileIndex): string[] {
  const named = filesWithKeys(singularAndPluralKeys(test.testedFolder), test, catalog);
  return test.base === "" ? filesOfSmallFolder(test.folder, catalog).concat(named) : named;
}

/** The files in folders named after a source, and a `tests.py` beside it. */
function testsInFolders(source: Profile, catalog: FileIndex): string[] {
  const folders = singularAndPluralKeys(source.readings[0]?.key).flatMap((key) => catalog.foldersKeyed(key));
  const beside = source.language.folderTests.map((stem) => join(source.folder, `${stem}.${source.extension}`));
  return folders
    .flatMap((folder) => filesOfSmallFolder(folder, catalog))
    .concat(beside.filter((path) => catalog.has(path)));
}

/** The keys under which a file's test is found if it has one of the project's own affixes. */
export function affixedKeys(name: string, learned: Affix[]): Key[] {
  return learned.map(({ before, after }) => keyOf(before + name + after));
}

type SearchRound = (profile: Profile, catalog: FileIndex, learned: Affix[]) => string[];

/** Once a round has found a match that costs no more than its `enough`, the later rounds are skipped. */
export const SEARCH_ROUNDS: { gather: SearchRound; enough: number }[] = [
  {
    gather: (profile, catalog, learned) =>
      filesWithKeys([...sameNameKeys(profile), ...affixedKeys(profile.base, learned)], profile, catalog),
    enough: 0.25,
  },
  {
    gather: (profile, catalog) =>
      filesWithKeys(
        [...profile.readings.flatMap((subject) => nameVariants(subject)), basename(profile.folder) + profile.base].map(
          (name) => keyOf(name),
        ),
        profile,
        catalog,
      ),
    enough: 2,
  },
  {
    gather: (profile, catalog) => (profile.kind === "test" ? subjectsOfFolder : testsInFolders)(profile, catalog),
    enough: 0,
  },
];
