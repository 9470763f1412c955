// The HTTP requests that tests make, and the files that handle them.
import type { Profile } from "../names/profile";
import { memoizeWeakly } from "../util/cache";
import { firstResult, setOf } from "../util/lists";
import { segments } from "../util/paths";
import { byteSet, capture, captureAll, matches, wordList } from "../util/text";
import type { ParsedText, ReadFile } from "./parsed-text";
import { stemOverlap } from "./words";

/** Words in the names of files that handle requests. */
const HANDLER_FILE_WORDS = "controller view handler route router endpoint resource live";
const REQUEST_FOLDERS = setOf(wordList("feature features request requests controllers functional system"));
const MAX_PATH_LENGTH = 200;
export const REQUEST_VERBS = wordList("get post put patch delete visit request");

export function isInRequestFolder(path: string): boolean {
  return segments(path.toLowerCase()).some((name) => REQUEST_FOLDERS.has(name));
}

const callsWithPath = memoizeWeakly((parsed: ParsedText) => {
  const outline = parsed.outline();
  const hasPath = (line: number) =>
    requestOn(string.sub(outline.text(line), 1, MAX_PATH_LENGTH), parsed)?.path !== undefined;
  const isRequested = (verb: string) => outline.linesWith(verb).some((line) => hasPath(line));
  const hasClient = ["client.get(", "client.post("].some((call) => parsed.code().includes(call));
  return hasClient || REQUEST_VERBS.some((verb) => isRequested(verb));
});

/** Whether a test drives a web application: by its folder, or by a call such as `get("/cart")`. */
export function makesRequests({ profile, parsed }: ReadFile): boolean {
  return isInRequestFolder(profile.path) || callsWithPath(parsed);
}

export const isHandler = memoizeWeakly(
  ({ base, topics }: Profile) =>
    stemOverlap(HANDLER_FILE_WORDS, [base, ...topics.slice(-2).flatMap(({ words }) => words)].join(" ")) > 0,
);

/** The conventional controller actions for each HTTP method. */
const ACTIONS_BY_METHOD: Record<string, string | undefined> = {
  get: "index show",
  post: "create store",
  put: "update",
  patch: "update",
  delete: "destroy delete",
};

/** One request that a test makes. */
export interface WebRequest {
  verb: string;
  path?: string;
  /** The action that the request names, or the last segment of its path. */
  named?: string;
  /** The conventional actions for its HTTP method. */
  usual: string[];
}

export function requestOn(line: string, parsed: ParsedText): WebRequest | undefined {
  const [verb = "", rest = ""] = string.match(line, '%f[%w_]([gpdv]%l+)%a*[ (]([%l, ~]*[:"_].*)');
  if (!REQUEST_VERBS.includes(verb)) return undefined;
  const restored = string.sub(parsed.restoreStrings(rest), 1, 2 * MAX_PATH_LENGTH);
  // A route helper, such as `edit_post_path(post)`.
  const route = firstResult(wordList(parsed.syntax.routeHelpers ?? ""), (ending) =>
    capture(restored, `^([%l_]+)${ending}`),
  );
  const path = capture(restored, '^[%l, ~]*"([^"?]*/[^"?]*)');
  const named =
    capture(restored, "^[%l, ]*:([%l_]+)") ?? capture(path ?? "", "/([%l_]+)/?$") ?? capture(route ?? "", "^(%l+)_");
  if ((route ?? path ?? named) === undefined) return undefined;
  const isPlain = (route ?? path) !== undefined && named !== "new" && named !== "edit";
  const isOfMany = matches(capture(route ?? path ?? "", "[^/_]*$") ?? "", "^%l+s$");
  const usual = verb === "get" ? (isOfMany ? "index" : "show") : ACTIONS_BY_METHOD[verb];
  return { verb, path, named, usual: wordList(isPlain ? (usual ?? "") : "") };
}

const PARAMETER_STARTS = byteSet(":{<*(");
const isParameter = (segment: string) => PARAMETER_STARTS.has(string.byte(segment));

/**
 * How many segments of a request's path a route matches, if it does. A route may leave the start of the path to the
 * scope around it, so the two are compared from their ends: `:id/retire` matches two of `/api/posts/7/retire`.
 */
export function matchRoute(wanted: string[], given: string[]): number {
  const skipped = given.length - wanted.length;
  if (skipped < 0) return 0;
  let at = skipped;
  let fixed = 0;
  for (const segment of wanted) {
    const asked = given[at++];
    if (isParameter(segment)) continue;
    if (segment !== asked) return 0;
    fixed++;
  }
  // A literal segment is a better match than a parameter, and a route with only parameters does not match.
  return fixed > 0 ? wanted.length + fixed : 0;
}

/** The HTTP method on a line of a routes file, if there is one. */
export function verbOn(line: string): string | undefined {
  return captureAll(line.toLowerCase(), "%l+").find((word) => ACTIONS_BY_METHOD[word] !== undefined);
}
