// What the tests of a web application ask for, and which files answer.
import type { Profile } from "../names/profile";
import { oncePer } from "../util/cache";
import { firstResult, setOf } from "../util/lists";
import { segments } from "../util/paths";
import { byteSet, capture, captureAll, matches, wordList } from "../util/text";
import type { ParsedText, ReadFile } from "./parsed-text";
import { shareOfStems } from "./words";

/** Words in the names of the files that answer requests. */
const HANDLERS = "controller view handler route router endpoint resource live";
const REQUEST_FOLDERS = setOf(wordList("feature features request requests controllers functional system"));
const LONGEST_PATH = 200;
export const REQUEST_VERBS = wordList("get post put patch delete visit request");

export function isInRequestFolder(path: string): boolean {
  return segments(path.toLowerCase()).some((name) => REQUEST_FOLDERS.has(name));
}

const callsWithPath = oncePer((parsed: ParsedText) => {
  const outline = parsed.outline();
  const hasPath = (line: number) =>
    requestOn(string.sub(outline.text(line), 1, LONGEST_PATH), parsed)?.path !== undefined;
  const isRequested = (verb: string) => outline.linesWith(verb).some((line) => hasPath(line));
  const hasClient = ["client.get(", "client.post("].some((call) => parsed.code().includes(call));
  return hasClient || REQUEST_VERBS.some((verb) => isRequested(verb));
});

/** Whether a test drives a web application: by its folder, or by a call such as `get("/cart")`. */
export function makesRequests({ profile, parsed }: ReadFile): boolean {
  return isInRequestFolder(profile.path) || callsWithPath(parsed);
}

export const isHandler = oncePer(
  ({ base, topics }: Profile) =>
    shareOfStems(HANDLERS, [base, ...topics.slice(-2).flatMap(({ words }) => words)].join(" ")) > 0,
);

/** The actions that a request's method stands for, by the usual names. */
const ACTIONS: Record<string, string | undefined> = {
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
  /** The action that it names, or that ends its path. */
  named?: string;
  /** The actions that its method stands for. */
  usual: string[];
}

export function requestOn(line: string, parsed: ParsedText): WebRequest | undefined {
  const [verb = "", rest = ""] = string.match(line, '%f[%w_]([gpdv]%l+)%a*[ (]([%l, ~]*[:"_].*)');
  if (!REQUEST_VERBS.includes(verb)) return undefined;
  const restored = string.sub(parsed.restored(rest), 1, 2 * LONGEST_PATH);
  // `edit_post_path(post)`
  const route = firstResult(wordList(parsed.syntax.routeHelpers ?? ""), (ending) =>
    capture(restored, `^([%l_]+)${ending}`),
  );
  const path = capture(restored, '^[%l, ~]*"([^"?]*/[^"?]*)');
  const named =
    capture(restored, "^[%l, ]*:([%l_]+)") ?? capture(path ?? "", "/([%l_]+)/?$") ?? capture(route ?? "", "^(%l+)_");
  if ((route ?? path ?? named) === undefined) return undefined;
  const isPlain = (route ?? path) !== undefined && named !== "new" && named !== "edit";
  const isOfMany = matches(capture(route ?? path ?? "", "[^/_]*$") ?? "", "^%l+s$");
  const usual = verb === "get" ? (isOfMany ? "index" : "show") : ACTIONS[verb];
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
  // A fixed segment says more than a parameter, and a route of parameters alone says nothing.
  return fixed > 0 ? wanted.length + fixed : 0;
}

/** The method that a line of routes names, if it names one. */
export function verbOn(line: string): string | undefined {
  return captureAll(line.toLowerCase(), "%l+").find((word) => ACTIONS[word] !== undefined);
}
