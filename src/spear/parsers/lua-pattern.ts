// Validates Lua patterns in advance, since Lua reports an error only when a match reaches it.
import { failure, type Failure } from "../util/failure";
import { matches } from "../util/text";

const MAX_CAPTURES = 32;

/** The position after the set that opens at `start`. */
function endOfSet(pattern: string, start: number): number | undefined {
  let at = pattern.charAt(start + 1) === "^" ? start + 2 : start + 1;
  do {
    at += pattern.charAt(at) === "%" ? 2 : 1;
  } while (at < pattern.length && pattern.charAt(at) !== "]");
  return at < pattern.length ? at + 1 : undefined;
}

/** The position after the item at `at`, which is not a parenthesis. */
function endOfItem(pattern: string, at: number): number | undefined {
  const head = pattern.substring(at, at + 2);
  if (head === "%f") return pattern.charAt(at + 2) === "[" ? endOfSet(pattern, at + 2) : undefined;
  if (head.startsWith("[")) return endOfSet(pattern, at);
  const end = at + (head === "%b" ? 4 : head.startsWith("%") ? 2 : 1);
  return end <= pattern.length ? end : undefined;
}

/** The number of captures in a pattern, or a failure if it is invalid. */
export function checkPattern(pattern: string): number | Failure {
  const open: number[] = [];
  let captures = 0;
  let at = 0;
  while (at < pattern.length) {
    const head = pattern.substring(at, at + 2);
    if (head.startsWith("(")) open.push(++captures);
    if (head.startsWith(")") && open.pop() === undefined) return failure('")" closes nothing');
    const referred = matches(head, "^%%%d") ? Number(head.charAt(1)) : undefined;
    if (referred !== undefined && (referred < 1 || referred > captures || open.includes(referred))) {
      return failure(`"${head}" names no capture`);
    }
    const end = endOfItem(pattern, at);
    if (end === undefined) return failure(`"${pattern.slice(at)}" is unfinished`);
    at = end;
  }
  if (open.length > 0) return failure('"(" is never closed');
  return captures > MAX_CAPTURES ? failure(`it has more than ${MAX_CAPTURES} captures`) : captures;
}
