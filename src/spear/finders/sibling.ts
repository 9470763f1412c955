// Files with the same root name.
import { asList, unique } from "../base/lists";
import { matches } from "../base/text";
import { absolute } from "../host/fs";
import { basename, below, dirname, join, resolve, rootName } from "../naming/paths";
import { expandGlob } from "../project/globbing";
import { mayLeadTo } from "../project/project-files";
import { covers, quote } from "../syntax/glob";
import type { Origin } from "./finder";
import { searchPathGlobs } from "./search-path";

function isHidden(path: string, { project }: Origin): boolean {
  const hides = (pattern: string) => matches(basename(path), pattern) || matches(path, pattern);
  if (project.isExcluded(path) || project.config.siblings.exclude.some((pattern) => hides(pattern))) return true;
  return project.files.some(({ folder, siblings }) => covers(asList(siblings.exclude), below(folder, path) ?? ""));
}

/** In alphabetical order, with the origin among them. */
export function findSiblings(origin: Origin): string[] {
  const { file, project } = origin;
  const [folder, root] = [dirname(file), rootName(basename(file))];
  const inGlob = (glob: string) =>
    [quote(root), `${quote(root)}.*`].flatMap((name) => expandGlob(join(glob, name), project));
  const inFolder = (path: string) => inGlob(quote(path.startsWith("~/") ? absolute(path) : resolve(folder, path)));
  const { search_paths, include_path } = project.config.siblings;
  const usesPath = include_path || project.files.some(({ siblings }) => siblings.include_path === true);

  const found = [
    ...[".", ...search_paths].flatMap((path) => inFolder(path)),
    ...project.files.flatMap((source) => {
      const paths = asList(source.siblings.search_paths).flatMap((path) => inFolder(path));
      return paths.filter((path) => mayLeadTo(source, path, project.root));
    }),
    ...(usesPath ? searchPathGlobs(folder).flatMap((glob) => inGlob(glob)) : []),
  ];
  const siblings = unique([file, ...found.filter((path) => !isHidden(path, origin))]);
  const order = (path: string) => `${basename(path).toLowerCase()}\0${path}`;
  table.sort(siblings, (a, b) => order(a) < order(b));
  return siblings;
}
