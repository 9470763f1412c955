// other.nvim's rules: a Lua pattern, and a target that replaces what it matched.
import { fail } from "../base/failure";
import { asList, sorted } from "../base/lists";
import { suggestion } from "../base/suggest";
import { find, matches, replace } from "../base/text";
import { isTable } from "../config/checks";
import type { Config } from "../config/defaults";
import type { PatternFunction, PatternRule, Target } from "../config/options";
import { TRANSFORMERS, type Transformer } from "../naming/transformers";
import type { Candidate } from "../ranking/candidate";
import { quote } from "../syntax/glob";
import type { Origin } from "./finder";
import { readingsOf, resultsOf } from "./results";

/** One place where a pattern fits a path. */
interface Place {
  before: string;
  matched: string;
  after: string;
  captures: string[];
}

function placeFrom(path: string, pattern: string, from: number): Place | undefined {
  const [start, end = 0, ...captures] = find(path, pattern, from);
  if (start === undefined) return undefined;
  const [before, matched, after] = [
    string.sub(path, 1, start - 1),
    string.sub(path, start, end),
    string.sub(path, end + 1),
  ];
  return {
    before,
    matched,
    after,
    captures: captures.length === 0 ? [matched] : captures.map((each) => tostring(each)),
  };
}

/** The first place, and later ones that start with a folder. A match that takes in the root is the only one. */
function placesOf(path: string, pattern: string): Place[] {
  const first = placeFrom(path, pattern, 1);
  if (first === undefined) return [];
  const places = [first];
  if (pattern.startsWith("^") || (first.before === "" && !matches(pattern, "^%(*%%?/"))) return places;
  for (const at of $range(first.before.length + 2, path.length)) {
    const isBoundary =
      string.sub(path, at, at) === "/" || (string.sub(path, at - 1, at - 1) === "/" && !first.matched.startsWith("/"));
    const later = isBoundary ? placeFrom(path, `^${pattern}`, at) : undefined;
    if (later !== undefined) places.push(later);
  }
  return places;
}

function placesByFunction(path: string, pattern: PatternFunction): Place[] {
  const captures: unknown = pattern(path);
  if (captures === undefined || captures === false) return [];
  const given = isTable(captures) ? (captures as unknown as unknown[]) : [captures];
  return [{ before: "", matched: path, after: "", captures: given.map((each) => tostring(each)) }];
}

function transformerNamed(name: string | undefined, config: Config): Transformer {
  if (name === undefined) return (text) => text;
  const transformer = config.transformers[name] ?? TRANSFORMERS[name];
  if (transformer === undefined) {
    fail(
      `there is no transformer "${name}"${suggestion(name, sorted(Object.keys({ ...TRANSFORMERS, ...config.transformers })))}`,
    );
  }
  return (text) => {
    const result: unknown = transformer(text);
    if (result === undefined || result === false) return text;
    return typeof result === "string"
      ? result
      : fail(`the transformer "${name}" returned ${type(result)}, not a string`);
  };
}

/** As a glob, in which all that comes from the path is plain text. */
function substitute(target: string, place: Place, transformer: Transformer): string {
  const replaced = replace(target, "%%(.?)", (character) => {
    if (!matches(character, "%d")) return quote(character === "" ? "%" : character);
    if (character === "0") return quote(place.matched);
    const captured = place.captures[Number(character) - 1] ?? fail(`nothing was captured for %${character}`);
    // What the transformer adds may be a glob.
    return replace(transformer(captured), "%p", (mark) => (captured.includes(mark) ? quote(mark) : mark));
  });
  return quote(place.before) + replaced + quote(place.after);
}

export function findByPattern(rule: PatternRule, { file, project }: Origin): Candidate[] {
  const { pattern } = rule;
  const isFunction = typeof pattern !== "string";
  const places = isFunction ? placesByFunction(file, pattern) : placesOf(file, pattern);
  if (places.length === 0) return [];
  return asList(rule.target).flatMap((given) => {
    const target: Target = typeof given === "string" ? { target: given } : given;
    const transformer = transformerNamed(target.transformer ?? rule.transformer, project.config);
    const globs = places.flatMap((place) =>
      readingsOf(substitute(target.target, place, transformer), project, isFunction),
    );
    const [context, detail] = [target.context ?? rule.context, `the target "${target.target}"`];
    return resultsOf(globs, project).map((result): Candidate => ({
      ...result,
      context,
      evidence: [{ sign: "rule", detail }],
    }));
  });
}
