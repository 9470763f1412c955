// The last resort for a file with no other match: the nearby file that imports it, or the only file that it imports.
// For example, a file of types leads to the code that uses them, and an `index` to the file that it re-exports. These
// are listed, but never opened without asking.
import { listHas } from "../languages/index";
import type { FileIndex } from "../names/file-index";
import { isEntryPoint } from "../names/keys";
import type { Profile } from "../names/profile";
import type { Project } from "../project/project";
import { canImport } from "../project/resolver";
import type { Candidate, Evidence } from "../ranking/candidate";
import type { SignalName } from "../ranking/signals";
import { referencesAmong } from "../references/index";
import { targetAt } from "../references/target";
import { toKey } from "../util/cases";
import { unique } from "../util/lists";
import { basename, dirname, stemOf } from "../util/paths";
import type { Finder } from "./finder";

/** If more nearby files than this import a file, none of them is offered. */
const MAX_IMPORTERS = 3;
const MAX_READ = 60;

/** The files in the same folder, and those in the parent folder that this one may be a submodule of. */
function filesBeside({ path, folder, base, language }: Profile, catalog: FileIndex): string[] {
  const isModuleOf = (other: string) => base === language.entryPoint || stemOf(other) === basename(folder);
  const above = folder === "" ? [] : catalog.filesIn(dirname(folder)).filter((each) => isModuleOf(each));
  return [...above, ...catalog.filesIn(folder)].filter((each) => each !== path && canImport(each, path));
}

/** True for a folder's main file, such as `card/index.ts` or `card/card.ts`. Python's `__init__.py` does not count. */
function isMainFileOfFolder({ base, language }: Profile, folder: string): boolean {
  return language.needsEntryPoint !== true && (isEntryPoint(toKey(base)) || toKey(base) === toKey(basename(folder)));
}

function importersOf(origin: Profile, project: Project): string[] {
  const file = project.absolute(origin.path);
  const servesOthers = listHas("declarations helper", project.categoryOf(file));
  const mayBeWhole = (path: string) => servesOthers || isMainFileOfFolder(project.profiler.of(path), origin.folder);
  const beside = filesBeside(origin, project.catalog());
  if (!beside.some((path) => mayBeWhole(path))) return [];
  const references = referencesAmong(beside, targetAt(origin.path, project), project, MAX_READ);
  // An `index` re-exports every file of its folder.
  const importers = unique(
    references.filter(({ isExact, region }) => isExact && region !== "comment").map((each) => each.file),
  ).filter((path) => project.categoryOf(project.absolute(path)) !== "declarations");
  return importers.length > MAX_IMPORTERS ? [] : importers.filter((path) => mayBeWhole(path));
}

export const findImportNeighbours: Finder = ({ file, project }) => {
  const origin = project.profileOf(file);
  // An import of a whole folder, as in Go, singles out no file.
  if (origin.language.imports === undefined || origin.language.imports.by === "folder") return [];
  const imported = unique(
    project
      .parse(file)
      .imports()
      .flatMap((each) => project.resolver().filesImported(each, origin.path)),
  );
  const offer = (paths: string[], signal: SignalName) =>
    paths
      .filter((path) => project.isPresent(path))
      .map((path): Candidate => {
        const evidence: Evidence[] = [{ signal }, { signal: "onlyImported" }];
        return { filename: project.absolute(path), exists: true, context: project.profiler.of(path).kind, evidence };
      });
  return offer(importersOf(origin, project), "usesThis").concat(
    offer(imported.length === 1 ? imported : [], "usedHere"),
  );
};
