// Chooses the files that are worth reading, and reads them.
//
// Files that names or roles have found come first. The others are ordered by the likeness of their paths and by clues: a
// name that they hold, an import of them, or a route to them. A clue counts for less the more files it points to. Reading
// ends at a count of files and of bytes, never at a time, so the same files always give the same shortlist.
import type { ReadFile } from "../../code/parsed-text";
import { nameKey } from "../../code/words";
import { mayBeSubject } from "../../names/category";
import { filesNamedAfter } from "../../project/platforms";
import { poolFor, withoutExtension } from "../../project/pools";
import type { Project } from "../../project/project";
import { textsHeld } from "../../project/searching";
import type { Weighed } from "../../ranking/steps";
import { squash } from "../../util/cases";
import { sorted, sortedBy, unique } from "../../util/lists";
import { stemOf } from "../../util/paths";
import { captureAll, matches, replace } from "../../util/text";
import type { Query } from "../finder";
import { onlyPassesOn } from "./namesake";
import type { SearchQuestion } from "./question";
import { handlersRouted } from "./routes";

const MOST = { files: 30, bytes: 700000, tried: 120, imported: 60, passedOn: 12, inherited: 5 };
/** So many files are read, however long they are. */
const FEWEST_READ = 3;

export interface Rival extends ReadFile {
  /** What the earlier finders said of it. */
  found?: Weighed;
  likePath: number;
  likeName: number;
}

export interface Shortlist {
  rivals: Rival[];
  /** What the origin imports, if it is a test. */
  imported: string[];
  /** The files of the types that the test's namesake is built on. */
  inherited: string[];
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
  const importsOf = (path: string) =>
    unique(
      project
        .read(path)
        .parsed.imports()
        .flatMap((each) => project.resolver().filesImported(each, path)),
    );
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
  const names = test === undefined ? sorted(Object.keys(parsed.identifiers())) : captureAll(test.body, "[%w_]+");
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
    const heading = replace(
      parsed.outline().text(type.line, Math.min(type.line + 1, parsed.outline().lastLineOf(type))),
      "{.*",
      "",
    );
    const named = captureAll(heading, "%f[%w_]%u[%w_]+").flatMap((name) =>
      filesNamedAfter(name, profile.folder, project.catalog()),
    );
    found.push(...named.filter((each) => !found.includes(each)).slice(0, 1));
  }
  return found.slice(1);
}

/** A namesake that is still empty is left as names have it. An empty `__init__.py` is not waiting to be written. */
function hasSomethingToSay(file: ReadFile): boolean {
  return !file.parsed.isBlank() || onlyPassesOn(file);
}

function mayBeRival(path: string, { origin, wanted }: SearchQuestion, project: Project): boolean {
  const file = project.profiler.identify(path);
  if (path === origin.profile.path || !project.isOffered(path) || project.read(path).parsed.isBlank()) return false;
  if (wanted === "test") {
    return (
      file.kind === "test" && (file.pathCategory === "test" || project.categoryOf(project.absolute(path)) === "test")
    );
  }
  if (!mayBeSubject(file, origin.profile) || speakerFor(path, project) !== path) return false;
  return !project.read(path).parsed.isGenerated() && !onlyPassesOn(project.read(path));
}

/** `found` are the files of the kind that is wanted which the earlier finders gave. */
export function shortlistFor(question: SearchQuestion, found: Weighed[], query: Query): Shortlist {
  const { project } = query;
  const { origin, wanted, names, test } = question;
  const pool = poolFor(origin.profile, wanted, project);
  const list: Shortlist = { rivals: [], imported: [], inherited: [], unread: [] };
  const foundPaths = found.map(({ filename }) => project.relative(filename));
  const clues: string[][] = [];
  let likePaths: number[] = [];
  let likeNames: number[] = [];
  const held = textsHeld(names, pool.paths, project, () => {
    likePaths = pool.byPath.likenessTo(withoutExtension(origin.profile.path));
    likeNames = pool.byName.likenessTo(origin.profile.readings[0]?.words.join(" ") ?? "");
    if (wanted === "test") return;
    list.imported = importedBy(origin, project);
    if (test !== undefined) clues.push(handlersRouted(test, query));
    list.inherited = test === undefined || foundPaths[0] === undefined ? [] : inheritedBy(foundPaths[0], project);
    clues.push(...[...list.imported, ...list.inherited].map((path) => [path]), ...namedInside(question, project));
  });
  const holders = Object.keys(held);
  for (const name of names) clues.push(holders.filter((path) => held.get(path)?.has(name) === true));
  const points = new LuaMap<string, number>();
  for (const clue of clues) {
    for (const path of clue) points.set(path, (points.get(path) ?? 0) + 1 / Math.sqrt(clue.length));
  }

  const positions = new LuaMap<string, number>();
  const promising: { path: string; promise: number }[] = [];
  pool.paths.forEach((path, index) => {
    const promise = (points.get(path) ?? 0) + (likePaths[index] ?? 0) + (likeNames[index] ?? 0);
    positions.set(path, index);
    if (promise > 0 || pool.paths.length <= MOST.files) promising.push({ path, promise });
  });
  const ordered = sortedBy(promising, ({ promise }) => -promise).slice(0, MOST.tried);
  let bytes = 0;
  for (const path of unique([...foundPaths, ...ordered.map((each) => each.path)])) {
    const earlier = found[foundPaths.indexOf(path)];
    const isFull = list.rivals.length >= MOST.files || (bytes > MOST.bytes && list.rivals.length >= FEWEST_READ);
    if (isFull || !project.read(path).parsed.isKnown) {
      if (held.get(path)?.has(names[0] ?? "") === true) list.unread.push(path);
    } else if (earlier === undefined ? mayBeRival(path, question, project) : hasSomethingToSay(project.read(path))) {
      const position = positions.get(path) ?? -1;
      const rival = project.read(path);
      list.rivals.push({
        ...rival,
        found: earlier,
        likePath: likePaths[position] ?? 1,
        likeName: likeNames[position] ?? 1,
      });
      bytes += rival.parsed.text.length;
    }
  }
  return list;
}
