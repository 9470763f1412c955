// A labelled project's files, taken from its clone, and jumps made in them.
import { execFile, execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";

export const HOME = path.join(tmpdir(), "spear-accuracy");
const PROJECT_FILES = [".spear.json", ".projections.json"];

export function git(folder, args, input) {
  return execFileSync("git", ["-C", folder, "--literal-pathspecs", ...args], {
    input,
    maxBuffer: 2 ** 31,
    stdio: "pipe",
  });
}

/** The git directory of a project, if it holds the commit. */
export function cloneOf(clones, project, commit) {
  const clone = [path.join(clones, project, "repo"), path.join(clones, project)].find((each) => existsSync(each));
  const isKnown = clone && !git(clone, ["cat-file", "--batch-check"], `${commit}\n`).includes("missing");
  return isKnown ? clone : undefined;
}

function* blobsOf(clone, ids) {
  const bytes = git(clone, ["cat-file", "--batch"], ids.map((id) => `${id}\n`).join(""));
  for (let at = 0; at < bytes.length;) {
    const start = bytes.indexOf("\n", at) + 1;
    const [, type, size] = bytes.toString("latin1", at, start).split(" ");
    at = type === "blob" ? start + Number(size) + 1 : start;
    yield bytes.subarray(start, Math.max(start, at - 1));
  }
}

/**
 * A repository of the commit's regular files, less any rules of its own. It is kept for the next run. Without `contents`
 * the files are empty, and it is made anew, since a scorer may remove some.
 */
export function checkOut(clone, project, commit, contents) {
  const root = path.join(HOME, contents ? commit.slice(0, 10) : "empty", project.split("+")[1]);
  if (contents && existsSync(path.join(root, ".git/index"))) return root;
  rmSync(root, { recursive: true, force: true });
  const entries = git(clone, ["ls-tree", "-rz", commit])
    .toString()
    .split("\0")
    .map((row) => row.match(/^100\d+ blob (\w+)\t(.*)/s))
    .filter((entry) => entry && !PROJECT_FILES.includes(path.basename(entry[2])));
  const blobs = blobsOf(clone, contents ? entries.map(([, id]) => id) : []);
  for (const [, , name] of entries) {
    mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    writeFileSync(path.join(root, name), blobs.next().value ?? "");
  }
  git(root, ["init", "--quiet"]);
  git(root, ["add", "--all", "--force"]);
  return root;
}

/** Runs a script of this folder in one Neovim, which reads the job from a file and writes its outcomes back there. */
export async function runInNeovim(script, root, job) {
  const file = path.join(mkdtempSync(path.join(HOME, "job-")), "job.json");
  writeFileSync(file, JSON.stringify(job));
  const args = ["-n", "-u", "NONE", "-i", "NONE", "-l", path.join(import.meta.dirname, script), file];
  await promisify(execFile)(process.env.NVIM_BIN, args, { cwd: root, maxBuffer: 2 ** 31 });
  const outcomes = JSON.parse(readFileSync(file, "utf8"));
  rmSync(path.dirname(file), { recursive: true });
  return outcomes;
}

/** Types each `{ from, command, line? }` in one Neovim. An outcome is `{ at?, exists, line, rows, milliseconds }`. */
export function press(root, jumps) {
  return runInNeovim("press.lua", root, { jumps });
}

/** Works through the items with one at work on each core, and gives the results in their order. */
export async function inParallel(items, work) {
  const results = [];
  const pending = items.entries();
  const worker = async () => {
    for (const [index, item] of pending) results[index] = await work(item);
  };
  await Promise.all(Array.from({ length: availableParallelism() }, worker));
  return results;
}
