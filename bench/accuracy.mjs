// `make accuracy CLONES=DIR [ONLY=LEVEL]`: scores the plugin on public projects. doc/benchmarks.md has the method.
import { checkOut, cloneOf, inParallel } from "./checkouts.mjs";
import { ownLabels } from "./labels.mjs";
import { scoreFaults, scoreLinesBeforeTest, scoreReplays, workTree } from "./replays.mjs";
import {
  scoreCommits,
  scoreLines,
  scoreNamesakes,
  scorePositions,
  scorePresses,
  scoreRuns,
  scoreSubjects,
  scoreTexts,
} from "./scoring.mjs";
import { statedFigures } from "./stated-figures.mjs";

/** In percentage points. */
const LEAST_CLEAR_LOSS = 0.5;
const LOWER_IS_BETTER = ["wrong", "phantom", "noise", "stranger", "invented", "idle", "astray", "silent"];

/** A level reads the labels of its own name, unless it names others. Only `namesakes` needs no contents. */
const LEVELS = {
  commits: { score: scoreCommits },
  "commits-aside": { score: scoreCommits },
  runs: { score: scoreRuns },
  presses: { score: scorePresses },
  namesakes: { score: scoreNamesakes, isEmpty: true },
  tests: { score: scoreSubjects("test") },
  "tests-aside": { score: scoreSubjects("test"), labels: "held-out" },
  views: { score: scoreSubjects("template") },
  functions: { score: scoreLines },
  languages: { score: scoreLines },
  "languages-aside": { score: scoreLines },
  positions: { score: scorePositions, labels: "languages" },
  replay: { score: scoreReplays, isReplayed: true },
  faults: { score: scoreFaults, isReplayed: true },
  changes: { score: scoreReplays, isReplayed: true },
  "changes-aside": { score: scoreReplays, isReplayed: true },
  before: { score: scoreLinesBeforeTest, labels: "replay", isReplayed: true },
  "before-aside": { score: scoreLinesBeforeTest, labels: "changes-aside", isReplayed: true },
  texts: { score: scoreTexts, labels: "commits" },
};

/** A figure of one case is true or false, or a share between 0 and 1. */
function shareOf(notes, figure) {
  const counted = notes.filter((note) => figure in note);
  return counted.reduce((sum, note) => sum + Number(note[figure]), 0) / counted.length;
}

function report(title, notes) {
  const figures = [...new Set(notes.flatMap(Object.keys))].map((figure) => {
    const counted = notes.filter((note) => figure in note);
    if (figure === "files") return `${shareOf(notes, figure).toFixed(2)} files`;
    return `${figure} ${(100 * shareOf(notes, figure)).toFixed(1)}% of ${counted.length}`;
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

const problems = [];
let hasScored = false;
const levels = only ? [only] : Object.keys(LEVELS);
for (const level of levels) {
  const { score, labels = level, isEmpty, isReplayed } = LEVELS[level];
  let isWhole = true;
  const byProject = await inParallel(ownLabels(labels), async ({ project, commit, cases }) => {
    const clone = cloneOf(clones, project, commit);
    if (!clone) {
      process.stdout.write(`${project.padEnd(34)} skipped: no clone has ${commit}\n`);
      isWhole = false;
      return [];
    }
    const notes = [];
    const root = isReplayed ? workTree(clone, project) : checkOut(clone, project, commit, !isEmpty);
    await score(root, cases, (note) => notes.push(note), commit);
    report(project, notes);
    return notes;
  });
  const all = byProject.flat();
  hasScored ||= all.length > 0;
  report(`== ${level}`, all);
  if (isWhole && all.length > 0) problems.push(...shortfalls(level, all));
  else process.stdout.write(`== ${level} is not compared with doc/benchmarks.md, since a project is missing\n`);
}
for (const problem of problems) process.stderr.write(`${problem}\n`);
process.exit(!hasScored || problems.length > 0 ? 1 : 0);
