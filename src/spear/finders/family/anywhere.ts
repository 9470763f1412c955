// A member's namesakes in any folder, and which of them is nearest.
import { sortedBy, unique } from "../../base/lists";
import { distance } from "../../inference/distance";
import { MARGIN, relatives } from "../../inference/ranking";
import { FOLDERS, type Values } from "../../syntax/member";
import type { Candidate, Origin } from "../candidate";

export function inAnyFolder(values: Values): Values {
  const freed = { ...values };
  freed[FOLDERS] = undefined;
  return freed;
}

/** The sources that inference would give these tests to. */
function owners({ file, project }: Origin): LuaMap<string, string | undefined> {
  const byTest = new LuaMap<string, string | undefined>();
  for (const { profile, owner } of relatives(project.profileOf(file), "test", project.survey())) {
    byTest.set(project.absolute(profile.path), owner);
  }
  return byTest;
}

/** `own` are the files in the origin's own folders, which always lead. */
export function nearestFirst(
  own: string[],
  all: string[],
  origin: Origin,
  areTests: boolean,
): Pick<Candidate, "filename" | "doubt">[] {
  const { project } = origin;
  const paths = unique([...own, ...all]);
  if (paths.length === own.length) return own.map((filename) => ({ filename }));
  const { place } = project.profileOf(origin.file);
  const ownerOf = areTests ? owners(origin) : undefined;
  const measured = paths.map((filename) => ({
    filename,
    apart: own.includes(filename) ? -1 : distance(place, project.profileOf(filename).place),
  }));
  const ordered = sortedBy(measured, ({ apart }) => apart);
  return ordered.map(({ filename, apart }) => {
    const owner = apart < 0 ? undefined : ownerOf?.get(filename);
    if (owner !== undefined) return { filename, doubt: `it fits ${owner} better` };
    return { filename, doubt: apart < (ordered[0]?.apart ?? 0) + MARGIN ? undefined : "another is nearer" };
  });
}
