// Writes a new test file in the style of its nearest neighbour, in any language.
//
// 1. Take the neighbour's simplest test, and the blocks around it: a namespace, a class, a `describe`.
// 2. Rename those for the new source, and empty the test's body (`test-form.ts`).
// 3. Keep the statements before each block that the new file needs (`imitated-head.ts`).
//
// A neighbour is skipped if the result would use a name that it or its source defines, a name that does not exist, or a
// base class that is specific to its subject.
import type { Definition } from "../code/definitions";
import { isKeyword } from "../code/keywords";
import { ParsedText, type ReadFile } from "../code/parsed-text";
import { listHas } from "../languages/index";
import type { Origin } from "../project/project";
import { pascal, toKey, typeName, words } from "../util/cases";
import { filterMap, firstResult, setOf, sortedBy } from "../util/lists";
import { stemOf } from "../util/paths";
import { capture, captureAll, containsWord, lines, matches, replace, trim } from "../util/text";
import { partnersOf } from "./examples";
import {
  blanksBefore,
  firstLineOf,
  wrapInFrame,
  blockFrameOf,
  indentOf,
  lineOf,
  renameFrame,
  type BlockFrame,
} from "./frames";
import {
  haveSameExportStyle,
  imitatedComment,
  imitatedImport,
  imitatedNamespace,
  isDirective,
  isImport,
  type Imitation,
} from "./imitated-head";
import { usualName } from "./name-analogy";
import { mainDefinition, mainName, applySwaps, swapsOfNames, swapsOfSources } from "./name-swaps";
import { baseFiles, isTestNameTaken, testsNear } from "./neighbours";
import { emptyTest, modelTests, nameWithReceiver, simplestForm, type TestForm } from "./test-form";

/** A block that contains the test, with the new file's names. */
interface EnclosingBlock {
  line: number;
  frame: BlockFrame;
}

function namespaceDeclaredOn(text: string, { made }: Imitation): string | undefined {
  return capture(text, made.language.namespace?.declaration ?? "^$.");
}

/** A default name for the new group or class, used if the neighbour's is not derived from its source's name. */
function defaultTitle(group: Definition, { made, source }: Imitation): string {
  const name = usualName(source.profile, false);
  if (group.sort === "group") return matches(group.name, "^%u[%w:]*$") ? (mainName(source) ?? pascal(name)) : name;
  if (matches(stemOf(made.path), "^%u")) return stemOf(made.path);
  const suffix = group.name.startsWith("Test") ? undefined : capture(group.name, "Test%a*$");
  return suffix === undefined ? `Test${typeName(name)}` : typeName(name) + suffix;
}

/** The class to copy: the neighbour's or, if that extends another in the same file, the base class. */
function rootClass(group: Definition, parsed: ParsedText, seen: Definition[] = [group]): Definition {
  const bases = captureAll(parsed.outline().text(group.line), "[%w_]+").flatMap((name) => parsed.outline().named(name));
  const base = bases.find((each) => each.sort === "type" && !seen.includes(each));
  return base === undefined || group.sort !== "type" ? group : rootClass(base, parsed, [...seen, base]);
}

/** The blocks around a test, from the outermost to the first that is a group or a class of tests. */
function enclosingBlocks({ test }: TestForm, imitation: Imitation): EnclosingBlock[] | undefined {
  const { parsed } = imitation.neighbour;
  const around: number[] = [];
  for (let at = parsed.outline().parentOf(test.line); at > 0; at = parsed.outline().parentOf(at)) around.unshift(at);
  const holders: EnclosingBlock[] = [];
  for (const line of around) {
    const whole = blockFrameOf(line, parsed);
    if (whole === undefined) return undefined;
    const declared = namespaceDeclaredOn(lineOf(parsed, line), imitation);
    const rewrite = (text: string) =>
      declared === undefined ? applySwaps(text, imitation.swaps) : imitatedNamespace(text, declared, imitation);
    const frame = { ...whole, opening: whole.opening.map((text) => rewrite(text)) };
    const group = test.groups.find(
      (each) =>
        each.line === line && (each.sort === "group" || matches(each.name, "[Tt]est") || each === test.groups[0]),
    );
    if (group === undefined || declared !== undefined) holders.push({ line, frame });
    else {
      // `FeeTest` can be reused with the new name, but `fee with taxes` and `FeeRoundingTest` are specific to the
      // neighbour.
      const title = applySwaps(group.name, imitation.swaps);
      const isInName = (word: string) =>
        toKey(imitation.made.path + imitation.source.profile.path).includes(word) ||
        listHas("test tests case spec", word);
      const isOwnTitle =
        title === group.name ||
        title.includes(" ") ||
        (group.sort === "type" && !words(title).every((word) => isInName(word)));
      const model = rootClass(group, parsed);
      const modelFrame = blockFrameOf(model.line, parsed);
      // No runner collects the tests of an abstract class.
      if (modelFrame === undefined || containsWord(parsed.outline().text(model.line), "abstract")) return undefined;
      const isPlain = !isOwnTitle && model === group;
      holders.push({ line, frame: isPlain ? frame : renameFrame(modelFrame, model, defaultTitle(group, imitation)) });
    }
    if (group !== undefined) break;
  }
  return holders;
}

