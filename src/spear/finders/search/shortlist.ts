// Chooses the files that are worth reading, and reads them.
//
// Files found by name or role come first. The rest are ordered by path similarity and by clues: they contain a name
// that was searched for, are imported, or handle a route. A clue that matches many files counts for less. Reading stops
// at a number of files and bytes, never at a time, so the same files always give the same shortlist.
import type { ReadFile } from "../../code/parsed-text";
import { bagOf, nameKey } from "../../code/words";
import { mayBeSubject } from "../../names/category";
import { filesNamedAfter } from "../../project/platforms";
import { poolFor } from "../../project/pools";
import type { Project } from "../../project/project";
import { filesByText } from "../../project/searching";
import { toRankedFile } from "../../ranking/decide";
import type { RankedFile } from "../../ranking/steps";
import { toKey, words } from "../../util/cases";
import { setOf, sortedBy, unique } from "../../util/lists";
import { stemOf } from "../../util/paths";
import { captureAll, containsWord, matches, replace } from "../../util/text";
import type { LikelyFile, Query } from "../finder";
import { onlyReexports } from "./namesake";
import { importName, nameOf, type Passage, type SearchQuestion } from "./question";

const SHORTLIST_LIMITS = { tried: 80, imported: 60, passedOn: 12, inherited: 5 };
/** How much is read for a source, for a test, and for a list of all the tests of a file. */
const READ_BUDGETS = {
  source: { files: 30, bytes: 500000 },
  test: { files: 18, bytes: 300000 },
  allTests: { files: 36, bytes: 900000 },
};
/** This many files are read, however long they are. */
const MIN_FILES_READ = 3;
/** An identical path is worth this many clues that each match only one file. */
const PATH_SIMILARITY_WEIGHT = 2;

export interface FileCandidate extends Passage, Omit<LikelyFile, "probability" | "isPartner"> {
  /** One of these is the current file, and the other is the candidate. */
  source: ReadFile;
  test: ReadFile;
  /** The earlier finders' result for this file, if they found it. */
  found?: RankedFile;
  /** How much its path is like the current file's, from 0 to 1. */
  pathSimilarity: number;
  /** The total weight of the clues that match it. A clue that matches no other file weighs 1. */
  clues: number;
  /** The names that were searched for and that it contains, rarest first. */
  namesFound: string[];
}

export interface Shortlist {
  candidates: FileCandidate[];
  /** What the current file imports, if it is a test. */
  imported: string[];
  /** The test that calls the current file's functions, if only one test in the project does. */
  onlyCaller?: string;
  /** Files that mention the current file's name, but were not read because of the budget. */
  unread: string[];
}

/** For a header, its source file if there is one. The two count as one subject. */
function sourceOfHeader(path: string, project: Project): string {
  const { kind, base, folder } = project.profiler.identify(path);
  if (kind !== "header") return path;
  const namesakes = filesNamedAfter(base, folder, project.catalog());
  return namesakes.find((each) => project.profiler.identify(each).kind === "source") ?? path;
}

/** The files that a test imports, and those that barrel files re-export if the test uses their names. */
function filesImportedBy({ profile, parsed }: ReadFile, project: Project): string[] {
  const importsOf = (path: string) => {
    const { parsed: text } = project.read(path);
    return unique(text.imports().flatMap((each) => project.resolver().filesImported(each, path)));
  };
  const isUsed = (name: string) => parsed.bag().names.has(nameKey(name));
  const found = importsOf(profile.path).slice(0, SHORTLIST_LIMITS.imported);
  for (const path of found) {
    const { base, language, folder } = project.profiler.of(path);
    const isBarrel =
      base === language.entryPoint || (language.facades !== undefined && folder.endsWith(language.facades));
    if (!isBarrel || found.length >= SHORTLIST_LIMITS.imported) continue;
    const inner = importsOf(path).filter((each) => each.startsWith(folder) && !found.includes(each));
    const definesUsed = (each: string) => Object.keys(project.read(each).parsed.defined()).some((name) => isUsed(name));
    found.push(
      ...inner.filter(
        (each) => isUsed(stemOf(each)) || (inner.length <= SHORTLIST_LIMITS.passedOn && definesUsed(each)),
      ),
    );
  }
  return unique(found.map((path) => sourceOfHeader(path, project)));
}

