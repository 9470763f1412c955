// Puts a labelled change into a work tree, with the tests as they were before it, and scores what spear makes of it.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { git, HOME, press, runInNeovim } from "./checkouts.mjs";

const AUTHOR = ["-c", "user.name=bench", "-c", "user.email=bench@example.invalid"];

/** A work tree that shares the clone's objects. Nothing is checked out yet. */
export function workTree(clone, project) {
  const root = path.join(HOME, "replays", project);
  if (!existsSync(root)) git(".", ["clone", "--quiet", "--shared", "--no-checkout", path.resolve(clone), root]);
  return root;
}

/** Checks a commit out, without any large files that the clone lacks. */
function resetTo(root, commit) {
  const text = (args, input) => git(root, args, input).toString().trim();
  const entries = text(["ls-tree", "-rz", commit])
    .split("\0")
    .map((row) => row.match(/^\d+ blob (\w+)\t(.*)/s))
    .filter(Boolean);
  const answers = text(["cat-file", "--batch-check"], entries.map(([, id]) => `${id}\n`).join("")).split("\n");
  const absent = entries.filter((_, index) => answers[index].endsWith("missing")).map(([, , name]) => name);
  let start = commit;
  if (absent.length > 0) {
    git(root, ["read-tree", commit]);
    git(root, ["update-index", "--force-remove", "--", ...absent]);
    start = text([...AUTHOR, "commit-tree", "-m", "Start", text(["write-tree"])]);
  }
  git(root, ["checkout", "--quiet", "--force", "--detach", start]);
  git(root, ["clean", "--quiet", "--force", "-d"]);
}

/** The commit's changes to its sources, on top of its parent. */
export function replay(root, { commit, sources }) {
  resetTo(root, `${commit}^`);
  git(root, ["checkout", "--quiet", commit, "--", ...sources]);
}

/** The middle line of a file's longest uncommitted hunk. */
export function changedLine(root, file) {
  const hunks = [
    ...git(root, ["diff", "-U0", "HEAD", "--", file])
      .toString()
      .matchAll(/^@@ \S+ \+(\d+)(?:,(\d+))?/gm),
  ];
  const [longest] = hunks
    .map(([, start, size = 1]) => ({ start: Number(start), size: Number(size) }))
    .toSorted((a, b) => b.size - a.size || b.start - a.start);
  return longest ? Math.max(1, longest.start + Math.floor(longest.size / 2)) : 1;
}

/** `{ tests: [{ file, chance }], milliseconds }`, with the plugin's own cut-off unless one is given. */
export function selectTests(root, cutoff) {
  return runInNeovim("select.lua", root, { cutoff: cutoff ?? -1 });
}

export async function scoreReplays(root, cases, note) {
  for (const each of cases) {
    replay(root, each);
    const files = (await selectTests(root)).tests.map(({ file }) => file);
    for (const test of each.tests) note({ found: files.includes(test) });
    each.sources.forEach(() => note({ files: files.length / each.sources.length }));
    note({ silent: files.length === 0 });
  }
}

/** Each case breaks one line, and names the test files that were seen to fail because of it. */
export async function scoreFaults(root, cases, note, commit) {
  for (const { source, line, old, new: broken, failed } of cases) {
    resetTo(root, commit);
    const lines = readFileSync(path.join(root, source), "utf8").split("\n");
    writeFileSync(
      path.join(root, source),
      lines
        .with(
          line - 1,
          lines[line - 1].replace(old, () => broken),
        )
        .join("\n"),
    );
    const files = (await selectTests(root)).tests.map(({ file }) => file);
    note({ caught: failed.some((test) => files.includes(test)), silent: files.length === 0, files: files.length });
  }
}

/** From the changed line of a commit that changed one source, before its test is written. */
export async function scoreLinesBeforeTest(root, cases, note) {
  for (const each of cases.filter(({ sources }) => sources.length === 1)) {
    replay(root, each);
    const [from] = each.sources;
    const line = changedLine(root, from);
    const [jump, list] = await press(
      root,
      [".Other test", ".Spear pick test"].map((command) => ({ from, line, command })),
    );
    const five = [...new Set(list.rows.slice(0, 10).map(({ file }) => file))].slice(0, 5);
    note({
      first: each.tests.includes(jump.at ?? jump.rows[0]?.file),
      listed: five.some((file) => each.tests.includes(file)),
      landed: each.tests.includes(jump.at),
    });
  }
}
