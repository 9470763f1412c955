// The last step of a search from a line: the tests, or the functions, inside the likeliest files.
import { bareName, type Definition } from "../../code/definitions";
import { isCalledOnStranger } from "../../code/function-ties";
import { hasSign, type Candidate, type Evidence } from "../../ranking/candidate";
import { chanceOf, modelNamed, score, type Scored } from "../../ranking/scoring";
import { asList, unique } from "../../util/lists";
import { placeAt } from "../cursor/place";
import type { Progress, Query, Searched } from "../finder";
import { functionPlaces, testPlaces } from "./blocks";
import { MODELS, partnersFound } from "./files";
import { PLACE_MEASURES, PROOF_BY_CALL, PROOF_BY_TITLE, type Place } from "./place-measures";
import { questionOf, type Wanted } from "./question";
import { routerFor } from "./routes";

const servers = () => require("./definition") as typeof import("./definition");

/** How many files of tests are looked into, and how many places lead the list. Those that code ties follow. */
const MOST = { files: 4, bytes: 150000, leading: 5, listed: 100 };
/** A file that is less likely than this is not looked into. */
const LEAST_PROBABILITY = 0.01;

/** Where a rule has answered, or no other file may be read, only the files that were found are looked into. */
function withoutSearch(wanted: Wanted, query: Query, progress: Progress): Searched {
  const { file, project } = query;
  const question = questionOf(wanted, query, false);
  const files = partnersFound(wanted, progress).map(({ filename }) => filename);
  if (question.origin.parsed.inlineTests().length > 0) files.unshift(file);
  const likeliest = files.map((each, index) => ({
    ...project.read(project.relative(each)),
    probability: 0.9 / (index + 1) ** 2,
    isPartner: index === 0,
  }));
  return { question, likeliest, first: likeliest[0] };
}

function placesIn({ question, likeliest }: Searched, query: Query): Place[] {
  const { test } = question;
  const route = routerFor(query);
  if (test !== undefined) return likeliest.flatMap((file) => functionPlaces(file, question, test, route));
  let bytes = 0;
  return likeliest.slice(0, MOST.files).flatMap((file, position) => {
    const fits = bytes + file.parsed.text.length <= MOST.bytes && file.probability >= LEAST_PROBABILITY;
    if (!fits && position > 0 && file.isPartner !== true) return [];
    bytes += file.parsed.text.length;
    return testPlaces(file, question, query, route);
  });
}

type Row = Scored<Place>;

/** Where the best function has twins, a server's answer takes the place of all the functions of that name. */
function settledByServer(rows: Row[], query: Query): Row[] {
  const [best] = rows;
  const twins = rows.filter(({ rival }) => rival.target.name === best?.rival.target.name);
  if (best === undefined || (twins.length === 1 && best.rival.hasTwin !== true)) return rows;
  const answer = servers().definitionByServer(bareName(best.rival.target), best.rival.test, query);
  if (answer === undefined) return rows;
  const settled: Row = {
    ...best,
    rival: { ...best.rival, file: { ...answer.file, probability: 1 }, target: answer.definition },
    isProven: true,
    probability: twins.reduce((sum, { probability }) => sum + probability, 0),
    evidence: [...best.evidence, { sign: "server", detail: answer.server }],
  };
  return [settled, ...rows.filter((row) => !twins.includes(row))];
}

/** The one test that code ties to the function comes before those of its file that only share words with it. */
function withProvenFirst(rows: Row[]): Row[] {
  const [best] = rows;
  const proven = rows.find(({ isProven, rival }) => isProven && rival.file === best?.rival.file);
  return proven === undefined || best?.proof !== 0 ? rows : unique([proven, ...rows]);
}

/**
 * Whether a function may come before those of the file that was put first. A test also calls functions of other files, to
 * prepare its data. One of them is taken for its subject only if the test is named after it and after none of the first file's,
 * if the first file inherits it, or if it is likelier than a first file that is not the test's own partner.
 */
