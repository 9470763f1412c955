// The files among which a search looks: a project's tests, or its sources, as far as their paths show.
import { WordIndex } from "../code/word-index";
import { languageOf } from "../languages/index";
import type { Profile } from "../names/profile";
import { Cache, oncePer } from "../util/cache";
import { sortedEntries } from "../util/lists";
import { dirname, join, stemOf } from "../util/paths";
import { codeAround, platformsAround, type Platform } from "./platforms";
import type { Project } from "./project";

export interface Pool {
  paths: string[];
  byPath: WordIndex;
  byName: WordIndex;
}

/**
 * Whether tests in one language may be for sources in another, as Tcl's are for C. They may if the product is hardly
 * written in the tests' language: it has less than half as many sources, in the whole project or in this package.
 */
function mayTest(tests: Platform, sources: Platform, home: string): boolean {
  const testLanguage = languageOf(tests.paths[0] ?? "");
  const sourceLanguage = languageOf(sources.paths[0] ?? "");
  if (testLanguage.isMarkup ?? sourceLanguage.isMarkup) return false;
  if (testLanguage.alsoTests === sourceLanguage.platform) return true;
  const countIn = (folder: string, { elsewhere }: Platform) =>
    folder === "" ? elsewhere.length : elsewhere.filter((path) => path.startsWith(folder)).length;
  const isHardlyUsed = (folder: string) => countIn(folder, tests) * 2 < countIn(folder, sources);
  const isShared = home !== "" && countIn(home, tests) > 0 && isHardlyUsed(home);
  return sourceLanguage.title !== undefined && (isHardlyUsed("") || isShared);
}

export function withoutExtension(path: string): string {
  return join(dirname(path), stemOf(path));
}

function gather(origin: Profile, wanted: "test" | "source", project: Project): Pool {
  const { profiler } = project;
  const own = codeAround(origin, project.catalog());
  const home = project.catalog().packageOf(origin.folder);
  const paths = sortedEntries(platformsAround(origin, project.catalog())).flatMap(([, other]) => {
    if (wanted === "source") {
      return other === own || mayTest(own, other, home)
        ? other.elsewhere.filter((path) => !profiler.mayBeTest(path) || profiler.identify(path).kind !== "test")
        : [];
    }
    if (other !== own && !mayTest(other, own, home)) return [];
    const isSupport = (path: string) => other !== own && profiler.paths.surroundings(dirname(path)).isSupport;
    const beside = other === own ? own.elsewhere.filter((path) => profiler.mayBeTest(path)) : [];
    return other.amongTests.filter((path) => !isSupport(path)).concat(beside);
  });
  return {
    paths,
    byPath: new WordIndex(paths.map((path) => withoutExtension(path))),
    byName: new WordIndex(paths.map((path) => stemOf(path))),
  };
}

const pools = oncePer<Platform, Cache<string, Pool>>(() => new Cache(2));

export function poolFor(origin: Profile, wanted: "test" | "source", project: Project): Pool {
  const known = pools(codeAround(origin, project.catalog()));
  const key = [
    wanted,
    project.catalog().packageOf(origin.folder),
    ...project.profiler.learnt.map(({ before, after }) => `${before}/${after}`),
  ].join();
  return known.get(key) ?? known.set(key, gather(origin, wanted, project));
}
