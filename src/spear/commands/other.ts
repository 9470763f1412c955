// `:Other`, `:Spear pick` and `:Spear create`: each looks the related files up, and then jumps or asks.
import { enclosingFunction, type Definition } from "../code/definitions";
import type { Match, RelatedOptions } from "../config/options";
import { hasOnlySimilarName, hasSameName, toMatch, type Query } from "../finders/finder";
import { partnerOf, setReturnLine, setPartner, setReturnFile } from "../finders/remembered";
import { currentFile } from "../host/buffers";
import { absolute } from "../host/fs";
import { informUnlessWarned } from "../host/messages";
import { listHas } from "../languages/index";
import { kindOfContext } from "../languages/kinds";
import { runFinders, lookUp, originOf, queryOf, type Answer, type Request } from "../lookup/index";
import type { Origin, Project } from "../project/project";
import { hasSignal } from "../ranking/candidate";
import { SIGNALS } from "../ranking/signals";
import type { RankedFile } from "../ranking/steps";
import { withCommand, type OpenCommand, type OpenMode } from "../ui/opening";
import { refuseInCommandWindow } from "../ui/show";
import { fail } from "../util/failure";
import { filterMap, sorted, unique } from "../util/lists";
import { basename } from "../util/paths";
import { joinWithOr } from "../util/text";
import { visit } from "./visit";

const hooks = () => require("../lookup/hooks") as typeof import("../lookup/hooks");
const pickers = () => require("../ui/picker") as typeof import("../ui/picker");

/** The current buffer's file, from which another is about to be opened. */
export function originForJump(): Origin {
  refuseInCommandWindow();
  return originOf(currentFile());
}

/** The contexts of the related files that exist or, for "create", of those that could be made. */
export function contextsOf(origin: Origin, purpose: Request["purpose"]): string[] {
  const isCreating = purpose === "create";
  const { ranked } = runFinders(queryOf(origin, { purpose: isCreating ? purpose : "list" }));
  const contexts = filterMap(ranked, ({ context, exists }) => (exists === isCreating ? undefined : context));
  const mayHaveTest =
    !isCreating && origin.project.config.infer && origin.project.profileOf(origin.file).kind !== "test";
  return sorted(unique(mayHaveTest ? [...contexts, "test"] : contexts));
}

function failWithNothing(query: Query, refusalReason: string | undefined): never {
  const { context, plan } = query;
  const name = basename(query.file);
  if (refusalReason !== undefined) fail(`no related file: ${refusalReason}; see :Spear create`);
  if (query.line !== undefined && !plan.wantsNewFile && listHas("fixture factory", context ?? "")) {
    fail(`found no ${context ?? ""} that line ${query.line} of ${name} or its test uses`);
  }
  const known = context === undefined ? [] : contextsOf(query, plan.wantsNewFile ? "create" : "list");
  const hint = known.length === 0 || known.includes(context ?? "") ? "" : `; try ${joinWithOr(known)}`;
  const profile = query.project.profileOf(query.file);
  if (context === undefined && !plan.wantsNewFile && query.project.config.infer) {
    if (query.project.categoryOf(query.file) === "helper") fail(`no source file: ${name} looks like a test helper`);
    if (profile.kind === "test") fail(`could not tell which source file ${name} tests`);
  }
  const isForFunction = plan.wantsNewFile && kindOfContext(context) === "test" && profile.kind === "source";
  if (isForFunction && query.line !== undefined && functionAt(query.line, query) === undefined) {
    fail(`line ${query.line} of ${name} is not inside a function`);
  }
  const what = context === undefined ? "related file" : `"${context}" file`;
  fail(plan.wantsNewFile ? `no ${what} to create for ${name}${hint}` : `no ${what} for ${name}${hint}`);
}

/** @noSelf */
interface PickerOptions {
  /** Runs once the file that was picked is open. */
  picked?: (file: RankedFile, buffer: number) => void;
  /** True if the user is searching a long list by name, where a fuzzy finder is more useful. */
  isSearched?: boolean;
}

