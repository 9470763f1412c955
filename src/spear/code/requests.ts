// What the tests of a web application ask for, and which files answer.
import { listHas } from "../languages/index";
import type { Profile } from "../names/profile";
import { oncePer } from "../util/cache";
import { asList, filterMap, firstResult, setOf, sorted, unique } from "../util/lists";
import { segments } from "../util/paths";
import { capture, captureAll, find, matches, wordList } from "../util/text";
import type { ParsedText, ReadFile } from "./parsed-text";
import { stemsOf } from "./stems";

/** Words in the names of the files that answer requests. */
const HANDLERS = setOf(stemsOf("controller view handler route router endpoint resource live"));
const REQUEST_FOLDERS = setOf(wordList("feature features request requests controllers functional system"));
const [LONGEST_CALL, LONGEST_PATH] = [30, 200];
const VERBS = setOf(wordList("get post put patch delete visit request"));

export function isInRequestFolder(path: string): boolean {
  return segments(path.toLowerCase()).some((name) => REQUEST_FOLDERS.has(name));
}

const callsWithPath = oncePer((parsed: ParsedText) => {
  const { code, strings } = parsed.masked();
  if (code.includes("client.get(") || code.includes("client.post(")) return true;
  let from = 1;
  for (const number of $range(1, strings.length)) {
    const [at] = find(matches(strings[number - 1] ?? "", "^%a*/") ? code : "", `"${number}"`, from, true);
    if (at === undefined) continue;
    if (
      VERBS.has(capture(string.sub(code, Math.max(at - LONGEST_CALL, 1), at - 1), "%f[%a](%l+)%a*[ (][%l, ~]*$") ?? "")
    ) {
      return true;
    }
    from = at;
  }
  return false;
});

/** Whether a test drives a web application: by its folder, or by a call such as `get("/cart")`. */
export function makesRequests({ profile, parsed }: ReadFile): boolean {
  return isInRequestFolder(profile.path) || callsWithPath(parsed);
}

/** The stems of the paths that a test asks for. */
export function requestedStems(parsed: ParsedText): string[] {
  const paths = filterMap(parsed.masked().strings, (text) =>
    capture(string.sub(text, 1, LONGEST_PATH), "^[%w_%-]*/[^? ]*"),
  );
  const routes = wordList(parsed.syntax.routeHelpers ?? "").flatMap((ending) =>
    parsed.code().includes(ending) ? captureAll(parsed.code(), `\n *[gpdv]%l+[ (]([%l_]+)${ending}`) : [],
  );
  return unique(stemsOf(paths.concat(routes).join(" ")));
}

export const isHandler = oncePer(({ base, topics }: Profile) =>
  stemsOf([base, ...topics.slice(-2).flatMap(({ words }) => words)].join(" ")).some((stem) => HANDLERS.has(stem)),
);

/** The actions that a request's method stands for, by the usual names. */
const ACTIONS: Record<string, string | undefined> = {
  get: "index show",
  post: "create store",
  put: "update",
  patch: "update",
  delete: "destroy delete",
};

export function verbsFor(action: string): string[] {
  return sorted(Object.keys(ACTIONS)).filter((verb) => listHas(ACTIONS[verb], action));
}

/** The actions that a line may request: the one that it names or that ends its path, else those of its method. */
export function actionsRequested(line: string, parsed: ParsedText): LuaMultiReturn<[named: string[], usual: string[]]> {
  const [verb = "", rest = ""] = string.match(line, '%f[%w_]([gpd]%l+)%a*[ (]([%l, ~]*[:"_].*)');
  if (!VERBS.has(verb)) return $multi([], []);
  const restored = parsed.restored(rest);
  // `edit_post_path(post)`
  const route = firstResult(wordList(parsed.syntax.routeHelpers ?? ""), (ending) =>
    capture(restored, `^([%l_]+)${ending}`),
  );
  const path = capture(restored, '^[%l, ~]*"([^"?]*/[^"?]*)');
  const named =
    capture(restored, "^[%l, ]*:([%l_]+)") ?? capture(path ?? "", "/([%l_]+)/?$") ?? capture(route ?? "", "^(%l+)_");
  const end = capture(route ?? path ?? "", "[^/_]*$") ?? "";
  if ((route ?? path) === undefined || named === "new" || named === "edit") return $multi(asList(named), []);
  return $multi(
    asList(named),
    wordList(verb === "get" ? (matches(end, "^%l+s$") ? "index" : "show") : (ACTIONS[verb] ?? "")),
  );
}
