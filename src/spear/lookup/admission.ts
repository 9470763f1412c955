// What every candidate goes through on its way from a finder to the decision.
import { matches } from "../base/text";
import type { Origin } from "../finders/finder";
import { kindOfContext } from "../naming/kinds";
import { basename, comparable, dirname, stemOf } from "../naming/paths";
import type { Candidate, Evidence } from "../ranking/candidate";

function identityOnDisk(path: string, { project }: Origin): string {
  return comparable(project.disk.folder(dirname(path))?.identityOf(basename(path)) ?? path);
}

function isTestOfTest({ filename, context, from, exists }: Candidate, { file, project }: Origin): boolean {
  if (exists || project.profileOf(file).mark === undefined) return false;
  if (kindOfContext(context) === "test") return kindOfContext(from ?? "source") === "source";
  const [stem, longer] = [stemOf(file), stemOf(filename)];
  const at = longer.indexOf(stem);
  const added = at < 0 ? "" : (longer.slice(0, at) + longer.slice(at + stem.length)).toLowerCase();
  return matches(added, "test") || matches(added, "spec");
}

/** What no finder may offer: the file itself, an excluded file, a test of a test. */
function vetoOf(candidate: Candidate, own: string, origin: Origin): Evidence | undefined {
  if (candidate.authority === "pin") return undefined;
  if (candidate.identity === own && candidate.line === undefined) return { sign: "itself" };
  if (origin.project.isExcluded(candidate.filename)) return { sign: "excluded", detail: "the configuration" };
  return isTestOfTest(candidate, origin) ? { sign: "testOfTest" } : undefined;
}

/** Fills in what the finder left out, and adds the vetoes. */
export function admit(found: Candidate[], origin: Origin): Candidate[] {
  const own = identityOnDisk(origin.file, origin);
  for (const candidate of found) {
    candidate.exists ||= origin.project.isOutsideCheckout(candidate.filename);
    candidate.authority ??= "inferred";
    candidate.kind ??= kindOfContext(candidate.context) ?? origin.project.profileOf(candidate.filename).kind;
    candidate.identity = identityOnDisk(candidate.filename, origin);
    const veto = vetoOf(candidate, own, origin);
    if (veto !== undefined) candidate.evidence.push(veto);
  }
  return found;
}
