// A new test for one function, in a file that exists: where it goes, and its lines.
import { bareName, type Definition } from "../code/definitions";
import type { ParsedText } from "../code/parsed-text";
import type { TestBlock } from "../code/test-blocks";
import { functionNamedBy } from "../code/test-case";
import { squash } from "../util/cases";
import { filterMap, firstNonEmpty, firstResult } from "../util/lists";
import { escapePattern, holdsWord, matches, replace } from "../util/text";
import {
  blanksBefore,
  emptyTest,
  firstLineOf,
  framed,
  frameOf,
  indented,
  indentOf,
  lineOf,
  plainestForm,
  renamed,
} from "./test-form";

export interface Addition {
  /** The line after which it goes. */
  after: number;
  lines: string[];
}

/** The function to be tested, the file that defines it, and the file that gets the test. These may be one. */
export interface Wanted {
  subject: Definition;
  source: ParsedText;
  target: ParsedText;
}

function below(line: number, lines: string[], parsed: ParsedText): Addition {
  const blanks = blanksBefore(firstLineOf(line, parsed), parsed);
  return {
    after: parsed.outline().lastLineOf({ line }),
    lines: [...(blanks.length === 0 ? [""] : blanks), ...indented(lines, indentOf(lineOf(parsed, line)))],
  };
}

function ownTests(parsed: ParsedText): TestBlock[] {
  const isInline = parsed.inlineTests().length > 0;
  return parsed.tests().filter(({ line }) => !isInline || parsed.isInInlineTest(line));
}

function shallowest(tests: TestBlock[]): TestBlock[] {
  const least = tests.reduce((depth, { groups }) => Math.min(depth, groups.length), math.huge);
  return tests.filter(({ groups }) => groups.length === least);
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

/** It is `undefined` if the file has no test whose form could be followed. */
export function additionTo({ subject, source, target }: Wanted): Addition | undefined {
  const name = bareName(subject);
  const tests = ownTests(target);
  const inGroup = (isWanted: (group: Definition) => boolean) => () =>
    tests.filter(({ groups }) => groups.some((group) => isWanted(group)));
  const ofSubject = inGroup((group) => functionOf(group, source) === name)();
  const beside = shallowest(
    firstNonEmpty([
      () => ofSubject,
      inGroup((group) => squash(group.name).includes(squash(subject.owner ?? "\0"))),
      () => tests,
    ]),
  );
  const form = plainestForm(beside, target) ?? plainestForm(tests, target);
  const last = beside[beside.length - 1];
  if (form === undefined || last === undefined) return undefined;

  // Where each function has a group of its own, so does this one.
  const groups =
    ofSubject.length > 0
      ? []
      : filterMap(beside, (test) => test.groups.find((group) => functionOf(group, source) !== undefined));
  const group = groups[groups.length - 1];
  const frame = group && frameOf(group.line, target);
  if (group === undefined || frame === undefined) {
    const isTaken = (title: string) => tests.some((test) => test.name === title);
    return below(last.line, emptyTest(form, ofSubject.length > 0 ? "works" : name, target, isTaken), target);
  }
  // What follows the function's name in a title, such as Elixir's count of arguments, belongs to that function.
  const title = replace(group.name, `${escapePattern(functionOf(group, source) ?? "")}[?!]?/?%d*`, () => subject.name);
  return below(
    group.line,
    framed(
      renamed(frame, group, title),
      emptyTest(form, "works", target, () => false),
    ),
    target,
  );
}

/** A file's first test, at its end, in the form of those of another file. It gets a group if they have one. */
export function firstAdditionTo({ subject, target }: Wanted, others: ParsedText[]): Addition | undefined {
  return firstResult(others, (other) => {
    const form = plainestForm(shallowest(ownTests(other)), other);
    if (form === undefined) return undefined;
    const outline = other.outline();
    const lines = emptyTest(form, bareName(subject), other, (title) => holdsWord(target.code(), title));
    const holder = outline.parentOf(form.test.line);
    const frame = other.inlineTests().length > 0 ? frameOf(holder, other) : undefined;
    const after = target.outline().count;
    if (frame === undefined) return { after, lines: ["", ...lines] };
    // An import of all that the file itself defines serves any subject.
    const imports = other
      .imports()
      .filter(
        ({ line, statement }) =>
          outline.parentOf(line) === holder && matches(statement, other.syntax.importsOwnFile ?? "^$"),
      );
    const opening = imports.flatMap(({ statement }) => [statement.slice(indentOf(statement).length), ""]);
    const annotations = outline.annotationsOf(holder) === "" ? [] : [lineOf(other, holder - 1)];
    return { after, lines: ["", ...framed({ ...frame, annotations }, [...opening, ...lines])] };
  });
}
