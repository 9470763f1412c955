// A project's files by their role and name, such as the model `admin/user`, for `:Spear find`.
import type { FamilyRule, Rule } from "../config/options";
import { templateFor } from "../finders/rules/family";
import { belongsToMember, membersOf, type FamilyMember } from "../finders/rules/family-members";
import { pathOfNewFile } from "../finders/rules/family-paths";
import { presetNamed } from "../finders/rules/preset";
import type { Views } from "../frameworks/framework";
import { UNKNOWN_LANGUAGE } from "../languages/index";
import { KINDS, type Kind } from "../languages/kinds";
import { DEPENDENCY_FOLDERS } from "../languages/layout";
import { DIR_PLACEHOLDER, containsLiterals, matchesOfMember, type Member, type Values } from "../parsers/member";
import { fillKey, matchKey } from "../parsers/projection";
import type { Project } from "../project/project";
import { mayLeadTo, type ProjectFile } from "../project/project-files";
import { memoize } from "../util/cache";
import { words } from "../util/cases";
import { filterMap, unique } from "../util/lists";
import { basename, below, dirname, extensionOf, isInside, join, resolve, rootName, segments } from "../util/paths";
import { plural } from "../util/plurals";
import { capture, escapePattern, find, replace } from "../util/text";

/** One convention by which the files of a role are named. Paths are from the project's root. @noSelf */
export interface RoleConvention {
  role: string;
  /** The folder that contains all the role's files. */
  folder: string;
  /** `undefined` for a file of another role. */
  nameOf: (path: string) => string | undefined;
  /** The path for a new file with this name, modelled on an existing one if there is any. */
  pathOf: (name: string, example: string | undefined) => string | undefined;
  template?: unknown;
}

function projectionConventions(source: ProjectFile, project: Project): RoleConvention[] {
  return filterMap(source.projections, ({ key, type: role }): RoleConvention | undefined => {
    if (role === undefined) return undefined;
    return {
      role,
      folder: below(project.root, source.folder) ?? "",
      nameOf: (path) => matchKey(key, below(source.folder, project.absolute(path)) ?? ""),
      pathOf: (name) => {
        const file = resolve(source.folder, fillKey(key, name));
        return key.includes("*") === (name !== "") && mayLeadTo(source, file, project.root)
          ? project.relative(file)
          : undefined;
      },
    };
  });
}

function placeholdersOf({ parts }: Member): string[] {
  return unique(filterMap(parts, (part) => (typeof part === "string" ? undefined : part.name)));
}

function patternConvention(member: FamilyMember, spelling: Member, rule: FamilyRule, folder: string): RoleConvention {
  const members = membersOf(rule.family);
  const slots = placeholdersOf(spelling);
  const endsOpenly = typeof spelling.parts[spelling.parts.length - 1] !== "string";
  const readingOf = (path: string) => matchesOfMember(spelling, below(folder, path) ?? "")[0];
  return {
    role: member.context,
    folder,
    template: templateFor(member.context, rule),
    nameOf: (path) => {
      const { prefix, values } = (containsLiterals(spelling, path) ? readingOf(path) : undefined) ?? {};
      if (prefix === undefined || values === undefined || !belongsToMember(member, members, path)) return undefined;
      // With no folder of its own, a role may lie anywhere, and the folders are part of the name.
      const name = slots.reduce(
        (whole, slot) => join(whole, values[slot]?.text ?? ""),
        spelling.home === "" ? prefix : "",
      );
      return endsOpenly ? join(dirname(name), rootName(basename(name))) : name;
    },
    pathOf: (name, example) => {
      const needsEnding = endsOpenly && example !== undefined && extensionOf(name) === "";
      const names = segments(needsEnding ? name + basename(example).slice(rootName(basename(example)).length) : name);
      const values: Values = {};
      for (const slot of slots.filter((each) => each !== DIR_PLACEHOLDER).reverse()) {
        const text = names.pop();
        if (text === undefined) return undefined;
        values[slot] = { text, transforms: [] };
      }
      if (slots.includes(DIR_PLACEHOLDER)) {
        values[DIR_PLACEHOLDER] = { text: names.splice(0).join("/"), transforms: [] };
      }
      const prefix = spelling.home === "" || names.length > 0 ? names.join("/") : readingOf(example ?? "")?.prefix;
      return pathOfNewFile(spelling, values, join(folder, prefix ?? ""));
    },
  };
}

function ruleConventions(rules: Rule[], folder: string): RoleConvention[] {
  const families = rules.flatMap((rule): FamilyRule[] => {
    if (typeof rule === "string") return presetNamed(rule).preset;
    return typeof rule === "object" && "family" in rule ? [rule] : [];
  });
  return families.flatMap((rule) =>
    membersOf(rule.family).flatMap((member) =>
      member.spellings.map((each) => patternConvention(member, each, rule, folder)),
    ),
  );
}

