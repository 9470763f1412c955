// Runs the families of a preset together.
import { sortedBy } from "../base/lists";
import type { PresetName } from "../config/options";
import type { Preset } from "../frameworks/framework";
import { bears, type Candidate } from "../ranking/candidate";
import { findByFamily } from "./family/index";
import { isRequest, type Query } from "./finder";

/** Each preset is the file of its name, loaded when first used. */
export function presetNamed(name: PresetName): Preset {
  return (_G.require(`spear.frameworks.${name}`) as { preset: Preset }).preset;
}

/** A member has a missing file only if no family found one of it, and then only the first family's. */
export function findByPreset(preset: Preset, origin: Query, base: string, isConfined: boolean): Candidate[] {
  const existing: Candidate[] = [];
  const missing: Candidate[] = [];
  const labels = new LuaMap<Candidate, string | undefined>();
  for (const rule of preset) {
    if (rule.tuning.onRequest === true && !isRequest(origin)) continue;
    const earlier = rule.tuning.fallback === undefined ? [] : existing.slice();
    for (const candidate of findByFamily(rule, origin, base, isConfined)) {
      const isSameMember = (other: Candidate) => other.context === candidate.context;
      const [list, rivals] = candidate.exists ? [existing, earlier] : [missing, missing];
      if (!rivals.some((other) => isSameMember(other))) list.push(candidate);
      labels.set(candidate, rule.tuning.label?.(origin.project.relative(candidate.filename), candidate.context ?? ""));
    }
  }
  const needed = missing.filter(
    (each) => !existing.some((other) => other.context === each.context && !bears(other, "outranked")),
  );
  // The one test comes before the thirty views.
  const counts = new LuaMap<string, number>();
  for (const { context = "" } of existing) counts.set(context, (counts.get(context) ?? 0) + 1);
  const all = sortedBy(existing, ({ context = "" }) => counts.get(context) ?? 0).concat(needed);
  for (const candidate of all) candidate.context = labels.get(candidate) ?? candidate.context;
  return all;
}
