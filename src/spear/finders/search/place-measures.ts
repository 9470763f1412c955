// What can speak for or against one test and one function belonging together. `make fit` gives each row a weight for each
// direction.
import { bareName, type Definition } from "../../code/definitions";
import { entryOf, isCalledOn, isConstructor, namingOf } from "../../code/function-ties";
import type { ReadFile } from "../../code/parsed-text";
import type { TestCase } from "../../code/test-case";
import { nameKey, shareOfStems } from "../../code/words";
import type { Measure } from "../../ranking/scoring";
import { oncePer } from "../../util/cache";
import { squash } from "../../util/cases";
import type { LikelyFile } from "../finder";
import { ownName } from "./question";
import { jointly, WORD_MEASURES, type Passage, type Passages } from "./word-measures";

/** A test or a function that may be the one that is sought, together with what the cursor is in. */
export interface Place extends Passage {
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

type Places = Passages<Place>;
type Tied = Place & { called: Definition };

/** Makes a measure of what one test and one function show. It gives nothing where the cursor is in no function. */
function tied(measure: (place: Tied, places: Places) => number | boolean): Measure<Place, Places>["of"] {
  return (place, places) => place.called !== undefined && measure(place as Tied, places);
}

function uses(place: Tied): boolean {
  return place.test.used.has(bareName(place.called));
}

function isEntry({ source, called, file }: Tied, { rivals }: Places): boolean {
  // The places of the likeliest file come first.
  return file === rivals[0]?.file && entryOf(source.parsed)?.name === called.name;
}

const moduleOf = oncePer(({ profile }: ReadFile) => squash(ownName(profile)));

const naming = oncePer(({ test, called, source }: Tied) =>
  namingOf(test, called, [squash(called.owner ?? "-"), moduleOf(source)]),
);

/** A title that starts with a function's name gives more than this. */
const NAMED_AT_START = 0.6;

export const PROOF_BY_CALL = 2;
export const PROOF_BY_TITLE = 3;

/** Makes a measure that proves. A test makes many objects on its way, so none of their constructors is proven its subject. */
function proving(isTrue: (place: Tied) => boolean): Measure<Place, Places>["of"] {
  return tied((place, { question }) => (question.wanted === "test" || !isConstructor(place.called)) && isTrue(place));
}

/** Whether the test at the cursor names a function. One that the whole file of tests often names only sets the scene. */
function mentioning({ called }: Tied, { question: { wanted, wordsOf, origin } }: Places): number | false {
  const key = nameKey(called.name);
  return wanted === "source" && wordsOf("block", "names").has(key) && (origin.parsed.bag().names.get(key) ?? 1) ** -0.5;
}

/** Each of a file's many places is less likely than each of another's few. */
function crowding({ rivals }: Places): number[] {
  const counts = new LuaMap<LikelyFile, number>();
  for (const { file } of rivals) counts.set(file, (counts.get(file) ?? 0) + 1);
  return rivals.map(({ file }) => Math.log(counts.get(file) ?? 1) / 3);
}

export const PLACE_MEASURES: Record<string, Measure<Place, Places>> = {
  ...WORD_MEASURES,
  inUnlikelyFile: { isAgainst: true, of: ({ file }) => -Math.log(file.probability + 0.001) / 3 },
  inPartner: { of: ({ file }) => file.isPartner === true },
  crowded: { isAgainst: true, of: jointly(crowding) },
  titleShare: {
    says: "the test's titles have words of the function's name",
    of: tied(({ called, test }) => shareOfStems(called.name, test.titles.join(" "))),
  },
  mentioned: { says: "the test names it", of: tied(mentioning) },
  namedLike: { says: "the test is named like the function", of: tied(naming) },
  checked: { says: "the test checks it", of: tied(({ called, test }) => test.checked.has(bareName(called))) },
  onOwner: {
    says: "the test calls it on its type",
    of: tied(({ test, called }) => isCalledOn(test, bareName(called), [squash(called.owner ?? "-")])),
  },
  onModule: {
    says: "the test calls it through its file's name",
    of: tied(({ test, called, source }) => isCalledOn(test, bareName(called), [moduleOf(source)])),
  },
  inherited: {
    says: "the test's namesake inherits it",
    of: tied((place) => place.file.isInherited === true && uses(place)),
  },
  onlyDeclared: {
    says: "it is only a declaration",
    isAgainst: true,
    of: ({ called }) => called?.sort === "declaration",
  },

  routed: { says: "the test's request is routed to it", proves: 4, of: ({ isRouted }) => isRouted },
  namedAfter: {
    says: "the test is named after it",
    proves: PROOF_BY_TITLE,
    of: proving((place) => naming(place) > NAMED_AT_START),
  },
  called: { says: "the test calls it", proves: PROOF_BY_CALL, of: proving(uses) },
  throughHelper: {
    says: "a helper of the test calls it",
    proves: PROOF_BY_CALL,
    of: proving((place) => !uses(place) && place.test.reached.has(bareName(place.called))),
  },
  callsCaller: {
    says: "the test calls a caller of it",
    proves: 1,
    of: ({ test }, { question }) => question.callers.some((one) => test.used.has(bareName(one))),
  },
  soleEntry: { says: "the source is used through this one function", proves: 1, of: tied(isEntry) },
};
