// Which entries of a `.projections.json` apply to a file.
import type { Projection } from "../config/project-file";
import { expand, matchKey } from "../parsers/projection";
import { filterMap, firstResult } from "../util/lists";
import { below } from "../util/paths";
import type { ProjectFile } from "./project-files";

interface MatchedProjection {
  projection: Projection;
  expand: (this: void, text: string) => string;
}

export function matchingProjections(source: ProjectFile, file: string): MatchedProjection[] {
  const path = below(source.folder, file);
  return filterMap(source.projections, (projection) => {
    const match = path === undefined ? undefined : matchKey(projection.key, path);
    if (match === undefined) return undefined;
    return { projection, expand: (text: string) => expand(text, { match, file, project: source.folder }) };
  });
}

export function projectedType(source: ProjectFile, file: string): string | undefined {
  return firstResult(matchingProjections(source, file), ({ projection }) => projection.type);
}

export function projectedTemplate(source: ProjectFile, file: string): string | undefined {
  return firstResult(matchingProjections(source, file), (fitted) => {
    return fitted.projection.template === undefined ? undefined : fitted.expand(fitted.projection.template);
  });
}
