// `make accuracy CLONES=DIR [ONLY=LEVEL]`: scores the plugin on public projects. doc/benchmarks.md has the method.
import { checkOut, cloneOf } from "./checkouts.mjs";
import { ownLabels } from "./labels.mjs";
import { scoreFunctions, scoreLines, scoreNamesakes, scorePresses, scoreSubjects } from "./scoring.mjs";
import { statedFigures } from "./stated-figures.mjs";
import { tracedLinks } from "./traced-links.mjs";

/** In percentage points. */
const LEAST_CLEAR_LOSS = 0.5;
const LOWER_IS_BETTER = ["wrong", "phantom", "noise", "stranger", "invented", "idle"];

const LEVELS = {
  presses: { score: scorePresses, labels: ownLabels, contents: true },
  namesakes: { score: scoreNamesakes, labels: ownLabels, contents: false },
  tests: { score: scoreSubjects("test"), labels: ownLabels, contents: true },
  "held-out": { score: scoreSubjects("test"), labels: ownLabels, contents: true },
  views: { score: scoreSubjects("template"), labels: ownLabels, contents: true },
  functions: { score: scoreFunctions, labels: (_, clones) => tracedLinks(clones), contents: true },
  languages: { score: scoreLines, labels: ownLabels, contents: true },
  "languages-aside": { score: scoreLines, labels: ownLabels, contents: true },
};

const shareOf = (notes, figure) =>
  notes.filter((note) => note[figure]).length / notes.filter((note) => figure in note).length;

/** Namesakes and other tests together, in the proportion in which the labelled projects have them. */
function reportAllTests({ namesakes, tests }) {
  const shares = ownLabels("tests").map(({ share }) => share);
  const others = shares.reduce((sum, share) => sum + share) / shares.length;
  const figures = ["landed", "wrong"].map((figure) => {
    const blend = (1 - others) * shareOf(namesakes, figure) + others * shareOf(tests, figure);
    return `${figure} ${(100 * blend).toFixed(1)}%`;
  });
  process.stdout.write(`== all tests, ${Math.round(100 * others)}% with no namesake: ${figures.join(", ")}\n`);
}

function report(title, notes) {
  const figures = [...new Set(notes.flatMap(Object.keys))].map((figure) => {
    const counted = notes.filter((note) => figure in note);
    const hits = counted.filter((note) => note[figure]).length;
    return `${figure} ${((100 * hits) / counted.length).toFixed(1)}% of ${counted.length}`;
  });
  process.stdout.write(`${title.padEnd(34)} ${figures.join(", ")}\n`);
}

/** The figures of a level that are clearly worse than the page states, in words. */
function shortfalls(level, notes) {
  return Object.entries(statedFigures(level)).flatMap(([figure, stated]) => {
    const count = notes.filter((note) => figure in note).length;
    const measured = 100 * shareOf(notes, figure);
    const loss = LOWER_IS_BETTER.includes(figure) ? measured - stated : stated - measured;
    // One case more or less is no clear change, however few cases there are.
    const isClear = loss > Math.max(LEAST_CLEAR_LOSS, 150 / count);
    return isClear ? [`${level}: ${figure} is ${measured.toFixed(1)}%, and doc/benchmarks.md states ${stated}%`] : [];
  });
}

const [clones, only] = process.argv.slice(2);
if (!clones || (only && !(only in LEVELS))) {
  process.stderr.write(`Usage: make accuracy CLONES=DIR [ONLY=${Object.keys(LEVELS).join("|")}]\n`);
  process.exit(2);
}

const [scored, faults] = [{}, []];
for (const level of only ? [only] : Object.keys(LEVELS)) {
  const all = [];
  let isWhole = true;
  for (const { project, ...labelled } of LEVELS[level].labels(level, clones)) {
    const clone = cloneOf(clones, project, labelled.commit);
    if (!clone) {
      process.stdout.write(`${project.padEnd(34)} passed over: no clone holds ${labelled.commit}\n`);
      isWhole = false;
      continue;
    }
    const notes = [];
    const root = checkOut(clone, project, labelled.commit, LEVELS[level].contents);
    LEVELS[level].score(root, labelled.cases, (note) => notes.push(note));
    report(project, notes);
    all.push(...notes);
    scored[level] = all;
  }
  report(`== ${level}`, all);
  if (isWhole && all.length > 0) faults.push(...shortfalls(level, all));
  else process.stdout.write(`== ${level} is not compared with doc/benchmarks.md, since a project is missing\n`);
}
if (scored.namesakes && scored.tests) reportAllTests(scored);
for (const fault of faults) process.stderr.write(`${fault}\n`);
process.exit(Object.keys(scored).length === 0 || faults.length > 0 ? 1 : 0);
