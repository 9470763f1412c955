// `:Other`, `:Spear pick` and `:Spear create`: each looks the related files up, and then jumps or asks.
import { functionIn, type Definition } from "../code/definitions";
import type { Match, RelatedOptions } from "../config/options";
import { isOnlyKin, isPlainNamesake, toMatch, type Query } from "../finders/finder";
import { partnerOf, setLineLeft, setPartner, setWayBack } from "../finders/remembered";
import { currentFile } from "../host/buffers";
import { absolute } from "../host/fs";
import { mention } from "../host/messages";
import { listHas } from "../languages/index";
import { kindOfContext } from "../languages/kinds";
import { gather, lookUp, originOf, queryOf, type Answer, type Request } from "../lookup/index";
import type { Origin, Project } from "../project/project";
import { hasSign } from "../ranking/candidate";
import { SIGNS } from "../ranking/signs";
import type { Weighed } from "../ranking/steps";
import { withCommand, type OpenCommand, type Opening } from "../ui/opening";
import { refuseInCommandWindow } from "../ui/show";
import { fail } from "../util/failure";
import { filterMap, sorted, unique } from "../util/lists";
import { basename } from "../util/paths";
import { alternatives } from "../util/text";
import { visit } from "./visit";

const hooks = () => require("../lookup/hooks") as typeof import("../lookup/hooks");
const pickers = () => require("../ui/picker") as typeof import("../ui/picker");

/** The current buffer's file, from which another is about to be opened. */
export function originToLeave(): Origin {
  refuseInCommandWindow();
  return originOf(currentFile());
}

/** The contexts of the related files that exist or, for "create", of those that could be made. */
export function contextsOf(origin: Origin, purpose: Request["purpose"]): string[] {
  const isCreating = purpose === "create";
  const { ranked } = gather(queryOf(origin, { purpose: isCreating ? purpose : "list" }));
  const contexts = filterMap(ranked, ({ context, exists }) => (exists === isCreating ? undefined : context));
  const mayHaveTest =
    !isCreating && origin.project.config.infer && origin.project.profileOf(origin.file).kind !== "test";
  return sorted(unique(mayHaveTest ? [...contexts, "test"] : contexts));
}

function failWithNothing(query: Query, objection: string | undefined): never {
  const { context, plan } = query;
  const name = basename(query.file);
  if (objection !== undefined) fail(`no related file: ${objection}; see :Spear create`);
  const known = context === undefined ? [] : contextsOf(query, plan.wantsNewFile ? "create" : "list");
  const hint = known.length === 0 || known.includes(context ?? "") ? "" : `; try ${alternatives(known)}`;
  const profile = query.project.profileOf(query.file);
  if (context === undefined && !plan.wantsNewFile && query.project.config.infer) {
    if (query.project.categoryOf(query.file) === "helper") fail(`${name} serves tests, and has no source`);
    if (profile.kind === "test") fail(`found nothing that ${name} tests`);
  }
  const isForFunction = plan.wantsNewFile && kindOfContext(context) === "test" && profile.kind === "source";
  if (isForFunction && query.line !== undefined && functionAt(query.line, query) === undefined) {
    fail(`line ${query.line} of ${name} is in no function that could get a test`);
  }
  const what = context === undefined ? "related file" : `"${context}" file`;
  fail(plan.wantsNewFile ? `no ${what} to create for ${name}${hint}` : `no ${what} for ${name}${hint}`);
}

/** @noSelf */
interface Asking {
  /** Runs once the file that was picked is open. */
  picked?: (file: Weighed, buffer: number) => void;
  /** Whether the user is looking for a name among many. */
  isSearched?: boolean;
}

/** Shows the picker, after the user's hook has seen its rows. */
export function choose(
  files: Weighed[],
  project: Project,
  chosen: (file: Weighed, command?: OpenCommand) => void,
  isSearched?: boolean,
): void {
  const hook = project.config.hooks.filePickerBeforeShow;
  const rows = (hook === undefined ? files : hooks().throughHook("filePickerBeforeShow", hook, files)) ?? [];
  const chooseRow = (index: number, command?: OpenCommand) => {
    const file = rows[index];
    if (file !== undefined) chosen(file, command);
  };
  if (rows.length > 0) pickers().pick(rows, project, chooseRow, isSearched);
}

