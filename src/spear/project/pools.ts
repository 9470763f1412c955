// The files among which a search looks: a project's tests, or its sources. They are chosen mostly by their paths.
import { WordIndex } from "../code/word-index";
import { languageOf, UNKNOWN_LANGUAGE } from "../languages/index";
import type { Profile } from "../names/profile";
import { Cache, oncePer } from "../util/cache";
import { sortedBy, sortedEntries } from "../util/lists";
import { dirname, extensionOf } from "../util/paths";
import { codeAround, platformsAround, type Platform } from "./platforms";
import type { Project } from "./project";

export class Pool {
  private index?: WordIndex;

  constructor(readonly paths: string[]) {}

  /** By path: how much its words are like those of another path, from 0 to 1. */
  likenessTo(origin: string): LuaMap<string, number> {
    const withoutExtension = (path: string) => string.sub(path, 1, -extensionOf(path).length - 1);
    this.index ??= new WordIndex(this.paths.map((path) => withoutExtension(path)));
    const all = new LuaMap<string, number>();
    this.index.likenessTo(withoutExtension(origin)).forEach((likeness, at) => all.set(this.paths[at] ?? "", likeness));
    return all;
  }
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

/** How many extensions of no known language are tried as a language of tests, and how many files of each are read. */
const MOST = { unknown: 8, sampled: 3 };

/** Most files of no known language that lie among the tests are their data. A few of each sort show whether they are. */
function withoutData(sorts: string[][], project: Project): string[][] {
  const isKnown = (paths: string[]) => languageOf(paths[0] ?? "") !== UNKNOWN_LANGUAGE;
  const holdsTests = (paths: string[]) =>
    paths
      .filter((_, position) => position % Math.ceil(paths.length / MOST.sampled) === 0)
      .map((path) => project.read(path))
      .some(({ profile, parsed }) => profile.pathCategory === "test" || parsed.opening().holdsTests() === true);
  const commonest = sortedBy(
    sorts.filter((paths) => !isKnown(paths)),
    (paths) => -paths.length,
  ).slice(0, MOST.unknown);
  return sorts.filter((paths) => isKnown(paths)).concat(commonest.filter((paths) => holdsTests(paths)));
}

function testsFor(origin: Profile, platforms: Platform[], own: Platform, home: string, project: Project): string[] {
  const { profiler } = project;
  // A template is tested in whichever language renders it.
  const isOwn = (other: Platform) =>
    other === own || (origin.kind === "template" && languageOf(other.paths[0] ?? "").code !== undefined);
  const ours = platforms
    .filter((other) => isOwn(other))
    .flatMap(({ amongTests, elsewhere }) => amongTests.concat(elsewhere.filter((path) => profiler.mayBeTest(path))));
  const foreign = platforms
    .filter((other) => other.amongTests.length > 0 && !isOwn(other) && mayTest(other, own, home))
    .map(({ amongTests }) => amongTests.filter((path) => !profiler.conventions.surroundings(dirname(path)).isSupport));
  return ours.concat(withoutData(foreign, project).flat());
}

function gather(origin: Profile, wanted: "test" | "source", project: Project): Pool {
  const { profiler } = project;
  const own = codeAround(origin, project.catalog());
  const home = project.catalog().packageOf(origin.folder);
  const platforms = sortedEntries(platformsAround(origin, project.catalog())).map(([, platform]) => platform);
  if (wanted === "test") return new Pool(testsFor(origin, platforms, own, home, project));
  const paths = platforms
    .filter((other) => other === own || mayTest(own, other, home))
    .flatMap(({ elsewhere }) =>
      elsewhere.filter((path) => !profiler.mayBeTest(path) || profiler.identify(path).kind !== "test"),
    );
  return new Pool(paths);
}

const pools = oncePer<Platform, Cache<string, Pool>>(() => new Cache(2));

export function poolFor(origin: Profile, wanted: "test" | "source", project: Project): Pool {
  const known = pools(codeAround(origin, project.catalog()));
  const key = [
    wanted,
    origin.kind === "template" ? "template" : "code",
    project.catalog().packageOf(origin.folder),
    ...project.profiler.learnt.map(({ before, after }) => `${before}/${after}`),
  ].join();
  return known.get(key) ?? known.set(key, gather(origin, wanted, project));
}
