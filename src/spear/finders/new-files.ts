// Where the files that are lacking would go.
import { asList, filterMap, unique } from "../base/lists";
import { exists } from "../host/fs";
import { isRedundant } from "../inference/relatives";
import { kindOfContext, KINDS, type Kind } from "../naming/kinds";
import { place } from "../placing/index";
import { fullSurvey, nearbyFiles } from "../project/nearby";
import type { Candidate, Evidence } from "../ranking/candidate";
import type { Weighed } from "../ranking/steps";
import { partnerKind, type Finder, type Query } from "./finder";

/** A new file of a kind, or the file that has taken its place. With `onlyByExample`, only if the project has such. */
function placeNew(kind: Kind, onlyByExample: boolean, { file, project }: Query): Candidate | undefined {
  const profile = project.profileOf(file);
  const survey = fullSurvey(nearbyFiles(profile, project), project);
  const { path, example } = place(profile, kind, survey) ?? {};
  if (path === undefined || (onlyByExample && example === undefined)) return undefined;
  if (isRedundant(profile, path, kind, survey)) return undefined;
  const [filename, detail] = [project.absolute(path), example && `${example.to.path} is for ${example.from.path}`];
  const evidence: Evidence[] = [{ sign: example === undefined ? "habit" : "example", detail }];
  const isTaken = exists(filename);
  if (isTaken) evidence.push({ sign: "taken" });
  return { filename, context: kind, exists: isTaken, evidence };
}

export const findNewFiles: Finder = (query, { ranked }) => {
  const { context, purpose } = query;
  const profile = query.project.profileOf(query.file);
  // Asked for by name, a new file is offered beside a mere variant, such as a test of types.
  const isInsistent = context !== undefined && purpose === "create";
  const covers = ({ exists: isThere, isSure, authority }: Weighed) =>
    !isThere || (isSure && !(isInsistent && authority === "inferred"));
  const covering = ranked.filter((each) => covers(each));
  const wantsEveryKind = context === undefined && (purpose === "create" || purpose === "scaffold");
  if (!wantsEveryKind && covering.length > 0) return [];

  const unasked: Kind[] =
    purpose === "scaffold" ? ["test"] : unique([partnerKind(profile), profile.kind === "source" ? "test" : "source"]);
  const usual = context === undefined ? unasked : asList(kindOfContext(context));
  const kinds = purpose === "create" && context === undefined && profile.kind === "source" ? KINDS : usual;
  const lacking = kinds.filter((kind) => kind !== profile.kind && !covering.some((each) => each.kind === kind));
  return filterMap(lacking, (kind) => placeNew(kind, !usual.includes(kind), query));
};
