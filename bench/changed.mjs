// `make bench CLONES=DIR ONLY=changed`: times `spear changed` on real commits, and on a branch of 200 files beside one
// lookup for each.
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { performance } from "node:perf_hooks";
import { checkOut, cloneOf, git } from "./checkouts.mjs";
import { anyCommitOf, ownLabels } from "./labels.mjs";
import { replay, workTree } from "./replays.mjs";
import { sample } from "./scoring.mjs";

const PROJECT = "outline+outline";
const SOURCE = /^server\/(?!migrations\/|test\/).*(?<!\.test)\.ts$/;
const FILES = 200;
const SPEAR = path.join(import.meta.dirname, "../bin/spear");

/** Runs each command line in turn, and gives the seconds that they took and the files that they printed. */
function timed(root, commandLines) {
  const started = performance.now();
  const printed = commandLines.flatMap((args) =>
    spawnSync(SPEAR, args, { cwd: root, encoding: "utf8" }).stdout.split("\n"),
  );
  return { seconds: (performance.now() - started) / 1000, files: new Set(printed.filter(Boolean)).size };
}

/** Changes the middle one of a file's indented lines, and returns its number. */
function changeOneLine(file) {
  const lines = readFileSync(file, "utf8").split("\n");
  const indented = [...lines.keys()].filter((index) => /^\s+\w/.test(lines[index]));
  const index = indented[Math.floor(indented.length / 2)] ?? 0;
  writeFileSync(file, lines.with(index, `${lines[index]} `).join("\n"));
  return index + 1;
}

const seconds = ownLabels("replay").flatMap(({ project, commit, cases }) => {
  const tree = workTree(cloneOf(process.argv[2], project, commit), project);
  return cases.map((each) => {
    replay(tree, each);
    return timed(tree, [["changed"]]).seconds;
  });
});
const [median, slowest] = [0.5, 1].map(
  (share) => seconds.toSorted((a, b) => a - b)[Math.ceil(seconds.length * share) - 1],
);
process.stdout.write(
  `changed, ${seconds.length} commits: median ${median.toFixed(2)} s, slowest ${slowest.toFixed(2)} s\n`,
);

const commit = anyCommitOf(PROJECT);
const clone = cloneOf(process.argv[2], PROJECT, commit);
if (!clone) throw new Error(`no clone of ${PROJECT} holds ${commit}`);
const root = mkdtempSync(path.join(tmpdir(), "spear-changed-"));
try {
  // Other benchmarks share the checkout, and it has no commit to compare with.
  cpSync(checkOut(clone, PROJECT, commit, true), root, { recursive: true });
  git(root, ["-c", "user.name=bench", "-c", "user.email=bench@example.invalid", "commit", "--quiet", "-m", "Start"]);
  const tracked = git(root, ["ls-files"]).toString().split("\n");
  const files = sample(
    tracked.filter((file) => SOURCE.test(file)),
    FILES,
  );
  const lines = files.map((file) => changeOneLine(path.join(root, file)));
  const together = timed(root, [["changed"]]);
  const apart = timed(
    root,
    files.map((file, index) => ["--context", "test", "--line", `${lines[index]}`, file]),
  );
  if (together.files === 0) throw new Error("spear changed printed nothing");
  const ratio = (together.seconds / apart.seconds).toFixed(2);
  process.stdout.write(
    `changed, ${files.length} files: ${together.seconds.toFixed(1)} s; separate lookups ${apart.seconds.toFixed(1)} s; ratio ${ratio}\n`,
  );
} finally {
  rmSync(root, { recursive: true });
}
