// The finders, cheapest first, and when each is worth asking. A module loads when its finder is first asked.
import { isSureFile, partnerKind, type Finder, type Progress, type Query } from "../finders/finder";
import { UNKNOWN_LANGUAGE } from "../languages/index";
import { bears } from "../ranking/candidate";
import type { Weighed } from "../ranking/steps";

const remembered = () => require("../finders/remembered") as typeof import("../finders/remembered");
const rules = () => require("../finders/rules") as typeof import("../finders/rules");
const names = () => require("../finders/names") as typeof import("../finders/names");
const imports = () => require("../finders/imports") as typeof import("../finders/imports");
const servers = () => require("../finders/servers") as typeof import("../finders/servers");
const newFiles = () => require("../finders/new-files") as typeof import("../finders/new-files");

/** @noSelf */
export interface Stage {
  /** As `:Spear explain` shows it. Without one, the finder tells for itself what it tried. */
  name?: string;
  when: (query: Query, progress: Progress) => boolean;
  finder: () => Finder;
}

function answersByRule(file: Weighed): boolean {
  return file.authority !== "inferred" && (isSureFile(file) || bears(file, "alternate"));
}

/** A scaffold makes nothing for a picture or a document unless a rule says so. */
function mayInfer({ file, project, purpose }: Query): boolean {
  return project.config.infer && (purpose !== "scaffold" || project.profileOf(file).language !== UNKNOWN_LANGUAGE);
}

/** Whether the rules leave the query to inference. One file that exists does not tell which others are missing. */
function infers(query: Query, { ranked }: Progress): boolean {
  const wantsEveryKind = query.context === undefined && (query.purpose === "create" || query.purpose === "scaffold");
  return mayInfer(query) && (wantsEveryKind || !ranked.some((file) => answersByRule(file)));
}

/** Whether one file is clearly best; with no context, of the kind that the origin is left for. */
function isSettled({ file, project, context }: Query, { ranked }: Progress): boolean {
  const kind = partnerKind(project.profileOf(file));
  const [best, second] = ranked.filter((each) => isSureFile(each) && (context !== undefined || each.kind === kind));
  return best !== undefined && (second === undefined || second.lostAt !== best.lostAt);
}

export const REMEMBERED: Stage = {
  when: ({ buffer, context, purpose, line }) =>
    buffer !== undefined && purpose === "jump" && context === undefined && line === undefined,
  finder: () => remembered().findRemembered,
};

/** Those that look for files that exist. */
export const SEARCHING: Stage[] = [
  {
    when: ({ project }) => project.config.mappings.length + project.files.length > 0,
    finder: () => rules().findByRules,
  },
  { name: "file names", when: infers, finder: () => names().findByNames },
  {
    when: (query, { ranked }) => query.context !== undefined && mayInfer(query) && !ranked.some(({ exists }) => exists),
    finder: () => names().findByEnding,
  },
  {
    when: (query, progress) =>
      infers(query, progress) && (progress.leaders.length > 1 || progress.leaders[0]?.isSure === false),
    finder: () => imports().findByImports,
  },
];

/** Those that follow, once the search is over. */
export const CLOSING: Stage[] = [
  {
    when: (query, progress) => query.project.config.lsp && query.purpose !== "scaffold" && !isSettled(query, progress),
    finder: () => servers().findByServers,
  },
  {
    when: (query) => mayInfer(query) && (query.hidesMissing !== true || query.purpose === "create"),
    finder: () => newFiles().findNewFiles,
  },
];
