// Runs the rules that hold for a file: the project files' first, then the user's.
import type { Rule, RuleOptions } from "../../config/options";
import { bufferName } from "../../host/buffers";
import { exists, isFile, isFolder } from "../../host/fs";
import { warn, warnOnce } from "../../host/messages";
import { covers } from "../../parsers/glob";
import { mayLeadTo, type ProjectFile } from "../../project/project-files";
import { hasSign, withEffect, type Candidate } from "../../ranking/candidate";
import { causeOf, isInterruption, raise } from "../../util/failure";
import { asList } from "../../util/lists";
import { below, join, resolve } from "../../util/paths";
import { countInWords, type Query } from "../finder";
import { findByFamily, type Scope } from "./family";
import { findByPreset } from "./preset";

const patterns = () => require("./pattern") as typeof import("./pattern");
const recipes = () => require("./recipe") as typeof import("./recipe");
const functions = () => require("./pattern") as typeof import("./pattern");
const projections = () => require("./projection") as typeof import("./projection");

/** A function that always names a further file would never end. */
const MOST_FOLLOWED = 50;

type RuleFinder = (origin: Query) => Candidate[];

/** A rule of any kind, ready to run. */
interface ActiveRule extends RuleOptions {
  /** Where it was written, and what it is. */
  name: string;
  /** How many project files are nearer than its own. */
  depth?: number;
  source?: ProjectFile;
  /** Whether the files that it finds are followed onward. */
  chains: boolean;
  search: RuleFinder;
}

type Runnable = Pick<ActiveRule, "name" | "chains" | "search">;

function runnable(rule: Rule, scope: Scope, isOtherNvim: boolean): Runnable {
  if (typeof rule === "string") {
    return {
      name: `preset "${rule}"`,
      chains: false,
      search: (origin) => findByPreset(rule, origin, scope, isOtherNvim),
    };
  }
  if (typeof rule === "function") {
    return { name: "function", chains: true, search: (origin) => functions().findByFunction(rule, origin) };
  }
  if ("family" in rule) {
    return { name: "family", chains: false, search: (origin) => findByFamily(rule, origin, scope) };
  }
  if (!("pattern" in rule)) {
    return { name: "recipe", chains: true, search: (origin) => recipes().findByRecipe(rule, origin) };
  }
  const { template } = rule;
  return {
    name: typeof rule.pattern === "string" ? `pattern "${rule.pattern}"` : "pattern function",
    chains: false,
    search: (origin) =>
      patterns()
        .findByPattern(rule, origin)
        .map((candidate) => ({ ...candidate, template })),
  };
}

function findByPairs({ pairs, folder }: ProjectFile, { file, project }: Query): Candidate[] {
  const whole = pairs.map((pair) => pair.map((path) => resolve(folder, path)));
  const partners = whole.filter((pair) => pair.includes(file)).flatMap((pair) => pair.filter((path) => path !== file));
  // A pair whose other file has gone is no reason to make that file again.
  return partners
    .filter((path) => isFile(path))
    .map((filename) => ({ filename, exists: true, context: project.profileOf(filename).kind, evidence: [] }));
}

function activeRules({ project }: Query): ActiveRule[] {
  const active: ActiveRule[] = [];
  const add = (rules: Rule[], source?: ProjectFile, depth?: number) => {
    rules.forEach((rule, index) => {
      const finder = runnable(
        rule,
        { base: source?.folder ?? project.root, isConfined: source !== undefined },
        source === undefined && index < project.config.otherNvimRules,
      );
      const { when, exclude } = typeof rule === "object" ? rule : ({} as RuleOptions);
      const place = source === undefined ? "" : `${project.relative(source.path)} `;
      active.push({ ...finder, name: `${place}mappings[${index + 1}], ${finder.name}`, when, exclude, depth, source });
    });
  };
  project.files.forEach((source, depth) => {
    // A pair was saved to correct a jump, so it comes before the rules of its own file.
    const search: RuleFinder = (origin) => findByPairs(source, origin);
    if (source.pairs.length > 0) {
      active.push({
        name: `${project.relative(source.path)} pairs`,
        chains: false,
        search,
        depth: depth - 0.5,
        source,
      });
    }
    add(source.mappings, source, depth);
    if (source.projections.length === 0) return;
    const name = project.relative(source.path);
    active.push({
      name,
      chains: false,
      search: (origin) => projections().findByProjections(source, origin),
      depth,
      source,
    });
  });
  add(project.config.mappings);
  return active;
}

