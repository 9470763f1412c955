// The one search, from a source to its tests and from a test to its sources.
//
// 1. `question.ts` takes the words to look for, from around the cursor or from the whole file.
// 2. `shortlist.ts` chooses a few dozen files by their paths and by one search for the rarest names, and reads them.
// 3. `file-measures.ts` measures each, and `ranking/scoring.ts` makes that a probability.
// 4. With a line, `places.ts` does the same for the tests or the functions inside the likeliest files.
import { shareOfStems } from "../../code/words";
import { hasSign, type Candidate, type Evidence } from "../../ranking/candidate";
import { chanceOf, modelNamed, score, type Model, type ModelName, type Scored } from "../../ranking/scoring";
import type { SignName } from "../../ranking/signs";
import type { Weighed } from "../../ranking/steps";
import { filesFound } from "../cursor/place";
import { isPlainNamesake, type Findings, type Progress, type Query } from "../finder";
import { FILE_MEASURES, type Files } from "./file-measures";
import { contradicts, onlyPassesOn, otherNamesakes } from "./namesake";
import { nameOf, questionOf, type SearchQuestion, type Wanted } from "./question";
import { shortlistFor, type Rival } from "./shortlist";

export const MODELS: Record<Wanted, Record<"whole" | "line" | "place", ModelName>> = {
  test: { whole: "testOfFile", line: "testOfLine", place: "testAtLine" },
  source: { whole: "sourceOfFile", line: "sourceOfLine", place: "functionAtLine" },
};

/** A source may have many tests, and a list of them that was asked for holds them all. */
const MOST_LISTED = 5;
const EVEN_ODDS = 0.5;

/** The files of the kind that is wanted which the earlier finders gave. */
export function partnersFound(wanted: Wanted, progress: Progress): Weighed[] {
  return wanted === "test" ? filesFound(progress, "test") : filesFound(progress, "source", "header");
}

type Row = Scored<Rival>;

/**
 * The one file that names or a framework tie to the origin so plainly that only a sure file can come before it. From a
 * line, a test's namesake is none if a plain `:Other` would doubt it too, and the search prefers another file.
 */
function plainPartnerAmong(rows: Row[], { wanted, hasLine }: SearchQuestion, query: Query): Row | undefined {
  const isPlain = (found: Weighed) =>
    found.isSure && found.lostAt === undefined && (isPlainNamesake(found) || hasSign(found, "role"));
  const plain = rows.filter(({ rival }) => rival.found !== undefined && isPlain(rival.found));
  const [partner, other] = plain.filter(({ rival }) => !onlyPassesOn(rival));
  const found = partner?.rival.found;
  if (found === undefined || other !== undefined) return undefined;
  const mayBeWrong = hasLine && wanted === "source" && partner !== rows[0] && !hasSign(found, "leadRole");
  return mayBeWrong && contradicts(query, found) ? undefined : partner;
}

/** The best of a poor lot may have nothing in common with the origin but the stems of a few words. */
function sharesName({ rival, proof }: Row, { wordsOf, origin }: SearchQuestion): boolean {
  for (const [name] of wordsOf("whole", "names")) if (rival.bag.names.has(name)) return true;
  return proof > 0 || rival.found !== undefined || shareOfStems(nameOf(origin.profile), nameOf(rival.profile)) > 0;
}

/** The file that the search is sure of, if there is one. The rows are in order, likeliest first. */
function sureAmong(rows: Row[], partner: Row | undefined, model: Model, { question, project }: Files): Row | undefined {
  const { wanted, hasLine, origin } = question;
  const [best] = rows;
  // Without a line, a source's plain partner is its test, whatever other tests there are.
  if (partner !== undefined && (partner === best || (wanted === "test" && !hasLine))) return partner;
  // A test uses many files to set its scene. Only a function there can overrule its partner from a line, and nothing can
  // if code ties the partner to it too.
  if (partner !== undefined && wanted === "source" && (hasLine || partner.proof > 0)) return undefined;
  // A test's own word for its subject outweighs what it merely uses. Another source's test may use this one in passing.
  const isAnothers = ({ rival }: Row) =>
    wanted === "test" && otherNamesakes(rival.profile, origin.profile, project).length > 0;
  const isLikelyEnough = (row: Row) => row === best && row.againstNone >= (isAnothers(row) ? EVEN_ODDS : model.list);
  const isConclusive = (row: Row) => row.isProven && (row.proof > 1 || isLikelyEnough(row));
  const proven = partner === undefined && !hasLine ? rows.find((row) => isConclusive(row)) : undefined;
  const isLikely = (best?.probability ?? 0) >= (partner === undefined ? model.jump : model.overrule);
  return proven ?? (isLikely ? best : undefined);
}

/** What becomes of a file that the search is not sure of. */
function verdictOn({ rival, againstNone, proof }: Row, position: number, model: Model, query: Query): SignName {
  const { context, plan, line } = query;
  if (rival.found !== undefined) return rival.found.isSure ? "disputed" : "possible";
  const isRequested = context !== undefined || plan.listsAll;
  const isWorthListing = isRequested ? proof > 0 || againstNone >= model.listOnRequest : againstNone >= model.list;
  const isOfAllTests = plan.listsAll && line === undefined && rival.profile.kind === "test";
  if (!isWorthListing || (position >= MOST_LISTED && !isOfAllTests)) return "tooLittle";
  return againstNone >= EVEN_ODDS ? "possible" : "unlikely";
}

export function searchFiles(wanted: Wanted, query: Query, progress: Progress): Findings {
  const { file, project } = query;
  const question = questionOf(wanted, query, true);
  const shortlist = shortlistFor(question, partnersFound(wanted, progress), query);
  const scope = question.hasLine ? "line" : "whole";
  const name = MODELS[wanted][scope];
  const files: Files = { ...shortlist, question, project };
  const rows = score(name, FILE_MEASURES[scope], files).filter((row) => sharesName(row, question));
  const partner = plainPartnerAmong(rows, question, query);
  const sure = sureAmong(rows, partner, modelNamed(name), files);
  const likeliest = rows.map((row) => ({ ...row.rival, probability: row.probability, isPartner: row === partner }));
  const first = likeliest[rows.findIndex((row) => row === (sure ?? partner ?? rows[0]))];
  const search = { question, likeliest, first, isDoubtful: (sure ?? partner) === undefined };

  const evidenceFor = (row: Row, position: number): Evidence[] => {
    if (row === sure && row === partner) return [];
    if (row === sure) return [...row.evidence, row.isProven ? { sign: "proven" } : chanceOf("likely", row)];
    const evidence = [...row.evidence, chanceOf(verdictOn(row, position, modelNamed(name), query), row)];
    return row === partner && question.hasLine ? [...evidence, { sign: "inPartner" }] : evidence;
  };
  const existing = (path: string) => ({ filename: project.absolute(path), exists: true, context: wanted });
  const judged = rows.map((row, position): Candidate => {
    return { ...existing(row.rival.profile.path), evidence: evidenceFor(row, position), probability: row.probability };
  });
  const unread = shortlist.unread.map((path): Candidate => ({ ...existing(path), evidence: [{ sign: "unread" }] }));
  return { candidates: judged.filter(({ filename }) => filename !== file).concat(unread), search };
}
