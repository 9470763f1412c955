// `make accuracy CLONES=DIR [ONLY=LEVEL]`: scores the plugin on public projects. doc/benchmarks.md has the method.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import { checkOut, cloneOf, git, press } from "./checkouts.mjs";
import { statedFigures } from "./stated-figures.mjs";
import { tracedLinks } from "./traced-links.mjs";

const LABELS = path.join(import.meta.dirname, "labels");
const MOST_HIDDEN = 25;
/** A label may give the line of an annotation in place of the name's. */
const MOST_ANNOTATIONS = 2;

/** In percentage points. */
const LEAST_CLEAR_LOSS = 0.5;
const LOWER_IS_BETTER = ["wrong", "phantom", "noise", "stranger", "invented", "idle"];

const shown = ({ at, rows }) => (at ? [at] : rows.map(({ file }) => file));

/** The same choice at every run. */
function sample(names, count) {
  const hash = (name) => createHash("sha1").update(name).digest("hex");
  return names.toSorted((a, b) => hash(a).localeCompare(hash(b))).slice(0, count);
}

function scoreNamesakes(root, cases, note) {
  const jumps = cases.map(({ from, context }) => ({ from, command: `Other ${context}` }));
  press(root, jumps).forEach(({ at, exists }, index) => {
    const { right, wrong } = cases[index];
    if (right.length === 0) note({ stranger: wrong.includes(at) });
    else note({ landed: right.includes(at), wrong: Boolean(at && exists) && !right.includes(at) });
  });
  const pairs = cases.filter(({ context, right }) => context === "test" && right.length === 1);
  const sources = Object.fromEntries(pairs.map(({ from, right }) => [right[0], from]));
  const tests = Object.keys(sources);
  const hidden = sample(tests, Math.min(MOST_HIDDEN, Math.floor(tests.length / 5)));
  if (hidden.length === 0) return;
  git(root, ["rm", "--quiet", "--force", ...hidden]);
  const requests = hidden.map((test) => ({ from: sources[test], command: "Spear create test" }));
  press(root, requests).forEach((got, index) => note({ placed: shown(got)[0] === hidden[index] }));
}

/** A "unit" case has a subject. From a "broad" one it is only wrong to jump elsewhere. */
const scoreSubjects = (context) => (root, cases, note) => {
  const jumps = cases.map(({ from }) => ({ from, command: "Other" }));
  press(root, jumps).forEach((got, index) => {
    const { kind, right } = cases[index];
    const hits = shown(got).map((file) => right.includes(file));
    if (kind === "unit") {
      note({ first: hits[0] === true, listed: hits.slice(0, 3).includes(true), landed: right.includes(got.at) });
    }
    note({ wrong: Boolean(got.at && got.exists) && !hits[0], phantom: Boolean(got.at) && !got.exists });
  });
  const units = cases.filter(({ kind }) => kind === "unit");
  const returns = units.map(({ right }) => ({ from: right[0], command: `Spear pick ${context}` }));
  press(root, returns).forEach((got, index) => {
    const listed = units.filter(({ from }) => shown(got).includes(from));
    note({ back: listed.includes(units[index]) });
    for (const { right } of listed) note({ noise: !right.includes(units[index].right[0]) });
  });
};

/** A label names one overload, and any other of that name counts. */
function scoreFunctions(root, cases, note) {
  const linesOf = (file) => readFileSync(path.join(root, file), "utf8").split("\n");
  const holds = (file, line, name) => linesOf(file)[line - 1]?.match(/([\w$]+)\s*\(/)?.[1] === name;
  const jumps = cases.map(({ from, line }) => ({ from, line, command: ".Other" }));
  press(root, jumps).forEach(({ at, line, rows }, index) => {
    const best = at ? { file: at, line } : rows[0];
    const first = cases[index].right.some(({ file, name }) => file === best?.file && holds(file, best.line, name));
    const hasJumped = Boolean(at) && line > 1;
    note({ first, landed: first && hasJumped, wrong: hasJumped && !first });
  });
  const returns = cases.map(({ right: [{ file, line }] }) => ({ from: file, line, command: ".Spear pick test" }));
  press(root, returns).forEach(({ rows }, index) => {
    const { from, line } = cases[index];
    note({ back: rows.some((row) => row.file === from && Math.abs(row.line - line) <= MOST_ANNOTATIONS) });
  });
}

/** Each project's `{ project, commit, cases }` for one level. */
function ownLabels(level) {
  return readdirSync(LABELS).flatMap((file) => {
    const labelled = JSON.parse(gunzipSync(readFileSync(path.join(LABELS, file))))[level];
    return labelled ? [{ project: path.basename(file, ".json.gz"), ...labelled }] : [];
  });
}

const LEVELS = {
  namesakes: { score: scoreNamesakes, labels: ownLabels, contents: false },
  tests: { score: scoreSubjects("test"), labels: ownLabels, contents: true },
  "held-out": { score: scoreSubjects("test"), labels: ownLabels, contents: true },
  views: { score: scoreSubjects("template"), labels: ownLabels, contents: true },
  functions: { score: scoreFunctions, labels: (_, clones) => tracedLinks(clones), contents: true },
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
