// Code names its templates and styles in strings. A string means a view by a framework's convention, by its route from
// the file that contains it, or in any project because the view's path ends in it.
import type { ReadFile } from "../code/parsed-text";
import type { Views } from "../frameworks/framework";
import { languageOf, UNKNOWN_LANGUAGE } from "../languages/index";
import { isPartial } from "../languages/layout";
import type { PathInfo } from "../names/category";
import { nearestTo } from "../names/distance";
import { keyOf } from "../names/keys";
import type { Profile } from "../names/profile";
import type { Project } from "../project/project";
import { memoizeWeakly } from "../util/cache";
import { toKey } from "../util/cases";
import { filterMap, firstNonEmpty, firstResult, groupedBy, unique } from "../util/lists";
import { basename, dirname, extensionOf, join, resolve, rootName } from "../util/paths";
import { plural, singularWord } from "../util/plurals";
import { capture, find, matches, replace, trim, WORD } from "../util/text";
import type { Mention, Referrer, Verdict } from "./mentions";
import { spellingsOf, type Target } from "./target";

/** A file that a string names. */
export interface ViewUse {
  path: string;
  /** `undefined` for a file that is named by a relative path, as an imported style is. */
  role?: string;
  line: number;
  /** The string, and the code before it in lower case. */
  name: string;
  call: string;
  /** Whether the string is handed to something that renders it. */
  isRendered: boolean;
  /** Whether the referring file only extends it, as a page extends its layout. */
  isExtended: boolean;
}

const MAX_NAME_LENGTH = 200;
/** How much of the code before a string is looked at. */
const LOOKBEHIND_BYTES = 80;

/** Lua patterns for code, in lower case, that renders the string after it. */
const RENDER_CALLS = [
  "%f[%a]view",
  "[^e]view",
  "render",
  "template",
  "layout",
  "include",
  "extends",
  "partial",
  "inertia",
];
/** Stricter patterns for a one-word string, since `include("form")` may be an assertion. */
const STRICT_RENDER_CALLS = [
  "%f[%a]render%l*[%s(]*$",
  "%f[%a]partial:$",
  "%f[%a]layout:?$",
  "%f[%a]view%($",
  "[@%%]%s*include%l*%(?$",
  "extends%(?$",
];

function conventionsOf(project: Project): Views[] {
  return filterMap(project.frameworks(), ({ framework }) => framework.views);
}

/** A component that a server renders by its name, as Inertia's pages are. */
export function isPage({ path, language, kind }: PathInfo): boolean {
  return (
    kind === "source" &&
    language.importsMarkup === true &&
    matches(`/${path}`, "/[Pp]ages/.*%.%a+x?$") &&
    !matches(path, "%.[jt]s$")
  );
}

/** The text by which a framework's code names a view, if the file is one. */
export function conventionalName(path: string, project: Project): string | undefined {
  return firstResult(conventionsOf(project), ({ folder, nameOf }) => {
    const inside = capture(`/${path}`, `.*/${folder}(.*)`);
    return inside === undefined ? undefined : nameOf(inside);
  });
}

