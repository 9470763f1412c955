import { lines, replace } from "../util/text";

export interface FilledTemplate {
  lines: string[];
  /** Line from 1, byte column from 0. */
  cursor?: [line: number, column: number];
}

/** A variable's text, or for `${f('x')}` a function of its argument. */
export type Variables = Record<string, string | ((argument: string) => string) | undefined>;

/** Marks the cursor's position in a template. No name can contain this byte. */
export const CURSOR = "\0";

function valueOf(expression: string, variables: Variables): string | undefined {
  if (expression === "cursor") return CURSOR;
  const [called, , argument = ""] = string.match(expression, "^(%w+)%((['\"])(.*)%2%)$");
  const variable = variables[called ?? expression];
  if (typeof variable === "function") return called === undefined ? undefined : variable(argument);
  return called === undefined ? variable : undefined;
}

/** A closing line break ends the last line rather than starting another. */
export function placeCursor(text: string): FilledTemplate {
  const filled: FilledTemplate = { lines: [] };
  for (const line of lines(replace(text, "\r?\n$", ""))) {
    const column = line.indexOf(CURSOR);
    filled.lines.push(replace(line, "%z", ""));
    if (column >= 0) filled.cursor ??= [filled.lines.length, column];
  }
  return filled;
}

/** Replaces each `${…}` that it knows, once: a value is never read as a template. */
export function fillTemplate(template: string, variables: Variables): FilledTemplate {
  return placeCursor(
    replace(replace(template, "%z", ""), "%${([^{}]*)}", (expression) => valueOf(expression, variables)),
  );
}

/** A string literal. `escapesHash` is for Ruby and Elixir, which would interpolate a `#{…}`. */
export function stringLiteral(text: string, escapesHash = false): string {
  const escaped = replace(replace(replace(text, '[\\"]', "\\%0"), "\n", "\\n"), "\r", "\\r");
  return `"${escapesHash ? replace(escaped, "#", "\\#") : escaped}"`;
}
