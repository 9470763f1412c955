// When a stage of a lookup is worth running, given the query and what the earlier stages found.
import { hasSameName, isSureFile, partnerKind, startsAtTest, type Progress, type Query } from "../finders/finder";
import { listHas, UNKNOWN_LANGUAGE } from "../languages/index";
import { kindOfContext, type Kind } from "../languages/kinds";
import { isPartial } from "../languages/layout";
import { hasSignal } from "../ranking/candidate";
import type { RankedFile } from "../ranking/steps";
import { basename, dirname, rootName } from "../util/paths";

const viewNames = () => require("../references/views") as typeof import("../references/views");
const namesake = () => require("../finders/search/namesake") as typeof import("../finders/search/namesake");

function isAnswerOfRule(file: RankedFile): boolean {
  return file.authority !== "inferred" && (isSureFile(file) || hasSignal(file, "alternate"));
}

/** `:Spear scaffold` creates nothing for a picture or a document unless a rule says so. */
export function mayInfer({ file, project, plan }: Query): boolean {
  return project.config.infer && (!plan.isForManyFiles || project.profileOf(file).language !== UNKNOWN_LANGUAGE);
}

/** True if inference is on and no rule has answered. When every kind of file is wanted, one answer is not enough. */
export function needsInference(query: Query, { ranked }: Progress): boolean {
  const wantsEveryKind = query.context === undefined && query.plan.wantsEveryKind;
  for (const file of ranked) if (!wantsEveryKind && isAnswerOfRule(file)) return false;
  return mayInfer(query);
}

/** True if one file is clearly best. With no context, only files of the kind that `:Other` prefers count. */
export function hasClearWinner({ file, project, context }: Query, { ranked }: Progress): boolean {
  const kind = partnerKind(project.profileOf(file));
  const [best, second] = ranked.filter((each) => isSureFile(each) && (context !== undefined || each.kind === kind));
  return best !== undefined && (second === undefined || second.lostAt !== best.lostAt);
}

function hasNoSureMatch({ ranked }: Progress): boolean {
  return !ranked.some((each) => isSureFile(each));
}

export function hasNoExistingMatch({ ranked }: Progress): boolean {
  return !ranked.some(({ exists }) => exists);
}

/** True if file contents may be read to find a file of this kind. */
function mayReadFor(kind: Kind, query: Query, progress: Progress): boolean {
  const { project, context } = query;
  const isAsked = context === undefined || kindOfContext(context) === kind;
  return isAsked && project.config.conventions.contents !== false && needsInference(query, progress);
}

function hasTextToSearchFor({ file, project }: Query): boolean {
  return project.mayBeListed() && project.parse(file).text !== "" && !project.parse(file).isBlank();
}

export function needsSourceSearch(query: Query, progress: Progress): boolean {
  const { file, project, line } = query;
  if (!mayReadFor("source", query, progress) || !startsAtTest(query)) return false;
  const [best, second] = progress.leaders;
  const isSure = line === undefined && best?.isSure === true && second === undefined;
  if (isSure && (hasSignal(best, "leadRole") || !namesake().contradictsNamesake(query, best))) return false;
  return hasTextToSearchFor(query) && !listHas("helper data", project.categoryOf(file));
}

export function needsTestSearch(query: Query, progress: Progress): boolean {
  const { file, project, context, plan, line } = query;
  const { kind, language } = project.profileOf(file);
  if (!mayReadFor("test", query, progress) || !listHas("source header", kind) || startsAtTest(query)) return false;
  const sure = progress.leaders.filter((each) => isSureFile(each));
  const isLoose = (each: RankedFile) =>
    each.kind === "test" && each.line === undefined && !hasSameName(each) && !hasSignal(each, "role");
  const isUndecided = plan.listsAll || line !== undefined || sure.length === 0 || sure.some((each) => isLoose(each));
  if (!isUndecided || language.isMarkup === true || !hasTextToSearchFor(query)) return false;
  // Many tests use the settings, but none is written for them, so a plain `:Other` does not search from there.
  const isUnasked = plan.stopsAtSure && context === undefined && !progress.ranked.some((each) => each.kind === "test");
  return !listHas(isUnasked ? "helper settings migration data" : "helper", project.categoryOf(file));
}

/** A template has no test of its own, but a test may contain the text of one of its lines. */
export function needsTemplateTestSearch(query: Query, progress: Progress): boolean {
  const { file, project, line, context } = query;
  const isAsked = line !== undefined && context !== undefined && project.profileOf(file).kind === "template";
  return isAsked && mayReadFor("test", query, progress) && hasTextToSearchFor(query);
}

