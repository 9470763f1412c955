// A new test for one function, in a file that exists: where it goes, and its lines.
//
// `position.ts` says which tests it goes after, and it copies their form. If none of them can be copied, the form comes
// from another file. In a file with no test, it goes at the end of the test class or group.
import { nameWithoutSuffix, isTitled, type Definition } from "../code/definitions";
import type { ParsedText } from "../code/parsed-text";
import type { TestBlock } from "../code/test-blocks";
import { identifier, pascal } from "../util/cases";
import { firstResult, preferWhere } from "../util/lists";
import { capture, captureAll, escapePattern, containsWord, matches, replace, trim } from "../util/text";
import {
  blanksBefore,
  blockEnd,
  firstLineOf,
  wrapInFrame,
  blockFrameOf,
  indented,
  indentOf,
  lineOf,
  renameFrame,
} from "./frames";
import { functionOf, outermostTests, positionAmong } from "./position";
import { emptyTest, isEmptyGroup, modelTests, nameWithReceiver, simplestForm, type TestForm } from "./test-form";

export interface Addition {
  /** The line after which it goes. */
  after: number;
  lines: string[];
  /** The existing tests after which the new one is inserted. */
  beside?: TestBlock[];
}

/**
 * The function to test, the file that defines it, and the file that gets the test. The two files may be the same.
 * @noSelf
 */
export interface TestRequest {
  subject: Definition;
  source: ParsedText;
  target: ParsedText;
  /**
   * For each test that calls the function or is named after it, by line: the probability that it is the function's
   * test.
   */
  chances: LuaMap<number, number>;
  /** The nearby test files whose style could be copied, nearest first. */
  others: () => ParsedText[];
  /** Whether a test with this name would clash with a name outside the file. */
  isTakenElsewhere: (name: string) => boolean;
}

function insertAfter(line: number, lines: string[], parsed: ParsedText): Addition {
  const blanks = blanksBefore(firstLineOf(line, parsed), parsed);
  return {
    after: blockEnd(line, parsed),
    lines: [...(blanks.length === 0 ? [""] : blanks), ...indented(lines, indentOf(lineOf(parsed, line)))],
  };
}

/** Adds lines at the end of a block's body. `undefined` if the block's opening line cannot be found. */
function insertInside(line: number, lines: string[], step: string, parsed: ParsedText): Addition | undefined {
  const frame = blockFrameOf(line, parsed);
  if (frame === undefined) return undefined;
  const opened = line + frame.opening.length - 1;
  let after = parsed.outline().lastLineOf({ line }) - frame.closing.length;
  while (after > opened && trim(lineOf(parsed, after)) === "") after--;
  return {
    after,
    lines: [...(after === opened ? [] : [""]), ...indented(lines, indentOf(lineOf(parsed, line)) + step)],
  };
}

function isMethod(test: TestBlock): boolean {
  return !isTitled(test) && test.groups[0]?.sort === "type";
}

/**
 * The style to copy: that of the neighbouring tests, or else of similar tests elsewhere. A method cannot be the model
 * for a function.
 */
function neighbourForm(beside: TestBlock[], last: TestBlock, { target, others }: TestRequest): TestForm | undefined {
  const formIn = (parsed: ParsedText) =>
    simplestForm(
      modelTests(parsed).filter((test) => isMethod(test) === isMethod(last)),
      parsed,
    );
  return simplestForm(beside, target) ?? formIn(target) ?? firstResult(others(), formIn);
}

/** The title of a new group for the subject, in the style of an existing group's title. */
function titleLike(group: Definition, { subject, source }: TestRequest): string {
  const theirs = functionOf(group, source);
  if (group.sort !== "group") {
    const topic = pascal(
      identifier(theirs === undefined ? (subject.owner ?? nameWithoutSuffix(subject)) : nameWithoutSuffix(subject)),
    );
    const suffix = group.name.startsWith("Test") ? undefined : capture(group.name, "Test%a*$");
    return suffix === undefined ? `Test${replace(topic, "_", "")}` : replace(topic, "_", "") + suffix;
  }
  // Keep a prefix such as `#` or `Cart.`. An HTTP method or an Elixir arity belongs to the other function.
  const lead =
    theirs === undefined ? "" : (capture(group.name, `([%w_.:#]*)${escapePattern(nameWithoutSuffix(theirs))}`) ?? "");
  return lead + subject.name + (theirs !== undefined && group.name.endsWith("()") ? "()" : "");
}

/** A new group for the function under test, modelled on another function's group. */
function groupLike(group: Definition, form: TestForm, wanted: TestRequest): Addition | undefined {
  const { subject, target } = wanted;
  const frame = blockFrameOf(group.line, target);
  const title = titleLike(group, wanted);
  const isTaken = group.sort === "type" && target.outline().named(title).length > 0;
  // A class that inherits from one of the file's own would inherit its tests too.
  const inherits =
    group.sort === "type" &&
    captureAll(target.outline().text(group.line), "[%w_]+").some(
      (name) => name !== group.name && target.tests().some(({ groups }) => groups[0]?.name === name),
    );
  if (frame === undefined || isTaken || inherits) return undefined;
  const test = emptyTest(form, group.sort === "group" ? "works" : nameWithoutSuffix(subject), target, () => false);
  return insertAfter(group.line, wrapInFrame(renameFrame(frame, group, title), test), target);
}

