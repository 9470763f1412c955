// The form of a file's tests: what is left of one when its title and its body are taken out. No runner has a template
// here. `  it('keeps it', async () => {` and its `  })` give the form of the next test, whatever the runner.
import { isTitled, type Definition } from "../code/definitions";
import type { ParsedText } from "../code/parsed-text";
import type { TestBlock } from "../code/test-blocks";
import { SELVES } from "../languages/general";
import { listHas } from "../languages/index";
import { CURSOR } from "../parsers/template";
import { camel, identifier, pascal, snake } from "../util/cases";
import { filterMap, sortedBy } from "../util/lists";
import { capture, captureAll, escapePattern, lines, matches, replace, trim, withoutPrefix } from "../util/text";

/** The lines that open and close a block, less the block's own indent. */
export interface Frame {
  /** Its annotations that take no arguments. Any others belong to the block that was copied. */
  annotations: string[];
  opening: string[];
  closing: string[];
  /** How much deeper its body is indented. */
  step: string;
  /** Whether an annotation was left out. */
  isPartial: boolean;
}

export function lineOf(parsed: ParsedText, line: number): string {
  return replace(parsed.textOfLines(line, line), "\n$", "");
}

export function indentOf(text: string): string {
  return capture(text, "^[ \t]*") ?? "";
}

export function indented(texts: string[], indent: string): string[] {
  return texts.map((text) => (text === "" ? "" : indent + text));
}

/** The first of the lines that annotate a block, or else its own line. */
export function firstLineOf(line: number, parsed: ParsedText): number {
  const annotations = parsed.outline().annotationsOf(line);
  return annotations === "" ? line : line - lines(annotations).length;
}

export function blanksBefore(line: number, parsed: ParsedText): string[] {
  const blanks: string[] = [];
  while (line - blanks.length > 1 && trim(lineOf(parsed, line - blanks.length - 1)) === "") blanks.push("");
  return blanks;
}

/** It is `undefined` for a block of one line, or whose opening runs over several. */
export function frameOf(line: number, parsed: ParsedText): Frame | undefined {
  const outline = parsed.outline();
  const last = outline.lastLineOf({ line });
  if (last === line || matches(outline.text(line), "[(,]%s*$") || matches(outline.text(line), "=>%s*$")) {
    return undefined;
  }
  const indent = indentOf(lineOf(parsed, line));
  const own = (at: number) => withoutPrefix(lineOf(parsed, at), indent) ?? trim(lineOf(parsed, at));
  const opening = trim(outline.text(line + 1)) === "{" ? [own(line), own(line + 1)] : [own(line)];
  const isClosedBelow = indentOf(own(last)) === "";
  // A Lisp closes its brackets at the end of the body's last line.
  const unclosed = captureAll(replace(outline.text(line), "%b()", ""), "%(")
    .map(() => ")")
    .join("");
  const step = indentOf(capture(parsed.textOfLines(line + opening.length, last), "[ \t]+%S") ?? "").slice(
    indent.length,
  );
  const above = lines(outline.annotationsOf(line)).map((code, index) => ({
    code: trim(code),
    text: own(firstLineOf(line, parsed) + index),
  }));
  const written = above.filter(({ code }) => code !== "");
  // An annotation's arguments may run on over lines that have no opening bracket of their own.
  const starting = written.filter(({ code, text }) => matches(code, "^[@#%[]") && indentOf(text) === "");
  const bare = starting.filter(({ code, text }) => !code.includes("(") && text.includes(code));
  // `@Mock Rates rates;` and `@tag :slow` start like annotations, but the one is a field and the other is this test's own.
  const plain = bare.filter(({ code }) => !matches(code, "%s[%w:=]"));
  return {
    annotations: plain.map(({ text }) => text),
    opening,
    closing: isClosedBelow ? [own(last)] : unclosed === "" ? [] : [unclosed],
    step: step === "" ? "  " : step,
    isPartial: bare.length < written.length,
  };
}

export function framed({ annotations, opening, closing, step }: Frame, inside: string[]): string[] {
  return [...annotations, ...opening, ...indented(inside, step), ...closing];
}

