// Judges the links between one test and the sources that it was weighed against. A link has one score, the sum of its
// signs' support. The way from the test and the way back from a source both read that score, and every cut is made here.
import { asList, setOf, sortedBy } from "../util/lists";
import { hasSign, total, withEffect, type Evidence } from "./candidate";
import { MARGIN, SIGNS, type SignName } from "./signs";

export interface Link {
  evidence: Evidence[];
  support: number;
}

/** The least score to list a source, and to jump to it, not counting where it lies. */
export const LEAST_SUPPORT = { toList: 1, toJump: 3.5 };
const MOST_LISTED = 5;
/** A source whose score trails the best by this much is not listed. */
const FARTHEST_BEHIND = 6;

/** Where a file lies says which of several sources is meant, but not that any of them is. */
const OF_PLACE = setOf<SignName>(["sharedFolders", "samePackage", "handler"]);
/** Shared words may be chance. These signs show that the test's code, or its whole name, means the file. */
const TIES = setOf<SignName>([
  "declared",
  "importsIt",
  "callsIt",
  "rareWords",
  "rareStrings",
  "namesake",
  "requestedName",
  "requestedAction",
]);
/** A test of the whole product has some best source too. It is that source's test only with one of these signs. */
const USES: SignName[] = ["declared", "importsIt", "callsIt", "handler", "namesake"];

/** These signs show that a test is about a file, even if every test uses that file. */
const SINGLES_OUT: SignName[] = ["declared", "nameWords", "wholeName", "handler", "samePlace"];

/** A namesake that costs more than this lies too far from the test to be its source as a matter of course. */
const MOST_EXACT_COST = 2.5;

function supportBy({ evidence }: Link, counts: (sign: SignName) => boolean): number {
  return (
    total(
      evidence.filter(({ sign }) => counts(sign)),
      "support",
    ) ?? 0
  );
}

function substanceOf(link: Link): number {
  return supportBy(link, (sign) => !OF_PLACE.has(sign));
}

/** Why the best link is no reason to jump, if it is not. */
function doubtAbout(best: Link): SignName | undefined {
  if (substanceOf(best) < LEAST_SUPPORT.toJump) return "faint";
  if (supportBy(best, (sign) => TIES.has(sign)) < LEAST_SUPPORT.toList) return "onlyWords";
  const isHub = hasSign(best, "hub") || hasSign(best, "harness");
  return isHub && !SINGLES_OUT.some((sign) => hasSign(best, sign)) ? "onlyHub" : undefined;
}

export function isListedLink(link: Link): boolean {
  return withEffect(link, "veto") === undefined;
}

/** Puts the links in order, best first, and adds the vetoes and doubts. */
export function judgeLinks<L extends Link>(links: L[]): L[] {
  const ordered = sortedBy(links, ({ support }) => -support);
  const [best, ...rest] = ordered.filter((link) => substanceOf(link) >= LEAST_SUPPORT.toList);
  const listed = asList(best).concat(
    rest.slice(0, MOST_LISTED - 1).filter(({ support }) => support > (best?.support ?? 0) - FARTHEST_BEHIND),
  );
  const doubt = best && doubtAbout(best);
  for (const link of ordered) {
    if (!listed.includes(link)) link.evidence.push({ sign: rest.includes(link) ? "farBehind" : "tooLittle" });
    else if (doubt !== undefined) link.evidence.push({ sign: doubt });
  }
  return ordered;
}

/** Whether the best of the judged links explains what the test calls, so that no wider search is needed. */
export function explainsTest(links: Link[]): boolean {
  const best = links.find((link) => isListedLink(link));
  return (
    best !== undefined &&
    !hasSign(best, "faint") &&
    !hasSign(best, "onlyDeclares") &&
    (hasSign(best, "callsIt") || hasSign(best, "handler"))
  );
}

/** Whether the best link is so far ahead that reading more sources is unlikely to change the answer. */
export function isBeyondDoubt(links: Link[]): boolean {
  const [best, second] = links;
  if (best === undefined || !isListedLink(best) || withEffect(best, "unsure") !== undefined) return false;
  return explainsTest(links) && best.support - (second?.support ?? 0) >= 2 * MARGIN.support;
}

/** What the judged links say of the test, seen from one of the sources. */
export function seenFromSource(
  links: Link[],
  ours: Link | undefined,
): "testsIt" | "mayTestIt" | "alsoUsesIt" | "testsOther" | "testsNothing" {
  const [best, second] = links.filter((link) => isListedLink(link));
  if (best === undefined) return "testsNothing";
  if (ours === undefined) return hasSign(best, "faint") ? "testsNothing" : "testsOther";
  const isExercised = hasSign(ours, "importsIt") && hasSign(ours, "callsIt") && !hasSign(ours, "hub");
  if (!isListedLink(ours) && !isExercised) return hasSign(best, "faint") ? "testsNothing" : "testsOther";
  const isUsed = USES.some((sign) => hasSign(ours, sign));
  if (hasSign(best, "faint")) return isUsed ? "alsoUsesIt" : "testsNothing";
  if (ours.support <= best.support - MARGIN.support) {
    return isExercised || (isUsed && ours === second) ? "alsoUsesIt" : "testsOther";
  }
  const leads = ours === best && (second === undefined || second.support <= best.support - MARGIN.support);
  return leads && isUsed && withEffect(ours, "unsure") === undefined ? "testsIt" : "mayTestIt";
}

/**
 * Adds the doubts that arise where a test's name points to one source and its text does not bear that out.
 * `cost` is that of the two paths, and is infinite unless the names are the very same.
 */
export function judgeNamesake(links: Link[], namesake: Link, cost: number): void {
  const isExact = cost <= MOST_EXACT_COST;
  const best = links.find((link) => isListedLink(link));
  const isUsed = USES.some((sign) => sign !== "namesake" && hasSign(namesake, sign)) || hasSign(namesake, "rareWords");
  const isOverturned = best !== undefined && best !== namesake && withEffect(best, "unsure") === undefined;
  const isProven = isOverturned && (["declared", "soleImport", "handler"] as const).some((sign) => hasSign(best, sign));
  const doubt = (link: Link, sign: SignName) => {
    link.evidence = [...link.evidence.filter((each) => SIGNS[each.sign].effect !== "veto"), { sign }];
  };
  if (isExact && isOverturned && !isProven) for (const link of [best, namesake]) doubt(link, "disputed");
  else if (!isExact && !isUsed) doubt(namesake, "neverUsed");
}
