// `make bench CLONES=DIR ONLY="checkouts lines"`: times the labelled presses in real projects. doc/benchmarks.md has the method.
import { execFileSync } from "node:child_process";
import { performance } from "node:perf_hooks";
import { checkOut, cloneOf, press } from "./checkouts.mjs";
import { ownLabels } from "./labels.mjs";

/** How many times the floor a press may take, and still count as quick. */
const MOST_FLOORS = { first: 4, later: 2 };

const percentile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(values.length * share)];

/** The least that any plugin could take: a bare Neovim starts, runs one `git grep`, and quits. */
function floorOf(root) {
  const args = ["--clean", "--headless", "-c", "call system(['git', 'grep', '-Ilw', 'in_no_file'])", "-c", "qall"];
  const started = performance.now();
  execFileSync(process.env.NVIM_BIN, args, { cwd: root, stdio: "pipe" });
  return performance.now() - started;
}

/** By level: the presses that are timed in one project. */
const PRESSES = {
  presses: (cases) => cases.map(({ from }) => ({ from, command: "Other" })),
  commits: (cases) =>
    cases
      .slice(0, 6)
      .map(({ source, source_line }) => ({ from: source, line: source_line, command: ".Spear pick test" })),
};

async function timesIn(root, jumps) {
  const rounds = [];
  for (const jump of jumps) rounds.push({ first: (await press(root, [jump]))[0], floor: floorOf(root) });
  const floor = percentile(
    rounds.map((each) => each.floor),
    0.5,
  );
  // In one Neovim, the opening press only loads the plugin and lists the project.
  const later = (await press(root, jumps)).slice(1);
  const timed =
    (when) =>
    ({ milliseconds, megabytes }) => ({
      when,
      milliseconds,
      megabytes,
      isQuick: milliseconds <= MOST_FLOORS[when] * floor,
    });
  return { floor, times: [...rounds.map(({ first }) => first).map(timed("first")), ...later.map(timed("later"))] };
}

function inWords(times) {
  return Object.keys(MOST_FLOORS)
    .map((when) => {
      const own = times.filter((each) => each.when === when);
      const [median, slow] = [0.5, 0.95].map((share) =>
        percentile(
          own.map((each) => each.milliseconds),
          share,
        ).toFixed(0),
      );
      const quick = (100 * own.filter(({ isQuick }) => isQuick).length) / own.length;
      return `${when}: median ${median} ms, 95th in 100 ${slow} ms, quick ${quick.toFixed(0)}%, at most ${Math.max(...own.map((each) => each.megabytes)).toFixed(0)} MB`;
    })
    .join("; ");
}

const [clones, level] = process.argv.slice(2);
const all = [];
for (const { project, commit, cases } of ownLabels(level)) {
  const clone = cloneOf(clones, project, commit);
  if (!clone) {
    process.stdout.write(`${project} skipped: no clone has ${commit}\n`);
    continue;
  }
  const { floor, times } = await timesIn(checkOut(clone, project, commit, true), PRESSES[level](cases));
  process.stdout.write(`${project.padEnd(28)} floor ${floor.toFixed(0)} ms; ${inWords(times)}\n`);
  all.push(...times);
}
if (all.length === 0) process.exit(1);
process.stdout.write(`== real checkouts, ${level}: ${inWords(all)}\n`);
