// Which files `:Spear rename` moves, and what each is then called.
//
// It starts from the main file, which is the source that the current file leads to. A related file goes along if it has
// that file's name and leads back to it and to no other. The name is then found inside each file's own name and replaced
// in the spelling that it has there: with `UserCard.vue` renamed to `TeamBadge`, `user-card.spec.js` becomes
// `team-badge.spec.js`.
import { isOnlyKin, isPlainNamesake, isSureFile } from "../finders/finder";
import type { Move } from "../host/moving";
import { Origin } from "../project/project";
import { hasSign } from "../ranking/candidate";
import { Weighed } from "../ranking/steps";
import { camel, kebab, pascal, snake, squash } from "../util/cases";
import { fail } from "../util/failure";
import { filterMap, preferring, sortedBy, unique } from "../util/lists";
import { basename, dirname, join, rootName } from "../util/paths";
import { matches, OTHER_SCRIPTS, withoutPrefix, withoutSuffix } from "../util/text";
import { gather, lookUp, originOf, queryOf } from "./index";

/** The ways in which a file may spell a name. Of those that fit equally well, the first is used. */
const CASES = [kebab, snake, camel, pascal, squash, (name: string) => snake(name).toUpperCase()];

function winnerFrom(file: string, context: string): Weighed | undefined {
  const { winner } = lookUp({ ...queryOf(originOf(file), { context, purpose: "jump" }), alwaysAsks: false });
  return winner?.exists === true ? winner : undefined;
}

function sureRelatives(file: string, context?: string): Weighed[] {
  return gather(queryOf(originOf(file), { context, purpose: "list" })).ranked.filter((each) => isSureFile(each));
}

/** The origin, and the files that carry its name beyond doubt. */
function filesToRename({ file, project }: Origin): string[] {
  const nameOf = (path: string) => squash(rootName(project.profileOf(path).base));
  const isNamesake = (each: Weighed) => isPlainNamesake(each) || nameOf(each.filename) === nameOf(file);
  const leadsTo = (context: string) => {
    const winner = project.profileOf(file).kind === "source" ? undefined : winnerFrom(file, context);
    return winner !== undefined && isNamesake(winner) && !isOnlyKin(winner) ? winner.filename : undefined;
  };
  const main = leadsTo("source") ?? leadsTo("header") ?? file;
  const { kind } = project.profileOf(main);
  const partners = sureRelatives(main).filter(
    (each) => each.kind !== "source" && isNamesake(each) && winnerFrom(each.filename, kind)?.filename === main,
  );
  const files = unique([file, main, ...partners.map(({ filename }) => filename)]);
  const snapshots = files.flatMap((each) =>
    sureRelatives(each, "snapshot").filter((one) => hasSign(one, "namedAfterIt")),
  );
  return unique([...files, ...snapshots.map(({ filename }) => filename)]);
}

/** Where whole words of a text spell a name: its first byte and the one after its last. Of several places, the last. */
function spanOf(name: string, text: string): [from: number, to: number] | undefined {
  if (text === name) return [0, text.length];
  const isInWord = (at: number) => matches(text.charAt(at), `[%w${OTHER_SCRIPTS}]`);
  const isHump = (at: number) =>
    matches(text.slice(at - 1, at + 1), "^[%l%d]%u") || matches(text.slice(at - 1, at + 2), "^%u%u%l");
  const edges: number[] = [];
  for (const at of $range(0, text.length)) {
    if (at === 0 || isInWord(at - 1) !== isInWord(at) || isHump(at)) edges.push(at);
  }
  const spans = edges.flatMap((from) =>
    edges.filter((to) => to > from && isInWord(from) && isInWord(to - 1)).map((to): [number, number] => [from, to]),
  );
  return spans.filter(([from, to]) => squash(text.slice(from, to)) === squash(name)).pop();
}

interface Renaming {
  /** As the origin spells it. */
  oldName: string;
  newName: string;
}

/** The new name in the case that the old one has in a file. One word fits several cases, so the files beside it decide. */
function respelt({ oldName, newName }: Renaming, spelling: string, { file, project }: Origin): string {
  if (spelling === oldName) return newName;
  const fitting = preferring(
    CASES.filter((change) => change(spelling) === spelling),
    (change) => change(oldName) === spelling,
  );
  const neighbours = project.disk.files(dirname(file)).map((name) => rootName(name));
  const [likeliest] = sortedBy(fitting, (change) => -neighbours.filter((name) => change(name) === name).length);
  return likeliest?.(newName) ?? newName;
}

/** The old name and the new. What was typed may include the file's test mark, its extension or its dotted endings. */
function renamingOf({ file, project }: Origin, typed: string): Renaming {
  const { base, mark, ending, extension } = project.profileOf(file);
  const bare = withoutSuffix(typed, `.${ending}`) ?? withoutSuffix(typed, `.${extension}`) ?? typed;
  const unmarked = withoutSuffix(withoutPrefix(bare, mark?.before ?? "") ?? bare, mark?.after ?? "");
  const newName = unmarked ?? bare;
  if (base === "" || newName === "") fail(`${basename(file)} has no name that "${typed}" could replace`);
  // `team` renames `user.component.ts` to `team.component.ts`, and `team.page` renames it to `team.page.ts`.
  return { oldName: newName.includes(".") ? base : rootName(base), newName };
}

/** The moves, with the origin's first. */
export function planRename(origin: Origin, typed: string): Move[] {
  if (matches(typed, "[/\\%c]") || matches(typed, "^%.*$")) fail(`rename needs a name with no folder, not "${typed}"`);
  const { project } = origin;
  const renaming = renamingOf(origin, typed);
  const moves = filterMap(filesToRename(origin), (file) => {
    const [name, { base, mark }] = [basename(file), project.profileOf(file)];
    const [span, offset] = [spanOf(renaming.oldName, base), (mark?.before ?? "").length];
    if (span === undefined) return undefined;
    const spelling = respelt(renaming, base.slice(span[0], span[1]), { file, project });
    return {
      from: file,
      to: join(dirname(file), name.slice(0, offset + span[0]) + spelling + name.slice(offset + span[1])),
    };
  });
  return moves.filter(({ from, to }) => from !== to);
}
