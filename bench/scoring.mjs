// How each level is scored. A scorer presses the key for its cases, and notes which figures each case counts for.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { linesOf, testsAround } from "./blocks.mjs";
import { git, press } from "./checkouts.mjs";

const MOST_HIDDEN = 25;

const shown = ({ at, rows }) => (at ? [at] : rows.map(({ file }) => file));

/** The same choice at every run. */
export function sample(names, count) {
  const hash = (name) => createHash("sha1").update(name).digest("hex");
  return names.toSorted((a, b) => hash(a).localeCompare(hash(b))).slice(0, count);
}

export async function scoreNamesakes(root, cases, note) {
  const jumps = cases.map(({ from, context }) => ({ from, command: `Other ${context}` }));
  (await press(root, jumps)).forEach(({ at, exists }, index) => {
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
  (await press(root, requests)).forEach((got, index) => note({ placed: shown(got)[0] === hidden[index] }));
}

/** A "unit" case has a subject. From a "broad" one it is only wrong to jump elsewhere. */
export const scoreSubjects = (context) => async (root, cases, note) => {
  const jumps = cases.map(({ from }) => ({ from, command: "Other" }));
  (await press(root, jumps)).forEach((got, index) => {
    const { kind, right } = cases[index];
    const hits = shown(got).map((file) => right.includes(file));
    if (kind === "unit") {
      note({ first: hits[0] === true, listed: hits.slice(0, 3).includes(true), landed: right.includes(got.at) });
    }
    note({ wrong: Boolean(got.at && got.exists) && !hits[0], phantom: Boolean(got.at) && !got.exists });
  });
  const units = cases.filter(({ kind }) => kind === "unit");
  const returns = units.map(({ right }) => ({ from: right[0], command: `Spear pick ${context}` }));
  (await press(root, returns)).forEach((got, index) => {
    const listed = units.filter(({ from }) => shown(got).includes(from));
    note({ back: listed.includes(units[index]) });
    for (const { right } of listed) note({ noise: !right.includes(units[index].right[0]) });
  });
};

/** A case has right files that exist, or none and a sensible new test, or neither. */
export async function scorePresses(root, cases, note) {
  const jumps = cases.map(({ from }) => ({ from, command: "Other" }));
  (await press(root, jumps)).forEach((got, index) => {
    const { right, new: wantsTest } = cases[index];
    const exists = shown(got).map((file) => existsSync(path.join(root, file)));
    const first = right.includes(shown(got)[0]);
    const invented = Boolean(got.at) && !got.exists;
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
export async function scoreLines(root, cases, note) {
  const jumps = cases.map(({ from, line }) => ({ from, line, command: ".Other" }));
  (await press(root, jumps)).forEach(({ at, line, rows }, index) => {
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
  (await press(root, returns)).forEach(({ rows }, index) => {
    const { from, line } = cases[index];
    const places = testAndGroups(readFileSync(path.join(root, from), "utf8").split("\n"), line);
    note({ back: rows.some((row) => row.file === from && places.includes(row.line)) });
  });
}

const filesOffered = (got) => [...new Set(shown(got))];

/** The author of a commit changed one source and one test. From the changed line of each, is the other offered? */
export async function scoreCommits(root, cases, note) {
  const fromSource = (command) =>
    cases.map(({ source, source_line }) => ({ from: source, line: source_line, command }));
  const there = await press(root, fromSource(".Other test"));
  const lists = await press(root, fromSource(".Spear pick test"));
  const back = await press(
    root,
    cases.map(({ test, test_line }) => ({ from: test, line: test_line, command: ".Other" })),
  );
  cases.forEach(({ source, test, test_line, also, sources }, index) => {
    const { rows } = lists[index];
    const around = testsAround(linesOf(path.join(root, test)), test_line);
    note({
      to_test: filesOffered(there[index])[0] === test,
      listed: filesOffered({ rows: rows.slice(0, 10) })
        .slice(0, 5)
        .includes(test),
      the_test: rows.slice(0, 5).some(({ file, line }) => file === test && around.includes(line)),
      to_source: filesOffered(back[index])[0] === source,
    });
    const noteJump = ({ at }, right, harmless) =>
      note({ landed: at === right, astray: Boolean(at) && ![source, test, ...harmless].includes(at) });
    noteJump(there[index], test, also);
    noteJump(back[index], source, sources);
  });
}

/** Each case is a function, with the tests that were seen to run it. */
export async function scoreRuns(root, cases, note) {
  const outcomes = await press(
    root,
    cases.map(({ from, line }) => ({ from, line, command: ".Other test" })),
  );
  outcomes.forEach(({ at, line, rows }, index) => {
    const best = at ? { file: at, line } : rows[0];
    const running = cases[index].by[best?.file] ?? [];
    const first = running.some((each) => testsAround(linesOf(path.join(root, best.file)), each).includes(best.line));
    note({ first, file: running.length > 0, wrong: Boolean(at) && line > 1 && !first });
  });
}

/** How many sources of each project have their test hidden. */
const MOST_TEXTS = 8;

/** With a real test hidden, the share of the new file's lines that the real one has too. An empty file scores nothing. */
export async function scoreTexts(root, cases, note) {
  const stemOf = (file) => path.basename(file).replace(/\..*/, "").toLowerCase();
  const pairs = cases.filter(
    ({ source, test }) => stemOf(test).replace(/^test[_-]?|[_-]?(tests?|spec|fixture)$/, "") === stemOf(source),
  );
  const sources = Object.fromEntries(pairs.map(({ source, test }) => [test, source]));
  const written = (lines) => lines.map((line) => line.trim()).filter((line) => line !== "");
  for (const test of sample(Object.keys(sources), MOST_TEXTS)) {
    const real = readFileSync(path.join(root, test));
    rmSync(path.join(root, test));
    try {
      const [{ at, exists, text }] = await press(root, [
        { from: sources[test], command: "Spear create test", takesFirst: true },
      ]);
      const lines = at && !exists ? written(text) : [];
      const known = new Set(written(real.toString().split("\n")));
      note({
        shared: lines.filter((line) => known.has(line)).length / Math.max(lines.length, 1),
        started: lines.length > 0,
      });
    } finally {
      writeFileSync(path.join(root, test), real);
    }
  }
}

/** The lines that open the blocks around a line, by their indents. */
function headingsAround(lines, line) {
  const indentOf = (text) => text.replaceAll("\t", "    ").search(/\S/);
  const headings = [];
  let indent = indentOf(lines[line - 1]);
  for (const text of lines.slice(0, line - 1).toReversed()) {
    if (!/\w/.test(text) || /^\s*(#|\/\/|\*)/.test(text) || indentOf(text) >= indent) continue;
    headings.push(text.trim());
    indent = indentOf(text);
  }
  return headings;
}

/** A file's lines without the test that starts at a line, and without its annotations. */
function withoutTest(lines, line) {
  const indent = lines[line - 1].search(/\S/);
  let first = line - 1;
  while (/^\s*(@|#\[|\[)/.test(lines[first - 1] ?? "")) first--;
  let end = line;
  while (
    end < lines.length &&
    (!/\S/.test(lines[end]) || lines[end].search(/\S/) > indent || /^\s*({|\).*[{:]$)/.test(lines[end]))
  )
    end++;
  if (lines[end]?.search(/\S/) === indent && /^\s*(}|end\b)/.test(lines[end])) end++;
  return lines.toSpliced(first, end - first);
}

/** With one real test removed, a test is added for its function. Does it land in the file and the group of the real one? */
export async function scorePositions(root, cases, note) {
  for (const { from, line, right } of cases) {
    const file = path.join(root, from);
    const real = readFileSync(file, "utf8");
    const lines = real.split("\n");
    const [start] = testsAround(lines, line);
    if (right[0].file === from || start === undefined) continue;
    const rest = withoutTest(lines, start);
    writeFileSync(file, rest.join("\n"));
    try {
      const jump = { from: right[0].file, line: right[0].lines[0], command: ".Spear create test", takesFirst: true };
      const [{ at, line: cursor, text }] = await press(root, [jump]);
      const isAdded = at === from && text.length > rest.length;
      note({ file: isAdded });
      if (!isAdded) continue;
      // The cursor is in the new test's body, which may be blank.
      const body = text.with(cursor - 1, `${text[cursor - 1]}x`);
      const isRight = headingsAround(body, cursor).slice(1).join() === headingsAround(lines, start).join();
      // There is a choice if lines that start like the real test stand in several groups.
      const isAlike = (each) => each.slice(0, 12) === lines[start - 1].slice(0, 12);
      const groups = new Set(
        lines.flatMap((each, at) => (isAlike(each) ? [headingsAround(lines, at + 1).join()] : [])),
      );
      note(groups.size > 1 ? { group: isRight, choice: isRight } : { group: isRight });
    } finally {
      writeFileSync(file, real);
    }
  }
}
