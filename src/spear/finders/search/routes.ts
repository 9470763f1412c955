// Follows a test's request through the project's routes to the action that answers it.
//
// No framework's syntax is parsed. A route is any line, in a file of routes, whose first string matches the end of the
// requested path. The other words on that line name the handler and its action, as in `post "/retire", PostController,
// :retire` or `get "/mod" => "activities#index"`.
import { entryPointOf } from "../../code/function-ties";
import type { ParsedText } from "../../code/parsed-text";
import { isHandler, matchRoute, verbOn } from "../../code/requests";
import type { TestCase } from "../../code/test-case";
import { mayBeTestedBy } from "../../names/category";
import { sortByDistance } from "../../names/distance";
import { platformOf, filesNamedAfter } from "../../project/platforms";
import type { Origin } from "../../project/project";
import { maySearch } from "../../project/searching";
import { memoize, memoizeWeakly } from "../../util/cache";
import { filterMap, sortedBy } from "../../util/lists";
import { basename, dirname, segments, stemOf } from "../../util/paths";
import { captureAll, replace, WORD, wordSet } from "../../util/text";

const ROUTE_FILES = wordSet("routes router urls");
const MAX_ROUTE_FILES = 8;
const MAX_REQUESTS = 100;

interface Route {
  verb?: string;
  /** The segments of the route's path. */
  path: string[];
  /** The words that follow the path. */
  names: string[];
}

const routesIn = memoizeWeakly((parsed: ParsedText): Route[] => {
  const outline = parsed.outline();
  return filterMap(outline.linesWith('"'), (line) => {
    const text = string.sub(parsed.restoreStrings(string.sub(outline.text(line), 1, 300)), 1, 500);
    const [before = "", path, after = ""] = string.match(text, '^([^"]*)"([^" ]*)"(.*)');
    const target = replace(replace(after, "%f[%w]name%f[%W].*", ""), "%f[%w]as%f[%W].*", "");
    return path === undefined
      ? undefined
      : { verb: verbOn(before), path: segments(path), names: captureAll(target, `[${WORD}]+`) };
  });
});

function routeFiles({ file, project }: Origin): string[] {
  const profile = project.profileOf(file);
  const code = platformOf(profile, project.catalog());
  const holdsRoutes = (path: string) =>
    (ROUTE_FILES.has(stemOf(path)) || ROUTE_FILES.has(basename(dirname(path)))) && !project.profiler.mayBeTest(path);
  const found = code
    .startingWith("route")
    .concat(code.startingWith("urls"))
    .filter((path) => holdsRoutes(path));
  return sortByDistance(found, profile.folder).slice(0, MAX_ROUTE_FILES);
}

/** A file that answers a request, and the action in it. */
export interface Handler {
  path: string;
  action?: string;
}

/** The handlers that a route refers to. A route that names only a class refers to its entry point. */
function handlersNamed(names: string[], { file, project }: Origin): Handler[] {
  const test = project.profileOf(file);
  const named = names
    .flatMap((name) => [name, `${name}Controller`])
    .flatMap((name) => filesNamedAfter(name, test.folder, project.catalog()))
    .filter((path) => mayBeTestedBy(project.profiler.of(path), test) && isHandler(project.profiler.of(path)));
  return named.map((path) => {
    const { parsed } = project.read(path);
    const actions = names.flatMap((name) => parsed.outline().named(name)).filter(({ sort }) => sort === "function");
    return { path, action: (actions.pop() ?? entryPointOf(parsed))?.name };
  });
}

/** Returns the handlers of a test's last request, by the route that best matches it. */
export type Router = (test: TestCase) => Handler[];

export function routerFor(query: Origin): Router {
  let routes: Route[] | undefined;
  // Many tests make the same request.
  const handlersOf = memoize(MAX_REQUESTS, (request: string) => {
    const [verb, ...path] = segments(request);
    routes ??= routeFiles(query).flatMap((each) => routesIn(query.project.read(each).parsed));
    const fitting = routes.filter((route) => (route.verb ?? verb) === verb && matchRoute(route.path, path) > 0);
    return handlersNamed(sortedBy(fitting, (route) => -matchRoute(route.path, path))[0]?.names ?? [], query);
  });
  return ({ requests }) => {
    const { verb = "", path } = requests[requests.length - 1] ?? {};
    return path === undefined || !maySearch(query) ? [] : handlersOf(`${verb}/${path}`);
  };
}
