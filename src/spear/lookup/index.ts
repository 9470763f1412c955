// Runs the stages of a lookup, validates their candidates, and ranks them.
import { currentConfig } from "../config/current";
import { describeCount, isSureFile, type Finder, type Findings, type Progress, type Query } from "../finders/finder";
import { fileShownIn } from "../host/buffers";
import { absolute, isFolder } from "../host/fs";
import { kindOfContext } from "../languages/kinds";
import { Project, type Origin } from "../project/project";
import { withEffect, type Candidate, type Evidence } from "../ranking/candidate";
import { filesForQuestion, withWinner, decide, decideAmong, identityOf, type Decision } from "../ranking/decide";
import { PLANS, type Purpose } from "../ranking/plan";
import { runSteps } from "../ranking/steps";
import { basename, comparable, dirname, stemOf } from "../util/paths";
import { matches } from "../util/text";
import { hasNoExistingMatch } from "./conditions";
import { loadSearch, STAGES, STAGES_FOR, type Stage, type StageName } from "./stages";

const hooks = () => require("./hooks") as typeof import("./hooks");

export interface Request extends Pick<Query, "context" | "line" | "buffer" | "cursor" | "hidesOnRequest"> {
  purpose: Purpose;
}

export function originOf(file: string): Origin {
  return { file, project: new Project(dirname(file), currentConfig()) };
}

/**
 * The kind of file that a plain `:Other` prefers. A test goes to its source, and a header and its source go to each
 * other. Any other source goes to its test, unless it is a component that has a template.
 */
function isPartner(candidate: Candidate, { file, project }: Origin, all: Candidate[]): boolean {
  const { kind, language } = project.profileOf(file);
  const from = kindOfContext(candidate.from) ?? kind;
  if (from === "test" || from === "header") return candidate.kind === "source";
  const mayHaveHeader = language.files.header !== undefined || candidate.context === "header";
  if (from !== "source" || mayHaveHeader) return from === "source" && candidate.kind === "header";
  const isClass = language.importsMarkup !== true && project.frameworks().length > 0;
  const hasTemplate = all.some((each) => each.kind === "template");
  return candidate.kind === "test" && candidate.authority === "inferred" && (isClass || !hasTemplate);
}

export function queryOf(origin: Origin, { purpose, ...request }: Request): Query {
  const plan = PLANS[purpose];
  const { showMissingFiles, pick, otherNvimRules } = origin.project.config;
  return {
    file: origin.file,
    project: origin.project,
    ...request,
    plan,
    notes: [],
    preload: plan.searches ? () => loadSearch(request.line) : undefined,
    // When set up through `other-nvim`, keep the rules' order.
    isPartner:
      pick === "multiple" && otherNvimRules > 0 ? undefined : (candidate, all) => isPartner(candidate, origin, all),
    hidesMissing: !showMissingFiles && !plan.isForManyFiles,
    // With a line, the list has both a function and its whole file, so two rows are not a real choice.
    alwaysAsks: pick === "multiple" && request.line === undefined,
  };
}

const NO_PROGRESS: Progress = { candidates: [], ranked: [], leaders: [] };

function runStages(names: StageName[], query: Query): Progress {
  let progress = NO_PROGRESS;
  for (const name of names) {
    const { label, when, finder }: Stage = name === "throughPartner" ? THROUGH_PARTNER_STAGE : STAGES[name];
    if (!when(query, progress)) continue;
    const result = finder()(query, progress);
    const findings = Array.isArray(result) ? { candidates: result } : result;
    const { candidates: found, search = progress.search, refusalReason = progress.refusalReason } = findings;
    if (label !== undefined) query.notes.push(`${label}: ${describeCount(found)}`);
    if (found.length === 0 && Array.isArray(result)) continue;
    const candidates = progress.candidates.concat(validateCandidates(found, query));
    const ranking = found.length === 0 ? progress : runSteps(filesForQuestion(candidates, query), query);
    progress = { ...ranking, candidates, search, refusalReason };
  }
  return progress;
}

function runUpToPartner(query: Query): Progress {
  const names = STAGES_FOR[query.plan.purpose];
  return runStages(names.slice(0, names.indexOf("throughPartner")), query);
}

/** A template has no test of its own, so use the test of the code that it belongs with. */
const findThroughPartner: Finder = (query) => {
  const plain: Query = queryOf(query, { purpose: "jump" });
  const [partner, second] = runUpToPartner(plain).leaders;
  if (partner === undefined || second !== undefined || !isSureFile(partner) || partner.filename === query.file) {
    return [];
  }
  const onward: Query = {
    ...queryOf(originOf(partner.filename), { context: query.context, purpose: "jump" }),
    plan: query.plan,
  };
  const evidence: Evidence[] = [{ signal: "ofPartner", detail: basename(partner.filename) }];
  return runUpToPartner(onward).ranked.map((each) => ({ ...each, evidence: evidence.concat(each.evidence) }));
};

const THROUGH_PARTNER_STAGE: Stage = {
  when: ({ file, project, context }, progress) =>
    context !== undefined &&
    project.config.infer &&
    project.profileOf(file).kind !== "source" &&
    hasNoExistingMatch(progress),
  finder: () => findThroughPartner,
};