/** For each class that a test uses, the files of that name. */
function filesOfClassesUsed({ origin: { profile, parsed }, test }: SearchQuestion, project: Project): string[][] {
  const names =
    test === undefined
      ? parsed.identifiers().concat(parsed.masked().strings.filter((text) => matches(text, "^%l+%u%w+$")))
      : captureAll(test.body, "[%w_]+");
  return unique(names)
    .filter((name) => matches(name, "^%u%a") || name.length > 7)
    .map((name) => filesNamedAfter(name, profile.folder, project.catalog()));
}

/** The files that define the base types of a file's main type, and their base types. */
function baseTypeFiles(start: string, project: Project): string[] {
  const found = [start];
  for (const path of found) {
    const { profile, parsed } = project.read(path);
    const type = parsed.members().find(({ sort, name }) => sort === "type" && toKey(name) === toKey(profile.base));
    if (type === undefined || found.length > SHORTLIST_LIMITS.inherited) break;
    const outline = parsed.outline();
    const heading = replace(outline.text(type.line, Math.min(type.line + 1, outline.lastLineOf(type))), "{.*", "");
    const names = captureAll(heading, "%f[%w_]%u[%w_]+");
    const named = names.flatMap((name) => filesNamedAfter(name, profile.folder, project.catalog()));
    found.push(...named.filter((each) => !found.includes(each)).slice(0, 1));
  }
  return found.slice(1);
}

function mayBeCandidate(file: ReadFile, { origin, wanted }: SearchQuestion, project: Project): boolean {
  const { profile, parsed } = file;
  const { path, pathCategory } = profile;
  if (path === origin.profile.path || !project.isOffered(path) || parsed.isBlank()) return false;
  if (wanted === "test") return pathCategory === "test" || project.categoryOf(project.absolute(path)) === "test";
  const isSubject = mayBeSubject(profile, origin.profile) && sourceOfHeader(path, project) === path;
  return isSubject && !parsed.isGenerated() && !onlyReexports(file);
}

/**
 * Reads files in their order, and keeps those that may be candidates, until the budget is spent. It also returns those
 * that it left.
 */
function readWithinBudget(paths: string[], found: string[], question: SearchQuestion, { project, plan }: Query) {
  const { wanted, hasLine } = question;
  const budget = READ_BUDGETS[wanted === "test" && plan.listsAll && !hasLine ? "allTests" : wanted];
  // An empty file with the same name is not scored, so it keeps its rank from name matching. An empty `__init__.py` is
  // scored.
  const isWritten = (file: ReadFile) => !file.parsed.isBlank() || onlyReexports(file);
  const kept: ReadFile[] = [];
  const left: string[] = [];
  let room = budget.bytes;
  const fits = (path: string) => kept.length < budget.files && project.reader().sizeOf(project.absolute(path)) <= room;
  for (const path of paths) {
    const file = kept.length < MIN_FILES_READ || fits(path) ? project.read(path) : undefined;
    if (file?.parsed.isKnown !== true) left.push(path);
    else if (found.includes(path) ? isWritten(file) : mayBeCandidate(file, question, project)) {
      kept.push(file);
      room -= file.parsed.text.length;
    }
  }
  return { kept, left };
}

/** `holders` lists, for each name that was searched for, the files that contain it. */
function onlyCaller(
  { wanted, names, origin }: SearchQuestion,
  holders: string[][],
  candidates: FileCandidate[],
): string | undefined {
  if (wanted !== "test") return undefined;
  // A one-word name, such as `close`, may be a method of any object.
  const isOwnFunction = (name: string) =>
    words(name).length > 1 && origin.parsed.members().some((each) => each.name === name && each.sort === "function");
  const [path, other] = unique(names.flatMap((name, at) => (isOwnFunction(name) ? (holders[at] ?? []) : [])));
  const caller = other === undefined ? candidates.find(({ profile }) => profile.path === path) : undefined;
  const calls = (name: string) => isOwnFunction(name) && containsWord(caller?.parsed.code() ?? "", name);
  return names.some((name) => calls(name)) ? path : undefined;
}