/** The lines to copy for the statement at a line. `undefined` means that this neighbour cannot be used. */
function imitatedStatement(line: number, isBeforeImports: boolean, imitation: Imitation): string[] | undefined {
  const { parsed } = imitation.neighbour;
  const last = parsed.outline().lastLineOf({ line });
  const text = replace(parsed.textOfLines(line, last), "\n$", "");
  const declared = namespaceDeclaredOn(lineOf(parsed, line), imitation);
  // Never copy a type that the neighbour defines. In Elixir, its `defmodule` would be mistaken for the namespace.
  if (parsed.outline().definitionOn(line)?.sort === "type") return [];
  if (declared !== undefined) return lines(imitatedNamespace(text, declared, imitation));
  if (!isImport(text, imitation.made)) return isBeforeImports && isDirective(text, imitation) ? [text] : [];
  if (last === line || parsed.language.imports?.listsImports !== true) return imitatedImport(text, imitation);
  const listed = lines(text)
    .slice(1, -1)
    .filter((each) => (imitatedImport(`import ${trim(each)}`, imitation) ?? []).length > 0);
  return listed.length === 0 ? [] : [lineOf(parsed, line), ...listed, lineOf(parsed, last)];
}

/** Whether these lines are one import that the new file has already, as when the neighbour imports its source twice. */
function repeatsImport([text = "", more]: string[], kept: string[], { made }: Imitation): boolean {
  const plain = (line: string) => replace(line, " type ", " ");
  return more === undefined && isImport(text, made) && kept.some((line) => plain(line) === plain(text));
}

/** The lines to copy from `first` up to `end`, keeping the blank lines between statements. */
function imitatedLines(first: number, end: number, imitation: Imitation): string[] | undefined {
  const { parsed } = imitation.neighbour;
  const outline = parsed.outline();
  const isComment = (line: number) =>
    line < end && trim(lineOf(parsed, line)) !== "" && trim(outline.text(line)) === "";
  const kept: string[] = [];
  let isBeforeImports = first === 1;
  let isApart = false;
  for (let line = first; line < end; line++) {
    const start = line;
    let taken: string[] | undefined = [];
    if (isComment(line)) {
      while (isComment(line + 1)) line++;
      if (isBeforeImports) {
        taken = imitatedComment(lines(replace(parsed.textOfLines(start, line), "\n$", "")), imitation);
      }
    } else if (trim(lineOf(parsed, line)) === "") isApart = true;
    else {
      isBeforeImports &&= !isImport(lineOf(parsed, line), imitation.made);
      taken = imitatedStatement(line, isBeforeImports, imitation);
      line = outline.lastLineOf({ line });
    }
    if (taken === undefined) return undefined;
    if (taken.length === 0 || repeatsImport(taken, kept, imitation)) continue;
    if (isApart && kept.length > 0) kept.push("");
    kept.push(...taken);
    isApart = false;
  }
  return kept;
}

/** Wraps `inside` in each enclosing block, innermost first, adding the statements that precede each. */
function withPreambles(
  holders: EnclosingBlock[],
  form: TestForm,
  inside: string[],
  imitation: Imitation,
): string[] | undefined {
  const { parsed } = imitation.neighbour;
  let text = inside;
  let innerLine =
    parsed.tests().find(({ line }) => line > (holders[holders.length - 1]?.line ?? 0))?.line ?? form.test.line;
  for (const depth of $range(holders.length - 1, -1, -1)) {
    const holder = holders[depth];
    while (parsed.outline().parentOf(innerLine) > (holder?.line ?? 0)) innerLine = parsed.outline().parentOf(innerLine);
    const end = firstLineOf(innerLine, parsed);
    const head = imitatedLines(holder === undefined ? 1 : holder.line + holder.frame.opening.length, end, imitation);
    if (head === undefined) return undefined;
    const indent = indentOf(lineOf(parsed, innerLine));
    const blanks = blanksBefore(end, parsed);
    const gap = head.length === 0 ? [] : blanks.length === 0 ? [""] : blanks;
    text = [...head.map((each) => replace(each, `^${indent}`, "")), ...gap, ...text];
    if (holder === undefined) return text;
    text = wrapInFrame(holder.frame, text);
    innerLine = holder.line;
  }
  return text;
}

/** The names that some lines of code use, without those that they define. */
function namesUsedBy(texts: string[], { made }: Imitation): string[] {
  const parsed = new ParsedText(replace(texts.join("\n"), "%z", ""), made.language);
  return parsed.identifiers().filter((name) => !isKeyword(name, parsed.syntax) && !parsed.defined().has(name));
}

