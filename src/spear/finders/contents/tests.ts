// From a source to the tests whose subject it is.
//
// `glances.ts` chooses the likeliest tests. Each is then weighed just as it would be if the key were pressed in it, so a
// test is listed here if it leads here.
import type { ReadFile } from "../../code/parsed-text";
import { loadWhenIdle } from "../../host/idle";
import { listHas } from "../../languages/index";
import type { Profile } from "../../names/profile";
import { namesakeOf } from "../../names/relatives";
import type { Project } from "../../project/project";
import { hasSign, type Evidence } from "../../ranking/candidate";
import { seenFromSource } from "../../ranking/links";
import { filterMap, sortedBy, unique } from "../../util/lists";
import { basename } from "../../util/paths";
import { isPlainNamesake, type Finder, type Query } from "../finder";
import { covers, glanceAtTests, type Verdict } from "./glances";
import type { Reach } from "./links";

const roles = () => require("../roles") as typeof import("../roles");
const weighing = () => require("./links") as typeof import("./links");
const subjects = () => require("./subjects") as typeof import("./subjects");
loadWhenIdle(subjects);

/** How many tests are weighed. A jump needs only the best test, and a list needs them all. */
const MOST_WEIGHED = { jump: 2, list: 60 };

/** A header and its source are one subject. */
function isOneSubject(a: Profile, b: Profile): boolean {
  return a.path === b.path || (a.base === b.base && a.kind !== b.kind);
}

/** The source that a test leads to by a framework's roles or by its name, without any weighing. */
function settledSubjectOf(test: Profile, query: Query): Profile | undefined {
  const { project } = query;
  const file = project.absolute(test.path);
  const byRole = project.frameworks().length > 0 ? roles().subjectByRole(file, query) : undefined;
  if (byRole !== undefined) return project.profileOf(byRole);
  const namesake = namesakeOf(test, project.index());
  const isSettled =
    namesake !== undefined &&
    !subjects().contradicts({ file, project }, { ...namesake, filename: project.absolute(namesake.filename) });
  return isSettled ? namesake.profile : undefined;
}

function weighedVerdict(test: ReadFile, source: Profile, reach: Reach, project: Project): Verdict {
  const links = weighing().linksOf(test, project, reach, source.path);
  const ours = links.find(({ profile }) => isOneSubject(profile, source));
  const sign = seenFromSource(links, ours);
  // Against a few rivals a source can lose for good, but it takes more of them to be sure that it wins.
  const mayChange = reach === "likeliest" && sign === "testsIt" && ours !== undefined && !hasSign(ours, "declared");
  return mayChange ? weighedVerdict(test, source, "likely", project) : { sign, other: links[0]?.profile };
}

export const findTests: Finder = (query, { ranked }) => {
  const { file, project } = query;
  const source = { profile: project.profileOf(file), parsed: project.parse(file) };
  const { profile } = source;
  if (source.parsed.isBlank() || profile.category === "helper" || !project.mayBeListed()) return [];
  const byName = ranked.filter(({ kind, exists }) => kind === "test" && exists);
  const isJump = query.purpose === "jump";
  // Every test uses the settings, and none is written for them.
  const isChore = listHas("settings migration data", project.categoryOf(file));
  if (byName.length === 0 && isJump && query.context === undefined && isChore) return [];

  const known = byName.map(({ filename }) => project.relative(filename));
  const { paths, verdicts, undecided } = glanceAtTests(source, known, query);
  let weighed = 0;
  for (const test of undecided) {
    const { path } = test.profile;
    if (weighed >= MOST_WEIGHED[isJump ? "jump" : "list"]) break;
    if (project.categoryOf(project.absolute(path)) !== "test") continue;
    const settled = settledSubjectOf(test.profile, query);
    if (settled === undefined) weighed++;
    let verdict: Verdict =
      settled === undefined
        ? weighedVerdict(test, profile, isJump ? "likeliest" : "near", project)
        : { sign: isOneSubject(settled, profile) ? "testsIt" : "testsOther", other: settled };
    if (verdict.sign === "testsOther" && covers(test.parsed, profile)) verdict = { sign: "coversIt" };
    verdicts.set(path, verdict);
  }

  const judged = filterMap(unique([...undecided.map((test) => test.profile.path), ...paths]), (path) => {
    const verdict = verdicts.get(path);
    return verdict && { path, ...verdict };
  });
  return sortedBy(judged, ({ sign }) => (sign === "alsoUsesIt" ? 1 : 0)).map(({ path, sign, other }) => {
    const namesake = byName[known.indexOf(path)];
    // A loose namesake that tests another file stays in the list, in doubt. Any other such test is not listed at all.
    const isDropped = sign === "testsOther" && (namesake === undefined || isPlainNamesake(namesake));
    const evidence: Evidence[] = [{ sign: isDropped ? "anothersTest" : sign, detail: other && basename(other.path) }];
    return { filename: project.absolute(path), exists: true, context: "test", evidence };
  });
};
