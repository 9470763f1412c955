// The features that score a test file and a source file as a pair. Each has a value and a reason to show. `make fit`
// gives each a weight for each direction, with and without a line.
import { isTitled, nameWithoutSuffix, type Definition } from "../../code/definitions";
import { isCalledOnUnknownType, titleMatchScore } from "../../code/function-ties";
import type { ParsedText, ReadFile } from "../../code/parsed-text";
import { isHandler, makesRequests } from "../../code/requests";
import { bagOf, documentFrequency, nameKey, stemOverlap, stemsOf } from "../../code/words";
import { distance } from "../../names/distance";
import { usualRoleOf } from "../../names/folders";
import type { Project } from "../../project/project";
import { hasSignal } from "../../ranking/candidate";
import type { Feature } from "../../ranking/scoring";
import { memoizeWeakly } from "../../util/cache";
import { toKey, words } from "../../util/cases";
import { sortedBy, unique } from "../../util/lists";
import { basename, join } from "../../util/paths";
import { withNames, wordsIn } from "./evidence";
import { otherNamesakes } from "./namesake";
import { importName, nameOf, type Passages } from "./question";
import type { FileCandidate, Shortlist } from "./shortlist";
import { batchFeature, relativeBm25, WHOLE_FILE_FEATURES, WORD_FEATURES } from "./word-features";

const resolvers = () => require("../../project/resolver") as typeof import("../../project/resolver");

export interface FileSearch extends Passages<FileCandidate>, Shortlist {
  project: Project;
}

/** The bag keys of the types, functions and values that a source defines. */
const definedIn = memoizeWeakly((parsed: ParsedText) => {
  const own = parsed.members().filter((one) => !isTitled(one) && one.isTest !== true);
  return unique(own.map(({ name }) => nameKey(name)));
});

function isDeclaredSubject({ source: { profile, parsed }, test }: FileCandidate): boolean {
  const names = test.parsed.subjects();
  const isNamedType = ({ name, sort }: Definition) => sort === "type" && names.has(toKey(name));
  return (
    Object.keys(names).length > 0 &&
    (names.has(toKey(nameOf(profile))) || parsed.members().some((one) => isNamedType(one)))
  );
}

/**
 * An import counts for more if the test has few others. From a line of a source, imports are not read, since words are
 * better evidence.
 */
function importWeight({ source, test }: FileCandidate, { question, imported, project }: FileSearch): number {
  const { path } = source.profile;
  if (question.wanted === "source") return imported.includes(path) ? 1 / imported.length : 0;
  if (question.hasLine || !test.parsed.bag().names.has(nameKey(importName(source.profile)))) return 0;
  const parsed = test.parsed.opening();
  const own = resolvers().importsOfFile(path, test.profile.path, parsed.imports(), project.resolver());
  return own.length / Math.max(parsed.imports().length, 1);
}

/** The fraction of the source's names that the test uses. It is at most 0.5 for a source with one name. */
function fractionUsed({ source, bag }: FileCandidate, { question }: FileSearch): number {
  const used = question.wanted === "source" ? question.wordsOf("whole", "names") : bag.names;
  const defined = definedIn(source.parsed);
  return defined.filter((key) => used.has(key)).length / (defined.length + 1);
}

/** A test that uses this fraction of a source's names is about that source, unless it uses another as much. */
const HEAVY_USE_FRACTION = 0.4;

function usesHeavily(candidate: FileCandidate, files: FileSearch): boolean {
  return fractionUsed(candidate, files) >= HEAVY_USE_FRACTION && candidate.source.parsed.containsLogic() !== false;
}

/** How well the source's best definition matches the test file's name: 1 for `def resume` and `test_resume.py`. */
function definesName({ source, test }: FileCandidate): number {
  const wanted = nameOf(test.profile);
  return source.parsed.members().reduce((most, { name }) => {
    const share = stemOverlap(wanted, name);
    return share === 0 ? most : Math.max(most, share * stemOverlap(name, wanted));
  }, 0);
}

/** How well the test at the cursor points to one of a source's functions, by calling it and by its title. */
function bestFunctionScore({ source, found }: FileCandidate, { question: { test }, imported }: FileSearch): number {
  if (test === undefined) return 0;
  const isTied = found !== undefined || imported.includes(source.profile.path);
  const called = source.parsed
    .members()
    .filter((one) => one.sort === "function" && test.used.has(nameWithoutSuffix(one)))
    .filter((one) => isTied || !isCalledOnUnknownType(test, one, source.profile.base));
  return called.reduce((most, one) => Math.max(most, titleMatchScore(test, one, [])), 0);
}

