// Rules that work one way: other.nvim's Lua patterns with their targets, and functions from a path to other paths.
import { isTable } from "../../config/checks";
import type { Config } from "../../config/defaults";
import type { FunctionRule, PatternFunction, PatternRule, Target } from "../../config/options";
import { absolute, isFile, isFolder, fromNativePath, workingDirectory } from "../../host/fs";
import { literalPath, quote } from "../../parsers/glob";
import { expandGlob } from "../../project/globbing";
import type { Origin, Project } from "../../project/project";
import type { Candidate } from "../../ranking/candidate";
import { fail } from "../../util/failure";
import { asList, firstResult, sorted } from "../../util/lists";
import { isAbsolute, isInside, join, normalize } from "../../util/paths";
import { suggestion } from "../../util/suggest";
import { find, matches, replace } from "../../util/text";
import { TRANSFORMERS, type Transformer } from "../../util/transformers";

/** One place where a pattern fits a path. */
interface PatternMatch {
  before: string;
  matched: string;
  after: string;
  captures: string[];
}

function matchFrom(path: string, pattern: string, from: number): PatternMatch | undefined {
  const [start, end = 0, ...captures] = find(path, pattern, from);
  if (start === undefined) return undefined;
  const before = string.sub(path, 1, start - 1);
  const matched = string.sub(path, start, end);
  const after = string.sub(path, end + 1);
  return {
    before,
    matched,
    after,
    captures: captures.length === 0 ? [matched] : captures.map((each) => tostring(each)),
  };
}

/**
 * Where a pattern matches a path: the first match, and later ones that start at a folder. A match from the very start
 * of the path is the only one.
 */
function patternMatches(path: string, pattern: string): PatternMatch[] {
  const first = matchFrom(path, pattern, 1);
  if (first === undefined) return [];
  const places = [first];
  if (pattern.startsWith("^") || (first.before === "" && !matches(pattern, "^%(*%%?/"))) return places;
  for (const at of $range(first.before.length + 2, path.length)) {
    const isBoundary =
      string.sub(path, at, at) === "/" || (string.sub(path, at - 1, at - 1) === "/" && !first.matched.startsWith("/"));
    const later = isBoundary ? matchFrom(path, `^${pattern}`, at) : undefined;
    if (later !== undefined) places.push(later);
  }
  return places;
}

function functionMatches(path: string, pattern: PatternFunction): PatternMatch[] {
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

/** Fills the captures into a target. The result is a glob, with all captured text escaped. */
function substitute(target: string, place: PatternMatch, transformer: Transformer): string {
  const replaced = replace(target, "%%(.?)", (character) => {
    if (!matches(character, "%d")) return quote(character === "" ? "%" : character);
    if (character === "0") return quote(place.matched);
    const captured = place.captures[Number(character) - 1] ?? fail(`nothing was captured for %${character}`);
    // Text that the transformer adds is not escaped, so it may be a glob.
    return replace(transformer(captured), "%p", (mark) => (captured.includes(mark) ? quote(mark) : mark));
  });
  return quote(place.before) + replaced + quote(place.after);
}

export function findByPattern(rule: PatternRule, { file, project }: Origin): Candidate[] {
  const { pattern } = rule;
  const isFunction = typeof pattern !== "string";
  const places = isFunction ? functionMatches(file, pattern) : patternMatches(file, pattern);
  if (places.length === 0) return [];
  return asList(rule.target).flatMap((given) => {
    const target: Target = typeof given === "string" ? { target: given } : given;
    const transformer = transformerNamed(target.transformer ?? rule.transformer, project.config);
    const globs = places.flatMap((place) =>
      possiblePaths(substitute(target.target, place, transformer), project, isFunction),
    );
    const context = target.context ?? rule.context;
    const detail = `matches the target "${target.target}"`;
    return resultsOf(globs, project).map((result): Candidate => ({
      ...result,
      context,
      evidence: [{ signal: "rule", detail }],
    }));
  });
}

export interface Result {
  filename: string;
  exists: boolean;
}

function existingFiles(glob: string, project: Project): Result[] | undefined {
  const literal = literalPath(glob);
  const isListing = glob.endsWith("/") || (literal !== undefined && isFolder(literal));
  let files: string[] = [];
  if (isListing || literal === undefined) files = expandGlob(isListing ? join(glob, "*") : glob, project);
  else if (isFile(literal)) files = [normalize(literal)];
  return files.length === 0 ? undefined : files.map((filename) => ({ filename, exists: true }));
}

/**
 * The absolute paths that a rule's result may mean. With `mayBeRooted`, a leading slash may stand for the project's
 * root.
 */
function possiblePaths(glob: string, project: Project, mayBeRooted: boolean): string[] {
  if (glob.startsWith("~/")) return [join(quote(absolute("~/")), glob.slice(2))];
  const folders = [project.root, workingDirectory() ?? project.root];
  const rooted = folders.map((folder) => join(quote(folder), glob.startsWith("/") ? glob.slice(1) : glob));
  if (!isAbsolute(glob)) return rooted;
  return mayBeRooted && glob.startsWith("/") && !isInside(quote(project.root), glob) ? [glob, ...rooted] : [glob];
}

/** The files of the first glob that has any. Failing that, one missing file, inside the project if possible. */
function resultsOf(globs: string[], project: Project): Result[] {
  const found = firstResult(globs, (glob) => existingFiles(glob, project));
  if (found !== undefined) return found;
  const best = globs.find((glob) => isInside(quote(project.root), normalize(glob))) ?? globs[0] ?? "";
  const literal = best.endsWith("/") ? undefined : literalPath(best);
  return literal === undefined || literal === "" || isFolder(literal)
    ? []
    : [{ filename: normalize(literal), exists: false }];
}

/** A path that a function returned is plain text. */
function resultsOfPath(path: string, project: Project): Result[] {
  return resultsOf(possiblePaths(quote(fromNativePath(path)), project, true), project);
}

export function findByFunction(rule: FunctionRule, { file, project }: Origin): Candidate[] {
  const returned: unknown = rule(file);
  return asList(returned === false ? undefined : returned).flatMap((path): Candidate[] => {
    if (typeof path !== "string") fail(`it returned ${type(path)}, not a path or a list of paths`);
    return path === ""
      ? []
      : resultsOfPath(path, project).map((result) => ({
          ...result,
          evidence: [{ signal: "rule", detail: "the rule's function returned it" }],
        }));
  });
}
