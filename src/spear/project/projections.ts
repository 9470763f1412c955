// Which entries of a `.projections.json` hold for a file.
import type { Projection } from "../config/project-file";
import { expand, matchKey } from "../parsers/projection";
import { filterMap, firstResult } from "../util/lists";
import { below } from "../util/paths";
import type { ProjectFile } from "./project-files";

interface Fitted {
  projection: Projection;
  expand: (this: void, text: string) => string;
}

export function fittingProjections(source: ProjectFile, file: string): Fitted[] {
  const path = below(source.folder, file);
  return filterMap(source.projections, (projection) => {
    const match = path === undefined ? undefined : matchKey(projection.key, path);
    if (match === undefined) return undefined;
    return { projection, expand: (text: string) => expand(text, { match, file, project: source.folder }) };
  });
}

export function projectedType(source: ProjectFile, file: string): string | undefined {
  return firstResult(fittingProjections(source, file), ({ projection }) => projection.type);
}

export function projectedTemplate(source: ProjectFile, file: string): string | undefined {
  return firstResult(fittingProjections(source, file), (fitted) => {
    return fitted.projection.template === undefined ? undefined : fitted.expand(fitted.projection.template);
  });
}