function mayPassFirstFile({ rival, proof, probability }: Row, rows: Row[], { first }: Searched): boolean {
  const { test, called, file, isRouted } = rival;
  const isOnStranger = called !== undefined && !isRouted && isCalledOnStranger(test, called, file.profile.base);
  const isLikelier = first?.isPartner !== true && probability > (first?.probability ?? 0);
  const isNamedInFirst = () => rows.some((row) => row.rival.file === first && row.proof >= proof);
  return isLikelier || file.isInherited === true || (proof >= PROOF_BY_TITLE && !isOnStranger && !isNamedInFirst());
}

/** Whether the likeliest place is one to jump to. Outside the file that was put first, it must be likely enough to overrule it. */
function isSurePlace(row: Row, rows: Row[], searched: Searched): boolean {
  const { wanted } = searched.question;
  const { jump } = modelNamed(MODELS[wanted].place);
  if (hasSign(row, "server")) return true;
  // In a file that is itself in doubt, only a call or a title proves a place.
  const isProven = row.isProven && (row.proof >= PROOF_BY_CALL || searched.isDoubtful !== true);
  if (row.rival.file === searched.first) return isProven || row.probability >= jump;
  const isLikely = row.probability >= Math.max(modelNamed(MODELS[wanted].line).overrule, jump);
  return isLikely && (wanted === "test" || mayPassFirstFile(row, rows, searched));
}

export function searchPlaces(wanted: Wanted, query: Query, progress: Progress): Candidate[] {
  const { project, plan } = query;
  const searched = progress.search ?? withoutSearch(wanted, query, progress);
  const { question } = searched;
  if (wanted === "source" && question.test === undefined) return [];
  const model = modelNamed(MODELS[wanted].place);
  const scored = score(MODELS[wanted].place, PLACE_MEASURES, { question, rivals: placesIn(searched, query) });
  // A place about which there is nothing to say is no answer, however few others there are.
  const told = scored.filter(({ evidence }) => evidence.some(({ amount = 0 }) => amount > 0));
  const rows = wanted === "source" ? settledByServer(told, query) : withProvenFirst(told);

  // A doubtful place in another file ranks below the file's own partner.
  const sure = rows.slice(0, 1).find((row) => isSurePlace(row, rows, searched));
  const mayLead = (row: Row) =>
    row.rival.file === searched.first || (wanted === "source" && mayPassFirstFile(row, rows, searched));
  const lead = sure ?? rows.find((row) => mayLead(row));
  const isPromising = rows.slice(0, MOST.leading).some((row) => row.proof > 0 || row.againstNone >= model.list);
  if (sure === undefined && !plan.listsAll && (lead === undefined || !isPromising)) return [];
  const isListed = (row: Row, at: number) => at < MOST.leading && row.againstNone >= model.listOnRequest;
  const listed = rows.filter((row, at) => row.proof > 0 || isListed(row, at));
  const asCandidate = (row: Row, target: Definition, isLeading: boolean): Candidate => {
    const chance = chanceOf(row === sure ? "likely" : "possible", row);
    const evidence: Evidence[] = [...row.evidence, row === sure && row.isProven ? { sign: "proven" } : chance];
    if (row === lead && isLeading) evidence.push({ sign: "inPartner" });
    const filename = project.absolute(row.rival.file.profile.path);
    return { ...placeAt(filename, target, wanted, evidence, isLeading), probability: row.probability };
  };
  // A list that was asked for also holds each test of a group that speaks for them.
  const grouped = listed.flatMap((row) => (row.rival.inner ?? []).map((target) => asCandidate(row, target, false)));
  return unique([...asList(lead), ...listed])
    .slice(0, MOST.listed)
    .map((row, position) => asCandidate(row, row.rival.target, lead !== undefined && position < MOST.leading))
    .concat(plan.listsAll ? grouped : [])
    .slice(0, MOST.listed);
}
