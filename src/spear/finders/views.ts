// Code names its templates and styles in strings. A string means a view by a framework's convention, by its route from
// the file that holds it, or in any project because the view's path ends in it.
import { isHandler } from "../code/requests";
import type { Views } from "../frameworks/framework";
import { languageOf, UNKNOWN_LANGUAGE } from "../languages/index";
import { isPartial } from "../languages/layout";
import { mayBeSubject, type Identity } from "../names/category";
import { byNearness, nearestTo } from "../names/distance";
import { keyOf } from "../names/keys";
import type { Profile } from "../names/profile";
import type { Project } from "../project/project";
import { filesHolding } from "../project/searching";
import type { Candidate, Evidence } from "../ranking/candidate";
import { squash } from "../util/cases";
import { filterMap, firstNonEmpty, firstResult, preferring, unique } from "../util/lists";
import { basename, dirname, extensionOf, join, resolve, rootName } from "../util/paths";
import { singularWord } from "../util/plurals";
import { capture, find, matches, replace, trim } from "../util/text";
import { isSureFile, type Finder } from "./finder";

/** A file that a string names. */
export interface Mention {
  path: string;
  /** It is `undefined` for a file that is named by its route, as an imported style is. */
  role?: string;
  line: number;
  /** Whether the string is handed to something that renders it. */
  isRendered: boolean;
  /** Whether the file that names it is only built on it, as a page is on its layout. */
  isExtended: boolean;
}

const LONGEST_NAME = 200;
/** How many files that hold a view's name are read, and how many of those are listed. */
const MOST_READ = 160;
const MOST_LISTED = 40;
/** How much of the code before a string is looked at. */
const LEAD_BYTES = 80;

/** Lua patterns for code, in lower case, that renders the string after it. */
const RENDERS = ["view", "render", "template", "layout", "include", "extends", "partial", "inertia"];

function conventionsOf(project: Project): Views[] {
  return filterMap(project.frameworks(), ({ framework }) => framework.views);
}

/** A component that a server renders by its name, as Inertia's pages are. */
function isPage({ path, language, kind }: Identity): boolean {
  return (
    kind === "source" &&
    language.importsMarkup === true &&
    matches(`/${path}`, "/[Pp]ages/.*%.%a+x?$") &&
    !matches(path, "%.[jt]s$")
  );
}

/** The text by which a framework's code names a view, if the file is one. */
function conventionalName(path: string, project: Project): string | undefined {
  return firstResult(conventionsOf(project), ({ folder, nameOf }) => {
    const inside = capture(`/${path}`, `.*/${folder}(.*)`);
    return inside === undefined ? undefined : nameOf(inside);
  });
}

/** Of templates of one name in several applications, the nearest. */
function byConvention(name: string, { folder, filesNamed }: Views, from: string, project: Project): string[] {
  const endings = filesNamed(capture(name, "^/(.*)") ?? name).map((path) => `/${folder}${path}`);
  const catalog = project.catalog();
  const withoutEndings = (path: string) => join(dirname(path), rootName(basename(path)));
  // A project may write its views in another template language than its framework's own.
  const inAnyLanguage = (ending: string) =>
    catalog
      .keyedNear(keyOf(rootName(basename(ending))), dirname(ending))
      .filter(
        (path) =>
          `/${withoutEndings(path)}`.endsWith(withoutEndings(ending)) &&
          project.profiler.identify(path).kind === "template",
      );
  const found = firstNonEmpty([
    () => endings.flatMap((ending) => catalog.named(basename(ending)).filter((path) => `/${path}`.endsWith(ending))),
    // A name that has an extension of its own means only that file.
    () => endings.slice(0, 1).flatMap((ending) => (ending.endsWith(name) ? [] : inAnyLanguage(ending))),
  ]);
  return nearestTo(dirname(from), found);
}

/** The views whose path ends in a name. The name may leave out the extensions, and a partial's underscore. */
function byEnding(written: string, from: Identity, project: Project): string[] {
  const name = replace(replace(written, "^@?[%w_]*::?", ""), "^[~.]*/", "");
  const folder = dirname(name);
  const last = basename(name);
  const fits = (path: string) => {
    const view = project.profiler.identify(path);
    if (view.kind !== "template" && !(isPage(view) && from.language.importsMarkup !== true)) return false;
    const isNamed = [last, `_${last}`].some((each) => `${basename(path)}.`.startsWith(`${each}.`));
    return (
      isNamed &&
      `/${view.folder}`.endsWith(folder === "" ? "" : `/${folder}`) &&
      view.inTestFolder === from.inTestFolder
    );
  };
  const found = project
    .catalog()
    .keyedNear(keyOf(rootName(last)), from.folder)
    .filter((path) => path !== from.path && fits(path));
  if (found.length < 2 || folder !== "") return nearestTo(from.folder, found);
  // Many folders have an `index`. A bare name means the one beside the file, or in the folder that it is named after.
  const isOwn = (path: string) => squash(from.base).startsWith(singularWord(squash(basename(dirname(path)))));
  const own = firstNonEmpty([
    () => found.filter((path) => dirname(path) === from.folder),
    () => found.filter((path) => isOwn(path)),
  ]);
  return nearestTo(from.folder, own.length > 0 || extensionOf(last) === "" ? own : found);
}

