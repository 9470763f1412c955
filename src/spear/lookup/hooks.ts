// Lets a user's function change the list of matches.
import { isList, isTable } from "../config/checks";
import type { Match } from "../config/options";
import { toMatch } from "../finders/finder";
import { absolute, isFile } from "../host/fs";
import { callUser, warn } from "../host/messages";
import { toRankedFile } from "../ranking/decide";
import type { RankedFile } from "../ranking/steps";
import { filterMap, sortedBy } from "../util/lists";

/** A copy without `lostAt`, since the hook's list is ranked again. */
function withoutRanking({ lostAt, ...file }: RankedFile): RankedFile {
  return file;
}

/**
 * Passes plain matches to a hook, and restores the evidence of those that it returns. `undefined` if it returned no
 * list.
 */
export function filterThroughHook(
  name: string,
  hook: (matches: Match[]) => unknown,
  files: RankedFile[],
): RankedFile[] | undefined {
  const plain = files.map((file) => toMatch(file));
  const returned = callUser(`hooks.${name}`, () => hook(plain), plain);
  if (!isTable(returned)) return undefined;
  // A hook may have left holes where it took matches out.
  const entries = sortedBy(Object.entries(returned), ([key]) => tonumber(key) ?? 0).map(([, entry]) => entry);
  const sound = filterMap(entries, (entry): RankedFile | undefined => {
    if (!isTable(entry) || typeof entry.filename !== "string") return undefined;
    const filename = absolute(entry.filename);
    const line = typeof entry.line === "number" ? entry.line : undefined;
    const known = files.find((file) => file.filename === filename && file.line === line);
    const file = withoutRanking(
      known ??
        toRankedFile({ filename, line, exists: true, authority: "user", evidence: [{ signal: "hook", detail: name }] }),
    );
    file.exists = known?.exists === true || isFile(filename);
    file.context = typeof entry.context === "string" ? entry.context : undefined;
    return file;
  });
  if (sound.length === entries.length && isList(returned)) return sound;
  warn(`hooks.${name} must return a list of matches, each with a filename`);
  return files.map((file) => withoutRanking(file));
}
