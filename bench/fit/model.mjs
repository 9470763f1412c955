// Fits one model: its weights, the probabilities at which it jumps and lists, and its figures with projects held out.
import { fit, probabilities } from "./softmax.mjs";
import { groupBy } from "./grouping.mjs";

const FOLDS = 5;

/**
 * What each model promises, as shares of the held-out examples. `jump` is the share of its jumps that must be right, and
 * `overrule` the share of its jumps past a plain namesake that must lead to the very file of the label. `list` is the share
 * of the right first rows that an unasked list must keep, and `listOnRequest` that of all right rows. A test is nearly always
 * about its namesake, so it takes more to overrule that than the namesake of a source.
 */
const PROMISES = {
  testOfFile: { jump: 0.85, overrule: 0.8, list: 0.935, listOnRequest: 0.97 },
  sourceOfFile: { jump: 0.945, overrule: 0.86, list: 1, listOnRequest: 0.995 },
  testOfLine: { jump: 0.87, overrule: 0.72, list: 0.98, listOnRequest: 0.998 },
  sourceOfLine: { jump: 0.88, overrule: 0.95, list: 0.99, listOnRequest: 0.995 },
  testAtLine: { jump: 0.91, overrule: 0.95, list: 0.9, listOnRequest: 0.995 },
  functionAtLine: { jump: 0.942, overrule: 0.94, list: 0.95, listOnRequest: 0.99 },
};

export const isOfPlaces = (model) => model.endsWith("AtLine");

/** The last row of an example stands for "none", and so does the last amount of each row. */
export function exampleOf({ search, weighed: { model, candidates, amounts }, project, level }, names) {
  const isIn = (answers) => (candidate) =>
    answers.some(({ file, lines }) => file === candidate.file && (!candidate.line || lines.includes(candidate.line)));
  const right = candidates.map(isIn(search.right));
  const rows = candidates.map((_, at) => Float64Array.of(...names.map((name) => amounts[name][at]), 0));
  const weight = (search.weight ?? 1) * (isOfPlaces(model) ? (search.placeWeight ?? 1) : 1);
  const example = {
    project,
    level,
    weight,
    hasAnswer: search.right.length > 0,
    isSpared: (at) => candidates[at].isPartner === true,
    isHarmless: (at) => right[at] || (!isOfPlaces(model) && (search.harmless ?? []).includes(candidates[at].file)),
    // A commit names only one of the places that would be right, so it cannot show that a jump to another was wrong.
    decides: search.mayBeNone && (!isOfPlaces(model) || (level !== "commits" && search.right.length > 0)),
    hasPartner: candidates.some(({ isPartner }) => isPartner),
    all: [...rows, Float64Array.of(...names.map(() => 0), 1)],
  };
  if (search.mayBeNone) return { ...example, rows: example.all, right: [...right, !right.includes(true)] };
  return { ...example, rows, right };
}

const canTeach = ({ right, rows }) => rows.length > 1 && right.includes(true);

/** What the weights that were fitted without an example's project make of it. */
export function heldOut(examples, directions, start) {
  const projects = [...new Set(examples.map(({ project }) => project))].toSorted();
  const foldOf = ({ project }) => projects.indexOf(project) % FOLDS;
  return Array.from({ length: FOLDS }).flatMap((_, fold) => {
    const weights = fit(
      examples.filter((each) => foldOf(each) !== fold && canTeach(each)),
      directions,
      start,
    );
    return examples
      .filter((each) => foldOf(each) === fold && each.all.length > 1)
      .map((example) => {
        const chances = probabilities(example.all, weights);
        const none = chances.pop();
        const order = [...chances.keys()].toSorted((a, b) => chances[b] - chances[a]);
        return { example, order, chance: chances[order[0]], againstNone: chances.map((each) => each / (each + none)) };
      });
  });
}

/** The lowest probability above which that share of the jumps is right. One more is counted as wrong, so a lucky few prove nothing. */
function jumpThreshold(outcomes, share, isRight) {
  const jumps = outcomes.filter(({ example }) => example.decides).toSorted((a, b) => b.chance - a.chance);
  let right = 0;
  let threshold = 0.99;
  jumps.forEach(({ example, order, chance }, index) => {
    right += Number(isRight(example, order[0]));
    if (right >= share * (index + 2)) threshold = chance;
  });
  return threshold;
}

function leastOfShare(values, share) {
  return values.toSorted((a, b) => b - a)[Math.ceil(values.length * share) - 1];
}

export function fitModel(model, examples, names, against) {
  const directions = [...names.map((name) => (against.includes(name) ? -1 : 1)), undefined];
  const weights = fit(examples.filter(canTeach), directions);
  const outcomes = heldOut(examples, directions, weights);
  // A plain namesake needs no probability to be listed or jumped to.
  const searched = outcomes.filter(({ example, order }) => !example.isSpared(order[0]));
  const firsts = searched
    .filter(({ example, order }) => example.right[order[0]])
    .map(({ order, againstNone }) => againstNone[order[0]]);
  const rights = outcomes.flatMap(({ example, order, againstNone }) =>
    order
      .slice(0, 5)
      .filter((at) => example.right[at] && !example.isSpared(at))
      .map((at) => againstNone[at]),
  );
  const promise = PROMISES[model];
  const jump = jumpThreshold(
    searched.filter(({ example }) => !example.hasPartner),
    promise.jump,
    (example, at) => example.isHarmless(at),
  );
  return {
    outcomes,
    directions,
    start: weights,
    fitted: {
      none: weights.at(-1),
      jump,
      overrule: Math.max(
        jump,
        jumpThreshold(
          searched.filter(({ example }) => example.hasPartner),
          promise.overrule,
          (example, at) => example.right[at],
        ),
      ),
      list: leastOfShare(firsts, promise.list),
      listOnRequest: leastOfShare(rights, promise.listOnRequest),
      weights: Object.fromEntries(
        names.map((name, at) => [name, weights[at]]).filter(([, weight]) => Math.abs(weight) >= 0.05),
      ),
    },
  };
}

/** For each level, how often a right candidate led, and was among the first five, of the examples that have one. */
export function figuresOf(outcomes) {
  const answerable = outcomes.filter(({ example }) => example.hasAnswer);
  return groupBy(answerable, ({ example }) => example.level).map(([level, all]) => {
    const within = (count) =>
      (100 * all.filter(({ example, order }) => order.slice(0, count).some((at) => example.right[at])).length) /
      all.length;
    return { level, cases: all.length, first: within(1), listed: within(5), read: within(Infinity) };
  });
}
