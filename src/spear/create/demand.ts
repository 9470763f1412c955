// Decides whether a plain `:Other` should offer a new file. Opening an unwanted file is worse than finding nothing, so
// a new test, header or source is offered only if similar files usually have one.
import { fileType, type Language, languageOf, UNKNOWN_LANGUAGE } from "../languages/index";
import type { Kind } from "../languages/kinds";
import type { Category } from "../names/category";
import { sortByDistance } from "../names/distance";
import type { Profile } from "../names/profile";
import type { ProjectIndex } from "../names/relatives";
import type { Origin } from "../project/project";
import { filesContaining } from "../project/searching";
import { platformOf } from "../project/platforms";
import { words } from "../util/cases";
import { basename, dirname, extensionOf, stemOf } from "../util/paths";
import { partnersOf } from "./examples";

/** A project with fewer files in this language is too small to show a convention. */
const MIN_FILES_FOR_CONVENTION = 5;
/** How many similar files are checked, and how many are needed to show a convention. */
const MAX_FILES_CHECKED = 8;
const MIN_SIMILAR_FILES = 3;
const MAX_FOLDERS = 60;
const MAX_COMPARED = 400;
/** A header that this many sources include, and that none is named after, needs no source of its own. */
const MIN_SHARED_INCLUDERS = 2;

/** The categories that are not offered a test unless the user asks, with the reason for the message. */
const UNTESTED_CATEGORIES: Partial<Record<Category, string>> = {
  settings: "settings get no test",
  data: "data gets no test",
  migration: "migrations get no test",
  script: "scripts get no test",
  declarations: "it has no code to test",
  generated: "it is generated code",
};

/** The nearest files with the same kind, extension and role suffix. If there are few, any in the same package. */
function similarFiles(origin: Profile, index: ProjectIndex): Profile[] {
  const { catalog, profiler } = index;
  const home = catalog.packageOf(origin.folder);
  const role = words(origin.base).pop() ?? "";
  const alike = (paths: readonly string[], found: Profile[] = []) => {
    for (const path of paths) {
      const mayFit = found.length < MAX_FILES_CHECKED && path !== origin.path && path.endsWith(`.${origin.extension}`);
      const file = mayFit ? profiler.of(path) : undefined;
      if (file?.kind === origin.kind && file.pathCategory === origin.pathCategory) found.push(file);
    }
    return found;
  };
  const inPackage: Profile[] = [];
  let visited = 0;
  // Stop once there are enough files, since more distant ones are less similar.
  catalog.walkOutward(origin.folder, (folder) => {
    if (catalog.packageOf(folder) === home) alike(catalog.filesIn(folder), inPackage);
    return inPackage.length < MIN_SIMILAR_FILES && ++visited < MAX_FOLDERS;
  });
  const named = platformOf(origin, catalog)
    .endingIn(role)
    .filter((path) => stemOf(path).toLowerCase().endsWith(role));
  const sameRole = alike(sortByDistance(named.slice(0, MAX_COMPARED), origin.folder));
  return sameRole.length >= MIN_SIMILAR_FILES ? sameRole : inPackage;
}

/**
 * Whether most similar files have a related file of this kind, such as a test. Also true if the project is too small to
 * tell.
 */
export function isPartnerUsual(kind: Kind, origin: Profile, index: ProjectIndex): boolean {
  let others = 0;
  for (const path of platformOf(origin, index.catalog).paths) {
    const file = others < MIN_FILES_FOR_CONVENTION && path !== origin.path ? index.profiler.identify(path) : undefined;
    if (file?.kind === origin.kind && file.pathCategory === "product") others++;
  }
  if (others < MIN_FILES_FOR_CONVENTION) return true;
  const alike = similarFiles(origin, index);
  const paired = alike.filter((file) => partnersOf(file, kind, index).length > 0);
  return alike.length >= MIN_SIMILAR_FILES && paired.length * 2 > alike.length;
}

/** The nearest sources of the current file's package, if its language may keep tests inside a source, as Rust does. */
function sourcesThatMayTestInline({ file, project }: Origin): string[] {
  const profile = project.profileOf(file);
  const index = project.index();
  if (profile.language.code?.inlineTests === undefined || project.config.conventions.contents === false) return [];
  const home = index.catalog.packageOf(profile.folder);
  const isOwn = (path: string) => index.catalog.packageOf(dirname(path)) === home && !index.profiler.mayBeTest(path);
  const own = platformOf(profile, index.catalog).elsewhere.filter((path) => isOwn(path));
  return sortByDistance(own, profile.folder).slice(0, MAX_FILES_CHECKED * 4);
}

function hasInlineTests(path: string, { project }: Origin): boolean {
  return project.read(path).parsed.inlineTests().length > 0;
}

/** The sources near the current file that keep their tests inside themselves, nearest first. */
export function sourcesWithInlineTests(origin: Origin): string[] {
  return sourcesThatMayTestInline(origin).filter((path) => hasInlineTests(path, origin));
}

/** Whether any nearby source has inline tests. Stops at the first. */
export function testsInline(origin: Origin): boolean {
  return sourcesThatMayTestInline(origin).some((path) => hasInlineTests(path, origin));
}

function testsOnlyOtherLanguages(origin: Profile, index: ProjectIndex): boolean {
  const { catalog, profiler } = index;
  const isTest = (path: string) => profiler.mayBeTest(path) && profiler.identify(path).pathCategory === "test";
  if (platformOf(origin, catalog).paths.some((path) => isTest(path))) return false;
  let isFound = false;
  catalog.walkOutward("", (folder) => {
    const mayTest = (language: Language) =>
      language !== UNKNOWN_LANGUAGE && language.alsoTests !== origin.language.platform;
    isFound = catalog.filesIn(folder).some((path) => mayTest(languageOf(path)) && isTest(path));
    return !isFound;
  });
  return isFound;
}

function isSharedHeader({ file, project }: Origin): boolean {
  const profile = project.profileOf(file);
  if (project.config.conventions.contents === false) return false;
  const sources = platformOf(profile, project.catalog()).paths.filter(
    (path) => fileType(extensionOf(path)).kind === "source",
  );
  const sharing = filesContaining([basename(file)], sources, project).filter(
    (path) => !project.profiler.mayBeTest(path),
  );
  const includes = (path: string) =>
    project
      .read(path)
      .parsed.imports()
      .some((each) => project.resolver().refersTo(each, path, profile.path) !== undefined);
  return sharing.slice(0, MAX_FILES_CHECKED).filter((path) => includes(path)).length >= MIN_SHARED_INCLUDERS;
}

/** The reason that no new file of this kind is offered, for a message. */
export function reasonNotToOffer(kind: Kind, origin: Origin): string | undefined {
  const { file, project } = origin;
  const profile = project.profileOf(file);
  if (kind === "source") return isSharedHeader(origin) ? "it is a shared header" : undefined;
  const parsed = project.parse(file);
  if (kind === "header" && parsed.outline().named(parsed.syntax.programStart ?? "").length > 0) {
    return "a main file needs no header";
  }
  const ofCategory = UNTESTED_CATEGORIES[project.categoryOf(file)];
  if (ofCategory !== undefined || kind !== "test") return ofCategory;
  if (testsInline(origin)) return "its tests go inside it";
  return testsOnlyOtherLanguages(profile, project.index()) ? `no .${profile.extension} file is tested` : undefined;
}
