// Code names its templates and styles in strings: by a framework's convention, or by their route.
import { isHandler } from "../code/requests";
import type { Views } from "../frameworks/framework";
import { languageOf } from "../languages/index";
import { mayBeSubject } from "../names/category";
import { nearestTo } from "../names/distance";
import type { Project } from "../project/project";
import { filesHolding } from "../project/searching";
import type { Candidate, Evidence } from "../ranking/candidate";
import { filterMap, firstResult, setOf, sorted, unique } from "../util/lists";
import { basename, dirname, resolve } from "../util/paths";
import { capture, lines, matches } from "../util/text";
import type { Finder, Query } from "./finder";

/** A file that a string names. */
export interface Mention {
  path: string;
  role?: string;
  line: number;
  /** Whether the string is handed to something that renders it. */
  isRendered: boolean;
}

const LONGEST_NAME = 200;
const MOST_NAMERS = 40;
const RENDERS = [
  "view",
  "render",
  "template",
  "layout",
  "return%s*$",
  "markdown",
  "make%($",
  "@include",
  "@extends",
  "url",
];

function conventionsOf(project: Project): Views[] {
  return filterMap(project.frameworks(), ({ framework }) => framework.views);
}

/** Of templates of one name in several applications, the nearest. */
function byConvention(name: string, { folder, filesNamed }: Views, from: string, project: Project): string[] {
  const endings = filesNamed(capture(name, "^/(.*)") ?? name).map((path) => `/${folder}${path}`);
  const found = endings.flatMap((ending) =>
    project
      .catalog()
      .named(basename(ending))
      .filter((path) => `/${path}`.endsWith(ending)),
  );
  return nearestTo(dirname(from), found);
}

/** The templates and styles that a file names. */
export function mentionsIn(path: string, project: Project): Mention[] {
  const parsed = project.parse(project.absolute(path));
  const [conventions, mentions] = [conventionsOf(project), [] as Mention[]];
  let earlier = "";
  lines(parsed.code()).forEach((code, index) => {
    let lead = earlier.toLowerCase();
    for (const [before = "", number] of string.gmatch(code, '(.-)"(%d+)"')) {
      // The second string of `view("/", "home")` is handed to the same function.
      if (!matches(before, "^[%s,]*$")) lead = before.toLowerCase();
      const name = parsed.masked().strings[Number(number) - 1] ?? "";
      if (name.length > LONGEST_NAME) continue;
      const note = (file: string, role?: string) => {
        const isRendered = role === undefined || RENDERS.some((pattern) => matches(lead, pattern));
        // One word may as well be a route's name or a key.
        if ((isRendered || matches(name, "%w[./]%w")) && project.isPresent(file)) {
          mentions.push({ path: file, role, line: index + 1, isRendered });
        }
      };
      if (parsed.language.importsMarkup && languageOf(name).isMarkup) note(resolve(dirname(path), name));
      for (const views of conventions) {
        for (const file of byConvention(name, views, path, project)) note(file, views.role);
      }
    }
    if (matches(code, "%S")) earlier = code;
  });
  return mentions;
}

/** The text by which a framework's code names a view, if the file is one. */
function viewName(path: string, project: Project): string | undefined {
  return firstResult(conventionsOf(project), ({ folder, nameOf }) => {
    const inside = capture(`/${path}`, `.*/${folder}(.*)`);
    return inside === undefined ? undefined : nameOf(inside);
  });
}

export const findViews: Finder = ({ file, project }) =>
  mentionsIn(project.relative(file), project).map(({ path, role }) => {
    const evidence: Evidence[] = [{ sign: "namedHere" }];
    // A class is left for its test, however many views it renders.
    if (role !== undefined) evidence.push({ sign: "onRequest" });
    const kind = role === undefined ? project.profiler.of(path).kind : "template";
    return { filename: project.absolute(path), exists: true, context: role ?? kind, kind, evidence };
  });

/** Of the files that pass a test, those that name the view, with the first place where each does. */
function namers({ file, project }: Query, fits: (path: string) => boolean): [path: string, Mention][] {
  const [view, catalog] = [project.relative(file), project.catalog()];
  const name = viewName(view, project);
  // A route starts near the file that it leads to.
  const scope = name === undefined ? dirname(dirname(view)) : "";
  const paths = catalog.filesBelow(scope).filter((path) => path !== view && fits(path));
  const words = name === undefined ? [basename(view)] : unique([name, name.split(".").join("/")]);
  return filterMap(sorted(filesHolding(words, paths, project)).slice(0, MOST_NAMERS * 4), (path) => {
    const own = project.isOffered(path) ? mentionsIn(path, project).filter((each) => each.path === view) : [];
    const mention = own.find(({ isRendered }) => isRendered) ?? own[0];
    return mention === undefined ? undefined : ([path, mention] as [string, Mention]);
  }).slice(0, MOST_NAMERS);
}

export const findRenderers: Finder = (query) => {
  const { file, project } = query;
  const [view, isConventional] = [project.profileOf(file), viewName(project.relative(file), project) !== undefined];
  const isCode = (path: string) => {
    const { code, importsMarkup } = languageOf(path);
    const mayName = isConventional ? code !== undefined && !importsMarkup : importsMarkup === true;
    return mayName && mayBeSubject(project.profiler.identify(path), view);
  };
  const found = namers(query, isCode);
  const rendering = found.filter(([, { isRendered }]) => isRendered);
  const handlers = rendering.filter(([path]) => isHandler(project.profiler.of(path)));
  const leading = setOf((handlers.length > 0 ? handlers : rendering).map(([path]) => path));
  if (found.length > 0 || !isConventional) {
    return found.map(([path]): Candidate => ({
      filename: project.absolute(path),
      exists: true,
      context: "source",
      evidence: leading.has(path) ? [{ sign: "namesIt" }, { sign: "leadRole" }] : [{ sign: "namesIt" }],
    }));
  }
  // A partial is rendered by the views that include it.
  return namers(query, (path) => viewName(path, project) !== undefined).map(([path, { role }]) => ({
    filename: project.absolute(path),
    exists: true,
    context: role,
    kind: "template",
    evidence: [{ sign: "namesIt" }, { sign: "leadRole" }],
  }));
};
