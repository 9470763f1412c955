// A new test for one function, in a file that exists: where it goes, and its lines.
//
// `position.ts` says which tests it goes after, and it copies their form. If none of them can be copied, the form comes
// from another file. In a file with no test, it goes at the end of the test class or group.
import { bareName, isTitled, type Definition } from "../code/definitions";
import type { ParsedText } from "../code/parsed-text";
import type { TestBlock } from "../code/test-blocks";
import { identifier, pascal } from "../util/cases";
import { firstResult, preferring } from "../util/lists";
import { capture, captureAll, escapePattern, holdsWord, matches, replace, trim } from "../util/text";
import { blanksBefore, endOf, firstLineOf, framed, frameOf, indented, indentOf, lineOf, renamed } from "./frames";
import { functionOf, outermost, positionAmong } from "./position";
import { emptyTest, isEmptyGroup, modelTests, nameWithReceiver, plainestForm, type TestForm } from "./test-form";

export interface Addition {
  /** The line after which it goes. */
  after: number;
  lines: string[];
  /** The tests that it follows. */
  beside?: TestBlock[];
}

/** The function to be tested, the file that defines it, and the file that gets the test. These may be one. @noSelf */
export interface Wanted {
  subject: Definition;
  source: ParsedText;
  target: ParsedText;
  /** By line: the probability that a test of the file is the function's, for those that code ties to it. */
  chances: LuaMap<number, number>;
  /** The files nearby whose tests could be followed, nearest first. */
  others: () => ParsedText[];
  /** Whether a name is used outside the file, where the language would not let a test have it too. */
  isTakenElsewhere: (name: string) => boolean;
}

function below(line: number, lines: string[], parsed: ParsedText): Addition {
  const blanks = blanksBefore(firstLineOf(line, parsed), parsed);
  return {
    after: endOf(line, parsed),
    lines: [...(blanks.length === 0 ? [""] : blanks), ...indented(lines, indentOf(lineOf(parsed, line)))],
  };
}

