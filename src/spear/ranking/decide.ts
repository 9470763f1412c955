// The one decision that the jump, the picker, `related()` and `:Spear explain` all read.
import { asEnding, isKind, kindOfContext } from "../languages/kinds";
import { firstNonEmpty, preferWhere } from "../util/lists";
import { AUTHORITIES, totalCost, withEffect, type Candidate } from "./candidate";
import { listsOnRequest, runSteps, type Question, type Ranking, type RankedFile } from "./steps";

export interface Decision extends Ranking {
  /** The file to go to without asking. */
  winner?: RankedFile;
  /** Every candidate, including those that were vetoed or not asked for. */
  candidates: Candidate[];
}

/**
 * The candidates for a context: those with that exact context, else those of its kind, else those with it as their
 * extension.
 */
function filterByContext(candidates: Candidate[], context: string | undefined): Candidate[] {
  if (context === undefined) return candidates;
  const kind = kindOfContext(context);
  const hasEnding = ({ filename }: Candidate) => filename.endsWith(asEnding(context));
  // A file with a framework's role, such as "view", also matches a request for its kind.
  const answers = (each: Candidate) =>
    each.context === context || (each.authority === "inferred" && isKind(context) && each.kind === context);
  return firstNonEmpty([
    () => candidates.filter((each) => answers(each)),
    () =>
      preferWhere(
        candidates.filter((each) => kind !== undefined && each.kind === kind),
        (each) => each.exists && hasEnding(each),
      ),
    () => candidates.filter((each) => hasEnding(each)),
  ]);
}

function isListed(candidate: Candidate, question: Question): boolean {
  const { context, plan, hidesMissing } = question;
  if (plan.wantsNewFile) return true;
  if (!candidate.exists && hidesMissing === true) return false;
  const isRequested = context !== undefined || (listsOnRequest(question) && candidate.exists);
  return isRequested || withEffect(candidate, "aside") === undefined;
}

export function toRankedFile(candidate: Candidate): RankedFile {
  const isSure = (withEffect(candidate, "unsure") ?? withEffect(candidate, "doubt")) === undefined;
  return {
    ...candidate,
    isSure,
    cost: (isSure ? totalCost(candidate.evidence) : undefined) ?? math.huge,
  };
}

/**
 * Merges a second finding of a file into the first. The file keeps its place in the order, and gains the better of each
 * score.
 */
function mergeInto(file: RankedFile, again: RankedFile): void {
  const strength = ({ authority = "inferred" }: RankedFile) => AUTHORITIES.indexOf(authority);
  if (strength(again) < strength(file)) [file.authority, file.depth] = [again.authority, again.depth];
  if (file.context === undefined || (file.authority === "inferred" && isKind(file.context))) {
    file.context = again.context ?? file.context;
  }
  file.template ??= again.template;
  file.evidence = file.evidence.concat(again.evidence);
  file.isSure = (file.isSure || again.isSure) && withEffect(file, "doubt") === undefined;
  file.cost = Math.min(file.cost, again.cost);
  // Prefer the later probability, which already takes the earlier findings into account.
  file.probability = again.probability ?? file.probability;
}

export function identityOf({ identity, filename, line }: Candidate): string {
  return line === undefined ? (identity ?? filename) : `${identity ?? filename}\0${line}`;
}

function mergeDuplicates(candidates: Candidate[]): RankedFile[] {
  const files: RankedFile[] = [];
  const byIdentity = new LuaMap<string, RankedFile>();
  for (const candidate of candidates) {
    const file = toRankedFile(candidate);
    const earlier = byIdentity.get(identityOf(candidate));
    if (earlier !== undefined) mergeInto(earlier, file);
    else {
      files.push(file);
      byIdentity.set(identityOf(candidate), file);
    }
  }
  return files;
}

/** The files that answer a question, whether or not they exist. */
export function filesForQuestion(candidates: Candidate[], question: Question): RankedFile[] {
  const allowed = candidates.filter((each) => withEffect(each, "veto") === undefined);
  return mergeDuplicates(filterByContext(allowed, question.context).filter((each) => isListed(each, question)));
}

/** Adds the winner to a ranking, if one file can be opened without asking. */
export function withWinner(
  { ranked, leaders, decidedBy }: Ranking,
  question: Question,
  candidates: Candidate[],
): Decision {
  const [best] = leaders;
  const mustAsk = leaders.length > 1 || (question.alwaysAsks === true && ranked.length > 1);
  return { ranked, leaders, decidedBy, candidates, winner: mustAsk || best?.isSure !== true ? undefined : best };
}

export function decideAmong(files: RankedFile[], question: Question, candidates: Candidate[]): Decision {
  return withWinner(runSteps(files, question), question, candidates);
}

export function decide(candidates: Candidate[], question: Question): Decision {
  const files = filesForQuestion(candidates, question);
  return decideAmong(question.plan.wantsNewFile ? files.filter(({ exists }) => !exists) : files, question, candidates);
}
