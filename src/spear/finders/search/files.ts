// The content search, from a source to its tests and from a test to its sources.
//
// 1. `question.ts` chooses the words to look for, from around the cursor or from the whole file.
// 2. `shortlist.ts` picks a few dozen files by their paths and by one grep for the rarest names, and reads them.
// 3. `file-features.ts` computes each file's features, and `ranking/scoring.ts` turns them into a probability.
// 4. With a line, `places.ts` does the same for the tests or the functions inside the most likely files.
import { stemOverlap } from "../../code/words";
import { hasSignal, type Candidate, type Evidence } from "../../ranking/candidate";
import {
  modelNamed,
  MIN_LISTED_PROBABILITY,
  score,
  type Model,
  type ModelName,
  type Scored,
} from "../../ranking/scoring";
import type { SignalName } from "../../ranking/signals";
import type { RankedFile } from "../../ranking/steps";
import { filesFound } from "../cursor/place";
import { hasSameName, type Findings, type Progress, type Query } from "../finder";
import { FILE_FEATURES, type FileSearch } from "./file-features";
import { contradictsNamesake, onlyReexports, otherNamesakes } from "./namesake";
import { nameOf, questionOf, type SearchQuestion, type SearchDirection } from "./question";
import { shortlistFor, type FileCandidate } from "./shortlist";

export const MODELS: Record<SearchDirection, Record<"whole" | "line" | "place", ModelName>> = {
  test: { whole: "testOfFile", line: "testOfLine", place: "testAtLine" },
  source: { whole: "sourceOfFile", line: "sourceOfLine", place: "functionAtLine" },
};

/** The most rows that the search adds to a list, except when all the tests of a source are asked for. */
const MAX_LISTED = 5;
const EVEN_ODDS = 0.5;

/** The files of the wanted kind that earlier finders returned. */
export function partnersFound(wanted: SearchDirection, progress: Progress): RankedFile[] {
  return wanted === "test" ? filesFound(progress, "test") : filesFound(progress, "source", "header");
}

type Row = Scored<FileCandidate>;

/**
 * The one file that is paired with the current file by name or by a framework. Only a sure result can overrule it. From
 * a test's line, the namesake loses this status if the test's text contradicts it and the search prefers another file.
 */
function partnerByName(rows: Row[], { wanted, hasLine }: SearchQuestion, query: Query): Row | undefined {
  const isPlain = (found: RankedFile) =>
    found.isSure && found.lostAt === undefined && (hasSameName(found) || hasSignal(found, "role"));
  const plain = rows.filter(({ candidate }) => candidate.found !== undefined && isPlain(candidate.found));
  const [partner, other] = plain.filter(({ candidate }) => !onlyReexports(candidate));
  const found = partner?.candidate.found;
  if (found === undefined || other !== undefined) return undefined;
  const mayBeWrong = hasLine && wanted === "source" && partner !== rows[0] && !hasSignal(found, "leadRole");
  return mayBeWrong && contradictsNamesake(query, found) ? undefined : partner;
}

/**
 * Even the best candidate may share nothing with the current file but a few word stems. Such candidates are dropped.
 */
function sharesAnyName({ candidate, proof }: Row, { wordsOf, origin }: SearchQuestion): boolean {
  for (const [name] of wordsOf("whole", "names")) if (candidate.bag.names.has(name)) return true;
  return (
    proof > 0 || candidate.found !== undefined || stemOverlap(nameOf(origin.profile), nameOf(candidate.profile)) > 0
  );
}

