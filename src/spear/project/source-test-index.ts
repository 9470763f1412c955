// The files of one platform in a project, arranged so that those worth reading can be chosen from their paths alone.
import { stemsOfName } from "../code/stems";
import { languageOf } from "../languages/index";
import { distance } from "../names/distance";
import type { Derived, FileIndex } from "../names/file-index";
import { keyOf } from "../names/keys";
import { dependencyOf } from "../names/name-match";
import type { Profile } from "../names/profile";
import type { ProjectIndex } from "../names/relatives";
import { Cache, oncePer } from "../util/cache";
import { folded, squash } from "../util/cases";
import { sorted, sortedBy, unique } from "../util/lists";
import { basename, dirname, stemOf } from "../util/paths";
import { find } from "../util/text";

/** In a larger project, only the part around the origin is arranged. */
const MOST_FILES = 40000;
/** A word in more names than this singles none out. */
const MOST_HOLDERS = 300;

interface CodeFolder {
  folder: string;
  paths: string[];
}

/** Which files to take. */
export type PathFilter = (path: string) => boolean;

export class SourceTestIndex {
  /** Sources and tests alike. */
  readonly paths: string[] = [];
  private readonly folders: CodeFolder[] = [];
  private readonly nearest = new Cache<string, CodeFolder[]>(20);
  /** For each path, its name and its folder's in lower case. */
  private names?: string[];
  private testPaths?: string[];

  add(folder: string, paths: string[]): void {
    this.folders.push({ folder, paths });
    for (const path of paths) this.paths.push(path);
  }

  tests({ profiler }: ProjectIndex): string[] {
    return (this.testPaths ??= this.paths.filter(
      (path) => profiler.mayBeTest(path) && profiler.identify(path).category === "test",
    ));
  }

  /** The files whose name, or whose folder's name, holds a text in lower case. Each of those names starts with a slash. */
  private holding(text: string): string[] {
    this.names ??= this.folders.flatMap(({ folder, paths }) => {
      const start = folder.length - basename(folder).length + 1;
      return paths.map((path) => `/${folded(string.sub(path, start))}`);
    });
    const [names, found] = [this.names, [] as string[]];
    for (const index of $range(0, names.length - 1)) {
      const [at] = find(names[index] ?? "", text, 1, true);
      if (at !== undefined) found.push(this.paths[index] ?? "");
    }
    return found;
  }

  /** The files whose name, or whose folder's name, starts with a text in lower case. An interface's "I" may come first. */
  startingWith(text: string): string[] {
    return unique(this.holding(`/${text}`).concat(this.holding(`/i${text}`)));
  }

  /** The files whose name has this word, in lower case, just before its extension or another dot. */
  endingIn(word: string): string[] {
    return this.holding(`${word}.`);
  }

  /** The files with one of these stems in their name or their folder's. Those with the most and the rarest come first. */
  named(stems: string[], most: number, isWanted: PathFilter): string[] {
    const points = new LuaMap<string, number>();
    for (const stem of stems) {
      const holders = this.holding(stem);
      if (holders.length > MOST_HOLDERS) continue;
      const starting = holders.filter(
        (path) =>
          (stemsOfName(stemOf(path)).includes(stem) || stemsOfName(basename(dirname(path))).includes(stem)) &&
          isWanted(path),
      );
      for (const path of starting) points.set(path, (points.get(path) ?? 0) + 1 / Math.log(1 + starting.length));
    }
    return sortedBy(sorted(Object.keys(points)), (path) => -(points.get(path) ?? 0)).slice(0, most);
  }

  /** The files whose folders are most like this file's. */
  near({ folder, topics }: Profile, most: number, isWanted: PathFilter, { catalog, profiler }: ProjectIndex): string[] {
    const home = catalog.packageOf(folder);
    const apart = (each: CodeFolder) =>
      distance(profiler.paths.surroundings(each.folder).topics, topics) +
      (catalog.packageOf(each.folder) === home ? 0 : 1);
    const found: string[] = [];
    for (const { paths } of this.nearest.get(folder) ?? this.nearest.set(folder, sortedBy(this.folders, apart))) {
      for (const path of paths) if (found.length < most && isWanted(path)) found.push(path);
      if (found.length >= most) break;
    }
    return found;
  }
}

function scopeOf(folder: string, catalog: FileIndex): string {
  if (catalog.size <= MOST_FILES) return "";
  return folder === "" || catalog.countBelow(dirname(folder)) > MOST_FILES ? folder : scopeOf(dirname(folder), catalog);
}

function arrange(scope: string, platform: string, dependency: string | undefined, catalog: FileIndex): SourceTestIndex {
  const arranged = new SourceTestIndex();
  const visit = (folder: string) => {
    const paths = catalog.filesIn(folder).filter((path) => languageOf(path).platform === platform);
    if (paths.length > 0 && dependencyOf(folder) === dependency) arranged.add(folder, paths);
    for (const each of catalog.foldersIn(folder)) visit(each);
  };
  if (catalog.size <= MOST_FILES || catalog.countBelow(scope) <= MOST_FILES) visit(scope);
  return arranged;
}

const indexes = oncePer<Derived, Cache<string, SourceTestIndex>>(() => new Cache(2));

/** The files that share the origin's platform. A dependency's files belong only with each other. */
export function codeAround({ folder, language }: Profile, catalog: FileIndex): SourceTestIndex {
  const [scope, dependency, known] = [scopeOf(folder, catalog), dependencyOf(folder), indexes(catalog.derived())];
  const key = [language.platform, dependency ?? "", scope].join("\0");
  return known.get(key) ?? known.set(key, arrange(scope, language.platform, dependency, catalog));
}

/** The files that are named after an identifier, as a class's file is. */
export function filesNamedAfter(name: string, near: string, catalog: FileIndex): string[] {
  return catalog.keyedNear(keyOf(name), near).filter((path) => squash(stemOf(path)) === squash(name));
}
