// A key is a name made coarse enough that related files share it. It is computed for every file of a
// project, so it only cuts text; `fit` decides which of the files under a key really belong together.
import { setOf } from "../base/lists";
import { wordList } from "../base/text";
import { squash } from "../naming/cases";

/** Words that say which sort of test a file is: `user_internal_test`, `UserIntegrationTest`. */
export const QUALIFIERS = wordList("integration functional acceptance internal unit e2e");

const MARK_ENDINGS = wordList("testcase tests test specs spec suite facts should cest");

/** The endings to cut, by their last two bytes, so that most names are passed in one step. */
const ENDINGS = new LuaMap<string, string[]>();
for (const ending of [...MARK_ENDINGS, ...QUALIFIERS]) {
  ENDINGS.set(string.sub(ending, -2), [...(ENDINGS.get(string.sub(ending, -2)) ?? []), ending]);
}

function cutEnding(key: string): string {
  const endings = ENDINGS.get(string.sub(key, -2));
  if (endings === undefined) return key;
  for (const ending of endings) if (key.endsWith(ending)) return cutEnding(string.sub(key, 1, -ending.length - 1));
  return key;
}

function cutStart(key: string): string {
  const first = string.byte(key, 1) as number | undefined;
  if (first !== undefined && first >= 48 && first <= 57 && key.length > 1) return cutStart(string.sub(key, 2));
  const start = string.sub(key, 1, 4);
  if (start === "test" || start === "prop") return cutStart(string.sub(key, 5));
  return string.sub(key, 1, 3) === "tst" ? cutStart(string.sub(key, 4)) : key;
}

export function keyOf(name: string): string {
  return cutStart(cutEnding(squash(name)));
}

const ENTRY_POINTS = setOf(["", "index", "init", "mod"]);
const KIND_NAMES = setOf(["style", "styles", "story", "stories", "template"]);

/** `index.ts`, `__init__.py`, and `tests.py` once its mark is off. */
export function isEntryPoint(key: string): boolean {
  return ENTRY_POINTS.has(key);
}

/** Whether a file with this key may take its subject from its folder: an entry point, or `styles.css`. */
export function standsForFolder(key: string): boolean {
  return ENTRY_POINTS.has(key) || KIND_NAMES.has(key);
}
