// A project's code files, grouped by platform, so that they can be selected by path alone.
import { fileType, UNKNOWN_LANGUAGE } from "../languages/index";
import { DATA_EXTENSIONS, DEPENDENCY_FOLDERS, BINARY_EXTENSIONS } from "../languages/layout";
import type { DerivedData, FileIndex } from "../names/file-index";
import { keyOf } from "../names/keys";
import { dependencyOf } from "../names/name-match";
import type { Profile } from "../names/profile";
import { Cache, memoizeWeakly } from "../util/cache";
import { foldCase, toKey } from "../util/cases";
import { unique } from "../util/lists";
import { basename, dirname, extensionOf, stemOf } from "../util/paths";

/** In a project with more files than this, only the part around the current file is indexed. */
const MAX_FILES = 40000;

/** The files of one platform. Each extension of no known language counts as a platform of its own. */
export class Platform {
  /** All the platform's files, both sources and tests. */
  readonly paths: string[] = [];
  /** The files that are in a test folder. `elsewhere` has the rest. */
  readonly amongTests: string[] = [];
  readonly elsewhere: string[] = [];
  /** The paths in lower case. Each starts with a slash. */
  private lowered?: string[];

  /**
   * The files whose name, or whose folder's name, contains a text in lower case. Each of those names starts with a
   * slash.
   */
  private withNameContaining(text: string): string[] {
    const lowered = (this.lowered ??= this.paths.map((path) => foldCase(`/${path}`)));
    const hasText = (path: string) =>
      path.includes(text) && `/${basename(dirname(path))}/${basename(path)}`.includes(text);
    return this.paths.filter((_, index) => hasText(lowered[index] ?? ""));
  }

  /** The files whose name, or whose folder's name, starts with a text in lower case. An interface's "I" may come first. */
  startingWith(text: string): string[] {
    return unique(this.withNameContaining(`/${text}`).concat(this.withNameContaining(`/i${text}`)));
  }

  /** The files whose name has this word, in lower case, just before its extension or another dot. */
  endingIn(word: string): string[] {
    return this.withNameContaining(`${word}.`);
  }
}

function scopeOf(folder: string, catalog: FileIndex): string {
  if (catalog.size <= MAX_FILES) return "";
  return folder === "" || catalog.countBelow(dirname(folder)) > MAX_FILES ? folder : scopeOf(dirname(folder), catalog);
}

function platformName(extension: string): string {
  const { language } = fileType(extension);
  return language === UNKNOWN_LANGUAGE ? `.${extension}` : language.platform;
}

function groupByPlatform(scope: string, dependency: string | undefined, catalog: FileIndex): Record<string, Platform> {
  const platforms: Record<string, Platform | undefined> = {};
  const add = (folder: string) => {
    const { inTestFolder } = catalog.conventions.traitsOf(folder);
    for (const path of catalog.filesIn(folder)) {
      const extension = extensionOf(path);
      if (DATA_EXTENSIONS.has(extension) || BINARY_EXTENSIONS.has(extension)) continue;
      const platform = (platforms[platformName(extension)] ??= new Platform());
      platform.paths.push(path);
      (inTestFolder ? platform.amongTests : platform.elsewhere).push(path);
    }
  };
  const visit = (folder: string, within: string | undefined) => {
    if (catalog.filesIn(folder).length > 0 && within === dependency) add(folder);
    for (const each of catalog.foldersIn(folder)) visit(each, DEPENDENCY_FOLDERS.has(basename(each)) ? each : within);
  };
  if (catalog.size <= MAX_FILES || catalog.countBelow(scope) <= MAX_FILES) visit(scope, dependencyOf(scope));
  return platforms as Record<string, Platform>;
}

const platformCache = memoizeWeakly<DerivedData, Cache<string, Record<string, Platform>>>(() => new Cache(2));

/** The platforms, by name. Inside a vendored dependency, only its own files are included. */
export function platformsAround({ folder }: Profile, catalog: FileIndex): Record<string, Platform> {
  const scope = scopeOf(folder, catalog);
  const dependency = dependencyOf(folder);
  const known = platformCache(catalog.derived());
  const key = `${dependency ?? ""}\0${scope}`;
  return known.get(key) ?? known.set(key, groupByPlatform(scope, dependency, catalog));
}

/** The files that share the current file's platform. */
export function platformOf(origin: Profile, catalog: FileIndex): Platform {
  return platformsAround(origin, catalog)[platformName(origin.extension)] ?? new Platform();
}

/** The files that are named after an identifier, as a class's file is. */
export function filesNamedAfter(name: string, near: string, catalog: FileIndex): string[] {
  return catalog.keyedNear(keyOf(name), near).filter((path) => toKey(stemOf(path)) === toKey(name));
}
