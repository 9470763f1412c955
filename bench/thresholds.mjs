// `make thresholds CLONES=DIR`: chooses the two thresholds that decide between jumping and asking, with each project held
// out in turn, and reports how the choices fare on the projects that had no say in them.
import { checkOut, cloneOf, press } from "./checkouts.mjs";
import { ownLabels } from "./labels.mjs";

/** `LEAST_SUPPORT.toJump` and `MARGIN.support` in src/spear/ranking. */
const SETTINGS = [2.5, 3.5, 5, 6.5].flatMap((toJump) => [1.5, 2.25, 3, 4].map((margin) => ({ toJump, margin })));
/** A wrong jump costs as much as this many right ones gain. */
const COST_OF_WRONG = 5;

/** For each setting, how many of a project's presses landed and how many went wrong. */
function tally(root, cases) {
  const jumps = cases.map(({ from }) => ({ from, command: "Other" }));
  return SETTINGS.map((setting) => {
    const counts = { cases: cases.length, units: 0, landed: 0, wrong: 0 };
    press(root, jumps, setting).forEach(({ at, exists }, index) => {
      const { kind, right } = cases[index];
      if (kind === "unit") counts.units++;
      if (kind === "unit" && right.includes(at)) counts.landed++;
      if (at && exists && !right.includes(at)) counts.wrong++;
    });
    return counts;
  });
}

const sum = (all, field) => all.reduce((total, counts) => total + counts[field], 0);
const percent = (all, field, of) => `${field} ${((100 * sum(all, field)) / sum(all, of)).toFixed(1)}%`;
const inWords = (all) =>
  `${percent(all, "landed", "units")}, ${percent(all, "wrong", "cases")} of ${sum(all, "cases")}`;

/** The position of the setting that serves these projects best. */
function bestFor(projects) {
  const worths = SETTINGS.map((_, index) => {
    const all = projects.map((each) => each[index]);
    return sum(all, "landed") - COST_OF_WRONG * sum(all, "wrong");
  });
  return worths.indexOf(Math.max(...worths));
}

const projects = [...ownLabels("tests"), ...ownLabels("held-out")].flatMap(({ project, commit, cases }) => {
  const clone = cloneOf(process.argv[2] ?? "", project, commit);
  if (!clone) process.stdout.write(`${project} passed over: no clone holds ${commit}\n`);
  return clone ? [tally(checkOut(clone, project, commit, true), cases)] : [];
});
if (projects.length < 2) {
  process.stderr.write("Usage: make thresholds CLONES=DIR, with clones of at least two labelled projects\n");
  process.exit(2);
}
SETTINGS.forEach((setting, index) => {
  const mark = index === bestFor(projects) ? " (best)" : "";
  process.stdout.write(`${JSON.stringify(setting)}: ${inWords(projects.map((each) => each[index]))}${mark}\n`);
});
const heldOut = projects.map((own) => own[bestFor(projects.filter((each) => each !== own))]);
process.stdout.write(`== each of ${projects.length} projects held out in turn: ${inWords(heldOut)}\n`);
