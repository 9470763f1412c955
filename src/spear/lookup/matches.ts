// From a file and a request to its matches, best first.
import { filterMap, sortedBy } from "../base/lists";
import { currentConfig } from "../config/current";
import { isList, isTable } from "../config/checks";
import type { Match } from "../config/options";
import { toMatch, type Candidate, type Origin } from "../finders/candidate";
import { absolute, isFile } from "../host/fs";
import { callUser, warn } from "../host/messages";
import { dirname } from "../naming/paths";
import { Project } from "../project/project";
import { contenders } from "./choice";
import { select } from "./contexts";
import { gather, offered, type Findings, type Request } from "./gathering";

export function originOf(file: string): Origin {
  return { file, project: new Project(dirname(file), currentConfig()) };
}

function isListed(candidate: Candidate, { context, purpose }: Request, { project }: Origin): boolean {
  if (purpose === "create") return !candidate.exists;
  return (
    candidate.exists || (project.config.showMissingFiles && (candidate.onRequest !== true || context !== undefined))
  );
}

export function matchesAmong({ candidates }: Findings, request: Request, origin: Origin): Candidate[] {
  const listed = select(offered(candidates), request.context, origin).filter((each) => isListed(each, request, origin));
  if (listed.length < 2) return listed;
  const best = contenders(listed, origin);
  const standing = (each: Candidate) => (best.includes(each) ? 0 : !each.exists ? 3 : each.doubt === undefined ? 1 : 2);
  return sortedBy(
    sortedBy(listed, ({ tier = 0 }) => tier),
    standing,
  );
}

/** Gives a hook plain matches, and finds what we know of those that it returns. `undefined`: it returned no list. */
export function throughHook(
  name: string,
  hook: (matches: Match[]) => unknown,
  matches: Candidate[],
): Candidate[] | undefined {
  const plain = matches.map((match) => toMatch(match));
  const returned = callUser(`hooks.${name}`, () => hook(plain), plain);
  if (!isTable(returned)) return undefined;
  // A hook may have left holes where it took matches out.
  const entries = sortedBy(Object.entries(returned), ([key]) => tonumber(key) ?? 0).map(([, entry]) => entry);
  const sound = filterMap(entries, (entry): Candidate | undefined => {
    if (!isTable(entry) || typeof entry.filename !== "string") return undefined;
    const filename = absolute(entry.filename);
    const known = matches.find((match) => match.filename === filename) ?? { reason: `hooks.${name}` };
    return {
      ...known,
      filename,
      exists: isFile(filename),
      context: typeof entry.context === "string" ? entry.context : undefined,
    };
  });
  if (sound.length === entries.length && isList(returned)) return sound;
  warn(`hooks.${name} must return a list of matches, each with a filename`);
  return matches;
}

export function findMatches(origin: Origin, request: Request): Candidate[] {
  const found = matchesAmong(gather(origin, request), request, origin);
  const hook = origin.project.config.hooks.onFindOtherFiles;
  const matches = (hook === undefined ? undefined : throughHook("onFindOtherFiles", hook, found)) ?? found;
  vim.g.other_lastmatches = matches.map((match) => toMatch(match));
  return matches;
}
