// `:.Other fixture` and `:.Other factory`: from a line to the data file or the definition that it names.
import type { Definition } from "../../code/definitions";
import { isKeyword } from "../../code/keywords";
import { testAt } from "../../code/test-case";
import { languageOf, listHas } from "../../languages/index";
import { sortByDistance, nearestTo } from "../../names/distance";
import { keyOf } from "../../names/keys";
import { dependencyOf } from "../../names/name-match";
import type { Origin } from "../../project/project";
import { filesContaining } from "../../project/searching";
import type { Candidate } from "../../ranking/candidate";
import {
  declaresRole,
  isTestData,
  helperDefinitions,
  ROLE_TEXTS,
  type DataRole,
  type HelperDefinition,
} from "../../references/test-data";
import { toKey } from "../../util/cases";
import { filterMap, firstNonEmpty, preferWhere, sortedBy, unique } from "../../util/lists";
import { basename, dirname, isInside, rootName, segments, stemOf } from "../../util/paths";
import { captureAll, lines, matches, replace } from "../../util/text";
import type { Query } from "../finder";

const DATA_SEARCH_LIMITS = { names: 30, filesRead: 150, filesOfFolder: 12 };

/** A file that some code names, and the line in it if the name is a definition's or an entry's. */
interface DataLocation {
  path: string;
  name: string;
  line?: number;
}

function dataFilesNamed(stem: string, { file, project }: Origin): string[] {
  return project
    .catalog()
    .keyedNear(keyOf(stem), project.profileOf(file).folder)
    .filter((path) => toKey(rootName(basename(path))) === toKey(stem) && isTestData(project.profiler.identify(path)));
}

function dataInFolderNamed(name: string, { file, project }: Origin): string[] {
  const catalog = project.catalog();
  const folders = catalog.foldersNamed(name).filter((each) => catalog.conventions.traitsOf(dirname(each)).isSupport);
  const files = nearestTo(project.profileOf(file).folder, folders).flatMap((each) => catalog.filesBelow(each));
  return files.length > DATA_SEARCH_LIMITS.filesOfFolder ? [] : files;
}

/** The data files that strings name: by their path, by their stem, or by a folder of data. */
function filesNamedByStrings(strings: string[], origin: Origin): DataLocation[] {
  const { folder } = origin.project.profileOf(origin.file);
  // A path is often joined from several strings.
  const parts = strings.flatMap((text) => segments(text));
  const partsIn = (path: string) => segments(path).filter((part) => parts.includes(part)).length;
  const filesFor = (text: string) => {
    const name = basename(text);
    const files = dataFilesNamed(rootName(name), origin).filter((path) => basename(path).startsWith(name));
    const most = files.reduce((count, path) => Math.max(count, partsIn(path)), 0);
    return nearestTo(
      folder,
      files.filter((path) => partsIn(path) === most),
    );
  };
  const paths = strings.filter(
    (text) => matches(text, "%w") && !text.includes("\n") && rootName(basename(text)) !== "",
  );
  const namedBy = (find: (text: string) => string[]) => () =>
    paths.flatMap((name) => find(name).map((path) => ({ path, name })));
  return firstNonEmpty([namedBy(filesFor), namedBy((text) => dataInFolderNamed(basename(text), origin))]);
}

/** `users(:david)` names the entry `david` of a data file called `users`. */
function entriesNamedBy(code: string, origin: Origin): DataLocation[] {
  const found: DataLocation[] = [];
  for (const [stem = "", name = ""] of string.gmatch(code, '([%w_]+)%(%s*[:"]([%w_]+)')) {
    for (const path of dataFilesNamed(stem, origin)) {
      const index = lines(origin.project.read(path).parsed.text).findIndex((text) => text.startsWith(`${name}:`));
      if (index >= 0) found.push({ path, name, line: index + 1 });
    }
  }
  return found;
}

/** The files that may define a fixture or a factory for the current file, likeliest first. */
function helperFiles(names: string[], role: DataRole, { file, project }: Origin): string[] {
  const origin = project.profileOf(file);
  const mayDefine = (path: string) => {
    const language = languageOf(path);
    if (path === origin.path || language.platform !== origin.language.platform) return false;
    // The runner loads a `conftest.py` only for the tests below it.
    if (listHas(language.helpers, stemOf(path))) return isInside(dirname(path), origin.path);
    const isHelper = project.profiler.mayBeTest(path) && project.profiler.identify(path).pathCategory === "helper";
    return (isHelper || path.toLowerCase().includes(ROLE_TEXTS[role])) && dependencyOf(dirname(path)) === undefined;
  };
  const paths = project
    .catalog()
    .filesBelow("")
    .filter((path) => mayDefine(path));
  const holders = sortByDistance(filesContaining(names, paths, project), origin.folder);
  const isNamed = (path: string) => names.some((name) => toKey(basename(path)).startsWith(toKey(name)));
  return sortedBy(holders, (path) => (isNamed(path) ? 0 : 1)).slice(0, DATA_SEARCH_LIMITS.filesRead);
}

