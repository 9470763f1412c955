// A member's namesakes in any folder, and which of them is nearest.
import { sorted, sortedBy, unique } from "../../base/lists";
import { distance } from "../../inference/distance";
import { relatives } from "../../inference/relatives";
import { below, isInside, join } from "../../naming/paths";
import type { Project } from "../../project/project";
import { evidenceOf, inWords, type Evidence } from "../../ranking/candidate";
import { MARGIN } from "../../ranking/signs";
import { FOLDERS, type Member, type Values } from "../../syntax/member";
import type { Origin } from "../finder";
import { isWholeFolder, spelt } from "./spelling";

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

/** Why inference would give each of these tests to another source. */
function owners({ file, project }: Origin): LuaMap<string, Evidence | undefined> {
  const byTest = new LuaMap<string, Evidence | undefined>();
  for (const test of relatives(project.profileOf(file), "test", project.survey())) {
    byTest.set(project.absolute(test.filename), evidenceOf(test, "owned"));
  }
  return byTest;
}

/** `own` are the files in the origin's own folders, which always lead. */
export function nearestFirst(
  own: string[],
  all: string[],
  origin: Origin,
  areTests: boolean,
): { filename: string; doubt?: string }[] {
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
    if (owner !== undefined) return { filename, doubt: inWords(owner) };
    return { filename, doubt: apart < (ordered[0]?.apart ?? 0) + MARGIN.cost ? undefined : "another is nearer" };
  });
}
