// Reads our labels. Each file in labels/ is one project, and holds a commit and its cases for each level.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";

const LABELS = path.join(import.meta.dirname, "labels");

const levelsIn = (file) => JSON.parse(gunzipSync(readFileSync(path.join(LABELS, file))));

/** A commit at which a project is labelled, for work that needs only its files. */
export function anyCommitOf(project) {
  return Object.values(levelsIn(`${project}.json.gz`)).at(-1).commit;
}

/** Each project's `{ project, commit, cases }` for one level. */
export function ownLabels(level) {
  return readdirSync(LABELS).flatMap((file) => {
    const labelled = levelsIn(file)[level];
    return labelled ? [{ project: path.basename(file, ".json.gz"), ...labelled }] : [];
  });
}
