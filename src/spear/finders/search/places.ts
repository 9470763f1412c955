// The last step of a search from a line: the tests, or the functions, inside the likeliest files.
import { nameWithoutSuffix, type Definition } from "../../code/definitions";
import { isCalledOnUnknownType } from "../../code/function-ties";
import { hasSignal, type Candidate, type Evidence } from "../../ranking/candidate";
import { modelNamed, MIN_LISTED_PROBABILITY, score, type Scored } from "../../ranking/scoring";
import { asList, unique } from "../../util/lists";
import { placeAt } from "../cursor/place";
import type { Progress, Query, SearchResult } from "../finder";
import { functionPlaces, testPlaces } from "./blocks";
import { MODELS, partnersFound } from "./files";
import { PLACE_FEATURES, PROOF_BY_CALL, PROOF_BY_TITLE, type Place } from "./place-features";
import { questionOf, type SearchDirection } from "./question";

const servers = () => require("./definition") as typeof import("./definition");

/** Limits: test files and bytes examined, rows that lead the list, and rows in all. */
const PLACE_SEARCH_LIMITS = { files: 4, bytes: 150000, leading: 5, listed: 100 };
/** A file that is less likely than this is not looked into. */
const MIN_PROBABILITY = 0.01;

/** Where a rule has answered, or no search is allowed, the files that were found count as equally likely. */
function resultFromFoundFiles(wanted: SearchDirection, query: Query, progress: Progress): SearchResult {
  const { file, project } = query;
  const question = questionOf(wanted, query, false);
  const files = partnersFound(wanted, progress).map(({ filename }) => filename);
  const { profile, parsed } = question.origin;
  if (profile.kind !== "test" && parsed.inlineTests().length > 0) files.unshift(file);
  const likeliest = files.map((each, index) => ({
    ...project.read(project.relative(each)),
    probability: 1 / files.length,
    isPartner: index === 0,
  }));
  return { question, likeliest, first: likeliest[0] };
}

function placesIn({ question, likeliest }: SearchResult, query: Query): Place[] {
  const { test } = question;
  if (test !== undefined) return likeliest.flatMap((file) => functionPlaces(file, question, test));
  let bytes = 0;
  return likeliest.slice(0, PLACE_SEARCH_LIMITS.files).flatMap((file, position) => {
    const fits = bytes + file.parsed.text.length <= PLACE_SEARCH_LIMITS.bytes && file.probability >= MIN_PROBABILITY;
    if (!fits && position > 0 && file.isPartner !== true) return [];
    bytes += file.parsed.text.length;
    return testPlaces(file, question, query);
  });
}

type Row = Scored<Place>;

/** If several functions share the best one's name, ask the language server and keep only its answer. */
function resolveByServer(rows: Row[], query: Query): Row[] {
  const [best] = rows;
  const twins = rows.filter(({ candidate }) => candidate.target.name === best?.candidate.target.name);
  if (best === undefined || (twins.length === 1 && best.candidate.hasTwin !== true)) return rows;
  const answer = servers().definitionByServer(nameWithoutSuffix(best.candidate.target), best.candidate.test, query);
  if (answer === undefined) return rows;
  const settled: Row = {
    ...best,
    candidate: { ...best.candidate, file: { ...answer.file, probability: 1 }, target: answer.definition },
    isProven: true,
    probability: twins.reduce((sum, { probability }) => sum + probability, 0),
    evidence: [...best.evidence, { signal: "server", detail: answer.server }],
  };
  return [settled, ...rows.filter((row) => !twins.includes(row))];
}

/** The only test that calls the function comes before tests in the same file that merely share words with it. */
function withProvenFirst(rows: Row[]): Row[] {
  const [best] = rows;
  const proven = rows.find(({ isProven, candidate }) => isProven && candidate.file === best?.candidate.file);
  return proven === undefined || best?.proof !== 0 ? rows : unique([proven, ...rows]);
}

/**
 * Whether a function in another file may outrank those in the top-ranked file. Tests call other files' functions for
 * setup, so it needs one of these: the test is named after it, and after no function of the top file; the top file
 * inherits it; or it is more likely, and the top file was not matched by name or framework.
 */
