// Judges the functions that one test may be for, and the tests that may be for one function.
import { preferring } from "../util/lists";
import { type Evidence, evidenceOf, hasSign } from "./candidate";
import type { Link } from "./links";
import { MARGIN } from "./signs";

/** The least score to list a function, and to jump to it. */
export const LEAST_FOR_FUNCTION = { toList: 1.5, toJump: 5 };
const MOST_LISTED = 5;
/** How much of `namedAfter` shows that a title names a function: as its start, or anywhere in it. */
const NAMED = { atStart: 0.6, anywhere: 0.45 };

export interface FunctionLink extends Link {
  name: string;
  isDeclaration: boolean;
}

function namingOf(link: Pick<Link, "evidence">): number {
  return evidenceOf(link, "namedAfter")?.amount ?? 0;
}

/** Whether the test's title, or its request, singles the function out. */
export function isNamedByTest(link: Pick<Link, "evidence">): boolean {
  return namingOf(link) > NAMED.atStart || hasSign(link, "routed");
}

/** Adds the vetoes and doubts. `links` are in order, best first. `hasSubject` says that the test's file has a sure source. */
export function judgeFunctions<L extends FunctionLink>(links: L[], hasSubject: boolean): L[] {
  // Of functions that share a name, only those that score best are listed, and a declaration only if no body was found.
  const isOutdone = (link: L) => {
    const [best] = preferring(
      links.filter(({ name }) => name === link.name),
      ({ isDeclaration }) => !isDeclaration,
    );
    return best !== undefined && (link.isDeclaration !== best.isDeclaration || link.support < best.support);
  };
  const listed = links
    .filter((link) => link.support >= LEAST_FOR_FUNCTION.toList && !isOutdone(link))
    .slice(0, MOST_LISTED);
  const [best] = listed;
  // Outside a sure subject, a call that the test is not named after only sets the scene.
  const setsScene = hasSubject && best !== undefined && !hasSign(best, "inSubject") && !isNamedByTest(best);
  const isFaint = setsScene || best === undefined || best.isDeclaration || best.support < LEAST_FOR_FUNCTION.toJump;
  for (const link of links) {
    if (!listed.includes(link)) {
      link.evidence.push({ sign: link.support < LEAST_FOR_FUNCTION.toList ? "tooLittle" : "farBehind" });
    } else if (isFaint) link.evidence.push({ sign: "faint" });
  }
  return links;
}

/**
 * Judges one test from the side of a function. `rival` is the function that the key would choose from that test, and
 * `isOwn` says that the test's file is one of the source's own tests. It gives `undefined` for a test of other things.
 */
export function judgeTest(
  ours: Link,
  rival: Pick<FunctionLink, "name" | "support"> | undefined,
  isOwn: boolean,
): Evidence[] | undefined {
  const isTied = (["usesIt", "routed", "soleEntry"] as const).some((sign) => hasSign(ours, sign));
  if (!isTied && (!isOwn || !isNamedByTest(ours))) return undefined;
  if (rival !== undefined && rival.support >= ours.support + MARGIN.support) {
    return [{ sign: "testsOther", detail: rival.name }];
  }
  return isOwn || namingOf(ours) >= NAMED.anywhere || hasSign(ours, "routed") ? [] : [{ sign: "faint" }];
}
