// What can speak for or against a test and a source belonging together. Each row is one measure, with the words in which
// it is told. `make fit` gives it a weight for each direction, with and without a line.
import { bareName, isTitled, type Definition } from "../../code/definitions";
import { isCalledOnStranger, namingOf } from "../../code/function-ties";
import type { ParsedText, ReadFile } from "../../code/parsed-text";
import { isHandler, makesRequests } from "../../code/requests";
import { nameKey, shareOfStems, stemsOf } from "../../code/words";
import { distance } from "../../names/distance";
import type { Project } from "../../project/project";
import { hasSign } from "../../ranking/candidate";
import type { Measure } from "../../ranking/scoring";
import { oncePer } from "../../util/cache";
import { squash } from "../../util/cases";
import { unique } from "../../util/lists";
import { otherNamesakes } from "./namesake";
import { nameOf, ownName } from "./question";
import type { Rival, Shortlist } from "./shortlist";
import { best, WHOLE_FILE_MEASURES, WORD_MEASURES, type Passages } from "./word-measures";

const resolvers = () => require("../../project/resolver") as typeof import("../../project/resolver");

export interface Files extends Passages<Rival>, Shortlist {
  project: Project;
}

/** The types, functions and values that a source defines, each as a bag counts it. */
const definedIn = oncePer((parsed: ParsedText) => {
  const own = parsed.members().filter((one) => !isTitled(one) && one.isTest !== true);
  return unique(own.map(({ name }) => nameKey(name)));
});

function isDeclared({ source: { profile, parsed }, test }: Rival): boolean {
  const names = test.parsed.subjects();
  const isNamedType = ({ name, sort }: Definition) => sort === "type" && names.has(squash(name));
  return (
    Object.keys(names).length > 0 &&
    (names.has(squash(nameOf(profile))) || parsed.members().some((one) => isNamedType(one)))
  );
}

/** An import says more the fewer others the test has. From a line of a source, its words say more, so none is read. */
function imports({ source, test }: Rival, { question, imported, project }: Files): number {
  const { path } = source.profile;
  if (question.wanted === "source") return imported.includes(path) ? 1 / imported.length : 0;
  if (question.hasLine || !test.parsed.bag().names.has(nameKey(ownName(source.profile)))) return 0;
  const parsed = test.parsed.opening();
  const own = resolvers().importsOfFile(path, test.profile.path, parsed.imports(), project.resolver());
  return own.length / Math.max(parsed.imports().length, 1);
}

/** The share of the source's names that the test uses. A source with one name gives at most a half. */
function shareUsed({ source, bag }: Rival, { question }: Files): number {
  const used = question.wanted === "source" ? question.wordsOf("whole", "names") : bag.names;
  const defined = definedIn(source.parsed);
  return defined.filter((key) => used.has(key)).length / (defined.length + 1);
}

/** A test that uses this much of a source is about it, unless another does so too. */
const MUCH_USED = 0.4;

function usesMuch(rival: Rival, files: Files): boolean {
  return shareUsed(rival, files) >= MUCH_USED && rival.source.parsed.holdsBehaviour() !== false;
}

/** How well the best of a source's definitions spells a test's name: 1 for `def resume` and `test_resume.py`. */
function definesName({ source, test }: Rival): number {
  const wanted = nameOf(test.profile);
  return source.parsed.members().reduce((most, { name }) => {
    const share = shareOfStems(wanted, name);
    return share === 0 ? most : Math.max(most, share * shareOfStems(name, wanted));
  }, 0);
}

/** How well the test at the cursor points to one of a source's functions, by calling it and by its title. */
function definesTested({ source, found }: Rival, { question: { test }, imported }: Files): number {
  if (test === undefined) return 0;
  const isTied = found !== undefined || imported.includes(source.profile.path);
  const called = source.parsed
    .members()
    .filter((one) => one.sort === "function" && test.used.has(bareName(one)))
    .filter((one) => isTied || !isCalledOnStranger(test, one, source.profile.base));
  return called.reduce((most, one) => Math.max(most, namingOf(test, one, [])), 0);
}

/** How often one file has the words of another's name. It reaches 1 where each occurs about twenty times. */
function speaksOf(named: ReadFile, { parsed }: ReadFile): number {
  const counts = Object.keys(stemsOf(nameOf(named.profile))).map((stem) => parsed.bag().stems.get(stem) ?? 0);
  return counts.reduce((sum, count) => sum + Math.min(Math.log(1 + count) / 3, 1) / counts.length, 0);
}

function isInOtherPackage({ source, test }: Rival, { project }: Files): boolean {
  return project.catalog().packageOf(source.profile.folder) !== project.catalog().packageOf(test.profile.folder);
}

const TIES: Record<string, Measure<Rival, Files>> = {
  // What their paths say.
  likePath: { says: "their paths share words", of: ({ likePath }) => likePath },
  found: { of: ({ found }) => found !== undefined },
  role: { of: ({ found }) => found?.isSure === true && hasSign(found, "role") },
  nearPlace: { of: ({ source, test }) => 1 / (1 + distance(source.profile.topics, test.profile.topics)) },
  otherPackage: { says: "the packages differ", isAgainst: true, of: isInOtherPackage },
  otherNamesake: {
    says: "it has a namesake of its own",
    isAgainst: true,
    of: ({ profile }, { question, project }) => otherNamesakes(profile, question.origin.profile, project).length > 0,
  },
  harness: {
    says: "the source is not part of the product",
    isAgainst: true,
    of: ({ source }) => source.profile.pathCategory !== "product",
  },

  // What one says of the other's name.
  speaksOfOrigin: { says: "it has words of this file's name", of: best("name", "stems") },
  sourceSpeaks: { says: "the source has words of the test's name", of: ({ source, test }) => speaksOf(test, source) },
  testSpeaks: { says: "the test has words of the source's name", of: ({ source, test }) => speaksOf(source, test) },
  definesName: { says: "the source defines what the test is named after", of: definesName },

  // What their code says.
  clues: { says: "rare names or imports tie the two", of: ({ clues }) => Math.log(1 + clues) },
  declared: { says: "the test declares it", proves: 2, of: isDeclared },
  usesMuch: { says: "the test uses much of the source", proves: 1, of: usesMuch },
  usesSome: { says: "the test uses what the source defines", of: shareUsed },
  imported: { says: "the test imports it", of: imports },
  definesTested: { says: "it defines what this test calls", of: definesTested },
  onlyDeclares: {
    says: "the source only declares things",
    isAgainst: true,
    of: ({ source }) => source.parsed.holdsBehaviour() === false,
  },
  handler: {
    says: "the source answers requests",
    of: ({ source, test }) => isHandler(source.profile) && makesRequests(test),
  },
};

/** The words come from around the cursor, or else from the whole file. */
export const FILE_MEASURES = { line: { ...WORD_MEASURES, ...TIES }, whole: { ...WHOLE_FILE_MEASURES, ...TIES } };
