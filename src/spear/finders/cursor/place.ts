// Helpers shared by the finders that work from the cursor's line.
import { enclosingFunction, type Definition } from "../../code/definitions";
import type { Kind } from "../../languages/kinds";
import type { Candidate, Evidence } from "../../ranking/candidate";
import type { RankedFile } from "../../ranking/steps";
import type { Progress } from "../finder";

/** A definition as a candidate. Unless `leads` is true, it ranks below whole files. */
export function placeAt(filename: string, at: Definition, context: string, why: Evidence[], leads = true): Candidate {
  const evidence: Evidence[] = [{ signal: leads ? "atCursor" : "furtherPlace" }, ...why];
  return { filename, exists: true, line: at.line, symbol: at.name === "" ? undefined : at.name, context, evidence };
}

/** The files of these kinds that earlier finders returned, best first. */
export function filesFound({ ranked }: Progress, ...kinds: Kind[]): RankedFile[] {
  return ranked.filter(({ exists, line, kind = "source" }) => exists && line === undefined && kinds.includes(kind));
}

/** The function around the cursor, or else the class, since a class may name its template outside any function. */
export function actionIn(around: Definition[]): Definition | undefined {
  return enclosingFunction(around) ?? around.find(({ sort }) => sort === "type");
}
