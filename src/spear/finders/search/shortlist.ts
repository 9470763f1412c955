// Chooses the files that are worth reading, and reads them.
//
// Files that names or roles have found come first. The others are ordered by the likeness of their paths and by clues: a
// name that they hold, an import of them, or a route to them. A clue counts for less the more files it points to. Reading
// ends at a count of files and of bytes, never at a time, so the same files always give the same shortlist.
import type { ReadFile } from "../../code/parsed-text";
import { bagOf, nameKey } from "../../code/words";
import { mayBeSubject } from "../../names/category";
import { filesNamedAfter } from "../../project/platforms";
import { poolFor } from "../../project/pools";
import type { Project } from "../../project/project";
import { holdersOfTexts } from "../../project/searching";
import { weigh } from "../../ranking/decide";
import type { Weighed } from "../../ranking/steps";
import { squash } from "../../util/cases";
import { sortedBy, unique } from "../../util/lists";
import { stemOf } from "../../util/paths";
import { captureAll, matches, replace } from "../../util/text";
import type { LikelyFile, Query } from "../finder";
import { onlyPassesOn } from "./namesake";
import { nameOf, ownName, type SearchQuestion } from "./question";
import { routerFor } from "./routes";
import type { Passage } from "./word-measures";

const MOST = { tried: 80, imported: 60, passedOn: 12, inherited: 5 };
/** How much is read for a source, for a test, and for a list of all the tests of a file. */
const BUDGETS = {
  source: { files: 30, bytes: 500000 },
  test: { files: 18, bytes: 300000 },
  allTests: { files: 36, bytes: 900000 },
};
/** So many files are read, however long they are. */
const FEWEST_READ = 3;
/** A path that is just like the origin's is as promising as so many clues that point to one file alone. */
const CLUES_FOR_LIKE_PATH = 2;

export interface Rival extends Passage, Omit<LikelyFile, "probability" | "isPartner"> {
  /** One of these two is the origin, and the other is this file. */
  source: ReadFile;
  test: ReadFile;
  /** What the earlier finders said of it. */
  found?: Weighed;
  /** How much its path is like the origin's, from 0 to 1. */
  likePath: number;
  /** The summed worth of the clues that point to it. A clue that points to no other file is worth 1. */
  clues: number;
}

export interface Shortlist {
  rivals: Rival[];
  /** What the origin imports, if it is a test. */
  imported: string[];
  /** Files that speak of the origin by its name, and that were too long or too many to read. */
  unread: string[];
}

/** A header and its source are one subject, and the source speaks for both. */
function speakerFor(path: string, project: Project): string {
  const { kind, base, folder } = project.profiler.identify(path);
  if (kind !== "header") return path;
  const namesakes = filesNamedAfter(base, folder, project.catalog());
  return namesakes.find((each) => project.profiler.identify(each).kind === "source") ?? path;
}

/** What a test imports, and what the barrels among those files pass on that is named like something in the test. */
function importedBy({ profile, parsed }: ReadFile, project: Project): string[] {
  const importsOf = (path: string) => {
    const { parsed: text } = project.read(path);
    return unique(text.imports().flatMap((each) => project.resolver().filesImported(each, path)));
  };
  const isUsed = (name: string) => parsed.bag().names.has(nameKey(name));
  const found = importsOf(profile.path).slice(0, MOST.imported);
  for (const path of found) {
    const { base, language, folder } = project.profiler.of(path);
    const isBarrel =
      base === language.entryPoint || (language.facades !== undefined && folder.endsWith(language.facades));
    if (!isBarrel || found.length >= MOST.imported) continue;
    const inner = importsOf(path).filter((each) => each.startsWith(folder) && !found.includes(each));
    const definesUsed = (each: string) => Object.keys(project.read(each).parsed.defined()).some((name) => isUsed(name));
    found.push(...inner.filter((each) => isUsed(stemOf(each)) || (inner.length <= MOST.passedOn && definesUsed(each))));
  }
  return unique(found.map((path) => speakerFor(path, project)));
}

/** For each class that a test uses, the files of that name. */
function namedInside({ origin: { profile, parsed }, test }: SearchQuestion, project: Project): string[][] {
  const names = test === undefined ? parsed.identifiers() : captureAll(test.body, "[%w_]+");
  return unique(names)
    .filter((name) => matches(name, "^%u%a") || name.length > 7)
    .map((name) => filesNamedAfter(name, profile.folder, project.catalog()));
}

/** The files of the types that a file's own type is built on, and of theirs. */
function inheritedBy(start: string, project: Project): string[] {
  const found = [start];
  for (const path of found) {
    const { profile, parsed } = project.read(path);
    const type = parsed.members().find(({ sort, name }) => sort === "type" && squash(name) === squash(profile.base));
    if (type === undefined || found.length > MOST.inherited) break;
    const outline = parsed.outline();
    const heading = replace(outline.text(type.line, Math.min(type.line + 1, outline.lastLineOf(type))), "{.*", "");
    const names = captureAll(heading, "%f[%w_]%u[%w_]+");
    const named = names.flatMap((name) => filesNamedAfter(name, profile.folder, project.catalog()));
    found.push(...named.filter((each) => !found.includes(each)).slice(0, 1));
  }
  return found.slice(1);
}

