// The finders, cheapest first, and when each is worth asking. A module loads when its finder is first asked.
import {
  isPlainNamesake,
  isSureFile,
  partnerKind,
  startsAtTest,
  type Finder,
  type Progress,
  type Query,
} from "../finders/finder";
import { mayRunServers } from "../host/system";
import { listHas, UNKNOWN_LANGUAGE } from "../languages/index";
import { kindOfContext, type Kind } from "../languages/kinds";
import { isPartial } from "../languages/layout";
import { hasSign } from "../ranking/candidate";
import type { Weighed } from "../ranking/steps";
import { basename, dirname, rootName } from "../util/paths";

const remembered = () => require("../finders/remembered") as typeof import("../finders/remembered");
const rules = () => require("../finders/rules/index") as typeof import("../finders/rules/index");
const names = () => require("../finders/names") as typeof import("../finders/names");
const roles = () => require("../finders/roles") as typeof import("../finders/roles");
const views = () => require("../finders/views") as typeof import("../finders/views");
const viewNames = () => require("../references/views") as typeof import("../references/views");
const namesake = () => require("../finders/search/namesake") as typeof import("../finders/search/namesake");
const search = () => require("../finders/search/files") as typeof import("../finders/search/files");
const cursor = () => require("../finders/cursor/index") as typeof import("../finders/cursor/index");
const inline = () => require("../finders/inline-tests") as typeof import("../finders/inline-tests");
const kin = () => require("../finders/kin") as typeof import("../finders/kin");
const imports = () => require("../finders/imports") as typeof import("../finders/imports");
const servers = () => require("../finders/servers") as typeof import("../finders/servers");
const newFiles = () => require("../finders/new-files") as typeof import("../finders/new-files");

/** A lookup that needs the listing mostly goes on to search, and its code can load while git lists the files. */
export function loadSearch({ line }: Query): void {
  search();
  if (line !== undefined) cursor();
}

/** @noSelf */
export interface Stage {
  /** As `:Spear explain` shows it. Without one, the finder tells for itself what it tried. */
  name?: string;
  when: (query: Query, progress: Progress) => boolean;
  finder: () => Finder;
}

function answersByRule(file: Weighed): boolean {
  return file.authority !== "inferred" && (isSureFile(file) || hasSign(file, "alternate"));
}

/** A scaffold makes nothing for a picture or a document unless a rule says so. */
function mayInfer({ file, project, plan }: Query): boolean {
  return project.config.infer && (!plan.isForManyFiles || project.profileOf(file).language !== UNKNOWN_LANGUAGE);
}

/** Whether the rules leave the query to inference. One file that exists does not tell which others are missing. */
function infers(query: Query, { ranked }: Progress): boolean {
  const wantsEveryKind = query.context === undefined && query.plan.wantsEveryKind;
  for (const file of ranked) if (!wantsEveryKind && answersByRule(file)) return false;
  return mayInfer(query);
}

/** Whether one file is clearly best; with no context, of the kind that the origin is left for. */
function isSettled({ file, project, context }: Query, { ranked }: Progress): boolean {
  const kind = partnerKind(project.profileOf(file));
  const [best, second] = ranked.filter((each) => isSureFile(each) && (context !== undefined || each.kind === kind));
  return best !== undefined && (second === undefined || second.lostAt !== best.lostAt);
}

/** Whether files may be read for one of this kind. */
function readsFor(kind: Kind, query: Query, progress: Progress): boolean {
  const { project, context, plan } = query;
  const isAsked = context === undefined || kindOfContext(context) === kind;
  return isAsked && plan.searches && project.config.conventions.contents !== false && infers(query, progress);
}

/** Whether the origin has text to search by, in a project that can be searched. */
function maySearchFrom({ file, project }: Query): boolean {
  return project.mayBeListed() && project.parse(file).text !== "" && !project.parse(file).isBlank();
}

