// How each level is scored. A scorer presses the key for its cases, and notes which figures each case counts for.
import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { git, press } from "./checkouts.mjs";

const MOST_HIDDEN = 25;
/** A label may give the line of an annotation in place of the name's. */
const MOST_ANNOTATIONS = 2;

const shown = ({ at, rows }) => (at ? [at] : rows.map(({ file }) => file));

/** The same choice at every run. */
export function sample(names, count) {
  const hash = (name) => createHash("sha1").update(name).digest("hex");
  return names.toSorted((a, b) => hash(a).localeCompare(hash(b))).slice(0, count);
}

export function scoreNamesakes(root, cases, note) {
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
export const scoreSubjects = (context) => (root, cases, note) => {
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

/** A case has right files that exist, or none and a sensible new test, or neither. */
export function scorePresses(root, cases, note) {
  const jumps = cases.map(({ from }) => ({ from, command: "Other" }));
  press(root, jumps).forEach((got, index) => {
    const { right, new: wantsTest } = cases[index];
    const exists = shown(got).map((file) => existsSync(path.join(root, file)));
    const [first, invented] = [right.includes(shown(got)[0]), Boolean(got.at) && !got.exists];
    note({ wrong: Boolean(got.at && got.exists) && !first, invented: invented && (right.length > 0 || !wantsTest) });
    if (right.length > 0) note({ good: first, first, landed: right.includes(got.at) });
    else if (wantsTest) note({ good: exists.includes(false), new: exists.includes(false) });
    else note({ good: !got.at, idle: !got.at && exists.includes(true) });
  });
}

/** The test's line, and those of the groups around it. */
function testAndGroups(lines, line) {
  const indentOf = (at) => lines[at - 1].search(/\S/);
  const found = [line];
  for (let at = line - 1; at > 0; at--) {
    if (/^\s*(describe|context)\b/.test(lines[at - 1]) && indentOf(at) < indentOf(found.at(-1))) found.push(at);
  }
  return found;
}

/** A label gives every line on which a right function is defined. */
export function scoreLines(root, cases, note) {
  const jumps = cases.map(({ from, line }) => ({ from, line, command: ".Other" }));
  press(root, jumps).forEach(({ at, line, rows }, index) => {
    const best = at ? { file: at, line } : rows[0];
    const first = cases[index].right.some(({ file, lines }) => file === best?.file && lines.includes(best.line));
    const hasJumped = Boolean(at) && line > 1;
    note({ first, landed: first && hasJumped, wrong: hasJumped && !first });
  });
  const returns = cases.map(({ right: [{ file, lines }] }) => ({
    from: file,
    line: lines[0],
    command: ".Spear pick test",
  }));
  press(root, returns).forEach(({ rows }, index) => {
    const { from, line } = cases[index];
    const places = testAndGroups(readFileSync(path.join(root, from), "utf8").split("\n"), line);
    note({ back: rows.some((row) => row.file === from && places.includes(row.line)) });
  });
}

/** A label names one overload, and any other of that name counts. */
export function scoreFunctions(root, cases, note) {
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
