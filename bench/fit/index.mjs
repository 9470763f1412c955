// `make fit CLONES=DIR`: fits the search's weights to the labels, and writes them to src/spear/generated/weights.ts.
// doc/benchmarks.md has the method.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { checkOut, cloneOf, inParallel, runInNeovim } from "../checkouts.mjs";
import { ownLabels } from "../labels.mjs";
import { changedLine, replay, workTree } from "../replays.mjs";
import { fitCutoff } from "./cutoff.mjs";
import { exampleOf, figuresOf, fitModel, isOfPlaces } from "./model.mjs";
import { FITTED_LEVELS, searchesBeforeTest, searchesOf } from "./searches.mjs";
import { groupBy } from "./grouping.mjs";

const REPOSITORY = path.join(import.meta.dirname, "../..");
const WEIGHTS = path.join(REPOSITORY, "src/spear/generated/weights.ts");
const HEADING =
  "// Written by `make fit`, from the labels in bench/labels. Do not edit it by hand.\n// prettier-ignore\nexport const MODELS = ";

const [clones] = process.argv.slice(2);
const labelled = Object.keys(FITTED_LEVELS).flatMap((level) => ownLabels(level).map((each) => ({ ...each, level })));
const missing = labelled.find(({ project, commit }) => !clones || !cloneOf(clones, project, commit));
if (missing) {
  process.stderr.write(
    `Usage: make fit CLONES=DIR, where DIR holds every labelled project; it lacks ${missing.project}\n`,
  );
  process.exit(2);
}

/** Has the plugin make the searches, and gives what each weighing measured. */
async function measure(isWanted) {
  const measured = await inParallel(labelled, async ({ project, commit, cases, level }) => {
    const root = checkOut(cloneOf(clones, project, commit), project, commit, true);
    const searches = searchesOf(level, cases, root).filter(isWanted);
    if (searches.length === 0) return [];
    const outcomes = await runInNeovim("fit/measure.lua", root, searches);
    return searches.flatMap((search, at) => outcomes[at].map((weighed) => ({ search, weighed, project, level })));
  });
  return measured.flat();
}

/** The same for the labelled commits, each replayed without the change to its test. Only files are labelled there. */
async function measureBeforeTests() {
  const measured = await inParallel(ownLabels("commits"), async ({ project, commit, cases }) => {
    const root = workTree(cloneOf(clones, project, commit), project);
    const all = [];
    for (const each of cases) {
      replay(root, { commit: each.by, sources: [each.source] });
      // The commit may have added the test file.
      if (!existsSync(path.join(root, each.test))) continue;
      const searches = searchesBeforeTest(each, changedLine(root, each.source));
      const outcomes = await runInNeovim("fit/measure.lua", root, searches);
      all.push(
        ...searches.flatMap((search, at) =>
          outcomes[at].map((weighed) => ({ search, weighed, project, level: "before" })),
        ),
      );
    }
    return all;
  });
  return measured.flat();
}

function fitAll(measured, models) {
  for (const [model, all] of groupBy(measured, ({ weighed }) => weighed.model)) {
    const { amounts, against } = all[0].weighed;
    const names = Object.keys(amounts).toSorted();
    const { fitted, outcomes } = fitModel(
      model,
      all.map((each) => exampleOf(each, names)),
      names,
      Object.values(against),
    );
    models[model] = fitted;
    for (const { level, cases, first, listed, read } of figuresOf(outcomes)) {
      const figures = Object.entries({ first, listed, read }).map(([name, share]) => `${name} ${share.toFixed(1)}%`);
      process.stdout.write(`${model.padEnd(15)} ${level.padEnd(10)} held out: ${figures.join(", ")} of ${cases}\n`);
    }
  }
  const rounded = (_, value) => (typeof value === "number" ? Number(value.toPrecision(3)) : value);
  writeFileSync(WEIGHTS, `${HEADING}${JSON.stringify(models, rounded, 2)};\n`);
  execFileSync("make", ["--silent", "build"], { cwd: REPOSITORY, stdio: "inherit" });
}

// The weights of files decide which files are looked into, so the places inside them are measured second.
const models = JSON.parse(readFileSync(WEIGHTS, "utf8").replace(HEADING, "").replace(/;\s*$/, ""));
fitAll(
  [...(await measure(() => true)), ...(await measureBeforeTests())].filter(({ weighed }) => !isOfPlaces(weighed.model)),
  models,
);
fitAll(
  (await measure(({ line }) => line !== undefined)).filter(({ weighed }) => isOfPlaces(weighed.model)),
  models,
);
await fitCutoff(clones);
execFileSync("make", ["--silent", "build"], { cwd: REPOSITORY, stdio: "inherit" });
