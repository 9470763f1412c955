// Learns a project's own test affixes.
//
// `RebateFixture.cs` adds a word to the name of `Rebate.cs`. If several files in test folders add that word to a
// source's name, and they contain tests, it is a test affix. A dotted word, as in `round.unit.js`, needs only one such
// file, in any folder.
import type { Affix } from "../languages/index";
import type { FileIndex } from "../names/file-index";
import { findTestAffix } from "../names/test-affixes";
import type { Profile, Profiler } from "../names/profile";
import { memoizeWeakly } from "../util/cache";
import { asList, sortedBy, sortedEntries } from "../util/lists";
import { basename, dirname, extensionOf, join, stemOf } from "../util/paths";
import { capture } from "../util/text";
import { platformOf, type Platform } from "./platforms";
import type { Project } from "./project";

const MIN_FILES_WITH_AFFIX = 3;
/** How many of the commonest words are tried, and how many files of each are read. */
const MAX_WORDS = 6;
const MAX_FILES_READ = 3;

/** The affixes that a name would have if its first or last word were one. */
function possibleAffixes(stem: string): Affix[] {
  const after = capture(stem, ".(%u%l+)$") ?? capture(stem, ".([_%-.]%a+)$");
  const before = capture(stem, "^(%a+[_%-]).") ?? capture(stem, "^(%u%l+)%u");
  return [
    ...asList(after).map((word) => ({ before: "", after: word })),
    ...asList(before).map((word) => ({ before: word, after: "" })),
  ];
}

interface Proposal {
  mark: Affix;
  paths: string[];
}

function proposeAffixes(platform: Platform, origin: Profile, catalog: FileIndex, profiler: Profiler): Proposal[] {
  const byMark: Record<string, Proposal> = {};
  const consider = (path: string, isAmongTests: boolean) => {
    const stem = stemOf(path);
    if (findTestAffix(stem, origin.language, isAmongTests) !== undefined) return;
    for (const mark of possibleAffixes(stem)) {
      const name = `${stem.slice(mark.before.length, stem.length - mark.after.length)}.${extensionOf(path)}`;
      const hasSource = isAmongTests
        ? catalog.named(name).some((each) => !profiler.conventions.traitsOf(dirname(each)).inTestFolder)
        : mark.after.startsWith(".") && catalog.has(join(dirname(path), name));
      if (hasSource) (byMark[`${mark.before}/${mark.after}`] ??= { mark, paths: [] }).paths.push(path);
    }
  };
  for (const path of platform.amongTests) consider(path, true);
  for (const path of platform.elsewhere) if (capture(basename(path), ".%..*%.") !== undefined) consider(path, false);
  const shared = sortedEntries(byMark)
    .map(([, proposal]) => proposal)
    .filter(({ mark, paths }) => paths.length >= MIN_FILES_WITH_AFFIX || mark.after.startsWith("."));
  return sortedBy(shared, ({ paths }) => -paths.length).slice(0, MAX_WORDS);
}

const proposals = memoizeWeakly<Platform, { known?: Proposal[] }>(() => ({}));

/** Teaches this command's profiler the project's own test affixes. Returns whether there were any. */
export function learnAffixes(origin: Profile, project: Project): boolean {
  const { profiler } = project;
  if (profiler.learned.length > 0 || project.config.conventions.contents === false) return false;
  const platform = platformOf(origin, project.catalog());
  const kept = proposals(platform);
  kept.known ??= proposeAffixes(platform, origin, project.catalog(), profiler);
  // Many sources have a dotted word, like `cart.module.ts`, so only the start of such a file is read.
  const holdTests = ({ paths, mark }: Proposal) => {
    const sample = paths.slice(0, MAX_FILES_READ).map((path) => project.read(path).parsed);
    const texts = mark.after.startsWith(".") ? sample.map((text) => text.opening()) : sample;
    return texts.filter((text) => text.containsTests() === true).length * 2 > texts.length;
  };
  profiler.learn(kept.known.filter((each) => holdTests(each)).map(({ mark }) => mark));
  return profiler.learned.length > 0;
}
