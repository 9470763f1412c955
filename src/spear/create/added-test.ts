// A new test for one function, in a file that exists: where it goes, and its lines.
//
// It goes after the tests of its function, else after those of its type, else after the file's outermost ones, and takes
// their form. Where they have none that could be copied, the form comes from another file. In a file with no test, it goes
// at the end of the class or the group that would hold them.
import { bareName, isTitled, type Definition } from "../code/definitions";
import type { ParsedText } from "../code/parsed-text";
import type { TestBlock } from "../code/test-blocks";
import { functionNamedBy } from "../code/test-case";
import { squash } from "../util/cases";
import { filterMap, firstNonEmpty, firstResult, preferring } from "../util/lists";
import { escapePattern, holdsWord, matches, replace, trim } from "../util/text";
import { blanksBefore, firstLineOf, framed, frameOf, indented, indentOf, lineOf, renamed } from "./frames";
import { emptyTest, isEmptyGroup, modelTests, plainestForm, type TestForm } from "./test-form";

export interface Addition {
  /** The line after which it goes. */
  after: number;
  lines: string[];
}

/** The function to be tested, the file that defines it, and the file that gets the test. These may be one. @noSelf */
export interface Wanted {
  subject: Definition;
  source: ParsedText;
  target: ParsedText;
  /** The files nearby whose tests could be followed, nearest first. */
  others: () => ParsedText[];
  /** Whether a name is used outside the file, where the language would not let a test have it too. */
  isTakenElsewhere: (name: string) => boolean;
}

function below(line: number, lines: string[], parsed: ParsedText): Addition {
  const blanks = blanksBefore(firstLineOf(line, parsed), parsed);
  return {
    after: parsed.outline().lastLineOf({ line }),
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

/** The tests that are indented least. The others lie in a narrower group, a loop or a condition. */
function outermost(tests: TestBlock[], parsed: ParsedText): TestBlock[] {
  const depthOf = ({ line }: TestBlock) => indentOf(lineOf(parsed, line)).length;
  const least = tests.reduce((depth, test) => Math.min(depth, depthOf(test)), math.huge);
  return tests.filter((test) => depthOf(test) === least);
}

/** The function of the source that a group or a class is named after, as `describe("#total")` is. */
function functionOf(group: Definition, source: ParsedText): string | undefined {
  const name = functionNamedBy(group) ?? (group.sort === "group" ? group.name : "");
  return source
    .outline()
    .named(name)
    .some(({ sort }) => sort === "function")
    ? name
    : undefined;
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

/** A group for the subject, like one that another function has. */
function groupLike(group: Definition, form: TestForm, { subject, source, target }: Wanted): Addition | undefined {
  const frame = frameOf(group.line, target);
  if (frame === undefined) return undefined;
  // What follows the function's name in a title, such as Elixir's count of arguments, belongs to that function.
  const title = replace(group.name, `${escapePattern(functionOf(group, source) ?? "")}[?!]?/?%d*`, () => subject.name);
  const test = emptyTest(form, "works", target, () => false);
  return below(group.line, framed(renamed(frame, group, title), test), target);
}

function besideTests(tests: TestBlock[], wanted: Wanted): Addition | undefined {
  const { subject, source, target, isTakenElsewhere } = wanted;
  const name = bareName(subject);
  const inGroup = (isWanted: (group: Definition) => boolean) =>
    tests.filter(({ groups }) => groups.some((group) => isWanted(group)));
  const ofSubject = inGroup((group) => functionOf(group, source) === name);
  const ofOwner = () => inGroup((group) => squash(group.name).includes(squash(subject.owner ?? "\0")));
  const beside = outermost(firstNonEmpty([() => ofSubject, ofOwner, () => tests]), target);
  const last = beside[beside.length - 1];
  const form = last && formBeside(beside, last, wanted);
  if (last === undefined || form === undefined) return undefined;

  // Where each function has a group of its own, so does this one.
  const groups = filterMap(beside, (test) => test.groups.find((group) => functionOf(group, source) !== undefined));
  const group = ofSubject.length > 0 ? undefined : groups[groups.length - 1];
  const parentOf = ({ line }: TestBlock) => target.outline().parentOf(line);
  const isTaken = (title: string) =>
    target.tests().some((test) => test.name === title && parentOf(test) === parentOf(last)) ||
    (!isTitled(form.test) && isTakenElsewhere(title));
  return (
    (group && groupLike(group, form, wanted)) ??
    below(last.line, emptyTest(form, ofSubject.length > 0 ? "works" : name, target, isTaken), target)
  );
}

/** The line of the block that would hold a test of this form: a source's module of tests, a group, or a class of tests. */
function holderFor({ test }: TestForm, { subject, source, target }: Wanted): number | undefined {
  const [inline] = target.inlineTests().filter(([line]) => target.outline().definitionOn(line) === undefined);
  if (inline !== undefined || test.groups.length === 0) return inline?.[0];
  const empty = target.tests().filter((each) => isEmptyGroup(each, target));
  const [group] = preferring(empty, (each) => functionOf(each, source) === bareName(subject));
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
  return tests.length > 0
    ? besideTests(tests, wanted)
    : firstResult(wanted.others(), (other) => asFirstTest(other, wanted));
}
