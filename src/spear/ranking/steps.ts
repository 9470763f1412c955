// The ranking steps, in order. Each keeps only the files with the best (lowest) rank, and the last one left wins.
import { type Plan } from "./plan";
import type { Kind } from "../languages/kinds";
import { setOf } from "../util/lists";
import { AUTHORITIES, hasSignal, type Candidate } from "./candidate";
import { COST_MARGIN, SIGNALS, type SignalName } from "./signals";

/** One file, with the evidence from all the finders merged. */
export interface RankedFile extends Candidate {
  isSure: boolean;
  /** The cost of its path match; lower is better. It is infinite if the path gives no confident match. */
  cost: number;
  /** The ranking step that eliminated this file. */
  lostAt?: Step;
}

/** The parts of a query that ranking needs. @noSelf */
export interface Question {
  context?: string;
  plan: Plan;
  /** Whether a file is of the kind that a plain `:Other` should prefer from here. */
  isPartner?: (candidate: Candidate, all: Candidate[]) => boolean;
  hidesMissing?: boolean;
  /** Omit files that are offered only on request, even from a list. */
  hidesOnRequest?: boolean;
  /** Whether to ask whenever there are several matches, however they rank. */
  alwaysAsks?: boolean;
}

export function listsOnRequest({ plan, hidesOnRequest }: Question): boolean {
  return plan.listsAll && hidesOnRequest !== true;
}

/** @noSelf */
export interface Step {
  name: string;
  /** The reason that `:Spear explain` shows for a file that lost at this step. */
  reason: string;
  rank: (file: RankedFile, question: Question, all: RankedFile[]) => number;
  margin?: number;
  /** True if the step only compares files of the same kind: tests with tests, and styles with styles. */
  isWithinKind?: true;
}

const rankFirstIf = (isFirst: boolean) => (isFirst ? 0 : 1);
const preferSignal = (signal: SignalName) => (file: RankedFile) => rankFirstIf(hasSignal(file, signal));
const avoidSignal = (signal: SignalName) => (file: RankedFile) => rankFirstIf(!hasSignal(file, signal));

/** An upper bound on the number of project files above one folder. */
const MAX_PROJECT_FILE_DEPTH = 1000;

function closenessOf({ evidence }: RankedFile): number {
  let closest: number | undefined;
  for (const { signal } of evidence) {
    const { closeness } = SIGNALS[signal];
    if (closeness !== undefined) closest = Math.min(closest ?? closeness, closeness);
  }
  return closest ?? 0;
}

export const STEPS: Step[] = [
  { name: "cursor", reason: "another file matches the cursor's line", rank: preferSignal("atCursor") },
  {
    name: "declared alternate",
    reason: "the project declares an alternate",
    rank: (file, _, all) =>
      rankFirstIf(
        !hasSignal(file, "related") ||
          hasSignal(file, "alternate") ||
          !all.some((each) => hasSignal(each, "alternate")),
      ),
  },
  { name: "written first", reason: "this test is for a file that is not written yet", rank: preferSignal("awaited") },
  { name: "exists", reason: "does not exist", rank: ({ exists }) => rankFirstIf(exists) },
  { name: "further place", reason: "other functions or tests are likelier", rank: avoidSignal("furtherPlace") },
  { name: "closeness", reason: "another file is more closely related", rank: closenessOf },
  { name: "no doubt", reason: "another match is surer", rank: ({ isSure }) => rankFirstIf(isSure) },
  {
    name: "authority",
    reason: "a pin or a rule names another file",
    rank: ({ authority = "inferred", depth = 0 }) => AUTHORITIES.indexOf(authority) * MAX_PROJECT_FILE_DEPTH + depth,
  },
  { name: "renderer", reason: "another file renders this one", rank: preferSignal("renders") },
  { name: "framework", reason: "the framework's first choice is another file", rank: preferSignal("leadRole") },
  {
    name: "natural partner",
    reason: "another kind of file comes first",
    rank: (file, { isPartner }, all) => rankFirstIf(isPartner?.(file, all) === true),
  },
  {
    name: "language server",
    reason: "the language server returned another file",
    rank: preferSignal("server"),
    isWithinKind: true,
  },
  {
    name: "first choice",
    reason: "another file is the default choice",
    rank: preferSignal("inPartner"),
    isWithinKind: true,
  },
  {
    name: "contents",
    reason: "another file is likelier",
    rank: ({ probability = -1 }) => -probability,
    isWithinKind: true,
  },
  {
    name: "name",
    reason: "another file has a more similar path",
    rank: ({ cost }) => cost,
    margin: COST_MARGIN,
    isWithinKind: true,
  },
  {
    name: "no better test",
    reason: "another test matches it better",
    rank: avoidSignal("betterTest"),
    isWithinKind: true,
  },
  { name: "main tree", reason: "not in the main test folder", rank: avoidSignal("smallerTree"), isWithinKind: true },
  { name: "import", reason: "another file is imported", rank: preferSignal("imported"), isWithinKind: true },
];

/** The files that lose at a step. `undefined` if it ranks them all equally, as most steps do. */
function losersOfStep(step: Step, files: RankedFile[], question: Question): RankedFile[] | undefined {
  const ranks: number[] = [];
  let areAlike = true;
  for (const file of files) {
    const rank = step.rank(file, question, files);
    areAlike &&= rank === (ranks[0] ?? rank);
    ranks.push(rank);
  }
  return areAlike ? undefined : worseThanBest(step, files, ranks);
}

function worseThanBest({ isWithinKind, margin = 0 }: Step, files: RankedFile[], ranks: number[]): RankedFile[] {
  const groupOf = ({ kind = "source" }: RankedFile): Kind => (isWithinKind ? kind : "source");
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
  /** Sorted best first: a file that was eliminated at a later step ranks higher. */
  ranked: RankedFile[];
  /** The files that are tied for first. */
  leaders: RankedFile[];
  /** The last ranking step that eliminated a file. */
  decidedBy?: Step;
}

export function runSteps(files: RankedFile[], question: Question, steps = STEPS): Ranking {
  let leaders: RankedFile[] = files;
  let losers: RankedFile[] = [];
  let decidedBy: Step | undefined;
  for (const step of steps) {
    if (leaders.length < 2) break;
    const lost = losersOfStep(step, leaders, question);
    if (lost === undefined || lost.length === 0) continue;
    const isLost = setOf(lost);
    leaders = leaders.filter((file) => !isLost.has(file));
    // Files that lose at the same step are ordered by the remaining steps.
    losers = runSteps(lost, question, steps.slice(steps.indexOf(step))).ranked.concat(losers);
    for (const file of lost) file.lostAt = step;
    decidedBy = step;
  }
  return { ranked: leaders.concat(losers), leaders, decidedBy };
}
