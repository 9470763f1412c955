// What can speak for or against a test and a source belonging together. Each row is one measure, with the words in which
// it is told. `make fit` gives it a weight for each direction, with and without a line.
import { bareName, isTitled } from "../../code/definitions";
import { isCalledOnStranger, namingOf } from "../../code/function-ties";
import { type ParsedText, type ReadFile } from "../../code/parsed-text";
import { isHandler, makesRequests } from "../../code/requests";
import { shareAmong, stemsOf } from "../../code/stems";
import { bagOf, bm25, nameKey } from "../../code/words";
import { distance } from "../../names/distance";
import type { Profile } from "../../names/profile";
import { importsOfFile } from "../../project/importers";
import type { Project } from "../../project/project";
import { hasSign } from "../../ranking/candidate";
import type { Measure } from "../../ranking/scoring";
import { oncePer } from "../../util/cache";
import { squash } from "../../util/cases";
import { unique } from "../../util/lists";
import { otherNamesakes } from "./namesake";
import { ownName } from "./question";
import type { Rival, Shortlist } from "./shortlist";
import { relative, WHOLE_FILE_MEASURES, WORD_MEASURES, type Texts } from "./word-measures";

export interface Files extends Texts, Shortlist {
  project: Project;
}

interface Pair {
  source: ReadFile;
  test: ReadFile;
  rival: Rival;
}

/** Makes a measure of what one pair shows. */
function each(measure: (pair: Pair, files: Files) => number | boolean): Measure<Files>["of"] {
  return (files) =>
    files.rivals.map((rival) => {
      const { origin, wanted } = files.question;
      const pair = wanted === "test" ? { source: origin, test: rival, rival } : { source: rival, test: origin, rival };
      const amount = measure(pair, files);
      return typeof amount === "number" ? amount : amount ? 1 : 0;
    });
}

/** The words of the name that a file is known by. For an `index` or the like, that is its folder's name. */
function nameOf({ readings, base }: Profile): string {
  return (readings[0]?.words ?? [base]).join(" ");
}

/** The types, functions and values that a source defines, each as a bag counts it. */
const definedIn = oncePer((parsed: ParsedText) => {
  const own = parsed.members().filter((one) => !isTitled(one) && one.isTest !== true);
  return unique(own.map(({ name }) => nameKey(name)));
});

/** An import says more the fewer others the test has. */
function imports({ source, test }: Pair, { question, imported, project }: Files): number {
  if (question.wanted === "source") return imported.includes(source.profile.path) ? 1 / imported.length : 0;
  if (!test.parsed.bag().names.has(nameKey(ownName(source.profile)))) return 0;
  const parsed = test.parsed.opening();
  return (
    importsOfFile(source.profile.path, { importer: test.profile.path, parsed }, project).length /
    Math.max(parsed.imports().length, 1)
  );
}

function isDeclared({ source: { profile, parsed }, test }: Pair): boolean {
  const names = test.parsed.subjects();
  if (Object.keys(names).length === 0) return false;
  return (
    names.has(squash(nameOf(profile))) ||
    parsed.members().some(({ name, sort }) => sort === "type" && names.has(squash(name)))
  );
}

/** The share of the source's names that the test uses. A source with one name gives at most a half. */
function shareUsed({ source, test }: Pair, { question }: Files): number {
  const used = question.wanted === "source" ? question.wordsOf("whole", "names") : test.parsed.bag().names;
  const defined = definedIn(source.parsed);
  return defined.filter((key) => used.has(key)).length / (defined.length + 1);
}

/** A test that uses this much of a source is about it, unless another does so too. */
const MUCH_USED = 0.4;

/** How well the best of a source's definitions spells a test's name: 1 for `def resume` and `test_resume.py`. */
function definesName({ source, test }: Pair): number {
  const name = stemsOf(nameOf(test.profile));
  const mayHold = (text: string) => name.some((stem) => text.toLowerCase().includes(stem));
  const fitting = source.parsed
    .members()
    .filter((one) => mayHold(one.name))
    .map((one) => stemsOf(one.name));
  return fitting.reduce((most, stems) => Math.max(most, shareAmong(stems, name) * shareAmong(name, stems)), 0);
}