export function needsDataUsers(query: Query, progress: Progress): boolean {
  const { file, project } = query;
  const isHelper = project.profileOf(file).pathCategory === "helper" && project.mayBeListed();
  return (
    isHelper && hasNoSureMatch(progress) && mayReadFor("test", query, progress) && project.categoryOf(file) === "helper"
  );
}

export function needsStepDefinitions(query: Query, progress: Progress): boolean {
  const isAsked = query.context === "steps" || mayReadFor("source", query, progress);
  return (
    query.file.endsWith(".feature") &&
    isAsked &&
    query.project.config.conventions.contents !== false &&
    mayInfer(query) &&
    hasTextToSearchFor(query)
  );
}

export function mayReadViewNames(query: Query, progress: Progress): boolean {
  const { contents, frameworks } = query.project.config.conventions;
  return contents !== false && frameworks !== false && needsInference(query, progress);
}

export function needsViews(query: Query, progress: Progress): boolean {
  const { file, project, context, plan } = query;
  if (!mayReadViewNames(query, progress)) return false;
  const { kind, language } = project.profileOf(file);
  if (kind !== "source" || language.code === undefined) return false;
  if (context === undefined) return !plan.stopsAtSure;
  const isSettledByName = language.importsMarkup === true && plan.stopsAtSure && !hasNoSureMatch(progress);
  return listHas("template style", kindOfContext(context) ?? "") && !isSettledByName;
}

/** If a source has no confident match, a plain `:Other` also tries files that are less closely related. */
export function needsFallback(query: Query, progress: Progress): boolean {
  const { file, project, context } = query;
  const isPlain = context === undefined && project.profileOf(file).kind === "source";
  return isPlain && needsInference(query, progress) && hasNoSureMatch(progress);
}

export function needsRenderer(query: Query, progress: Progress): boolean {
  const { file, project, context } = query;
  if (!mayReadViewNames(query, progress) || (context !== undefined && kindOfContext(context) !== "source")) {
    return false;
  }
  const profile = project.profileOf(file);
  const sure = progress.ranked.filter((each) => isSureFile(each));
  const isCode = listHas("source header", profile.kind) && profile.language !== UNKNOWN_LANGUAGE;
  // Components are the only code files that are rendered by name.
  if (profile.kind === "test" || (isCode && (sure.length > 0 || profile.language.importsMarkup !== true))) return false;
  // No search is needed if a source of the same name is in the same folder, or if the controller has the view's action.
  const isBeside = ({ kind, filename }: RankedFile) =>
    kind === "source" && (profile.kind === "style" || dirname(filename) === dirname(file));
  const hasAction = (each: RankedFile) =>
    hasSignal(each, "leadRole") &&
    !isPartial(file) &&
    project
      .parse(each.filename)
      .defined()
      .has(rootName(basename(file)));
  return !sure.some((each) => isBeside(each) || hasAction(each)) && viewNames().mayBeNamed(profile, project);
}

export function needsImportCheck(query: Query, progress: Progress): boolean {
  const isUndecided = progress.leaders.length > 1 || progress.leaders[0]?.isSure === false;
  return isUndecided && query.project.config.conventions.contents !== false && needsInference(query, progress);
}

export function needsKin(query: Query, progress: Progress): boolean {
  const { project, context, plan, line } = query;
  if ((!plan.searches && context === "test") || !needsInference(query, progress) || !project.mayBeListed()) {
    return false;
  }
  const isListed = plan.listsAll && context === undefined && line === undefined;
  return isListed || (context === undefined ? hasNoSureMatch(progress) : hasNoExistingMatch(progress));
}

export function needsImportNeighbours(query: Query, progress: Progress): boolean {
  const { file, project, context } = query;
  const isPlain = context === undefined && project.mayBeListed();
  const isEmpty = !progress.ranked.some((each) => each.exists || each.isSure);
  return isPlain && isEmpty && mayReadFor("source", query, progress) && project.categoryOf(file) !== "test";
}

export function mayHaveInlineTests(query: Query, progress: Progress): boolean {
  const { file, project, cursor, context } = query;
  if (cursor === undefined) return false;
  const { kind, language } = project.profileOf(file);
  if (kind !== "source" || language.code?.inlineTests === undefined) return false;
  const isAsked =
    mayReadFor("test", query, progress) || (context !== undefined && mayReadFor("source", query, progress));
  return isAsked && hasNoSureMatch(progress);
}
