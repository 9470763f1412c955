// Whether this project would have a new file. Opening one that nobody wants is worse than finding nothing, so a plain
// `:Other` opens it only where files like this one usually have such a partner.
import { fileType, type Language, languageOf, UNKNOWN_LANGUAGE } from "../languages/index";
import type { Kind } from "../languages/kinds";
import type { Category } from "../names/category";
import { byNearness } from "../names/distance";
import type { Profile } from "../names/profile";
import type { ProjectIndex } from "../names/relatives";
import type { Origin } from "../project/project";
import { filesHolding } from "../project/searching";
import { codeAround } from "../project/platforms";
import { words } from "../util/cases";
import { basename, dirname, extensionOf, stemOf } from "../util/paths";
import { partnersOf } from "./examples";

/** With fewer other files of its platform than this, a project is too small to show a habit. */
const FEWEST_TO_TELL = 5;
/** How many like files are asked, and how many it takes to make a habit. */
const MOST_ASKED = 8;
const FEWEST_ALIKE = 3;
const MOST_FOLDERS = 60;
const MOST_COMPARED = 400;
/** A header that so many sources include, and that none is named after, needs no source of its own. */
const FEWEST_SHARING = 2;

/** The categories that get no test unasked, with the reason that a message gives. */
const UNTESTED: Partial<Record<Category, string>> = {
  settings: "settings get no test",
  data: "data gets no test",
  migration: "migrations get no test",
  script: "scripts get no test",
  declarations: "it has no code to test",
  generated: "it is generated code",
};

/** The nearest files of the origin's kind and extension that end in its role word or, if few do, that lie in its package. */
function filesAlike(origin: Profile, index: ProjectIndex): Profile[] {
  const { catalog, profiler } = index;
  const home = catalog.packageOf(origin.folder);
  const role = words(origin.base).pop() ?? "";
  const alike = (paths: readonly string[], found: Profile[] = []) => {
    for (const path of paths) {
      const mayFit = found.length < MOST_ASKED && path !== origin.path && path.endsWith(`.${origin.extension}`);
      const file = mayFit ? profiler.of(path) : undefined;
      if (file?.kind === origin.kind && file.pathCategory === origin.pathCategory) found.push(file);
    }
    return found;
  };
  const inPackage: Profile[] = [];
  let visited = 0;
  // Once a folder has given enough files, those farther off say less about this one.
  catalog.walkOutward(origin.folder, (folder) => {
    if (catalog.packageOf(folder) === home) alike(catalog.filesIn(folder), inPackage);
    return inPackage.length < FEWEST_ALIKE && ++visited < MOST_FOLDERS;
  });
  const named = codeAround(origin, catalog)
    .endingIn(role)
    .filter((path) => stemOf(path).toLowerCase().endsWith(role));
  const sameRole = alike(byNearness(named.slice(0, MOST_COMPARED), origin.folder));
  return sameRole.length >= FEWEST_ALIKE ? sameRole : inPackage;
}

/** Whether most files like the origin have a partner of this kind, or the project is too small to tell. */
export function isUsual(kind: Kind, origin: Profile, index: ProjectIndex): boolean {
  let others = 0;
  for (const path of codeAround(origin, index.catalog).paths) {
    const file = others < FEWEST_TO_TELL && path !== origin.path ? index.profiler.identify(path) : undefined;
    if (file?.kind === origin.kind && file.pathCategory === "product") others++;
  }
  if (others < FEWEST_TO_TELL) return true;
  const alike = filesAlike(origin, index);
  const paired = alike.filter((file) => partnersOf(file, kind, index).length > 0);
  return alike.length >= FEWEST_ALIKE && paired.length * 2 > alike.length;
}

/** The nearest sources of the origin's package, if its language may keep tests inside a source, as Rust does. */
function sourcesThatMayTestInline({ file, project }: Origin): string[] {
  const profile = project.profileOf(file);
  const index = project.index();
  if (profile.language.code?.inlineTests === undefined || project.config.conventions.contents === false) return [];
  const home = index.catalog.packageOf(profile.folder);
  const isOwn = (path: string) => index.catalog.packageOf(dirname(path)) === home && !index.profiler.mayBeTest(path);
  const own = codeAround(profile, index.catalog).elsewhere.filter((path) => isOwn(path));
  return byNearness(own, profile.folder).slice(0, MOST_ASKED * 4);
}

function hasInlineTests(path: string, { project }: Origin): boolean {
  return project.read(path).parsed.inlineTests().length > 0;
}

/** The sources near the origin that keep their tests inside themselves, nearest first. */
export function sourcesWithInlineTests(origin: Origin): string[] {
  return sourcesThatMayTestInline(origin).filter((path) => hasInlineTests(path, origin));
}

/** Whether there is any such source. It reads no further than the first. */
export function testsInline(origin: Origin): boolean {
  return sourcesThatMayTestInline(origin).some((path) => hasInlineTests(path, origin));
}

function testsOnlyOtherLanguages(origin: Profile, index: ProjectIndex): boolean {
  const { catalog, profiler } = index;
  const isTest = (path: string) => profiler.mayBeTest(path) && profiler.identify(path).pathCategory === "test";
  if (codeAround(origin, catalog).paths.some((path) => isTest(path))) return false;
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
  const sources = codeAround(profile, project.catalog()).paths.filter(
    (path) => fileType(extensionOf(path)).kind === "source",
  );
  const sharing = filesHolding([basename(file)], sources, project).filter((path) => !project.profiler.mayBeTest(path));
  const includes = (path: string) =>
    project
      .read(path)
      .parsed.imports()
      .some((each) => project.resolver().refersTo(each, path, profile.path) !== undefined);
  return sharing.slice(0, MOST_ASKED).filter((path) => includes(path)).length >= FEWEST_SHARING;
}

/** Why a new file of this kind is not even offered, in words for a message. */
export function objectionTo(kind: Kind, origin: Origin): string | undefined {
  const { file, project } = origin;
  const profile = project.profileOf(file);
  if (kind === "source") return isSharedHeader(origin) ? "it is a shared header" : undefined;
  const parsed = project.parse(file);
  if (kind === "header" && parsed.outline().named(parsed.syntax.programStart ?? "").length > 0) {
    return "a main file needs no header";
  }
  const ofCategory = UNTESTED[project.categoryOf(file)];
  if (ofCategory !== undefined || kind !== "test") return ofCategory;
  if (testsInline(origin)) return "its tests go inside it";
  return testsOnlyOtherLanguages(profile, project.index()) ? `no .${profile.extension} file is tested` : undefined;
}