/** The fixture functions or the factories that some code names. */
function definitionsNamedBy(code: string, role: DataRole, query: Query): DataLocation[] {
  const { file, project, line: cursor = 1 } = query;
  const origin = project.read(project.relative(file));
  // A member, as in `order.user`, is not a fixture.
  const names = unique(captureAll(` ${code}`, "[^%w_.]([%a_][%w_]+)"))
    .filter((name) => name !== role && !isKeyword(name, origin.parsed.syntax))
    .slice(0, DATA_SEARCH_LIMITS.names);
  const means = (name: string, provided: HelperDefinition) =>
    name === provided.name || (role === "factory" && toKey(provided.name) === `${toKey(name)}factory`);
  const all = [origin.profile.path, ...helperFiles(names, role, query)].flatMap((path) => {
    const { parsed } = project.read(path);
    return filterMap(helperDefinitions(parsed), (provided) => {
      const name = names.find((each) => means(each, provided));
      const isDeclared = name !== undefined && declaresRole(provided, role, parsed);
      const isHere = path === origin.profile.path;
      const parent = parsed.outline().parentOf(provided.line);
      const isVisible =
        !isHere || parent === 0 || (parent < cursor && cursor <= parsed.outline().lastLineOf({ line: parent }));
      const isUsable = isHere
        ? isDeclared && provided.line !== cursor && !parsed.tests().some(({ line }) => line === provided.line)
        : isDeclared || (parent === 0 && path.toLowerCase().includes(ROLE_TEXTS[role]));
      return name !== undefined && isVisible && isUsable
        ? { path, name, line: provided.line, isDeclared, isHere }
        : undefined;
    });
  });
  // In `user = create(:admin)`, `user` is only a variable.
  const isLiteral = ({ name }: DataLocation) =>
    role === "factory" && (matches(name, "^%u") || matches(code, `[(%s][:"]${name}%f[^%w_]`));
  const best = preferWhere(
    preferWhere(all, ({ isDeclared }) => isDeclared),
    (each) => isLiteral(each),
  );
  // The nearest definition of a name overrides the others.
  return names.flatMap((name) => {
    const same = preferWhere(
      best.filter((each) => each.name === name),
      ({ isHere }) => isHere,
    );
    const nearest = nearestTo(
      origin.profile.folder,
      same.map(({ path }) => path),
    );
    return same.filter(({ path }) => nearest.includes(path));
  });
}

function dataNamedIn(first: number, last: number, role: DataRole, query: Query): DataLocation[] {
  const parsed = query.project.parse(query.file);
  const masked = parsed.outline().text(first, last);
  const code = parsed.restoreStrings(masked);
  if (role === "factory") return definitionsNamedBy(code, role, query);
  const strings = filterMap(captureAll(masked, '"(%d+)"'), (number) => parsed.masked().strings[Number(number) - 1]);
  return firstNonEmpty([
    () => entriesNamedBy(code, query),
    () => filesNamedByStrings(strings.slice(0, DATA_SEARCH_LIMITS.names), query),
    // Ignore strings that are not a single identifier, since they cannot name a fixture.
    () => definitionsNamedBy(replace(code, '"[^"]*[^%w_"][^"]*"', ""), role, query),
  ]);
}

/** What the line names or, failing that, what its test names or is named after. */
export function findDataAtLine(role: DataRole, query: Query): Candidate[] {
  const { file, project, line = 1, context } = query;
  const parsed = project.parse(file);
  const test = testAt(line, parsed);
  const byTestName = ({ name }: Definition) => {
    const files = nearestTo(project.profileOf(file).folder, dataFilesNamed(name, query));
    return files.concat(dataInFolderNamed(name, query)).map((path): DataLocation => ({ path, name }));
  };
  const ofTest = (own: Definition) =>
    firstNonEmpty([
      () => (role === "fixture" && own.name !== "" ? byTestName(own) : []),
      () => dataNamedIn(parsed.outline().lineAnnotatedBy(own.line), parsed.outline().lastLineOf(own), role, query),
    ]);
  const onLine = dataNamedIn(line, line, role, query);
  const user = onLine.length > 0 ? "line" : "test";
  const found = onLine.length > 0 || test === undefined ? onLine : ofTest(test);
  return found
    .filter(({ path }) => project.isPresent(path))
    .map(({ path, name, line: at }) => ({
      filename: project.absolute(path),
      exists: true,
      line: at,
      symbol: at === undefined ? undefined : name,
      context,
      kind: "source",
      evidence: [{ signal: "atCursor" }, { signal: "namedAtCursor", detail: `this ${user} uses \`${name}\`` }],
    }));
}
