// A preset is a list of families that speak with one voice.
import { findByFamily } from "./family/index";
import type { Family } from "./family/tuning";
import { sortedBy } from "../base/lists";
import type { Candidate, Origin } from "./candidate";

export type Preset = (Family & Required<Pick<Family, "tuning">>)[];

/** A member has a missing file only if no family found one of it, and then only the first family's. */
export function findByPreset(preset: Preset, origin: Origin, base: string, isConfined: boolean): Candidate[] {
  const existing: Candidate[] = [];
  const missing: Candidate[] = [];
  const labels = new LuaMap<Candidate, string | undefined>();
  for (const rule of preset) {
    if (rule.tuning.onRequest === true && origin.isUnrequested === true) continue;
    const earlier = rule.tuning.fallback === undefined ? [] : existing.slice();
    for (const candidate of findByFamily(rule, origin, base, isConfined)) {
      const isSameMember = (other: Candidate) => other.context === candidate.context;
      const [list, rivals] = candidate.exists ? [existing, earlier] : [missing, missing];
      if (!rivals.some((other) => isSameMember(other))) list.push(candidate);
      labels.set(candidate, rule.tuning.label?.(origin.project.relative(candidate.filename), candidate.context ?? ""));
    }
  }
  const needed = missing.filter(
    (each) => !existing.some((other) => other.context === each.context && other.doubt === undefined),
  );
  // The one test comes before the thirty views.
  const counts = new LuaMap<string, number>();
  for (const { context = "" } of existing) counts.set(context, (counts.get(context) ?? 0) + 1);
  const all = sortedBy(existing, ({ context = "" }) => counts.get(context) ?? 0).concat(needed);
  for (const candidate of all) candidate.context = labels.get(candidate) ?? candidate.context;
  return all;
}
