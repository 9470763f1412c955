// Runs the families of a preset, or of a framework, together.
import type { PresetName } from "../../config/options";
import type { Families } from "../../frameworks/framework";
import type { OtherNvimCompat } from "../../presets/preset";
import { hasSignal, type Candidate } from "../../ranking/candidate";
import { listsOnRequest } from "../../ranking/steps";
import { memoize, memoizeWeakly } from "../../util/cache";
import { preferWhere, sortedBy } from "../../util/lists";
import { wordList } from "../../util/text";
import { isExplicitRequest, type Query } from "../finder";
import { findByFamily, type Scope } from "./family";

/** Each preset is the file of its name, loaded when first used. */
export function presetNamed(name: PresetName): { preset: Families; otherNvim?: OtherNvimCompat } {
  return _G.require(`spear.presets.${name}`) as { preset: Families };
}

/** Sorts candidates. It runs before their contexts are relabelled, so each context is still a member's name. */
type CandidateSorter = (candidates: Candidate[]) => Candidate[];

/** Sorts members with few files first, so that one test comes before thirty views. */
const smallestMemberFirst: CandidateSorter = (candidates) => {
  const counts = new LuaMap<string, number>();
  for (const { context = "" } of candidates) counts.set(context, (counts.get(context) ?? 0) + 1);
  return sortedBy(candidates, ({ context = "", exists }) => (exists ? (counts.get(context) ?? 0) : math.huge));
};

/** Runs several families as one. A member is offered as a new file only if no family found a file for it. */
export function findByFamilies(
  families: Families,
  query: Query,
  scope: Scope,
  arrange = smallestMemberFirst,
): Candidate[] {
  const existing: Candidate[] = [];
  const missing: Candidate[] = [];
  const labels = new LuaMap<Candidate, string | undefined>();
  for (const rule of families) {
    if (rule.options.onRequest === true && !isExplicitRequest(query) && scope.wants === undefined) continue;
    const found = findByFamily(rule, query, scope);
    const earlier = rule.options.fallback === undefined || found.length === 0 ? [] : existing.slice();
    for (const candidate of found) {
      const [list, others] = candidate.exists ? [existing, earlier] : [missing, missing];
      if (!others.some((other) => other.context === candidate.context)) list.push(candidate);
      labels.set(candidate, rule.options.label?.(query.project.relative(candidate.filename), candidate.context ?? ""));
    }
  }
  if (existing.length + missing.length === 0) return existing;
  const needed = missing.filter(
    (each) => !existing.some((other) => other.context === each.context && !hasSignal(other, "outranked")),
  );
  const all = arrange(existing.concat(needed));
  for (const candidate of all) candidate.context = labels.get(candidate) ?? candidate.context;
  return all;
}

const cachedWordList = memoize(50, wordList);

function rowsFrom({ rows }: OtherNvimCompat, from = ""): string[] | undefined {
  const members = rows[from] ?? rows["*"];
  return members === undefined ? undefined : cachedWordList(members);
}

const withoutOnRequestFamilies = memoizeWeakly((preset: Families) =>
  preset.filter(({ options }) => options.onRequest !== true),
);

/** With `isOtherNvim`, a plain `:Other` lists what other.nvim's preset lists, in its order. */
export function findByPreset(name: PresetName, query: Query, scope: Scope, isOtherNvim: boolean): Candidate[] {
  const { preset, otherNvim } = presetNamed(name);
  if (!isOtherNvim || otherNvim === undefined) return findByFamilies(preset, query, scope);
  const isListed = ({ from, context = "" }: Candidate) => rowsFrom(otherNvim, from)?.includes(context) !== false;
  const arrange: CandidateSorter = (candidates) => {
    // A model matches both "model" and "source". The more specific role sets the order.
    const role = preferWhere(candidates, ({ from }) => from !== "source")[0]?.from;
    const order =
      query.hidesMissing === true && otherNvim.withoutMissing !== undefined
        ? cachedWordList(otherNvim.withoutMissing)
        : rowsFrom(otherNvim, role);
    for (const each of candidates) if (!isListed(each)) each.evidence.push({ signal: "onRequest" });
    return sortedBy(candidates, (each) => (isListed(each) ? (order?.indexOf(each.context ?? "") ?? 0) : math.huge));
  };
  const isPlain = !isExplicitRequest(query) && !listsOnRequest(query);
  const own = isExplicitRequest(query) ? [] : findByFamilies(otherNvim.families ?? [], query, scope, arrange);
  const wants = (context: string, from: string) => rowsFrom(otherNvim, from)?.includes(context) !== false;
  const families = isPlain ? withoutOnRequestFamilies(preset) : preset;
  return own.concat(findByFamilies(families, query, isPlain ? { ...scope, wants } : scope, arrange));
}
