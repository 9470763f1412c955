// In what way two files' names agree.
import { singularWord } from "../naming/plurals";
import { total, type Evidence } from "../ranking/candidate";
import type { SignName } from "../ranking/signs";
import type { FolderName } from "./conventions";
import { distance } from "./distance";
import type { Profile, Subject } from "./profile";

/** Tests often leave out folders of their source, and seldom add any. */
const ADDED_BY_TEST = 1.5;
/** Names that differ need support from their folders: each but the first that they do not share costs this more. */
const UNLIKE_NAMES = 0.5;

export interface Fit {
  /** The way in which the names agree. */
  by: SignName;
  /** Between the folders. */
  distance: number;
  evidence: Evidence[];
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

function compare(main: Subject, companion: Subject, isTest: boolean): { by: SignName; folded?: string[] } | undefined {
  if (main.key === companion.key) return { by: "sameName" };
  if (singularKey(main) === singularKey(companion)) return { by: "otherNumber" };
  if (!isTest) return undefined;
  const [longer, shorter] = main.key.length > companion.key.length ? [main, companion] : [companion, main];
  const extra = extraWords(longer, shorter);
  if (extra === undefined) return undefined;
  const folded = foldedFrom(extra, shorter.place);
  if (folded === undefined) {
    return longer === companion && companion.key.startsWith(main.key) ? { by: "longerName" } : undefined;
  }
  if (foldedFrom(extra, longer.place) !== undefined) return { by: "repeatedName", folded };
  return {
    by: longer.key.endsWith(shorter.key) ? "foldedName" : "addedName",
    folded,
  };
}

/** The cheapest way to read the two names as one. */
export function likenessOf(main: Profile, companion: Profile): Fit | undefined {
  let best: Fit | undefined;
  const consider = (by: SignName, readings: SignName[], apart: number) => {
    const evidence = [by, ...readings].map((sign): Evidence => ({ sign }));
    const amount = apart + (by === "sameName" ? 0 : UNLIKE_NAMES * Math.max(apart - 1, 0));
    if (amount > 0) evidence.push({ sign: "otherFolders", amount });
    const cost = total(evidence, "cost") ?? 0;
    if (best === undefined || cost < best.cost) best = { by, distance: apart, evidence, cost };
  };
  const isTest = companion.kind === "test";
  const added = isTest ? ADDED_BY_TEST : 1;
  const isMarked = isTest && companion.mark !== undefined;
  for (const ours of main.subjects) {
    for (const theirs of companion.subjects) {
      const names = compare(ours, theirs, isTest);
      if (names === undefined) continue;
      const apart = distance(ours.place, theirs.place, singularKey(ours), names.folded, added);
      consider(names.by, ours.signs.concat(theirs.signs), apart);
    }
    if (isMarked && companion.testedFolder === singularKey(ours)) {
      // Tests in a folder that mirrors a folder of sources are seldom all for its entry point.
      const readings: SignName[] = ours.place === main.place ? ours.signs : [...ours.signs, "packageIndex"];
      consider("splitTests", readings, distance(ours.place, companion.place.slice(0, -1)));
    }
  }
  if (isMarked && companion.base === "" && companion.folder === main.folder) consider("folderTests", [], 0);
  return best;
}