/** The templates that a name means by a framework's convention. If several applications have one, the nearest. */
function viewsByConvention(name: string, { folder, filesNamed }: Views, from: string, project: Project): string[] {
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
function viewsByPathSuffix(written: string, from: PathInfo, project: Project): string[] {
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
  const isOwn = (path: string) => toKey(from.base).startsWith(singularWord(toKey(basename(dirname(path)))));
  const own = firstNonEmpty([
    () => found.filter((path) => dirname(path) === from.folder),
    () => found.filter((path) => isOwn(path)),
  ]);
  return nearestTo(from.folder, own.length > 0 || extensionOf(last) === "" ? own : found);
}

/** The templates and styles that a file names. With `word`, only the strings that contain it are looked at. */
export function viewsNamedIn({ profile, parsed }: ReadFile, project: Project, word = ""): ViewUse[] {
  const { path } = profile;
  const conventions = conventionsOf(project);
  const { code, strings } = parsed.masked();
  const mentions: ViewUse[] = [];
  const renders = RENDER_CALLS.concat(conventions.flatMap(({ renderedBy = [] }) => renderedBy));
  let from = 1;
  let lead = "";
  strings.forEach((name, index) => {
    const [at, end = 0] = find(code, `"${index + 1}"`, from, true);
    if (at === undefined) return;
    const before = string.sub(code, Math.max(from, at - LOOKBEHIND_BYTES), at - 1);
    // The second string of `view("/", "home")` is handed to the same function as the first.
    if (!matches(before, "^[%s,]*$")) lead = before;
    from = end + 1;
    if (
      name.length > MAX_NAME_LENGTH ||
      !name.includes(word) ||
      (!matches(name, "^[^%s]*%w$") && !name.includes("::"))
    ) {
      return;
    }
    const call = (capture(`\n${trim(lead)}`, ".*\n(.*)") ?? "").toLowerCase();
    const isRendered = renders.some((pattern) => matches(call, pattern));
    const note = (file: string, role?: string) => {
      if (!project.isPresent(file)) return;
      mentions.push({
        path: file,
        role,
        name,
        call,
        line: parsed.outline().lineAt(at),
        isRendered: isRendered || role === undefined,
        isExtended: call.includes("extends"),
      });
    };
    const isMarkup = languageOf(name).isMarkup === true;
    const route = resolve(profile.folder, name);
    if (isMarkup && parsed.language.importsMarkup && project.isPresent(route)) return note(route);
    // A single word may be a route's name or a key, so it needs a render call.
    if (!isRendered && !matches(name, "%w[./]%w")) return;
    const count = mentions.length;
    for (const views of conventions) {
      for (const file of viewsByConvention(name, views, path, project)) note(file, views.role);
    }
    const mayBeView = isMarkup || RENDER_CALLS.some((pattern) => matches(call, pattern));
    if (mentions.length === count && mayBeView) {
      for (const file of viewsByPathSuffix(name, profile, project)) {
        note(file, conventions[0]?.role ?? "template");
      }
    }
  });
  return mentions;
}

/** Whether other files may name this one in a string. */
export function mayBeNamed(file: Profile, project: Project): boolean {
  const isConventional = conventionalName(file.path, project) !== undefined && file.language === UNKNOWN_LANGUAGE;
  return file.kind === "template" || file.kind === "style" || isConventional || isPage(file);
}

/** A cache of the views that a file names, keyed by the stem searched for and then by line. */
const usesIn = memoizeWeakly<Referrer, LuaMap<string, LuaMap<number, ViewUse[]>>>(() => new LuaMap());

/** Rails also finds a view with no string: by `render :edit`, by `render @trips`, and by the name of an action. */
function isRenderedImplicitly(
  { before, after, isPartOfWord }: Mention,
  { path, stem }: Target,
  { profile, project }: Referrer,
) {
  const folder = firstResult(conventionsOf(project), ({ folderOf }) => folderOf?.(profile.path));
  const isController = folder !== undefined && dirname(path).endsWith(`/${folder}`);
  if (!isPartial(path)) {
    return isController && !isPartOfWord && (matches(before, "render[^\"']*:$") || before.endsWith("def "));
  }
  const isRails = conventionsOf(project).some(({ folderOf }) => folderOf !== undefined);
  return (
    isRails &&
    basename(dirname(path)) === plural(stem) &&
    matches(before, "%f[%w]render[%s(]+[@%w_.]*$") &&
    matches(after, "^e?s?%f[^%w_]")
  );
}

/** A string that a framework, or the end of a path, resolves to a view. */
export function resolveAsViewName(mention: Mention, target: Target, referrer: Referrer): Verdict {
  const { project } = referrer;
  if (target.profile.kind === "style" || !mayBeNamed(target.profile, project)) return undefined;
  if (isRenderedImplicitly({ ...mention, after: `${mention.after} ` }, target, referrer)) {
    return { form: "other", isExact: false };
  }
  if (mention.isPartOfWord) return undefined;
  const known = usesIn(referrer);
  const byLine = known.get(target.stem) ?? groupedBy(viewsNamedIn(referrer, project, target.stem), ({ line }) => line);
  known.set(target.stem, byLine);
  const written = mention.qualifier + mention.name;
  const uses = (byLine.get(mention.line) ?? []).filter(
    ({ name, role }) =>
      role !== undefined &&
      name.startsWith(written) &&
      mention.after.startsWith(name.slice(written.length)) &&
      matches(mention.before.slice(0, mention.before.length - mention.qualifier.length), "[\"']$"),
  );
  const view = uses.find(({ path }) => path === target.path);
  // `cart/cart.html` spells the name twice, and only the last is the file's.
  if (view === undefined || matches(mention.after, "^/")) return uses.length > 0 ? "elsewhere" : undefined;
  const isOneWord = !matches(view.name, "[./]");
  const isExact = view.isRendered && (!isOneWord || STRICT_RENDER_CALLS.some((pattern) => matches(view.call, pattern)));
  const index = target.spellings.indexOf(mention.name);
  const wouldResolve = (name: string, path: string) =>
    spellingsOf(project.profiler.identify(path))[index] === name &&
    isPartial(path) === isPartial(target.path) &&
    matches(rootName(name), `^[${WORD}%-]+$`);
  const alternatives = unique(uses.map(({ path }) => path)).filter((path) => path !== target.path);
  return { form: "view", isExact, alternatives, wouldResolve, view };
}
