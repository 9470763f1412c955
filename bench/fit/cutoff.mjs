// Chooses the least probability for which `:Spear changed` lists a test file.
import { writeFileSync } from "node:fs";
import path from "node:path";
import { cloneOf, inParallel } from "../checkouts.mjs";
import { ownLabels } from "../labels.mjs";
import { replay, selectTests, workTree } from "../replays.mjs";

/** A missed test costs more than an extra one, so the cut-off is the lowest that keeps the mean list this short. */
const FILES_PER_SOURCE = 3.2;
const FILE = path.join(import.meta.dirname, "../../src/spear/generated/cutoff.ts");

export async function fitCutoff(clones) {
  const byProject = await inParallel(ownLabels("changes"), async ({ project, commit, cases }) => {
    const root = workTree(cloneOf(clones, project, commit), project);
    const results = [];
    for (const each of cases) {
      replay(root, each);
      results.push({ ...each, selected: (await selectTests(root, 0)).tests });
    }
    return results;
  });
  const all = byProject.flat();
  const count = (listOf) => all.flatMap(listOf).length;
  const chances = all.flatMap(({ selected }) => selected.map(({ chance }) => chance)).toSorted((a, b) => b - a);
  const cutoff = Number((chances[Math.floor(FILES_PER_SOURCE * count(({ sources }) => sources))] ?? 0).toPrecision(2));
  const found = count(({ selected, tests }) =>
    selected.filter(({ file, chance }) => chance >= cutoff && tests.includes(file)),
  );
  const share = (100 * found) / count(({ tests }) => tests);
  process.stdout.write(`cut-off ${cutoff}: found ${share.toFixed(1)}% in ${all.length} commits\n`);
  const heading = "// Written by `make fit`, from the labels in bench/labels. Do not edit it by hand.";
  writeFileSync(FILE, `${heading}\nexport const CUTOFF = ${cutoff};\n`);
}
