// Matches a file against the members of a family rule. A member is one role, such as "test", with its path patterns.
import type { FamilyRule } from "../../config/options";
import { kindOfContext, KINDS } from "../../languages/kinds";
import { containsLiterals, parseMember, matchesOfMember, type Member, type PathMatch } from "../../parsers/member";
import { memoizeWeakly } from "../../util/cache";
import { isFailure } from "../../util/failure";
import { asList, filterMap, sortedBy, sortedEntries, unique } from "../../util/lists";
import { capture, find } from "../../util/text";

export interface FamilyMember {
  context: string;
  spellings: Member[];
  /** Every path that matches one of the member's patterns contains one of these folders, such as `test/` or `spec/`. */
  tops: string[];
}

/** A family's members, by kind and then by name, since a Lua table has no order of its own. */
export const membersOf = memoizeWeakly((family: FamilyRule["family"]): FamilyMember[] => {
  const members = sortedEntries(family).map(([context, texts]) => {
    const spellings = filterMap(asList(texts), (text) => {
      const member = parseMember(text);
      return isFailure(member) ? undefined : member;
    });
    const starts = unique(spellings.map(({ literals }) => literals[0] ?? ""));
    const tops = starts.length > 2 ? unique(starts.map((start) => capture(start, "^[^/]+/") ?? start)) : starts;
    return { context, spellings, tops };
  });
  return sortedBy(members, ({ context }) => KINDS.indexOf(kindOfContext(context) ?? "source"));
});

export interface MemberMatch {
  member: FamilyMember;
  specificity: number;
  /** Every match of the path against the member's patterns, the most specific first. */
  readings: PathMatch[];
  /** The matches of the most specific pattern, starting from the outermost folder. */
  best: PathMatch[];
}

/** A fast check that rules out most paths before a member's patterns are tried. */
export function mayMatchMember({ spellings, tops }: FamilyMember, path: string): boolean {
  for (const top of tops) {
    const [at] = find(path, top, 1, true);
    if (at !== undefined) return spellings.some((spelling) => containsLiterals(spelling, path));
  }
  return false;
}

/** Whether the path may also match another member of the family rule. */
function mayMatchOthers(member: FamilyMember, members: FamilyMember[], path: string): boolean {
  for (const other of members) if (other !== member && mayMatchMember(other, path)) return true;
  return false;
}

function matchMember(member: FamilyMember, path: string): MemberMatch | undefined {
  const fits: { found: PathMatch[]; specificity: number }[] = [];
  for (const spelling of member.spellings) {
    const found = matchesOfMember(spelling, path);
    if (found.length > 0) fits.push({ found, specificity: spelling.specificity });
  }
  const ordered = sortedBy(fits, (fit) => -fit.specificity);
  const [best] = ordered;
  if (best === undefined) return undefined;
  const all = ordered.length === 1 ? best.found : ordered.flatMap((fit) => fit.found);
  return { member, specificity: best.specificity, readings: all, best: best.found };
}

/** The most specific member of the family rule that matches the path, and any that are equally specific. */
export function bestMemberMatches(members: FamilyMember[], path: string): MemberMatch[] {
  const all: MemberMatch[] = [];
  for (const member of members) {
    const claim = mayMatchMember(member, path) ? matchMember(member, path) : undefined;
    if (claim !== undefined) all.push(claim);
  }
  return all.length < 2 ? all : all.filter((claim) => all.every((other) => other.specificity <= claim.specificity));
}

/** Whether a path belongs to a member. `a.spec.ts` matches `{name}.ts`, but belongs to a more specific member. */
export function belongsToMember(member: FamilyMember, members: FamilyMember[], path: string): boolean {
  return (
    !mayMatchOthers(member, members, path) || bestMemberMatches(members, path).some((claim) => claim.member === member)
  );
}
