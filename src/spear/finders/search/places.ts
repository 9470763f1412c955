// The last step of a search from a line: the tests, or the functions, inside the likeliest files.
import { bareName } from "../../code/definitions";
import { isCalledOnStranger } from "../../code/function-ties";
import { bagOf } from "../../code/words";
import type { Candidate, Evidence } from "../../ranking/candidate";
import { modelNamed, score, type Score } from "../../ranking/scoring";
import { asList, sortedBy, unique } from "../../util/lists";
import { filesFound, placeAt } from "../cursor/place";
import type { Progress, Query, Searched } from "../finder";
import { functionPlaces, testPlaces } from "./blocks";
import { definitionByServer } from "./definition";
import { chanceOf, MODELS } from "./files";
import { PLACE_MEASURES, PROOF_BY_TITLE, type Place, type Places } from "./place-measures";
import { questionOf, type SearchQuestion } from "./question";

/** How many files of tests are looked into, and how many places lead the list. Those that code ties follow. */
const MOST = { files: 4, bytes: 200000, leading: 5, listed: 100 };
/** A file that is less likely than this is not looked into. */
const LEAST_PROBABILITY = 0.005;

/** Where a rule has answered, or no other file may be read, only the files that were found are looked into. */
function withoutSearch(wanted: SearchQuestion["wanted"], query: Query, progress: Progress): Searched {
  const { file, project } = query;
  const question = questionOf(wanted, query, false);
  const found = wanted === "test" ? filesFound(progress, "test") : filesFound(progress, "source", "header");
  const files = found.map(({ filename }) => filename);
  if (question.origin.parsed.inlineTests().length > 0) files.unshift(file);
  const likeliest = files.map((each, index) => ({
    profile: project.profiler.of(project.relative(each)),
    parsed: project.parse(each),
    probability: 0.9 / (index + 1) ** 2,
  }));
  return { question, likeliest, first: likeliest[0]?.profile.path, isPartner: true };
}

function placesIn({ question, likeliest }: Searched, query: Query): Place[] {
  const { test } = question;
  if (test !== undefined) return likeliest.flatMap((file) => functionPlaces(file, question, test, query));
  const places: Place[] = [];
  let bytes = 0;
  for (const file of likeliest.slice(0, MOST.files)) {
    if (bytes > 0 && (bytes > MOST.bytes || file.probability < LEAST_PROBABILITY)) break;
    bytes += file.parsed.text.length;
    for (const place of testPlaces(file, question, query)) places.push(place);
  }
  return places;
}

interface Row extends Score {
  place: Place;
}

/** Where the best function has twins, a server's answer takes the place of all the functions of that name. */
function settledByServer(rows: Row[], query: Query): Row[] {
  const [best] = rows;
  const twins = rows.filter(({ place }) => place.target.name === best?.place.target.name);
  const answer =
    best !== undefined && (twins.length > 1 || best.place.hasTwin === true)
      ? definitionByServer(bareName(best.place.target), best.place.test, query)
      : undefined;
  if (best === undefined || answer === undefined) return rows;
  const settled: Row = {
    ...best,
    place: { ...best.place, filename: answer.filename, target: answer.definition },
    isProven: true,
    probability: twins.reduce((sum, { probability }) => sum + probability, 0),
    evidence: [...best.evidence, { sign: "server", detail: answer.server }],
  };
  return [settled, ...rows.filter((row) => !twins.includes(row))];
}

/** The one test that code ties to the function comes before those of its file that only share words with it. */
function withProvenFirst(rows: Row[]): Row[] {
  const [best] = rows;
  const proven = rows.find(({ isProven, place }) => isProven && place.file === best?.place.file);
  return proven === undefined || best?.proof !== 0 ? rows : unique([proven, ...rows]);
}

/**
 * Whether the likeliest place is one to jump to. If it lies outside the file that the search put first, it must also be likely
 * enough to overrule that file.
 */
function isSurePlace({ place, probability, proof, isProven }: Row, { question, first, isPartner }: Searched): boolean {
  const names = MODELS[question.wanted];
  if (place.file.profile.path === first) return isProven || probability >= modelNamed(names.place).jump;
  // A test also calls functions of other files than its partner, to prepare its data. Such a function is taken for its
  // subject only if the test is named after it.
  const { test, called, file } = place;
  const isNamedAfter =
    proof >= PROOF_BY_TITLE &&
    (called === undefined || !isCalledOnStranger(test, called, file.profile.base) || place.isRouted);
  const setsScene = question.wanted === "source" && isPartner && !isNamedAfter && file.isInherited !== true;
  return !setsScene && probability >= Math.max(modelNamed(names.line).overrule, modelNamed(names.place).jump);
}

export function searchPlaces(wanted: SearchQuestion["wanted"], query: Query, progress: Progress): Candidate[] {
  const { project, plan } = query;
  const searched = query.search ?? withoutSearch(wanted, query, progress);
  const { question } = searched;
  if (wanted === "source" && question.test === undefined) return [];
  const rivals = placesIn(searched, query);
  const texts = rivals.map(({ filename, target }) => {
    const parsed = project.parse(filename);
    // A type stands only for its constructor, so the text of its methods is not its own.
    return parsed.textOfLines(target.line, target.sort === "type" ? target.line : parsed.outline().lastLineOf(target));
  });
  const name = MODELS[wanted].place;
  const input: Places = { question, rivals, texts, bags: texts.map((text) => bagOf(text)) };
  const model = modelNamed(name);
  const scored = score(name, PLACE_MEASURES, input).flatMap((each, index) =>
    rivals[index] === undefined ? [] : [{ ...each, place: rivals[index] }],
  );
  // A place about which there is nothing to say is no answer, however few others there are.
  const told = sortedBy(
    scored.filter(({ evidence }) => evidence.some(({ amount = 0 }) => amount > 0)),
    ({ probability }) => -probability,
  );
  const rows = wanted === "source" ? settledByServer(told, query) : withProvenFirst(told);
  const [best] = rows;
  if (best === undefined) return [];

  // A doubtful place in another file ranks below the file's own partner.
  const partner = project.absolute(searched.first ?? "");
  const isSure = isSurePlace(best, searched);
  const lead = isSure ? best : rows.find(({ place }) => place.filename === partner);
  const isPromising = (row: Row) => row.proof > 0 || row.againstNone >= model.list;
  if (
    !isSure &&
    !plan.listsAll &&
    (lead === undefined || !rows.slice(0, MOST.leading).some((row) => isPromising(row)))
  ) {
    return [];
  }
  const listed = rows.filter(
    (row, position) => row.proof > 0 || (position < MOST.leading && row.againstNone >= model.listOnRequest),
  );
  const grouped = listed.flatMap((row) =>
    (row.place.inner ?? []).map((target): Row => ({ ...row, place: { ...row.place, target } })),
  );
  const leading = unique([...asList(lead), ...listed]);
  return leading
    .concat(plan.listsAll ? grouped : [])
    .slice(0, MOST.listed)
    .map((row, position) => {
      const evidence: Evidence[] = [
        ...row.evidence,
        isSure && row === best && row.isProven
          ? { sign: "proven" }
          : chanceOf(isSure && row === best ? "likely" : "possible", row),
      ];
      if (row === lead) evidence.push({ sign: "inPartner" });
      const candidate = placeAt(row.place.filename, row.place.target, wanted, evidence);
      if (position >= Math.min(MOST.leading, leading.length) || lead === undefined) {
        candidate.evidence[0] = { sign: "furtherPlace" };
      }
      return { ...candidate, probability: row.probability };
    });
}
