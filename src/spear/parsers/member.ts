// Parses and matches one path pattern of a family's member, such as `src/{dir}/{name|pascal}.ts`.
import { camel, kebab, pascal, snake } from "../util/cases";
import { failure, isFailure, type Failure } from "../util/failure";
import { sorted } from "../util/lists";
import { plural, singular } from "../util/plurals";
import { suggestion } from "../util/suggest";
import { capture, find, matches, replace, trim } from "../util/text";
import type { Transformer } from "../util/transformers";

const MAX_PLACEHOLDERS = 6;
const MAX_MEMBER_LENGTH = 1024;
/** Bounds the ways tried to split one path among placeholders. */
const MAX_STEPS = 2000;

export const DIR_PLACEHOLDER = "dir";

const TRANSFORMS: Record<string, Transformer | undefined> = {
  kebab,
  snake,
  camel,
  pascal,
  lower: (text) => text.toLowerCase(),
  plural,
  singular,
};

export interface Placeholder {
  name: string;
  transforms: string[];
}

export type Part = string | Placeholder;

export interface Member {
  text: string;
  /** `{dir}` takes its closing slash with it, so that it can be empty. */
  parts: Part[];
  literals: string[];
  /** The folders before its first placeholder. */
  home: string;
  /** How many characters of the pattern are literal text. */
  specificity: number;
}

/** A placeholder's text in a path, and the transforms that it had been through. */
export interface Value {
  text: string;
  transforms: string[];
}

export type Values = Record<string, Value | undefined>;

/** One match of a path pattern against the end of a path. */
export interface PathMatch {
  /** The part of the path before the match: empty, or ending in a slash. */
  prefix: string;
  values: Values;
}

function parsePlaceholder(text: string): Placeholder | Failure {
  const [name = "", ...transforms] = text.split("|").map((part) => trim(part));
  if (!matches(name, "^[%w_%-]+$")) return failure(`"{${text}}" is not a placeholder`);
  const unknown = transforms.find((transform) => TRANSFORMS[transform] === undefined);
  if (unknown === undefined) return { name, transforms };
  return failure(`"${unknown}" is not a transform${suggestion(unknown, sorted(Object.keys(TRANSFORMS)))}`);
}

export function parseMember(text: string): Member | Failure {
  if (text.length > MAX_MEMBER_LENGTH) return failure(`it is longer than ${MAX_MEMBER_LENGTH} characters`);
  const parts: Part[] = [];
  let rest = replace(text, "^%.?/", "");
  while (rest !== "") {
    const [literal = "", inside, after = ""] = string.match(
      rest,
      matches(rest, "[{}]") ? "^([^{}]*){([^{}]*)}(.*)" : ".+",
    );
    if (literal !== "") parts.push(literal);
    else if (inside === undefined) return failure("its braces are unbalanced");
    if (inside === undefined) break;
    const placeholder = parsePlaceholder(inside);
    if (isFailure(placeholder)) return placeholder;
    if (placeholder.name === DIR_PLACEHOLDER && !after.startsWith("/")) {
      return failure('"{dir}" must be followed by "/"');
    }
    parts.push(placeholder);
    rest = placeholder.name === DIR_PLACEHOLDER ? after.slice(1) : after;
  }
  const literals = parts.filter((part) => typeof part === "string");
  if (parts.length - literals.length > MAX_PLACEHOLDERS) {
    return failure(`it has more than ${MAX_PLACEHOLDERS} placeholders`);
  }
  if (parts.length === 0 || text.endsWith("/")) return failure("it names no file");
  const home = typeof parts[0] === "string" ? (capture(parts[0], "^(.*)/") ?? "") : "";
  return { text, parts, literals, home, specificity: literals.join("").length };
}

function transform(text: string, transforms: readonly string[]): string {
  let result = text;
  for (const name of transforms) result = TRANSFORMS[name]?.(result) ?? result;
  return result;
}

function changesCase(transforms: readonly string[]): boolean {
  for (const name of transforms) if (name !== "plural" && name !== "singular") return true;
  return false;
}

