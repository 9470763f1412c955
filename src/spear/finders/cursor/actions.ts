// From a controller's action to its view, and back.
import type { Definition } from "../../code/definitions";
import { isFile } from "../../host/fs";
import { kindOfContext } from "../../languages/kinds";
import { isPartial } from "../../languages/layout";
import type { Candidate } from "../../ranking/candidate";
import { viewsNamedIn, type ViewUse } from "../../references/views";
import { filterMap, firstNonEmpty, preferWhere, unique } from "../../util/lists";
import { basename, join, rootName } from "../../util/paths";
import { capture, escapePattern, matches, replace } from "../../util/text";
import type { Progress, Query } from "../finder";
import { actionIn, filesFound, placeAt } from "./place";

/** Whether code renders a view by its bare name, as `render :edit` does. */
function rendersByName(code: string, view: string): boolean {
  return matches(code, `render[^\n]-[:"'/]${escapePattern(replace(rootName(basename(view)), "^_", ""))}%f[^%w_]`);
}

/** The missing view of an action, at the path where the framework would look for it. */
function missingView({ name }: Definition, { file, project }: Query): Candidate[] {
  return filterMap(project.frameworks(), ({ framework: { views }, base }): Candidate | undefined => {
    const folder = views?.folderOf?.(project.relative(file));
    if (views === undefined || folder === undefined) return undefined;
    const home = join(base, views.folder);
    const usual = views.filesNamed(`${folder}/${name}`);
    const isInUse = (path: string) => project.catalog().named(basename(path)).length > 0;
    const filename = join(home, usual.find((path) => isInUse(path)) ?? usual[0] ?? name);
    return {
      filename,
      exists: isFile(filename),
      context: views.role,
      kind: "template",
      evidence: [{ signal: "atCursor" }, { signal: "ofAction", detail: name }],
    };
  });
}

export function findActionViews(action: Definition, query: Query, progress: Progress): Candidate[] {
  const { file, project, context } = query;
  const views = filesFound(progress, "template");
  const otherwise = () =>
    kindOfContext(context) === "template" && action.sort === "function" && !project.parse(file).isPrivate(action)
      ? missingView(action, query)
      : [];
  if (views.length === 0) return otherwise();
  const parsed = project.parse(file);
  const body = parsed.restoreStrings(parsed.outline().bodyOf(action));
  const last = parsed.outline().lastLineOf(action);
  const isInAction = ({ line }: ViewUse) => {
    const constant = capture(parsed.outline().text(line), "%f[%w_](%u[%u%d_]+)%s*=");
    return (
      (line >= action.line && line <= last) || (constant !== undefined && matches(body, `%f[%w_]${constant}%f[^%w_]`))
    );
  };
  const named = viewsNamedIn(project.read(project.relative(file)), project).filter(
    (each) => isInAction(each) && !isPartial(each.path),
  );
  const own = firstNonEmpty([
    () => views.filter(({ filename }) => named.some(({ path }) => project.absolute(path) === filename)),
    () =>
      preferWhere(
        views.filter(({ filename }) => rootName(basename(filename)) === action.name),
        ({ filename }) => basename(filename).includes(".html"),
      ),
    () => views.filter(({ filename }) => rendersByName(body, filename)),
  ]);
  if (own.length === 0) return otherwise();
  return own.map(({ filename, context, kind }) => ({
    filename,
    exists: true,
    context,
    kind,
    evidence: [{ signal: "atCursor" }, { signal: "ofAction", detail: action.name }],
  }));
}

export function findActions({ file, project }: Query, { leaders }: Progress): Candidate[] {
  return leaders.flatMap(({ filename, exists, kind, context = "source" }) => {
    if (!exists || kind !== "source") return [];
    const parsed = project.parse(filename);
    const outline = parsed.outline();
    const holders = (lines: number[]) => unique(filterMap(lines, (line) => actionIn(outline.around(line))));
    const mentions = viewsNamedIn(project.read(project.relative(filename)), project).filter(
      ({ path }) => project.absolute(path) === file,
    );
    const actions = firstNonEmpty([
      () => holders(mentions.map(({ line }) => line)),
      () =>
        outline
          .named(rootName(basename(file)))
          .filter(({ sort }) => sort === "function")
          .slice(0, 1),
      () =>
        holders(
          outline.linesWith("render").filter((line) => rendersByName(parsed.restoreStrings(outline.text(line)), file)),
        ),
    ]);
    return actions.map((action) => placeAt(filename, action, context, [{ signal: "rendersIt" }]));
  });
}
