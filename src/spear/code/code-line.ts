// One line of code, as it is given to the readers in `definitions.ts` and `signatures.ts`.

import { CodeSyntax } from "../languages/language";
import { Masked } from "../parsers/spans";
import { NON_ASCII_BYTES, WORD, byteSet, capture, replace } from "../util/text";

/** Only this many bytes of a line are examined, since a definition's name comes early. */
export const MAX_LINE_BYTES = 300;
/** The most bytes that a signature may span, including its parameters. */
export const MAX_SIGNATURE_LENGTH = 3000;

/** A Lua pattern for an identifier. */
export const IDENTIFIER = `[%a_$${NON_ASCII_BYTES}][${WORD}$]*`;

/** The file that a line is in. */
export interface CodeFile {
  masked: Masked;
  syntax: CodeSyntax;
  /** The lines above a definition that annotate it, with their arguments. */
  annotationsOf(line: number): string;
}

/** One line without its indent. Annotations and modifiers are removed before it is parsed. */
export interface Line {
  text: string;
  /** The word that `text` starts with, if any. */
  word: string;
  /** The positions in the code of the start of `text`, and of the end of the line. */
  at: number;
  end: number;
  /** The name of the innermost type that contains the line. */
  type?: string;
  /** Whether the innermost definition around it is a function or a test. */
  isInBody: boolean;
  isTopLevel: boolean;
  file: CodeFile;
}

/** A line shorter than this, such as a lone bracket, cannot be a definition. */
const MIN_LINE_LENGTH = 3;
/** A line that starts with one of these characters is not a definition. */
const NON_DEFINITION_STARTS = byteSet('})]".|&?:,');

/** The start of the code between two positions, or `undefined` if it cannot be a definition. */
export function definitionText(code: string, first: number, end: number): string | undefined {
  const mayDefine = end - first + 1 >= MIN_LINE_LENGTH && !NON_DEFINITION_STARTS.has(string.byte(code, first));
  return mayDefine ? string.sub(code, first, Math.min(end, first + MAX_LINE_BYTES - 1)) : undefined;
}

/** A line together with the start of the next, for a definition that is broken before its value or its bracket. */
export function withNextLine(line: Line): Line {
  const rest = string.sub(
    line.file.masked.code,
    line.at + line.text.length,
    line.at + line.text.length + MAX_LINE_BYTES,
  );
  return { ...line, text: `${line.text}${replace(capture(rest, "^%s*[^\n]*") ?? "", "%s", " ")} ` };
}
