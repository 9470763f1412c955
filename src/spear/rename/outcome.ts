// Decides what a rename does with each reference: keep it, edit it, or list it for the user.
import { languageOf, listHas } from "../languages/index";
import type { Project } from "../project/project";
import type { Reference, FileTree } from "../references/mentions";
import { spellingsOf, type Target } from "../references/target";
import { lineStarts } from "../util/bytes";
import { fail } from "../util/failure";
import { asList } from "../util/lists";
import { basename, extensionOf, rootName } from "../util/paths";
import { escapePattern, matches, NON_ASCII_BYTES, replace, WORD } from "../util/text";
import { newTypeName } from "./names";

/** A target with the path that it moves to. */
export interface MovedTarget extends Target {
  to: string;
}

/** Replaces `length` bytes of a line. */
export interface Replacement {
  line: number;
  column: number;
  length: number;
  text: string;
}

function isIdentifier(name: string, { profile }: Target): boolean {
  return matches(name, `^[%a_$${NON_ASCII_BYTES}][${WORD}$]*$`) && !listHas(profile.language.code?.keywords, name);
}

function refuseName(name: string, cause: string): never {
  return fail(`nothing renamed: ${cause} cannot use the name "${name}"; choose another`);
}

/** A statement that binds the module's name keeps it as an alias, so that no other line has to change. */
function withAlias({ name, before, after, line, column, file, form }: Reference, fresh: string): Replacement {
  const plain = { line, column, length: name.length, text: fresh };
  const aliasOffset = form === "import" ? languageOf(file).imports?.aliasOffset : undefined;
  const aliasFor = (spelling: string) =>
    ` as ${replace(rootName(spelling), "^_(.*)", languageOf(file).isMarkup ? "%1" : "%0")}`;
  if (aliasOffset === undefined || aliasFor(name) === aliasFor(fresh)) return plain;
  // An alias that equals the new name is no longer needed.
  const [gap = "", rest = ""] = string.match(after, `^(%S*)${escapePattern(aliasFor(fresh))}(.*)`);
  const hasNewAlias = after.startsWith(gap + aliasFor(fresh)) && !matches(rest, `^[${WORD}%-]`);
  if (hasNewAlias && aliasOffset(before, gap + rest) !== undefined) {
    return { ...plain, length: name.length + after.length - rest.length, text: fresh + gap };
  }
  const offset = aliasOffset(before, after);
  if (offset === undefined) return plain;
  return { ...plain, length: name.length + offset, text: fresh + after.slice(0, offset) + aliasFor(name) };
}

/** "unchanged" if the text needs no change, a replacement if one is proved right, and otherwise "list". */
export function outcomeOf(
  reference: Reference,
  target: MovedTarget,
  tree: FileTree,
  project: Project,
): Replacement | "unchanged" | "list" {
  const { name, form, isExact, wouldResolve, alternatives, after, region } = reference;
  const spellings = spellingsOf(project.profiler.identify(target.to));
  const sameForm =
    form === "name"
      ? newTypeName(name, { from: target.path, to: target.to })
      : spellings[target.spellings.indexOf(name)];
  if (wouldResolve === undefined || !isExact) return sameForm === name ? "unchanged" : "list";
  if (wouldResolve(name, target.to, tree)) return "unchanged";
  if (name === "" || alternatives.some((path) => !tree.removed.includes(path))) return "list";
  // Other lines depend on a class's name, so all its uses are left to one substitution.
  const isUnbound = target.profile.language.imports?.afterUnboundName?.some((pattern) => matches(after, pattern));
  if (form === "name" && isUnbound !== true) return "list";
  // After a change of extension, an import may have to spell the extension out.
  const choices = [...asList(sameForm), ...spellings.slice(0, 2).reverse()];
  const fresh = choices.find((each) => wouldResolve(each, target.to, tree));
  const isBare = region === "code" && (form === "import" || form === "name" || reference.qualifier.endsWith("."));
  if (isBare && !isIdentifier(sameForm ?? "", target)) {
    refuseName(sameForm ?? "", `the import in ${basename(reference.file)}`);
  }
  if (fresh !== undefined) return withAlias(reference, fresh);
  const keepsExtension = extensionOf(target.path) === extensionOf(target.to);
  return form === "import" && keepsExtension
    ? refuseName(sameForm ?? "", `the import in ${basename(reference.file)}`)
    : "list";
}

/** Refuses a name that the target's own class or module cannot have. */
export function checkTypeName(target: MovedTarget): void {
  const { typeName, path, to, profile } = target;
  if (typeName === undefined || !isIdentifier(typeName, target) || profile.kind === "test") return;
  const fresh = newTypeName(typeName, { from: path, to });
  if (!isIdentifier(fresh, target)) refuseName(fresh, typeName);
}

/** The replacements must be in order, and must not overlap. */
export function withReplacements(text: string, replacements: Replacement[]): string {
  const { starts } = lineStarts(text);
  const pieces: string[] = [];
  let copied = 1;
  for (const { line, column, length, text: fresh } of replacements) {
    const start = starts.get(line) + column;
    if (start < copied) continue;
    pieces.push(string.sub(text, copied, start - 1), fresh);
    copied = start + length;
  }
  return pieces.join("") + string.sub(text, copied);
}
