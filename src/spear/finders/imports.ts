// The last resort, for a file with no partner: the file that it is a part of, or the one file that it imports. A part is
// read together with the whole, a file of types with the code that uses them, and an `index` with the file that it passes
// on. Nothing else ties the two, so these are offered and never jumped to.
import { listHas } from "../languages/index";
import type { FileIndex } from "../names/file-index";
import { isEntryPoint } from "../names/keys";
import type { Profile } from "../names/profile";
import type { Project } from "../project/project";
import { canImport } from "../project/resolver";
import type { Candidate, Evidence } from "../ranking/candidate";
import type { SignName } from "../ranking/signs";
import { referencesAmong } from "../references/index";
import { targetAt } from "../references/target";
import { squash } from "../util/cases";
import { unique } from "../util/lists";
import { basename, dirname, stemOf } from "../util/paths";
import type { Finder } from "./finder";

/** A file that more of its neighbours import than this belongs with none of them. */
const MOST_IMPORTERS = 3;
const MOST_READ = 60;

/** The files of its own folder, and of the folder above if this one is a module of a file there. */
function filesBeside({ path, folder, base, language }: Profile, catalog: FileIndex): string[] {
  const isModuleOf = (other: string) => base === language.entryPoint || stemOf(other) === basename(folder);
  const above = folder === "" ? [] : catalog.filesIn(dirname(folder)).filter((each) => isModuleOf(each));
  return [...above, ...catalog.filesIn(folder)].filter((each) => each !== path && canImport(each, path));
}

/** True for `card/index.ts` and `card/card.ts`, but not where a language has such a file list every module beside it. */
function isWholeOfFolder({ base, language }: Profile, folder: string): boolean {
  return language.needsEntryPoint !== true && (isEntryPoint(squash(base)) || squash(base) === squash(basename(folder)));
}

function importersOf(origin: Profile, project: Project): string[] {
  const file = project.absolute(origin.path);
  const servesOthers = listHas("declarations helper", project.categoryOf(file));
  const mayBeWhole = (path: string) => servesOthers || isWholeOfFolder(project.profiler.of(path), origin.folder);
  const beside = filesBeside(origin, project.catalog());
  if (!beside.some((path) => mayBeWhole(path))) return [];
  const references = referencesAmong(beside, targetAt(origin.path, project), project, MOST_READ);
  // An `index` re-exports every file of its folder.
  const importers = unique(
    references.filter(({ isExact, region }) => isExact && region !== "comment").map((each) => each.file),
  ).filter((path) => project.categoryOf(project.absolute(path)) !== "declarations");
  return importers.length > MOST_IMPORTERS ? [] : importers.filter((path) => mayBeWhole(path));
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