/** How often one file mentions the words of another's name. It reaches 1 at about twenty occurrences of each. */
function nameFrequency(named: ReadFile, { parsed }: ReadFile): number {
  const counts = Object.keys(stemsOf(nameOf(named.profile))).map((stem) => parsed.bag().stems.get(stem) ?? 0);
  return counts.reduce((sum, count) => sum + Math.min(Math.log(1 + count) / 3, 1) / counts.length, 0);
}

/** A package that only contains tests, such as `packages/tests`, is for the sources of any other. */
function isInOtherPackage({ source, test }: FileCandidate, { project }: FileSearch): boolean {
  const home = project.catalog().packageOf(test.profile.folder);
  const { role, key } = project.profiler.conventions.folderName(basename(home));
  return home !== project.catalog().packageOf(source.profile.folder) && (role !== "test" || key !== "");
}

/** Whether the test is named after the source's folder, as `test_library.py` is for `library/models.py`. */
function isNamedAfterFolder({ source, test }: FileCandidate): boolean {
  const name = toKey(test.profile.base);
  return name !== toKey(source.profile.base) && name === toKey(basename(source.profile.folder));
}

/** A test of a whole package is named after the package, which is no reason against the modules in it. */
function namesakesOf(candidate: FileCandidate, { question, project }: FileSearch): string[] {
  const isOfPackage = question.wanted === "test" && isNamedAfterFolder(candidate);
  return isOfPackage ? [] : otherNamesakes(candidate.profile, question.origin.profile, project);
}

/** The callers of the function at the cursor that a test mentions. A new or private function is tested through them. */
function callersMentioned({ bag }: FileCandidate, { question }: FileSearch): string[] {
  return question.callers.map((each) => nameWithoutSuffix(each)).filter((name) => bag.names.has(nameKey(name)));
}

const mentionsCaller = batchFeature<FileCandidate>(({ question, candidates }) => {
  const bags = candidates.map(({ bag }) => bag);
  const keys = question.callers.map((each) => nameKey(nameWithoutSuffix(each)));
  const worths = keys.map((key) => Math.max(documentFrequency(key, bags, "names"), 1) ** -0.5);
  return bags.map(({ names }) =>
    keys.reduce((most, key, at) => (names.has(key) ? Math.max(most, worths[at] ?? 0) : most), 0),
  );
});

type Reason = Feature<FileCandidate, FileSearch>["reason"];

const sharesPathWords: Reason = ({ profile }, { question: { origin }, candidates }) => {
  const isEverywhere = (word: string) =>
    candidates.filter((each) => each.profile.path.toLowerCase().includes(word)).length >
    Math.max(candidates.length * 0.75, 3);
  const ours = words(join(origin.profile.folder, origin.profile.base)).reverse();
  const shared = wordsIn(bagOf(join(profile.folder, profile.base)), ours);
  return withNames(
    "its path has",
    shared.filter((word) => word.length > 2 && usualRoleOf(word) === undefined && !isEverywhere(word)),
  );
};

/** Names the words of one file's name that the other contains. */
function mentionsName(named: ReadFile, speaker: ReadFile, { question }: FileSearch): string | undefined {
  const verb = speaker === question.origin ? "this file mentions" : "mentions";
  return withNames(verb, wordsIn(speaker.parsed.bag(), nameOf(named.profile).split(" ")));
}

const usesDefinitions: Reason = ({ source, test }, { question }) => {
  const used = source.parsed
    .members()
    .filter((one) => !isTitled(one) && test.parsed.bag().names.has(nameKey(one.name)));
  const names = sortedBy(used, ({ name, sort }) => (sort === "type" ? -100 : 0) - name.length).map(({ name }) => name);
  return withNames(question.wanted === "test" ? "uses" : "defines", names);
};

const definesTestName: Reason = ({ source, test }, { question }) => {
  const wanted = nameOf(test.profile);
  const fit = ({ name }: Definition) => stemOverlap(wanted, name) * stemOverlap(name, wanted);
  const names = sortedBy(source.parsed.members(), (each) => -fit(each)).map(({ name }) => name);
  return withNames(question.wanted === "test" ? "named like" : "defines", names.slice(0, 1));
};

