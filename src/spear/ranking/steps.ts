// The steps of a decision, in order. Each keeps the files that it ranks lowest, and the last one left wins.
import { type Plan } from "./plan";
import type { Kind } from "../languages/kinds";
import { setOf } from "../util/lists";
import { AUTHORITIES, hasSign, type Candidate } from "./candidate";
import { COST_MARGIN, SIGNS, type SignName } from "./signs";

/** One file, with all that the finders said of it. */
export interface Weighed extends Candidate {
  isSure: boolean;
  /** How badly its path matches. It is infinite if the path gives no sure match. */
  cost: number;
  /** The step that put it behind another. */
  lostAt?: Step;
}

/** What is asked. @noSelf */
export interface Question {
  context?: string;
  plan: Plan;
  /** Whether a file is of the kind that a plain `:Other` should prefer from here. */
  isPartner?: (candidate: Candidate, all: Candidate[]) => boolean;
  hidesMissing?: boolean;
  /** Even a list leaves out what comes only on request. */
  hidesAside?: boolean;
  /** Whether to ask whenever there are several matches, however they rank. */
  alwaysAsks?: boolean;
}

export function listsAside({ plan, hidesAside }: Question): boolean {
  return plan.listsAll && hidesAside !== true;
}

/** @noSelf */
export interface Step {
  name: string;
  /** Why a file lost here. */
  says: string;
  rank: (file: Weighed, question: Question, all: Weighed[]) => number;
  margin?: number;
  /** It compares tests with tests and styles with styles, but not the one with the other. */
  isWithinKind?: true;
}

const first = (isFirst: boolean) => (isFirst ? 0 : 1);
const having = (sign: SignName) => (file: Weighed) => first(hasSign(file, sign));
const without = (sign: SignName) => (file: Weighed) => first(!hasSign(file, sign));

/** More than there can be project files above one folder. */
const DEPTHS = 1000;

function closenessOf({ evidence }: Weighed): number {
  let closest: number | undefined;
  for (const { sign } of evidence) {
    const { closeness } = SIGNS[sign];
    if (closeness !== undefined) closest = Math.min(closest ?? closeness, closeness);
  }
  return closest ?? 0;
}

export const STEPS: Step[] = [
  { name: "cursor", says: "another belongs with the cursor's line", rank: having("atCursor") },
  {
    name: "declared alternate",
    says: "the project declares an alternate",
    rank: (file, _, all) =>
      first(!hasSign(file, "related") || hasSign(file, "alternate") || !all.some((each) => hasSign(each, "alternate"))),
  },
  { name: "written first", says: "the test is for a file that is yet to be written", rank: having("awaited") },
  { name: "exists", says: "it does not exist", rank: ({ exists }) => first(exists) },
  { name: "further place", says: "other places are likelier", rank: without("furtherPlace") },
  { name: "closeness", says: "a closer partner comes first", rank: closenessOf },
  { name: "no doubt", says: "it is in doubt", rank: ({ isSure }) => first(isSure) },
  {
    name: "authority",
    says: "a pin or an earlier rule names another",
    rank: ({ authority = "inferred", depth = 0 }) => AUTHORITIES.indexOf(authority) * DEPTHS + depth,
  },
  { name: "renderer", says: "another file renders this one", rank: having("renders") },
  { name: "framework", says: "the framework leads to another", rank: having("leadRole") },
  {
    name: "natural partner",
    says: "another sort of file comes first",
    rank: (file, { isPartner }, all) => first(isPartner?.(file, all) === true),
  },
  { name: "language server", says: "the server named another", rank: having("server"), isWithinKind: true },
  { name: "first choice", says: "another is the first choice", rank: having("inPartner"), isWithinKind: true },
  {
    name: "contents",
    says: "more speaks for another",
    rank: ({ probability = -1 }) => -probability,
    isWithinKind: true,
  },
  {
    name: "name",
    says: "another has a closer name or place",
    rank: ({ cost }) => cost,
    margin: COST_MARGIN,
    isWithinKind: true,
  },
  { name: "no better test", says: "it has a better test of its own", rank: without("betterTest"), isWithinKind: true },
  { name: "main tree", says: "it is in the smaller tree of tests", rank: without("smallerTree"), isWithinKind: true },
  { name: "import", says: "another is imported", rank: having("imported"), isWithinKind: true },
];

/** The files that a step leaves behind. It is `undefined` if it ranks them all alike, as most steps do. */
function lostAt(step: Step, files: Weighed[], question: Question): Weighed[] | undefined {
  const ranks: number[] = [];
  let areAlike = true;
  for (const file of files) {
    const rank = step.rank(file, question, files);
    areAlike &&= rank === (ranks[0] ?? rank);
    ranks.push(rank);
  }
  return areAlike ? undefined : behindTheBest(step, files, ranks);
}

function behindTheBest({ isWithinKind, margin = 0 }: Step, files: Weighed[], ranks: number[]): Weighed[] {
  const groupOf = ({ kind = "source" }: Weighed): Kind => (isWithinKind ? kind : "source");
  const best = new LuaMap<Kind, number>();
  files.forEach((file, index) => {
    best.set(groupOf(file), Math.min(ranks[index] ?? 0, best.get(groupOf(file)) ?? math.huge));
  });
  return files.filter((file, index) => {
    const rank = ranks[index] ?? 0;
    const least = best.get(groupOf(file)) ?? 0;
    return rank !== least && rank >= least + margin;
  });
}

export interface Ranking {
  /** Best first: the later a file lost, the higher it stands. */
  ranked: Weighed[];
  /** Those between which no step decides. */
  leaders: Weighed[];
  /** The last step that left a file behind. */
  decidedBy?: Step;
}

export function runSteps(files: Weighed[], question: Question, steps = STEPS): Ranking {
  let leaders: Weighed[] = files;
  let losers: Weighed[] = [];
  let decidedBy: Step | undefined;
  for (const step of steps) {
    if (leaders.length < 2) break;
    const lost = lostAt(step, leaders, question);
    if (lost === undefined || lost.length === 0) continue;
    const isLost = setOf(lost);
    leaders = leaders.filter((file) => !isLost.has(file));
    // Those that lose together are still put in order. The earlier steps have found them alike.
    losers = runSteps(lost, question, steps.slice(steps.indexOf(step))).ranked.concat(losers);
    for (const file of lost) file.lostAt = step;
    decidedBy = step;
  }
  return { ranked: leaders.concat(losers), leaders, decidedBy };
}
