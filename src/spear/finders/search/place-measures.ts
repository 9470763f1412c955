// What can speak for or against one test and one function belonging together. `make fit` gives each row a weight for each
// direction.
import { bareName, type Definition } from "../../code/definitions";
import { entryOf, isCalledOn, isConstructor, namingOf } from "../../code/function-ties";
import type { ReadFile } from "../../code/parsed-text";
import { type TestCase } from "../../code/test-case";
import { bagOf, bm25, nameKey } from "../../code/words";
import type { Measure } from "../../ranking/scoring";
import { oncePer } from "../../util/cache";
import { squash } from "../../util/cases";
import type { LikelyFile } from "../finder";
import { ownName } from "./question";
import { relative, WORD_MEASURES, type Texts } from "./word-measures";

/** A test or a function that may be the one that is sought, together with what the cursor is in. */
export interface Place {
  filename: string;
  /** Where the cursor would go. */
  target: Definition;
  file: LikelyFile;
  source: ReadFile;
  /** The function, under the name by which a test calls it. It is missing if the cursor is in none. */
  called?: Definition;
  test: TestCase;
  isRouted: boolean;
  /** The tests that it speaks for, if it is a group. */
  inner?: Definition[];
  /** Its file has another function of its name, and nothing in the test tells the two apart. */
  hasTwin?: boolean;
}

export interface Places extends Texts {
  rivals: Place[];
}

type Tied = Place & { called: Definition };

/** Makes a measure of what one test and one function show. */
function each(measure: (place: Tied, places: Places) => number | boolean): Measure<Places>["of"] {
  return (places) =>
    places.rivals.map((place) => {
      const amount = place.called !== undefined && measure(place as Tied, places);
      return typeof amount === "number" ? amount : amount ? 1 : 0;
    });
}

/** The names of a function's type and of its file, with no case or punctuation. */
function homesOf({ called, source }: Tied): string[] {
  return [squash(called.owner ?? "-"), squash(ownName(source.profile))];
}

function uses(place: Tied): boolean {
  return place.test.used.has(bareName(place.called));
}

function isEntry({ source, called, file }: Tied, { rivals }: Places): boolean {
  // The places of the likeliest file come first.
  const entry = file === rivals[0]?.file && entryOf(source.parsed);
  return entry !== false && entry.name === called.name;
}

const titlesIn = oncePer(({ rivals, question }: Places) =>
  rivals.map(({ target, test }) => bagOf(question.wanted === "test" ? test.headings : target.name)),
);

/** How well the words of a test's titles, or of a function's name, answer those at the cursor. */
function titleFits(places: Places, part: "heads" | "near"): number[] {
  return relative(bm25(places.question.wordsOf(part, "stems"), titlesIn(places), "stems"));
}

const naming = oncePer((place: Tied) => namingOf(place.test, place.called, homesOf(place)));

/** A title that starts with a function's name gives more than this. */
const NAMED_AT_START = 0.6;

export const PROOF_BY_TITLE = 3;

/** A test makes many objects on its way, so calling a constructor does not show that it is the subject. */
function mayProve({ called }: Tied, { question }: Places): boolean {
  return question.wanted === "test" || !isConstructor(called);
}

/** Each of a file's many places is less likely than each of another's few. */
function crowding({ rivals }: Places): number[] {
  const counts = new LuaMap<LikelyFile, number>();
  for (const { file } of rivals) counts.set(file, (counts.get(file) ?? 0) + 1);
  return rivals.map(({ file }) => Math.log(counts.get(file) ?? 1) / 3);
}

export const PLACE_MEASURES: Record<string, Measure<Places>> = {
  ...WORD_MEASURES,
  inLikelyFile: { of: ({ rivals }) => rivals.map(({ file }) => file.probability) },
  inUnlikelyFile: {
    isAgainst: true,
    of: ({ rivals }) => rivals.map(({ file }) => -Math.log(file.probability + 0.001) / 3),
  },
  crowded: { isAgainst: true, of: crowding },
  titleHeads: { says: "its name has words of the names around the cursor", of: (places) => titleFits(places, "heads") },
  titleNear: { says: "its name has words of the lines at the cursor", of: (places) => titleFits(places, "near") },
  namedLike: { says: "the test is named like the function", of: each(naming) },
  mentioned: {
    says: "the test names it",
    of: each(
      ({ called }, { question }) =>
        question.wanted === "source" && question.wordsOf("block", "names").has(nameKey(called.name)),
    ),
  },
  checked: { says: "the test checks it", of: each(({ called, test }) => test.checked.has(bareName(called))) },
  onOwner: {
    says: "the test calls it on its type",
    of: each((place) => isCalledOn(place.test, bareName(place.called), [squash(place.called.owner ?? "-")])),
  },
  onModule: {
    says: "the test calls it through its file's name",
    of: each((place) => isCalledOn(place.test, bareName(place.called), [squash(ownName(place.source.profile))])),
  },
  inherited: {
    says: "the test's namesake inherits it",
    of: each((place) => place.file.isInherited === true && uses(place)),
  },
  onlyMakes: { says: "it is a constructor", isAgainst: true, of: each(({ called }) => isConstructor(called)) },
  onlyDeclared: {
    says: "it is only a declaration",
    isAgainst: true,
    of: each(({ called }) => called.sort === "declaration"),
  },

  routed: { says: "the test's request is routed to it", proves: 4, of: each(({ isRouted }) => isRouted) },
  namedAfter: {
    says: "the test is named after it",
    proves: PROOF_BY_TITLE,
    of: each((place, places) => mayProve(place, places) && naming(place) > NAMED_AT_START),
  },
  called: { says: "the test calls it", proves: 2, of: each((place, places) => mayProve(place, places) && uses(place)) },
  throughHelper: {
    says: "a helper of the test calls it",
    proves: 2,
    of: each(
      (place, places) => mayProve(place, places) && !uses(place) && place.test.reached.has(bareName(place.called)),
    ),
  },
  callsCaller: {
    says: "the test calls a caller of it",
    proves: 1,
    of: each(({ test }, { question }) => question.callers.some((one) => test.used.has(bareName(one)))),
  },
  soleEntry: { says: "the source is used through this one function", proves: 1, of: each(isEntry) },
};
