// The one decision that the jump, the picker, `related()` and `:Spear explain` all read.
import { asEnding, isKind, kindOfContext } from "../languages/kinds";
import { firstNonEmpty, preferring } from "../util/lists";
import { AUTHORITIES, totalCost, withEffect, type Candidate } from "./candidate";
import { listsAside, runSteps, type Question, type Ranking, type Weighed } from "./steps";

export interface Decision extends Ranking {
  /** The file to go to without asking. */
  winner?: Weighed;
  /** All that the finders gave, with those that are vetoed or were not asked for. */
  candidates: Candidate[];
}

/**
 * The candidates that answer a context. If none has that very context, those of its kind do, and then those with it as
 * their extension.
 */
function select(candidates: Candidate[], context: string | undefined): Candidate[] {
  if (context === undefined) return candidates;
  const kind = kindOfContext(context);
  const hasEnding = ({ filename }: Candidate) => filename.endsWith(asEnding(context));
  // A framework's word for a file must not hide it from those who ask for its kind.
  const answers = (each: Candidate) =>
    each.context === context || (each.authority === "inferred" && isKind(context) && each.kind === context);
  return firstNonEmpty([
    () => candidates.filter((each) => answers(each)),
    () =>
      preferring(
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
  const isRequested = context !== undefined || (listsAside(question) && candidate.exists);
  return isRequested || withEffect(candidate, "aside") === undefined;
}

export function weigh(candidate: Candidate): Weighed {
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
function mergeInto(file: Weighed, again: Weighed): void {
  const strength = ({ authority = "inferred" }: Weighed) => AUTHORITIES.indexOf(authority);
  if (strength(again) < strength(file)) [file.authority, file.depth] = [again.authority, again.depth];
  if (file.context === undefined || (file.authority === "inferred" && isKind(file.context))) {
    file.context = again.context ?? file.context;
  }
  file.template ??= again.template;
  file.evidence = file.evidence.concat(again.evidence);
  file.isSure = (file.isSure || again.isSure) && withEffect(file, "doubt") === undefined;
  file.cost = Math.min(file.cost, again.cost);
  // A later search has seen what the earlier one found.
  file.probability = again.probability ?? file.probability;
}

export function identityOf({ identity, filename, line }: Candidate): string {
  return line === undefined ? (identity ?? filename) : `${identity ?? filename}\0${line}`;
}

function merged(candidates: Candidate[]): Weighed[] {
  const files: Weighed[] = [];
  const byIdentity = new LuaMap<string, Weighed>();
  for (const candidate of candidates) {
    const file = weigh(candidate);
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
export function answering(candidates: Candidate[], question: Question): Weighed[] {
  const allowed = candidates.filter((each) => withEffect(each, "veto") === undefined);
  return merged(select(allowed, question.context).filter((each) => isListed(each, question)));
}

/** Says whether a ranking has a file to go to without asking. */
export function concluded(
  { ranked, leaders, decidedBy }: Ranking,
  question: Question,
  candidates: Candidate[],
): Decision {
  const [best] = leaders;
  const mustAsk = leaders.length > 1 || (question.alwaysAsks === true && ranked.length > 1);
  return { ranked, leaders, decidedBy, candidates, winner: mustAsk || best?.isSure !== true ? undefined : best };
}

export function decideAmong(files: Weighed[], question: Question, candidates: Candidate[]): Decision {
  return concluded(runSteps(files, question), question, candidates);
}

export function decide(candidates: Candidate[], question: Question): Decision {
  const files = answering(candidates, question);
  return decideAmong(question.plan.wantsNewFile ? files.filter(({ exists }) => !exists) : files, question, candidates);
}
