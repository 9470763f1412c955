// The features that score one test and one function as a pair. `make fit` gives each a weight for each direction.
import { nameWithoutSuffix, type Definition } from "../../code/definitions";
import { entryPointOf, isCalledOn, isConstructor, titleMatchScore } from "../../code/function-ties";
import type { ReadFile } from "../../code/parsed-text";
import type { TestCase } from "../../code/test-case";
import { bagOf, nameKey, stemOverlap } from "../../code/words";
import type { Feature } from "../../ranking/scoring";
import { memoizeWeakly } from "../../util/cache";
import { toKey, words } from "../../util/cases";
import { asList } from "../../util/lists";
import type { LikelyFile } from "../finder";
import { withNames, wordsIn } from "./evidence";
import { importName, type Passage, type Passages } from "./question";
import { batchFeature, WORD_FEATURES } from "./word-features";

/** A candidate test or function, paired with the function or test at the cursor. */
export interface Place extends Passage {
  /** The test or function that a jump would go to. */
  target: Definition;
  file: LikelyFile;
  source: ReadFile;
  /** The function, under the name by which a test calls it. It is missing if the cursor is in none. */
  called?: Definition;
  test: TestCase;
  isRouted: boolean;
  /** If it is a group, the tests inside it. */
  inner?: Definition[];
  /** Its file has another function with the same name, and the test does not show which is meant. */
  hasTwin?: boolean;
}

type Places = Passages<Place>;
type PlaceWithFunction = Place & { called: Definition };

/** Wraps a feature of a test and a function. It is 0 if the cursor is not in a function. */
function pairFeature(
  measure: (place: PlaceWithFunction, places: Places) => number | boolean,
): Feature<Place, Places>["of"] {
  return (place, places) => place.called !== undefined && measure(place as PlaceWithFunction, places);
}

function testUsesFunction(place: PlaceWithFunction): boolean {
  return place.test.used.has(nameWithoutSuffix(place.called));
}

function isEntryPointOfFile({ source, called, file }: PlaceWithFunction, { candidates }: Places): boolean {
  // The tests or functions of the most likely file come first.
  return file === candidates[0]?.file && entryPointOf(source.parsed)?.name === called.name;
}

const moduleOf = memoizeWeakly(({ profile }: ReadFile) => toKey(importName(profile)));

const titleScore = memoizeWeakly(({ test, called, source }: PlaceWithFunction) =>
  titleMatchScore(test, called, [toKey(called.owner ?? "-"), moduleOf(source)]),
);

/** A title that starts with the function's name scores above this. */
const TITLE_PREFIX_SCORE = 0.6;

export const PROOF_BY_CALL = 2;
export const PROOF_BY_TITLE = 3;

/** Wraps a feature that counts as proof. Constructors are excluded, since a test creates many objects for setup. */
function proofFeature(isTrue: (place: PlaceWithFunction) => boolean): Feature<Place, Places>["of"] {
  return pairFeature(
    (place, { question }) => (question.wanted === "test" || !isConstructor(place.called)) && isTrue(place),
  );
}

/** Whether the test at the cursor mentions a function. It counts for less if the whole test file mentions it often. */
function mentionScore(
  { called }: PlaceWithFunction,
  { question: { wanted, wordsOf, origin } }: Places,
): number | false {
  const key = nameKey(called.name);
  return wanted === "source" && wordsOf("block", "names").has(key) && (origin.parsed.bag().names.get(key) ?? 1) ** -0.5;
}

/** A penalty for each candidate in a file that has many, since they share that file's probability. */
function manyCandidatesPenalty({ candidates }: Places): number[] {
  const counts = new LuaMap<LikelyFile, number>();
  for (const { file } of candidates) counts.set(file, (counts.get(file) ?? 0) + 1);
  return candidates.map(({ file }) => Math.log(counts.get(file) ?? 1) / 3);
}

/** The reason for a row that is a test, which ends in the function's name, and the reason for a row that is a function. */
const reasonByDirection =
  (ofTest: string, ofFunction: string): Feature<Place, Places>["reason"] =>
  ({ called }, { question }) =>
    question.wanted === "test" ? withNames(ofTest, asList(called?.name)) : ofFunction;

const callReason = reasonByDirection("calls", "this test calls it");

function callersCalled({ test }: Place, { question }: Places): string[] {
  return question.callers.map((one) => nameWithoutSuffix(one)).filter((name) => test.used.has(name));
}

export const PLACE_FEATURES: Record<string, Feature<Place, Places>> = {
  ...WORD_FEATURES,
  inUnlikelyFile: { isAgainst: true, of: ({ file }) => -Math.log(file.probability + 0.001) / 3 },
  inPartner: { of: ({ file }) => file.isPartner === true },
  crowded: { isAgainst: true, of: batchFeature(manyCandidatesPenalty) },
  titleShare: {
    reason: ({ called, test }, { question }) =>
      withNames(
        question.wanted === "test" ? "its name has" : "this test's name has",
        wordsIn(bagOf(test.titles.join(" ")), words(called?.name ?? "")),
      ),
    of: pairFeature(({ called, test }) => stemOverlap(called.name, test.titles.join(" "))),
  },
  mentioned: { reason: reasonByDirection("mentions", "this test mentions it"), of: pairFeature(mentionScore) },
  namedLike: { reason: reasonByDirection("named like", "this test has a similar name"), of: pairFeature(titleScore) },
  checked: {
    reason: reasonByDirection("asserts on", "this test asserts on it"),
    of: pairFeature(({ called, test }) => test.checked.has(nameWithoutSuffix(called))),
  },
  onOwner: {
    reason: callReason,
    of: pairFeature(({ test, called }) => isCalledOn(test, nameWithoutSuffix(called), [toKey(called.owner ?? "-")])),
  },
  onModule: {
    reason: callReason,
    of: pairFeature(({ test, called, source }) => isCalledOn(test, nameWithoutSuffix(called), [moduleOf(source)])),
  },
  inherited: {
    reason: () => "the tested class inherits it",
    of: pairFeature((place) => place.file.isInherited === true && testUsesFunction(place)),
  },
  onlyDeclared: {
    reason: () => "only a declaration",
    isAgainst: true,
    of: ({ called }) => called?.sort === "declaration",
  },
  routed: {
    reason: reasonByDirection("requests the route of", "handles this test's request"),
    proves: 4,
    of: ({ isRouted }) => isRouted,
  },
  namedAfter: {
    reason: reasonByDirection("named after", "this test is named after it"),
    proves: PROOF_BY_TITLE,
    of: proofFeature((place) => titleScore(place) > TITLE_PREFIX_SCORE),
  },
  called: { reason: callReason, proves: PROOF_BY_CALL, of: proofFeature(testUsesFunction) },
  throughHelper: {
    reason: reasonByDirection("its helper calls", "this test's helper calls it"),
    proves: PROOF_BY_CALL,
    of: proofFeature((place) => !testUsesFunction(place) && place.test.reached.has(nameWithoutSuffix(place.called))),
  },
  callsCaller: {
    reason: (place, places) => withNames("calls its caller", callersCalled(place, places).slice(0, 1)),
    proves: 1,
    of: (place, places) => callersCalled(place, places).length > 0,
  },
  soleEntry: {
    reason: reasonByDirection("the file's only entry point is", "the file's only entry point"),
    proves: 1,
    of: pairFeature(isEntryPointOfFile),
  },
};
