// Runs the families of a preset, or of a framework, together.
import { memoize } from "../base/cache";
import { preferring, sortedBy } from "../base/lists";
import { wordList } from "../base/text";
import type { PresetName } from "../config/options";
import type { Classic, Preset } from "../frameworks/framework";
import { bears, type Candidate } from "../ranking/candidate";
import { listsAside } from "../ranking/steps";
import { findByFamily, type Scope } from "./family/index";
import { isRequest, type Query } from "./finder";

/** Each preset is the file of its name, loaded when first used. */
export function presetNamed(name: PresetName): { preset: Preset; classic?: Classic } {
  return _G.require(`spear.frameworks.${name}`) as { preset: Preset };
}

/** Puts candidates in order, while their contexts are still their members' names. */
type Arrange = (candidates: Candidate[]) => Candidate[];

/** The one test comes before the thirty views. */
const fewestFirst: Arrange = (candidates) => {
  const counts = new LuaMap<string, number>();
  for (const { context = "" } of candidates) counts.set(context, (counts.get(context) ?? 0) + 1);
  return sortedBy(candidates, ({ context = "", exists }) => (exists ? (counts.get(context) ?? 0) : math.huge));
};

/** A member has a missing file only if no family found one of it, and then only the first family's. */
export function findByFamilies(families: Preset, query: Query, scope: Scope, arrange = fewestFirst): Candidate[] {
  const existing: Candidate[] = [];
  const missing: Candidate[] = [];
  const labels = new LuaMap<Candidate, string | undefined>();
  for (const rule of families) {
    if (rule.tuning.onRequest === true && !isRequest(query) && scope.wants === undefined) continue;
    const earlier = rule.tuning.fallback === undefined ? [] : existing.slice();
    for (const candidate of findByFamily(rule, query, scope)) {
      const [list, rivals] = candidate.exists ? [existing, earlier] : [missing, missing];
      if (!rivals.some((other) => other.context === candidate.context)) list.push(candidate);
      labels.set(candidate, rule.tuning.label?.(query.project.relative(candidate.filename), candidate.context ?? ""));
    }
  }
  const needed = missing.filter(
    (each) => !existing.some((other) => other.context === each.context && !bears(other, "outranked")),
  );
  const all = arrange(existing.concat(needed));
  for (const candidate of all) candidate.context = labels.get(candidate) ?? candidate.context;
  return all;
}

const listOfRows = memoize(50, wordList);

function rowsFrom({ rows }: Classic, from = ""): string[] | undefined {
  const members = rows[from] ?? rows["*"];
  return members === undefined ? undefined : listOfRows(members);
}

/** With `isClassic`, a plain `:Other` lists what other.nvim's preset lists, in its order. */
export function findByPreset(name: PresetName, query: Query, scope: Scope, isClassic: boolean): Candidate[] {
  const { preset, classic } = presetNamed(name);
  if (!isClassic || classic === undefined) return findByFamilies(preset, query, scope);
  const isListed = ({ from, context = "" }: Candidate) => rowsFrom(classic, from)?.includes(context) !== false;
  const arrange: Arrange = (candidates) => {
    // A model is also the "source" of its test.
    const role = preferring(candidates, ({ from }) => from !== "source")[0]?.from;
    const order =
      query.hidesMissing === true && classic.withoutMissing !== undefined
        ? listOfRows(classic.withoutMissing)
        : rowsFrom(classic, role);
    for (const each of candidates) if (!isListed(each)) each.evidence.push({ sign: "onRequest" });
    return sortedBy(candidates, (each) => (isListed(each) ? (order?.indexOf(each.context ?? "") ?? 0) : math.huge));
  };
  const isPlain = !isRequest(query) && !listsAside(query);
  const own = isRequest(query) ? [] : findByFamilies(classic.families ?? [], query, scope, arrange);
  const wants = (context: string, from: string) => rowsFrom(classic, from)?.includes(context) !== false;
  const families = preset.filter(({ tuning }) => !isPlain || tuning.onRequest !== true);
  return own.concat(findByFamilies(families, query, isPlain ? { ...scope, wants } : scope, arrange));
}
