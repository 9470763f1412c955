// Learns what marks a test in this project, where no table says so.
//
// `RebateFixture.cs` adds a word to the name of `Rebate.cs`. If several files among the tests add that word to a source's
// name, and they hold tests, it is a mark here. A dotted word, as in `round.unit.js`, needs only one such file, anywhere.
import type { Mark } from "../languages/index";
import type { FileIndex } from "../names/file-index";
import { findMark } from "../names/marks";
import type { Profile, Profiler } from "../names/profile";
import { oncePer } from "../util/cache";
import { asList, sortedBy, sortedEntries } from "../util/lists";
import { basename, dirname, extensionOf, join, stemOf } from "../util/paths";
import { capture } from "../util/text";
import { codeAround, type Platform } from "./platforms";
import type { Project } from "./project";

const FEWEST_ADDING = 3;
/** How many of the commonest words are tried, and how many files of each are read. */
const MOST_WORDS = 6;
const MOST_READ = 3;

/** The marks that a name would have, if the word at one of its ends were one. */
function possibleMarks(stem: string): Mark[] {
  const after = capture(stem, ".(%u%l+)$") ?? capture(stem, ".([_%-.]%a+)$");
  const before = capture(stem, "^(%a+[_%-]).") ?? capture(stem, "^(%u%l+)%u");
  return [
    ...asList(after).map((word) => ({ before: "", after: word })),
    ...asList(before).map((word) => ({ before: word, after: "" })),
  ];
}

interface Proposal {
  mark: Mark;
  paths: string[];
}

function propose(platform: Platform, origin: Profile, catalog: FileIndex, profiler: Profiler): Proposal[] {
  const byMark: Record<string, Proposal> = {};
  const consider = (path: string, isAmongTests: boolean) => {
    const stem = stemOf(path);
    if (findMark(stem, origin.language, isAmongTests) !== undefined) return;
    for (const mark of possibleMarks(stem)) {
      const name = `${stem.slice(mark.before.length, stem.length - mark.after.length)}.${extensionOf(path)}`;
      const hasSource = isAmongTests
        ? catalog.named(name).some((each) => !profiler.conventions.surroundings(dirname(each)).inTestFolder)
        : mark.after.startsWith(".") && catalog.has(join(dirname(path), name));
      if (hasSource) (byMark[`${mark.before}/${mark.after}`] ??= { mark, paths: [] }).paths.push(path);
    }
  };
  for (const path of platform.amongTests) consider(path, true);
  for (const path of platform.elsewhere) if (capture(basename(path), ".%..*%.") !== undefined) consider(path, false);
  const shared = sortedEntries(byMark)
    .map(([, proposal]) => proposal)
    .filter(({ mark, paths }) => paths.length >= FEWEST_ADDING || mark.after.startsWith("."));
  return sortedBy(shared, ({ paths }) => -paths.length).slice(0, MOST_WORDS);
}

const proposals = oncePer<Platform, { known?: Proposal[] }>(() => ({}));

/** Has this command's profiler take the project's own marks. It gives whether that taught it any. */
export function learnMarks(origin: Profile, project: Project): boolean {
  const { profiler } = project;
  if (profiler.learnt.length > 0 || project.config.conventions.contents === false) return false;
  const platform = codeAround(origin, project.catalog());
  const kept = proposals(platform);
  kept.known ??= propose(platform, origin, project.catalog(), profiler);
  // Many a source has a dotted word, as `cart.module.ts` does, so no more than the start of such a file is read.
  const holdTests = ({ paths, mark }: Proposal) => {
    const sample = paths.slice(0, MOST_READ).map((path) => project.read(path).parsed);
    const texts = mark.after.startsWith(".") ? sample.map((text) => text.opening()) : sample;
    return texts.filter((text) => text.holdsTests() === true).length * 2 > texts.length;
  };
  profiler.learn(kept.known.filter((each) => holdTests(each)).map(({ mark }) => mark));
  return profiler.learnt.length > 0;
}
