// Reads the sources that a test may be for, and scores its link with each.
//
// The sources are chosen from their paths and read in a fixed order, likeliest first: those that the test imports,
// those named like it or like a class that it uses, and then those that lie near it. Reading ends at a count of files
// and of bytes, never at a time, so the same files always give the same links.
import { modulePath } from "../../code/imports";
import { ParsedText, type ReadFile } from "../../code/parsed-text";
import { stemsOf, stemsOfName } from "../../code/stems";
import { subjectSigns } from "../../code/subject-signs";
import { mayBeTestedBy } from "../../names/category";
import { FileIndex } from "../../names/file-index";
import { keyOf } from "../../names/keys";
import type { Profile } from "../../names/profile";
import { Project } from "../../project/project";
import { filesHolding } from "../../project/searching";
import { codeAround, filesNamedAfter } from "../../project/source-test-index";
import { total } from "../../ranking/candidate";
import { explainsTest, judgeLinks, type Link } from "../../ranking/links";
import { asList, filterMap, setOf, sorted, sortedBy, unique } from "../../util/lists";
import { basename, rootName } from "../../util/paths";
import { captureAll, matches, WORD } from "../../util/text";

/** How many sources are read for each reason, and how many of the tests nearby. */
const MOST = { imported: 60, used: 40, named: 40, near: 90, neighbours: 8, sought: 8 };

/**
 * How widely to read. "likeliest" takes only the sources that the test points to. "likely" adds the nearest others, and
 * "near" many more of them. "far" also searches the whole project for the functions that the test calls.
 */
export type Reach = "likeliest" | "likely" | "near" | "far";

/** For each reach, the bytes of source after which no further file is read. */
const MOST_BYTES: Record<Reach, number> = { likeliest: 40000, likely: 160000, near: 700000, far: 700000 };

/** Of a barrel that passes on more files than this, only those whose names the test speaks of are read. */
const MOST_PASSED_ON = 12;

export interface SourceLink extends Link {
  profile: Profile;
}

/** What a test imports, and what the barrels among those files pass on that it uses. */
export function importedBy({ profile, parsed }: ReadFile, project: Project): string[] {
  const importsOf = (path: string) =>
    project
      .read(path)
      .parsed.imports()
      .flatMap((each) => project.resolver().filesImported(each, path));
  const isUsed = (path: string) =>
    Object.keys(project.read(path).parsed.defined()).some((name) => parsed.identifiers().has(name));
  const isSpokenOf = (path: string) =>
    stemsOfName(rootName(basename(modulePath(path)))).every((stem) => parsed.vocabulary().has(stem));
  const found = unique(importsOf(profile.path));
  const [pending, passedOn] = [found.slice(), [] as string[]];
  for (const path of pending) {
    const { base, language, folder } = project.profiler.of(path);
    const isBarrel =
      base === language.entryPoint || (language.facades !== undefined && folder.endsWith(language.facades));
    const inners = isBarrel && pending.length < MOST.imported * 2 ? importsOf(path) : [];
    for (const inner of inners) {
      if (pending.includes(inner) || !inner.startsWith(folder)) continue;
      if (inners.length > MOST_PASSED_ON && !isSpokenOf(inner)) continue;
      pending.push(inner);
      if (isUsed(inner)) passedOn.push(inner);
    }
  }
  return found.concat(passedOn).slice(0, MOST.imported);
}

/** The files that are named after an identifier of the test, as a class's file is. */
function namedInside({ profile, parsed }: ReadFile, catalog: FileIndex): string[] {
  const names = sorted(Object.keys(parsed.identifiers())).filter((name) => matches(name, "^%u") || name.length > 7);
  return unique(names.flatMap((name) => filesNamedAfter(name, profile.folder, catalog)));
}

/** The longest names that a test calls and that none of the files read so far holds. */
function unexplainedCalls(test: ParsedText, others: ParsedText[]): string[] {
  const called = unique(captureAll(test.code(), `%f[${WORD}]([${WORD}]+)%(`));
  const own = test.defined();
  const isStrange = (name: string) =>
    name.length > 5 &&
    !name.startsWith("assert") &&
    !own.has(name) &&
    !others.some((each) => each.identifiers().has(name));
  return sortedBy(
    called.filter((name) => isStrange(name)),
    (name) => -name.length,
  ).slice(0, MOST.sought);
}

