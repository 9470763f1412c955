// Takes the comments and strings out of code, so that what is left can be read with patterns.
import { byteClass, nextOf } from "../util/bytes";
import { memoize, memoizeWeakly } from "../util/cache";
import { capture, escapePattern, find, matches, replace } from "../util/text";

/** A comment or a string. */
export interface Span {
  /** A Lua pattern that starts with one fixed character. */
  opens: string;
  /** A Lua pattern, in which `{}` is what `opens` captured. Without one, it runs to the end of its line. */
  closes?: string;
  /** A Lua pattern that the two characters before it must match. */
  after?: string;
  isComment?: true;
  /** A Lua pattern for what stays of a comment, as an annotation. */
  keeps?: string;
  /** A backslash escapes its closing delimiter. */
  escapes?: true;
  /** True if the string must close on the line where it opens, so that a stray quote does no harm. */
  isShort?: true;
}

export function lineComment(opens: string): Span {
  return { opens, isComment: true };
}

export function shortString(quote: string): Span {
  return { opens: quote, closes: quote, escapes: true, isShort: true };
}

export function longString(quote: string): Span {
  return { opens: quote, closes: quote, escapes: true };
}

export const SLASH_COMMENTS: Span[] = [lineComment("//"), { opens: "/%*", closes: "%*/", isComment: true }];

/** A character literal such as `'"'`, but not the lifetime in `&'a str`. */
export const CHARACTER: Span = { opens: "'\\?.'", closes: "" };

export const QUOTES = [shortString('"'), shortString("'")];

export interface Masked {
  /**
   * The code with comments removed and each string replaced by its number, such as `"7"`. Line numbers are unchanged.
   */
  code: string;
  strings: string[];
}

/** The code after a multi-line string gets this indent, so that it does not seem to close the enclosing block. */
const DEEP_INDENT = " ".repeat(64);

const placeholderOf = memoize(4000, (number: number) => `"${number}"`);

const BACKSLASH = 92;

/** A span in the form that is fastest to search for. */
interface CompiledSpan extends Span {
  /** The closing delimiter as plain text, if its pattern has no special characters. */
  plainCloser?: string;
}

function compileSpan(span: Span): CompiledSpan {
  const { opens, closes = "" } = span;
  const isPlain = !matches(replace(closes, "%%%p", ""), "[%^$()%%.[%]*+?{-]");
  return { ...span, opens: `^${opens}`, plainCloser: isPlain ? replace(closes, "%%(%p)", "%1") : undefined };
}

/** The spans by the byte that opens them, and the class of those bytes. */
const spansByFirstByte = memoizeWeakly((spans: Span[]) => {
  const byByte = new LuaMap<number, CompiledSpan[]>();
  let firsts = "";
  for (const span of spans) {
    const first = capture(span.opens, "^%%?(.)") ?? "";
    byByte.set(string.byte(first), [...(byByte.get(string.byte(first)) ?? []), compileSpan(span)]);
    firsts += escapePattern(first);
  }
  return { byByte, openers: byteClass(`[${firsts}]`) };
});

function isEscaped(text: string, at: number): boolean {
  let before = at - 1;
  while (before > 0 && string.byte(text, before) === BACKSLASH) before--;
  return (at - before) % 2 === 0;
}

/** Called with the first and last position of the text inside each string and comment, in order. */
type SpanVisitor = (first: number, last: number, isComment: boolean) => void;

/**
 * A span that is never closed runs to the end of the text, as it would for a compiler.
 *
 * This takes linear time. A short string that does not close on its line is given up, and the next quote may open
 * one, so each search for a closer is remembered: otherwise a line of escaped quotes would be searched once for each.
 */
export function mask(text: string, spans: Span[], visit?: SpanVisitor): Masked {
  const strings: string[] = [];
  const pieces: string[] = [];
  if (spans.length === 0) return { code: text, strings };
  const { byByte, openers } = spansByFirstByte(spans);
  // Where each span's closer was last found. That holds for any later search that starts at or before it.
  const closerStarts = new LuaMap<Span, number>();
  const closerEnds = new LuaMap<Span, number>();
  let copied = 1;
  let lineEnd = 0;

  const endOfLineAt = (at: number) => find(text, "\n", at, true)[0] ?? text.length + 1;

  const closerOf = (span: CompiledSpan, from: number, tag?: string): LuaMultiReturn<[start: number, end: number]> => {
    if (span.closes === undefined) return $multi(lineEnd, lineEnd - 1);
    const known = closerStarts.get(span) ?? 0;
    if (known >= from && tag === undefined) return $multi(known, closerEnds.get(span) ?? known);
    const closes = span.plainCloser ?? (tag === undefined ? span.closes : replace(span.closes, "{}", tag));
    const isPlain = span.plainCloser !== undefined;
    let [start, end] = find(text, closes, from, isPlain);
    while (start !== undefined && span.escapes && isEscaped(text, start)) {
      [start, end] = find(text, closes, start + 1, isPlain);
    }
    [start, end] = [start ?? text.length + 1, end ?? text.length];
    closerStarts.set(span, start);
    closerEnds.set(span, end);
    return $multi(start, end);
  };

  /** Masks the span if it opens here, and says whether it did. */
  const take = (span: CompiledSpan, at: number): boolean => {
    const [, opened, tag] = find(text, span.opens, at);
    if (opened === undefined) return false;
    if (span.after !== undefined && !matches(string.sub(text, Math.max(at - 2, 1), at - 1), span.after)) return false;
    if (lineEnd < at) lineEnd = endOfLineAt(at);
    const [start, end] = closerOf(span, opened + 1, tag as string | undefined);
    if (span.isShort && start >= lineEnd) return false;
    visit?.(opened + 1, start - 1, span.isComment === true);
    let lineCount = 0;
    for (; lineEnd <= end; lineEnd = endOfLineAt(lineEnd + 1)) lineCount++;
    const breaks = lineCount === 0 ? "" : string.rep("\n", lineCount);
    pieces.push(string.sub(text, copied, at - 1));
    copied = end + 1;
    if (!span.isComment) {
      strings.push(string.sub(text, opened + 1, start - 1));
      pieces.push(breaks === "" ? placeholderOf(strings.length) : placeholderOf(strings.length) + breaks + DEEP_INDENT);
      return true;
    }
    if (span.keeps !== undefined) pieces.push(capture(string.sub(text, opened + 1, start - 1), span.keeps) ?? "");
    if (breaks !== "") pieces.push(breaks);
    return true;
  };

  for (let at = nextOf(text, 1, openers); at <= text.length; at = nextOf(text, Math.max(copied, at + 1), openers)) {
    for (const span of byByte.get(string.byte(text, at)) ?? []) if (take(span, at)) break;
  }
  pieces.push(string.sub(text, copied));
  return { code: table.concat(pieces), strings };
}

/** A Lua pattern that captures the text of a string. */
export const QUOTED = "['\"`]([^'\"`]+)['\"`]";
