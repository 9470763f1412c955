// `:Spear explain`: the decision that `:Other` would act on, in words.
import type { Query } from "../finders/finder";
import { currentFile } from "../host/buffers";
import { lookUp, originOf, queryOf, type Answer, type Request } from "../lookup/index";
import { inWords, withEffect, type Candidate } from "../ranking/candidate";
import { identityOf, type Decision } from "../ranking/decide";
import type { Weighed } from "../ranking/steps";
import { showReport, type ReportLine } from "../ui/lists";
import { HERE } from "../ui/opening";
import { capitalize } from "../util/cases";
import { setOf, unique } from "../util/lists";
import { counted, matches } from "../util/text";
import { visit } from "./visit";

function sentence(clause: string): string {
  // A clause that starts with a name, such as a file's or a server's, keeps that name's spelling.
  return `${matches(clause, "^%l+[%./_%[]") ? clause : capitalize(clause)}.`;
}

function section(title: string, lines: ReportLine[]): ReportLine[] {
  return lines.length === 0 ? [] : [{ text: "" }, { text: title, colour: [title, "SpearHeading"] }, ...lines];
}

function placeOf({ filename, line }: Candidate, { project }: Query): string {
  return project.relative(filename) + (line === undefined ? "" : `:${line}`);
}

/** A file, what became of it, and what is known about it. */
function entry(candidate: Candidate, query: Query, verdict?: string): ReportLine[] {
  const { context, symbol, exists, evidence } = candidate;
  const place = placeOf(candidate, query);
  const open = () => visit(candidate, query, HERE);
  const told = unique(evidence.map((each) => inWords(each)));
  const facts = told.filter((clause) => verdict?.endsWith(clause) !== true).map((clause) => sentence(clause));
  const sort = symbol ?? context ?? query.project.profileOf(candidate.filename).kind;
  const lines: ReportLine[] = [
    { text: `  ${place} (${sort}${exists ? "" : ", new"})`, colour: [place, "SpearFile"], open },
  ];
  if (verdict !== undefined) lines.push({ text: `    ${verdict}.`, open });
  if (facts.length > 0) lines.push({ text: `    ${facts.join(" ")}`, colour: [facts.join(" "), "SpearReason"], open });
  return lines;
}

function doubtAbout(file: Weighed): string | undefined {
  const doubt = file.isSure ? undefined : (withEffect(file, "doubt") ?? withEffect(file, "unsure"));
  return doubt && inWords(doubt);
}

function whyNotChosen(file: Weighed, { winner }: Decision): string | undefined {
  if (file === winner) return undefined;
  const doubt = doubtAbout(file);
  if (doubt !== undefined) return `It is in doubt because ${doubt}`;
  return file.lostAt === undefined ? undefined : `It lost because ${file.lostAt.says}`;
}

function whyUnlisted(candidate: Candidate, { hidesMissing }: Query): string {
  const cause = withEffect(candidate, "veto") ?? withEffect(candidate, "aside");
  const otherwise =
    !candidate.exists && hidesMissing === true ? "it does not exist" : "it is not the sort that was asked for";
  return `It is left out because ${cause === undefined ? otherwise : inWords(cause)}`;
}

function headline({ winner, ranked }: Decision, query: Query): ReportLine {
  const command = `:${query.line ?? ""}Other${query.context === undefined ? "" : ` ${query.context}`}`;
  if (winner === undefined) return { text: `${command} ${ranked.length === 0 ? "finds nothing" : "shows a list"}` };
  const place = placeOf(winner, query);
  return {
    text: `${command} goes to ${place}${winner.exists ? "" : " (new)"}`,
    colour: [place, "SpearFile"],
    open: () => visit(winner, query, HERE),
  };
}

function whyThisOutcome({ winner, ranked, leaders, objection }: Answer): string {
  const [best, second] = ranked;
  if (best === undefined) {
    return objection === undefined ? "No file fits." : `No file fits, and no new one is offered: ${objection}.`;
  }
  if (winner !== undefined) {
    return second === undefined
      ? "It is the only file that fits."
      : `It is the best of ${ranked.length} files that fit.`;
  }
  if (leaders[0]?.isSure === false) return "No file is sure enough to be opened without asking.";
  if (leaders.length > 1) return `${leaders.length} files fit equally well.`;
  return 'Several files fit, and the option pick = "multiple" asks whenever they do.';
}

function workDone({ file, project, notes }: Query): string[] {
  const listing = project.listed.get(project.root);
  const read = project.filesRead();
  const listed =
    listing?.tool === undefined
      ? "The project's files could not all be listed."
      : `The project has ${counted(listing.catalog.size, "file")}, as listed by ${listing.tool}.`;
  return [
    `It takes ${project.relative(file)} for a ${project.profileOf(file).kind} file.`,
    `The project's root is ${project.root}.`,
    listing === undefined ? "The project's files did not need to be listed." : listed,
    ...(read === 0 ? [] : [`It read ${counted(read, "file")}.`]),
    ...notes,
  ];
}

export function explain(request: Request, modifiers: string): void {
  const query = queryOf(originOf(currentFile()), { ...request, buffer: 0, cursor: vim.api.nvim_win_get_cursor(0)[0] });
  const decision = lookUp(query);
  const { ranked, candidates } = decision;
  const shown = setOf(ranked.map((each) => identityOf(each)));
  const unlisted = candidates.filter((each) => {
    const isNew = !shown.has(identityOf(each));
    shown.add(identityOf(each));
    return isNew;
  });
  const keys = "Enter opens a row's file, and q closes this report.";
  showReport(
    "spear://explain",
    [
      headline(decision, query),
      { text: whyThisOutcome(decision) },
      ...section(
        "Listed",
        ranked.flatMap((each) => entry(each, query, whyNotChosen(each, decision))),
      ),
      ...section(
        "Not listed",
        unlisted.flatMap((each) => entry(each, query, whyUnlisted(each, query))),
      ),
      ...section(
        "How spear searched",
        workDone(query).map((text) => ({ text: `  ${text}` })),
      ),
      { text: "" },
      { text: keys, colour: [keys, "SpearReason"] },
    ],
    modifiers,
  );
}
