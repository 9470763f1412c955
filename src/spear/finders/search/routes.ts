// Follows a test's request through the project's routes to the action that answers it.
//
// No framework's syntax is parsed. A route is any line, in a file of routes, whose first string matches the end of the
// requested path. The other words on that line name the handler and its action, as in `post "/retire", PostController,
// :retire` or `get "/mod" => "activities#index"`.
import { entryOf } from "../../code/function-ties";
import { ParsedText } from "../../code/parsed-text";
import { isHandler, matchRoute, verbOn } from "../../code/requests";
import type { TestCase } from "../../code/test-case";
import { mayBeTestedBy } from "../../names/category";
import { byNearness } from "../../names/distance";
import { codeAround, filesNamedAfter } from "../../project/platforms";
import { oncePer } from "../../util/cache";
import { asList, filterMap, sortedBy } from "../../util/lists";
import { basename, dirname, stemOf } from "../../util/paths";
import { captureAll, replace, WORD, wordSet } from "../../util/text";
import type { Query } from "../finder";
import { maySearch } from "../cursor/place";

const ROUTE_FILES = wordSet("routes router urls");
const MOST_ROUTE_FILES = 8;

interface Route {
  verb?: string;
  path: string;
  /** The words that follow the path. */
  names: string[];
}

const routesIn = oncePer((parsed: ParsedText): Route[] => {
  const outline = parsed.outline();
  return filterMap(outline.linesWith('"'), (line) => {
    const text = string.sub(parsed.restored(string.sub(outline.text(line), 1, 300)), 1, 500);
    const [before = "", path, after = ""] = string.match(text, '^([^"]*)"([^" ]*)"(.*)');
    const target = replace(replace(after, "%f[%w]name%f[%W].*", ""), "%f[%w]as%f[%W].*", "");
    return path === undefined ? undefined : { verb: verbOn(before), path, names: captureAll(target, `[${WORD}]+`) };
  });
});

function routeFiles({ file, project }: Query): string[] {
  const profile = project.profileOf(file);
  const code = codeAround(profile, project.catalog());
  const holdsRoutes = (path: string) =>
    (ROUTE_FILES.has(stemOf(path)) || ROUTE_FILES.has(basename(dirname(path)))) && !project.profiler.mayBeTest(path);
  const found = code
    .startingWith("route")
    .concat(code.startingWith("urls"))
    .filter((path) => holdsRoutes(path));
  return byNearness(found, profile.folder).slice(0, MOST_ROUTE_FILES);
}

const known = setmetatable(new LuaMap<TestCase, string[]>(), { __mode: "k" });

/** The words of the route that best matches the test's last request. */
function routedNames(test: TestCase, query: Query): string[] {
  const { verb, path } = test.requests[test.requests.length - 1] ?? {};
  if (path === undefined || !maySearch(query)) return [];
  if (!known.has(test)) {
    const routes = routeFiles(query).flatMap((each) => routesIn(query.project.read(each).parsed));
    const fitting = routes.filter((route) => (route.verb ?? verb) === verb && matchRoute(route.path, path) > 0);
    known.set(test, sortedBy(fitting, (route) => -matchRoute(route.path, path))[0]?.names ?? []);
  }
  return known.get(test) ?? [];
}

/** The handlers that the route of a test's request names. */
export function handlersRouted(test: TestCase, query: Query): string[] {
  const { file, project } = query;
  const profile = project.profileOf(file);
  const names = routedNames(test, query).flatMap((name) => [name, `${name}Controller`]);
  const found = names.flatMap((name) => filesNamedAfter(name, profile.folder, project.catalog()));
  return found.filter(
    (path) => mayBeTestedBy(project.profiler.of(path), profile) && isHandler(project.profiler.of(path)),
  );
}

/** The actions of one file that the route of a test's request names. A route that names only a class means its entry. */
export function actionsRouted(test: TestCase, filename: string, query: Query): string[] {
  const { project } = query;
  if (!handlersRouted(test, query).includes(project.relative(filename))) return [];
  const parsed = project.parse(filename);
  const isAction = (name: string) =>
    parsed
      .outline()
      .named(name)
      .some(({ sort }) => sort === "function");
  const entry = entryOf(parsed);
  const action = routedNames(test, query)
    .filter((name) => isAction(name))
    .pop();
  return asList(action ?? (entry === false ? undefined : entry.name));
}
