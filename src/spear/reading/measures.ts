// Ways to tell how much of something each of several files has.
import type { ReadFile } from "./reading";

export type Measure = (source: ReadFile) => number;

/** Gives the strongest source 1, or less if it falls short of `full`. */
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