function needsSubject(query: Query, progress: Progress): boolean {
  const { file, project, line } = query;
  if (!readsFor("source", query, progress) || !startsAtTest(query)) return false;
  const [best, second] = progress.leaders;
  const isSure = line === undefined && best?.isSure === true && second === undefined;
  if (isSure && (hasSign(best, "leadRole") || !namesake().contradicts(query, best))) return false;
  return maySearchFrom(query) && !listHas("helper data", project.categoryOf(file));
}

function needsTests(query: Query, progress: Progress): boolean {
  const { file, project, context, plan, line } = query;
  const { kind, language } = project.profileOf(file);
  if (!readsFor("test", query, progress) || !listHas("source header", kind) || startsAtTest(query)) return false;
  const sure = progress.leaders.filter((each) => isSureFile(each));
  const isLoose = (each: Weighed) =>
    each.kind === "test" && each.line === undefined && !isPlainNamesake(each) && !hasSign(each, "role");
  const isOpen = plan.listsAll || line !== undefined || sure.length === 0 || sure.some((each) => isLoose(each));
  if (!isOpen || language.isMarkup === true || !maySearchFrom(query)) return false;
  // Every test uses the settings, and none is written for them.
  const isUnasked = plan.stopsAtSure && context === undefined && !progress.ranked.some((each) => each.kind === "test");
  return !listHas(isUnasked ? "helper settings migration data" : "helper", project.categoryOf(file));
}

/** Whether strings may be read for the views that they name. */
function readsViews(query: Query, progress: Progress): boolean {
  const { contents, frameworks } = query.project.config.conventions;
  return contents !== false && frameworks !== false && !query.plan.isForManyFiles && infers(query, progress);
}

/** Whether no file that exists is a sure answer yet. */
function isOpen({ ranked }: Progress): boolean {
  return !ranked.some((each) => isSureFile(each));
}

function needsViews(query: Query, progress: Progress): boolean {
  const { file, project, context, plan } = query;
  if (!readsViews(query, progress)) return false;
  const { kind, language } = project.profileOf(file);
  if (kind !== "source" || language.code === undefined) return false;
  if (context === undefined) return !plan.stopsAtSure;
  const isSettledByName = language.importsMarkup === true && plan.stopsAtSure && !isOpen(progress);
  return listHas("template style", kindOfContext(context) ?? "") && !isSettledByName;
}

/** A plain jump that has found nothing sure goes on to the files that are less close. */
function needsFallback(query: Query, progress: Progress): boolean {
  const { file, project, context, plan } = query;
  const isPlain = plan.stopsAtSure && context === undefined && project.profileOf(file).kind === "source";
  return isPlain && infers(query, progress) && isOpen(progress);
}

function needsRenderer(query: Query, progress: Progress): boolean {
  const { file, project, context } = query;
  if (!readsViews(query, progress) || (context !== undefined && kindOfContext(context) !== "source")) return false;
  const profile = project.profileOf(file);
  const sure = progress.ranked.filter((each) => isSureFile(each));
  const isCode = listHas("source header", profile.kind) && profile.language !== UNKNOWN_LANGUAGE;
  // Code is rendered by its name only if it is a component.
  if (profile.kind === "test" || (isCode && (sure.length > 0 || profile.language.importsMarkup !== true))) return false;
  // A source of its name beside it, or an action of its name in its folder's controller, needs no string to render it.
  const isBeside = ({ kind, filename }: Weighed) =>
    kind === "source" && (profile.kind === "style" || dirname(filename) === dirname(file));
  const hasAction = (each: Weighed) =>
    hasSign(each, "leadRole") &&
    !isPartial(file) &&
    project
      .parse(each.filename)
      .defined()
      .has(rootName(basename(file)));
  return !sure.some((each) => isBeside(each) || hasAction(each)) && viewNames().mayBeNamed(profile, project);
}

function needsKin(query: Query, progress: Progress): boolean {
  const { project, context, plan, line } = query;
  const isWanted = plan.searches || (plan.listsAll && context !== "test");
  if (!isWanted || !infers(query, progress) || !project.mayBeListed()) return false;
  const isListed = plan.listsAll && context === undefined && line === undefined;
  return isListed || (context === undefined ? isOpen(progress) : !progress.ranked.some(({ exists }) => exists));
}

