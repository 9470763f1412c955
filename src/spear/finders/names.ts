// Related files by the project's own file names.
import { unique } from "../base/lists";
import { Catalog } from "../inference/catalog";
import { leadersOf, relatives, type Relative } from "../inference/relatives";
import { asEnding, kindOfContext, KINDS, type Kind } from "../naming/kinds";
import { fullSurvey, nearbyFiles } from "../project/nearby";
import type { Candidate } from "../ranking/candidate";
import { findByExtension } from "./extension";
import { partnerKind, type Finder, type Query } from "./finder";

/** What a pair in the same place may cost by its spelling and marks alone. */
const SETTLING_COST = 1.5;

/** Nothing elsewhere could fit better than the one file of the same name in the same place. */
function settles(found: Relative[]): boolean {
  const [best, second] = leadersOf(found);
  return best?.by === "sameName" && second === undefined && best.distance === 0 && best.cost <= SETTLING_COST;
}

/** The project is listed only if the obvious places leave one of the `decisive` kinds open. */
function namesakes(kinds: readonly Kind[], decisive: readonly Kind[], { file, project }: Query): Candidate[] {
  const profile = project.profileOf(file);
  const nearby = nearbyFiles(profile, project);
  const catalog = new Catalog(project.profiler.conventions);
  for (const path of nearby) catalog.add(path);

  const near = project.survey(catalog);
  const settled = new LuaMap<Kind, Relative[]>();
  for (const kind of nearby.length > 1 ? decisive : []) {
    const found = relatives(profile, kind, near);
    if (settles(found)) settled.set(kind, found);
  }
  const isSettled = decisive.every((kind) => settled.has(kind)) || !project.mayBeListed();
  const survey = isSettled ? near : fullSurvey(nearby, project);
  return kinds.flatMap((kind) =>
    (settled.get(kind) ?? relatives(profile, kind, survey)).map(({ filename, evidence }) => ({
      filename: project.absolute(filename),
      exists: true,
      context: kind,
      evidence,
    })),
  );
}

export const findByNames: Finder = (query) => {
  const { file, project, context, purpose } = query;
  const [kind, partner] = [kindOfContext(context), partnerKind(project.profileOf(file))];
  if (kind !== undefined) return namesakes([kind], [kind], query);
  return namesakes(
    KINDS,
    unique<Kind>(purpose === "jump" || partner !== "header" ? [partner] : [partner, "test"]),
    query,
  );
};

/** Reads the context as an extension. */
export const findByEnding: Finder = ({ file, context = "" }) => {
  const filename = findByExtension(file, [asEnding(context)], { stem: "file" });
  return typeof filename === "string" ? [{ filename, exists: true, context, evidence: [{ sign: "extension" }] }] : [];
};