function mayBeRival(file: ReadFile, { origin, wanted }: SearchQuestion, project: Project): boolean {
  const { profile, parsed } = file;
  const { path, pathCategory } = profile;
  if (path === origin.profile.path || !project.isOffered(path) || parsed.isBlank()) return false;
  if (wanted === "test") return pathCategory === "test" || project.categoryOf(project.absolute(path)) === "test";
  const isSubject = mayBeSubject(profile, origin.profile) && speakerFor(path, project) === path;
  return isSubject && !parsed.isGenerated() && !onlyPassesOn(file);
}

/** Reads files in their order, and keeps those that may be rivals, until the budget is spent. It also gives those that it left. */
function readWithinBudget(paths: string[], found: string[], question: SearchQuestion, { project, plan }: Query) {
  const { wanted, hasLine } = question;
  const budget = BUDGETS[wanted === "test" && plan.listsAll && !hasLine ? "allTests" : wanted];
  // A namesake that is still empty is left as names have it, but an empty `__init__.py` is not waiting to be written.
  const isWritten = (file: ReadFile) => !file.parsed.isBlank() || onlyPassesOn(file);
  const kept: ReadFile[] = [];
  const left: string[] = [];
  let room = budget.bytes;
  const fits = (path: string) => kept.length < budget.files && project.reader().sizeOf(project.absolute(path)) <= room;
  for (const path of paths) {
    const file = kept.length < FEWEST_READ || fits(path) ? project.read(path) : undefined;
    if (file?.parsed.isKnown !== true) left.push(path);
    else if (found.includes(path) ? isWritten(file) : mayBeRival(file, question, project)) {
      kept.push(file);
      room -= file.parsed.text.length;
    }
  }
  return { kept, left };
}

/** `found` are the files of the kind that is wanted which the earlier finders gave. */
export function shortlistFor(question: SearchQuestion, found: Weighed[], query: Query): Shortlist {
  const { project } = query;
  const { origin, wanted, names, test, hasLine } = question;
  const pool = poolFor(origin.profile, wanted, project);
  const foundPaths = found.map(({ filename }) => project.relative(filename));
  const clues: string[][] = [];
  let imported: string[] = [];
  let inherited: string[] = [];
  let likeness = new LuaMap<string, number>();
  // What needs no search is worked out while the search runs. The files that names have found are read in any case.
  const holders = holdersOfTexts(names, pool.paths, project, () => {
    likeness = pool.likenessTo(origin.profile.path);
    for (const { parsed } of foundPaths.slice(0, FEWEST_READ).map((path) => project.read(path))) {
      parsed.bag();
      if (wanted === "test" && hasLine) parsed.tests();
    }
    origin.parsed.bag();
    if (wanted === "test") {
      origin.parsed.members();
      return;
    }
    imported = importedBy(origin, project);
    if (test !== undefined) clues.push(routerFor(query)(test).map(({ path }) => path));
    if (test !== undefined && foundPaths[0] !== undefined) inherited = inheritedBy(foundPaths[0], project);
    clues.push(...[...imported, ...inherited].map((path) => [path]), ...namedInside(question, project));
  });
  const points = new LuaMap<string, number>();
  for (const clue of clues.concat(holders)) {
    for (const path of clue) points.set(path, (points.get(path) ?? 0) + clue.length ** -0.5);
  }
  const promiseOf = (path: string) => (points.get(path) ?? 0) + CLUES_FOR_LIKE_PATH * (likeness.get(path) ?? 0);
  const promising = pool.paths.filter((path) => promiseOf(path) > 0 || pool.paths.length <= MOST.tried);
  const ordered = unique([...foundPaths, ...sortedBy(promising, (path) => -promiseOf(path)).slice(0, MOST.tried)]);
  const { kept, left } = readWithinBudget(ordered, foundPaths, question, query);

  const asRival = (file: ReadFile, { path } = file.profile): Rival => ({
    ...file,
    source: wanted === "source" ? file : origin,
    test: wanted === "test" ? file : origin,
    text: file.parsed.text,
    bag: file.parsed.bag(),
    title: bagOf(nameOf(file.profile)),
    found: found[foundPaths.indexOf(path)],
    isInherited: inherited.includes(path),
    likePath: likeness.get(path) ?? 1,
    clues: points.get(path) ?? 0,
  });
  const rivals = kept.map((file) => asRival(file));
  // Tests inside a source are its own, and only their text counts as theirs.
  const inside = hasLine ? origin.parsed.inlineTests() : [];
  if (inside.length > 0) {
    const text = inside.map(([first, last]) => origin.parsed.textOfLines(first, last)).join("");
    const itself = weigh({ filename: query.file, exists: true, evidence: [{ sign: "sameName" }] });
    rivals.push({ ...asRival(origin), text, bag: bagOf(text), found: itself });
  }
  const namingOrigin = holders[names.indexOf(ownName(origin.profile))] ?? [];
  return { rivals, imported, unread: left.filter((path) => namingOrigin.includes(path)) };
}
