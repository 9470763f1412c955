// Runs the rules that apply to a file: those in project files first, then the user's.
import type { Rule, RuleOptions } from "../../config/options";
import { bufferName } from "../../host/buffers";
import { exists, isFile, isFolder } from "../../host/fs";
import { warn, warnOnce } from "../../host/messages";
import { covers } from "../../parsers/glob";
import { mayLeadTo, type ProjectFile } from "../../project/project-files";
import { hasSignal, withEffect, type Candidate } from "../../ranking/candidate";
import { causeOf, isInterruption, raise } from "../../util/failure";
import { asList } from "../../util/lists";
import { below, join, resolve } from "../../util/paths";
import { describeCount, type Query } from "../finder";
import { findByFamily, type Scope } from "./family";
import { findByPreset } from "./preset";

const patterns = () => require("./pattern") as typeof import("./pattern");
const recipes = () => require("./recipe") as typeof import("./recipe");
const functions = () => require("./pattern") as typeof import("./pattern");
const projections = () => require("./projection") as typeof import("./projection");

/** Limits chaining, since a function could return a new file every time. */
const MAX_CHAINED_FILES = 50;

type RuleFinder = (origin: Query) => Candidate[];

/** A rule of any kind, ready to run. */
interface ActiveRule extends RuleOptions {
  /** The rule's location and type, for messages. */
  name: string;
  /** How many project files are closer to the current file than the one that defines this rule. */
  depth?: number;
  source?: ProjectFile;
  /** Whether its results are fed into the other rules. */
  chains: boolean;
  search: RuleFinder;
}

type Runnable = Pick<ActiveRule, "name" | "chains" | "search">;

function toRunnable(rule: Rule, scope: Scope, isOtherNvim: boolean): Runnable {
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
  // If one file of a pair was deleted, do not offer to create it again.
  return partners
    .filter((path) => isFile(path))
    .map((filename) => ({ filename, exists: true, context: project.profileOf(filename).kind, evidence: [] }));
}

function activeRules({ project }: Query): ActiveRule[] {
  const active: ActiveRule[] = [];
  const add = (rules: Rule[], source?: ProjectFile, depth?: number) => {
    rules.forEach((rule, index) => {
      const finder = toRunnable(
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
    // A saved pair corrects a wrong jump, so it takes precedence over the rules in the same project file.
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

function ruleExcludes(rule: ActiveRule, path: string, { project }: Query): boolean {
  return (
    rule.exclude !== undefined &&
    covers(asList(rule.exclude), below(rule.source?.folder ?? project.root, path) ?? path, path)
  );
}

/** Why a rule does not apply to this file, if it does not. In a monorepo, each package counts as a root. */
function whyNotApplicable(rule: ActiveRule, origin: Query): string | undefined {
  if (ruleExcludes(rule, origin.file, origin)) return "this file is excluded";
  if (rule.when === undefined) return undefined;
  const roots = [rule.source?.folder ?? origin.project.module(), origin.project.root];
  const isAt = (root: string, name: string) => (name.endsWith("/") ? isFolder : exists)(join(root, name));
  const needed = asList(rule.when);
  return roots.some((root) => needed.every((name) => isAt(root, name)))
    ? undefined
    : `it needs ${needed.join(" and ")}`;
}

/** An error in one rule does not stop the others. */
function runRule(rule: ActiveRule, origin: Query): Candidate[] {
  const [ok, found] = pcall(() => rule.search(origin));
  if (!ok) {
    if (isInterruption(found)) raise(found, 0);
    warn(`${rule.name}: ${causeOf(found)}`);
    return [];
  }
  for (const candidate of found) {
    candidate.authority = rule.source === undefined ? "user" : "project";
    candidate.depth = rule.depth;
    candidate.evidence.unshift({ signal: "rule", detail: `from the rule ${rule.name}` });
    if (ruleExcludes(rule, candidate.filename, origin)) {
      candidate.evidence.push({ signal: "excluded", detail: "the rule" });
    }
    if (rule.source !== undefined && !mayLeadTo(rule.source, candidate.filename, origin.project.root)) {
      candidate.evidence.push({ signal: "outsideFolder" });
    }
  }
  // From a top-level file, one of several alternates may point outside the project. That is an error only if all do.
  const stray = found.every((each) => hasSignal(each, "outsideFolder")) ? found[0] : undefined;
  if (stray !== undefined) {
    warnOnce(
      `${bufferName(rule.source?.path ?? "")}: a rule leads outside its folder or into .git, to ${stray.filename}`,
    );
  }
  return found;
}

function chainRules(first: Candidate[], rules: ActiveRule[], origin: Query): Candidate[] {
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
    if (reached.length >= MAX_CHAINED_FILES) break;
    const from = { ...origin, file: via.filename };
    for (const rule of rules) {
      if (whyNotApplicable(rule, from) === undefined) {
        for (const next of runRule(rule, from)) {
          next.evidence.push({
            signal: "rule",
            detail: `reached through ${origin.project.relative(via.filename)}`,
          });
          // A file that was reached by chaining through one of the user's rules gets at most that rule's priority.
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
    const refusal = whyNotApplicable(rule, origin);
    const candidates = refusal === undefined ? runRule(rule, origin) : [];
    const outcome = refusal === undefined ? describeCount(candidates) : `does not apply, because ${refusal}`;
    origin.notes.push(`rule ${rule.name}: ${outcome}`);
    for (const candidate of candidates) {
      found.push(candidate);
      if (rule.chains) chained.push(candidate);
    }
  }
  return chained.length === 0
    ? found
    : found.concat(
        chainRules(
          chained,
          rules.filter((rule) => rule.chains),
          origin,
        ),
      );
}