export function ask(files: Weighed[], origin: Origin, opening: Opening, { picked, isSearched }: Asking = {}): void {
  const open = (file: Weighed, command?: OpenCommand) => {
    visit(file, origin, command === undefined ? opening : withCommand(opening, command), (buffer) =>
      picked?.(file, buffer),
    );
  };
  choose(files, origin.project, open, isSearched);
}

function published(query: Query): Answer {
  const decision = lookUp(query);
  vim.g.other_lastmatches = decision.ranked.map((file) => toMatch(file));
  return decision;
}

/**
 * Whether a file was found by contents or by a framework's role. A plain `:Other` from there may lead elsewhere, so the
 * way back is remembered.
 */
function isOneWay(file: Weighed): boolean {
  return (
    file.evidence.some(({ sign }) => SIGNS[sign].isOneWay) ||
    isOnlyKin(file) ||
    (hasSign(file, "role") && !isPlainNamesake(file))
  );
}

/** The function at a line of a source. */
export function functionAt(line: number | undefined, { file, project }: Origin): Definition | undefined {
  if (line === undefined || !listHas("source header", project.profileOf(file).kind)) return undefined;
  const parsed = project.parse(file);
  return parsed.isInInlineTest(line) ? undefined : functionIn(parsed.outline().aroundCursor(line));
}

/** Where a line's lookup reaches only the file of tests, this says so, or it would look as if a test had been found. */
function reportMiss(reached: Weighed, query: Query): void {
  const isMiss =
    query.plan.stopsAtSure &&
    reached.kind === "test" &&
    reached.exists &&
    !hasSign(reached, "atCursor") &&
    !hasSign(reached, "furtherPlace");
  const subject = isMiss ? functionAt(query.line, query) : undefined;
  if (subject !== undefined) mention(`no test found for ${subject.name}; :.Spear create test adds one`);
}

export function openRelated(request: Request, opening: Opening): void {
  const from = vim.api.nvim_get_current_buf();
  const [cursor] = vim.api.nvim_win_get_cursor(0);
  const query = queryOf(originToLeave(), { ...request, buffer: from, cursor });
  const isPlain = request.purpose === "jump" && request.context === undefined && request.line === undefined;
  const remembers = isPlain && query.project.config.rememberBuffers;
  const remember = ({ filename }: Match, buffer: number) => {
    if (!remembers || buffer === from) return;
    setPartner(from, filename);
    if (partnerOf(buffer) === undefined) setPartner(buffer, query.file);
  };
  const arrived = (file: Weighed, buffer: number) => {
    reportMiss(file, query);
    if (buffer === from && file.kind === "test") setLineLeft(buffer, cursor);
    if (hasSign(file, "remembered")) remember(file, buffer);
    else if (remembers && !hasSign(file, "wayBack") && buffer !== from) {
      setWayBack(buffer, isOneWay(file) ? query.file : undefined);
    }
  };

  const picked = (file: Weighed, buffer: number) => {
    reportMiss(file, query);
    remember(file, buffer);
  };

  const { ranked, winner, objection } = published(query);
  if (ranked.length === 0) failWithNothing(query, objection);
  if (winner === undefined || request.purpose === "list") ask(ranked, query, opening, { picked });
  else visit(winner, query, opening, (buffer) => arrived(winner, buffer));
}

/** With `hidesAside`, only what a plain `:Other` would list. */
export function listRelated({ file, context, line }: RelatedOptions, hidesAside = false): Match[] {
  const origin = originOf(file === undefined ? currentFile() : absolute(file));
  const request: Request = { context: context === "" ? undefined : context, line, purpose: "list", hidesAside };
  return published(queryOf(origin, request)).ranked.map((each) => toMatch(each));
}
