// Searches the project for references to the files that move, and turns them into new texts and a list for the user.
import { ParsedText } from "../code/parsed-text";
import { isReadOnly, realPath, stat } from "../host/fs";
import { withServerEdits } from "../host/lsp-positions";
import type { ServerChanges } from "../host/lsp-renames";
import type { Move } from "../host/moving";
import { languageOf, listHas } from "../languages/index";
import { dependencyOf } from "../names/name-match";
import { encodeLike, isUtf16 } from "../parsers/encoding";
import type { Project } from "../project/project";
import { Resolver } from "../project/resolver";
import { contentOf, type Content } from "../references/content";
import { searchProject, type SearchedFile } from "../references/index";
import { lineOf, type Reference, type FileTree } from "../references/mentions";
import { targetAt } from "../references/target";
import { setOf, sortedBy, sortedEntries, uniqueBy } from "../util/lists";
import {
  ancestors,
  basename,
  below,
  dirname,
  isAbsolute,
  isInside,
  join,
  resolve,
  segments,
  stemOf,
} from "../util/paths";
import { leftoversOf, type LineToReview } from "./leftovers";
import { checkTypeName, outcomeOf, withReplacements, type MovedTarget, type Replacement } from "./outcome";

/** The new text of one file. */
export interface FileEdit {
  /** The file's path before the rename. */
  file: string;
  before: Content;
  text: string;
}

/** The things that depend on a renamed file's name without containing it. */
function dependents({ path, to, typeName, profile }: MovedTarget, project: Project): LineToReview[] {
  const stem = stemOf(path);
  const row = (text: string) => [{ path, line: 1, text }];
  if (stem === stemOf(to)) return [];
  if (listHas(profile.language.reservedNames, stem)) return row(`tools look for this file as ${basename(path)}`);
  const folder = join(profile.folder, stem);
  const hasChildren = project
    .catalog()
    .filesBelow(folder)
    .some((each) => languageOf(each) === profile.language);
  const isNested = typeName !== undefined && profile.language.imports?.by === undefined;
  return isNested && hasChildren ? row(`its modules are in ${folder}/, which must be renamed to ${stemOf(to)}/`) : [];
}

/** Why a file is never written, if it is not. */
function protectionOf(path: string, { text, bytes }: Content, home: string, project: Project): string | undefined {
  const file = project.absolute(path);
  const folder = dirname(path);
  if (isAbsolute(path) || !isInside(realPath(project.root), realPath(file))) return "outside the project";
  if (
    ancestors(folder).some(
      (each) => each !== "" && !isInside(each, home) && project.disk.has(project.absolute(each), ".git"),
    )
  ) {
    return "in a submodule";
  }
  if (dependencyOf(folder) !== dependencyOf(home)) return "vendored";
  if (!project.catalog().has(path) || segments(path).includes(".git")) return "ignored";
  if (isReadOnly(file)) return "read-only";
  if ((stat(file)?.nlink ?? 1) > 1) return "a hard link";
  if (bytes !== undefined && isUtf16(bytes) && encodeLike(bytes, text) !== bytes) return "not valid UTF-16";
  return new ParsedText(string.sub(text, 1, 30000), languageOf(path)).isGenerated() ? "generated" : undefined;
}

export function planEdits(
  moves: Move[],
  served: ServerChanges,
  project: Project,
): { edits: FileEdit[]; leftovers: LineToReview[] } {
  const removed = moves.map(({ from }) => project.relative(from));
  project.addToListing(removed);
  const targets = moves.map(({ from, to }) => ({
    ...targetAt(project.relative(from), project),
    to: project.relative(to),
  }));
  for (const target of targets) checkTypeName(target);
  const home = dirname(removed[0] ?? "");
  const leftovers = targets.flatMap((each) => dependents(each, project));
  const note = (path: string, text: string, line = 1) => leftovers.push({ path, line, text });
  for (const { file, text } of served.operations) note(project.relative(file), text);

  // Apply the language servers' edits first, then search the result for the references that remain.
  const edits: Record<string, FileEdit> = {};
  const planned = new LuaMap<string, string>();
  for (const [file, offers] of sortedEntries(served.edits)) {
    const path = below(realPath(project.root), realPath(file)) ?? file;
    const before = contentOf(resolve(project.root, path), project);
    const isThere = before.bytes !== undefined || before.text !== "";
    const obstacle = isThere ? protectionOf(path, before, home, project) : (before.problem ?? "not a text file");
    if (obstacle !== undefined) note(path, `not edited (${obstacle}): a language server has changes for it`);
    else edits[path] = { file: project.absolute(path), before, text: withServerEdits(before.text, offers) };
    if (obstacle === undefined) planned.set(path, edits[path]?.text ?? "");
  }

  const tree: FileTree = { resolver: new Resolver(project, planned), removed };
  const visit = ({ path, content, references }: SearchedFile) => {
    if (content.problem !== undefined) note(path, `not searched: ${content.problem}`);
    const linked = moves.find(({ from }) => from === content.linksTo);
    if (linked !== undefined) note(path, `a symbolic link to ${project.relative(linked.from)}`);
    const replacements: Replacement[] = [];
    const listed: Reference[] = [];
    const protection = references.length === 0 ? undefined : protectionOf(path, content, home, project);
    for (const reference of sortedBy(references, ({ line, column }) => line * 2 ** 28 + column)) {
      const target = targets.find((each) => each.path === reference.target);
      const outcome = target === undefined ? "unchanged" : outcomeOf(reference, target, tree, project);
      if (outcome === "unchanged" || (protection === "vendored" && !reference.isExact)) continue;
      if (protection !== undefined) note(path, `not edited (${protection}): ${lineOf(reference)}`, reference.line);
      else if (outcome === "list") listed.push(reference);
      else replacements.push(outcome);
    }
    const text = edits[path]?.text ?? content.text;
    // Two files that move together, such as `cart.js` and `cart.d.ts`, may share one reference.
    const editedPlaces = setOf(replacements.map(({ line, column }) => `${line}:${column}`));
    const left = uniqueBy(listed, ({ line, column }) => `${line}:${column}`).filter(
      ({ line, column }) => !editedPlaces.has(`${line}:${column}`),
    );
    for (const row of leftoversOf(left, replacements, targets, text)) leftovers.push(row);
    if (replacements.length === 0) return;
    const edited = withReplacements(text, replacements);
    edits[path] = { file: project.absolute(path), before: content, text: edited };
    if (path.endsWith(".json")) planned.set(path, edited);
  };
  searchProject(targets, project, { visit, textFor: (path) => edits[path]?.text });
  return {
    edits: sortedEntries(edits)
      .map(([, edit]) => edit)
      .filter(({ before, text }) => text !== before.text),
    leftovers,
  };
}
