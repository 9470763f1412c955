// Asks the finders in turn, and gives the decision.
import { currentConfig } from "../config/current";
import { isSureFile, type Origin, type Progress, type Query } from "../finders/finder";
import { fileOf } from "../host/buffers";
import { absolute, isFolder } from "../host/fs";
import { kindOfContext } from "../naming/kinds";
import { dirname } from "../naming/paths";
import { Project } from "../project/project";
import { bears, type Candidate } from "../ranking/candidate";
import { answering, decide, decideAmong, identityOf, type Decision } from "../ranking/decide";
import { runSteps, type Weighed } from "../ranking/steps";
import { admit } from "./admission";
import { CLOSING, REMEMBERED, SEARCHING, type Stage } from "./stages";

const hooks = () => require("./hooks") as typeof import("./hooks");

export type Request = Pick<Query, "context" | "purpose" | "line" | "buffer" | "cursor" | "hidesAside">;

export function originOf(file: string): Origin {
  return { file, project: new Project(dirname(file), currentConfig()) };
}

/** A test goes to its source; a header and its source go to each other; a framework's class goes to its test. */
function isPartner(candidate: Candidate, { file, project }: Origin): boolean {
  const { kind, language } = project.profileOf(file);
  const from = kindOfContext(candidate.from) ?? kind;
  if (from === "test" || from === "header") return candidate.kind === "source";
  const mayHaveHeader = language.files.header !== undefined || candidate.context === "header";
  if (from !== "source" || mayHaveHeader) return from === "source" && candidate.kind === "header";
  const isInferredTest = candidate.kind === "test" && candidate.authority === "inferred";
  return isInferredTest && language.importsMarkup !== true && project.frameworks().length > 0;
}

export function queryOf(origin: Origin, request: Request): Query {
  const { showMissingFiles, pick, classicRules } = origin.project.config;
  return {
    file: origin.file,
    project: origin.project,
    ...request,
    notes: [],
    // Under other.nvim's name the rows keep the order of its rules.
    isPartner: pick === "multiple" && classicRules > 0 ? undefined : (candidate) => isPartner(candidate, origin),
    hidesMissing: !showMissingFiles && request.purpose !== "scaffold",
    // A place and its file are no choice.
    alwaysAsks: pick === "multiple" && request.line === undefined,
  };
}

const START: Progress = { candidates: [], ranked: [], leaders: [] };

function runStages(stages: Stage[], query: Query, start = START): Progress {
  let progress = start;
  for (const { name, when, finder } of stages) {
    if (!when(query, progress)) continue;
    const found = finder()(query, progress);
    if (name !== undefined) query.notes.push(`${name}: ${found.length === 0 ? "nothing" : `${found.length} found`}`);
    if (found.length === 0) continue;
    const candidates = progress.candidates.concat(admit(found, query));
    progress = { ...runSteps(answering(candidates, query), query), candidates };
  }
  return progress;
}

/** All that the finders have to say. */
export function gather(query: Query): Progress {
  let progress = runStages(SEARCHING, query);
  // The listing may be older than the file that is sought.
  const isAnswer = (file: Weighed) => isSureFile(file) || file.support > -math.huge || bears(file, "mayTestIt");
  if (query.purpose !== "scaffold" && !progress.ranked.some((file) => isAnswer(file)) && query.project.relist()) {
    query.notes = [];
    progress = runStages(SEARCHING, query);
  }
  return runStages(CLOSING, query, progress);
}

function afterHook(decision: Decision, query: Query): Decision {
  const [detail, hook] = ["onFindOtherFiles", query.project.config.hooks.onFindOtherFiles];
  const files = hook === undefined ? undefined : hooks().throughHook(detail, hook, decision.ranked);
  if (files === undefined) return decision;
  const isLeftOut = (candidate: Candidate) => {
    const isSame = (file: Candidate) => identityOf(file) === identityOf(candidate);
    return decision.ranked.some((file) => isSame(file)) && !files.some((file) => isSame(file));
  };
  for (const each of decision.candidates) if (isLeftOut(each)) each.evidence.push({ sign: "unhooked", detail });
  // The hook's order stands.
  return { ...decideAmong(files, query, decision.candidates), ranked: files };
}

export function lookUp(query: Query): Decision {
  const { candidates } = runStages([REMEMBERED], query);
  return candidates.length > 0
    ? decide(candidates, { purpose: "jump" })
    : afterHook(decide(gather(query).candidates, query), query);
}

/** The current file's project, or that of the working directory. */
export function whereabouts(): Origin {
  const file = fileOf(vim.api.nvim_get_current_buf()) ?? absolute(".");
  return { file, project: new Project(isFolder(file) ? file : dirname(file), currentConfig()) };
}
