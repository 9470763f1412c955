// Which lines of a file stand for the test or the function at a labelled line. This reads by indents alone, and shares no
// code with the plugin.
import { readFileSync } from "node:fs";

const GROUP =
  /^[\w\s.=@]*\b(class|module|defmodule|mod|namespace|object|[dD]escribe\w*|[cC]ontext|suite|group|start_server|main)\b/;

export function linesOf(file) {
  return readFileSync(file, "utf8").replaceAll("\t", " ".repeat(8)).split("\n");
}

const indentOf = (text = "") => text.length - text.trimStart().length;

/** A line, and those that open the blocks around it. */
export function enclosing(lines, line) {
  const found = [line];
  for (let at = line - 1; at > 0; at--) {
    const opens = /^\s*(\(\w|[^\s(){}[\]#/*;"'])/.test(lines[at - 1]);
    if (opens && indentOf(lines[at - 1]) < indentOf(lines[found.at(-1) - 1])) found.push(at);
  }
  return found;
}

/** The same, less any class or group that fills most of the file, and so says no more than the file does. */
export function testsAround(lines, line) {
  const fillsFile = (at) => {
    const end = lines.findIndex(
      (text, index) => index >= at && /^\s*[^\s{#/*]/.test(text) && indentOf(text) <= indentOf(lines[at - 1]),
    );
    return GROUP.test(lines[at - 1]) && (end < 0 ? lines.length : end) - at > lines.length / 2;
  };
  return enclosing(lines, line).filter((at) => at === line || !fillsFile(at));
}
