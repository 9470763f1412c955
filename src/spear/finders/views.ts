// Finds the views and styles that a file names in its strings, and the code that renders a view.
import { isHandler } from "../code/requests";
import { languageOf } from "../languages/index";
import { isPartial } from "../languages/layout";
import { mayBeSubject, type PathInfo } from "../names/category";
import { sortByDistance } from "../names/distance";
import type { Profile } from "../names/profile";
import type { Project } from "../project/project";
import { filesContaining } from "../project/searching";
import type { Candidate, Evidence } from "../ranking/candidate";
import { referencesIn } from "../references/index";
import { targetAt } from "../references/target";
import { conventionalName, isPage, viewsNamedIn } from "../references/views";
import { filterMap, preferWhere, unique } from "../util/lists";
import { basename, dirname, rootName } from "../util/paths";
import { replace } from "../util/text";
import { isSureFile, type Finder } from "./finder";

/** How many files that contain a view's name are read, and how many of those are listed. */
const MAX_FILES_READ = 160;
const MAX_LISTED = 40;

/**
 * The views and styles that the current file names. From a class, `:Other` goes to the test, so views are listed only
 * when asked for.
 */
export const findViews: Finder = ({ file, project }, { ranked }) => {
  const hasPartner = ranked.some((each) => isSureFile(each));
  return viewsNamedIn(project.read(project.relative(file)), project).map(({ path, role, isRendered }) => {
    const evidence: Evidence[] = [{ signal: "namedHere" }];
    if (role !== undefined && (hasPartner || !isRendered)) evidence.push({ signal: "onRequest" });
    const kind = role === undefined ? project.profiler.of(path).kind : "template";
    return { filename: project.absolute(path), exists: true, context: role ?? kind, kind, evidence };
  });
};

/** The strings to grep for to find references to a view. Its stem alone, such as `index`, is in too many files. */
function searchStringsFor(view: PathInfo, project: Project): string[] {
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

interface Renderer {
  profile: Profile;
  role?: string;
  isRendered: boolean;
  isExtended: boolean;
}

/** The files that name a view or a style, each with its first reference that renders it, or else its first reference. */
function filesNaming(view: Profile, project: Project): Renderer[] {
  const isView = (path: string) => languageOf(path).isMarkup === true || conventionalName(path, project) !== undefined;
  // A style is imported by a relative path, so only nearby files are searched.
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
  const holding = sortByDistance(filesContaining(searchStringsFor(view, project), paths, project), view.folder).filter(
    (path) => mayName(path),
  );
  const target = targetAt(view.path, project);
  return filterMap(holding.slice(0, MAX_FILES_READ), (path) => {
    const referrer = { ...project.read(path), project };
    const uses = filterMap(
      referencesIn(referrer, target, false),
      (each) =>
        each.view ??
        (each.isExact && referrer.profile.language.importsMarkup && each.region === "string"
          ? { isRendered: true, isExtended: false }
          : undefined),
    );
    const use = uses.find(({ isRendered }) => isRendered) ?? uses[0];
    return use && { ...use, profile: referrer.profile };
  });
}

/** What renders the current file. Code comes before other views, and of code, a request handler comes first. */
export const findRenderers: Finder = ({ file, project }) => {
  const found = filesNaming(project.profileOf(file), project);
  const isCode = ({ kind, path }: Profile) => kind === "source" && conventionalName(path, project) === undefined;
  const best = preferWhere(found, ({ profile }) => isCode(profile)).slice(0, MAX_LISTED);
  const leading = preferWhere(
    best.filter(({ isRendered }) => isRendered),
    ({ profile }) => isHandler(profile),
  );
  return best.map((each): Candidate => {
    const { profile, role, isExtended } = each;
    const evidence: Evidence[] = [{ signal: leading.includes(each) ? "renders" : "namesIt" }];
    if (isExtended) evidence.push({ signal: "onlyExtends" });
    const kind = isCode(profile) ? "source" : "template";
    return {
      filename: project.absolute(profile.path),
      exists: true,
      context: isCode(profile) ? "source" : role,
      kind,
      evidence,
    };
  });
};
