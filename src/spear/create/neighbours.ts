// The tests that a new one can take its form from.
import type { ReadFile } from "../code/parsed-text";
import type { Profile } from "../names/profile";
import type { Project } from "../project/project";
import { isInside } from "../util/paths";
import { holdsWord } from "../util/text";

const MOST_NEIGHBOURS = 12;
const MOST_FOLDERS = 300;

/** Whether the runner reserves a name or, where a folder is one package as in Go, another of its test files uses it. */
export function isTakenBeside({ path, folder, language }: Profile, name: string, project: Project): boolean {
  if (name === language.code?.reservedTest) return true;
  const beside = language.imports?.by === "folder" ? project.catalog().filesIn(folder) : [];
  return beside
    .filter((other) => other !== path && project.profiler.of(other).pathCategory === "test")
    .some((other) => holdsWord(project.read(other).parsed.text, name));
}

/** The nearest tests that have this one's extension and mark, and are not empty. */
export function testsNear(test: Profile, project: Project): ReadFile[] {
  const catalog = project.catalog();
  const isAlike = (path: string) => {
    if (path === test.path || !path.endsWith(`.${test.extension}`)) return false;
    const { pathCategory: category, mark, isEndToEnd } = project.profiler.of(path);
    return (
      category === "test" &&
      mark?.before === test.mark?.before &&
      mark?.after === test.mark?.after &&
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
      if (found.length < MOST_NEIGHBOURS && isAlike(path) && !project.read(path).parsed.isBlank()) {
        found.push(project.read(path));
      }
    }
    return found.length < MOST_NEIGHBOURS && ++visited < MOST_FOLDERS;
  });
  return found;
}
