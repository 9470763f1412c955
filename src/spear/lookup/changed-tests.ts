// The tests of what has changed in a project.
import { functionIn } from "../code/definitions";
import { isSureFile, type Query } from "../finders/finder";
import { searchPlaces } from "../finders/search/places";
import { isFile } from "../host/fs";
import { listHas, UNKNOWN_LANGUAGE } from "../languages/index";
import { changesIn, type Change } from "../project/changes";
import type { Origin, Project } from "../project/project";
import { hasSign } from "../ranking/candidate";
import { filterMap, unique } from "../util/lists";
import { gather, queryOf } from "./index";
import { isOwnCode } from "./missing-files";

export interface ChangedTest {
  /** The file that changed. */
  changed: string;
  /** Its test, which is that file itself if a test changed. It is missing for a source that has none. */
  test?: string;
  /** The line of the test, or else of the change. */
  line?: number;
}

/** Of one file's changed functions, the tests of so many are sought. */
const MOST_FUNCTIONS = 4;

function testsOfSource(origin: Origin, { lines }: Change): ChangedTest[] {
  const { file: changed, project } = origin;
  const query: Query = { ...queryOf(origin, { context: "test", purpose: "jump", cursor: 1 }), hidesMissing: true };
  const { ranked, ...progress } = gather(query);
  const sure = ranked.filter((each) => isSureFile(each) && each.lostAt === ranked[0]?.lostAt);
  const tests =
    sure.length > 0
      ? sure
      : ranked.slice(0, 1).filter((each) => hasSign(each, "possible") || hasSign(each, "disputed"));
  if (tests.length === 0) {
    return isOwnCode(project.profileOf(changed)) && project.profileOf(changed).language !== UNKNOWN_LANGUAGE
      ? [{ changed, line: lines[0] }]
      : [];
  }

  const functions =
    lines.length === 0
      ? []
      : unique(filterMap(lines, (line) => functionIn(project.parse(changed).outline().aroundCursor(line))));
  const places = functions.slice(0, MOST_FUNCTIONS).flatMap(({ line }) => {
    const atLine: Query = queryOf(origin, { context: "test", purpose: "jump", line });
    return searchPlaces("test", atLine, { ...progress, ranked: tests }).slice(0, 1);
  });
  const whole = tests.filter(({ filename }) => !places.some((place) => place.filename === filename));
  return [...places, ...whole].map(({ filename, line }) => ({ changed, test: filename, line }));
}

export function findChangedTests(project: Project, revision: string | undefined): ChangedTest[] {
  const task = project.startTask("reading the changes");
  const changes = changesIn(project.root, revision, task);
  let local = project;
  return changes.flatMap((change, index) => {
    task.breathe(`${index} of ${changes.length}`);
    const file = project.absolute(change.path);
    if (!isFile(file) || project.isExcluded(file)) return [];
    local = local.around(file);
    if (local.categoryOf(file) === "test") return [{ changed: file, test: file, line: change.lines[0] }];
    const isCode =
      listHas("source header", local.profileOf(file).kind) && !listHas("helper data", local.categoryOf(file));
    return isCode ? testsOfSource({ file, project: local }, change) : [];
  });
}
