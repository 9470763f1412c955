// Where the files that are lacking would go.
import { placeNewFile } from "../create/placement";
import { exists } from "../host/fs";
import { languageOf, listHas } from "../languages/index";
import { kindOfContext, KINDS, type Kind } from "../languages/kinds";
import { isRedundant } from "../names/relatives";
import { fullIndex, nearbyFiles } from "../project/nearby";
import { hasSign, type Candidate, type Evidence } from "../ranking/candidate";
import type { Weighed } from "../ranking/steps";
import { squash } from "../util/cases";
import { asList, filterMap, unique } from "../util/lists";
import { basename, isInside, normalize, rootName } from "../util/paths";
import { mentions } from "./contents/subjects";
import { isOnRequest, partnerKind, type Finder, type Query } from "./finder";
import { importStrength } from "./names";

/** A new file of a kind, or the file that has taken its place. With `onlyByExample`, only if the project has such. */
function placeNew(kind: Kind, onlyByExample: boolean, { file, project }: Query): Candidate | undefined {
  const profile = project.profileOf(file);
  const index = fullIndex(nearbyFiles(profile, project), project);
  const { path, example } = placeNewFile(profile, kind, index) ?? {};
  if (path === undefined || (onlyByExample && example === undefined)) return undefined;
  if (isRedundant(profile, path, kind, index)) return undefined;
  const [filename, detail] = [project.absolute(path), example && `${example.to.path} is for ${example.from.path}`];
  const evidence: Evidence[] = [{ sign: example === undefined ? "habit" : "example", detail }];
  const isTaken = exists(filename);
  if (isTaken) evidence.push({ sign: "taken" });
  return { filename, context: kind, exists: isTaken, evidence };
}

/** The file that a test imports by its route, and that is named as the test is but does not exist. */
function importedButMissing({ file, project }: Query, placed: Candidate | undefined): Candidate | undefined {
  const { base, extension, language } = project.profileOf(file);
  const [test, resolver, imports] = [project.relative(file), project.resolver(), project.parse(file).imports()];
  if (placed !== undefined && importStrength(file, placed.filename, project) > 0) return placed;
  const route = imports.find(({ name }) => name.startsWith(".") && squash(rootName(basename(name))) === squash(base));
  if (route === undefined || resolver.filesImported(route, test).length > 0) return undefined;
  const path = normalize(project.absolute(resolver.locationsOf(route, test)[0]?.path ?? ""));
  const filename = languageOf(path) === language ? path : `${path}.${extension}`;
  const isFree = isInside(project.root, path) && !exists(filename) && !exists(path);
  return isFree ? { filename, exists: false, context: "source", evidence: [{ sign: "imported" }] } : undefined;
}

/** Only a test that was written first shows that its source should exist. */
function newSource(query: Query, isAsked: boolean, isAlone: boolean): Candidate | undefined {
  const profile = query.project.profileOf(query.file);
  if (query.project.categoryOf(query.file) === "helper" || (profile.kind !== "test" && !isAsked)) return undefined;
  const placed = placeNew("source", false, query);
  if (profile.kind !== "test" || query.project.parse(query.file).isBlank()) return placed;
  const imported = importedButMissing(query, placed);
  if (imported !== undefined || query.purpose === "create") return imported ?? placed;
  if (!isAsked && (profile.isEndToEnd || profile.mark === undefined)) return undefined;
  // A list of nothing but a new file needs a test that speaks of it.
  if (!isAsked && isAlone && !mentions(query.project.parse(query.file).text, squash(profile.base))) return undefined;
  // Asked for by name, it is in doubt only beside files that exist, and those come first anyway.
  if (!isAsked) placed?.evidence.push({ sign: "invented" });
  return placed;
}

export const findNewFiles: Finder = (query, { ranked, leaders }) => {
  const { context, purpose } = query;
  const profile = query.project.profileOf(query.file);
  // Asked for by name, a new file is offered beside a mere variant, such as a test of types.
  const isInsistent = context !== undefined && purpose === "create";
  // Tests of other things that also cover this file leave room for one of its own.
  const isOwn = (file: Weighed) =>
    file.cost < math.huge || !hasSign(file, "testsIt") || (purpose === "jump" && leaders.length === 1);
  const covers = (file: Weighed) =>
    !file.exists || (file.isSure && isOwn(file) && !(isInsistent && file.authority === "inferred"));
  const covering = ranked.filter((each) => covers(each) && (context !== undefined || !isOnRequest(each)));
  const wantsEveryKind = context === undefined && (purpose === "create" || purpose === "scaffold");
  if (!wantsEveryKind && covering.length > 0) return [];

  const unasked: Kind[] =
    purpose === "scaffold" ? ["test"] : unique([partnerKind(profile), profile.kind === "source" ? "test" : "source"]);
  const usual = context === undefined ? unasked : asList(kindOfContext(context));
  const kinds = purpose === "create" && context === undefined && profile.kind === "source" ? KINDS : usual;
  const lacking = kinds.filter((kind) => kind !== profile.kind && !covering.some((each) => each.kind === kind));
  const isAsked = context !== undefined || purpose === "create";
  return filterMap(lacking, (kind) => {
    if (kind === "source" && profile.kind !== "header") return newSource(query, isAsked, ranked.length === 0);
    const isSilly = !isAsked && listHas("settings data migration helper test", query.project.categoryOf(query.file));
    return isSilly ? undefined : placeNew(kind, !usual.includes(kind), query);
  });
};
