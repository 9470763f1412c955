// The lines that open and close a block, taken from one that exists so that another can be written like it.
import { isTitled, hasTestAnnotation, type Definition } from "../code/definitions";
import type { ParsedText } from "../code/parsed-text";
import { TEST_SPECIFIC_ANNOTATIONS, ASYNC_ANNOTATIONS, SKIP_AND_FOCUS_WORDS } from "../languages/general";
import { listHas } from "../languages/index";
import { words } from "../util/cases";
import { unique } from "../util/lists";
import { capture, escapePattern, lines, matches, replace, trim, withoutPrefix } from "../util/text";

/** The lines that open and close a block, without the block's own indent. */
export interface BlockFrame {
  /** The annotations that have no arguments. Any others are specific to the copied block. */
  annotations: string[];
  opening: string[];
  closing: string[];
  /** The extra indentation of its body. */
  step: string;
  /** Whether an annotation was dropped because it has arguments. */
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

/** The reusable annotations above a block, and whether any were dropped. */
function annotationsAbove(line: number, parsed: ParsedText): Pick<BlockFrame, "annotations" | "isPartial"> {
  const indent = indentOf(lineOf(parsed, line));
  const first = firstLineOf(line, parsed);
  const above = lines(parsed.outline().annotationsOf(line)).map((code, index) => ({
    code: trim(code),
    text: lineWithoutIndent(indent, first + index, parsed),
  }));
  const written = above.filter(({ code }) => code !== "");
  // An annotation's arguments may continue on later lines, so keep only the lines that start one.
  const starting = written.filter(({ code, text }) => matches(code, "^[@#%[]") && indentOf(text) === "");
  // The annotation that makes a test run stays, without its arguments.
  const makesItRun = (code: string) =>
    matches(code, "%b()%]?$") &&
    (hasTestAnnotation(code) || words(replace(code, "%b()", "")).some((word) => listHas(ASYNC_ANNOTATIONS, word)));
  const bare = starting
    .map(({ code, text }) =>
      makesItRun(code) ? { code: replace(code, "%b()", ""), text: replace(code, "%b()", "") } : { code, text },
    )
    .filter(({ code, text }) => !code.includes("(") && text.includes(code));
  // `@Mock Rates rates;` is a field and `@tag :slow` is specific to this test, so neither is copied.
  const isOwn = (code: string) =>
    matches(code, "%s[%w:=]") || words(code).some((word) => listHas(TEST_SPECIFIC_ANNOTATIONS, word));
  const annotations = unique(bare.filter(({ code }) => !isOwn(code)).map(({ text }) => text));
  return { annotations, isPartial: bare.length < written.length };
}

function lineWithoutIndent(indent: string, line: number, parsed: ParsedText): string {
  return withoutPrefix(lineOf(parsed, line), indent) ?? trim(lineOf(parsed, line));
}

/** The unmatched brackets in some code. */
function unmatchedBrackets(code: string): string {
  return replace(replace(replace(replace(code, "%b()", ""), "%b{}", ""), "%b[]", ""), "[^(){}%[%]]", "");
}

/** The last line of a block. A statement in it may go on over lines that are indented less, until its brackets close. */
export function blockEnd(line: number, parsed: ParsedText): number {
  const outline = parsed.outline();
  const depth = indentOf(outline.text(line)).length;
  let last = outline.lastLineOf({ line });
  let open = unmatchedBrackets(outline.text(line, last));
  for (const next of $range(last + 1, outline.count)) {
    const text = outline.text(next);
    if (trim(text) === "") continue;
    if (!matches(open, "[({[]") && indentOf(text).length <= depth) return last;
    open = unmatchedBrackets(open + text);
    last = next;
  }
  return matches(open, "[({[]") ? outline.lastLineOf({ line }) : last;
}

/** Whether a test or a group is skipped, focused, expected to fail, or run once for each row of a table. */
export function isSkippedOrFocused(line: number, parsed: ParsedText): boolean {
  const outline = parsed.outline();
  const defined = outline.definitionOn(line);
  const isNamed = defined !== undefined && !isTitled(defined);
  // Ignore words in a function's name. Titles are already masked in the code.
  const heading = isNamed ? (capture(outline.text(line), "^%s*[@[]%S*") ?? "") : outline.text(line);
  const code = outline.annotationsOf(line) + replace(heading, "[ (]%u[%w:]*", "");
  return words(code).some((word) => listHas(SKIP_AND_FOCUS_WORDS, word));
}

/**
 * A heading without what disables its block or is specific to it: `.skip`, tags after the title, an annotation's
 * arguments.
 */
function plainHeading(text: string): string {
  const withoutCalls = replace(replace(text, "^([%w_.]+)%.%l+If%b()", "%1"), "^([@[][%w_.]+)%b()", "%1");
  const withoutSwitch = replace(withoutCalls, "^[%w_.]+", (callee) => {
    const [first = "", ...rest] = callee.split(".");
    return [
      listHas(SKIP_AND_FOCUS_WORDS, first) && matches(first, "^[xf]") ? first.slice(1) : first,
      ...rest.filter((each) => !listHas(SKIP_AND_FOCUS_WORDS, each)),
    ].join(".");
  });
  // RSpec's tags follow the title.
  const tag = (name: string) => (listHas(SKIP_AND_FOCUS_WORDS, name) ? "" : undefined);
  if (!withoutSwitch.endsWith(" do")) return withoutSwitch;
  return `${replace(replace(withoutSwitch.slice(0, -3), ", :(%l+)%f[^%w_]", tag), ", (%l+): [^,]*$", tag)} do`;
}

/** A block's closing line without extra arguments: `}, 9000);` becomes `});`. */
function closingLine(line: number, parsed: ParsedText): string {
  const code = trim(parsed.outline().text(line));
  const plain = (capture(code, "^%a+") ?? "") + unmatchedBrackets(code) + (capture(code, "[;,.]$") ?? "");
  return plain === code ? trim(lineOf(parsed, line)) : plain;
}

/**
 * A block's annotations, opening lines and closing line. `undefined` for a one-line block, or if its opening cannot be
 * copied whole.
 */
export function blockFrameOf(line: number, parsed: ParsedText): BlockFrame | undefined {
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
  const left = unmatchedBrackets(
    opening
      .concat(closing)
      .map((at) => outline.text(at))
      .join(""),
  );
  // Lisps close their brackets at the end of the body's last line. In other languages, unmatched brackets mean that the
  // copied lines are incomplete.
  const isLisp = closing.length === 0 && matches(left, "^%(+$");
  if (left !== "" && !isLisp) return undefined;
  const step = indentOf(capture(parsed.textOfLines(line + opening.length, last), "[ \t]+%S") ?? "").slice(
    indent.length,
  );
  return {
    ...annotationsAbove(line, parsed),
    opening: opening.map((at) => plainHeading(lineWithoutIndent(indent, at, parsed))),
    closing: isLisp ? [string.rep(")", left.length)] : closing.map((at) => closingLine(at, parsed)),
    step: step === "" ? "  " : step,
  };
}

export function wrapInFrame({ annotations, opening, closing, step }: BlockFrame, inside: string[]): string[] {
  return [...annotations, ...opening, ...indented(inside, step), ...closing];
}

/** Changes a block's name or title. */
export function renameFrame(frame: BlockFrame, { name }: Definition, title: string): BlockFrame {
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