/** The sources that one test is weighed against. It grows as the reach widens. */
class Rivals {
  readonly files: ReadFile[] = [];
  readonly seen = new LuaSet<string>();
  bytes = 0;

  constructor(
    private readonly test: Profile,
    private readonly project: Project,
  ) {}

  isSource(path: string): boolean {
    return mayBeTestedBy(this.project.profiler.identify(path), this.test);
  }

  /** Reads the paths in their order, until so many bytes have been read in all. A header brings its source along. */
  add(paths: string[], mostBytes: number, isWanted = (path: string) => this.isSource(path)): void {
    const { project } = this;
    for (const path of paths) {
      if (this.bytes > mostBytes) return;
      if (this.seen.has(path) || !isWanted(path) || !project.isOffered(path)) continue;
      this.seen.add(path);
      const { profile, parsed } = project.read(path);
      const onlyPassesOn = () => profile.base === profile.language.entryPoint && parsed.members().length === 0;
      if (parsed.text !== "" && !parsed.isGenerated() && !onlyPassesOn()) {
        this.files.push({ profile, parsed });
        this.bytes += parsed.text.length;
      }
      if (profile.kind === "header") {
        this.add(filesNamedAfter(profile.base, profile.folder, project.catalog()), math.huge);
      }
    }
  }

  /** A header and its source are one subject, and the source speaks for both. */
  speakerFor(path: string): string {
    const { kind, base } = this.project.profiler.of(path);
    const source =
      kind === "header"
        ? this.files.find(({ profile }) => profile.kind === "source" && profile.base === base)
        : undefined;
    return source?.profile.path ?? path;
  }
}

/** Every source that was read, best first, with the vetoes and doubts of `judgeLinks`. `also` is read in any case. */
export function linksOf(test: ReadFile, project: Project, reach: Reach, also?: string): SourceLink[] {
  const { profile } = test;
  const [index, imported, rivals] = [project.index(), importedBy(test, project), new Rivals(profile, project)];
  const code = codeAround(profile, index.catalog);
  const isSource = (path: string) => !project.profiler.mayBeTest(path) && rivals.isSource(path);
  const isNeighbour = (path: string) =>
    path !== profile.path && project.profiler.mayBeTest(path) && project.profiler.identify(path).category === "test";
  const mostBytes = MOST_BYTES[reach];
  rivals.add(index.catalog.keyedNear(keyOf(profile.base), profile.folder), mostBytes);
  rivals.add(imported, mostBytes);
  const isFull = () => rivals.bytes > mostBytes;
  if (!isFull()) rivals.add(code.named(stemsOf(profile.base), MOST.named, isSource), mostBytes);
  if (!isFull()) {
    const used = namedInside(test, index.catalog).filter((path) => rivals.isSource(path));
    rivals.add(used.slice(0, MOST.used), mostBytes);
  }
  if (!isFull() && reach !== "likeliest") rivals.add(code.near(profile, MOST.near, isSource, index), mostBytes);
  rivals.add(asList(also), math.huge, () => true);
  const neighbours =
    reach === "likeliest"
      ? []
      : code.near(profile, MOST.neighbours, isNeighbour, index).map((path) => project.read(path).parsed);

  const weighed = () => {
    const sources = rivals.files.filter(({ profile: { path } }) => rivals.speakerFor(path) === path);
    const spokenFor = setOf(imported.map((path) => rivals.speakerFor(path)));
    const signs = subjectSigns({ test, sources, imported: spokenFor, neighbours, catalog: index.catalog });
    return judgeLinks(
      sources.map((source, position) => {
        const evidence = signs[position] ?? [];
        return { profile: source.profile, evidence, support: total(evidence, "support") ?? 0 };
      }),
    );
  };
  const links = weighed();
  if (reach !== "far" || explainsTest(links)) return links;
  const count = rivals.files.length;
  const sought = unexplainedCalls(
    test.parsed,
    filterMap(rivals.files, (each) => (each.profile.kind === "header" ? undefined : each.parsed)).concat(neighbours),
  );
  const unread = code.paths.filter((path) => !rivals.seen.has(path) && !project.profiler.mayBeTest(path));
  rivals.add(
    filesHolding(sought, unread, project)
      .filter((path) => rivals.isSource(path))
      .slice(0, MOST.used),
    2 * mostBytes,
  );
  return rivals.files.length === count ? links : weighed();
}
