// One language's sources and tests in a project, arranged so that those worth reading are found from paths alone.
import { Cache, oncePer } from "../base/cache";
import { sorted, sortedBy } from "../base/lists";
import { MultiMap } from "../base/multimap";
import { matches } from "../base/text";
import type { Catalog } from "../inference/catalog";
import { distance } from "../inference/distance";
import { dependencyOf } from "../inference/fit";
import type { Identity, Profile } from "../inference/profile";
import type { Survey } from "../inference/relatives";
import { isHelper } from "../inference/standing";
import { languageOf } from "../languages/index";
import { basename, dirname } from "../naming/paths";
import { stemsOf } from "./stems";

/** In a larger project, only the part around the origin is arranged. */
const MOST_FILES = 40000;
/** A word in more names than this singles none out. */
const MOST_HOLDERS = 300;

interface Folder {
  folder: string;
  place: Profile["place"];
  paths: string[];
}

/** The sources, or the tests. */
class Side {
  readonly paths: string[] = [];
  readonly packages = new LuaSet<string>();
  private readonly folders: Folder[] = [];
  private readonly byStem = new MultiMap<string, string>();
  private folderStems: string[] = [];
  private readonly nearest = new Cache<string, Folder[]>(20);

  /** A folder's files come one after another. */
  add({ path, folder, base }: Identity, { catalog, profiler }: Survey): void {
    const last = this.folders[this.folders.length - 1];
    if (last?.folder === folder) last.paths.push(path);
    else {
      this.folders.push({ folder, place: profiler.of(path).place, paths: [path] });
      this.packages.add(catalog.packageOf(folder));
      this.folderStems = stemsOf(basename(folder));
    }
    this.paths.push(path);
    for (const stem of this.folderStems) this.byStem.add(stem, path);
    for (const stem of stemsOf(base)) if (!this.folderStems.includes(stem)) this.byStem.add(stem, path);
  }

  /** Those with one of these stems in their name or their folder's, the rarest and the most first. */
  named(stems: string[], most: number): string[] {
    const points = new LuaMap<string, number>();
    for (const stem of stems) {
      const holders = this.byStem.get(stem);
      if (holders.length > MOST_HOLDERS) continue;
      for (const path of holders) points.set(path, (points.get(path) ?? 0) + 1 / Math.log(1 + holders.length));
    }
    return sortedBy(sorted(Object.keys(points)), (path) => -(points.get(path) ?? 0)).slice(0, most);
  }

  /** Those whose folders are most like a file's. */
  near({ folder, place }: Profile, most: number, catalog: Catalog): string[] {
    const apart = (each: Folder) =>
      distance(each.place, place) + (catalog.packageOf(each.folder) === catalog.packageOf(folder) ? 0 : 1);
    const found: string[] = [];
    for (const each of this.nearest.get(folder) ??
      this.nearest.set(folder, sortedBy(this.folders, apart).slice(0, most))) {
      for (const path of each.paths) if (found.length < most) found.push(path);
    }
    return found;
  }
}

export interface Roster {
  sources: Side;
  tests: Side;
}

function scopeOf(folder: string, catalog: Catalog): string {
  if (catalog.size <= MOST_FILES) return "";
  return folder === "" || catalog.countBelow(dirname(folder)) > MOST_FILES ? folder : scopeOf(dirname(folder), catalog);
}

/** A migration is named after what it changed, as a test may be. */
function isMigration({ base }: Identity): boolean {
  return matches(base, "^%d%d%d%d[%d_]*_%a");
}

/** The product's own code, rather than what its tests use or what shows it off. */
export function mayBeSubject(source: Identity, origin: Identity): boolean {
  const isCode = source.kind === "source" || source.kind === "header";
  return (
    isCode &&
    !isMigration(source) &&
    !source.inTestFolder &&
    !source.isSupport &&
    !source.isBody &&
    (origin.isAside || !source.isAside)
  );
}

export function isSubjectFor(source: Profile, test: Profile): boolean {
  return source.language.platform === test.language.platform && mayBeSubject(source, test);
}

function arrange(scope: string, origin: Profile, survey: Survey): Roster {
  const { catalog, profiler } = survey;
  const roster = { sources: new Side(), tests: new Side() };
  const dependency = dependencyOf(origin.folder);
  const visit = (folder: string) => {
    const paths = catalog.filesIn(folder).filter((path) => languageOf(path).platform === origin.language.platform);
    for (const path of paths.length > 0 && dependencyOf(folder) === dependency ? sorted(paths) : []) {
      const profile = profiler.identify(path);
      if (mayBeSubject(profile, origin)) roster.sources.add(profile, survey);
      else if (profile.kind === "test" && !isHelper(profile)) roster.tests.add(profile, survey);
    }
    for (const each of sorted(catalog.foldersIn(folder))) visit(each);
  };
  if (catalog.size <= MOST_FILES || catalog.countBelow(scope) <= MOST_FILES) visit(scope);
  return roster;
}

const rosters = oncePer<Catalog, Cache<string, Roster>>(() => new Cache(2));

export function rosterFor(origin: Profile, survey: Survey): Roster {
  const { catalog } = survey;
  const scope = scopeOf(origin.folder, catalog);
  const key = [
    catalog.size,
    origin.language.platform,
    tostring(origin.isAside),
    dependencyOf(origin.folder) ?? "",
    scope,
  ].join("\0");
  return rosters(catalog).get(key) ?? rosters(catalog).set(key, arrange(scope, origin, survey));
}