function addAmongTests(all: TestBlock[], wanted: TestRequest): Addition | undefined {
  const { subject, source, target, chances, isTakenElsewhere } = wanted;
  const { tests, group, isNamedByGroup } = positionAmong(all, subject, source, target, chances);
  const last = tests[tests.length - 1];
  const parentOf = ({ line }: TestBlock) => target.outline().parentOf(line);
  const siblings = last === undefined ? [] : all.filter((test) => parentOf(test) === parentOf(last));
  const form = last && neighbourForm(siblings, last, wanted);
  if (last === undefined || form === undefined) return undefined;

  // A method must not hide a test that its class inherits.
  const bases = isMethod(last) ? target.outline().text(parentOf(last)) : "";
  const competes = (test: TestBlock) =>
    parentOf(test) === parentOf(last) || containsWord(bases, test.groups[0]?.name ?? "");
  const isTaken = (title: string) =>
    target.tests().some((test) => test.name === title && competes(test)) ||
    (!isTitled(form.test) && isTakenElsewhere(title));
  const name =
    isNamedByGroup && group === undefined && isTitled(last) ? "works" : nameWithReceiver(subject, all, source);
  return (
    (group && groupLike(group, form, wanted)) ?? {
      ...insertAfter(last.line, emptyTest(form, name, target, isTaken), target),
      beside: siblings,
    }
  );
}

/** The line of the block that should contain the new test: an inline test module, a group, or a test class. */
function containerFor({ test }: TestForm, { subject, source, target }: TestRequest): number | undefined {
  const [inline] = target.inlineTests().filter(([line]) => target.outline().definitionOn(line) === undefined);
  if (inline !== undefined || test.groups.length === 0) return inline?.[0];
  const empty = target.tests().filter((each) => isEmptyGroup(each, target));
  const [group] = preferWhere(empty, (each) => functionOf(each, source)?.name === subject.name);
  // A Ginkgo table opens over several lines, so the new test goes into the group around it.
  const around = group === undefined ? [] : [group, ...group.groups];
  const types = target.members().filter(({ sort }) => sort === "type");
  const classes = test.groups.some(({ sort }) => sort === "type") ? types : [];
  const holders = around.concat(preferWhere(classes, ({ name }) => matches(name, "[Tt]est")));
  return holders.find(({ line }) => blockFrameOf(line, target) !== undefined)?.line;
}

/** A new inline test module, modelled on the one in another source. */
function moduleLike({ test }: TestForm, lines: string[], other: ParsedText): string[] | undefined {
  const outline = other.outline();
  const holder = outline.parentOf(test.line);
  const frame = other.inlineTests().length > 0 ? blockFrameOf(holder, other) : undefined;
  if (frame === undefined) return undefined;
  // Copy imports such as `use super::*`, which work for any subject.
  const imports = other
    .imports()
    .filter(
      ({ line, statement }) =>
        outline.parentOf(line) === holder && matches(statement, other.syntax.importsOwnFile ?? "^$"),
    );
  const opening = imports.flatMap(({ statement }) => [statement.slice(indentOf(statement).length), ""]);
  const annotations = outline.annotationsOf(holder) === "" ? [] : [lineOf(other, holder - 1)];
  return wrapInFrame({ ...frame, annotations }, [...opening, ...lines]);
}

function addFirstTest(other: ParsedText, wanted: TestRequest): Addition | undefined {
  const { subject, target, isTakenElsewhere } = wanted;
  const form = simplestForm(outermostTests(modelTests(other), other), other);
  if (form === undefined) return undefined;
  const isTaken = (title: string) =>
    containsWord(target.code(), title) || (!isTitled(form.test) && isTakenElsewhere(title));
  const lines = emptyTest(form, nameWithoutSuffix(subject), other, isTaken);
  const holder = containerFor(form, wanted);
  if (holder !== undefined) return insertInside(holder, lines, form.frame.step, target);
  if (isMethod(form.test)) return undefined;
  return { after: target.outline().count, lines: ["", ...(moduleLike(form, lines, other) ?? lines)] };
}

/** `undefined` if no test in the file or near it can serve as a model. */
export function additionTo(wanted: TestRequest): Addition | undefined {
  const tests = modelTests(wanted.target);
  const { subject, source, target } = wanted;
  // The function may already have an empty group.
  const isOwn = (group: Definition) => functionOf(group, source)?.name === subject.name;
  const waiting = tests.some(({ groups }) => groups.some((each) => isOwn(each)))
    ? undefined
    : target.tests().find((each) => isEmptyGroup(each, target) && isOwn(each));
  const form = waiting && simplestForm(tests, target);
  const first =
    waiting &&
    form &&
    insertInside(
      waiting.line,
      emptyTest(form, "works", target, () => false),
      form.frame.step,
      target,
    );
  if (first !== undefined) return first;
  return tests.length > 0
    ? addAmongTests(tests, wanted)
    : firstResult(wanted.others(), (other) => addFirstTest(other, wanted));
}
