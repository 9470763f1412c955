// `:Spear explain`: how a lookup went.
import type { Candidate, Origin } from "../finders/candidate";
import { currentFile } from "../host/buffers";
import { clearBest } from "../lookup/choice";
import { gather, type Request } from "../lookup/gathering";
import { matchesAmong, originOf } from "../lookup/matches";
import { showReport } from "../ui/lists";
import { partnerOf } from "./partner";

function section(title: string, entries: string[]): string[] {
  return ["", title, ...(entries.length === 0 ? ["none"] : entries).map((entry) => `  ${entry}`)];
}

function verdictOn(candidate: Candidate, matches: Candidate[], best: Candidate | undefined): string {
  if (candidate === best) return "chosen";
  if (candidate.rejection !== undefined) return `dropped: ${candidate.rejection}`;
  if (!matches.includes(candidate)) {
    return candidate.exists ? "not listed: it is of another context" : "not listed: it does not exist";
  }
  if (candidate.doubt !== undefined) return `listed, but ${candidate.doubt}`;
  if (best === undefined) return "listed";
  return `listed, but ${!candidate.exists && best.exists ? "it does not exist" : "the chosen file is nearer kin, or from an earlier rule"}`;
}

function outcomeOf(origin: Origin, request: Request, matches: Candidate[], best: Candidate | undefined): string {
  const { project } = origin;
  const partner = request.context === undefined ? partnerOf(0) : undefined;
  if (partner !== undefined) return `goes to ${project.relative(partner)}, which this buffer remembers`;
  if (best !== undefined) return `goes to ${project.relative(best.filename)}${best.exists ? "" : " (new)"}`;
  return matches.length === 0 ? "finds nothing" : "asks";
}

export function explain(context: string | undefined, modifiers: string): void {
  const origin = originOf(currentFile());
  const { project, file } = origin;
  const request: Request = { context, purpose: "jump" };
  const findings = gather(origin, request);
  const matches = matchesAmong(findings, request, origin);
  const best = clearBest(matches, origin);
  const listing = project.listed.get(project.root);
  const weighed = [...matches, ...findings.candidates.filter((candidate) => !matches.includes(candidate))];
  showReport(
    [
      `:Other${context === undefined ? "" : ` ${context}`} ${outcomeOf(origin, request, matches, best)}`,
      "",
      `File     ${project.relative(file)} (${project.profileOf(file).kind})`,
      `Root     ${project.root}`,
      `Listing  ${listing === undefined ? "not needed" : `${listing.catalog.size} files, by ${listing.tool}`}`,
      ...section(
        "Rules tried",
        findings.attempts.map(({ name, outcome }) => `${name}: ${outcome}`),
      ),
      ...section(
        "Candidates",
        weighed.flatMap((candidate) => [
          `${project.relative(candidate.filename)} (${candidate.context ?? "no context"}${candidate.exists ? "" : ", new"})`,
          `    ${candidate.reason}`,
          `    ${verdictOn(candidate, matches, best)}`,
        ]),
      ),
    ],
    modifiers,
  );
}
