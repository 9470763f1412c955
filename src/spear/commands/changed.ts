// `:Spear changed`: fills quickfix with the tests of what has changed.
import { inform } from "../host/messages";
import { findChangedTests } from "../lookup/changed-tests";
import { currentOrigin } from "../lookup/index";
import { showQuickfix } from "../ui/lists";
import { filterMap, unique } from "../util/lists";
import { counted } from "../util/text";

export function listChanged(revision: string | undefined): void {
  const { project } = currentOrigin();
  const found = findChangedTests(project, revision);
  if (found.length === 0) {
    return inform(revision === undefined ? "no code differs from the last commit" : `no code differs from ${revision}`);
  }
  const seen = new LuaSet<string>();
  const items = filterMap(found, ({ changed, test, line = 1 }): QuickfixItem | undefined => {
    const text =
      test === undefined ? "no test found" : test === changed ? "changed" : `tests ${project.relative(changed)}`;
    const key = `${test ?? changed}:${line}`;
    if (seen.has(key)) return undefined;
    seen.add(key);
    return { filename: test ?? changed, lnum: line, text };
  });
  showQuickfix("Tests of what changed", items);
  const untested = found.filter(({ test }) => test === undefined).length;
  const tests = counted(unique(filterMap(found, ({ test }) => test)).length, "test file");
  inform(untested === 0 ? tests : `${tests}, and ${counted(untested, "source")} with none`);
}
