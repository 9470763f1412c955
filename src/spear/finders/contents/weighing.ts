// Reads the sources that a test may be for, and weighs each.

import { filterMap, setOf, sorted, sortedBy, unique } from "../../base/lists";
import { captureAll, matches } from "../../base/text";
import { keyOf } from "../../inference/keys";
import type { Profile } from "../../inference/profile";
import { lists } from "../../languages/index";
import { Project } from "../../project/project";
import { filesHolding } from "../../project/searching";
import { total, type Evidence } from "../../ranking/candidate";
import { Reading, type ReadFile } from "../../reading/reading";
import { filesImported, filesNamedAfter } from "../../reading/resolving";
import { isSubjectFor, rosterFor } from "../../reading/roster";
import { stemsOf } from "../../reading/stems";
import { subjectSigns } from "../../reading/subject-signs";

/** How many files are read for each reason. */
const MOST = { imported: 60, used: 40, named: 40, near: 90, neighbours: 8, sought: 8 };

export interface Subject {
  profile: Profile;
  evidence: Evidence[];
  support: number;
}

/** What a test imports, and what the barrels among those pass on that it uses. */
export function importedBy({ profile, reading }: ReadFile, project: Project): string[] {
  const catalog = project.catalog();
  const found = unique(reading.imports().flatMap((each) => filesImported(each, profile.path, catalog)));
  const isUsed = (path: string) => {
    const theirs = project.reader().want(project.absolute(path))?.defined() ?? new LuaSet<string>();
    return Object.keys(theirs).some((name) => reading.identifiers().has(name));
  };
  const passedOn: string[] = [];
  const pending = found.slice();
  for (const path of pending) {
    const { base, language, folder } = project.profiler.of(path);
    const isBarrel =
      base === language.entryPoint || (language.facades !== undefined && folder.endsWith(language.facades));
    if (!isBarrel || pending.length > MOST.imported * 2) continue;
    for (const each of project.reader().want(project.absolute(path))?.imports() ?? []) {
      for (const inner of filesImported(each, path, catalog)) {
        if (pending.includes(inner) || !inner.startsWith(folder)) continue;
        pending.push(inner);
        if (isUsed(inner)) passedOn.push(inner);
      }
    }
  }
  return found.concat(passedOn).slice(0, MOST.imported);
}

/** The files named after an identifier of the test, as a class's file is. */
function namedInside({ profile, reading }: ReadFile, project: Project): string[] {
  const names = sorted(Object.keys(reading.identifiers())).filter((name) => matches(name, "^%u") || name.length > 7);
  return names.flatMap((name) => filesNamedAfter(name, profile.folder, project.catalog()));
}

function readAll(paths: string[], project: Project): ReadFile[] {
  return filterMap(paths, (path) => {
    const reading = project.isOffered(path) ? project.reader().want(project.absolute(path)) : undefined;
    return reading === undefined || reading.size === 0 ? undefined : { profile: project.profiler.of(path), reading };
  });
}

/** The longest names that a test calls and that none of the files read so far defines or uses. */
function unexplained(test: Reading, sources: ReadFile[], neighbours: Reading[]): string[] {
  const called = unique(captureAll(test.masked.code, "([%a_][%w_]+)%("));
  const others = [...sources.map(({ reading }) => reading), ...neighbours];
  const isStrange = (name: string) =>
    name.length > 5 &&
    !matches(name, "^assert") &&
    !test.defined().has(name) &&
    !others.some((each) => each.identifiers().has(name));
  return sortedBy(
    called.filter((name) => isStrange(name)),
    (name) => -name.length,
  ).slice(0, MOST.sought);
}

/** Every source that was read, best first. With `mayBeFar`, the others are searched for what the test calls. */
export function weighSubjects(profile: Profile, project: Project, mayBeFar: boolean): Subject[] {
  const test = { profile, reading: project.reader().need(project.absolute(profile.path)) };
  const [survey, imported] = [project.survey(), importedBy(test, project)];
  const roster = rosterFor(profile, survey);
  const isSource = (path: string) => isSubjectFor(project.profiler.of(path), profile);
  const stems = stemsOf(profile.base);
  const likely = [
    ...imported.filter((path) => isSource(path)),
    ...survey.catalog.keyedNear(keyOf(profile.base), profile.folder).filter((path) => isSource(path)),
    ...unique(namedInside(test, project).filter((path) => isSource(path))).slice(0, MOST.used),
    ...roster.sources.named(stems, MOST.named),
    ...roster.sources.near(profile, MOST.near, survey.catalog),
  ];
  const withSources = (paths: string[]) =>
    paths.flatMap((path) => {
      const { kind, base, folder } = project.profiler.of(path);
      return kind === "header"
        ? [path, ...filesNamedAfter(base, folder, survey.catalog).filter((each) => isSource(each))]
        : [path];
    });
  const paths = unique(withSources(likely));
  const beside = roster.tests
    .near(profile, MOST.neighbours + 1, survey.catalog)
    .filter((path) => path !== profile.path);
  let sources = readAll(paths, project);
  const neighbours = readAll(beside, project).map(({ reading }) => reading);
  if (mayBeFar) {
    const read = setOf(paths);
    const rest = roster.sources.paths.filter((path) => !read.has(path));
    const holding = filesHolding(unexplained(test.reading, sources, neighbours), rest, project).slice(0, MOST.used);
    sources = sources.concat(
      readAll(
        unique(withSources(holding)).filter((path) => !read.has(path)),
        project,
      ),
    );
  }
  // A header and its source are one subject, and the source speaks for both.
  const sourceOf = (header: Profile) =>
    sources.find((each) => each.profile.kind === "source" && each.profile.base === header.base);
  const spokenFor = imported.map((path) => {
    const each = project.profiler.of(path);
    return each.kind === "header" ? (sourceOf(each)?.profile.path ?? path) : path;
  });
  const onlyPassesOn = ({ profile: { base, language }, reading }: ReadFile) =>
    (base === language.entryPoint || lists(language.barrels, base)) && reading.definitions().length === 0;
  sources = sources.filter((each) =>
    each.profile.kind === "source" ? !onlyPassesOn(each) : sourceOf(each.profile) === undefined,
  );
  const signs = subjectSigns({ test, sources, imported: setOf(spokenFor), neighbours, catalog: survey.catalog });
  const subjects = sources.map((source, index) => {
    const evidence = signs[index] ?? [];
    return { profile: source.profile, evidence, support: total(evidence, "support") ?? 0 };
  });
  return sortedBy(subjects, ({ support }) => -support);
}