/** Gives a block another name or title. */
export function renamed(frame: Frame, { name }: Definition, title: string): Frame {
  const [heading = "", ...rest] = frame.opening;
  const quoted = `(['"\`])${escapePattern(name)}%1`;
  const bare = `%f[%w_]${escapePattern(name)}%f[^%w_]`;
  const first = (pattern: string, text: string) => string.gsub(heading, pattern, text, 1)[0];
  const literal = replace(title, "%%", "%%%%");
  const isBare = !matches(heading, quoted) && name !== "" && matches(heading, bare);
  const changed = isBare
    ? first(bare, literal)
    : first(matches(heading, quoted) ? quoted : "(['\"]).-%1", `%1${literal}%1`);
  return { ...frame, opening: [changed, ...rest] };
}

export interface TestForm {
  test: TestBlock;
  frame: Frame;
}

/** Where parameters ask for fixtures, those of the copied test are its own data. */
function withoutFixtures(frame: Frame): Frame {
  const ownObject = (list: string) =>
    `(${captureAll(list, "[%w_]+")
      .slice(0, 1)
      .filter((name) => listHas(SELVES, name))
      .join("")})`;
  return { ...frame, opening: frame.opening.map((text) => replace(text, "%b()", ownObject)) };
}

/** A function that takes nothing and is plainly marked as a test needs none of its other annotations. */
function standsAlone({ annotations, opening: [heading = ""] }: Frame): boolean {
  return heading.includes("()") && annotations.some((text) => matches(text, "^%p+[Tt]est%p*$"));
}

/** A form that fewer than one test in so many has is an exception. */
const RAREST_FORM = 4;

/** The shortest of the forms that these tests commonly have. */
export function plainestForm(tests: TestBlock[], parsed: ParsedText): TestForm | undefined {
  const counts: Record<string, number | undefined> = {};
  const forms = filterMap(tests.slice(0, 100), (test) => {
    const whole = frameOf(test.line, parsed);
    if (whole === undefined || (whole.isPartial && !standsAlone(whole)) || test.name === "") return undefined;
    const frame = parsed.syntax.takesFixtures ? withoutFixtures(whole) : whole;
    const text = framed(renamed(frame, test, "x"), []).join("\n");
    counts[text] = (counts[text] ?? 0) + 1;
    return { test, frame, text };
  });
  const most = forms.reduce((greatest, { text }) => Math.max(greatest, counts[text] ?? 0), 0);
  const common = forms.filter(({ text }) => (counts[text] ?? 0) * RAREST_FORM >= most);
  return sortedBy(common, ({ text }) => text.length - (counts[text] ?? 0) / 1000)[0];
}

/** A name in the manner of a test's: `is_empty` gives `test_is_empty` beside `test_total`, and `TestIsEmpty` beside `TestTotal`. */
function titleLike({ test, frame }: TestForm, name: string): string {
  const isProse = isTitled(test) && (matches(frame.opening[0] ?? "", "['\"`]") || test.name.includes(" "));
  if (isProse) return name;
  const [prefix = "", rest = test.name] = string.match(test.name, "^([Tt]est_?)(.*)");
  // With no prefix, a test of the function's very name would hide that function.
  const words = identifier(prefix === "" && name !== "works" ? `${name}_works` : name);
  if (matches(rest, "^%u")) return prefix + pascal(replace(words, "^_+", ""));
  if (rest.includes("-")) return prefix + replace(snake(words), "_", "-");
  return prefix + (matches(rest, "%u") && !rest.includes("_") ? camel(words) : snake(replace(words, "^_+", "")));
}

/** A test in this form with an empty body, and the cursor in it. `isTaken` says which titles other tests have. */
export function emptyTest(
  form: TestForm,
  name: string,
  parsed: ParsedText,
  isTaken: (title: string) => boolean,
): string[] {
  const wanted = titleLike(form, name);
  let title = wanted;
  for (let number = 2; isTaken(title); number++) title = `${wanted}${number}`;
  return framed(renamed(form.frame, form.test, title), [CURSOR + (parsed.syntax.emptyBody ?? "")]);
}