const calledFunctionsReason: Reason = ({ source }, { question: { test } }) => {
  if (test === undefined) return undefined;
  const called = source.parsed
    .members()
    .filter((one) => one.sort === "function" && test.used.has(nameWithoutSuffix(one)));
  return withNames(
    "defines",
    sortedBy(called, (one) => -titleMatchScore(test, one, [])).map(({ name }) => name),
  );
};

/** A fixed reason for a row that is a test, and one for a row that is a source. */
const reasonByDirection =
  (ofTest: string, ofSource = ofTest): Reason =>
  (_, { question }) =>
    question.wanted === "test" ? ofTest : ofSource;

const PAIR_FEATURES: Record<string, Feature<FileCandidate, FileSearch>> = {
  // Paths.
  pathSimilarity: { reason: sharesPathWords, of: ({ pathSimilarity }) => pathSimilarity },
  found: { of: ({ found }) => found !== undefined },
  role: { of: ({ found }) => found?.isSure === true && hasSignal(found, "role") },
  folderProximity: { of: ({ source, test }) => 1 / (1 + distance(source.profile.topics, test.profile.topics)) },
  testsPackage: {
    reason: ({ source }, { question }) =>
      withNames(question.wanted === "test" ? "named after the folder" : "in the folder", [
        basename(source.profile.folder),
      ]),
    of: (candidate, files) => isNamedAfterFolder(candidate) && fractionUsed(candidate, files) > 0,
  },
  otherPackage: { reason: reasonByDirection("in another package"), isAgainst: true, of: isInOtherPackage },
  otherNamesake: {
    reason: (candidate, files) => `its name matches ${namesakesOf(candidate, files)[0] ?? ""}`,
    isAgainst: true,
    of: (candidate, files) => namesakesOf(candidate, files).length > 0,
  },
  inline: { isAgainst: true, of: ({ profile }, { question }) => profile.path === question.origin.profile.path },
  harness: {
    reason: reasonByDirection("this file is not product code", "not product code"),
    isAgainst: true,
    of: ({ source }) => source.profile.pathCategory !== "product",
  },

  // One file's name in the other's text.
  mentionsOrigin: {
    reason: (candidate, files) => mentionsName(files.question.origin, candidate, files),
    of: relativeBm25("name", "stems"),
  },
  sourceMentionsTest: {
    reason: ({ source, test }, files) => mentionsName(test, source, files),
    of: ({ source, test }) => nameFrequency(test, source),
  },
  testMentionsSource: {
    reason: ({ source, test }, files) => mentionsName(source, test, files),
    of: ({ source, test }) => nameFrequency(source, test),
  },
  definesName: { reason: definesTestName, of: definesName },

  // Code.
  clues: { reason: ({ namesFound }) => withNames("mentions", namesFound), of: ({ clues }) => Math.log(1 + clues) },
  mentionsCaller: {
    reason: (candidate, files) => withNames("mentions its caller", callersMentioned(candidate, files).slice(0, 1)),
    of: mentionsCaller,
  },
  declared: {
    reason: reasonByDirection("names this file as its subject", "this test names it as its subject"),
    proves: 2,
    of: isDeclaredSubject,
  },
  usesMuch: { reason: usesDefinitions, proves: 1, of: usesHeavily },
  usesSome: { reason: usesDefinitions, of: fractionUsed },
  imported: { reason: reasonByDirection("imports this file", "this test imports it"), of: importWeight },
  definesTested: { reason: calledFunctionsReason, of: bestFunctionScore },
  onlyDeclares: {
    reason: reasonByDirection("this file has only declarations", "has only declarations"),
    isAgainst: true,
    of: ({ source }) => source.parsed.containsLogic() === false,
  },
  handler: {
    reason: reasonByDirection("makes HTTP requests", "handles HTTP requests"),
    of: ({ source, test }) => isHandler(source.profile) && makesRequests(test),
  },
};

/** The words come from around the cursor, or else from the whole file. */
export const FILE_FEATURES = {
  line: { ...WORD_FEATURES, ...PAIR_FEATURES },
  whole: { ...WHOLE_FILE_FEATURES, ...PAIR_FEATURES },
};
