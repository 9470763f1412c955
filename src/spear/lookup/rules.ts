// Runs the rules that hold for a file: the project files' first, then the user's.
import { causeOf, isInterruption, raise } from "../base/failure";
import { asList } from "../base/lists";
import type { Rule, RuleOptions, Template } from "../config/options";
import type { Candidate, Origin } from "../finders/candidate";
import { findByFamily } from "../finders/family/index";
import { findByPreset } from "../finders/preset";
import { exists, isFolder } from "../host/fs";
import { warn, warnOnce } from "../host/messages";
import { below, join } from "../naming/paths";
import { presetNamed } from "../presets/index";
import { mayLeadTo, type ProjectFile } from "../project/project-files";
import { covers } from "../syntax/glob";

const patterns = () => require("../finders/pattern") as typeof import("../finders/pattern");
const recipes = () => require("../finders/recipe") as typeof import("../finders/recipe");
const functions = () => require("../finders/function") as typeof import("../finders/function");
const projections = () => require("../finders/projection") as typeof import("../finders/projection");

/** Room for the tiers within one list of rules. */
const TIERS_APART = 10000;
/** A function that always names a further file would never end. */
const MOST_FOLLOWED = 50;

type Search = (origin: Origin) => Candidate[];

/** A rule of any kind, ready to run. */
export interface ActiveRule extends RuleOptions {
  /** Where it was written, and what it is. */
  name: string;
  tier: number;
  source?: ProjectFile;
  /** Whether the files that it finds are followed onward. */
  chains: boolean;
  search: Search;
}

/** What came of one rule. */
export interface Attempt {
  name: string;
  outcome: string;
}

type Finder = Pick<ActiveRule, "name" | "chains" | "search">;

function finderOf(rule: Rule, base: string, isConfined: boolean): Finder {
  if (typeof rule === "string") {
    return {
      name: `preset "${rule}"`,
      chains: false,
      search: (origin) => findByPreset(presetNamed(rule), origin, base, isConfined),
    };
  }
  if (typeof rule === "function") {
    return { name: "function", chains: true, search: (origin) => functions().findByFunction(rule, origin) };
  }
  if ("family" in rule) {
    return { name: "family", chains: false, search: (origin) => findByFamily(rule, origin, base, isConfined) };
  }
  if (!("pattern" in rule)) {
    return { name: "recipe", chains: true, search: (origin) => recipes().findByRecipe(rule, origin) };
  }
  const template = rule.template as Template | undefined;
  return {
    name: typeof rule.pattern === "string" ? `pattern "${rule.pattern}"` : "pattern function",
    chains: false,
    search: (origin) =>
      patterns()
        .findByPattern(rule, origin)
        .map((candidate) => ({ ...candidate, template })),
  };
}

function activeRules({ project }: Origin): ActiveRule[] {
  const active: ActiveRule[] = [];
  const add = (rules: Rule[], tier: number, source?: ProjectFile) => {
    rules.forEach((rule, index) => {
      const finder = finderOf(rule, source?.folder ?? project.root, source !== undefined);
      const { when, exclude } = typeof rule === "object" ? rule : ({} as RuleOptions);
      const place = source === undefined ? "" : `${project.relative(source.path)} `;
      active.push({ ...finder, name: `${place}mappings[${index + 1}], ${finder.name}`, when, exclude, tier, source });
    });
  };
  project.files.forEach((source, index) => {
    const tier = index * TIERS_APART;
    add(source.mappings, tier, source);
    if (source.projections.length === 0) return;
    const name = project.relative(source.path);
    active.push({
      name,
      chains: false,
      search: (origin) => projections().findByProjections(source, origin),
      tier,
      source,
    });
  });
  add(project.config.mappings, project.files.length * TIERS_APART);
  return active;
}

function excludes(rule: ActiveRule, path: string, { project }: Origin): boolean {
  return (
    rule.exclude !== undefined &&
    covers(asList(rule.exclude), below(rule.source?.folder ?? project.root, path) ?? path, path)
  );
}

/** Why a rule does not hold here. In a monorepo each package counts as a root. */
function objection(rule: ActiveRule, origin: Origin): string | undefined {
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
function run(rule: ActiveRule, origin: Origin): Candidate[] {
  const [ok, found] = pcall(() => rule.search(origin));
  if (!ok) {
    if (isInterruption(found)) raise(found, 0);
    warn(`${rule.name}: ${causeOf(found)}`);
    return [];
  }
  for (const candidate of found) {
    candidate.tier = rule.tier + (candidate.tier ?? 0);
    candidate.reason = `${rule.name}: ${candidate.reason}`;
    if (excludes(rule, candidate.filename, origin)) candidate.rejection = "the rule excludes it";
    if (rule.source !== undefined && !mayLeadTo(rule.source, candidate.filename)) {
      candidate.rejection = "it is outside the project file's folder";
      warnOnce(`${rule.source.path}: a rule leads outside its folder or into .git, to ${candidate.filename}`);
    }
  }
  return found;
}

function followOnward(first: Candidate[], rules: ActiveRule[], origin: Origin): Candidate[] {
  const seen = new LuaSet<string>();
  seen.add(origin.file);
  const isNew = ({ filename, exists: isThere, rejection }: Candidate) => {
    const wasSeen = seen.has(filename);
    seen.add(filename);
    return isThere && rejection === undefined && !wasSeen;
  };
  const reached = first.filter((candidate) => isNew(candidate));
  const direct = reached.length;
  for (const via of reached) {
    if (reached.length >= MOST_FOLLOWED) break;
    const from = { ...origin, file: via.filename };
    for (const rule of rules) {
      for (const next of objection(rule, from) === undefined ? run(rule, from) : []) {
        const reason = `${next.reason}, from ${origin.project.relative(via.filename)}`;
        if (isNew(next)) reached.push({ ...next, reason, tier: Math.max(next.tier ?? 0, via.tier ?? 0) });
      }
    }
  }
  return reached.slice(direct);
}

export function findByRules(origin: Origin, attempts: Attempt[] = []): Candidate[] {
  const found: Candidate[] = [];
  const chained: Candidate[] = [];
  const rules = activeRules(origin);
  for (const rule of rules) {
    const refusal = objection(rule, origin);
    const candidates = refusal === undefined ? run(rule, origin) : [];
    attempts.push({
      name: rule.name,
      outcome: refusal ?? (candidates.length === 0 ? "nothing" : `${candidates.length} found`),
    });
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
