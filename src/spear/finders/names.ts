// Finds related files by their names, and uses imports to break ties.
import { listHas, isManifestName } from "../languages/index";
import { asEnding, kindOfContext, KINDS, type Kind } from "../languages/kinds";
import { FileIndex } from "../names/file-index";
import { topRelatives, relatives, type Relative } from "../names/relatives";
import { fullIndex, nearbyFiles } from "../project/nearby";
import type { Project } from "../project/project";
import { withEffect, type Candidate, type Evidence } from "../ranking/candidate";
import { filterMap, firstResult, unique } from "../util/lists";
import { basename, dirname, extensionOf, join } from "../util/paths";
import { wordList } from "../util/text";
import { hasSameName, partnerKind, type Finder, type Query } from "./finder";

const learnedAffixes = () => require("../project/learned-affixes") as typeof import("../project/learned-affixes");
const extensions = () => require("./extension") as typeof import("./extension");

/** The highest cost that spelling and affixes alone can give two files in matching folders. */
const CLEAR_MATCH_COST = 1.5;

/** Whether exactly one file has the same name in a matching folder, so that nothing elsewhere could be better. */
function hasClearMatch(found: Relative[]): boolean {
  const [best, second] = topRelatives(found);
  return best?.by === "sameName" && second === undefined && best.distance === 0 && best.cost <= CLEAR_MATCH_COST;
}

/** A file in a test folder that contains no tests is a helper or a sample, whatever its name. */
function rejectTestHelper(origin: string, found: string, project: Project): Evidence[] {
  const ours = project.profileOf(origin);
  const theirs = project.profileOf(found);
  const test = ours.kind === "test" ? origin : theirs.kind === "test" ? found : undefined;
  if (test === undefined || (ours.inTestFolder && theirs.inTestFolder) || project.categoryOf(test) !== "helper") {
    return [];
  }
  const isShown = project.config.conventions.contents !== false && project.parse(test).containsTests() === false;
  return isShown ? [{ signal: "holdsNoTest", detail: basename(test) }] : [];
}

/**
 * Finds the files of each kind. The whole project is listed only if the nearby folders have no clear match for one of
 * the `decisive` kinds.
 */
function findNamesakes(
  kinds: readonly Kind[],
  decisive: readonly Kind[],
  { file, project, preload }: Query,
): Candidate[] {
  const profile = project.profileOf(file);
  const nearby = nearbyFiles(profile, project);
  const catalog = new FileIndex(project.profiler.conventions);
  catalog.add(nearby);

  const near = project.index(catalog);
  const settled = new LuaMap<Kind, Relative[]>();
  if (nearby.length > 1) {
    for (const kind of decisive) {
      const found = relatives(profile, kind, near);
      if (hasClearMatch(found)) settled.set(kind, found);
    }
  }
  const isSettled = decisive.every((kind) => settled.has(kind)) || !project.mayBeListed();
  if (!isSettled) project.catalog(project.root, preload);
  const index = isSettled ? near : fullIndex(nearby, project);
  return kinds.flatMap((kind) =>
    (settled.get(kind) ?? relatives(profile, kind, index)).map(({ filename, evidence }) => ({
      filename: project.absolute(filename),
      exists: true,
      context: kind,
      evidence: evidence.concat(rejectTestHelper(file, project.absolute(filename), project)),
    })),
  );
}

function findByKnownAffixes(query: Query): Candidate[] {
  const { file, project, context, plan } = query;
  const kind = kindOfContext(context);
  const partner = partnerKind(project.profileOf(file));
  if (kind !== undefined) return findNamesakes([kind], [kind], query);
  return findNamesakes(
    KINDS,
    unique<Kind>(plan.stopsAtSure || partner !== "header" ? [partner] : [partner, "test"]),
    query,
  );
}

/** If the usual test affixes give no confident match, learn the project's own affixes and try again. */
export const findByNames: Finder = (query) => {
  const { file, project } = query;
  const found = findByKnownAffixes(query);
  const isSure = (each: Candidate) =>
    hasSameName(each) && (withEffect(each, "unsure") ?? withEffect(each, "veto")) === undefined;
  const isSettled = found.some((each) => listHas("test source", each.context ?? "") && isSure(each));
  const mayLearn = !isSettled && project.listed.has(project.root);
  return mayLearn && learnedAffixes().learnAffixes(project.profileOf(file), project)
    ? findByKnownAffixes(query)
    : found;
};

/** Reads the context as an extension, or as the name of a file in the same folder: `:Other mock` finds `mock.go`. */
export const findByEnding: Finder = ({ file, project, context = "" }) => {
  const filename = extensions().findByExtension(file, [asEnding(context)], { stem: "file" });
  if (typeof filename === "string") return [{ filename, exists: true, context, evidence: [{ signal: "extension" }] }];
  const name = `${context}.${extensionOf(file)}`;
  const isBeside = kindOfContext(context) === undefined && project.disk.files(dirname(file)).includes(name);
  return isBeside
    ? [{ filename: join(dirname(file), name), exists: true, context, evidence: [{ signal: "namedForRole" }] }]
    : [];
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

/** Breaks a tie between matches by name: prefers the file that imports the current one, or that it imports. */
export const findByImports: Finder = ({ file, project }, { leaders }) => {
  const inferred = leaders.filter(({ exists, authority }) => exists && authority === "inferred");
  return inferred.flatMap(({ filename, context, kind }) => {
    const candidates = inferred.filter((each) => each.kind === kind);
    const strength = (other: string) =>
      Math.max(importStrength(file, other, project), importStrength(other, file, project));
    const own = candidates.length === 1 && candidates[0]?.isSure === true ? 0 : strength(filename);
    // Any import can break a tie, but a single doubtful file needs an import of its exact path.
    const stands =
      own >= (candidates.length === 1 ? 2 : 1) &&
      candidates.every((each) => each.filename === filename || strength(each.filename) < own);
    return stands ? [{ filename, context, exists: true, evidence: [{ signal: "imported" as const }] }] : [];
  });
};

const BUILD_FILES = wordList("BUILD.bazel BUILD BUCK CMakeLists.txt meson.build");

/** The nearest build file above the current file. A Makefile counts only where its folder has no other. */
export const findBuildFile: Finder = ({ file, project }) => {
  const filename = firstResult(project.levels(), (folder) => {
    const names = project.disk.files(folder).filter((name) => join(folder, name) !== file);
    const name =
      BUILD_FILES.find((each) => names.includes(each)) ??
      names.find((each) => isManifestName(each)) ??
      names.find((each) => each === "Makefile");
    return name === undefined ? undefined : join(folder, name);
  });
  return filename === undefined ? [] : [{ filename, exists: true, context: "build", evidence: [{ signal: "build" }] }];
};
