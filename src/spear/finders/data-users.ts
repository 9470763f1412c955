// From test data, a fixture or a factory to the tests that use it.
import type { ReadFile } from "../code/parsed-text";
import { languageOf, listHas } from "../languages/index";
import { stepsBetween } from "../names/distance";
import type { Candidate } from "../ranking/candidate";
import { referencesAmong } from "../references/index";
import { targetAt } from "../references/target";
import {
  allTests,
  declaresRole,
  isTestData,
  helperDefinitions,
  ROLE_TEXTS,
  testsOfData,
  testsUsing,
  type DataUse,
  type HelperDefinition,
} from "../references/test-data";
import { firstNonEmpty, sortedBy, unique, uniqueBy } from "../util/lists";
import { basename, dirname, isInside, stemOf } from "../util/paths";
import { containsWord } from "../util/text";
import type { Finder } from "./finder";

const MAX_LISTED = 40;

/** The names of the fixtures and factories that a file defines. With a line, only of the one there. */
function providedNames({ profile, parsed }: ReadFile, line: number | undefined): string[] {
  const isNamedByPath = profile.path.toLowerCase().includes(ROLE_TEXTS.factory);
  const hasRole = (each: HelperDefinition) =>
    declaresRole(each, "fixture", parsed) ||
    declaresRole(each, "factory", parsed) ||
    (isNamedByPath && parsed.outline().parentOf(each.line) === 0);
  const all = profile.language.code === undefined ? [] : helperDefinitions(parsed).filter((each) => hasRole(each));
  const atLine = all.filter((each) => line !== undefined && each.line <= line && line <= each.lastLine).slice(-1);
  return unique((atLine.length > 0 ? atLine : all).map(({ name }) => name));
}

export const findDataUsers: Finder = ({ file, project, line }) => {
  const origin = project.read(project.relative(file));
  const { path, folder, language } = origin.profile;
  const names = providedNames(origin, line);
  if (names.length === 0 && !isTestData(origin.profile)) return [];
  const tests = allTests(project);
  const isLoadedByRunner = listHas(language.helpers, stemOf(path));
  const canUse = (test: string) =>
    languageOf(test).platform === language.platform && (!isLoadedByRunner || isInside(folder, test));
  const byName = () =>
    testsUsing(
      names,
      tests.filter((test) => canUse(test)),
      project,
    );
  const byPath = () =>
    referencesAmong(tests, targetAt(path, project), project, MAX_LISTED).map((each) => ({
      path: each.file,
      line: each.line,
    }));
  const uses = firstNonEmpty<DataUse>(names.length > 0 ? [byName] : [byPath, () => testsOfData(path, tests, project)]);
  const nearest = sortedBy(
    uniqueBy(uses, (each) => each.path),
    (each) => stepsBetween(folder, dirname(each.path)),
  );
  return nearest.slice(0, MAX_LISTED).map((use): Candidate => {
    const describe = () => {
      const text = project.read(use.path).parsed.textOfLines(use.line, use.line);
      return `\`${names.find((name) => containsWord(text, name)) ?? basename(path)}\``;
    };
    return {
      filename: project.absolute(use.path),
      exists: true,
      line: use.line,
      context: "test",
      evidence: [{ signal: "usesData", describe }],
    };
  });
};
