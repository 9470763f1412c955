// `:Spear find`: opens a file by its role and name.
import { fail } from "../base/failure";
import { asList, filterMap, firstNonEmpty, preferring, sorted, sortedBy, unique } from "../base/lists";
import { suggestion } from "../base/suggest";
import { capture, escapePattern, replace } from "../base/text";
import type { Match } from "../config/options";
import { toMatch } from "../finders/finder";
import { shelved, shelvesOf, type Shelf, type Shelved } from "../finders/shelves";
import { isFile } from "../host/fs";
import { whereabouts } from "../lookup/index";
import { squash } from "../naming/cases";
import { kindOfContext } from "../naming/kinds";
import { isAbsolute, rootName, segments, stemOf } from "../naming/paths";
import { Project } from "../project/project";
import type { Candidate } from "../ranking/candidate";
import { weigh } from "../ranking/decide";
import type { Opening } from "../ui/opening";
import { refuseInCommandWindow } from "../ui/show";
import { ask } from "./other";
import { visit } from "./visit";

/** More completions than this are no help until more is typed. */
const MOST_COMPLETED = 500;

export function roleNames(project = whereabouts().project): string[] {
  return sorted(unique(shelvesOf(project).map(({ role }) => role)));
}

function shelvesFor(role: string, project: Project): Shelf[] {
  const all = shelvesOf(project);
  const named = firstNonEmpty(
    [role, kindOfContext(role)].map((name) => () => all.filter((each) => each.role === name)),
  );
  return named.length > 0
    ? named
    : fail(`this project has no role "${role}"${suggestion(role, sorted(all.map((each) => each.role)))}`);
}

/** What every path of a name holds, whatever lies between its folders and itself. */
function tellingPart(name: string): string {
  return sortedBy(segments(name), (part) => -part.length)[0] ?? "";
}

/** Whole names that start so; failing those, the ends of names, which also find their files. */
export function namesOfRole(role: string, lead: string): string[] {
  const { project } = whereabouts();
  const shelves = shelvesFor(role, project);
  const all = shelved(shelves, project, tellingPart(lead), lead === "" ? MOST_COMPLETED : MOST_COMPLETED * 10);
  const ends = () => filterMap(all, ({ name }) => capture(name, `/(${escapePattern(lead)}.*)`));
  const names = all.map(({ name }) => name).filter((name) => name.startsWith(lead));
  return unique(names.length > 0 ? names : ends()).slice(0, MOST_COMPLETED);
}

/** By a class's name, `Admin::User`, or by the file's whole name, `users_controller`. */
function spelledAlike(shelves: Shelf[], name: string, project: Project): Shelved[] {
  const key = squash(name);
  return shelved(shelves, project).filter(
    (each) => (squash(each.name) === key || squash(stemOf(each.path)) === key) && project.isPresent(each.path),
  );
}

function existing(shelves: Shelf[], name: string, project: Project): Shelved[] {
  const all = shelved(shelves, project, rootName(tellingPart(name))).filter(({ path }) => project.isPresent(path));
  const endsSo = (whole: string) => `/${whole}`.endsWith(`/${name}`);
  return firstNonEmpty([
    () => all.filter((each) => each.name === name),
    () => all.filter((each) => name === "" || endsSo(each.name) || endsSo(each.path)),
    () => (name === "" ? [] : spelledAlike(shelves, name, project)),
  ]);
}

/** By the conventions that the project's files follow, before the others. One that exists after all comes first. */
function placed(shelves: Shelf[], name: string, project: Project): Shelved | undefined {
  const examples = shelved(shelves, project, "", 20);
  const exampleOn = (shelf: Shelf) => examples.find((each) => each.shelf === shelf)?.path;
  const all = filterMap(
    sortedBy(shelves, (shelf) => (exampleOn(shelf) === undefined ? 1 : 0)),
    (shelf) => {
      const path = shelf.pathOf(name, exampleOn(shelf));
      return path === undefined ? undefined : { path, name, shelf };
    },
  );
  return preferring(all, ({ path }) => isFile(project.absolute(path)))[0];
}

/** The files that exist, or else the one to make. */
function filesOf(role: string, name: string, project: Project): Shelved[] {
  if (isAbsolute(name) || segments(name).some((part) => part === ".." || part === ".git")) {
    fail(`"${name}" is not a name inside the project`);
  }
  const shelves = shelvesFor(role, project);
  return firstNonEmpty([
    () => existing(shelves, name, project),
    () => (project.relist() ? existing(shelves, name, project) : []),
    () =>
      asList(
        name === "" && project.files.length === 0 ? undefined : placed(shelves, replace(name, "::", "/"), project),
      ),
  ]);
}

function asCandidate({ path, shelf: { template } }: Shelved, context: string, project: Project): Candidate {
  return { filename: project.absolute(path), exists: project.isPresent(path), context, template, evidence: [] };
}

export function listByRole(role: string, name: string): Match[] {
  const { project } = whereabouts();
  return filesOf(role, name, project).map((each) => toMatch(asCandidate(each, role, project)));
}

export function findByRole(role: string, name: string, opening: Opening): void {
  refuseInCommandWindow();
  const origin = whereabouts();
  const found = filesOf(role, name, origin.project);
  const files = found.map((each) => weigh(asCandidate(each, role, origin.project)));
  const [first] = files;
  if (first === undefined) {
    fail(name === "" ? `this project has no ${role} file` : `there is no ${role} "${name}", and no place for one`);
  }
  vim.g.other_lastmatches = files.map((file) => toMatch(file));
  // A role of one fixed file, such as a README, needs no name.
  if (files.length > 1 || (name === "" && found[0]?.name !== "")) ask(files, origin, opening);
  else visit({ ...first, standsAlone: true }, origin, opening);
}