/** How well the test at the cursor points to one of a source's functions, by calling it and by its title. */
function definesTested({ source, rival }: Pair, { question: { test }, imported }: Files): number {
  if (test === undefined) return 0;
  const isTied = rival.found !== undefined || imported.includes(source.profile.path);
  const called = source.parsed
    .members()
    .filter((one) => one.sort === "function" && test.used.has(bareName(one)))
    .filter((one) => isTied || !isCalledOnStranger(test, one, source.profile.base));
  return called.reduce((most, one) => Math.max(most, namingOf(test, one, [])), 0);
}

function hasOtherNamesake({ rival }: Pair, { question, project }: Files): boolean {
  return otherNamesakes(rival.profile, question.origin.profile, project).length > 0;
}

function answers({ source, test }: Pair): boolean {
  return isHandler(source.profile) && makesRequests(test);
}

/** Grows with a count, and reaches 1 at about twenty. */
function saturated(count = 0): number {
  return Math.min(Math.log(1 + count) / 3, 1);
}

function speaksOf(named: ReadFile, speaker: ReadFile): number {
  const stems = Object.keys(bagOf(nameOf(named.profile)).stems);
  return stems.reduce((sum, stem) => sum + saturated(speaker.parsed.bag().stems.get(stem)) / stems.length, 0);
}

function namesSource({ source, test }: Pair): number {
  return saturated(test.parsed.bag().names.get(nameKey(ownName(source.profile))));
}

/** `PingController` answers the requests of `PingTest`. */
function isNamedHandler(pair: Pair): number {
  return answers(pair) ? shareAmong(stemsOf(nameOf(pair.test.profile)), stemsOf(nameOf(pair.source.profile))) ** 2 : 0;
}

function isInOtherPackage({ source, test }: Pair, { project }: Files): boolean {
  return project.catalog().packageOf(source.profile.folder) !== project.catalog().packageOf(test.profile.folder);
}

export const FILE_MEASURES: Record<string, Measure<Files>> = {
  ...WORD_MEASURES,
  ...WHOLE_FILE_MEASURES,

  // What their paths say.
  likePath: { says: "their paths share words", of: each(({ rival }) => rival.likePath) },
  found: { of: each(({ rival }) => rival.found !== undefined) },
  role: { of: each(({ rival: { found } }) => found?.isSure === true && hasSign(found, "role")) },
  nearPlace: { of: each(({ source, test }) => 1 / (1 + distance(source.profile.topics, test.profile.topics))) },
  otherPackage: { says: "the packages differ", isAgainst: true, of: each(isInOtherPackage) },
  otherExtension: {
    says: "the extensions differ",
    isAgainst: true,
    of: each(({ source, test }) => source.profile.extension !== test.profile.extension),
  },
  otherNamesake: { says: "it has a namesake of its own", isAgainst: true, of: each(hasOtherNamesake) },
  harness: {
    says: "the source is not part of the product",
    isAgainst: true,
    of: each(({ source }) => source.profile.pathCategory !== "product"),
  },

  // What one says of the other's name.
  speaksOfOrigin: {
    says: "it has words of this file's name",
    of: ({ question, bags }) => relative(bm25(bagOf(nameOf(question.origin.profile)).stems, bags, "stems")),
  },
  sourceSpeaks: {
    says: "the source has words of the test's name",
    of: each(({ source, test }) => speaksOf(test, source)),
  },
  testSpeaks: {
    says: "the test has words of the source's name",
    of: each(({ source, test }) => speaksOf(source, test)),
  },
  namesSource: { says: "the test names the source", of: each(namesSource) },
  definesName: { says: "the source defines what the test is named after", of: each(definesName) },

  // What their code says.
  declared: { says: "the test declares it", proves: 2, of: each(isDeclared) },
  usesMuch: {
    says: "the test uses much of the source",
    proves: 1,
    of: each((pair, files) => shareUsed(pair, files) >= MUCH_USED && pair.source.parsed.holdsBehaviour() !== false),
  },
  usesSome: { says: "the test uses what the source defines", of: each(shareUsed) },
  imported: { says: "the test imports it", of: each(imports) },
  definesTested: { says: "it defines what this test calls", of: each(definesTested) },
  onlyDeclares: {
    says: "the source only declares things",
    isAgainst: true,
    of: each(({ source }) => source.parsed.holdsBehaviour() === false),
  },
  handler: { says: "the source answers requests", of: each(answers) },
  namedHandler: { says: "the source answers requests", of: each(isNamedHandler) },
};
