// Which of the statements before a neighbour's first test a new file takes, and in what form. It takes the licence, the
// namespace, the runner's imports and an import of its own source. It never takes data, doubles or set-up.
import { ParsedText, type ReadFile } from "../code/parsed-text";
import { DOUBLE_WORDS, IMPORT_WORDS, RUNNER_WORDS } from "../languages/general";
import { listHas } from "../languages/index";
import type { Import } from "../languages/language";
import type { Profile } from "../names/profile";
import type { Project } from "../project/project";
import { commonPrefixLength } from "../util/lists";
import { basename, join, resolve, route, segments, stemOf } from "../util/paths";
import {
  capture,
  captureAll,
  escapePattern,
  lines,
  matches,
  replace,
  trim,
  withoutPrefix,
  withoutSuffix,
  wordList,
} from "../util/text";
import { swapped, type Swap } from "./name-swaps";

/** A new test, the neighbour that it follows, and the source of each. */
export interface Imitation {
  made: Profile;
  source: ReadFile;
  neighbour: ReadFile;
  subject?: ReadFile;
  /** The name that the new test needs from its source. */
  imported?: string;
  /** The other tests nearby. What most of them say belongs to the project, and not to one subject. */
  others: ReadFile[];
  swaps: Swap[];
  /** The names that the new file's own lines use, whose imports it needs. */
  needed: LuaSet<string>;
  project: Project;
}

function speaksOf(text: string, list: string): boolean {
  return wordList(list).some((word) => text.toLowerCase().includes(word));
}

function isCommon(text: string, { others }: Imitation): boolean {
  return others.filter(({ parsed }) => parsed.opening().text.includes(`${trim(text)}\n`)).length * 2 > others.length;
}

function filesOf(text: string, importer: string, { made, project }: Imitation): string[] {
  return new ParsedText(text, made.language)
    .imports()
    .flatMap((each) => project.resolver().filesImported(each, importer));
}

function namesFile(files: string[], file: ReadFile | undefined): boolean {
  // A header stands for its source.
  return (
    file !== undefined &&
    files.some(
      (path) =>
        path === file.profile.path ||
        (stemOf(path) === stemOf(file.profile.path) && file.profile.language.bareHeaders === true),
    )
  );
}

/** The route to the new file's source, written as the neighbour writes the route to its own. */
function routeLike(written: string, { made, source, subject }: Imitation): string {
  const ours = source.profile;
  const ending = withoutPrefix(basename(written), stemOf(subject?.profile.path ?? ""));
  const leavesNameOut = ending === undefined && ours.base === ours.language.entryPoint;
  return route(made.folder, leavesNameOut ? ours.folder : join(ours.folder, stemOf(ours.path) + (ending ?? "")));
}

/** True if both sources have a default export, or neither has. */
export function exportsAlike({ made, source, subject }: Imitation): boolean {
  const { hasDefault = "^$" } = made.language.imports ?? {};
  return matches(`\n${source.parsed.text}`, hasDefault) === matches(`\n${subject?.parsed.text ?? ""}`, hasDefault);
}

/** The neighbour's import of its source, as an import of ours. It is `undefined` if that cannot be written for certain. */
function importOfSource(text: string, imported: Import, imitation: Imitation): string | undefined {
  const { made, source, subject, swaps, imported: name } = imitation;
  const statementFor = made.language.imports?.statementFor;
  const theirBase = subject?.profile.base ?? "";
  const isList = text.includes("{") || imported.members.length > 0;
  const namesModule = imported.members.includes(theirBase) && !imported.name.endsWith(theirBase);
  const isRoute = matches(imported.name, "^%.%.?/") || matches(text, "['\"]%.+['\"]");
  const allSwaps: Swap[] = isRoute ? [[imported.name, routeLike(imported.name, imitation)], ...swaps] : swaps;
  const oneLine = replace(text, "%s*\n%s*", " ");
  let ours: string | undefined;
  if (exportsAlike(imitation) && (!isList || namesModule || statementFor === undefined)) {
    const withPlaceholder = swapped(replace(oneLine, "^(from .*%simport%s).*", "%1\x03"), allSwaps);
    ours = replace(withPlaceholder, "\x03", () => source.profile.base);
  } else if (name !== undefined) {
    // The path and the punctuation are the neighbour's, and the binding is what the source exports.
    const module = swapped(imported.name, allSwaps);
    ours = statementFor?.({ name, module, sourceText: source.parsed.text, testText: oneLine, existing: [] });
  }
  return ours !== undefined && namesFile(filesOf(ours, made.path, imitation), source) ? ours : undefined;
}

/** Whether an import binds a name that the new file uses: the last part of a path, or a name in a list. */
function isNeeded(text: string, { needed }: Imitation): boolean {
  return captureAll(`${text} `, "([%a_][%w_]*)[^%w_./\\:]").some((name) => needed.has(name));
}