function viewConvention({ role, folder: holder, filesNamed }: Views, folder: string): RoleConvention {
  return {
    role,
    folder,
    nameOf: (path) => {
      const inside = path.includes(holder) ? capture(`/${path}`, `.*/${holder}(.*)`) : undefined;
      return inside === undefined ? undefined : join(dirname(inside), rootName(basename(inside)));
    },
    pathOf: (name, example = join(folder, holder)) => {
      const [file = name] = filesNamed(name);
      const ending = extensionOf(file) === "" ? `.${replace(extensionOf(example), "^$", "html")}` : "";
      return (capture(example, `^.*${holder}`) ?? "") + file + ending;
    },
  };
}

function kindConvention(kind: Kind, project: Project): RoleConvention {
  const { profiler } = project;
  const isSubject = (name: string) => profiler.conventions.folderName(name).role === undefined;
  const subjectsIn = memoize(100, (folder: string) =>
    segments(folder)
      .filter((name) => isSubject(name))
      .join("/"),
  );
  return {
    role: kind,
    folder: "",
    nameOf: (path) => {
      const file = profiler.identify(path);
      return file.kind === kind && file.language !== UNKNOWN_LANGUAGE
        ? join(subjectsIn(dirname(path)), file.base)
        : undefined;
    },
    pathOf: (name, example) => {
      if (example === undefined || name === "") return undefined;
      const { folder, affix: mark, ending } = profiler.of(example);
      const first = segments(folder).findIndex((each) => isSubject(each));
      const home = first < 0 ? folder : segments(folder).slice(0, first).join("/");
      return join(join(home, dirname(name)), `${mark?.before ?? ""}${basename(name)}${mark?.after ?? ""}.${ending}`);
    },
  };
}

/** A word is a role if at least this many file names end in it. */
const MIN_FILES_FOR_ROLE = 3;

/** The convention for a role that only the project's file names show, such as `decorator` in `trip_decorator.rb`. */
export function learnedRole(role: string, project: Project): RoleConvention | undefined {
  const nameOf = (path: string) => {
    const { base, kind, language } = project.profiler.identify(path);
    const hasRole = kind === "source" && language !== UNKNOWN_LANGUAGE && words(base).pop() === role;
    const name = hasRole ? replace(base.slice(0, -role.length), "[_.%-]$", "") : "";
    return name === ""
      ? undefined
      : join(capture(`/${dirname(path)}/`, `.*/${escapePattern(plural(role))}/(.-)/?$`) ?? "", name);
  };
  const convention: RoleConvention = {
    role,
    folder: "",
    nameOf: (path) => (path.toLowerCase().includes(role) ? nameOf(path) : undefined),
    pathOf: (name, example = "") => {
      const theirs = nameOf(example) ?? "";
      const at = example.length - basename(example).length - (theirs.length - basename(theirs).length);
      return theirs === "" || name === "" ? undefined : example.slice(0, at) + name + example.slice(at + theirs.length);
    },
  };
  return filesOfRole([convention], project, "", MIN_FILES_FOR_ROLE).length < MIN_FILES_FOR_ROLE
    ? undefined
    : convention;
}

/** The conventions that the project files, the user's rules and the frameworks declare, in that order. */
export function declaredRoles(project: Project): RoleConvention[] {
  const inside = (folder: string) => below(project.root, folder) ?? "";
  return [
    ...project.files.flatMap((each) =>
      projectionConventions(each, project).concat(ruleConventions(each.mappings, inside(each.folder))),
    ),
    ...ruleConventions(project.config.mappings, ""),
    ...project.frameworks().flatMap(({ framework: { roles, views }, base }) => [
      ...(views === undefined || views.isFallback ? [] : [viewConvention(views, inside(base))]),
      // A framework knows only some of the tests.
      ...ruleConventions(roles, inside(base)).filter(({ role }) => role !== "test"),
    ]),
  ];
}

export function roleConventions(project: Project): RoleConvention[] {
  return declaredRoles(project).concat(KINDS.map((kind) => kindConvention(kind, project)));
}

export interface RoleFile {
  path: string;
  name: string;
  convention: RoleConvention;
}

/** The files that follow any of these conventions and whose path contains a text. It stops after `most`. */
export function filesOfRole(conventions: RoleConvention[], project: Project, text = "", most = math.huge): RoleFile[] {
  const catalog = project.catalog();
  const found: RoleFile[] = [];
  const visit = (folder: string) => {
    if (found.length >= most || DEPENDENCY_FOLDERS.has(basename(folder))) return;
    const here = conventions.filter((convention) => isInside(convention.folder, folder));
    for (const path of catalog.filesIn(folder)) {
      // This runs for every file of the project, and `find` is faster than the library call behind `includes`.
      const [at] = find(path, text, 1, true);
      if (at === undefined) continue;
      for (const convention of here) {
        const name = convention.nameOf(path);
        if (name === undefined) continue;
        if (found.length < most && project.isOffered(path)) found.push({ path, name, convention });
        break;
      }
    }
    for (const each of catalog.foldersIn(folder)) visit(each);
  };
  visit("");
  return found;
}
