// Takes the comments and strings out of code, so that what is left can be read with patterns.
import { oncePer } from "../util/cache";
import { capture, find, matches, replace } from "../util/text";

/** A comment or a string. */
export interface Span {
  /** A Lua pattern that starts with one fixed character. */
  opens: string;
  /** A Lua pattern, in which `{}` is what `opens` captured. */
  closes: string;
  /** A Lua pattern that the two characters before it must match. */
  after?: string;
  isComment?: true;
  /** A Lua pattern for what stays of a comment, as an annotation. */
  keeps?: string;
  /** A backslash keeps it open. */
  escapes?: true;
  /** It counts only if it closes on the line where it opens, so that a stray quote does no harm. */
  isShort?: true;
}

export function lineComment(opens: string): Span {
  return { opens, closes: "%f[\n%z]", isComment: true };
}

export function shortString(quote: string): Span {
  return { opens: quote, closes: quote, escapes: true, isShort: true };
}

export function longString(quote: string): Span {
  return { opens: quote, closes: quote, escapes: true };
}

export const SLASH_COMMENTS: Span[] = [lineComment("//"), { opens: "/%*", closes: "%*/", isComment: true }];

/** `'"'`, but not the lifetime in `&'a str`. */
export const CHARACTER: Span = { opens: "'\\?.'", closes: "" };

export const QUOTES = [shortString('"'), shortString("'")];

export interface Masked {
  /** With every line in its place, no comments, and `"7"` for the seventh string. */
  code: string;
  strings: string[];
  comments: string[];
}

/**
 * What follows a string of several lines is indented this deeply, so that it does not seem to close the block that it
 * is in.
 */
const DEEP = " ".repeat(64);

const BACKSLASH = 92;

const tableOf = oncePer((spans: Span[]) => {
  const byByte = new LuaMap<number, Span[]>();
  for (const span of spans) {
    const first = capture(span.opens, "^%%?(.)") ?? "";
    byByte.set(string.byte(first), [...(byByte.get(string.byte(first)) ?? []), { ...span, opens: `^${span.opens}` }]);
  }
  return byByte;
});

/** LuaJIT runs this loop several times faster than a pattern. */
function nextOpener(text: string, from: number, byByte: LuaMap<number, Span[]>): number {
  for (const at of $range(from, text.length)) if (byByte.has(string.byte(text, at))) return at;
  return text.length + 1;
}

function isEscaped(text: string, at: number): boolean {
  let before = at - 1;
  while (before > 0 && string.byte(text, before) === BACKSLASH) before--;
  return (at - before) % 2 === 0;
}

/** Where a pattern was last found in the text. It holds for any later search that starts at or before that place. */
interface Found {
  start: number;
  end: number;
}

/**
 * A span that is never closed runs to the end of the text, as it would for a compiler.
 *
 * This takes linear time. A short string that does not close on its line is given up, and the next quote may open
 * one, so each search for a closer is remembered: otherwise a line of escaped quotes would be searched once for each.
 */
export function mask(text: string, spans: Span[]): Masked {
  const masked: Masked = { code: text, strings: [], comments: [] };
  if (spans.length === 0) return masked;
  const byByte = tableOf(spans);
  const closers = new LuaMap<Span, Found>();
  const pieces: string[] = [];
  let [copied, lineEnd] = [1, 0];

  const closerOf = (span: Span, from: number, tag: string | undefined): Found => {
    const known = closers.get(span);
    if (known !== undefined && known.start >= from && tag === undefined) return known;
    const closes = tag === undefined ? span.closes : replace(span.closes, "{}", tag);
    let [start, end] = find(text, closes, from);
    while (start !== undefined && span.escapes && isEscaped(text, start)) [start, end] = find(text, closes, start + 1);
    const found = { start: start ?? text.length + 1, end: end ?? text.length };
    closers.set(span, found);
    return found;
  };

  /** Gives the position after the span, if it opens here. */
  const take = (span: Span, at: number): number | undefined => {
    const [, opened, tag] = find(text, span.opens, at);
    if (opened === undefined) return undefined;
    if (span.after !== undefined && !matches(string.sub(text, Math.max(at - 2, 1), at - 1), span.after)) {
      return undefined;
    }
    const { start, end } = closerOf(span, opened + 1, tag as string | undefined);
    if (lineEnd < at) lineEnd = find(text, "\n", at, true)[0] ?? text.length + 1;
    if (span.isShort && start >= lineEnd) return undefined;
    const inside = string.sub(text, opened + 1, start - 1);
    const breaks = end >= lineEnd ? replace(string.sub(text, at, end), "[^\n]+", "") : "";
    const kept = span.keeps === undefined ? "" : (capture(inside, span.keeps) ?? "");
    const count = (span.isComment ? masked.comments : masked.strings).push(inside);
    pieces.push(string.sub(text, copied, at - 1));
    pieces.push(span.isComment ? kept + breaks : `"${count}"${breaks}${breaks === "" ? "" : DEEP}`);
    copied = end + 1;
    return copied;
  };

  for (let at = nextOpener(text, 1, byByte); at <= text.length;) {
    let next: number | undefined;
    for (const span of byByte.get(string.byte(text, at)) ?? []) next ??= take(span, at);
    at = nextOpener(text, next ?? at + 1, byByte);
  }
  masked.code = pieces.join("") + string.sub(text, copied);
  return masked;
}

/** A Lua pattern that captures the text of a string. */
export const QUOTED = "['\"`]([^'\"`]+)['\"`]";
