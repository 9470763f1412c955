// A file's lines as a tree, by their indents: each line lies under the nearest earlier line that is indented less.
// That tree says where a block ends and what it lies in, for any language, and also in half-typed code.

import { setOf } from "../util/lists";
import { byteSet, find, matches, wordSet } from "../util/text";

const [TAB, LINE_FEED, SPACE, HASH, COLON] = [9, 10, 32, 35, 58];
const BRACKETS = byteSet("{}()]>");
/** Words that continue a block, though they are indented no more than its first line. */
const GOING_ON = wordSet("end rescue ensure else catch after where");
const GOING_ON_STARTS = setOf(Object.keys(GOING_ON).map((word) => string.byte(word)));

/** A preprocessor's line does not follow the code's indents. `#[test]` and a private method's `#total()` are code. */
function isDirective(text: string, indent: number): boolean {
  return !text.startsWith("#[") && !(indent > 0 && matches(text, "^#[%w_]+ ?[(<=]") && !text.startsWith("#if"));
}

/** Whether the line from `first` to `end` continues the block above it, as `}` and `else` do. */
function goesOn(code: string, first: number, end: number, hasLabels: boolean): boolean {
  const byte = string.byte(code, first);
  if (BRACKETS.has(byte) || (hasLabels && string.byte(code, end - 1) === COLON)) return true;
  if (!GOING_ON_STARTS.has(byte)) return false;
  const [word = ""] = string.match(code, "^[%w_]+", first);
  return GOING_ON.has(word);
}

export interface IndentTree {
  count: number;
  /** By line: its first position in the code. The line after the last has one too. */
  starts: LuaTable<number, number>;
  /** By line: the line that it lies under, or 0. A blank line or a preprocessor's has none. */
  parents: LuaMap<number, number>;
  /** By line: the last line under it. */
  lasts: LuaMap<number, number>;
}

/** With `hasLabels`, a line that ends in a colon, such as `public:`, opens no block. */
export function indentTree(code: string, hasLabels: boolean): IndentTree {
  const starts = new LuaTable<number, number>();
  const [parents, lasts, indents] = [
    new LuaMap<number, number>(),
    new LuaMap<number, number>(),
    new LuaMap<number, number>(),
  ];
  let [line, at, open, written] = [0, 1, 0, 0];
  const closeBlocksFrom = (indent: number) => {
    for (; (indents.get(open) ?? -1) >= indent; open = parents.get(open) ?? 0) lasts.set(open, written);
  };
  while (at <= code.length) {
    starts.set(++line, at);
    let first = at;
    while (string.byte(code, first) === SPACE || string.byte(code, first) === TAB) first++;
    const indent = first - at;
    const [end = code.length + 1] = find(code, "\n", first, true);
    at = end + 1;
    const byte = first < end ? string.byte(code, first) : LINE_FEED;
    if (byte === LINE_FEED || (byte === HASH && isDirective(string.sub(code, first, first + 80), indent))) continue;
    const continues = indent <= (indents.get(open) ?? -1) && goesOn(code, first, end, hasLabels);
    closeBlocksFrom(continues ? indent + 1 : indent);
    parents.set(line, open);
    indents.set(line, indent);
    if (!continues) open = line;
    written = line;
  }
  closeBlocksFrom(0);
  starts.set(line + 1, at);
  return { count: line, starts, parents, lasts };
}
