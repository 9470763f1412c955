// The last resort, for a file with no partner: the few files beside it that import it, or the one file that it imports.
// A file of types is read together with the code that uses them, and an `index` with the file that it passes on. Nothing
// else ties the two, so these are offered and never jumped to.
import { modulePath } from "../code/imports";
import { FileIndex } from "../names/file-index";
import type { Profile } from "../names/profile";
import { Project } from "../project/project";
import { canImport } from "../project/resolver";
import { filesHolding } from "../project/searching";
import type { Candidate, Evidence } from "../ranking/candidate";
import type { SignName } from "../ranking/signs";
import { unique } from "../util/lists";
import { basename, dirname, stemOf } from "../util/paths";
import type { Finder } from "./finder";
import { importStrength } from "./names";

/** A file that more of its neighbours import than this belongs with none of them. */
const MOST_IMPORTERS = 3;
const MOST_READ = 60;

/** The files of its own folder, and of the folder above if this one is a module of a file there. */
function filesBeside({ path, folder, base, language }: Profile, catalog: FileIndex): string[] {
  const isModuleOf = (other: string) => base === language.entryPoint || stemOf(other) === basename(folder);
  const above = folder === "" ? [] : catalog.filesIn(dirname(folder)).filter((each) => isModuleOf(each));
  return [...above, ...catalog.filesIn(folder)].filter((each) => each !== path && canImport(each, path));
}

function importersOf(origin: Profile, project: Project): string[] {
  const holding = filesHolding([basename(modulePath(origin.path))], filesBeside(origin, project.catalog()), project);
  const importers = holding
    .slice(0, MOST_READ)
    .filter((path) => importStrength(project.absolute(path), project.absolute(origin.path), project) > 0)
    // An `index` passes on every file of its folder.
    .filter((path) => project.categoryOf(project.absolute(path)) !== "declarations");
  return importers.length > MOST_IMPORTERS ? [] : importers;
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
  const offer = (paths: string[], sign: SignName) =>
    paths
      .filter((path) => project.isPresent(path))
      .map((path): Candidate => {
        const evidence: Evidence[] = [{ sign }, { sign: "onlyImported" }];
        return { filename: project.absolute(path), exists: true, context: project.profiler.of(path).kind, evidence };
      });
  return offer(importersOf(origin, project), "usesThis").concat(
    offer(imported.length === 1 ? imported : [], "usedHere"),
  );
};