/** The result that is likely enough to open without asking, if any. The rows are sorted by probability. */
function sureCandidate(
  rows: Row[],
  partner: Row | undefined,
  model: Model,
  { question, project }: FileSearch,
): Row | undefined {
  const { wanted, hasLine, origin } = question;
  const [best] = rows;
  // Without a line, a source goes to the test of the same name, whatever other tests there are.
  if (partner !== undefined && (partner === best || (wanted === "test" && !hasLine))) return partner;
  // A test uses many files for setup. From a line, only a matching function can overrule the source of the same name,
  // and nothing can if the test's code confirms that source.
  if (partner !== undefined && wanted === "source" && (hasLine || partner.proof > 0)) return undefined;
  // A declared subject outweighs mere use. Another source's test may use this source only incidentally.
  const isAnothers = ({ candidate }: Row) =>
    wanted === "test" && otherNamesakes(candidate.profile, origin.profile, project).length > 0;
  const isLikelyEnough = (row: Row) =>
    row === best && row.standaloneProbability >= (isAnothers(row) ? EVEN_ODDS : model.list);
  const isConclusive = (row: Row) => row.isProven && (row.proof > 1 || isLikelyEnough(row));
  const proven = partner === undefined && !hasLine ? rows.find((row) => isConclusive(row)) : undefined;
  const isLikely = (best?.probability ?? 0) >= (partner === undefined ? model.jump : model.overrule);
  return proven ?? (isLikely ? best : undefined);
}

/**
 * The ranking signals for a file that is not likely enough to jump to. They decide whether it is listed, and how high.
 */
function uncertainFileSignals(
  row: Row,
  position: number,
  model: Model,
  { onlyCaller }: FileSearch,
  query: Query,
): SignalName[] {
  const { candidate, standaloneProbability, probability, proof } = row;
  const { context, plan, line } = query;
  const { found, profile } = candidate;
  if (found !== undefined) {
    // A loose match of names that the contents do not support ranks with the other unlikely files.
    const isUnsupported = standaloneProbability < model.list && !hasSameName(found) && !hasSignal(found, "role");
    const doubt = found.isSure ? "disputed" : "possible";
    return isUnsupported ? [doubt, "unlikely"] : [doubt];
  }
  const isRequested = context !== undefined || plan.listsAll;
  const isLikelyEnough = isRequested
    ? proof > 0 || standaloneProbability >= model.listOnRequest
    : standaloneProbability >= model.list;
  const isOfAllTests = plan.listsAll && line === undefined && profile.kind === "test";
  const isNoise =
    line !== undefined && position > 0 && (probability < MIN_LISTED_PROBABILITY || profile.pathCategory === "harness");
  const isListed = isLikelyEnough && !isNoise && (position < MAX_LISTED || isOfAllTests);
  if (!isListed && profile.path !== onlyCaller) return ["tooLittle"];
  return [standaloneProbability >= EVEN_ODDS ? "possible" : "unlikely"];
}

export function searchFiles(wanted: SearchDirection, query: Query, progress: Progress): Findings {
  const { file, project } = query;
  project.catalog(project.root, query.preload);
  const question = questionOf(wanted, query, true);
  const shortlist = shortlistFor(question, partnersFound(wanted, progress), query);
  const scope = question.hasLine ? "line" : "whole";
  const name = MODELS[wanted][scope];
  const files: FileSearch = { ...shortlist, question, project };
  const rows = score(name, FILE_FEATURES[scope], files).filter((row) => sharesAnyName(row, question));
  const partner = partnerByName(rows, question, query);
  const sure = sureCandidate(rows, partner, modelNamed(name), files);
  const likeliest = rows.map((row) => ({ ...row.candidate, probability: row.probability, isPartner: row === partner }));
  const first = likeliest[rows.findIndex((row) => row === (sure ?? partner ?? rows[0]))];
  const search = { question, likeliest, first, isDoubtful: (sure ?? partner) === undefined };

  const evidenceFor = (row: Row, position: number): Evidence[] => {
    if (row === sure && row === partner) return [];
    if (row === sure) return [...row.evidence, { signal: row.isProven ? "proven" : "likely" }];
    const verdict = uncertainFileSignals(row, position, modelNamed(name), files, query);
    const evidence = [...row.evidence, ...verdict.map((signal) => ({ signal }))];
    return row === partner && question.hasLine ? [...evidence, { signal: "inPartner" }] : evidence;
  };
  const existing = (path: string) => ({ filename: project.absolute(path), exists: true, context: wanted });
  const judged = rows.map((row, position): Candidate => {
    return {
      ...existing(row.candidate.profile.path),
      evidence: evidenceFor(row, position),
      probability: row.probability,
    };
  });
  const unread = shortlist.unread.map((path): Candidate => ({ ...existing(path), evidence: [{ signal: "unread" }] }));
  return { candidates: judged.filter(({ filename }) => filename !== file).concat(unread), search };
}
