// Chooses which statements before a neighbour's first test are copied to a new file. It copies the licence, the
// namespace, the runner's imports and the import of the source. It never copies data, mocks or setup.
import { ParsedText, type ReadFile } from "../code/parsed-text";
import { MOCK_WORDS, IMPORT_WORDS, RUNNER_WORDS } from "../languages/general";
import { listHas } from "../languages/index";
import type { Import } from "../languages/language";
import type { Profile } from "../names/profile";
import type { Project } from "../project/project";
import { commonPrefixLength } from "../util/lists";
import { basename, join, resolve, relativePath, segments, stemOf } from "../util/paths";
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
import { applySwaps, type Swap } from "./name-swaps";

/** The new test file, the neighbouring test that it is modelled on, and the source file of each. */
export interface Imitation {
  made: Profile;
  source: ReadFile;
  neighbour: ReadFile;
  subject?: ReadFile;
  /** The name that the new test needs from its source. */
  imported?: string;
  /** The other nearby tests. A line that most of them share is a project convention. */
  others: ReadFile[];
  swaps: Swap[];
  /** The names that the new file's own lines use, whose imports it needs. */
  needed: LuaSet<string>;
  project: Project;
}

function containsAnyWord(text: string, list: string): boolean {
  return wordList(list).some((word) => text.toLowerCase().includes(word));
}

function isInMostNeighbours(text: string, { others }: Imitation): boolean {
  return others.filter(({ parsed }) => parsed.opening().text.includes(`${trim(text)}\n`)).length * 2 > others.length;
}

function filesOf(text: string, importer: string, { made, project }: Imitation): string[] {
  return new ParsedText(text, made.language)
    .imports()
    .flatMap((each) => project.resolver().filesImported(each, importer));
}

function includesFile(files: string[], file: ReadFile | undefined): boolean {
  // Including a header counts as importing its source.
  return (
    file !== undefined &&
    files.some(
      (path) =>
        path === file.profile.path ||
        (stemOf(path) === stemOf(file.profile.path) && file.profile.language.bareHeaders === true),
    )
  );
}

/** The relative path to the new file's source, in the style of the neighbour's import. */
function relativePathLike(written: string, { made, source, subject }: Imitation): string {
  const ours = source.profile;
  const ending = withoutPrefix(basename(written), stemOf(subject?.profile.path ?? ""));
  const leavesNameOut = ending === undefined && ours.base === ours.language.entryPoint;
  return relativePath(made.folder, leavesNameOut ? ours.folder : join(ours.folder, stemOf(ours.path) + (ending ?? "")));
}

/** True if both sources have a default export, or neither has. */
export function haveSameExportStyle({ made, source, subject }: Imitation): boolean {
  const { hasDefault = "^$" } = made.language.imports ?? {};
  return matches(`\n${source.parsed.text}`, hasDefault) === matches(`\n${subject?.parsed.text ?? ""}`, hasDefault);
}

/** Rewrites the neighbour's import of its source for the new source. `undefined` if the result might be wrong. */
function importOfSource(text: string, imported: Import, imitation: Imitation): string | undefined {
  const { made, source, subject, swaps, imported: name } = imitation;
  const statementFor = made.language.imports?.statementFor;
  const theirBase = subject?.profile.base ?? "";
  const isList = text.includes("{") || imported.members.length > 0;
  const namesModule = imported.members.includes(theirBase) && !imported.name.endsWith(theirBase);
  const isRoute = matches(imported.name, "^%.%.?/") || matches(text, "['\"]%.+['\"]");
  const allSwaps: Swap[] = isRoute ? [[imported.name, relativePathLike(imported.name, imitation)], ...swaps] : swaps;
  const oneLine = replace(text, "%s*\n%s*", " ");
  let ours: string | undefined;
  if (haveSameExportStyle(imitation) && (!isList || namesModule || statementFor === undefined)) {
    const withPlaceholder = applySwaps(replace(oneLine, "^(from .*%simport%s).*", "%1\x03"), allSwaps);
    ours = replace(withPlaceholder, "\x03", () => source.profile.base);
  } else if (name !== undefined) {
    // Keep the neighbour's path style and punctuation, but import the name that the new source exports.
    const module = applySwaps(imported.name, allSwaps);
    ours = statementFor?.({ name, module, sourceText: source.parsed.text, testText: oneLine, existing: [] });
  }
  return ours !== undefined && includesFile(filesOf(ours, made.path, imitation), source) ? ours : undefined;
}

