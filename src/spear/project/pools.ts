// The files that a search chooses from: a project's tests, or its sources, selected mostly by path.
import { WordIndex } from "../code/word-index";
import { languageOf, UNKNOWN_LANGUAGE } from "../languages/index";
import type { Profile } from "../names/profile";
import { Cache, memoizeWeakly } from "../util/cache";
import { sortedBy, sortedEntries } from "../util/lists";
import { dirname, extensionOf } from "../util/paths";
import { replace } from "../util/text";
import { platformOf, platformsAround, type Platform } from "./platforms";
import type { Project } from "./project";

class CandidatePool {
  private index?: WordIndex;

  constructor(readonly paths: string[]) {}

  /** For each path, how similar its words are to those of `origin`, from 0 to 1. */
  similarityTo(origin: string): LuaMap<string, number> {
    const withoutExtension = (path: string) => string.sub(path, 1, -extensionOf(path).length - 1);
    this.index ??= new WordIndex(this.paths.map((path) => withoutExtension(path)));
    const all = new LuaMap<string, number>();
    // A test is often named after an activity: `batching.test.ts` for `batchLink.ts`.
    const text = replace(withoutExtension(origin), "(%a%a%a%a)ing%f[%A]", "%0 %1");
    this.index.similarityTo(text).forEach((likeness, at) => all.set(this.paths[at] ?? "", likeness));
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
const UNKNOWN_LANGUAGE_LIMITS = { unknown: 8, sampled: 3 };

/** Files of an unknown language in test folders are usually data. A few of each extension are read to check. */
function withoutDataFiles(sorts: string[][], project: Project): string[][] {
  const isKnown = (paths: string[]) => languageOf(paths[0] ?? "") !== UNKNOWN_LANGUAGE;
  const containsTests = (paths: string[]) =>
    paths
      .filter((_, position) => position % Math.ceil(paths.length / UNKNOWN_LANGUAGE_LIMITS.sampled) === 0)
      .map((path) => project.read(path))
      .some(({ profile, parsed }) => profile.pathCategory === "test" || parsed.opening().containsTests() === true);
  const commonest = sortedBy(
    sorts.filter((paths) => !isKnown(paths)),
    (paths) => -paths.length,
  ).slice(0, UNKNOWN_LANGUAGE_LIMITS.unknown);
  return sorts.filter((paths) => isKnown(paths)).concat(commonest.filter((paths) => containsTests(paths)));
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
    .map(({ amongTests }) => amongTests.filter((path) => !profiler.conventions.traitsOf(dirname(path)).isSupport));
  return ours.concat(withoutDataFiles(foreign, project).flat());
}

function buildPool(origin: Profile, wanted: "test" | "source", project: Project): CandidatePool {
  const { profiler } = project;
  const own = platformOf(origin, project.catalog());
  const home = project.catalog().packageOf(origin.folder);
  const platforms = sortedEntries(platformsAround(origin, project.catalog())).map(([, platform]) => platform);
  if (wanted === "test") return new CandidatePool(testsFor(origin, platforms, own, home, project));
  const paths = platforms
    .filter((other) => other === own || mayTest(own, other, home))
    .flatMap(({ elsewhere }) =>
      elsewhere.filter((path) => !profiler.mayBeTest(path) || profiler.identify(path).kind !== "test"),
    );
  return new CandidatePool(paths);
}

const pools = memoizeWeakly<Platform, Cache<string, CandidatePool>>(() => new Cache(2));

export function poolFor(origin: Profile, wanted: "test" | "source", project: Project): CandidatePool {
  const known = pools(platformOf(origin, project.catalog()));
  const key = [
    wanted,
    origin.kind === "template" ? "template" : "code",
    project.catalog().packageOf(origin.folder),
    ...project.profiler.learned.map(({ before, after }) => `${before}/${after}`),
  ].join();
  return known.get(key) ?? known.set(key, buildPool(origin, wanted, project));
}
