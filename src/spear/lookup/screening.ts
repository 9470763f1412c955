// What no finder may offer: the file itself, a file twice, an excluded file, a test of a test.
import { matches } from "../base/text";
import type { Candidate, Origin } from "../finders/candidate";
import { kindOfContext } from "../naming/kinds";
import { basename, comparable, dirname, stemOf } from "../naming/paths";

function identityOf(path: string, { project }: Origin): string {
  return comparable(project.disk.folder(dirname(path))?.identityOf(basename(path)) ?? path);
}

function isTestOfTest({ filename, context, from, exists }: Candidate, { file, project }: Origin): boolean {
  if (exists || project.profileOf(file).kind !== "test") return false;
  if (kindOfContext(context) === "test") return kindOfContext(from ?? "source") === "source";
  const [stem, longer] = [stemOf(file), stemOf(filename)];
  const at = longer.indexOf(stem);
  const added = at < 0 ? "" : (longer.slice(0, at) + longer.slice(at + stem.length)).toLowerCase();
  return matches(added, "test") || matches(added, "spec");
}

/** Marks the candidates that may not be offered. Of a file found twice the first stays, and gains what it lacked. */
export function screen(candidates: Candidate[], origin: Origin): void {
  if (candidates.length === 0) return;
  const own = identityOf(origin.file, origin);
  const firsts = new LuaMap<string, Candidate>();
  for (const candidate of candidates) {
    if (candidate.rejection !== undefined) continue;
    const identity = identityOf(candidate.filename, origin);
    const first = firsts.get(identity);
    if (identity === own) candidate.rejection = "it is this file";
    else if (origin.project.isExcluded(candidate.filename)) candidate.rejection = "it is excluded";
    else if (isTestOfTest(candidate, origin)) candidate.rejection = "a test has no test";
    else if (first === undefined) firsts.set(identity, candidate);
    else {
      candidate.rejection = "it is listed already";
      first.context ??= candidate.context;
      first.template ??= candidate.template;
      first.tier = Math.min(first.tier ?? 0, candidate.tier ?? 0);
      if (candidate.doubt === undefined) first.doubt = undefined;
    }
  }
}
