// `:Spear changed`: fills quickfix with the tests of what has changed.
import { inform } from "../host/messages";
import { findChangedTests } from "../lookup/changed-tests";
import { currentOrigin } from "../lookup/index";
import { showQuickfix } from "../ui/lists";
import { filterMap, unique, uniqueBy } from "../util/lists";
import { counted } from "../util/text";

export function listChanged(revision: string | undefined): void {
  const { project } = currentOrigin();
  const found = findChangedTests(project, revision);
  if (found.length === 0) {
    return inform(revision === undefined ? "no code differs from the last commit" : `no code differs from ${revision}`);
  }
  const places = uniqueBy(found, ({ changed, test = changed, line = 1 }) => `${test}:${line}`);
  const items = places.map(({ changed, test, line = 1 }): QuickfixItem => {
    const text =
      test === undefined ? "no test found" : test === changed ? "changed" : `tests ${project.relative(changed)}`;
    return { filename: test ?? changed, lnum: line, text };
  });
  showQuickfix("Tests of what changed", items);
  const untested = found.filter(({ test }) => test === undefined).length;
  const tests = counted(unique(filterMap(found, ({ test }) => test)).length, "test file");
  inform(untested === 0 ? tests : `${tests}, and ${counted(untested, "source")} with none`);
}
