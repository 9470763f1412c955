// The one search, from a source to its tests and from a test to its sources.
//
// 1. `question.ts` takes the words to look for, from around the cursor or from the whole file.
// 2. `shortlist.ts` chooses about thirty files by their paths and by one search for the rarest names, and reads them.
// 3. `file-measures.ts` measures each, and `ranking/scoring.ts` makes that a probability.
// 4. With a line, `places.ts` does the same for the tests or the functions inside the likeliest files.
import { bagOf } from "../../code/words";
import { hasSign, type Candidate, type Evidence } from "../../ranking/candidate";
import { modelNamed, score, type Model, type ModelName, type Score } from "../../ranking/scoring";
import type { SignName } from "../../ranking/signs";
import { sortedBy } from "../../util/lists";
import { filesFound } from "../cursor/place";
import { isPlainNamesake, type Progress, type Query } from "../finder";
import { FILE_MEASURES, type Files } from "./file-measures";
import { onlyPassesOn } from "./namesake";
import { questionOf, type SearchQuestion } from "./question";
import { shortlistFor, type Rival } from "./shortlist";

export const MODELS: Record<SearchQuestion["wanted"], Record<"whole" | "line" | "place", ModelName>> = {
  test: { whole: "testOfFile", line: "testOfLine", place: "testAtLine" },
  source: { whole: "sourceOfFile", line: "sourceOfLine", place: "functionAtLine" },
};

/** A source may have many tests, and a list of them that was asked for holds them all. */
const MOST_LISTED = 5;

export function chanceOf(sign: SignName, { probability }: Score): Evidence {
  return { sign, detail: `${Math.round(100 * probability)}%` };
}

interface Row extends Score {
  rival: Rival;
}

/** The one file that names or a framework tie to the origin so plainly that only a sure file can come before it. */
function plainPartnerAmong(rows: Row[]): Row | undefined {
  const plain = rows.filter(({ rival }) => {
    const { found } = rival;
    return (
      found?.isSure === true &&
      found.lostAt === undefined &&
      (isPlainNamesake(found) || hasSign(found, "role")) &&
      !onlyPassesOn(rival)
    );
  });
  return plain.length === 1 ? plain[0] : undefined;
}

/** The best of a poor lot may have nothing in common with the origin but the stems of a few words. */
function sharesName({ rival, proof }: Row, { wordsOf }: SearchQuestion): boolean {
  for (const [name] of wordsOf("whole", "names")) if (rival.parsed.bag().names.has(name)) return true;
  return proof > 0 || rival.likeName > 0 || rival.found !== undefined;
}

/** The file that the search is sure of, if there is one. The rows are in order, likeliest first. */
function sureAmong(
  rows: Row[],
  partner: Row | undefined,
  model: Model,
  { wanted, hasLine }: SearchQuestion,
): Row | undefined {
  const [best] = rows;
  // Without a line, a source's plain partner is its test, whatever other tests there are.
  if (partner !== undefined && (partner === best || (wanted === "test" && !hasLine))) return partner;
  // A test's own word for its subject outweighs what it merely uses.
  const isConclusive = (row: Row) => row.isProven && (row.proof > 1 || (row === best && row.againstNone >= model.list));
  const proven = partner === undefined && !hasLine ? rows.find((row) => isConclusive(row)) : undefined;
  return (
    proven ??
    (best !== undefined && best.probability >= (partner === undefined ? model.jump : model.overrule) ? best : undefined)
  );
}

/** What becomes of a file that the search is not sure of. */
function verdictOn(
  { rival, againstNone, proof }: Row,
  position: number,
  model: Model,
  { context, plan, line }: Query,
): SignName {
  if (rival.found !== undefined) return rival.found.isSure ? "disputed" : "possible";
  const isRequested = context !== undefined || plan.listsAll;
  const isOfAllTests = plan.listsAll && line === undefined && rival.profile.kind === "test";
  if (againstNone < (isRequested ? model.listOnRequest : model.list) && (proof === 0 || !isRequested)) {
    return "tooLittle";
  }
  if (position >= MOST_LISTED && !isOfAllTests) return "tooLittle";
  return againstNone >= 0.5 ? "possible" : "unlikely";
}

/** Tests inside a source are its own, and only their text counts as theirs. */
function ownTests({ origin }: SearchQuestion, { file }: Query): { rival: Rival; text: string }[] {
  const { parsed } = origin;
  const text = parsed
    .inlineTests()
    .map(([first, last]) => parsed.textOfLines(first, last))
    .join("");
  const found = { filename: file, exists: true, isSure: true, cost: 0, evidence: [{ sign: "sameName" as const }] };
  return text === "" ? [] : [{ rival: { ...origin, found, likePath: 1, likeName: 1 }, text }];
}

export function searchFiles(wanted: SearchQuestion["wanted"], query: Query, progress: Progress): Candidate[] {
  const { file, project } = query;
  const question = questionOf(wanted, query, true);
  const found = wanted === "test" ? filesFound(progress, "test") : filesFound(progress, "source", "header");
  const shortlist = shortlistFor(question, found, query);
  const texts = shortlist.rivals.map(({ parsed }) => parsed.text);
  const bags = shortlist.rivals.map(({ parsed }) => parsed.bag());
  if (question.hasLine) {
    for (const { rival, text } of ownTests(question, query)) {
      shortlist.rivals.push(rival);
      texts.push(text);
      bags.push(bagOf(text));
    }
  }
  const name = MODELS[wanted][question.hasLine ? "line" : "whole"];
  const input: Files = { ...shortlist, question, texts, bags, project };
  const scored = score(name, FILE_MEASURES, input).map((each, index): Row => ({
    ...each,
    rival: shortlist.rivals[index] as Rival,
  }));
  const rows = sortedBy(
    scored.filter((row) => sharesName(row, question)),
    ({ probability }) => -probability,
  );
  const partner = plainPartnerAmong(rows);
  const sure = sureAmong(rows, partner, modelNamed(name), question);
  const likeliest = rows.map(({ rival, probability }) => ({
    ...rival,
    probability,
    isPartner: rival === partner?.rival,
    isInherited: shortlist.inherited.includes(rival.profile.path),
  }));
  const first = sure ?? partner ?? rows[0];
  query.search = { question, likeliest, first: first?.rival.profile.path, isPartner: first === partner };

  const evidenceFor = (row: Row, position: number): Evidence[] => {
    if (row === sure && row === partner) return [];
    if (row === sure) return [...row.evidence, row.isProven ? { sign: "proven" } : chanceOf("likely", row)];
    const evidence = [...row.evidence, chanceOf(verdictOn(row, position, modelNamed(name), query), row)];
    return row === partner ? [...evidence, { sign: "inPartner" }] : evidence;
  };
  const asCandidate = (path: string, evidence: Evidence[], probability?: number): Candidate => ({
    filename: project.absolute(path),
    exists: true,
    context: wanted,
    evidence,
    probability,
  });
  const judged = rows.map((row, position) =>
    asCandidate(row.rival.profile.path, evidenceFor(row, position), row.probability),
  );
  return [
    ...judged.filter(({ filename }) => filename !== file),
    ...shortlist.unread.map((path) => asCandidate(path, [{ sign: "unread" }])),
  ];
}
