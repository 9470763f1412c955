// Applies a family: a rule with several members, each of which leads to all the others. The current file is matched
// against a member to get the placeholders' values, which are then filled into the other members' paths.
import { isTable } from "../../config/checks";
import type { Template } from "../../config/options";
import type { Family, FamilyOptions } from "../../frameworks/framework";
import { kindOfContext } from "../../languages/kinds";
import type { PathMatch } from "../../parsers/member";
import type { Candidate, Evidence } from "../../ranking/candidate";
import { filterMap, preferWhere, unique } from "../../util/lists";
import { below, dirname, isInside, join, normalize } from "../../util/paths";
import { isExplicitRequest, type Query } from "../finder";
import {
  bestMemberMatches,
  belongsToMember,
  mayMatchMember,
  membersOf,
  type MemberMatch,
  type FamilyMember,
} from "./family-members";
import {
  bestProposal,
  existingPaths,
  hasTopFolder,
  inAnyFolder,
  nearestFirst,
  pathOfNewFile,
  type Proposal,
} from "./family-paths";

/** The folder that a family applies to, and the members that are wanted. @noSelf */
export interface Scope {
  /**
   * Members are matched against the path below this folder. If none fits and `isConfined` is false, the whole path is
   * tried.
   */
  base: string;
  isConfined: boolean;
  /** Whether to look for a member, given the current file's member. By default, all are wanted. */
  wants?: (member: string, from: string) => boolean;
}

/** One member that the current file matches, from which the other members are searched for. */
interface FamilyLookup {
  rule: Family;
  origin: Query;
  /** The folder that paths are relative to, or "" for absolute paths. */
  base: string;
  claim: MemberMatch;
}

function folderOf({ base }: FamilyLookup, reading: PathMatch): string {
  return reading.prefix === "" ? base : normalize(join(base, reading.prefix));
}

function belongsTo(member: FamilyMember, path: string, { rule, base }: FamilyLookup): boolean {
  return belongsToMember(member, membersOf(rule.family), below(base, path) ?? path);
}

/** A member's existing files. `look` returns the files for one pattern and one match of the current file. */
function existingFiles(
  member: FamilyMember,
  search: FamilyLookup,
  look: typeof existingPaths,
  readings: PathMatch[],
): string[] {
  const found: string[] = [];
  const { project } = search.origin;
  for (const reading of readings) {
    const folder = folderOf(search, reading);
    let home: string | undefined;
    let isThere = false;
    for (const spelling of member.spellings) {
      // Most members' folders do not exist, and consecutive patterns usually share a folder, so cache the last check.
      if (spelling.home !== home) {
        home = spelling.home;
        isThere = project.disk.folder(join(folder, home)) !== undefined;
      }
      if (isThere) for (const path of look(spelling, reading.values, folder, project)) found.push(path);
    }
  }
  return found.length === 0 ? found : unique(found).filter((path) => belongsTo(member, path, search));
}

function missingFile(member: FamilyMember, search: FamilyLookup): string | undefined {
  const { rule, origin, claim } = search;
  const { disk, root } = origin.project;
  if (rule.options?.missing === "none") return undefined;
  const proposals = claim.best.flatMap((reading) => {
    const folder = folderOf(search, reading);
    const spelled = filterMap(member.spellings, (spelling): Proposal | undefined => {
      const path = pathOfNewFile(spelling, reading.values, folder);
      const isAllowed =
        path !== undefined &&
        isInside(root, path) &&
        (rule.options?.missing === undefined || hasTopFolder(path, folder, disk));
      return isAllowed ? { path, spelling } : undefined;
    });
    return rule.options === undefined ? spelled.slice(0, 1) : spelled;
  });
  const best =
    rule.options === undefined
      ? preferWhere(proposals, ({ path }) => disk.folder(dirname(path)) !== undefined)[0]
      : bestProposal(proposals, origin.file, disk);
  return best !== undefined && belongsTo(member, best.path, search) ? best.path : undefined;
}

export function templateFor(context: string, { family, template }: Family): Template | undefined {
  const isByMember = isTable(template) && Object.keys(template).some((key) => key in family);
  return (isByMember ? template[context] : template) as Template | undefined;
}

const NO_OPTIONS: FamilyOptions = {};

function ruleEvidence(context: string, from: string): Evidence[] {
  return [{ signal: "rule", detail: `the ${context} of this ${from}` }];
}

function findMembers(member: FamilyMember, search: FamilyLookup): Candidate[] {
  const { rule, origin, claim } = search;
  const { options = NO_OPTIONS } = rule;
  const context = member.context;
  const from = claim.member.context;
  if ((options.onlyFrom ?? from) !== from) return [];
  if (member === claim.member) {
    const { peers = "" } = options;
    const [reading] = claim.best;
    if (reading?.values[peers] === undefined) return [];
    const freed = { ...reading, values: { ...reading.values } };
    freed.values[peers] = undefined;
    const others = existingFiles(member, search, existingPaths, [freed]);
    return others.map((filename) => ({
      filename,
      context,
      from,
      exists: true,
      evidence: [{ signal: "rule", detail: `another ${context}` }],
    }));
  }
  const own = existingFiles(member, search, existingPaths, claim.readings);
  const all = options.anywhere === undefined ? own : existingFiles(member, search, inAnyFolder, claim.best.slice(0, 1));
  if (own.length + all.length > 0) {
    return nearestFirst(own, all, origin, kindOfContext(context) === "test").map(({ filename, doubt }) => {
      const evidence = ruleEvidence(context, from);
      if (doubt !== undefined) evidence.push({ signal: "outranked", detail: doubt });
      return { filename, context, from, exists: true, evidence };
    });
  }

  const onRequest = options.offers !== undefined && !(options.offers[from] ?? []).includes(context);
  const filename = onRequest && !isExplicitRequest(origin) ? undefined : missingFile(member, search);
  if (filename === undefined) return [];
  const evidence = ruleEvidence(context, from);
  if (onRequest) evidence.push({ signal: "onRequest" });
  return [{ filename, context, from, exists: false, evidence, template: templateFor(context, rule) }];
}

export function findByFamily(rule: Family, origin: Query, { base, isConfined, wants }: Scope): Candidate[] {
  const members = membersOf(rule.family);
  const possible: FamilyMember[] = [];
  for (const member of members) if (mayMatchMember(member, origin.file)) possible.push(member);
  if (possible.length === 0) return [];
  const inside = bestMemberMatches(possible, below(base, origin.file) ?? "");
  const isWhole = inside.length === 0 && !isConfined;
  const found: Candidate[] = [];
  const allClaims = isWhole ? bestMemberMatches(possible, origin.file) : inside;
  for (const claim of allClaims) {
    const search: FamilyLookup = { rule, origin, base: isWhole ? "" : base, claim };
    for (const member of members) {
      if (wants?.(member.context, claim.member.context) === false) continue;
      for (const candidate of findMembers(member, search)) found.push(candidate);
    }
  }
  return found;
}
