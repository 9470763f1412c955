// `:Spear find`: opens a file by its role and name.
import { modulePath } from "../code/imports";
import type { Match } from "../config/options";
import { toMatch } from "../finders/finder";
import { isFile } from "../host/fs";
import { kindOfContext } from "../languages/kinds";
import { currentOrigin } from "../lookup/index";
import { filesOfRole, learnedRole, roleConventions, type RoleConvention, type RoleFile } from "../lookup/role-index";
import type { Project } from "../project/project";
import type { Candidate } from "../ranking/candidate";
import { toRankedFile } from "../ranking/decide";
import type { OpenMode } from "../ui/opening";
import { refuseInCommandWindow } from "../ui/show";
import { toKey } from "../util/cases";
import { fail } from "../util/failure";
import { asList, filterMap, firstNonEmpty, preferWhere, sorted, sortedBy, unique } from "../util/lists";
import { basename, isAbsolute, rootName, segments, stemOf } from "../util/paths";
import { differsByTypo, suggestion } from "../util/suggest";
import { joinWithOr, capture, escapePattern, replace } from "../util/text";
import { pickAndOpen } from "./other";
import { visit } from "./visit";

/** More completions than this are no help until more is typed. */
const MAX_COMPLETIONS = 500;

export function roleNames(project = currentOrigin().project): string[] {
  return sorted(unique(roleConventions(project).map(({ role }) => role)));
}

function conventionsOfRole(role: string, project: Project): RoleConvention[] {
  const all = roleConventions(project);
  const named = firstNonEmpty(
    [role, kindOfContext(role)].map((name) => () => all.filter((each) => each.role === name)),
  );
  if (named.length > 0) return named;
  const learned = learnedRole(role, project);
  if (learned !== undefined) return [learned];
  const roles = roleNames(project);
  const near = suggestion(role, roles);
  return fail(`this project has no role "${role}"${near === "" ? `; try ${joinWithOr(roles)}` : near}`);
}

/** The longest part of a name such as `admin/user`. Every path of that name contains it, so it narrows the search. */
function longestSegment(name: string): string {
  return sortedBy(segments(name), (part) => -part.length)[0] ?? "";
}

/**
 * Completes a name. If no whole name starts with the text, the later parts of names are offered, which find their files
 * too.
 */
export function namesOfRole(role: string, lead: string): string[] {
  const { project } = currentOrigin();
  const conventions = conventionsOfRole(role, project);
  const all = filesOfRole(
    conventions,
    project,
    longestSegment(lead),
    lead === "" ? MAX_COMPLETIONS : MAX_COMPLETIONS * 10,
  );
  const ends = () => filterMap(all, ({ name }) => capture(name, `/(${escapePattern(lead)}.*)`));
  const names = all.map(({ name }) => name).filter((name) => name.startsWith(lead));
  return unique(names.length > 0 ? names : ends()).slice(0, MAX_COMPLETIONS);
}

/** Finds files by a class name such as `Admin::User`, or by a whole file name such as `users_controller`. */
function byClassName(conventions: RoleConvention[], name: string, project: Project): RoleFile[] {
  const key = toKey(name);
  return filesOfRole(conventions, project).filter(
    (each) => (toKey(each.name) === key || toKey(stemOf(each.path)) === key) && project.isPresent(each.path),
  );
}

function existingFiles(conventions: RoleConvention[], name: string, project: Project): RoleFile[] {
  const all = filesOfRole(conventions, project, rootName(longestSegment(name))).filter(({ path }) =>
    project.isPresent(path),
  );
  const endsSo = (whole: string) => `/${whole}`.endsWith(`/${name}`);
  return firstNonEmpty([
    () => all.filter((each) => each.name === name),
    () => all.filter((each) => name === "" || endsSo(each.name) || endsSo(each.path)),
    () => (name === "" ? [] : byClassName(conventions, name, project)),
  ]);
}

/** The files whose name starts with the text or, if there are none, those whose name differs by a typo. */
function similarlyNamed(conventions: RoleConvention[], name: string, project: Project): RoleFile[] {
  const key = toKey(name);
  const all = key === "" ? [] : filesOfRole(conventions, project);
  const having = (test: (squashed: string) => boolean) => () =>
    all.filter(
      (each) =>
        [each.name, basename(each.name), basename(modulePath(each.path))].some((one) => test(toKey(one))) &&
        project.isPresent(each.path),
    );
  return firstNonEmpty([having((one) => one.startsWith(key)), having((one) => differsByTypo(key, one))]);
}

/**
 * Where a new file of a role would go. A convention that the project's files already follow comes before the others.
 */
function newFileFor(conventions: RoleConvention[], name: string, project: Project): RoleFile | undefined {
  const examples = filesOfRole(conventions, project, "", 20);
  const exampleOn = (convention: RoleConvention) => examples.find((each) => each.convention === convention)?.path;
  const all = filterMap(
    sortedBy(conventions, (convention) => (exampleOn(convention) === undefined ? 1 : 0)),
    (convention) => {
      const path = convention.pathOf(name, exampleOn(convention));
      return path === undefined ? undefined : { path, name, convention };
    },
  );
  return preferWhere(all, ({ path }) => isFile(project.absolute(path)))[0];
}

/**
 * The existing files with that name, or else the one to create. With `isLoose`, files with similar names come before
 * the new one.
 */
function filesOf(role: string, name: string, project: Project, isLoose: boolean): RoleFile[] {
  if (isAbsolute(name) || segments(name).some((part) => part === ".." || part === ".git")) {
    fail(`"${name}" is not a name inside the project`);
  }
  const conventions = conventionsOfRole(role, project);
  const found = existingFiles(conventions, name, project);
  if (found.length > 0 || (name === "" && project.files.length === 0)) return found;
  const made = asList(newFileFor(conventions, replace(name, "::", "/"), project));
  const isThere = made.some(({ path }) => project.isPresent(path));
  return isLoose && !isThere ? similarlyNamed(conventions, name, project).concat(made) : made;
}

function asCandidate({ path, convention: { template } }: RoleFile, context: string, project: Project): Candidate {
  return { filename: project.absolute(path), exists: project.isPresent(path), context, template, evidence: [] };
}

export function listByRole(role: string, name: string): Match[] {
  const { project } = currentOrigin();
  return filesOf(role, name, project, false).map((each) => toMatch(asCandidate(each, role, project)));
}

export function findByRole(role: string, name: string, opening: OpenMode): void {
  refuseInCommandWindow();
  const origin = currentOrigin();
  // A single word that is not a role may be a file's name.
  const all = roleConventions(origin.project);
  const isName = name === "" && kindOfContext(role) === undefined && !all.some((each) => each.role === role);
  const named = isName ? existingFiles(all, role, origin.project) : [];
  const found = named.length > 0 ? named : filesOf(role, name, origin.project, true);
  const files = found.map((each) =>
    toRankedFile(asCandidate(each, named.length > 0 ? each.convention.role : role, origin.project)),
  );
  const [first] = files;
  if (first === undefined) {
    fail(name === "" ? `this project has no ${role} file` : `there is no ${role} "${name}", and no place for one`);
  }
  vim.g.other_lastmatches = files.map((file) => toMatch(file));
  // A role with one fixed path, such as the README, can be opened without a name.
  if (files.length > 1 || (name === "" && !isName && found[0]?.name !== "")) {
    pickAndOpen(files, origin, opening, { isSearched: true });
  } else visit({ ...first, standsAlone: true }, origin, opening);
}