/** An import as the new file has it: nothing if it is left out, and `undefined` if it is needed but cannot be carried over. */
export function imitatedImport(text: string, imitation: Imitation): string[] | undefined {
  const { made, neighbour, subject, swaps, others, project } = imitation;
  const [imported] = new ParsedText(text, made.language).imports();
  const files = filesOf(text, neighbour.profile.path, imitation);
  if (imported !== undefined && namesFile(files, subject) && !made.language.imports?.mustBeUsed) {
    const ours = importOfSource(text, imported, imitation);
    return ours === undefined ? [] : [ours];
  }
  if (speaksOf(text, DOUBLE_WORDS) && !isNeeded(text, imitation) && !speaksOf(text, RUNNER_WORDS)) return [];
  // Where an import names only a namespace, nothing shows which names it brings.
  if (made.language.imports === undefined) {
    return [
      swapped(
        text,
        swaps.filter(([theirs]) => matches(theirs, "%.")),
      ),
    ];
  }
  const isOfProduct = files.some((path) => !project.profiler.mayBeTest(path));
  // A helper that is loaded without binding a name sets the runner up.
  const loadsHelper = files.length > 0 && matches(text, "^require");
  const isOfRunner =
    !isOfProduct &&
    (loadsHelper || speaksOf(text, RUNNER_WORDS)) &&
    !speaksOf(text, DOUBLE_WORDS) &&
    (others.length < 2 || text.includes("*"));
  const isWanted =
    !made.language.imports.mustBeUsed &&
    (isOfRunner || (others.length >= 2 && isCommon(text, imitation) && !speaksOf(text, DOUBLE_WORDS)));
  if (!isNeeded(text, imitation) && !isWanted) return [];
  const name = imported?.name ?? "";
  const moved = made.folder !== neighbour.profile.folder && matches(text, made.language.imports.relative ?? "^$");
  const rerouted =
    moved || matches(name, "^%.%.?/")
      ? replace(text, `%f[^'"]${escapePattern(name)}`, () =>
          route(made.folder, resolve(neighbour.profile.folder, name)),
        )
      : text;
  if (filesOf(rerouted, made.path, imitation).join() === files.join()) return lines(rerouted);
  return isNeeded(text, imitation) ? undefined : [];
}

export function isImport(text: string, { language }: Profile): boolean {
  const word = capture(text, "^[%s#@]*([%l_]+)[%s(]") ?? "";
  return listHas(IMPORT_WORDS, word) || (matches(text, "^%s*%l+ [^=\n]+=%s*require") && language.imports !== undefined);
}

/** The namespace of the new file: the neighbour's, changed as their folders differ, or as their sources' do. */
export function imitatedNamespace(text: string, declared: string, { made, neighbour, swaps }: Imitation): string {
  const { from, separator = "" } = made.language.namespace ?? {};
  if (from !== "folders") return swapped(text, swaps);
  const theirs = segments(neighbour.profile.folder);
  const ours = segments(made.folder);
  const shared = commonPrefixLength(theirs, ours);
  const tail = (names: string[]) =>
    names
      .slice(shared)
      .map((name) => separator + name)
      .join("");
  const start = withoutSuffix(declared, tail(theirs));
  const swap = start === undefined ? swapped(declared, swaps) : start + tail(ours);
  return replace(text, `%f[%w_]${escapePattern(declared)}%f[^%w_]`, () => swap);
}

/** The first run of lines that are only comments. */
function openingComment(parsed: ParsedText): string[] {
  const comment: string[] = [];
  lines(parsed.opening().text).some((text, index) => {
    const isComment = trim(text) !== "" && trim(parsed.outline().text(index + 1)) === "";
    if (isComment) comment.push(text);
    return !isComment && comment.length > 0;
  });
  return comment;
}

/** A comment at the top is the project's if the source has much the same one, or if other tests have it. */
export function imitatedComment(comment: string[], imitation: Imitation): string[] {
  const own = openingComment(imitation.source.parsed);
  if (
    comment.filter((text) => own.includes(text) && matches(text, "%w")).length * 2 >=
      comment.filter((text) => matches(text, "%w")).length &&
    own.length > 0
  ) {
    return own;
  }
  return comment.every((text) => isCommon(text, imitation)) ? comment : [];
}

/** A line before the imports, such as `"use strict"`, is a directive if the source or most other tests have it too. */
export function isDirective(text: string, imitation: Imitation): boolean {
  const isShared = `\n${imitation.source.parsed.opening().text}`.includes(`\n${text}\n`) || isCommon(text, imitation);
  return isShared && !text.includes("\n") && !speaksOf(text, DOUBLE_WORDS) && !matches(text, "^[^(]*=");
}
