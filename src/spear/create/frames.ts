// The lines that open and close a block, taken from one that exists so that another can be written like it.
import { isTitled, marksAsTest, type Definition } from "../code/definitions";
import type { ParsedText } from "../code/parsed-text";
import { OWN_ANNOTATION_WORDS, RUNNING_WORDS, SWITCH_WORDS } from "../languages/general";
import { listHas } from "../languages/index";
import { words } from "../util/cases";
import { unique } from "../util/lists";
import { capture, escapePattern, lines, matches, replace, trim, withoutPrefix } from "../util/text";

/** The lines that open and close a block, less the block's own indent. */
export interface Frame {
  /** Its annotations that take no arguments. Any others belong to the block that was copied. */
  annotations: string[];
  opening: string[];
  closing: string[];
  /** How much deeper its body is indented. */
  step: string;
  /** Whether an annotation was left out for its arguments. */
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

/** The annotations above a block that another could have too, and whether any had arguments. */
function annotationsAbove(line: number, parsed: ParsedText): Pick<Frame, "annotations" | "isPartial"> {
  const indent = indentOf(lineOf(parsed, line));
  const first = firstLineOf(line, parsed);
  const above = lines(parsed.outline().annotationsOf(line)).map((code, index) => ({
    code: trim(code),
    text: lineWithout(indent, first + index, parsed),
  }));
  const written = above.filter(({ code }) => code !== "");
  // An annotation's arguments may run on over lines that have no opening bracket of their own.
  const starting = written.filter(({ code, text }) => matches(code, "^[@#%[]") && indentOf(text) === "");
  // The annotation that makes a test run stays, without its arguments.
  const makesItRun = (code: string) =>
    matches(code, "%b()%]?$") &&
    (marksAsTest(code) || words(replace(code, "%b()", "")).some((word) => listHas(RUNNING_WORDS, word)));
  const bare = starting
    .map(({ code, text }) =>
      makesItRun(code) ? { code: replace(code, "%b()", ""), text: replace(code, "%b()", "") } : { code, text },
    )
    .filter(({ code, text }) => !code.includes("(") && text.includes(code));
  // `@Mock Rates rates;` and `@tag :slow` start like annotations, but the one is a field and the other is this test's own.
  const isOwn = (code: string) =>
    matches(code, "%s[%w:=]") || words(code).some((word) => listHas(OWN_ANNOTATION_WORDS, word));
  const annotations = unique(bare.filter(({ code }) => !isOwn(code)).map(({ text }) => text));
  return { annotations, isPartial: bare.length < written.length };
}

function lineWithout(indent: string, line: number, parsed: ParsedText): string {
  return withoutPrefix(lineOf(parsed, line), indent) ?? trim(lineOf(parsed, line));
}

/** The brackets of some code that have no partner in it. */
function unpaired(code: string): string {
  return replace(replace(replace(replace(code, "%b()", ""), "%b{}", ""), "%b[]", ""), "[^(){}%[%]]", "");
}

/** The last line of a block. A statement in it may go on over lines that are indented less, until its brackets close. */
export function endOf(line: number, parsed: ParsedText): number {
  const outline = parsed.outline();
  const depth = indentOf(outline.text(line)).length;
  let last = outline.lastLineOf({ line });
  let open = unpaired(outline.text(line, last));
  for (const next of $range(last + 1, outline.count)) {
    const text = outline.text(next);
    if (trim(text) === "") continue;
    if (!matches(open, "[({[]") && indentOf(text).length <= depth) return last;
    open = unpaired(open + text);
    last = next;
  }
  return matches(open, "[({[]") ? outline.lastLineOf({ line }) : last;
}

/** Whether a test or a group is skipped, focused, expected to fail, or run once for each row of a table. */
export function isSwitched(line: number, parsed: ParsedText): boolean {
  const outline = parsed.outline();
  const defined = outline.definitionOn(line);
  const isNamed = defined !== undefined && !isTitled(defined);
  // A function's name and a title say nothing of this. A title is masked in the code.
  const heading = isNamed ? (capture(outline.text(line), "^%s*[@[]%S*") ?? "") : outline.text(line);
  const code = outline.annotationsOf(line) + replace(heading, "[ (]%u[%w:]*", "");
  return words(code).some((word) => listHas(SWITCH_WORDS, word));
}

/** A heading without what switches its block off or belongs to it alone: `.skip`, tags after the title, a mark's arguments. */
function plainHeading(text: string): string {
  const withoutCalls = replace(replace(text, "^([%w_.]+)%.%l+If%b()", "%1"), "^([@[][%w_.]+)%b()", "%1");
  const withoutSwitch = replace(withoutCalls, "^[%w_.]+", (callee) => {
    const [first = "", ...rest] = callee.split(".");
    return [
      listHas(SWITCH_WORDS, first) && matches(first, "^[xf]") ? first.slice(1) : first,
      ...rest.filter((each) => !listHas(SWITCH_WORDS, each)),
    ].join(".");
  });
  // RSpec's tags follow the title.
  const tag = (name: string) => (listHas(SWITCH_WORDS, name) ? "" : undefined);
  if (!withoutSwitch.endsWith(" do")) return withoutSwitch;
  return `${replace(replace(withoutSwitch.slice(0, -3), ", :(%l+)%f[^%w_]", tag), ", (%l+): [^,]*$", tag)} do`;
}

/** A block's last line, less what is that block's own: `}, 9000);` gives `});`. */
function closerOn(line: number, parsed: ParsedText): string {
  const code = trim(parsed.outline().text(line));
  const plain = (capture(code, "^%a+") ?? "") + unpaired(code) + (capture(code, "[;,.]$") ?? "");
  return plain === code ? trim(lineOf(parsed, line)) : plain;
}

/** It is `undefined` for a block of one line, and for one whose opening cannot be copied whole. */
export function frameOf(line: number, parsed: ParsedText): Frame | undefined {
  const outline = parsed.outline();
  const last = outline.lastLineOf({ line });
  const heading = outline.text(line);
  if (last === line || matches(heading, "[(,]%s*$") || matches(heading, "=>%s*$")) return undefined;
  const indent = indentOf(lineOf(parsed, line));
  const isLevel = (at: number) => indentOf(outline.text(at)) === indentOf(heading);
  // A brace on a line of its own may follow a base class, or a list of exceptions.
  const start = [line, line + 1, line + 2].filter((at) => at <= last);
  const brace = start.findIndex((at) => trim(outline.text(at)) === "{" && isLevel(at));
  const opening = start.slice(0, Math.max(brace, 0) + 1);
  const closing = isLevel(last) ? [last] : [];
  const left = unpaired(
    opening
      .concat(closing)
      .map((at) => outline.text(at))
      .join(""),
  );
  // A Lisp closes its brackets at the end of the body's last line. Any others belong to lines that were not taken.
  const isLisp = closing.length === 0 && matches(left, "^%(+$");
  if (left !== "" && !isLisp) return undefined;
  const step = indentOf(capture(parsed.textOfLines(line + opening.length, last), "[ \t]+%S") ?? "").slice(
    indent.length,
  );
  return {
    ...annotationsAbove(line, parsed),
    opening: opening.map((at) => plainHeading(lineWithout(indent, at, parsed))),
    closing: isLisp ? [string.rep(")", left.length)] : closing.map((at) => closerOn(at, parsed)),
    step: step === "" ? "  " : step,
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