function mayOutrankFirstFile({ candidate, proof, probability }: Row, rows: Row[], { first }: SearchResult): boolean {
  const { test, called, file, isRouted } = candidate;
  const isOnStranger = called !== undefined && !isRouted && isCalledOnUnknownType(test, called, file.profile.base);
  const isLikelier = first?.isPartner !== true && probability > (first?.probability ?? 0);
  const isNamedInFirst = () => rows.some((row) => row.candidate.file === first && row.proof >= proof);
  return isLikelier || file.isInherited === true || (proof >= PROOF_BY_TITLE && !isOnStranger && !isNamedInFirst());
}

/**
 * Whether the best test or function can be opened without asking. Outside the top-ranked file, it needs a higher
 * probability.
 */
function isSurePlace(row: Row, rows: Row[], searched: SearchResult): boolean {
  const { wanted } = searched.question;
  const { jump } = modelNamed(MODELS[wanted].place);
  if (hasSignal(row, "server")) return true;
  // If the file itself is uncertain, only a call or a matching title counts as direct evidence.
  const isProven = row.isProven && (row.proof >= PROOF_BY_CALL || searched.isDoubtful !== true);
  if (row.candidate.file === searched.first) return isProven || row.probability >= jump;
  const isLikely = row.probability >= Math.max(modelNamed(MODELS[wanted].line).overrule, jump);
  return isLikely && (wanted === "test" || mayOutrankFirstFile(row, rows, searched));
}

export function searchPlaces(wanted: SearchDirection, query: Query, progress: Progress): Candidate[] {
  const { project, plan } = query;
  const searched = progress.search ?? resultFromFoundFiles(wanted, query, progress);
  const { question } = searched;
  if (wanted === "source" && question.test === undefined) return [];
  const model = modelNamed(MODELS[wanted].place);
  const scored = score(MODELS[wanted].place, PLACE_FEATURES, { question, candidates: placesIn(searched, query) });
  // Drop candidates with no positive evidence, however few there are.
  const told = scored.filter(({ evidence }) => evidence.some(({ amount = 0 }) => amount > 0));
  const rows = wanted === "source" ? resolveByServer(told, query) : withProvenFirst(told);

  // An uncertain test or function in another file ranks below the file that was matched by name.
  const sure = rows.slice(0, 1).find((row) => isSurePlace(row, rows, searched));
  const mayLead = (row: Row) =>
    row.candidate.file === searched.first || (wanted === "source" && mayOutrankFirstFile(row, rows, searched));
  const lead = sure ?? rows.find((row) => mayLead(row));
  const isPromising = rows
    .slice(0, PLACE_SEARCH_LIMITS.leading)
    .some((row) => row.proof > 0 || row.standaloneProbability >= model.list);
  if (sure === undefined && !plan.listsAll && (lead === undefined || !isPromising)) return [];
  const isListed = (row: Row, at: number) => {
    // Every test that calls the function is worth a row, but a test calls many functions that it is not about.
    if (wanted === "test" && row.proof >= PROOF_BY_CALL) return true;
    if (at > 0 && (row.probability < MIN_LISTED_PROBABILITY || row.candidate.file.profile.pathCategory === "harness")) {
      return false;
    }
    return row.proof > 0 || (at < PLACE_SEARCH_LIMITS.leading && row.standaloneProbability >= model.listOnRequest);
  };
  const listed = rows.filter((row, at) => isListed(row, at));
  const asCandidate = (row: Row, target: Definition, isLeading: boolean): Candidate => {
    const evidence: Evidence[] = [
      ...row.evidence,
      { signal: row !== sure ? "possible" : row.isProven ? "proven" : "likely" },
    ];
    if (row === lead && isLeading) evidence.push({ signal: "inPartner" });
    const filename = project.absolute(row.candidate.file.profile.path);
    return { ...placeAt(filename, target, wanted, evidence, isLeading), probability: row.probability };
  };
  // `:Spear pick` also lists each test inside a matching group.
  const grouped = listed.flatMap((row) => (row.candidate.inner ?? []).map((target) => asCandidate(row, target, false)));
  return unique([...asList(lead), ...listed])
    .slice(0, PLACE_SEARCH_LIMITS.listed)
    .map((row, position) =>
      asCandidate(row, row.candidate.target, lead !== undefined && position < PLACE_SEARCH_LIMITS.leading),
    )
    .concat(plan.listsAll ? grouped : [])
    .slice(0, PLACE_SEARCH_LIMITS.listed);
}
