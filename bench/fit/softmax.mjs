// Fits a softmax over candidates by Newton's method, with no random choice, so the same examples give the same weights.
//
// An example is `{ rows, right, weight }`. Each row lists one candidate's amounts, and `right` says which rows are right. The
// fit makes the right rows, taken together, as likely as it can, and holds large weights back a little.

const PENALTY = 0.3;
const MOST_STEPS = 30;

export function probabilities(rows, weights) {
  const scores = rows.map((row) => {
    let score = 0;
    for (let at = 0; at < row.length; at++) score += row[at] * weights[at];
    return score;
  });
  const most = Math.max(...scores);
  const odds = scores.map((score) => Math.exp(score - most));
  const all = odds.reduce((sum, each) => sum + each);
  return odds.map((each) => each / all);
}

/** Solves `matrix × x = vector` by Gauss-Jordan elimination. The matrix is positive definite. */
function solve(matrix, vector) {
  const rows = matrix.map((row, at) => [...row, vector[at]]);
  rows.forEach((pivot, at) => {
    for (const row of rows.filter((each) => each !== pivot)) {
      const factor = row[at] / pivot[at];
      pivot.forEach((value, column) => (row[column] -= factor * value));
    }
  });
  return rows.map((row, at) => row.at(-1) / row[at]);
}

/** The slope of the likelihood, and an estimate of its curvature. Rows that are all but impossible add nothing to that. */
function derivatives(examples, weights) {
  const size = weights.length;
  const slope = Float64Array.from(weights, (weight) => -PENALTY * weight);
  const curvature = weights.map((_, at) => Float64Array.from(weights, (_, other) => (at === other ? PENALTY : 0)));
  for (const { rows, right, weight } of examples) {
    const chances = probabilities(rows, weights);
    const ofRight = chances.reduce((sum, chance, at) => sum + (right[at] ? chance : 0), 1e-300);
    const mean = new Float64Array(size);
    rows.forEach((row, at) => {
      const pull = weight * ((right[at] ? chances[at] / ofRight : 0) - chances[at]);
      for (let i = 0; i < size; i++) {
        slope[i] += pull * row[i];
        mean[i] += chances[at] * row[i];
      }
    });
    rows.forEach((row, at) => {
      if (chances[at] < 0.004) return;
      for (let i = 0; i < size; i++) {
        const factor = weight * chances[at] * (row[i] - mean[i]);
        const sums = curvature[i];
        if (factor !== 0) for (let j = 0; j < size; j++) sums[j] += factor * (row[j] - mean[j]);
      }
    });
  }
  return { slope, curvature };
}

/** `directions` gives each weight's sign: 1 or -1, 0 to leave it out, or `undefined` to leave it free. */
export function fit(examples, directions, start = directions.map(() => 0)) {
  let weights = start.map((weight, at) => (directions[at] === 0 ? 0 : weight));
  for (let step = 0; step < MOST_STEPS; step++) {
    const { slope, curvature } = derivatives(examples, weights);
    const mayMove = (at) => directions[at] === undefined || weights[at] !== 0 || slope[at] * directions[at] > 0;
    const free = [...weights.keys()].filter(mayMove);
    const change = solve(
      free.map((i) => free.map((j) => curvature[i][j])),
      free.map((i) => slope[i]),
    );
    // A long step can overshoot while the weights are still far off.
    const length = Math.max(1, ...change.map(Math.abs));
    const next = weights.map((weight, at) => {
      const moved = weight + (change[free.indexOf(at)] ?? 0) / length;
      return moved * (directions[at] ?? moved) > 0 ? moved : 0;
    });
    const isSettled = next.every((weight, at) => Math.abs(weight - weights[at]) < 0.02);
    weights = next;
    if (isSettled) break;
  }
  return weights;
}
