// The related files that a project's sources lack.
import { fail } from "../base/failure";
import { sorted } from "../base/lists";
import { withoutPrefix } from "../base/text";
import { isSureFile, type Origin } from "../finders/finder";
import { isFile } from "../host/fs";
import { Task } from "../host/task";
import { dependencyOf } from "../inference/fit";
import type { Profile } from "../inference/profile";
import { isSetting } from "../inference/standing";
import { kindOfContext } from "../naming/kinds";
import { dirname } from "../naming/paths";
import { Project } from "../project/project";
import type { Candidate } from "../ranking/candidate";
import { covers } from "../syntax/glob";
import { gather, queryOf } from "./index";

export interface Lack {
  origin: Origin;
  missing: Candidate;
}

/** Settings, package markers and other people's code are no one's to test. */
function isOwnCode(profile: Profile): boolean {
  const { kind, inTestFolder, language, base, folder } = profile;
  const isMarker = language.needsEntryPoint === true && base === language.entryPoint;
  return kind === "source" && !inTestFolder && !isMarker && !isSetting(profile) && dependencyOf(folder) === undefined;
}

/** One missing file for each context that has no existing one. */
function lacksOf(origin: Origin, context: string | undefined): Candidate[] {
  const { ranked } = gather(queryOf(origin, { context, purpose: "scaffold" }));
  const lacking: Candidate[] = [];
  for (const file of ranked) {
    const isSameSort = (other: Candidate) =>
      other.context === file.context || (other.kind === "test" && file.kind === "test");
    const isCovered =
      ranked.some((other) => isSureFile(other) && isSameSort(other)) || lacking.some((other) => isSameSort(other));
    if (!file.exists && !isCovered && (kindOfContext(file.from) ?? "source") === "source") lacking.push(file);
  }
  return lacking;
}

/** `globs` choose the sources; one that starts with `!` excludes. */
export function findLacking(project: Project, context: string | undefined, globs: string[]): Lack[] {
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

  const task = new Task("looking for missing files");
  const lacks: Lack[] = [];
  const named = new LuaSet<string>();
  let local = project;
  sources.forEach((path, index) => {
    task.breathe(`${index} of ${sources.length}`);
    const file = project.absolute(path);
    if (!isOwnCode(project.profileOf(file))) return;
    if (local.folder !== dirname(file)) local = new Project(dirname(file), project.config, project.disk);
    const origin = { file, project: local };
    for (const missing of isFile(file) && local.isOffered(local.relative(file)) ? lacksOf(origin, context) : []) {
      if (!named.has(missing.filename)) lacks.push({ origin, missing });
      named.add(missing.filename);
    }
  });
  return lacks;
}
