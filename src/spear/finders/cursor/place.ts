// What the finders of the cursor's line share.
import { functionIn, type Definition } from "../../code/definitions";
import type { Kind } from "../../languages/kinds";
import type { Candidate, Evidence } from "../../ranking/candidate";
import type { Weighed } from "../../ranking/steps";
import type { Progress, Query } from "../finder";

/** A definition, as a candidate. One that does not lead the list ranks below the whole files. */
export function placeAt(filename: string, at: Definition, context: string, why: Evidence[], leads = true): Candidate {
  const evidence: Evidence[] = [{ sign: leads ? "atCursor" : "furtherPlace" }, ...why];
  return { filename, exists: true, line: at.line, symbol: at.name === "" ? undefined : at.name, context, evidence };
}

/** The files of these kinds that the earlier finders gave, best first. */
export function filesFound({ ranked }: Progress, ...kinds: Kind[]): Weighed[] {
  return ranked.filter(({ exists, line, kind = "source" }) => exists && line === undefined && kinds.includes(kind));
}

/** Whether files that no finder gave may be searched. */
export function maySearch({ project }: Query): boolean {
  return project.config.infer && project.config.conventions.contents !== false && project.mayBeListed();
}

/** What may render a view there: a class may name its template outside any function. */
export function actionIn(around: Definition[]): Definition | undefined {
  return functionIn(around) ?? around.find(({ sort }) => sort === "type");
}
