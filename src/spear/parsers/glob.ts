// Globs: `*`, `?`, `**`, `{a,b}` and `\(a\|b\)`. Matching never backtracks, so no glob can hang it.
import { memoize } from "../util/cache";
import { failure, isFailure, type Failure } from "../util/failure";
import { isAbsolute, segments } from "../util/paths";
import { captureAll, escapePattern, find, matches, replace } from "../util/text";

/** Escapes the next character in a glob. No file name can contain this byte. */
const QUOTE = "\0";
const MAX_ALTERNATIVES = 256;
const MAX_GLOB_LENGTH = 4096;

export const ANY_FOLDERS = "**";

/** The pattern for one folder or file name in a glob. */
export interface NamePattern {
  /** The Lua patterns between its stars, each of a fixed number of characters. */
  pieces: string[];
  /** The name, if it has no wildcard. */
  literal?: string;
}

export type Segment = NamePattern | typeof ANY_FOLDERS;

export interface Glob {
  absolute: boolean;
  segments: Segment[];
}

/** Escapes text so that a glob matches it literally. */
export function quote(text: string): string {
  return replace(text, "[*?{},\\]", (character) => QUOTE + character);
}

function unquote(text: string): string {
  return replace(text, "%z", "");
}

interface Group {
  start: number;
  closer: string;
  /** The start and end position of each alternative in the group. */
  bounds: [number, number][];
  from: number;
}

/** The glob once for each alternative of its first complete group; `undefined` if it has none. */
function expandOneGroup(glob: string): string[] | undefined {
  const open: Group[] = [];
  let at = 0;
  while (at < glob.length) {
    const first = glob.charAt(at);
    const pair = glob.substring(at, at + 2);
    const token = first === QUOTE || matches(pair, "^\\[(|)]") ? pair : first;
    const next = at + token.length;
    const group = open[open.length - 1];
    if (token === "{" || token === "\\(") {
      open.push({ start: at, closer: token === "{" ? "}" : "\\)", bounds: [], from: next });
    } else if (group !== undefined && (token === group.closer || token === (group.closer === "}" ? "," : "\\|"))) {
      group.bounds.push([group.from, at]);
      group.from = next;
      if (token === group.closer) {
        // Braces without a comma are part of a name, as in a shell.
        if (token !== "}" || group.bounds.length > 1) {
          return group.bounds.map(([from, to]) => glob.slice(0, group.start) + glob.slice(from, to) + glob.slice(next));
        }
        open.pop();
      }
    }
    at = next;
  }
  return undefined;
}

function expandGroups(glob: string): string[] | Failure {
  if (!matches(glob, "[{\\]")) return [glob];
  const done: string[] = [];
  const pending = [glob];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const expanded = expandOneGroup(next);
    if (expanded === undefined) done.push(next);
    else for (const alternative of expanded.reverse()) pending.push(alternative);
    if (done.length + pending.length > MAX_ALTERNATIVES) return failure(`more than ${MAX_ALTERNATIVES} alternatives`);
  }
  return done;
}

const ANY_CHARACTER = `[^${string.char(0x80)}-${string.char(0xbf)}][${string.char(0x80)}-${string.char(0xbf)}]*`;

function parseName(text: string): NamePattern {
  if (!matches(text, "[*?%z]")) return { pieces: [escapePattern(text)], literal: text };
  const pieces: string[] = [];
  let piece = "";
  let isWild = false;
  for (const token of captureAll(text, "%z?.")) {
    isWild ||= token === "*" || token === "?";
    if (token === "*") pieces.push(piece);
    piece = token === "*" ? "" : piece + (token === "?" ? ANY_CHARACTER : escapePattern(unquote(token)));
  }
  return { pieces: [...pieces, piece], literal: isWild ? undefined : unquote(text) };
}

function parseAlternative(text: string): Glob {
  const parsed: Segment[] = [];
  for (const segment of segments(text)) {
    if (segment.startsWith(ANY_FOLDERS) && parsed[parsed.length - 1] !== ANY_FOLDERS) parsed.push(ANY_FOLDERS);
    if (segment !== ANY_FOLDERS) parsed.push(parseName(segment));
  }
  if (parsed[parsed.length - 1] === ANY_FOLDERS) parsed.push(parseName("*"));
  return { absolute: isAbsolute(text), segments: parsed };
}

/** Parses a glob into one pattern for each of its alternatives. */
export const parseGlob = memoize(200, (text: string): Glob[] | Failure => {
  const expanded =
    text.length > MAX_GLOB_LENGTH ? failure(`more than ${MAX_GLOB_LENGTH} characters`) : expandGroups(text);
  return isFailure(expanded) ? expanded : expanded.map((alternative) => parseAlternative(alternative));
});

/** The one path that a glob names, if it has no wildcard and no alternatives. */
export function literalPath(text: string): string | undefined {
  if (matches(replace(text, "%z.", ""), "[*?]")) return undefined;
  return matches(text, "[{\\]") && expandOneGroup(text) !== undefined ? undefined : unquote(text);
}

/** The one name that a segment stands for, if it has no wildcard. */
export function literalOf(segment: Segment | undefined): string | undefined {
  return segment === ANY_FOLDERS ? undefined : segment?.literal;
}

export function matchesName(pattern: NamePattern, name: string): boolean {
  if (pattern.literal !== undefined) return name === pattern.literal;
  const last = pattern.pieces.length - 1;
  let at = 1;
  for (const index of $range(0, last)) {
    const piece = (index === 0 ? "^" : "") + (pattern.pieces[index] ?? "") + (index === last ? "$" : "");
    const [, end] = find(name, piece, at);
    if (end === undefined) return false;
    at = end + 1;
  }
  return true;
}

export function matchesSegments(pattern: readonly Segment[], names: readonly string[]): boolean {
  let at = 0;
  let position = 0;
  // Where to resume, one name later, if what follows the latest `**` does not match.
  let retryAt = -1;
  let retryPosition = 0;
  for (let name = names[position]; name !== undefined; name = names[position]) {
    const segment = pattern[at];
    if (segment === ANY_FOLDERS) [at, retryAt, retryPosition] = [at + 1, at + 1, position];
    else if (segment !== undefined && matchesName(segment, name)) [at, position] = [at + 1, position + 1];
    else if (retryAt < 0) return false;
    else [at, position, retryPosition] = [retryAt, retryPosition + 1, retryPosition + 1];
  }
  while (pattern[at] === ANY_FOLDERS) at++;
  return at === pattern.length;
}

/** Parses a glob as a filter: one with no slash inside matches at any depth, and a folder matches everything in it. */
const parseFilter = memoize(200, (text: string): Glob[] => {
  const parsed = parseGlob(replace(text, "^%./", "/"));
  const lead: Segment[] = matches(text, "/.") ? [] : [ANY_FOLDERS];
  return isFailure(parsed)
    ? []
    : parsed.map((glob) => ({ ...glob, segments: [...lead, ...glob.segments, ANY_FOLDERS] }));
});

/** Whether any glob covers a file, given its path inside the project and its whole path. */
export function covers(globs: readonly string[], relative: string, absolute = relative): boolean {
  if (globs.length === 0 || relative === "") return false;
  const names = segments(relative);
  const fits = (glob: Glob) =>
    matchesSegments(glob.segments, names) || (glob.absolute && matchesSegments(glob.segments, segments(absolute)));
  return globs.some((text) => parseFilter(text).some((glob) => fits(glob)));
}
