// One line of code, as it is given to the readers in `definitions.ts` and `signatures.ts`.

import { CodeSyntax } from "../languages/language";
import { Masked } from "../parsers/spans";
import { OTHER_SCRIPTS, WORD, capture, replace } from "../util/text";

/** A definition shows itself early in its line, so no more than this is read. */
export const MOST_READ = 300;
/** How far a signature may run, with its parameters. */
export const LONGEST_SIGNATURE = 3000;

/** A Lua pattern for an identifier. */
export const NAME = `[%a_$${OTHER_SCRIPTS}][${WORD}$]*`;

/** Where a line lies in the code, and in what. */
export interface LinePosition {
  line: number;
  start: number;
  end: number;
  /** The innermost type around it. */
  type?: string;
  /** Whether the innermost definition around it is a function or a test. */
  isInBody: boolean;
}

/** One line, less its indent, annotations and modifiers. */
export interface Line extends LinePosition {
  text: string;
  word: string;
  /** The position of `text` in the code. */
  at: number;
  isTopLevel: boolean;
  masked: Masked;
  syntax: CodeSyntax;
}

/** A line together with the start of the next, for a definition that is broken before its value or its bracket. */
export function withNextLine(line: Line): Line {
  const rest = string.sub(line.masked.code, line.at + line.text.length, line.at + line.text.length + MOST_READ);
  return { ...line, text: `${line.text}${replace(capture(rest, "^%s*[^\n]*") ?? "", "%s", " ")} ` };
}