/** Runs all the stages for a query, and returns their findings. */
export function runFinders(query: Query): Progress {
  const progress = runStages(STAGES_FOR[query.plan.purpose], query);
  // An incomplete listing might have missed a better answer.
  if (query.project.isListingUnfinished()) {
    for (const each of progress.candidates) {
      if (each.authority === "inferred") each.evidence.push({ signal: "unfinished" });
    }
  }
  return progress;
}

function applyHook(decision: Decision, query: Query): Decision {
  const detail = "onFindOtherFiles";
  const hook = query.project.config.hooks.onFindOtherFiles;
  const files = hook === undefined ? undefined : hooks().filterThroughHook(detail, hook, decision.ranked);
  if (files === undefined) return decision;
  const isLeftOut = (candidate: Candidate) => {
    const isSame = (file: Candidate) => identityOf(file) === identityOf(candidate);
    return decision.ranked.some((file) => isSame(file)) && !files.some((file) => isSame(file));
  };
  for (const each of decision.candidates) if (isLeftOut(each)) each.evidence.push({ signal: "unhooked", detail });
  // Keep the order that the hook returned.
  return { ...decideAmong(files, query, decision.candidates), ranked: files };
}

/** The ranking decision, and the reason if no new file is offered. */
export type Answer = Decision & Pick<Findings, "refusalReason">;

export function lookUp(query: Query): Answer {
  const { candidates } = runStages(["remembered"], query);
  if (candidates.length > 0) return decide(candidates, { plan: PLANS.jump });
  const progress = runFinders(query);
  // Reuse the last stage's ranking, unless only new files are wanted or a candidate has since become uncertain.
  const isFinal = !query.plan.wantsNewFile && !query.project.isListingUnfinished();
  const decision = isFinal ? withWinner(progress, query, progress.candidates) : decide(progress.candidates, query);
  return { ...applyHook(decision, query), refusalReason: progress.refusalReason };
}

/** The current file's project, or that of the working directory. */
export function currentOrigin(): Origin {
  const file = fileShownIn(vim.api.nvim_get_current_buf()) ?? absolute(".");
  return { file, project: new Project(isFolder(file) ? file : dirname(file), currentConfig()) };
}

function identityOnDisk(path: string, { project }: Origin): string {
  return comparable(project.disk.folder(dirname(path))?.identityOf(basename(path)) ?? path);
}

function isTestOfTest({ filename, context, from, exists }: Candidate, { file, project }: Origin): boolean {
  if (exists || project.profileOf(file).affix === undefined) return false;
  if (kindOfContext(context) === "test") return kindOfContext(from ?? "source") === "source";
  const stem = stemOf(file);
  const longer = stemOf(filename);
  const at = longer.indexOf(stem);
  const added = at < 0 ? "" : (longer.slice(0, at) + longer.slice(at + stem.length)).toLowerCase();
  return matches(added, "test") || matches(added, "spec");
}

function isBelowFile(path: string, origin: Origin): boolean {
  const { disk } = origin.project;
  const folder = dirname(path);
  if (folder === path || disk.folder(folder) !== undefined) return false;
  return disk.folder(dirname(folder)) === undefined
    ? isBelowFile(folder, origin)
    : disk.has(dirname(folder), basename(folder));
}

/** No finder may offer the file itself, an excluded file, a test of a test, or a file that could not be written. */
function reasonToReject(candidate: Candidate, own: string, origin: Origin & Partial<Query>): Evidence | undefined {
  if (candidate.authority === "pin") return undefined;
  if (candidate.identity === own && candidate.line === undefined) return { signal: "itself" };
  if (origin.project.isExcluded(candidate.filename)) return { signal: "excluded", detail: "the configuration" };
  // `:Spear scaffold` keeps a file that cannot be written, so that it can report the failure.
  const isTried = origin.plan?.isForManyFiles === true;
  if (!candidate.exists && !isTried && isBelowFile(candidate.filename, origin)) return { signal: "belowFile" };
  return isTestOfTest(candidate, origin) ? { signal: "testOfTest" } : undefined;
}

/** Fills in a candidate's missing fields, and marks the candidates that must not be offered. */
function validateCandidates(found: Candidate[], origin: Origin): Candidate[] {
  const own = identityOnDisk(origin.file, origin);
  for (const candidate of found) {
    if (withEffect(candidate, "veto") !== undefined) continue;
    const spelled = origin.project.spelled(candidate.filename);
    if (spelled !== candidate.filename) candidate.exists = origin.project.disk.isFile(spelled);
    candidate.filename = spelled;
    candidate.exists ||= origin.project.isOutsideCheckout(candidate.filename);
    candidate.authority ??= "inferred";
    candidate.kind ??= kindOfContext(candidate.context) ?? origin.project.profileOf(candidate.filename).kind;
    candidate.identity = identityOnDisk(candidate.filename, origin);
    const veto = reasonToReject(candidate, own, origin);
    if (veto !== undefined) candidate.evidence.push(veto);
  }
  return found;
}