/** `found` are the files of the wanted kind that earlier finders returned. */
export function shortlistFor(question: SearchQuestion, found: RankedFile[], query: Query): Shortlist {
  const { project } = query;
  const { origin, wanted, names, test, hasLine } = question;
  const pool = poolFor(origin.profile, wanted, project);
  const foundPaths = found.map(({ filename }) => project.relative(filename));
  const clues: string[][] = [];
  let imported: string[] = [];
  let inherited: string[] = [];
  let likeness = new LuaMap<string, number>();
  // This callback runs while git greps. It does the work that does not depend on the result.
  const holders = filesByText(names, pool.paths, project, () => {
    likeness = pool.similarityTo(origin.profile.path);
    for (const { parsed } of foundPaths.slice(0, MIN_FILES_READ).map((path) => project.read(path))) {
      parsed.bag();
      if (wanted === "test" && hasLine) parsed.tests();
    }
    origin.parsed.bag();
    if (wanted === "test") {
      origin.parsed.members();
      return;
    }
    imported = filesImportedBy(origin, project);
    if (test !== undefined) clues.push(question.route(test).map(({ path }) => path));
    if (test !== undefined && foundPaths[0] !== undefined) inherited = baseTypeFiles(foundPaths[0], project);
    clues.push(...[...imported, ...inherited].map((path) => [path]), ...filesOfClassesUsed(question, project));
  });
  const points = new LuaMap<string, number>();
  for (const clue of clues.concat(holders)) {
    for (const path of clue) points.set(path, (points.get(path) ?? 0) + clue.length ** -0.5);
  }
  const promiseOf = (path: string) => (points.get(path) ?? 0) + PATH_SIMILARITY_WEIGHT * (likeness.get(path) ?? 0);
  const promising = pool.paths.filter((path) => promiseOf(path) > 0 || pool.paths.length <= SHORTLIST_LIMITS.tried);
  const ordered = unique([
    ...foundPaths,
    ...sortedBy(promising, (path) => -promiseOf(path)).slice(0, SHORTLIST_LIMITS.tried),
  ]);
  const { kept, left } = readWithinBudget(ordered, foundPaths, question, query);

  const byRarity = sortedBy(
    names.map((name, at) => ({ name, count: (holders[at] ?? []).length, files: setOf(holders[at] ?? []) })),
    ({ count }) => count,
  );
  const toCandidate = (file: ReadFile, { path } = file.profile): FileCandidate => ({
    ...file,
    source: wanted === "source" ? file : origin,
    test: wanted === "test" ? file : origin,
    text: file.parsed.text,
    bag: file.parsed.bag(),
    title: bagOf(nameOf(file.profile)),
    found: found[foundPaths.indexOf(path)],
    isInherited: inherited.includes(path),
    pathSimilarity: likeness.get(path) ?? 1,
    clues: points.get(path) ?? 0,
    namesFound: byRarity.filter(({ files }) => files.has(path)).map(({ name }) => name),
  });
  const candidates = kept.map((file) => toCandidate(file));
  // The file's inline tests are a candidate too, scored on their text alone.
  const inside = hasLine && origin.profile.kind !== "test" ? origin.parsed.inlineTests() : [];
  if (inside.length > 0) {
    const text = inside.map(([first, last]) => origin.parsed.textOfLines(first, last)).join("");
    const itself = toRankedFile({ filename: query.file, exists: true, evidence: [{ signal: "sameName" }] });
    candidates.push({ ...toCandidate(origin), text, bag: bagOf(text), found: itself });
  }
  const namingOrigin = holders[names.indexOf(importName(origin.profile))] ?? [];
  return {
    candidates,
    imported,
    onlyCaller: onlyCaller(question, holders, candidates),
    unread: left.filter((path) => namingOrigin.includes(path)),
  };
}
