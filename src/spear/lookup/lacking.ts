// The related files that a project's sources lack.
import { fail } from "../base/failure";
import { sorted } from "../base/lists";
import { matches, withoutPrefix } from "../base/text";
import type { Candidate, Origin } from "../finders/candidate";
import { Task } from "../host/task";
import { kindOfContext } from "../naming/kinds";
import { DEPENDENCY_FOLDERS, marksPackage } from "../naming/layout";
import { basename, dirname, segments } from "../naming/paths";
import { Project } from "../project/project";
import { covers } from "../syntax/glob";
import { kindOf, select } from "./contexts";
import { gather, offered } from "./gathering";

export interface Lack {
  origin: Origin;
  missing: Candidate;
}

/** Settings, package markers and other people's code are no one's to test. */
function isOwnCode(path: string): boolean {
  const name = basename(path);
  const isSetting =
    marksPackage(name) || matches(name, "%.conf%a*%.%a+$") || ["__init__.py", "conftest.py"].includes(name);
  return !isSetting && !segments(path).some((each) => each.startsWith(".") || DEPENDENCY_FOLDERS.has(each));
}

/** One missing file for each context that has no existing one. */
function lacksOf(origin: Origin, context: string | undefined): Candidate[] {
  const all = select(offered(gather(origin, { context, purpose: "scaffold" }).candidates), context, origin);
  const lacking: Candidate[] = [];
  for (const candidate of all) {
    const isSameSort = (other: Candidate) =>
      other.context === candidate.context || (kindOf(other, origin) === "test" && kindOf(candidate, origin) === "test");
    const isWanted = !candidate.exists && (context !== undefined || candidate.onRequest !== true);
    const isCovered =
      all.some((other) => other.exists && other.doubt === undefined && isSameSort(other)) ||
      lacking.some((other) => isSameSort(other));
    if (isWanted && !isCovered && (kindOfContext(candidate.from) ?? "source") === "source") lacking.push(candidate);
  }
  return lacking;
}

/** `globs` choose the sources; one that starts with `!` excludes. */
export function findLacking(project: Project, context: string | undefined, globs: string[]): Lack[] {
  if (!project.mayBeListed()) fail(`${project.root} is not a project`);
  const included = globs.filter((glob) => !glob.startsWith("!"));
  const excluded = globs.filter((glob) => glob.startsWith("!")).map((glob) => withoutPrefix(glob, "!") ?? glob);
  const isChosen = (path: string) =>
    (included.length === 0 || covers(included, path)) && !covers(excluded, path) && isOwnCode(path);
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
    if (project.profiler.of(path).kind !== "source" || project.profiler.of(path).inTestFolder) return;
    if (local.folder !== dirname(file)) local = new Project(dirname(file), project.config, project.disk);
    const origin = { file, project: local };
    for (const missing of local.isPresent(local.relative(file)) ? lacksOf(origin, context) : []) {
      if (!named.has(missing.filename)) lacks.push({ origin, missing });
      named.add(missing.filename);
    }
  });
  return lacks;
}
