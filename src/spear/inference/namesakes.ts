// The files worth comparing with one file, gathered in rounds from the likeliest to the least.
import { oncePer } from "../base/cache";
import { unique } from "../base/lists";
import { basename, join, rootName } from "../naming/paths";
import { plural, singular } from "../naming/plurals";
import type { Catalog } from "./catalog";
import { isTelling, keyOf, type Key } from "./keys";
import type { Profile, Subject } from "./profile";

/** How many folders a name may have taken in. */
const MOST_FOLDED = 3;

/** A folder with more files than this is no one source's tests. */
const MOST_SPLIT = 40;

/** The keys under which a file of the same name is found. */
export const plainKeys = oncePer((profile: Profile): Key[] => {
  const keys = unique([...profile.subjects.map(({ key }) => key), rootName(profile.base)].map((name) => keyOf(name)));
  // `index` alone says nothing while there is a folder to go by.
  const telling = keys.filter((key) => isTelling(key));
  return telling.length > 0 ? telling : keys;
});

/** The name in the other number, with folders folded into it, and with words taken off either end. */
function variants({ key, words, place }: Subject): string[] {
  const names = [key, singular(key), plural(key)];
  let folded = [key];
  for (const folder of place.slice(-MOST_FOLDED).reverse()) {
    const spellings = [folder.key, plural(folder.key)];
    folded = folded.flatMap((rest) => spellings.map((spelling) => spelling + rest));
    names.push(...folded, ...spellings.flatMap((spelling) => [spelling + key, key + spelling]));
  }
  for (const cut of $range(1, words.length - 1)) names.push(words.slice(cut).join(""), words.slice(0, cut).join(""));
  return names;
}

function keyed(keys: Key[], profile: Profile, catalog: Catalog): string[] {
  return unique(keys).flatMap((key) => catalog.keyedNear(key, profile.folder));
}

function keysInBothNumbers(name: string | undefined): Key[] {
  return name === undefined ? [] : unique([keyOf(name), keyOf(plural(name))]);
}

function fewIn(folder: string, catalog: Catalog): readonly string[] {
  const files = catalog.filesIn(folder);
  return files.length > MOST_SPLIT ? [] : files;
}

/** The files named after a test's folder; and for one such as `tests.py`, those that it lies among. */
function subjectsOfFolder(test: Profile, catalog: Catalog): string[] {
  const named = keyed(keysInBothNumbers(test.testedFolder), test, catalog);
  return test.base === "" ? fewIn(test.folder, catalog).concat(named) : named;
}

/** The files in folders named after a source, and a `tests.py` beside it. */
function testsInFolders(source: Profile, catalog: Catalog): string[] {
  const folders = keysInBothNumbers(source.subjects[0]?.key).flatMap((key) => catalog.foldersKeyed(key));
  const beside = source.language.folderTests.map((stem) => join(source.folder, `${stem}.${source.extension}`));
  return folders.flatMap((folder) => fewIn(folder, catalog)).concat(beside.filter((path) => catalog.has(path)));
}

type Round = (profile: Profile, catalog: Catalog) => string[];

/** `enough` is the cost at which a find makes the later rounds pointless. */
export const ROUNDS: { gather: Round; enough: number }[] = [
  { gather: (profile, catalog) => keyed(plainKeys(profile), profile, catalog), enough: 0.25 },
  {
    gather: (profile, catalog) =>
      keyed(
        [...profile.subjects.flatMap((subject) => variants(subject)), basename(profile.folder) + profile.base].map(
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
