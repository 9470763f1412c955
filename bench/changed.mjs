// `make bench CLONES=DIR ONLY=changed`: times `spear changed` on a branch of 200 files, beside one lookup for each.
import { spawnSync } from "node:child_process";
import { appendFileSync, cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { performance } from "node:perf_hooks";
import { checkOut, cloneOf, git } from "./checkouts.mjs";
import { anyCommitOf } from "./labels.mjs";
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
  for (const file of files) appendFileSync(path.join(root, file), "// changed\n");
  const together = timed(root, [["changed"]]);
  const apart = timed(
    root,
    files.map((file) => ["--context", "test", file]),
  );
  if (together.files === 0) throw new Error("spear changed printed nothing");
  const ratio = (together.seconds / apart.seconds).toFixed(2);
  process.stdout.write(
    `changed, ${files.length} files: ${together.seconds.toFixed(1)} s; separate lookups ${apart.seconds.toFixed(1)} s; ratio ${ratio}\n`,
  );
} finally {
  rmSync(root, { recursive: true });
}