/** An `async` test with no annotation may rely on a file-level one that is not copied, so drop the `async`. */
function withoutUnmarkedAsync(form: TestForm, { syntax }: ParsedText): TestForm {
  const { annotations, opening } = form.frame;
  if (syntax.takesFixtures !== true || annotations.length > 0) return form;
  return { ...form, frame: { ...form.frame, opening: opening.map((text) => replace(text, "^async ", "")) } };
}

/** Whether a base class in the project has abstract methods, or tests that the new class would inherit. */
function hasSpecialBase(skeleton: string[], { neighbour, project }: Imitation): boolean {
  const text = skeleton.join("\n");
  return baseFiles(neighbour, project).some(({ profile, parsed }) =>
    parsed.members().some(({ sort, name, line }) => {
      if (sort !== "type" || !containsWord(text, name) || profile.pathCategory === "product") return false;
      const body = parsed.outline().text(line + 1, parsed.outline().lastLineOf({ line }));
      return matches(body, "%f[%w]abstract [^\n{]*%(") || parsed.tests().some(({ groups }) => groups[0]?.line === line);
    }),
  );
}

function imitateNeighbour(imitation: Imitation, subjectOfTest?: Definition): string[] | undefined {
  const { made, source, neighbour, subject, others, project } = imitation;
  const models = modelTests(neighbour.parsed);
  const plainest = simplestForm(models, neighbour.parsed);
  const form = plainest && withoutUnmarkedAsync(plainest, neighbour.parsed);
  const holders = form && enclosingBlocks(form, imitation);
  if (form === undefined || holders === undefined) return undefined;
  const tested = subjectOfTest && nameWithReceiver(subjectOfTest, models, subject?.parsed ?? source.parsed);
  const test = emptyTest(
    form,
    tested ?? (form.test.groups.length > 0 ? "works" : usualName(source.profile, false)),
    neighbour.parsed,
    (title) => isTestNameTaken(made, title, project),
  );
  const skeleton = holders.reduceRight((inside, { frame }) => wrapInFrame(frame, inside), test);
  const used = namesUsedBy(skeleton, imitation);
  const text = withPreambles(holders, form, test, { ...imitation, needed: setOf(used) });
  const isNeighbours = (name: string) => neighbour.parsed.defined().has(name) && !isImported(name, neighbour);
  const isSubjects = (name: string) =>
    name.length > 3 &&
    subject?.parsed.members().some((each) => each.name === name && each.owner === undefined) === true &&
    !containsWord(source.parsed.text, name) &&
    !others.some(({ parsed }) => containsWord(parsed.text, name));
  // Replacing names can produce one that is not defined, such as `TaxBase` from `CartBase`.
  const isMadeUp = (name: string) =>
    matches(name, "^%u") &&
    !containsWord(neighbour.parsed.text, name) &&
    !containsWord(source.parsed.text, name) &&
    !toKey(made.path).includes(toKey(name));
  const isUsable =
    !used.some((name) => isNeighbours(name) || isSubjects(name) || isMadeUp(name)) &&
    !hasSpecialBase(skeleton, imitation);
  return isUsable ? text : undefined;
}

function isImported(name: string, { parsed }: ReadFile): boolean {
  return parsed.imports().some(({ statement }) => containsWord(statement, name));
}

/** `undefined` if no test nearby can be followed. With `tested`, its one test is named after that function. */
export function imitatedTest(newFile: string, { file, project }: Origin, tested?: Definition): string[] | undefined {
  const made = project.profileOf(newFile);
  const source = { profile: project.profileOf(file), parsed: project.parse(file) };
  const neighbours = testsNear(made, project);
  const wanted = tested ?? mainDefinition(source);
  const imported = wanted && (source.parsed.outline().around(wanted.line).pop() ?? wanted).name;
  const imitations = neighbours.map((neighbour): Imitation => {
    const [subject] = filterMap(partnersOf(neighbour.profile, "source", project.index()), ({ path }) =>
      project.read(path),
    );
    const swaps = [
      ...(subject === undefined ? [] : swapsOfSources(subject, source, project)),
      ...swapsOfNames(neighbour.profile, made),
    ];
    const others = neighbours.filter((each) => each !== neighbour);
    return { made, source, neighbour, subject, imported, others, swaps, needed: new LuaSet(), project };
  });
  const unlikeness = (imitation: Imitation) =>
    (imitation.neighbour.profile.folder === made.folder ? 0 : 2) +
    (imitation.subject === undefined ? 3 : 0) +
    (haveSameExportStyle(imitation) ? 0 : 2);
  return firstResult(sortedBy(imitations, unlikeness), (each) => imitateNeighbour(each, tested));
}