/** Shows the picker, after the user's hook has seen its rows. */
export function showPicker(
  files: RankedFile[],
  project: Project,
  chosen: (file: RankedFile, command?: OpenCommand) => void,
  isSearched?: boolean,
): void {
  const hook = project.config.hooks.filePickerBeforeShow;
  const rows = (hook === undefined ? files : hooks().filterThroughHook("filePickerBeforeShow", hook, files)) ?? [];
  const chooseRow = (index: number, command?: OpenCommand) => {
    const file = rows[index];
    if (file !== undefined) chosen(file, command);
  };
  if (rows.length > 0) pickers().pick(rows, project, chooseRow, isSearched);
}

export function pickAndOpen(
  files: RankedFile[],
  origin: Origin,
  opening: OpenMode,
  { picked, isSearched }: PickerOptions = {},
): void {
  const open = (file: RankedFile, command?: OpenCommand) => {
    visit(file, origin, command === undefined ? opening : withCommand(opening, command), (buffer) =>
      picked?.(file, buffer),
    );
  };
  showPicker(files, origin.project, open, isSearched);
}

function lookUpAndRecord(query: Query): Answer {
  const decision = lookUp(query);
  vim.g.other_lastmatches = decision.ranked.map((file) => toMatch(file));
  return decision;
}

/**
 * Whether a file was found by contents or by a framework's role. A plain `:Other` from there may lead elsewhere, so the
 * way back is remembered.
 */
function isOneWay(file: RankedFile): boolean {
  return (
    file.evidence.some(({ signal }) => SIGNALS[signal].isOneWay) ||
    hasOnlySimilarName(file) ||
    (hasSignal(file, "role") && !hasSameName(file))
  );
}

/** The function at a line of a source. */
export function functionAt(line: number | undefined, { file, project }: Origin): Definition | undefined {
  if (line === undefined || !listHas("source header", project.profileOf(file).kind)) return undefined;
  const parsed = project.parse(file);
  return parsed.isInInlineTest(line) ? undefined : enclosingFunction(parsed.outline().aroundCursor(line));
}

/** If a lookup from a line finds only the test file, say so. Otherwise it would look as if the function had a test. */
function reportMissingTest(reached: RankedFile, query: Query): void {
  const isMiss =
    query.plan.stopsAtSure &&
    reached.kind === "test" &&
    reached.exists &&
    !hasSignal(reached, "atCursor") &&
    !hasSignal(reached, "furtherPlace");
  const subject = isMiss ? functionAt(query.line, query) : undefined;
  if (subject !== undefined) informUnlessWarned(`no test found for ${subject.name}; :.Spear create test adds one`);
}

export function openRelated(request: Request, opening: OpenMode): void {
  const from = vim.api.nvim_get_current_buf();
  const [cursor] = vim.api.nvim_win_get_cursor(0);
  const query = queryOf(originForJump(), { ...request, buffer: from, cursor });
  const isPlain = request.purpose === "jump" && request.context === undefined && request.line === undefined;
  const remembers = isPlain && query.project.config.rememberBuffers;
  const remember = ({ filename }: Match, buffer: number) => {
    if (!remembers || buffer === from) return;
    setPartner(from, filename);
    if (partnerOf(buffer) === undefined) setPartner(buffer, query.file);
  };
  const arrived = (file: RankedFile, buffer: number) => {
    reportMissingTest(file, query);
    if (buffer === from && file.kind === "test") setReturnLine(buffer, cursor);
    if (hasSignal(file, "remembered")) remember(file, buffer);
    else if (remembers && !hasSignal(file, "wayBack") && buffer !== from) {
      setReturnFile(buffer, isOneWay(file) ? query.file : undefined);
    }
  };

  const picked = (file: RankedFile, buffer: number) => {
    reportMissingTest(file, query);
    remember(file, buffer);
  };

  const { ranked, winner, refusalReason } = lookUpAndRecord(query);
  if (ranked.length === 0) failWithNothing(query, refusalReason);
  if (winner === undefined || request.purpose === "list") pickAndOpen(ranked, query, opening, { picked });
  else visit(winner, query, opening, (buffer) => arrived(winner, buffer));
}

/** With `hidesOnRequest`, returns only what a plain `:Other` would list. */
export function listRelated({ file, context, line }: RelatedOptions, hidesOnRequest = false): Match[] {
  const origin = originOf(file === undefined ? currentFile() : absolute(file));
  const request: Request = { context: context === "" ? undefined : context, line, purpose: "list", hidesOnRequest };
  return lookUpAndRecord(queryOf(origin, request)).ranked.map((each) => toMatch(each));
}