/** The templates and styles that a file names. With `word`, only the strings that hold it are looked at. */
export function mentionsIn(path: string, project: Project, word = ""): Mention[] {
  const { profile, parsed } = project.read(path);
  const conventions = conventionsOf(project);
  const { code, strings } = parsed.masked();
  const mentions: Mention[] = [];
  const renders = RENDERS.concat(conventions.flatMap(({ renderedBy = [] }) => renderedBy));
  let from = 1;
  let lead = "";
  strings.forEach((name, index) => {
    const [at, end = 0] = find(code, `"${index + 1}"`, from, true);
    if (at === undefined) return;
    const before = string.sub(code, Math.max(from, at - LEAD_BYTES), at - 1);
    // The second string of `view("/", "home")` is handed to the same function as the first.
    if (!matches(before, "^[%s,]*$")) lead = before;
    from = end + 1;
    if (name.length > LONGEST_NAME || !name.includes(word) || (!matches(name, "^[^%s]*%w$") && !name.includes("::"))) {
      return;
    }
    const call = (capture(`\n${trim(lead)}`, ".*\n(.*)") ?? "").toLowerCase();
    const isRendered = renders.some((pattern) => matches(call, pattern));
    const note = (file: string, role?: string) => {
      if (!project.isPresent(file)) return;
      mentions.push({
        path: file,
        role,
        line: parsed.outline().lineAt(at),
        isRendered: isRendered || role === undefined,
        isExtended: call.includes("extends"),
      });
    };
    const isMarkup = languageOf(name).isMarkup === true;
    const route = resolve(profile.folder, name);
    if (isMarkup && parsed.language.importsMarkup && project.isPresent(route)) return note(route);
    // One word may as well be a route's name or a key.
    if (!isRendered && !matches(name, "%w[./]%w")) return;
    const count = mentions.length;
    for (const views of conventions) {
      for (const file of byConvention(name, views, path, project)) note(file, views.role);
    }
    const mayBeView = isMarkup || RENDERS.some((pattern) => matches(call, pattern));
    if (mentions.length === count && mayBeView) {
      for (const file of byEnding(name, profile, project)) {
        note(file, conventions[0]?.role ?? "template");
      }
    }
  });
  return mentions;
}

/** The views and styles that the origin names. A class is left for its test, so it lists its views only on request. */
export const findViews: Finder = ({ file, project }, { ranked }) => {
  const hasPartner = ranked.some((each) => isSureFile(each));
  return mentionsIn(project.relative(file), project).map(({ path, role, isRendered }) => {
    const evidence: Evidence[] = [{ sign: "namedHere" }];
    if (role !== undefined && (hasPartner || !isRendered)) evidence.push({ sign: "onRequest" });
    const kind = role === undefined ? project.profiler.of(path).kind : "template";
    return { filename: project.absolute(path), exists: true, context: role ?? kind, kind, evidence };
  });
};

/** The texts of which a file must hold one to name a view. */
function namesOf(view: Identity, project: Project): string[] {
  const conventional = conventionalName(view.path, project);
  const own = conventional === undefined ? [] : [conventional, conventional.split(".").join("/")];
  const short = replace(rootName(basename(view.path)), "^_", "");
  const general = view.kind === "style" ? [] : [`/${short}"`, `/${short}'`, `"${short}"`, `'${short}'`];
  return unique([
    ...own,
    `${short}.${rootName(view.ending)}`,
    ...(conventional === undefined || isPartial(view.path) ? general : []),
  ]);
}

/** The files that name the origin, each with the first string that renders it, or else the first that names it. */
function filesNaming(view: Profile, project: Project): { namer: Profile; mention: Mention }[] {
  const isView = (path: string) => languageOf(path).isMarkup === true || conventionalName(path, project) !== undefined;
  // A style is named by its route, which starts near it.
  const paths = project
    .catalog()
    .filesBelow(view.kind === "style" ? dirname(view.folder) : "")
    .filter((path) => {
      const { code, importsMarkup } = languageOf(path);
      if (view.kind === "style") return importsMarkup === true;
      return (
        path !== view.path && (isPage(view) ? code !== undefined && !importsMarkup : code !== undefined || isView(path))
      );
    });
  const mayName = (path: string) =>
    project.isOffered(path) && (isView(path) || mayBeSubject(project.profiler.of(path), view));
  const holding = byNearness(filesHolding(namesOf(view, project), paths, project), view.folder).filter((path) =>
    mayName(path),
  );
  const word = replace(rootName(basename(view.path)), "^_", "");
  return filterMap(holding.slice(0, MOST_READ), (path) => {
    const own = mentionsIn(path, project, word).filter((each) => each.path === view.path);
    const mention = own.find(({ isRendered }) => isRendered) ?? own[0];
    return mention && { namer: project.profiler.of(path), mention };
  });
}

/** What renders the origin. Code comes before other views, and of code, a handler of requests comes first. */
export const findRenderers: Finder = ({ file, project }) => {
  const found = filesNaming(project.profileOf(file), project);
  const isCode = ({ kind, path }: Profile) => kind === "source" && conventionalName(path, project) === undefined;
  const best = preferring(found, ({ namer }) => isCode(namer)).slice(0, MOST_LISTED);
  const leading = preferring(
    best.filter(({ mention }) => mention.isRendered),
    ({ namer }) => isHandler(namer),
  );
  return best.map((each): Candidate => {
    const { namer, mention } = each;
    const evidence: Evidence[] = [{ sign: leading.includes(each) ? "renders" : "namesIt" }];
    if (mention.isExtended) evidence.push({ sign: "onlyExtends" });
    const kind = isCode(namer) ? "source" : "template";
    const context = isCode(namer) ? "source" : mention.role;
    return { filename: project.absolute(namer.path), exists: true, context, kind, evidence };
  });
};

/** Whether other files may name this one in a string. */
export function mayBeNamed(file: Profile, project: Project): boolean {
  const isConventional = conventionalName(file.path, project) !== undefined && file.language === UNKNOWN_LANGUAGE;
  return file.kind === "template" || file.kind === "style" || isConventional || isPage(file);
}