/** At the end of a block's body. It is `undefined` if the block has no line of its own to open it. */
function inside(line: number, lines: string[], step: string, parsed: ParsedText): Addition | undefined {
  const frame = frameOf(line, parsed);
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

/** The form of the tests beside it. Failing that, of any others that could stand there: a method's will not do for a function. */
function formBeside(beside: TestBlock[], last: TestBlock, { target, others }: Wanted): TestForm | undefined {
  const formIn = (parsed: ParsedText) =>
    plainestForm(
      modelTests(parsed).filter((test) => isMethod(test) === isMethod(last)),
      parsed,
    );
  return plainestForm(beside, target) ?? formIn(target) ?? firstResult(others(), formIn);
}

/** The title of a group for the subject, written as another group's is. */
function titleLike(group: Definition, { subject, source }: Wanted): string {
  const theirs = functionOf(group, source);
  if (group.sort !== "group") {
    const topic = pascal(identifier(theirs === undefined ? (subject.owner ?? bareName(subject)) : bareName(subject)));
    const suffix = group.name.startsWith("Test") ? undefined : capture(group.name, "Test%a*$");
    return suffix === undefined ? `Test${replace(topic, "_", "")}` : replace(topic, "_", "") + suffix;
  }
  // An HTTP method before the name, and Elixir's count of arguments after it, belong to that function.
  const lead = theirs === undefined ? "" : (capture(group.name, `([%w_.:#]*)${escapePattern(bareName(theirs))}`) ?? "");
  return lead + subject.name + (theirs !== undefined && group.name.endsWith("()") ? "()" : "");
}

/** A group for the subject, like one that another function has. */
function groupLike(group: Definition, form: TestForm, wanted: Wanted): Addition | undefined {
  const { subject, target } = wanted;
  const frame = frameOf(group.line, target);
  const title = titleLike(group, wanted);
  const isTaken = group.sort === "type" && target.outline().named(title).length > 0;
  // A class that inherits from one of the file's own would inherit its tests too.
  const inherits =
    group.sort === "type" &&
    captureAll(target.outline().text(group.line), "[%w_]+").some(
      (name) => name !== group.name && target.tests().some(({ groups }) => groups[0]?.name === name),
    );
  if (frame === undefined || isTaken || inherits) return undefined;
  const test = emptyTest(form, group.sort === "group" ? "works" : bareName(subject), target, () => false);
  return below(group.line, framed(renamed(frame, group, title), test), target);
}

function besideTests(all: TestBlock[], wanted: Wanted): Addition | undefined {
  const { subject, source, target, chances, isTakenElsewhere } = wanted;
  const { tests, group, isNamedByGroup } = positionAmong(all, subject, source, target, chances);
  const last = tests[tests.length - 1];
  const parentOf = ({ line }: TestBlock) => target.outline().parentOf(line);
  const siblings = last === undefined ? [] : all.filter((test) => parentOf(test) === parentOf(last));
  const form = last && formBeside(siblings, last, wanted);
  if (last === undefined || form === undefined) return undefined;

  // A method must not hide a test that its class inherits.
  const bases = isMethod(last) ? target.outline().text(parentOf(last)) : "";
  const isRival = (test: TestBlock) =>
    parentOf(test) === parentOf(last) || holdsWord(bases, test.groups[0]?.name ?? "");
  const isTaken = (title: string) =>
    target.tests().some((test) => test.name === title && isRival(test)) ||
    (!isTitled(form.test) && isTakenElsewhere(title));
  const name =
    isNamedByGroup && group === undefined && isTitled(last) ? "works" : nameWithReceiver(subject, all, source);
  return (
    (group && groupLike(group, form, wanted)) ?? {
      ...below(last.line, emptyTest(form, name, target, isTaken), target),
      beside: siblings,
    }
  );
}

/** The line of the block that would hold a test of this form: a source's module of tests, a group, or a class of tests. */
function holderFor({ test }: TestForm, { subject, source, target }: Wanted): number | undefined {
  const [inline] = target.inlineTests().filter(([line]) => target.outline().definitionOn(line) === undefined);
  if (inline !== undefined || test.groups.length === 0) return inline?.[0];
  const empty = target.tests().filter((each) => isEmptyGroup(each, target));
  const [group] = preferring(empty, (each) => functionOf(each, source)?.name === subject.name);
  // A table of Ginkgo's opens over several lines, and the new test then goes into the group around it.
  const around = group === undefined ? [] : [group, ...group.groups];
  const types = target.members().filter(({ sort }) => sort === "type");
  const classes = test.groups.some(({ sort }) => sort === "type") ? types : [];
  const holders = around.concat(preferring(classes, ({ name }) => matches(name, "[Tt]est")));
  return holders.find(({ line }) => frameOf(line, target) !== undefined)?.line;
}

/** A module of tests for a source, like the one that holds this test of another. */
function moduleLike({ test }: TestForm, lines: string[], other: ParsedText): string[] | undefined {
  const outline = other.outline();
  const holder = outline.parentOf(test.line);
  const frame = other.inlineTests().length > 0 ? frameOf(holder, other) : undefined;
  if (frame === undefined) return undefined;
  // An import of all that the file itself defines serves any subject.
  const imports = other
    .imports()
    .filter(
      ({ line, statement }) =>
        outline.parentOf(line) === holder && matches(statement, other.syntax.importsOwnFile ?? "^$"),
    );
  const opening = imports.flatMap(({ statement }) => [statement.slice(indentOf(statement).length), ""]);
  const annotations = outline.annotationsOf(holder) === "" ? [] : [lineOf(other, holder - 1)];
  return framed({ ...frame, annotations }, [...opening, ...lines]);
}

function asFirstTest(other: ParsedText, wanted: Wanted): Addition | undefined {
  const { subject, target, isTakenElsewhere } = wanted;
  const form = plainestForm(outermost(modelTests(other), other), other);
  if (form === undefined) return undefined;
  const isTaken = (title: string) =>
    holdsWord(target.code(), title) || (!isTitled(form.test) && isTakenElsewhere(title));
  const lines = emptyTest(form, bareName(subject), other, isTaken);
  const holder = holderFor(form, wanted);
  if (holder !== undefined) return inside(holder, lines, form.frame.step, target);
  if (isMethod(form.test)) return undefined;
  return { after: target.outline().count, lines: ["", ...(moduleLike(form, lines, other) ?? lines)] };
}

/** It is `undefined` if no test, in the file or near it, has a form that could be followed. */
export function additionTo(wanted: Wanted): Addition | undefined {
  const tests = modelTests(wanted.target);
  const { subject, source, target } = wanted;
  // The function's group may be waiting for its first test.
  const isOwn = (group: Definition) => functionOf(group, source)?.name === subject.name;
  const waiting = tests.some(({ groups }) => groups.some((each) => isOwn(each)))
    ? undefined
    : target.tests().find((each) => isEmptyGroup(each, target) && isOwn(each));
  const form = waiting && plainestForm(tests, target);
  const first =
    waiting &&
    form &&
    inside(
      waiting.line,
      emptyTest(form, "works", target, () => false),
      form.frame.step,
      target,
    );
  if (first !== undefined) return first;
  return tests.length > 0
    ? besideTests(tests, wanted)
    : firstResult(wanted.others(), (other) => asFirstTest(other, wanted));
}