/** Whether an import binds a name that the new file uses: the last part of a path, or a name in a list. */
function isImportNeeded(text: string, { needed }: Imitation): boolean {
  return captureAll(`${text} `, "([%a_][%w_]*)[^%w_./\\:]").some((name) => needed.has(name));
}

/**
 * The lines of an import in the new file. Empty if it is dropped, and `undefined` if it is needed but cannot be
 * rewritten.
 */
export function imitatedImport(text: string, imitation: Imitation): string[] | undefined {
  const { made, neighbour, subject, swaps, others, project } = imitation;
  const [imported] = new ParsedText(text, made.language).imports();
  const files = filesOf(text, neighbour.profile.path, imitation);
  if (imported !== undefined && includesFile(files, subject) && !made.language.imports?.mustBeUsed) {
    const ours = importOfSource(text, imported, imitation);
    return ours === undefined ? [] : [ours];
  }
  if (containsAnyWord(text, MOCK_WORDS) && !isImportNeeded(text, imitation) && !containsAnyWord(text, RUNNER_WORDS)) {
    return [];
  }
  // An import of a whole namespace does not show which names it provides, so keep it.
  if (made.language.imports === undefined) {
    return [
      applySwaps(
        text,
        swaps.filter(([theirs]) => matches(theirs, "%.")),
      ),
    ];
  }
  const isOfProduct = files.some((path) => !project.profiler.mayBeTest(path));
  // Keep an import that binds no name, since it usually sets up the test runner.
  const loadsHelper = files.length > 0 && matches(text, "^require");
  const isOfRunner =
    !isOfProduct &&
    (loadsHelper || containsAnyWord(text, RUNNER_WORDS)) &&
    !containsAnyWord(text, MOCK_WORDS) &&
    (others.length < 2 || text.includes("*"));
  const isWanted =
    !made.language.imports.mustBeUsed &&
    (isOfRunner || (others.length >= 2 && isInMostNeighbours(text, imitation) && !containsAnyWord(text, MOCK_WORDS)));
  if (!isImportNeeded(text, imitation) && !isWanted) return [];
  const name = imported?.name ?? "";
  const moved = made.folder !== neighbour.profile.folder && matches(text, made.language.imports.relative ?? "^$");
  const rerouted =
    moved || matches(name, "^%.%.?/")
      ? replace(text, `%f[^'"]${escapePattern(name)}`, () =>
          relativePath(made.folder, resolve(neighbour.profile.folder, name)),
        )
      : text;
  if (filesOf(rerouted, made.path, imitation).join() === files.join()) return lines(rerouted);
  return isImportNeeded(text, imitation) ? undefined : [];
}

export function isImport(text: string, { language }: Profile): boolean {
  const word = capture(text, "^[%s#@]*([%l_]+)[%s(]") ?? "";
  return listHas(IMPORT_WORDS, word) || (matches(text, "^%s*%l+ [^=\n]+=%s*require") && language.imports !== undefined);
}

/** The new file's namespace: the neighbour's, adjusted for the difference in their folders or their sources. */
export function imitatedNamespace(text: string, declared: string, { made, neighbour, swaps }: Imitation): string {
  const { from, separator = "" } = made.language.namespace ?? {};
  if (from !== "folders") return applySwaps(text, swaps);
  const theirs = segments(neighbour.profile.folder);
  const ours = segments(made.folder);
  const shared = commonPrefixLength(theirs, ours);
  const tail = (names: string[]) =>
    names
      .slice(shared)
      .map((name) => separator + name)
      .join("");
  const start = withoutSuffix(declared, tail(theirs));
  const swap = start === undefined ? applySwaps(declared, swaps) : start + tail(ours);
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

/** A header comment is copied if the source has a similar one, or if most other tests have it. */
export function imitatedComment(comment: string[], imitation: Imitation): string[] {
  const own = openingComment(imitation.source.parsed);
  if (
    comment.filter((text) => own.includes(text) && matches(text, "%w")).length * 2 >=
      comment.filter((text) => matches(text, "%w")).length &&
    own.length > 0
  ) {
    return own;
  }
  return comment.every((text) => isInMostNeighbours(text, imitation)) ? comment : [];
}

/** A line before the imports, such as `"use strict"`, is a directive if the source or most other tests have it too. */
export function isDirective(text: string, imitation: Imitation): boolean {
  const isShared =
    `\n${imitation.source.parsed.opening().text}`.includes(`\n${text}\n`) || isInMostNeighbours(text, imitation);
  return isShared && !text.includes("\n") && !containsAnyWord(text, MOCK_WORDS) && !matches(text, "^[^(]*=");
}
