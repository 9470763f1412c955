// vim-projectionist's `alternate`, `related`, `type` and `template`.
import { filterMap, firstResult } from "../base/lists";
import type { Projection } from "../config/project-file";
import { isFile } from "../host/fs";
import { below, resolve } from "../naming/paths";
import type { ProjectFile } from "../project/project-files";
import type { Candidate, Evidence } from "../ranking/candidate";
import { expand, matchKey } from "../syntax/projection";
import type { Origin } from "./finder";

interface Fitted {
  projection: Projection;
  expand: (this: void, text: string) => string;
}

function fitting(source: ProjectFile, file: string): Fitted[] {
  const path = below(source.folder, file);
  return filterMap(source.projections, (projection) => {
    const match = path === undefined ? undefined : matchKey(projection.key, path);
    if (match === undefined) return undefined;
    return { projection, expand: (text: string) => expand(text, { match, file, project: source.folder }) };
  });
}

function typeOf(source: ProjectFile, file: string): string | undefined {
  return firstResult(fitting(source, file), ({ projection }) => projection.type);
}

export function projectedTemplate(source: ProjectFile, file: string): string | undefined {
  return firstResult(fitting(source, file), (fitted) => {
    return fitted.projection.template === undefined ? undefined : fitted.expand(fitted.projection.template);
  });
}

/** As in projectionist, the first alternate that exists is the one. */
export function findByProjections(source: ProjectFile, { file }: Origin): Candidate[] {
  const [fits, from] = [fitting(source, file), typeOf(source, file)];
  const found: Candidate[] = [];
  for (const sign of ["alternate", "related"] as const) {
    for (const fitted of fits) {
      for (const text of fitted.projection[sign]) {
        const [path = text, digits] = string.match(text, "^(.+):(%d+)$");
        const [filename, line] = [resolve(source.folder, fitted.expand(path)), tonumber(digits)];
        const exists = isFile(filename);
        const evidence: Evidence[] = [{ sign, detail: `"${fitted.projection.key}"` }];
        if (sign === "related" && !exists) evidence.push({ sign: "onRequest" });
        if (sign === "alternate" && exists && found.some((earlier) => earlier.exists)) {
          evidence.push({ sign: "outranked", detail: "an earlier alternate exists" });
        }
        found.push({ filename, line, exists, context: typeOf(source, filename), from, evidence });
      }
    }
  }
  return found;
}
