// One line of code, as it is given to the readers in `definitions.ts` and `signatures.ts`.

import { CodeSyntax } from "../languages/language";
import { Masked } from "../parsers/spans";
import { OTHER_SCRIPTS, WORD, byteSet, capture, replace } from "../util/text";

/** A definition shows itself early in its line, so no more than this is read. */
export const MOST_READ = 300;
/** How far a signature may run, with its parameters. */
export const LONGEST_SIGNATURE = 3000;

/** A Lua pattern for an identifier. */
export const NAME = `[%a_$${OTHER_SCRIPTS}][${WORD}$]*`;

/** The file that a line lies in. */
export interface CodeFile {
  masked: Masked;
  syntax: CodeSyntax;
  /** The lines above a definition that annotate it, with their arguments. */
  annotationsOf(line: number): string;
}

/** One line, less its indent. Its annotations and modifiers are taken off before the readers see it. */
export interface Line {
  text: string;
  /** The word that `text` starts with, if any. */
  word: string;
  /** The positions in the code of the start of `text`, and of the end of the line. */
  at: number;
  end: number;
  /** The innermost type around it. */
  type?: string;
  /** Whether the innermost definition around it is a function or a test. */
  isInBody: boolean;
  isTopLevel: boolean;
  file: CodeFile;
}

/** A lone bracket defines nothing. */
const SHORTEST_LINE = 3;
/** No definition starts with one of these. */
const NO_START = byteSet('})]".|&?:,');

/** As much of the code between two positions as may show a definition. It is `undefined` if there can be none. */
export function textToRead(code: string, first: number, end: number): string | undefined {
  const mayDefine = end - first + 1 >= SHORTEST_LINE && !NO_START.has(string.byte(code, first));
  return mayDefine ? string.sub(code, first, Math.min(end, first + MOST_READ - 1)) : undefined;
}

/** A line together with the start of the next, for a definition that is broken before its value or its bracket. */
export function withNextLine(line: Line): Line {
  const rest = string.sub(line.file.masked.code, line.at + line.text.length, line.at + line.text.length + MOST_READ);
  return { ...line, text: `${line.text}${replace(capture(rest, "^%s*[^\n]*") ?? "", "%s", " ")} ` };
}
