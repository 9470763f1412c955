// How well two files belong together. Costs are in folders: 1 is one folder that only one of the paths has.
import { DEPENDENCY_FOLDERS } from "../naming/layout";
import { ancestors, basename, isInside } from "../naming/paths";
import { singularWord } from "../naming/plurals";
import type { Catalog } from "./catalog";
import type { FolderName } from "./conventions";
import { distance } from "./distance";
import type { Profile, Subject } from "./profile";

export interface Fit {
  cost: number;
  /** How the names agree. */
  by: Likeness;
  distance: number;
  /** Why this is too weak to jump on. */
  doubt?: string;
}

export type Likeness = keyof typeof NAME_COST;

const NAME_COST = {
  "same name": 0,
  "folders folded into the name": 0.5,
  "singular and plural": 1.25,
  "tests split over a folder": 2.5,
  "longer name": 4,
};

const COST = {
  sameFolder: -0.5,
  otherPackage: 1.5,
  otherLanguage: 0.5,
  otherExtension: 0.1,
  otherSpelling: 0.1,
  unmarkedTest: 1,
  sourceAmongTests: 2,
};

/** A file that nothing but its folder or extension ties to another must lie about this near it. */
const NEAR = 1.5;

interface NameFit {
  by: Likeness;
  folded?: string[];
}

function singularKey(subject: Subject): string {
  return subject.words.map((word) => singularWord(word)).join("");
}

/** The words that the longer name has before or after the shorter. */
function extraWords(longer: Subject, shorter: Subject): string[] | undefined {
  const { words } = longer;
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

function compareNames(main: Subject, companion: Subject, isTest: boolean): NameFit | undefined {
  if (main.key === companion.key) return { by: "same name" };
  if (singularKey(main) === singularKey(companion)) return { by: "singular and plural" };
  if (!isTest) return undefined;
  const [longer, shorter] = main.key.length > companion.key.length ? [main, companion] : [companion, main];
  const extra = extraWords(longer, shorter);
  if (extra === undefined) return undefined;
  const folded = foldedFrom(extra, shorter.place);
  if (folded !== undefined) return { by: "folders folded into the name", folded };
  return longer === companion && companion.key.startsWith(main.key) ? { by: "longer name" } : undefined;
}

function bestNameFit(main: Profile, companion: Profile): Fit | undefined {
  let best: Fit | undefined;
  const consider = (by: Likeness, extra: number, apart: number) => {
    const cost = NAME_COST[by] + extra + apart;
    if (best === undefined || cost < best.cost) best = { cost, by, distance: apart };
  };
  const isTest = companion.kind === "test";
  const testFolder = companion.place[companion.place.length - 1];
  for (const ours of main.subjects) {
    for (const theirs of companion.subjects) {
      const names = compareNames(ours, theirs, isTest);
      if (names !== undefined)
        consider(names.by, ours.cost + theirs.cost, distance(ours.place, theirs.place, ours.key, names.folded));
    }
    if (isTest && companion.inTestFolder && companion.mark !== undefined && testFolder?.key === singularKey(ours)) {
      consider("tests split over a folder", ours.cost, distance(ours.place, companion.place.slice(0, -1)));
    }
  }
  return best;
}

function speakAlike(main: Profile, companion: Profile, catalog: Catalog): boolean {
  if (catalog.conventions.arePaired(main.extension, companion.extension)) return true;
  if (main.kind === companion.kind) return false;
  if (main.language.name === "other") return main.extension === companion.extension;
  if (companion.language.name === "markup")
    return companion.kind === "template" || main.folder === companion.folder || main.language.name === "javascript";
  return (
    main.language.platform === companion.language.platform ||
    (main.language.name === "markup" && companion.language.name === "javascript")
  );
}

/** The innermost dependency that a folder is part of. */
function dependencyOf(folder: string): string | undefined {
  return ancestors(folder).find((each) => DEPENDENCY_FOLDERS.has(basename(each)));
}

function doubtOf(main: Profile, companion: Profile, fit: Fit, areStrangers: boolean): string | undefined {
  if (fit.by === "longer name") return "only the start of its name fits";
  if (areStrangers) return "it is in another package";
  if (companion.kind === "test" && companion.mark === undefined) {
    return fit.by !== "same name" || fit.distance > (companion.language.bareTests ? 2 * NEAR : 0)
      ? "only its folder marks it as a test"
      : undefined;
  }
  const isLoose =
    companion.language.name === "markup" || main.language.name === "markup" || fit.by === "tests split over a folder";
  return isLoose && fit.distance > NEAR ? "it lies far away" : undefined;
}

/** Packages side by side, of which neither exists to test the other. */
function areUnrelated(mainPackage: string, companionPackage: string, catalog: Catalog): boolean {
  if (isInside(mainPackage, companionPackage) || isInside(companionPackage, mainPackage)) return false;
  return !ancestors(companionPackage).some(
    (folder) => catalog.conventions.folderName(basename(folder)).role === "test",
  );
}

/** `main` is the source, or the nearer thing to one. `undefined` if the two have nothing to do with each other. */
export function fit(main: Profile, companion: Profile, catalog: Catalog): Fit | undefined {
  if (main.path === companion.path || !speakAlike(main, companion, catalog)) return undefined;
  const isBare = companion.kind === "test" && companion.mark === undefined;
  if (isBare && main.inTestFolder) return undefined;
  const found = bestNameFit(main, companion);
  if (found === undefined || dependencyOf(main.folder) !== dependencyOf(companion.folder)) return undefined;
  if ((main.isSupport || (companion.isSupport && companion.mark === undefined)) && found.distance > 0) return undefined;

  const [mainPackage, companionPackage] = [catalog.packageOf(main.folder), catalog.packageOf(companion.folder)];
  if (main.folder === companion.folder) found.cost += COST.sameFolder;
  if (mainPackage !== companionPackage) found.cost += COST.otherPackage;
  if (main.base !== companion.base) found.cost += COST.otherSpelling;
  if (main.inTestFolder) found.cost += COST.sourceAmongTests;
  if (isBare) found.cost += COST.unmarkedTest;
  if (companion.kind === "test" && main.language !== companion.language) found.cost += COST.otherLanguage;
  if (companion.kind === "test" && main.extension !== companion.extension) found.cost += COST.otherExtension;
  found.doubt = doubtOf(main, companion, found, areUnrelated(mainPackage, companionPackage, catalog));
  return found;
}