function needsLastResort(query: Query, progress: Progress): boolean {
  const { file, project, context, plan } = query;
  const isPlain = plan.stopsAtSure && context === undefined && project.mayBeListed();
  const isEmpty = !progress.ranked.some((each) => each.exists || each.isSure);
  return isPlain && isEmpty && readsFor("source", query, progress) && project.categoryOf(file) !== "test";
}

function mayHaveInlineTests(query: Query, progress: Progress): boolean {
  const { file, project, cursor, context } = query;
  if (cursor === undefined) return false;
  const { kind, language } = project.profileOf(file);
  if (kind !== "source" || language.code?.inlineTests === undefined) return false;
  const isAsked = readsFor("test", query, progress) || (context !== undefined && readsFor("source", query, progress));
  return isAsked && isOpen(progress);
}

export const REMEMBERED: Stage = {
  when: ({ buffer, context, plan, line }) =>
    buffer !== undefined && plan.stopsAtSure && context === undefined && line === undefined,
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
    name: "the framework's roles",
    when: (query, progress) => infers(query, progress) && query.project.frameworks().length > 0,
    finder: () => roles().findByRoles,
  },
  { name: "the views that this file names", when: needsViews, finder: () => views().findViews },
  { name: "the code that names this file", when: needsRenderer, finder: () => views().findRenderers },
  {
    when: (query, { ranked }) => query.context !== undefined && mayInfer(query) && !ranked.some(({ exists }) => exists),
    finder: () => names().findByEnding,
  },
  {
    when: (query, progress) =>
      query.project.config.conventions.contents !== false &&
      infers(query, progress) &&
      (progress.leaders.length > 1 || progress.leaders[0]?.isSure === false),
    finder: () => names().findByImports,
  },
  { name: "tests in the same file", when: mayHaveInlineTests, finder: () => inline().findInlineTests },
  {
    name: "what this test says",
    when: needsSubject,
    finder: () => (query, progress) => search().searchFiles("source", query, progress),
  },
  {
    name: "what the project's tests say",
    when: needsTests,
    finder: () => (query, progress) => search().searchFiles("test", query, progress),
  },
  {
    name: "the views that this file names",
    when: (query, progress) => needsFallback(query, progress) && readsViews(query, progress),
    finder: () => views().findViews,
  },
  {
    name: "the framework's other roles",
    when: (query, progress) => needsFallback(query, progress) && query.project.frameworks().length > 0,
    finder: () => roles().findOtherRoles,
  },
  {
    when: (query, { ranked }) => query.context === "build" && mayInfer(query) && ranked.length === 0,
    finder: () => names().findBuildFile,
  },
  { name: "files with a similar name", when: needsKin, finder: () => kin().findKin },
];

/** A template has no test of its own, but a test may well hold the words of one of its lines. */
export const TESTS_OF_TEMPLATE: Stage = {
  name: "what the project's tests say",
  when: (query, progress) =>
    query.line !== undefined &&
    query.context !== undefined &&
    query.project.profileOf(query.file).kind === "template" &&
    readsFor("test", query, progress) &&
    maySearchFrom(query),
  finder: () => (query, progress) => search().searchFiles("test", query, progress),
};

/** Those that follow, once the search is over. */
export const CLOSING: Stage[] = [
  {
    when: (query, progress) =>
      query.project.config.lsp && mayRunServers() && !query.plan.isForManyFiles && !isSettled(query, progress),
    finder: () => servers().findByServers,
  },
  {
    name: "the cursor's line",
    when: ({ line, plan }) => line !== undefined && !plan.wantsNewFile,
    finder: () => cursor().findAtCursor,
  },
  {
    when: (query) => mayInfer(query) && (query.hidesMissing !== true || query.plan.wantsNewFile),
    finder: () => newFiles().findNewFiles,
  },
  { name: "the imports nearby", when: needsLastResort, finder: () => imports().findImportNeighbours },
];
