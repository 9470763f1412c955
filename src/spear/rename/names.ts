// Computes the new name of each file in a rename.
//
// The typed name is split like a file name: into a test affix, a name, a role word and an extension. The old name is
// then found inside each file's name, and replaced in the same case. With `UserCard.vue` renamed to `TeamBadge`,
// `user-card.spec.js` becomes `team-badge.spec.js`.
import type { Move } from "../host/moving";
import { fileType, UNKNOWN_LANGUAGE, type Affix } from "../languages/index";
import { DATA_EXTENSIONS } from "../languages/layout";
import { declaredRoles } from "../lookup/role-index";
import type { Profile } from "../names/profile";
import type { Origin, Project } from "../project/project";
import { camel, kebab, pascal, snake, toKey, words } from "../util/cases";
import { fail } from "../util/failure";
import { filterMap, firstResult, preferWhere, sortedBy } from "../util/lists";
import { basename, dirname, extensionOf, join, rootName, stemOf } from "../util/paths";
import { capture, matches, NON_ASCII_BYTES, replace, withoutPrefix, withoutSuffix } from "../util/text";
import { withoutVariant, type Family } from "./files";

/** The ways in which a file may spell a name. Of those that fit equally well, the first is used. */
const CASES = [kebab, snake, camel, pascal, toKey, (name: string) => snake(name).toUpperCase()];

/** A text split into three parts, of which the middle is the name. */
interface SplitName {
  before: string;
  name: string;
  after: string;
}

/** Splits a text around a name. If the name occurs several times, the last is used. */
function splitAroundName(name: string, text: string): SplitName | undefined {
  if (`${text}.`.startsWith(`${name}.`)) return { before: "", name, after: text.slice(name.length) };
  const isInWord = (at: number) => matches(text.charAt(at), `[%w${NON_ASCII_BYTES}]`);
  const isHump = (at: number) =>
    matches(text.slice(at - 1, at + 1), "^[%l%d]%u") || matches(text.slice(at - 1, at + 2), "^%u%u%l");
  const edges: number[] = [];
  for (const at of $range(0, text.length)) {
    if (at === 0 || isInWord(at - 1) !== isInWord(at) || isHump(at)) edges.push(at);
  }
  const cuts = edges.flatMap((from) =>
    edges
      .filter((to) => to > from && isInWord(from) && isInWord(to - 1))
      .map((to) => ({ before: text.slice(0, from), name: text.slice(from, to), after: text.slice(to) })),
  );
  return cuts.filter((cut) => toKey(cut.name) === toKey(name)).pop();
}

interface TypedName {
  base: string;
  mark?: Affix;
  extension: string;
}

/** Whether an affix is a word of its own, as `Test` is in `TestCart` and is not in `Testimonial`. */
function isAffixAWord({ base, affix: mark }: Profile): boolean {
  return words(`${mark?.before ?? ""}${base}${mark?.after ?? ""}`).length > words(base).length;
}

/** Parses the typed name. Any part that is omitted keeps the file's current value. */
function parseTypedName(typed: string, own: Profile, project: Project): TypedName {
  const given = extensionOf(typed);
  const isKnown = fileType(given).language !== UNKNOWN_LANGUAGE || DATA_EXTENSIONS.has(given);
  const isNew = isKnown && !own.ending.split(".").includes(given);
  const extension = isNew ? given : own.extension;
  const bare = withoutSuffix(typed, `.${extension}`) ?? typed;
  const stem = withoutSuffix(bare, `.${stemOf(own.ending)}`) ?? bare;
  const read = project.profiler.of(join(own.folder, `${stem}.${own.ending}`));
  const hasMark = own.affix !== undefined && read.affix !== undefined && (isAffixAWord(read) || !isAffixAWord(own));
  return hasMark ? { base: read.base, mark: read.affix, extension } : { base: stem, mark: own.affix, extension };
}

/** The name of a file that has a role in a framework, without the role's word: `tags` for `tags_controller.rb`. */
function nameInRole({ path, base }: Profile, project: Project): string | undefined {
  const name = firstResult(declaredRoles(project), ({ nameOf }) => nameOf(path));
  return name === undefined ? undefined : splitAroundName(basename(name), base)?.name;
}

