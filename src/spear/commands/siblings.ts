// `:Spear next` and `:Spear prev`, which cycle through the files that share a root name.
import { absolute } from "../host/fs";
import { covers, quote } from "../parsers/glob";
import { expandGlob } from "../project/globbing";
import type { Origin } from "../project/project";
import { mayLeadTo } from "../project/project-files";
import { searchPathGlobs } from "../project/search-path";
import type { OpenMode } from "../ui/opening";
import { fail } from "../util/failure";
import { asList, unique } from "../util/lists";
import { basename, below, dirname, join, resolve, rootName } from "../util/paths";
import { matches } from "../util/text";
import { originForJump } from "./other";
import { visit } from "./visit";

export function cycle(step: 1 | -1, opening: OpenMode): void {
  const origin = originForJump();
  const siblings = findSiblings(origin);
  const filename = siblings[(siblings.indexOf(origin.file) + step + siblings.length) % siblings.length];
  if (filename === undefined || filename === origin.file) fail(`${basename(origin.file)} has no siblings`);
  visit({ filename, exists: true }, origin, opening);
}

function isHidden(path: string, { project }: Origin): boolean {
  const hides = (pattern: string) => matches(basename(path), pattern) || matches(path, pattern);
  if (project.isExcluded(path) || project.config.siblings.exclude.some((pattern) => hides(pattern))) return true;
  return project.files.some(({ folder, siblings }) => covers(asList(siblings.exclude), below(folder, path) ?? ""));
}

/** In alphabetical order, with the current file among them. */
function findSiblings(origin: Origin): string[] {
  const { file, project } = origin;
  const folder = dirname(file);
  const root = rootName(basename(file));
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
