// vim-projectionist's `alternate`, `related`, `type` and `template`.
import { isFile } from "../../host/fs";
import type { Origin } from "../../project/project";
import type { ProjectFile } from "../../project/project-files";
import { matchingProjections, projectedType } from "../../project/projections";
import type { Candidate, Evidence } from "../../ranking/candidate";
import { resolve } from "../../util/paths";

/** As in projectionist, use the first alternate that exists. */
export function findByProjections(source: ProjectFile, { file }: Origin): Candidate[] {
  const fits = matchingProjections(source, file);
  const from = projectedType(source, file);
  const found: Candidate[] = [];
  for (const signal of ["alternate", "related"] as const) {
    for (const fitted of fits) {
      for (const text of fitted.projection[signal]) {
        const [path = text, digits] = string.match(text, "^(.+):(%d+)$");
        const filename = resolve(source.folder, fitted.expand(path));
        const line = tonumber(digits);
        const exists = isFile(filename);
        const evidence: Evidence[] = [{ signal, detail: `"${fitted.projection.key}"` }];
        if (signal === "related" && !exists) evidence.push({ signal: "onRequest" });
        if (signal === "alternate" && exists && found.some((earlier) => earlier.exists)) {
          evidence.push({ signal: "outranked", detail: "an earlier alternate exists" });
        }
        found.push({ filename, line, exists, context: projectedType(source, filename), from, evidence });
      }
    }
  }
  return found;
}
