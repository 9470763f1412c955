// `:Spear explain`: the decision that `:Other` would act on, in words.
import type { Query } from "../finders/finder";
import { currentFile } from "../host/buffers";
import { lookUp, originOf, queryOf, type Request } from "../lookup/index";
import { inWords, withEffect, type Candidate, type Evidence } from "../ranking/candidate";
import { identityOf, type Decision } from "../ranking/decide";
import { SIGNS } from "../ranking/signs";
import type { Weighed } from "../ranking/steps";
import { showReport } from "../ui/lists";
import { unique } from "../util/lists";
import { counted } from "../util/text";

function section(title: string, entries: string[]): string[] {
  return entries.length === 0 ? [] : ["", title, ...entries.map((entry) => `  ${entry}`)];
}

function placeOf({ filename, line }: Candidate, { project }: Query): string {
  return project.relative(filename) + (line === undefined ? "" : `:${line}`);
}

/** A sign that was read, but hardly holds. */
function isSlight({ sign, amount = 1 }: Evidence): boolean {
  return Math.abs((SIGNS[sign].support ?? 1) * amount) < 0.3 && SIGNS[sign].support !== undefined;
}

function entry(candidate: Candidate, verdict: string, query: Query): string[] {
  const { context = "no context", symbol, exists, evidence } = candidate;
  const told = evidence.filter((each) => !verdict.endsWith(inWords(each)) && !isSlight(each));
  return [
    `${placeOf(candidate, query)} (${symbol ?? context}${exists ? "" : ", new"})`,
    ...(told.length === 0 ? [] : [`    ${unique(told.map((each) => inWords(each))).join(", ")}`]),
    `    ${verdict}`,
  ];
}

function verdictOn(file: Weighed, { winner }: Decision): string {
  if (file === winner) return "chosen";
  const doubt = file.isSure ? undefined : (withEffect(file, "doubt") ?? withEffect(file, "unsure"));
  const reason = doubt === undefined ? file.lostAt?.says : inWords(doubt);
  return reason === undefined ? "listed" : `listed, but ${reason}`;
}

function whyUnlisted(candidate: Candidate, { hidesMissing }: Query): string {
  const cause = withEffect(candidate, "veto") ?? withEffect(candidate, "aside");
  if (cause !== undefined) return `dropped: ${inWords(cause)}`;
  return `dropped: ${!candidate.exists && hidesMissing === true ? "it does not exist" : "it is of another context"}`;
}

function outcomeOf({ winner, ranked }: Decision, query: Query): string {
  if (winner !== undefined) return `goes to ${placeOf(winner, query)}${winner.exists ? "" : " (new)"}`;
  return ranked.length === 0 ? "finds nothing" : "asks";
}

function settledBy({ winner, ranked, leaders, decidedBy }: Decision): string {
  if (winner !== undefined) return decidedBy === undefined ? "there is no other" : `the step "${decidedBy.name}"`;
  if (ranked.length === 0) return "nothing was found";
  if (leaders[0]?.isSure === false) return "nothing: every file is in doubt";
  return leaders.length > 1 ? `nothing: ${leaders.length} files fit alike` : 'pick = "multiple"';
}

export function explain(request: Request, modifiers: string): void {
  const query = queryOf(originOf(currentFile()), { ...request, buffer: 0, cursor: vim.api.nvim_win_get_cursor(0)[0] });
  const { project, file, context, line } = query;
  const decision = lookUp(query);
  const listing = project.listed.get(project.root);
  const { reading } = project;
  const unlisted = decision.candidates.filter(
    (each) => !decision.ranked.some((one) => identityOf(one) === identityOf(each)),
  );
  showReport(
    [
      `:${line ?? ""}Other${context === undefined ? "" : ` ${context}`} ${outcomeOf(decision, query)}`,
      "",
      `Settled  ${settledBy(decision)}`,
      `File     ${project.relative(file)} (${project.profileOf(file).kind})`,
      `Root     ${project.root}`,
      `Listing  ${listing === undefined ? "not needed" : `${listing.catalog.size} files, by ${listing.tool ?? "none"}`}`,
      ...(reading === undefined ? [] : [`Read     ${counted(Object.keys(reading.seen).length, "file")}`]),
      ...section("Tried", query.notes),
      ...section(
        "Listed",
        decision.ranked.flatMap((each) => entry(each, verdictOn(each, decision), query)),
      ),
      ...section(
        "Not listed",
        unlisted.flatMap((each) => entry(each, whyUnlisted(each, query), query)),
      ),
    ],
    modifiers,
  );
}