function excludes(rule: ActiveRule, path: string, { project }: Query): boolean {
  return (
    rule.exclude !== undefined &&
    covers(asList(rule.exclude), below(rule.source?.folder ?? project.root, path) ?? path, path)
  );
}

/** Why a rule does not apply to this file, if it does not. In a monorepo, each package counts as a root. */
function objection(rule: ActiveRule, origin: Query): string | undefined {
  if (excludes(rule, origin.file, origin)) return "this file is excluded";
  if (rule.when === undefined) return undefined;
  const roots = [rule.source?.folder ?? origin.project.module(), origin.project.root];
  const isAt = (root: string, name: string) => (name.endsWith("/") ? isFolder : exists)(join(root, name));
  const needed = asList(rule.when);
  return roots.some((root) => needed.every((name) => isAt(root, name)))
    ? undefined
    : `it needs ${needed.join(" and ")}`;
}

/** A fault in one rule costs only that rule. */
function run(rule: ActiveRule, origin: Query): Candidate[] {
  const [ok, found] = pcall(() => rule.search(origin));
  if (!ok) {
    if (isInterruption(found)) raise(found, 0);
    warn(`${rule.name}: ${causeOf(found)}`);
    return [];
  }
  for (const candidate of found) {
    candidate.authority = rule.source === undefined ? "user" : "project";
    candidate.depth = rule.depth;
    candidate.evidence.unshift({ sign: "rule", detail: `it comes from ${rule.name}` });
    if (excludes(rule, candidate.filename, origin)) candidate.evidence.push({ sign: "excluded", detail: "the rule" });
    if (rule.source !== undefined && !mayLeadTo(rule.source, candidate.filename, origin.project.root)) {
      candidate.evidence.push({ sign: "outsideFolder" });
    }
  }
  // From a file at the top of the project, one alternate of several may climb too far. That is a fault only if all do.
  const stray = found.every((each) => hasSign(each, "outsideFolder")) ? found[0] : undefined;
  if (stray !== undefined) {
    warnOnce(
      `${bufferName(rule.source?.path ?? "")}: a rule leads outside its folder or into .git, to ${stray.filename}`,
    );
  }
  return found;
}

function followOnward(first: Candidate[], rules: ActiveRule[], origin: Query): Candidate[] {
  const seen = new LuaSet<string>();
  seen.add(origin.file);
  const isNew = (candidate: Candidate) => {
    const wasSeen = seen.has(candidate.filename);
    seen.add(candidate.filename);
    return candidate.exists && withEffect(candidate, "veto") === undefined && !wasSeen;
  };
  const reached = first.filter((candidate) => isNew(candidate));
  const direct = reached.length;
  for (const via of reached) {
    if (reached.length >= MOST_FOLLOWED) break;
    const from = { ...origin, file: via.filename };
    for (const rule of rules) {
      if (objection(rule, from) === undefined) {
        for (const next of run(rule, from)) {
          next.evidence.push({
            sign: "rule",
            detail: `it is reached through ${origin.project.relative(via.filename)}`,
          });
          // A file that was reached through one of the user's rules has no more authority than that rule.
          if (isNew(next)) {
            reached.push(via.authority === "user" ? { ...next, authority: "user", depth: 0 } : next);
          }
        }
      }
    }
  }
  return reached.slice(direct);
}

export function findByRules(origin: Query): Candidate[] {
  const found: Candidate[] = [];
  const chained: Candidate[] = [];
  const rules = activeRules(origin);
  for (const rule of rules) {
    const refusal = objection(rule, origin);
    const candidates = refusal === undefined ? run(rule, origin) : [];
    const outcome = refusal === undefined ? `found ${countInWords(candidates)}` : `does not apply, because ${refusal}`;
    origin.notes.push(`The rule at ${rule.name} ${outcome}.`);
    for (const candidate of candidates) {
      found.push(candidate);
      if (rule.chains) chained.push(candidate);
    }
  }
  return chained.length === 0
    ? found
    : found.concat(
        followOnward(
          chained,
          rules.filter((rule) => rule.chains),
          origin,
        ),
      );
}