/** A name without its dotted endings. The dots of a route such as `[...slug]` start none. */
function withoutDottedSuffixes(base: string): string {
  return capture(base, "^%[.*%]") ?? rootName(base);
}

interface Renaming {
  /** The old and new names, in the current file's case. */
  oldName: string;
  newName: string;
}

/** The user may type or omit affixes such as `_controller`. */
function renamingOf(typed: string, own: Profile, main: Profile, project: Project): Renaming {
  const inRole = project.frameworks().length > 0 ? nameInRole(main, project) : undefined;
  const cut =
    splitAroundName(inRole ?? withoutDottedSuffixes(withoutVariant(main)), own.base) ??
    splitAroundName(withoutDottedSuffixes(own.base), own.base);
  const { before = "", name: oldName = own.base, after = "" } = cut ?? {};
  const ending = toKey(after) === "" ? undefined : splitAroundName(after, typed);
  const shorter = ending?.after === "" && ending.before !== "" ? replace(ending.before, "[._%-]$", "") : typed;
  const name = withoutPrefix(shorter, before) ?? shorter;
  // `team` renames `user.component.ts` to `team.component.ts`, and `team.page` renames it to `team.page.ts`.
  if (withoutDottedSuffixes(name) !== name && after.startsWith(".")) return { oldName: oldName + after, newName: name };
  const spell =
    inRole === undefined || main.kind === "template"
      ? undefined
      : firstResult(project.frameworks(), (each) => each.framework.spelling);
  return { oldName, newName: spell?.(name) ?? name };
}

/** The new name in the case that the old one has in a file. One word fits several cases, so the files beside it decide. */
function inSameCase({ oldName, newName }: Renaming, spelling: string, { file, project }: Origin): string {
  if (spelling === oldName) return newName;
  const fitting = preferWhere(
    CASES.filter((change) => change(spelling) === spelling),
    (change) => change(oldName) === spelling,
  );
  const neighbours = project.disk.files(dirname(file)).map((name) => rootName(name));
  const [likeliest] = sortedBy(fitting, (change) => -neighbours.filter((name) => change(name) === name).length);
  return likeliest?.(newName) ?? newName;
}

/** The name that a class or module takes when its file moves, with the case that the old name has. */
export function newTypeName(typeName: string, { from, to }: Move): string {
  const stem = rootName(basename(to));
  return typeName === rootName(basename(from)) ? stem : matches(typeName, "^%u") ? pascal(stem) : kebab(stem);
}

export interface Names {
  /** The moves, starting with the current file's. */
  moves: Move[];
  oldName: string;
}

export function newNames({ main, files }: Family, text: string, { file: origin, project }: Origin): Names {
  const own = project.profileOf(origin);
  const typed = parseTypedName(text, own, project);
  const renaming = renamingOf(typed.base, own, project.profileOf(main), project);
  if (own.base === "" || renaming.newName === "") fail(`${basename(origin)} has no name that "${text}" could replace`);

  const renamed = (file: string): string | undefined => {
    // `cart.test.js.snap` follows the whole name of `cart.test.js`.
    const whole = files.find((each) => basename(file).startsWith(`${basename(each)}.`));
    if (whole !== undefined) return (renamed(whole) ?? basename(whole)) + basename(file).slice(basename(whole).length);
    const profile = project.profileOf(file);
    const cut = splitAroundName(renaming.oldName, profile.base);
    if (cut === undefined) return undefined;
    const mark = file === origin ? typed.mark : profile.affix;
    const base = cut.before + inSameCase(renaming, cut.name, { file, project }) + cut.after;
    const extension = profile.extension === own.extension ? typed.extension : profile.extension;
    const ending = (withoutSuffix(profile.ending, profile.extension) ?? "") + extension;
    return `${mark?.before ?? ""}${base}${mark?.after ?? ""}${ending === "" ? "" : "."}${ending}`;
  };
  const moves = filterMap(files, (from) => {
    const name = renamed(from);
    return name === undefined || name === basename(from) ? undefined : { from, to: join(dirname(from), name) };
  });
  return { moves, oldName: renaming.oldName };
}
