// Finds related files by their names, and lets imports settle what names leave tied.
import { listHas, marksPackage } from "../languages/index";
import { asEnding, kindOfContext, KINDS, type Kind } from "../languages/kinds";
import { FileIndex } from "../names/file-index";
import { leadersOf, relatives, type Relative } from "../names/relatives";
import { fullIndex, nearbyFiles } from "../project/nearby";
import type { Project } from "../project/project";
import { withEffect, type Candidate, type Evidence } from "../ranking/candidate";
import { filterMap, firstResult, unique } from "../util/lists";
import { basename, join } from "../util/paths";
import { wordList } from "../util/text";
import { isPlainNamesake, partnerKind, type Finder, type Query } from "./finder";

const habits = () => require("../project/habits") as typeof import("../project/habits");
const extensions = () => require("./extension") as typeof import("./extension");

/** The most that a pair in the same place can cost by its spelling and its marks alone. */
const SETTLING_COST = 1.5;

/** Whether one file has the same name in the same place. Nothing elsewhere in the project could match better. */
function settles(found: Relative[]): boolean {
  const [best, second] = leadersOf(found);
  return best?.by === "sameName" && second === undefined && best.distance === 0 && best.cost <= SETTLING_COST;
}

/** A file among the tests whose text holds none is a helper or a sample. It is no file's test, whatever its name. */
function vetoOfHelper(origin: string, found: string, project: Project): Evidence[] {
  const ours = project.profileOf(origin);
  const theirs = project.profileOf(found);
  const test = ours.kind === "test" ? origin : theirs.kind === "test" ? found : undefined;
  if (test === undefined || (ours.inTestFolder && theirs.inTestFolder) || project.categoryOf(test) !== "helper") {
    return [];
  }
  const isShown = project.config.conventions.contents !== false && project.parse(test).holdsTests() === false;
  return isShown ? [{ sign: "holdsNoTest", detail: basename(test) }] : [];
}

/**
 * Finds the files of each kind. The whole project is listed only if the obvious places leave one of the `decisive`
 * kinds unsettled.
 */
function namesakes(kinds: readonly Kind[], decisive: readonly Kind[], { file, project }: Query): Candidate[] {
  const profile = project.profileOf(file);
  const nearby = nearbyFiles(profile, project);
  const catalog = new FileIndex(project.profiler.conventions);
  catalog.add(nearby);

  const near = project.index(catalog);
  const settled = new LuaMap<Kind, Relative[]>();
  if (nearby.length > 1) {
    for (const kind of decisive) {
      const found = relatives(profile, kind, near);
      if (settles(found)) settled.set(kind, found);
    }
  }
  const isSettled = decisive.every((kind) => settled.has(kind)) || !project.mayBeListed();
  const index = isSettled ? near : fullIndex(nearby, project);
  return kinds.flatMap((kind) =>
    (settled.get(kind) ?? relatives(profile, kind, index)).map(({ filename, evidence }) => ({
      filename: project.absolute(filename),
      exists: true,
      context: kind,
      evidence: evidence.concat(vetoOfHelper(file, project.absolute(filename), project)),
    })),
  );
}

function byKnownMarks(query: Query): Candidate[] {
  const { file, project, context, plan } = query;
  const kind = kindOfContext(context);
  const partner = partnerKind(project.profileOf(file));
  if (kind !== undefined) return namesakes([kind], [kind], query);
  return namesakes(
    KINDS,
    unique<Kind>(plan.stopsAtSure || partner !== "header" ? [partner] : [partner, "test"]),
    query,
  );
}

/** Where the marks that all projects share leave a file with no sure partner, the project may have marks of its own. */
export const findByNames: Finder = (query) => {
  const { file, project } = query;
  const found = byKnownMarks(query);
  const isSure = (each: Candidate) =>
    isPlainNamesake(each) && (withEffect(each, "unsure") ?? withEffect(each, "veto")) === undefined;
  const isSettled = found.some((each) => listHas("test source", each.context ?? "") && isSure(each));
  const mayLearn = !isSettled && project.listed.has(project.root);
  return mayLearn && habits().learnMarks(project.profileOf(file), project) ? byKnownMarks(query) : found;
};

/** Reads the context as an extension. */
export const findByEnding: Finder = ({ file, context = "" }) => {
  const filename = extensions().findByExtension(file, [asEnding(context)], { stem: "file" });
  return typeof filename === "string" ? [{ filename, exists: true, context, evidence: [{ sign: "extension" }] }] : [];
};

/** 2 if one of a file's imports can only mean the target, 1 if one may mean it, and 0 otherwise. */
export function importStrength(file: string, target: string, project: Project): number {
  const importer = project.relative(file);
  const imported = project.relative(target);
  const ways = filterMap(project.parse(file).imports(), (each) =>
    project.resolver().refersTo(each, importer, imported),
  );
  return ways.includes("exact") ? 2 : Math.min(ways.length, 1);
}

/** Of the files that names leave tied or in doubt, those that the origin imports or that import it. */
export const findByImports: Finder = ({ file, project }, { leaders }) => {
  const inferred = leaders.filter(({ exists, authority }) => exists && authority === "inferred");
  return inferred.flatMap(({ filename, context, kind }) => {
    const rivals = inferred.filter((each) => each.kind === kind);
    const strength = (other: string) =>
      Math.max(importStrength(file, other, project), importStrength(other, file, project));
    const own = rivals.length === 1 && rivals[0]?.isSure === true ? 0 : strength(filename);
    // An import singles out one of several files. To clear a lone file of doubt, it must give that file's exact path.
    const stands =
      own >= (rivals.length === 1 ? 2 : 1) &&
      rivals.every((each) => each.filename === filename || strength(each.filename) < own);
    return stands ? [{ filename, context, exists: true, evidence: [{ sign: "imported" as const }] }] : [];
  });
};

const BUILD_FILES = wordList("BUILD.bazel BUILD BUCK CMakeLists.txt meson.build");

/** The nearest build file above the origin. A Makefile counts only where its folder has no other. */
export const findBuildFile: Finder = ({ file, project }) => {
  const filename = firstResult(project.levels(), (folder) => {
    const names = project.disk.files(folder).filter((name) => join(folder, name) !== file);
    const name =
      BUILD_FILES.find((each) => names.includes(each)) ??
      names.find((each) => marksPackage(each)) ??
      names.find((each) => each === "Makefile");
    return name === undefined ? undefined : join(folder, name);
  });
  return filename === undefined ? [] : [{ filename, exists: true, context: "build", evidence: [{ sign: "build" }] }];
};
