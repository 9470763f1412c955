// In what way two files' names agree.
import { singularWord } from "../naming/plurals";
import type { FolderName } from "./conventions";
import { distance } from "./distance";
import type { Profile, Subject } from "./profile";

const NAME_COST = {
  "same name": 0,
  "folders folded into the name": 0,
  "folders added to the name": 0.6,
  "a folder repeated in the name": 1.6,
  "singular and plural": 1.25,
  "tests split over a folder": 2.5,
  "longer name": 4,
  "tests of the folder": 5,
};

/** Tests often leave out folders of their source, and seldom add any. */
const ADDED_BY_TEST = 1.5;
/** Names that differ need support from their folders: each but the first that they do not share costs this more. */
const UNLIKE_NAMES = 0.5;
/** Tests in a folder that mirrors a folder of sources are seldom all for its entry point. */
const SPLIT_ENTRY_POINT = 2;

type Likeness = keyof typeof NAME_COST;

export interface NameFit {
  by: Likeness;
  /** Between the folders. */
  distance: number;
  cost: number;
}

function singularKey(subject: Subject): string {
  return subject.words.map((word) => singularWord(word)).join("");
}

/** The words that the longer name has before or after the shorter. */
function extraWords({ words }: Subject, shorter: Subject): string[] | undefined {
  for (const cut of $range(1, words.length - 1)) {
    if (words.slice(cut).join("") === shorter.key) return words.slice(0, cut);
    if (words.slice(0, cut).join("") === shorter.key) return words.slice(cut);
  }
  return undefined;
}

/** The words of those folders that the extra words spell, if they spell nothing else. */
function foldedFrom(extra: string[], place: readonly FolderName[]): string[] | undefined {
  const folded: string[] = [];
  for (const word of extra.map((each) => singularWord(each))) {
    const whole = place.find((folder) => folder.key === word);
    if (whole === undefined && !place.some((folder) => folder.words.includes(word))) return undefined;
    folded.push(...(whole?.words ?? [word]));
  }
  return folded;
}

function compare(main: Subject, companion: Subject, isTest: boolean): { by: Likeness; folded?: string[] } | undefined {
  if (main.key === companion.key) return { by: "same name" };
  if (singularKey(main) === singularKey(companion)) return { by: "singular and plural" };
  if (!isTest) return undefined;
  const [longer, shorter] = main.key.length > companion.key.length ? [main, companion] : [companion, main];
  const extra = extraWords(longer, shorter);
  if (extra === undefined) return undefined;
  const folded = foldedFrom(extra, shorter.place);
  if (folded === undefined) {
    return longer === companion && companion.key.startsWith(main.key) ? { by: "longer name" } : undefined;
  }
  if (foldedFrom(extra, longer.place) !== undefined) return { by: "a folder repeated in the name", folded };
  return {
    by: longer.key.endsWith(shorter.key) ? "folders folded into the name" : "folders added to the name",
    folded,
  };
}

/** The cheapest way to read the two names as one. */
export function likenessOf(main: Profile, companion: Profile): NameFit | undefined {
  let best: NameFit | undefined;
  const consider = (by: Likeness, extra: number, apart: number) => {
    const cost = NAME_COST[by] + extra + apart + (by === "same name" ? 0 : UNLIKE_NAMES * Math.max(apart - 1, 0));
    if (best === undefined || cost < best.cost) best = { by, distance: apart, cost };
  };
  const isTest = companion.kind === "test";
  const added = isTest ? ADDED_BY_TEST : 1;
  const isMarked = isTest && companion.mark !== undefined;
  for (const ours of main.subjects) {
    for (const theirs of companion.subjects) {
      const names = compare(ours, theirs, isTest);
      if (names !== undefined) {
        consider(
          names.by,
          ours.cost + theirs.cost,
          distance(ours.place, theirs.place, singularKey(ours), names.folded, added),
        );
      }
    }
    if (isMarked && companion.testedFolder === singularKey(ours)) {
      const extra = ours.place === main.place ? 0 : SPLIT_ENTRY_POINT;
      consider("tests split over a folder", ours.cost + extra, distance(ours.place, companion.place.slice(0, -1)));
    }
  }
  if (isMarked && companion.base === "" && companion.folder === main.folder) consider("tests of the folder", 0, 0);
  return best;
}
