// Which member of a family a file is.
import { oncePer } from "../../base/cache";
import { isFailure } from "../../base/failure";
import { asList, filterMap, sortedBy, sortedEntries } from "../../base/lists";
import type { FamilyRule } from "../../config/options";
import { kindOfContext, KINDS } from "../../naming/kinds";
import { parseMember, readings, type Member, type Reading } from "../../syntax/member";

export interface FamilyMember {
  context: string;
  spellings: Member[];
}

/** A Lua table has no order, so members go by kind and then by name. */
export const membersOf = oncePer((family: FamilyRule["family"]): FamilyMember[] => {
  const members = sortedEntries(family).map(([context, texts]) => ({
    context,
    spellings: filterMap(asList(texts), (text) => {
      const member = parseMember(text);
      return isFailure(member) ? undefined : member;
    }),
  }));
  return sortedBy(members, ({ context }) => KINDS.indexOf(kindOfContext(context) ?? "source"));
});

export interface Claim {
  member: FamilyMember;
  specificity: number;
  /** By each spelling that fits, the most specific first. */
  readings: Reading[][];
}

function claimOf(member: FamilyMember, path: string): Claim | undefined {
  const fits = filterMap(member.spellings, (spelling) => {
    const found = readings(spelling, path);
    return found.length === 0 ? undefined : { found, specificity: spelling.specificity };
  });
  if (fits.length === 0) return undefined;
  const ordered = sortedBy(fits, (fit) => -fit.specificity);
  return { member, specificity: ordered[0]?.specificity ?? 0, readings: ordered.map((fit) => fit.found) };
}

/** The most specific member that fits the path, and any that fit as well. */
export function claims(members: FamilyMember[], path: string): Claim[] {
  const all = filterMap(members, (member) => claimOf(member, path));
  return all.filter((claim) => all.every((other) => other.specificity <= claim.specificity));
}
