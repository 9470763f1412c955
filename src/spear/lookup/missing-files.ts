// The related files that a project's sources lack.
import { isSureFile } from "../finders/finder";
import { isFile } from "../host/fs";
import { listHas } from "../languages/index";
import { kindOfContext } from "../languages/kinds";
import { dependencyOf } from "../names/name-match";
import type { Profile } from "../names/profile";
import { covers } from "../parsers/glob";
import type { Origin, Project } from "../project/project";
import type { Candidate } from "../ranking/candidate";
import { fail } from "../util/failure";
import { sorted } from "../util/lists";
import { withoutPrefix } from "../util/text";
import { runFinders, queryOf } from "./index";

export interface MissingFile {
  origin: Origin;
  missing: Candidate;
}

/** Settings, the files that only mark a package, and other people's code need no tests. */
function isOwnCode({ kind, pathCategory: category, language, base, folder }: Profile): boolean {
  const isMarker = language.needsEntryPoint === true && base === language.entryPoint;
  return (
    kind === "source" && listHas("product harness script", category) && !isMarker && dependencyOf(folder) === undefined
  );
}

/** One missing file for each context that has no existing one. */
function missingFilesOf(origin: Origin, context: string | undefined): Candidate[] {
  const { ranked } = runFinders(queryOf(origin, { context, purpose: "scaffold" }));
  const missing: Candidate[] = [];
  for (const file of ranked) {
    const isSameSort = (other: Candidate) =>
      other.context === file.context || (other.kind === "test" && file.kind === "test");
    const isCovered =
      ranked.some((other) => isSureFile(other) && isSameSort(other)) || missing.some((other) => isSameSort(other));
    if (!file.exists && !isCovered && (kindOfContext(file.from) ?? "source") === "source") missing.push(file);
  }
  return missing;
}

/** `globs` choose the sources; one that starts with `!` excludes. */
export function findMissingFiles(project: Project, context: string | undefined, globs: string[]): MissingFile[] {
  if (!project.mayBeListed()) fail(`${project.root} is not a project`);
  const included = globs.filter((glob) => !glob.startsWith("!"));
  const excluded = globs.filter((glob) => glob.startsWith("!")).map((glob) => withoutPrefix(glob, "!") ?? glob);
  const isChosen = (path: string) => (included.length === 0 || covers(included, path)) && !covers(excluded, path);
  const sources = sorted(
    project
      .freshCatalog()
      .filesBelow("")
      .filter((path) => isChosen(path)),
  );

  const task = project.startTask("looking for missing files");
  const missingFiles: MissingFile[] = [];
  const named = new LuaSet<string>();
  let local = project;
  sources.forEach((path, index) => {
    task.checkpoint(`${index} of ${sources.length}`);
    const file = project.absolute(path);
    if (!isOwnCode(project.profileOf(file))) return;
    local = local.around(file);
    const origin = { file, project: local };
    if (isFile(file) && local.isOffered(local.relative(file))) {
      for (const missing of missingFilesOf(origin, context)) {
        if (!named.has(missing.filename)) missingFiles.push({ origin, missing });
        named.add(missing.filename);
      }
    }
  });
  return missingFiles;
}
