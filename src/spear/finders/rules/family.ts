// Follows a family: a rule that names several members, each of which leads to every other. The origin is first matched
// to a member, which gives the placeholders their values, and those values are then put into the other members' paths.
import { isTable } from "../../config/checks";
import type { Template } from "../../config/options";
import type { Family, FamilyOptions } from "../../frameworks/framework";
import { kindOfContext } from "../../languages/kinds";
import type { Split } from "../../parsers/member";
import type { Candidate, Evidence } from "../../ranking/candidate";
import { filterMap, preferring, unique } from "../../util/lists";
import { below, dirname, isInside, join, normalize } from "../../util/paths";
import { isRequest, type Query } from "../finder";
import { claims, keeps, mayClaim, membersOf, type Claim, type FamilyMember } from "./family-members";
import {
  bestSuited,
  existingPaths,
  hasTopFolder,
  inAnyFolder,
  nearestFirst,
  pathToMake,
  type Proposal,
} from "./family-paths";

/** Where and what a family is asked for. @noSelf */
export interface Scope {
  /**
   * Members are matched against the path below this folder. If none fits and `isConfined` is false, the whole path is
   * tried.
   */
  base: string;
  isConfined: boolean;
  /** Whether a member is worth looking for, from another. By default each is. */
  wants?: (member: string, from: string) => boolean;
}

/** One member that the origin matches, from which the other members are sought. */
interface FamilyLookup {
  rule: Family;
  origin: Query;
  /** The folder from which paths are read, or "" for whole paths. */
  base: string;
  claim: Claim;
}

function folderOf({ base }: FamilyLookup, reading: Split): string {
  return reading.prefix === "" ? base : normalize(join(base, reading.prefix));
}

function belongsTo(member: FamilyMember, path: string, { rule, base }: FamilyLookup): boolean {
  return keeps(member, membersOf(rule.family), below(base, path) ?? path);
}

/** `look` gives the files that a spelling has, by one reading of the origin. */
function existing(member: FamilyMember, search: FamilyLookup, look: typeof existingPaths, readings: Split[]): string[] {
  const found: string[] = [];
  const { project } = search.origin;
  for (const reading of readings) {
    const folder = folderOf(search, reading);
    let home: string | undefined;
    let isThere = false;
    for (const spelling of member.spellings) {
      // Most members' folders do not exist, and spellings that follow each other mostly share one.
      if (spelling.home !== home) {
        home = spelling.home;
        isThere = project.disk.folder(join(folder, home)) !== undefined;
      }
      if (isThere) for (const path of look(spelling, reading.values, folder, project)) found.push(path);
    }
  }
  return found.length === 0 ? found : unique(found).filter((path) => belongsTo(member, path, search));
}

function missing(member: FamilyMember, search: FamilyLookup): string | undefined {
  const { rule, origin, claim } = search;
  const { disk, root } = origin.project;
  if (rule.options?.missing === "none") return undefined;
  const proposals = claim.best.flatMap((reading) => {
    const folder = folderOf(search, reading);
    const spelt = filterMap(member.spellings, (spelling): Proposal | undefined => {
      const path = pathToMake(spelling, reading.values, folder);
      const isAllowed =
        path !== undefined &&
        isInside(root, path) &&
        (rule.options?.missing === undefined || hasTopFolder(path, folder, disk));
      return isAllowed ? { path, spelling } : undefined;
    });
    return rule.options === undefined ? spelt.slice(0, 1) : spelt;
  });
  const best =
    rule.options === undefined
      ? preferring(proposals, ({ path }) => disk.folder(dirname(path)) !== undefined)[0]
      : bestSuited(proposals, origin.file, disk);
  return best !== undefined && belongsTo(member, best.path, search) ? best.path : undefined;
}

export function templateFor(context: string, { family, template }: Family): Template | undefined {
  const isByMember = isTable(template) && Object.keys(template).some((key) => key in family);
  return (isByMember ? template[context] : template) as Template | undefined;
}

const NO_OPTIONS: FamilyOptions = {};

function because(context: string, from: string): Evidence[] {
  return [{ sign: "rule", detail: `it is the ${context} of this ${from}` }];
}

function follow(member: FamilyMember, search: FamilyLookup): Candidate[] {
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
    const others = existing(member, search, existingPaths, [freed]);
    return others.map((filename) => ({
      filename,
      context,
      from,
      exists: true,
      evidence: [{ sign: "rule", detail: `it is another ${context}` }],
    }));
  }
  const own = existing(member, search, existingPaths, claim.readings);
  const all = options.anywhere === undefined ? own : existing(member, search, inAnyFolder, claim.best.slice(0, 1));
  if (own.length + all.length > 0) {
    return nearestFirst(own, all, origin, kindOfContext(context) === "test").map(({ filename, doubt }) => {
      const evidence = because(context, from);
      if (doubt !== undefined) evidence.push({ sign: "outranked", detail: doubt });
      return { filename, context, from, exists: true, evidence };
    });
  }

  const onRequest = options.offers !== undefined && !(options.offers[from] ?? []).includes(context);
  const filename = onRequest && !isRequest(origin) ? undefined : missing(member, search);
  if (filename === undefined) return [];
  const evidence = because(context, from);
  if (onRequest) evidence.push({ sign: "onRequest" });
  return [{ filename, context, from, exists: false, evidence, template: templateFor(context, rule) }];
}

export function findByFamily(rule: Family, origin: Query, { base, isConfined, wants }: Scope): Candidate[] {
  const members = membersOf(rule.family);
  const possible: FamilyMember[] = [];
  for (const member of members) if (mayClaim(member, origin.file)) possible.push(member);
  if (possible.length === 0) return [];
  const inside = claims(possible, below(base, origin.file) ?? "");
  const isWhole = inside.length === 0 && !isConfined;
  const found: Candidate[] = [];
  const allClaims = isWhole ? claims(possible, origin.file) : inside;
  for (const claim of allClaims) {
    const search: FamilyLookup = { rule, origin, base: isWhole ? "" : base, claim };
    for (const member of members) {
      if (wants?.(member.context, claim.member.context) === false) continue;
      for (const candidate of follow(member, search)) found.push(candidate);
    }
  }
  return found;
}
