// The measures from which the signs of a subject are made: what one file has, and how much of it several files have.
import type { Profile } from "../names/profile";
import { oncePer } from "../util/cache";
import { squash } from "../util/cases";
import { filterMap, setOf, unique } from "../util/lists";
import type { ParsedText, ReadFile } from "./parsed-text";
import { requestedStems } from "./requests";
import { shareAmong, stemsOf, stemsOfName } from "./stems";

export type Measure = (source: ReadFile) => number;

/** Scales a measure so that the strongest source gets 1, or less if it falls short of `full`. */
export function relative(sources: ReadFile[], measure: Measure, full = 0): Measure {
  const amounts = new LuaMap<ReadFile, number>();
  let most = full;
  for (const source of sources) {
    amounts.set(source, measure(source));
    most = Math.max(most, amounts.get(source) ?? 0);
  }
  return (source) => (most === 0 ? 0 : (amounts.get(source) ?? 0) / most);
}

/** In a project of two files, a word that one of them holds is as telling as in a larger one. */
const FEWEST_SOURCES = 12;

/** How much a word tells, given how many of the sources hold it. The fewer do, the more it tells. */
export function rarity(sources: ReadFile[], holders: number): number {
  return Math.log((Math.max(sources.length, FEWEST_SOURCES) + 1) / holders);
}

type Words = LuaSet<string> | LuaMap<string>;

export function holdersOf(word: string, sets: Words[]): number {
  let holders = 0;
  for (const set of sets) if ((set as LuaSet<string>).has(word)) holders++;
  return holders;
}

/** For each source, the summed weight of the words that it holds. `holders` is how many sources hold the word. */
export function sharing(
  words: readonly string[],
  sources: ReadFile[],
  held: (source: ReadFile) => Words,
  weight: (word: string, holders: number) => number,
): Measure {
  const [sets, sums] = [sources.map((source) => held(source)), new LuaMap<Words, number>()];
  for (const word of words) {
    const holders = holdersOf(word, sets);
    if (holders === 0) continue;
    const each = weight(word, holders);
    for (const set of sets) if ((set as LuaSet<string>).has(word)) sums.set(set, (sums.get(set) ?? 0) + each);
  }
  return (source) => sums.get(held(source)) ?? 0;
}

/** The name that a file is known by. For an `index` or the like, that is its folder's name. */
export const nameOf = oncePer(({ readings, base }: Profile) => {
  const written = (readings[0]?.words ?? [base]).join(" ");
  return { key: squash(written), stems: unique(stemsOf(written)) };
});

export const folderKeys = oncePer(({ topics }: Profile) => setOf(topics.map(({ key }) => key)));

export const definedStems = oncePer((parsed: ParsedText) => {
  const byStem = new LuaMap<string, string[][]>();
  for (const name of parsed.defined()) {
    const stems = stemsOfName(name);
    for (const stem of stems) {
      const holders = byStem.get(stem) ?? [];
      holders.push(stems);
      byStem.set(stem, holders);
    }
  }
  return byStem;
});

/** A handler names what it answers in its functions, or in the paths that it declares. */
export const routeStems = oncePer((parsed: ParsedText) =>
  setOf([...Object.keys(definedStems(parsed)), ...requestedStems(parsed)]),
);

export const typeKeys = oncePer((parsed: ParsedText) =>
  filterMap(parsed.members(), ({ name, sort }) => (sort === "type" ? squash(name) : undefined)),
);

/** How well the best of a file's definitions spells a name: 1 for `def resume` and `test_resume.py`. */
export function definesName(parsed: ParsedText, name: string[]): number {
  let best = 0;
  for (const stem of name) {
    for (const stems of definedStems(parsed).get(stem) ?? []) {
      const share = shareAmong(stems, name);
      if (share > best) best = Math.max(best, share * shareAmong(name, stems));
    }
  }
  return best;
}
