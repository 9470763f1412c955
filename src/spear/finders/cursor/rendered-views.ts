// `:.Other view`: from a line to the view or the partial that it renders.
import type { ReadFile } from "../../code/parsed-text";
import { isPartial } from "../../languages/layout";
import { keyOf } from "../../names/keys";
import type { Project } from "../../project/project";
import type { Candidate } from "../../ranking/candidate";
import { referencesIn } from "../../references/index";
import { targetAt } from "../../references/target";
import { viewsNamedIn } from "../../references/views";
import { preferWhere, unique } from "../../util/lists";
import { singular } from "../../util/plurals";
import { captureAll } from "../../util/text";
import type { Query } from "../finder";

/** Views that are rendered with no string, as by `render @trips`. */
function implicitViewsAt(line: number, origin: ReadFile, project: Project): { path: string; name: string }[] {
  const names = unique(captureAll(origin.parsed.outline().text(line), "[%a_][%w_]+"));
  return names.flatMap((name) =>
    project
      .catalog()
      .keyedNear(keyOf(singular(name)), origin.profile.folder)
      .filter((path) => isPartial(path) && project.profiler.identify(path).kind === "template")
      .filter((path) =>
        referencesIn({ ...origin, project }, targetAt(path, project)).some((each) => each.line === line),
      )
      .map((path) => ({ path, name })),
  );
}

export function findViewsAtLine({ file, project, line = 1, context }: Query): Candidate[] {
  const origin = project.read(project.relative(file));
  const named = viewsNamedIn(origin, project).filter((each) => each.line === line && each.role !== undefined);
  const isRendering = named.length === 0 && origin.parsed.outline().text(line).includes("render");
  const found = isRendering
    ? implicitViewsAt(line, origin, project)
    : preferWhere(named, ({ isRendered }) => isRendered);
  return found.map(({ path, name }) => ({
    filename: project.absolute(path),
    exists: true,
    context,
    kind: "template",
    evidence: [{ signal: "atCursor" }, { signal: "namedAtCursor", detail: `this line uses \`${name}\`` }],
  }));
}
