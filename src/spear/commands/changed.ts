// `:Spear changed`: fills quickfix with the tests of what has changed.
import { findChangedTests, matchesOf, testFilesOf, type Selection } from "../changes/index";
import type { Match } from "../config/options";
import { unsavedFiles } from "../host/buffers";
import { exists } from "../host/fs";
import { inform } from "../host/messages";
import { currentOrigin } from "../lookup/index";
import type { Project } from "../project/project";
import { showQuickfix } from "../ui/lists";
import { asList, groupedBy, unique } from "../util/lists";
import { basename, isInside } from "../util/paths";
import { countOf } from "../util/text";

/** The parts of a message that name the changes with no tests. */
export function describeOmissions({ untested, others }: Selection, project: Project): string[] {
  const unsaved = unsavedFiles().filter((file) => isInside(project.root, file));
  const some = (paths: string[], noun: string) =>
    paths.length === 1 ? basename(paths[0] ?? "") : countOf(paths.length, noun);
  return [
    ...(untested.length > 0
      ? [
          `none found for ${some(
            untested.map(({ path }) => path),
            "changed file",
          )}`,
        ]
      : []),
    ...(others > 0 ? [`${countOf(others, "document")} or picture${others === 1 ? "" : "s"} skipped`] : []),
    ...(unsaved.length > 0 ? [`unsaved changes in ${some(unsaved, "file")} are not counted`] : []),
  ];
}

export function describeNoTests(selection: Selection, revision: string | undefined, project: Project): string {
  const hasChanges = selection.untested.length + selection.others > 0;
  const start = hasChanges ? "no tests" : `no change since ${revision ?? "the last commit"}`;
  return [start, ...describeOmissions(selection, project)].join("; ");
}

export function listChanged(revision: string | undefined): void {
  const { project } = currentOrigin();
  const selection = findChangedTests(project, revision);
  const { tests, untested } = selection;
  const byFile = groupedBy(tests, ({ filename }) => filename);
  const items = matchesOf(selection).map(({ filename, line, symbol }): QuickfixItem => {
    const own = (byFile.get(filename) ?? []).filter((each) => (each.line ?? line) === line);
    const causes = unique(
      own.map(({ changed }) => (project.absolute(changed) === filename ? "changed" : `for ${changed}`)),
    );
    return { filename, lnum: line ?? 1, text: [...asList(symbol), causes.join(", ")].join(": ") };
  });
  for (const { path, line } of untested) {
    const filename = project.absolute(path);
    items.push({ filename, lnum: line, text: exists(filename) ? "no test found" : "deleted; no test found" });
  }
  if (items.length > 0) showQuickfix("Tests of what changed", items);
  const count = countOf(testFilesOf(selection).length, "test file");
  inform(
    tests.length === 0
      ? describeNoTests(selection, revision, project)
      : [count, ...describeOmissions(selection, project)].join("; "),
  );
}

export function changedMatches(revision: string | undefined): Match[] {
  return matchesOf(findChangedTests(currentOrigin().project, revision));
}