/**
 * Whether a transform may have lost some of a value's case. Its file must then be looked for, since it cannot be
 * computed.
 */
export function mayHaveLostCase(values: Values): boolean {
  for (const [, value] of pairs(values)) if (changesCase(value.transforms)) return true;
  return false;
}

/**
 * The ways to write a value at a placeholder, most likely first. There are two if singular and plural are both
 * possible.
 */
export function writeValue({ text, transforms }: Value, placeholder: Placeholder): LuaMultiReturn<[string, string?]> {
  if (transforms.length === 0) return $multi(transform(text, placeholder.transforms), undefined);
  const isPlural = transforms.includes("plural");
  const likelier = transform(isPlural ? singular(text) : text, placeholder.transforms);
  const other = transform(!isPlural && transforms.includes("singular") ? plural(text) : text, placeholder.transforms);
  return $multi(likelier, other === likelier ? undefined : other);
}

function matchesAt(path: string, position: number, literal: string): boolean {
  const [at] = find(path, literal, position + 1, true);
  return at === position + 1;
}

/** Where `{dir}` may end if it starts at `from`: there, or after any later slash. Longest first. */
function possibleDirEnds(path: string, from: number): number[] {
  const ends = [from];
  for (let [at] = find(path, "/", from + 1, true); at !== undefined; [at] = find(path, "/", at + 1, true)) {
    ends.push(at);
  }
  return ends.reverse();
}

/** Where any other placeholder may end if it starts at `from`, given the part after it. Longest first. */
function possibleNameEnds(next: Part | undefined, path: string, from: number): number[] {
  const [slash = path.length + 1] = find(path, "/", from + 1, true);
  if (next === undefined) return slash > path.length && from < path.length ? [path.length] : [];
  const ends: number[] = [];
  const opener = typeof next === "string" ? string.byte(next) : undefined;
  for (const end of $range(slash - 1, from + 1, -1)) {
    if (opener === undefined || string.byte(path, end + 1) === opener) ends.push(end);
  }
  return ends;
}

/** A fast pre-check that rejects most paths: whether the path contains all the pattern's literal text. */
export function containsLiterals({ parts, literals }: Member, path: string): boolean {
  for (const literal of literals) {
    const [at] = find(path, literal, 1, true);
    if (at === undefined) return false;
  }
  const last = parts[parts.length - 1];
  return typeof last !== "string" || path.endsWith(last);
}

/** Every match of the pattern against the end of the path that starts at a folder boundary, outermost first. */
export function matchesOfMember(member: Member, path: string): PathMatch[] {
  const found: PathMatch[] = [];
  if (!containsLiterals(member, path)) return found;

  const values: Values = {};
  let start = 0;
  let steps = 0;

  const fit = (index: number, from: number): void => {
    const part = member.parts[index];
    if (part === undefined) {
      if (from === path.length) found.push({ prefix: path.slice(0, start), values: { ...values } });
    } else if (typeof part === "string") {
      if (matchesAt(path, from, part)) fit(index + 1, from + part.length);
    } else {
      const earlier = values[part.name];
      const isFolders = part.name === DIR_PLACEHOLDER;
      const ends = isFolders ? possibleDirEnds(path, from) : possibleNameEnds(member.parts[index + 1], path, from);
      for (const end of ends) {
        if (++steps > MAX_STEPS) break;
        const text = string.sub(path, from + 1, isFolders ? Math.max(end - 1, from) : end);
        const value = { text, transforms: part.transforms };
        values[part.name] = earlier ?? value;
        if (earlier === undefined || valuesAgree(earlier, value)) fit(index + 1, end);
      }
      values[part.name] = earlier;
    }
  };

  do {
    steps = 0;
    fit(0, start);
    start = find(path, "/", start + 1, true)[0] ?? 0;
  } while (start > 0);
  return found;
}

/** Whether two occurrences of one placeholder can stand for the same value. */
function valuesAgree(a: Value, b: Value): boolean {
  return transform(a.text, b.transforms) === b.text || transform(b.text, a.transforms) === a.text;
}
