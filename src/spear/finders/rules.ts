// Runs the rules that hold for a file: the project files' first, then the user's.
import { causeOf, isInterruption, raise } from "../base/failure";
import { asList } from "../base/lists";
import type { Rule, RuleOptions } from "../config/options";
import { exists, isFolder } from "../host/fs";
import { warn, warnOnce } from "../host/messages";
import { below, join } from "../naming/paths";
import { mayLeadTo, type ProjectFile } from "../project/project-files";
import { bears, withEffect, type Candidate } from "../ranking/candidate";
import { covers } from "../syntax/glob";
import { findByFamily, type Scope } from "./family/index";
import type { Query } from "./finder";
import { findByPreset } from "./preset";

const patterns = () => require("./pattern") as typeof import("./pattern");
const recipes = () => require("./recipe") as typeof import("./recipe");
const functions = () => require("./function") as typeof import("./function");
const projections = () => require("./projection") as typeof import("./projection");

/** A function that always names a further file would never end. */
const MOST_FOLLOWED = 50;

type Search = (origin: Query) => Candidate[];

/** A rule of any kind, ready to run. */
interface ActiveRule extends RuleOptions {
  /** Where it was written, and what it is. */
  name: string;
  /** How many project files are nearer than its own. */
  depth?: number;
  source?: ProjectFile;
  /** Whether the files that it finds are followed onward. */
  chains: boolean;
  search: Search;
}

type Runnable = Pick<ActiveRule, "name" | "chains" | "search">;

function runnable(rule: Rule, scope: Scope, isClassic: boolean): Runnable {
  if (typeof rule === "string") {
    return {
      name: `preset "${rule}"`,
      chains: false,
      search: (origin) => findByPreset(rule, origin, scope, isClassic),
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

function activeRules({ project }: Query): ActiveRule[] {
  const active: ActiveRule[] = [];
  const add = (rules: Rule[], source?: ProjectFile, depth?: number) => {
    rules.forEach((rule, index) => {
      const finder = runnable(
        rule,
        { base: source?.folder ?? project.root, isConfined: source !== undefined },
        source === undefined && index < project.config.classicRules,
      );
      const { when, exclude } = typeof rule === "object" ? rule : ({} as RuleOptions);
      const place = source === undefined ? "" : `${project.relative(source.path)} `;
      active.push({ ...finder, name: `${place}mappings[${index + 1}], ${finder.name}`, when, exclude, depth, source });
    });
  };
  project.files.forEach((source, depth) => {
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

/** Why a rule does not hold here. In a monorepo each package counts as a root. */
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
    [candidate.authority, candidate.depth] = [rule.source === undefined ? "user" : "project", rule.depth];
    candidate.evidence.unshift({ sign: "rule", detail: rule.name });
    if (excludes(rule, candidate.filename, origin)) candidate.evidence.push({ sign: "excluded", detail: "the rule" });
    if (rule.source !== undefined && !mayLeadTo(rule.source, candidate.filename, origin.project.root)) {
      candidate.evidence.push({ sign: "outsideFolder" });
    }
  }
  // One alternate of several may well climb too far from a file at the top.
  const stray = found.every((each) => bears(each, "outsideFolder")) ? found[0] : undefined;
  if (stray !== undefined) {
    warnOnce(`${rule.source?.path ?? ""}: a rule leads outside its folder or into .git, to ${stray.filename}`);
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
      for (const next of objection(rule, from) === undefined ? run(rule, from) : []) {
        next.evidence.push({ sign: "rule", detail: `from ${origin.project.relative(via.filename)}` });
        // A chain is as strong as its weakest rule.
        if (isNew(next)) {
          reached.push(via.authority === "user" ? { ...next, authority: "user", depth: undefined } : next);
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
    origin.notes.push(
      `${rule.name}: ${refusal ?? (candidates.length === 0 ? "nothing" : `${candidates.length} found`)}`,
    );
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
