// A labelled project's files, taken from its clone, and jumps made in them.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

const HOME = path.join(tmpdir(), "spear-accuracy");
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

/** A new repository of the commit's regular files, less any rules of its own. Without `contents` they are empty. */
export function checkOut(clone, project, commit, contents) {
  const root = path.join(HOME, project.split("+")[1]);
  rmSync(HOME, { recursive: true, force: true });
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

/** Types each `{ from, command, line? }` in one Neovim. An outcome is `{ at?, exists, line, rows, milliseconds }`. */
export function press(root, jumps, thresholds) {
  const job = path.join(HOME, "job.json");
  writeFileSync(job, JSON.stringify({ jumps, thresholds }));
  const args = ["-n", "-u", "NONE", "-i", "NONE", "-l", path.join(import.meta.dirname, "press.lua"), job];
  execFileSync(process.env.NVIM_BIN, args, { cwd: root, stdio: "pipe" });
  return JSON.parse(readFileSync(job, "utf8"));
}
