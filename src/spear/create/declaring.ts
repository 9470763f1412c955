// Some runners find only the tests that are listed somewhere: in a build file, a `mod` line, a header or a table. spear
// knows none of them by name. It looks for a place that lists the new test's neighbours.
import type { ReadFile } from "../code/parsed-text";
import type { TestBlock } from "../code/test-blocks";
import { fileType, listHas, UNKNOWN_LANGUAGE } from "../languages/index";
import { DOCUMENT_EXTENSIONS } from "../languages/layout";
import type { Project } from "../project/project";
import { filesContaining } from "../project/searching";
import { referencesAmong } from "../references/index";
import { targetAt } from "../references/target";
import { ancestors, basename, extensionOf } from "../util/paths";
import { containsWord, matches } from "../util/text";
import { testsNear } from "./neighbours";

const MAX_NEIGHBOURS = 3;

/** The location that occurs in most of the lists, as `file:line`. */
function mostCommonLocation(lists: { file: string; line: number }[][]): string | undefined {
  const isCommon = (file: string) => {
    const others = lists.filter((list) => list.some((each) => each.file === file)).length;
    return others >= Math.min(lists.length, 2);
  };
  const place = lists.flat().find(({ file }) => isCommon(file));
  return place && `${place.file}:${place.line}`;
}

/** Where a new test file has to be declared, if its neighbours are. */
export function whereFileIsDeclared(file: string, project: Project): string | undefined {
  const made = project.profileOf(file);
  const mayDeclare = (path: string) => {
    const { language, extension } = project.profiler.identify(path);
    const isBuildFile =
      (language === UNKNOWN_LANGUAGE && !DOCUMENT_EXTENSIONS.has(extension)) || basename(path) === "CMakeLists.txt";
    return isBuildFile || (language === made.language && language.imports?.anchors !== undefined);
  };
  const candidates = ancestors(made.folder)
    .flatMap((folder) => project.catalog().filesIn(folder))
    .filter((path) => mayDeclare(path) && !basename(path).startsWith("."));
  const neighbours = testsNear(made, project).filter(
    ({ profile }) => profile.folder === made.folder && !listHas(made.language.reservedNames, profile.base),
  );
  const lists = neighbours
    .slice(0, MAX_NEIGHBOURS)
    .map(({ profile }) =>
      referencesAmong(candidates, targetAt(profile.path, project), project).filter(
        ({ isExact, name, region }) => region !== "comment" && (isExact || name === basename(profile.path)),
      ),
    );
  return mostCommonLocation(lists);
}

/** Where an added test has to be declared, if the tests before it are named outside their own definitions. */
export function whereTestIsDeclared(beside: TestBlock[], test: ReadFile, project: Project): string | undefined {
  const { path, folder, language } = test.profile;
  if (language.files.header === undefined) return undefined;
  const headers = project
    .catalog()
    .filesIn(folder)
    .filter((each) => fileType(extensionOf(each)).kind === "header");
  const lists = beside
    .filter(({ name }) => matches(name, "^[%w_]+$"))
    .slice(-2)
    .map(({ name, line: own }) =>
      [path, ...filesContaining([name], headers, project)].flatMap((file) => {
        const outline = (file === path ? test.parsed : project.read(file).parsed).outline();
        const isListing = (line: number) =>
          (file !== path || line !== own) &&
          containsWord(outline.text(line), name) &&
          (file !== path || name.toLowerCase().includes("test")) &&
          matches(outline.text(line), "[Tt][Ee][Ss][Tt]");
        return outline
          .linesWith(name)
          .filter((line) => isListing(line))
          .map((line) => ({ file, line }));
      }),
    );
  return mostCommonLocation(lists);
}
