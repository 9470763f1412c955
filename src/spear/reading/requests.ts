// What the tests of a web application ask for, and which files answer.
import { oncePer } from "../base/cache";
import { asList, filterMap, setOf, sorted, unique } from "../base/lists";
import { capture, captureAll, find, matches, wordList } from "../base/text";
import type { Profile } from "../inference/profile";
import { lists } from "../languages/index";
import { segments } from "../naming/paths";
import type { ReadFile, Reading } from "./reading";
import { stemsOf } from "./stems";

/** Words in the names of the files that answer requests. */
const HANDLERS = setOf(stemsOf("controller view handler route router endpoint resource live"));
const REQUEST_FOLDERS = setOf(wordList("feature features request requests controllers functional system"));
const LONGEST_CALL = 30;
const VERBS = setOf(wordList("get post put patch delete visit request"));

export function isInRequestFolder(path: string): boolean {
  return segments(path.toLowerCase()).some((name) => REQUEST_FOLDERS.has(name));
}

const callsWithPath = oncePer(({ masked: { code, strings } }: Reading) => {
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
export function makesRequests({ profile, reading }: ReadFile): boolean {
  return isInRequestFolder(profile.path) || callsWithPath(reading);
}

/** The stems of the paths that a test asks for. */
export function requestedStems({ masked }: Reading): string[] {
  const paths = filterMap(masked.strings, (text) => capture(text, "^[%w_%-]*/[^? ]*"));
  const routes = captureAll(masked.code.includes("_path") ? masked.code : "", "\n *[gpdv]%l+[ (]([%l_]+)_path");
  return unique(stemsOf(paths.concat(routes).join(" ")));
}

export const isHandler = oncePer(({ base, place }: Profile) =>
  stemsOf([base, ...place.slice(-2).flatMap(({ words }) => words)].join(" ")).some((stem) => HANDLERS.has(stem)),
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
  return sorted(Object.keys(ACTIONS)).filter((verb) => lists(ACTIONS[verb], action));
}

/** The actions that a line may request: the one that it names or that ends its path, else those of its method. */
export function actionsRequested(line: string, reading: Reading): LuaMultiReturn<[named: string[], usual: string[]]> {
  const [verb = "", rest = ""] = string.match(line, '%f[%w_]([gpd]%l+)%a*[ (]([%l, ~]*[:"_].*)');
  if (!VERBS.has(verb)) return $multi([], []);
  const restored = reading.restored(rest);
  // `edit_post_path(post)`
  const route = capture(restored, "^([%l_]+)_path") ?? capture(restored, "^([%l_]+)_url");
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
