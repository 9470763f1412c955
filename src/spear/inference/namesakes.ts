// The files worth comparing with one file, gathered in rounds from the likeliest to the least.
import { unique } from "../base/lists";
import { rootName } from "../naming/paths";
import { plural, singular } from "../naming/plurals";
import type { Catalog } from "./catalog";
import { isEntryPoint, keyOf } from "./keys";
import type { Profile, Subject } from "./profile";

/** How many folders a name may have taken in. */
const MOST_FOLDED = 3;

/** A folder with more files than this is no one source's tests. */
const MOST_SPLIT = 40;

/** The keys under which a file of the same name is found. */
export function plainKeys(profile: Profile): string[] {
  const keys = unique([...profile.subjects.map(({ key }) => key), rootName(profile.base)].map((name) => keyOf(name)));
  // `index` alone says nothing while there is a folder to go by.
  const telling = keys.filter((key) => !isEntryPoint(key));
  return telling.length > 0 ? telling : keys;
}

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

function keyed(keys: string[], profile: Profile, catalog: Catalog): string[] {
  return unique(keys).flatMap((key) => catalog.keyedNear(key, profile.folder));
}

/** For a test, the files named after its folder; for a source, the files in folders named after it. */
function splitOverFolders(profile: Profile, catalog: Catalog): string[] {
  const name = profile.kind === "test" ? profile.testedFolder : profile.subjects[0]?.key;
  const keys = name === undefined ? [] : unique([keyOf(name), keyOf(plural(name))]);
  const folders = profile.kind === "test" ? [] : keys.flatMap((key) => catalog.foldersKeyed(key));
  // A file such as `tests.py` lies among its sources.
  if (profile.kind === "test" ? profile.base === "" : profile.language.folderTests.length > 0)
    folders.push(profile.folder);
  const contents = folders
    .map((folder) => catalog.filesIn(folder))
    .flatMap((files) => (files.length > MOST_SPLIT ? [] : files));
  return profile.kind === "test" ? contents.concat(keyed(keys, profile, catalog)) : contents;
}

type Round = (profile: Profile, catalog: Catalog) => string[];

/** `enough` is the cost at which a find makes the later rounds pointless. */
export const ROUNDS: { gather: Round; enough: number }[] = [
  { gather: (profile, catalog) => keyed(plainKeys(profile), profile, catalog), enough: 0.25 },
  {
    gather: (profile, catalog) =>
      keyed(
        profile.subjects.flatMap((subject) => variants(subject)).map((name) => keyOf(name)),
        profile,
        catalog,
      ),
    enough: 2,
  },
  { gather: splitOverFolders, enough: 0 },
];
