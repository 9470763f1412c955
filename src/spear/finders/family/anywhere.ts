// A member's namesakes in any folder, and which of them is nearest.
import { sorted, sortedBy, unique } from "../../base/lists";
import { distance } from "../../inference/distance";
import { MARGIN, relatives } from "../../inference/ranking";
import { below, isInside, join } from "../../naming/paths";
import type { Project } from "../../project/project";
import { FOLDERS, type Member, type Values } from "../../syntax/member";
import { isWholeFolder, spelt } from "./spelling";
import type { Candidate, Origin } from "../candidate";

/** For a spelling in which one name, or one folder of files, follows `{dir}`. */
export function inAnyFolder(spelling: Member, values: Values, folder: string, project: Project): string[] {
  const top = join(folder, spelling.home);
  const inside = below(project.root, top);
  if (inside === undefined || project.disk.folder(top) === undefined) return [];
  const isListing = isWholeFolder(spelling, values);
  const start = spelling.parts.findIndex((part) => typeof part !== "string" && part.name === FOLDERS) + 1;
  return spelt(spelling.parts.slice(start, isListing ? -1 : undefined), values).flatMap((text) => {
    const name = isListing ? text.slice(0, -1) : text;
    const listed = isListing ? project.catalog().foldersNamed(name) : project.catalog().named(name);
    // The listing may lag behind the disk, so the likeliest place is always looked at.
    const paths = [join(top, name)];
    for (const path of sorted(listed)) if (isInside(inside, path)) paths.push(project.absolute(path));
    return isListing
      ? paths.flatMap((path) => project.disk.visibleFiles(path))
      : paths.filter((path) => project.disk.isFile(path));
  });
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
  const paths = unique(own.concat(all));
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
