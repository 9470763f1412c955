// Builds a tree of a file's lines from their indents: a line's parent is the nearest earlier line with a smaller
// indent. This finds the end and the parent of a block in any language, even in half-typed code.

import { DOT, type Lines, lineStarts } from "../util/bytes";
import { setOf } from "../util/lists";
import { byteSet, matches, wordSet } from "../util/text";

const LINE_FEED = 10;
const SPACE = 32;
const HASH = 35;
const COLON = 58;
const OPENING_BRACKET = 40;
const BRACKETS = byteSet("{}()]>");
/** Keywords that continue a block although they have the same indent as its first line. */
const CONTINUATION_WORDS = wordSet("end rescue ensure else catch after where");
const CLOSERS = wordSet("} }; end");
const CONTINUATION_STARTS = setOf(Object.keys(CONTINUATION_WORDS).map((word) => string.byte(word)));

/**
 * Preprocessor directives ignore the surrounding indentation. `#[test]` and a private method `#total()` are not
 * directives.
 */
function isDirective(text: string, indent: number): boolean {
  return !text.startsWith("#[") && !(indent > 0 && matches(text, "^#[%w_]+ ?[(<=]") && !text.startsWith("#if"));
}

/** Whether the line that starts at `first`, with this byte, continues the block above it, as `}` and `else` do. */
function continuesBlock(code: string, first: number, byte: number): boolean {
  // In a Lisp, every block starts with a bracket and a word.
  if (byte === OPENING_BRACKET && matches(string.sub(code, first + 1, first + 1), "%a")) return false;
  return (
    BRACKETS.has(byte) ||
    (CONTINUATION_STARTS.has(byte) && CONTINUATION_WORDS.has(string.match(code, "^[%w_]+", first)[0] ?? ""))
  );
}

/** Spaces may follow the colon, where a comment has been taken out. `end` is the position of the line's break. */
function endsInColon(code: string, end: number): boolean {
  let last = end - 1;
  while (string.byte(code, last) === SPACE) last--;
  return string.byte(code, last) === COLON;
}

export interface IndentTree extends Lines {
  /**
   * For each line, its parent line, or 0 at the top level. Blank lines and preprocessor directives have `NO_PARENT`.
   */
  parents: LuaTable<number, number>;
  /** For each line, the last line of the block that it opens, or the line itself. */
  lasts: LuaTable<number, number>;
}

export const NO_PARENT = -1;

/** With `hasLabels`, a line that ends in a colon, such as `public:`, opens no block. */
export function indentTree(code: string, hasLabels: boolean): IndentTree {
  const { count, starts, indents } = lineStarts(code);
  // Every line has an entry in each table, because Lua stores dense arrays far more cheaply than sparse ones.
  const parents = new LuaTable<number, number>();
  const lasts = new LuaTable<number, number>();
  const byteAt = string.byte;
  const isCloser = (line: number) =>
    CLOSERS.has(string.sub(code, starts.get(line) + indents.get(line), starts.get(line + 1) - 2));
  let open = 0;
  let written = 0;
  indents.set(0, -1);
  for (const line of $range(1, count)) {
    const indent = indents.get(line);
    const first = starts.get(line) + indent;
    const end = starts.get(line + 1) - 1;
    lasts.set(line, line);
    const byte = first < end ? byteAt(code, first) : LINE_FEED;
    if (byte === LINE_FEED || (byte === HASH && isDirective(string.sub(code, first, first + 80), indent))) {
      parents.set(line, NO_PARENT);
    } else {
      const continues =
        indent <= indents.get(open) && ((hasLabels && endsInColon(code, end)) || continuesBlock(code, first, byte));
      // A block whose first line is indented one space too little still ends at its closing line. Otherwise it would
      // swallow the rest of the file.
      const isSlip =
        indent === indents.get(open) + 1 &&
        open > 0 &&
        parents.get(written) === open &&
        byte !== DOT &&
        isCloser(written);
      const leastClosed = continues ? indent + 1 : isSlip ? indent - 1 : indent;
      for (; indents.get(open) >= leastClosed; open = parents.get(open)) lasts.set(open, written);
      parents.set(line, open);
      if (!continues) open = line;
      written = line;
    }
  }
  for (; open > 0; open = parents.get(open)) lasts.set(open, written);
  return { count, starts, indents, parents, lasts };
}
