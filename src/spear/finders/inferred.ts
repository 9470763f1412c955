// No configuration: related files from the project's own names.
import { unique } from "../base/lists";
import { Catalog } from "../inference/catalog";
import type { Profile } from "../inference/profile";
import { isRedundant, isSure, relatives, type Relative, type Survey } from "../inference/ranking";
import { exists } from "../host/fs";
import type { Kind } from "../naming/kinds";
import { nearbyFiles } from "../project/nearby";
import type { Project } from "../project/project";
import type { Candidate, Origin } from "./candidate";

const placing = () => require("../inference/placing") as typeof import("../inference/placing");
const mentions = () => require("./mentions") as typeof import("./mentions");

/** What a pair in the same place may cost by its spelling and marks alone. */
const SETTLING_COST = 1.5;

/** Nothing elsewhere could fit better than the one file of the same name in the same place. */
function settles(found: Relative[]): boolean {
  const [best, second] = found.filter((relative) => relative.leads);
  return (
    best !== undefined &&
    second === undefined &&
    isSure(best) &&
    best.by === "same name" &&
    best.distance === 0 &&
    best.cost <= SETTLING_COST
  );
}

/** The whole project, brought up to date in the obvious places. */
function fullSurvey(nearby: string[], project: Project): Survey {
  const catalog = project.catalog();
  for (const path of nearby) if (!catalog.has(path)) catalog.add(path);
  return project.survey(catalog);
}

function nearbyOf(profile: Profile, project: Project): string[] {
  return unique([profile.path, ...nearbyFiles(profile, project)]);
}

/** Of several that fit alike, the one that the origin imports, or that imports it, wins. */
function byImports(leaders: Relative[], { file, project }: Origin): Relative | undefined {
  const { importsOf, strengthOfMention } = mentions();
  const imports = importsOf(file);
  const strengths = leaders.map(({ profile }) => {
    const other = project.absolute(profile.path);
    return Math.max(strengthOfMention(imports, file, other), strengthOfMention(importsOf(other), other, file));
  });
  const strongest = Math.max(...strengths);
  const isAlone = strengths.filter((strength) => strength === strongest).length === 1;
  // A lone file that is in doubt needs more than a likeness of names.
  return isAlone && strongest >= (leaders.length === 1 ? 2 : 1) ? leaders[strengths.indexOf(strongest)] : undefined;
}

function toCandidates(found: Relative[], context: Kind, origin: Origin): Candidate[] {
  const leaders = found.filter((relative) => relative.leads);
  const isOpen = leaders.length > 1 || leaders.some((relative) => !isSure(relative));
  const imported = isOpen ? byImports(leaders, origin) : undefined;
  const best = imported ?? leaders[0];
  return found.map((relative) => {
    const leads = imported === undefined ? relative.leads : relative === imported;
    const doubt = leads ? relative.doubt : (relative.doubt ?? `${best?.profile.path ?? "another"} fits better`);
    return {
      filename: origin.project.absolute(relative.profile.path),
      exists: true,
      context,
      reason: `${relative.by}, cost ${string.format("%.2f", relative.cost)}${relative === imported ? ", and an import" : ""}`,
      doubt: relative === imported ? undefined : doubt,
      rejection: relative.owner === undefined ? undefined : `it fits ${relative.owner} better`,
    };
  });
}

/** The project is listed only if the obvious places leave one of the `decisive` kinds open. */
export function findByNames(kinds: readonly Kind[], decisive: readonly Kind[], origin: Origin): Candidate[] {
  const { file, project } = origin;
  const profile = project.profileOf(file);
  const nearby = nearbyOf(profile, project);
  const catalog = new Catalog(project.profiler.conventions);
  for (const path of nearby) catalog.add(path);

  const near = project.survey(catalog);
  const settled = new LuaMap<Kind, Relative[]>();
  for (const kind of nearby.length > 1 ? decisive : []) {
    const found = relatives(profile, kind, near);
    if (settles(found)) settled.set(kind, found);
  }
  const survey =
    decisive.every((kind) => settled.has(kind)) || !project.mayBeListed() ? near : fullSurvey(nearby, project);
  return kinds.flatMap((kind) => toCandidates(settled.get(kind) ?? relatives(profile, kind, survey), kind, origin));
}

/**
 * Where a new file of a kind goes, or the file that has taken that place.
 * With `onlyByExample`, nowhere unless the project has such files.
 */
export function placeNew(kind: Kind, onlyByExample: boolean, { file, project }: Origin): Candidate | undefined {
  const profile = project.profileOf(file);
  const survey = fullSurvey(nearbyOf(profile, project), project);
  const placement = placing().place(profile, kind, survey);
  if (placement === undefined || (onlyByExample && placement.example === undefined)) return undefined;
  const { path, example } = placement;
  const filename = project.absolute(path);
  const reason = example === undefined ? "the language's habit" : `as ${example.from.path} has ${example.to.path}`;
  if (isRedundant(profile, path, kind, survey)) return undefined;
  const isTaken = exists(filename);
  return { filename, context: kind, exists: isTaken, reason, doubt: isTaken ? "it may be another file's" : undefined };
}
