// Finds the existing tests that a new one can be modelled on.
import type { ReadFile } from "../code/parsed-text";
import type { Profile } from "../names/profile";
import { filesNamedAfter } from "../project/platforms";
import type { Project } from "../project/project";
import { unique } from "../util/lists";
import { isInside } from "../util/paths";
import { captureAll, containsWord } from "../util/text";

const MAX_NEIGHBOURS = 12;
const MAX_FOLDERS = 300;

/** The files that define the base classes of a test file's classes. */
export function baseFiles({ profile, parsed }: ReadFile, project: Project): ReadFile[] {
  const headings = parsed
    .members()
    .filter(({ sort }) => sort === "type")
    .map(({ line }) => parsed.outline().text(line));
  const names = unique(captureAll(headings.join(" "), "%f[%w_]%u[%w_]+")).filter((name) => !parsed.defined().has(name));
  const imported = parsed.imports().filter(({ statement }) => names.some((name) => containsWord(statement, name)));
  const paths = [
    ...names.flatMap((name) => filesNamedAfter(name, profile.folder, project.catalog())),
    ...imported.flatMap((each) => project.resolver().filesImported(each, profile.path)),
  ];
  return unique(paths)
    .filter((path) => path !== profile.path)
    .map((path) => project.read(path));
}

/** Whether a name is reserved by the runner, is a test that would be inherited, or is used elsewhere in a Go package. */
export function isTestNameTaken({ path, folder, language }: Profile, name: string, project: Project): boolean {
  if (name === language.code?.reservedTest) return true;
  const bases = baseFiles(project.read(path), project);
  if (
    bases.concat(bases.flatMap((each) => baseFiles(each, project))).some(({ parsed }) => parsed.defined().has(name))
  ) {
    return true;
  }
  const beside = language.imports?.by === "folder" ? project.catalog().filesIn(folder) : [];
  return beside
    .filter((other) => other !== path && project.profiler.of(other).pathCategory === "test")
    .some((other) => containsWord(project.read(other).parsed.text, name));
}

/** The nearest non-empty tests with the same extension and test affix as this one. */
export function testsNear(test: Profile, project: Project): ReadFile[] {
  const catalog = project.catalog();
  const isAlike = (path: string) => {
    if (path === test.path || !path.endsWith(`.${test.extension}`)) return false;
    const { pathCategory: category, affix: mark, isEndToEnd } = project.profiler.of(path);
    return (
      category === "test" &&
      mark?.before === test.affix?.before &&
      mark?.after === test.affix?.after &&
      isEndToEnd === test.isEndToEnd
    );
  };
  const found: ReadFile[] = [];
  const home = catalog.packageOf(test.folder);
  let visited = 0;
  catalog.walkOutward(test.folder, (folder) => {
    // A package inside this one has dependencies of its own, which a new test here could not import.
    const theirs = catalog.packageOf(folder);
    const paths = theirs !== home && isInside(home, theirs) ? [] : catalog.filesIn(folder);
    for (const path of paths) {
      if (found.length < MAX_NEIGHBOURS && isAlike(path) && !project.read(path).parsed.isBlank()) {
        found.push(project.read(path));
      }
    }
    return found.length < MAX_NEIGHBOURS && ++visited < MAX_FOLDERS;
  });
  return found;
}
