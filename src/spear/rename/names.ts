// What each file of a rename is then called.
//
// What was typed is taken apart as a file's name is: into a mark, a name, a role word and an extension. The old name is
// then found inside each file's own name, and replaced in the spelling that it has there. With `UserCard.vue` renamed to
// `TeamBadge`, `user-card.spec.js` becomes `team-badge.spec.js`.
import type { Move } from "../host/moving";
import { fileType, UNKNOWN_LANGUAGE, type Mark } from "../languages/index";
import { DATA_EXTENSIONS } from "../languages/layout";
import { declaredRoles } from "../lookup/role-index";
import type { Profile } from "../names/profile";
import type { Origin, Project } from "../project/project";
import { camel, kebab, pascal, snake, squash, words } from "../util/cases";
import { fail } from "../util/failure";
import { filterMap, firstResult, preferring, sortedBy } from "../util/lists";
import { basename, dirname, extensionOf, join, rootName, stemOf } from "../util/paths";
import { capture, matches, OTHER_SCRIPTS, replace, withoutPrefix, withoutSuffix } from "../util/text";
import { withoutVariant, type Family } from "./files";

/** The ways in which a file may spell a name. Of those that fit equally well, the first is used. */
const CASES = [kebab, snake, camel, pascal, squash, (name: string) => snake(name).toUpperCase()];

/** A text cut in three, where whole words of it spell a name. */
interface Cut {
  before: string;
  name: string;
  after: string;
}

/** Of several places that spell the name, this takes the last. */
function cutAround(name: string, text: string): Cut | undefined {
  if (`${text}.`.startsWith(`${name}.`)) return { before: "", name, after: text.slice(name.length) };
  const isInWord = (at: number) => matches(text.charAt(at), `[%w${OTHER_SCRIPTS}]`);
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
  return cuts.filter((cut) => squash(cut.name) === squash(name)).pop();
}

interface Typed {
  base: string;
  mark?: Mark;
  extension: string;
}

/** Whether a mark is a word of its own, as `Test` is in `TestCart` and is not in `Testimonial`. */
function isMarkAWord({ base, mark }: Profile): boolean {
  return words(`${mark?.before ?? ""}${base}${mark?.after ?? ""}`).length > words(base).length;
}

/** What is not typed stays as the file has it. */
function readTyped(typed: string, own: Profile, project: Project): Typed {
  const given = extensionOf(typed);
  const isKnown = fileType(given).language !== UNKNOWN_LANGUAGE || DATA_EXTENSIONS.has(given);
  const isNew = isKnown && !own.ending.split(".").includes(given);
  const extension = isNew ? given : own.extension;
  const bare = withoutSuffix(typed, `.${extension}`) ?? typed;
  const stem = withoutSuffix(bare, `.${stemOf(own.ending)}`) ?? bare;
  const read = project.profiler.of(join(own.folder, `${stem}.${own.ending}`));
  const hasMark = own.mark !== undefined && read.mark !== undefined && (isMarkAWord(read) || !isMarkAWord(own));
  return hasMark ? { base: read.base, mark: read.mark, extension } : { base: stem, mark: own.mark, extension };
}

/** The name of a file that has a role in a framework, less the role's word: `tags` for `tags_controller.rb`. */
function nameInRole({ path, base }: Profile, project: Project): string | undefined {
  const name = firstResult(declaredRoles(project), ({ nameOf }) => nameOf(path));
  return name === undefined ? undefined : cutAround(basename(name), base)?.name;
}

/** A name less its dotted endings. The dots of a route such as `[...slug]` start none. */
function undotted(base: string): string {
  return capture(base, "^%[.*%]") ?? rootName(base);
}

interface Renaming {
  /** Both as the origin spells them. */
  oldName: string;
  newName: string;
}

/** The user may type or omit affixes such as `_controller`. */
function renamingOf(typed: string, own: Profile, main: Profile, project: Project): Renaming {
  const inRole = project.frameworks().length > 0 ? nameInRole(main, project) : undefined;
  const cut = cutAround(inRole ?? undotted(withoutVariant(main)), own.base) ?? cutAround(undotted(own.base), own.base);
  const { before = "", name: oldName = own.base, after = "" } = cut ?? {};
  const ending = squash(after) === "" ? undefined : cutAround(after, typed);
  const shorter = ending?.after === "" && ending.before !== "" ? replace(ending.before, "[._%-]$", "") : typed;
  const name = withoutPrefix(shorter, before) ?? shorter;
  // `team` renames `user.component.ts` to `team.component.ts`, and `team.page` renames it to `team.page.ts`.
  if (undotted(name) !== name && after.startsWith(".")) return { oldName: oldName + after, newName: name };
  const spell =
    inRole === undefined || main.kind === "template"
      ? undefined
      : firstResult(project.frameworks(), (each) => each.framework.spelling);
  return { oldName, newName: spell?.(name) ?? name };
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

/** The name that a class or module takes when its file moves, with the case that the old name has. */
export function newTypeName(typeName: string, { from, to }: Move): string {
  const stem = rootName(basename(to));
  return typeName === rootName(basename(from)) ? stem : matches(typeName, "^%u") ? pascal(stem) : kebab(stem);
}

export interface Names {
  /** The origin's comes first. */
  moves: Move[];
  oldName: string;
}

export function newNames({ main, files }: Family, text: string, { file: origin, project }: Origin): Names {
  const own = project.profileOf(origin);
  const typed = readTyped(text, own, project);
  const renaming = renamingOf(typed.base, own, project.profileOf(main), project);
  if (own.base === "" || renaming.newName === "") fail(`${basename(origin)} has no name that "${text}" could replace`);

  const renamed = (file: string): string | undefined => {
    // `cart.test.js.snap` follows the whole name of `cart.test.js`.
    const whole = files.find((each) => basename(file).startsWith(`${basename(each)}.`));
    if (whole !== undefined) return (renamed(whole) ?? basename(whole)) + basename(file).slice(basename(whole).length);
    const profile = project.profileOf(file);
    const cut = cutAround(renaming.oldName, profile.base);
    if (cut === undefined) return undefined;
    const mark = file === origin ? typed.mark : profile.mark;
    const base = cut.before + respelt(renaming, cut.name, { file, project }) + cut.after;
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
