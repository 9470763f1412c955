// `:Spear explain`: the decision that `:Other` would act on, in words.
import type { Query } from "../finders/finder";
import { currentFile } from "../host/buffers";
import { lookUp, originOf, queryOf, type Answer, type Request } from "../lookup/index";
import { evidenceText, withEffect, type Candidate } from "../ranking/candidate";
import { identityOf, type Decision } from "../ranking/decide";
import { reasonsAgainst, reasonsFor } from "../ranking/reasons";
import type { RankedFile } from "../ranking/steps";
import { screenRows, showReport, type ReportLine } from "../ui/lists";
import { IN_CURRENT_WINDOW } from "../ui/opening";
import { capitalize } from "../util/cases";
import { asList, setOf, unique } from "../util/lists";
import { countOf } from "../util/text";
import { visit } from "./visit";

/** How many reasons a file gets on each side, and how many files are shown before the rest are folded. */
const REPORT_LIMITS = { reasons: 3, files: 4 };
/** The screen rows that the other window, the status lines and the command line need. */
const RESERVED_ROWS = 5;

function section(title: string, lines: ReportLine[]): ReportLine[] {
  return lines.length === 0 ? [] : [{ text: "" }, { text: title, colour: [title, "SpearHeading"] }, ...lines];
}

function formatLocation({ filename, line }: Candidate, { project }: Query): string {
  return project.relative(filename) + (line === undefined ? "" : `:${line}`);
}

/**
 * One file's lines in the report: its probability, if any, and its strongest reasons. `verdict` is why it was not
 * chosen.
 */
function reportEntry(candidate: Candidate, query: Query, verdict: string | undefined): ReportLine[] {
  const { context, symbol, exists, probability } = candidate;
  const place = formatLocation(candidate, query);
  const open = () => visit(candidate, query, IN_CURRENT_WINDOW);
  const sort = symbol ?? context ?? query.project.profileOf(candidate.filename).kind;
  const chance = probability === undefined ? "" : ` ${Math.round(100 * probability)}%`;
  const side = (label: string, reasons: string[]): ReportLine[] => {
    const whole = reasons.join("; ");
    // The last reason is dropped if it would wrap the line.
    const isTooLong =
      reasons.length >= REPORT_LIMITS.reasons && vim.api.nvim_strwidth(`    ${label} ${whole}`) > vim.o.columns;
    const text = isTooLong ? reasons.slice(0, -1).join("; ") : whole;
    return text === "" ? [] : [{ text: `    ${label} ${text}`, colour: [text, "SpearReason"], open }];
  };
  return [
    { text: `  ${place} (${sort}${exists ? "" : ", new"})${chance}`, colour: [place, "SpearFile"], open },
    ...side("for:    ", reasonsFor(candidate, REPORT_LIMITS.reasons)),
    ...side(
      "against:",
      unique([...asList(verdict), ...reasonsAgainst(candidate, REPORT_LIMITS.reasons)]).slice(0, REPORT_LIMITS.reasons),
    ),
  ];
}

/** The entries after the first few are folded. */
function foldAfter(entries: ReportLine[][], shown: number): ReportLine[] {
  const fold = `  ${entries.length - shown} more (Enter shows them) `;
  const isFolded = (index: number) => index >= shown;
  return entries.flatMap((lines, index) => (isFolded(index) ? lines.map((line) => ({ ...line, fold })) : lines));
}

/** The reason for asking first is already listed among the reasons against the file. */
function whyNotChosen(file: RankedFile, { winner }: Decision): string | undefined {
  return file === winner || !file.isSure ? undefined : file.lostAt?.reason;
}

function whyUnlisted(candidate: Candidate, { hidesMissing }: Query): string {
  const cause = withEffect(candidate, "veto") ?? withEffect(candidate, "aside");
  if (cause !== undefined) return evidenceText(cause);
  return !candidate.exists && hidesMissing === true ? "does not exist" : "not the kind of file that was asked for";
}

function headline({ winner, ranked }: Decision, query: Query): ReportLine {
  const command = `:${query.line ?? ""}Other${query.context === undefined ? "" : ` ${query.context}`}`;
  if (winner === undefined) return { text: `${command} ${ranked.length === 0 ? "finds nothing" : "shows a list"}` };
  const place = formatLocation(winner, query);
  return {
    text: `${command} goes to ${place}${winner.exists ? "" : " (new)"}`,
    colour: [place, "SpearFile"],
    open: () => visit(winner, query, IN_CURRENT_WINDOW),
  };
}

function whyThisOutcome({ winner, ranked, leaders, refusalReason }: Answer): string {
  const [best, second] = ranked;
  if (best === undefined) {
    return refusalReason === undefined
      ? "No file matches."
      : `No file matches, and no new one is offered: ${refusalReason}.`;
  }
  if (winner !== undefined) {
    return second === undefined ? "It is the only match." : `It is the best of ${ranked.length} matches.`;
  }
  if (leaders[0]?.isSure === false) return "No match is sure enough to open without asking.";
  if (leaders.length > 1) return `${leaders.length} files match equally well.`;
  return 'Several files match, and the option pick = "multiple" always asks then.';
}

function searchSummary({ file, project, notes }: Query): string[] {
  const listing = project.listed.get(project.root);
  const listed =
    listing?.tool === undefined
      ? "could not be listed completely"
      : `${countOf(listing.catalog.size, "file")}, listed by ${listing.tool}`;
  return [
    `${project.relative(file)} is a ${project.profileOf(file).kind} file.`,
    `Root: ${project.root} (${listing === undefined ? "not listed" : listed}; ${project.filesRead()} read)`,
    ...(notes.length === 0 ? [] : [`${capitalize(notes.join("; "))}.`]),
  ];
}

export function explain(request: Request, modifiers: string): void {
  const query = queryOf(originOf(currentFile()), { ...request, buffer: 0, cursor: vim.api.nvim_win_get_cursor(0)[0] });
  const decision = lookUp(query);
  const { ranked, candidates } = decision;
  const seen = setOf(ranked.map((each) => identityOf(each)));
  const unlisted = candidates.filter((each) => {
    const isNew = !seen.has(identityOf(each));
    seen.add(identityOf(each));
    return isNew;
  });
  const keys = "Enter opens a row's file, and q closes this report.";
  const listedEntries = ranked.map((each) => reportEntry(each, query, whyNotChosen(each, decision)));
  const unlistedEntries = unlisted.map((each) => reportEntry(each, query, whyUnlisted(each, query)));
  const reportWith = (shown: number): ReportLine[] => [
    headline(decision, query),
    { text: whyThisOutcome(decision) },
    ...section("Listed", foldAfter(listedEntries, shown)),
    ...section("Not listed", foldAfter(unlistedEntries, Math.max(shown - ranked.length, 0))),
    ...section(
      "How spear searched",
      searchSummary(query).map((text) => ({ text: `  ${text}` })),
    ),
    { text: keys, colour: [keys, "SpearReason"] },
  ];
  let shown = REPORT_LIMITS.files;
  while (shown > 1 && screenRows(reportWith(shown)) > vim.o.lines - RESERVED_ROWS) shown--;
  showReport("spear://explain", reportWith(shown), modifiers);
}
