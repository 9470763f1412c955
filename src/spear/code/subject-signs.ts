// What the text of a test, and of the sources around it, says about which of them it tests.
//
// Each sign gives each source an amount, mostly between 0 and 1, and `ranking/signs.ts` says how much that amount weighs.
// Most amounts are relative: a word counts for more the fewer sources hold it, and for less the more of the neighbouring
// tests use it. Say that `test_refunds.py` calls `settle_up()` and `log()`. Only `ledger.py` defines the first, so it gets
// the whole of `callsIt`. Every test calls the second, so `logging.py` gets almost nothing.
import { distance } from "../names/distance";
import { FileIndex } from "../names/file-index";
import { matchNames } from "../names/name-match";
import type { Evidence } from "../ranking/candidate";
import type { SignName } from "../ranking/signs";
import { oncePer } from "../util/cache";
import { pascal, squash } from "../util/cases";
import { filterMap, setOf, sorted, unique } from "../util/lists";
import { singularWord } from "../util/plurals";
import { isKeyword } from "./keywords";
import {
  definesName,
  folderKeys,
  holdersOf,
  type Measure,
  nameOf,
  rarity,
  relative,
  routeStems,
  sharing,
  typeKeys,
} from "./measures";
import { ParsedText, type ReadFile } from "./parsed-text";
import { isHandler, makesRequests, requestedStems } from "./requests";
import { shareAmong, stemsOf } from "./stems";

/** A test, and the sources that it may be for. */
export interface Contest {
  test: ReadFile;
  sources: ReadFile[];
  /** The paths of those that it imports. */
  imported: LuaSet<string>;
  /** The tests beside it. What they all use only sets the scene, and counts for little. */
  neighbours: ParsedText[];
  catalog: FileIndex;
}

const titleStems = oncePer((parsed: ParsedText) => {
  const titled = parsed.members().filter(({ isTest, sort }) => isTest === true || sort === "group" || sort === "type");
  return unique(stemsOf(titled.map(({ name }) => name).join(" ")));
});

/** How many of a test's strings, and how many bytes of those and its comments, are read as prose. */
const [MOST_STRINGS, MOST_PROSE] = [200, 20000];

const proseStems = oncePer((parsed: ParsedText) => {
  const { comments, strings } = parsed.masked();
  return setOf(stemsOf(comments.concat(strings.slice(0, MOST_STRINGS)).join(" ").slice(0, MOST_PROSE)));
});

/** The identifiers that a test uses, and neither defines nor replaces with a double. */
const usedWords = oncePer((parsed: ParsedText) => {
  const [own, mocked] = [parsed.defined(), parsed.mocks()];
  const hasMocks = Object.keys(mocked).length > 0;
  return sorted(Object.keys(parsed.identifiers())).filter(
    (word) => !own.has(word) && !(hasMocks && mocked.has(squash(word))),
  );
});

const count = (holds: boolean) => (holds ? 1 : 0);

function shareInside(stems: string[], key: string): number {
  // A letter or two are inside any name.
  return (
    stems.filter((stem) => (stem.length > 2 ? key.includes(stem) : key.startsWith(stem) && stem.length > 1)).length /
    Math.max(stems.length, 1)
  );
}

/** A name that costs this much or more lends no support. */
const WORTHLESS = 6;
/**
 * About the weight of a word that just one of many sources holds. A source needs this much to get the whole of a sign.
 */
const ONE_RARE_WORD = 3;

/** A source that at least half of the neighbouring tests use, and at least this many, is a hub. */
const FEWEST_HUB_USERS = 3;

type Measures = [SignName, Measure][];

function byPaths({ test: { profile }, sources, catalog }: Contest): Measures {
  const [own, home] = [nameOf(profile), catalog.packageOf(profile.folder)];
  const folders = sharing(
    // A test may be named after its source's folder.
    unique([...profile.topics.map(({ key }) => key), singularWord(own.key)]),
    sources,
    (each) => folderKeys(each.profile),
    (_, holders) => rarity(sources, holders),
  );
  const nameWords = (source: ReadFile) => shareInside(own.stems, nameOf(source.profile).key);
  const costOf = (source: ReadFile) =>
    nameWords(source) > 0 ? matchNames(source.profile, profile, catalog)?.cost : undefined;
  return [
    ["namesake", (source) => 1 - Math.min(Math.max(costOf(source) ?? WORTHLESS, 0) / WORTHLESS, 1)],
    ["nameWords", nameWords],
    ["wholeName", (source) => shareInside(nameOf(source.profile).stems, own.key)],
    ["sharedFolders", relative(sources, folders)],
    [
      "samePlace",
      (source) => count(source.profile.topics.length > 0 && distance(source.profile.topics, profile.topics) === 0),
    ],
    ["samePackage", (source) => count(catalog.packageOf(source.profile.folder) === home)],
    ["harness", (source) => count(source.profile.category === "harness")],
  ];
}

/** Whether a file is a header of which most functions have their bodies elsewhere. */
function onlyDeclares({ profile, parsed }: ReadFile): boolean {
  let surplus = 0;
  for (const { sort } of profile.kind === "header" ? parsed.members() : []) {
    if (sort === "declaration") surplus++;
    else if (sort === "function") surplus--;
  }
  return surplus > 0;
}

function byCode({ test, sources, imported, neighbours }: Contest): Measures {
  const { parsed } = test;
  const [declared, mocked, scaffolding] = [
    parsed.subjects(),
    parsed.mocks(),
    neighbours.map((each) => each.identifiers()),
  ];
  const isNamedIn = (names: LuaSet<string>, source: ReadFile) =>
    names.has(nameOf(source.profile).key) || typeKeys(source.parsed).some((key) => names.has(key));
  const peculiarity = (word: string) => 1 - holdersOf(word, scaffolding) / (scaffolding.length + 1);
  const used = usedWords(parsed);
  const calls = sharing(
    used,
    sources,
    (each) => each.parsed.defined(),
    (word, holders) => peculiarity(word) / holders ** 2,
  );
  const words = sharing(
    // Among a few files, even `def` is rare.
    used.filter((word) => !isKeyword(word, parsed.syntax)),
    sources,
    (each) => each.parsed.identifiers(),
    (word, holders) => (peculiarity(word) * rarity(sources, holders)) / holders,
  );
  const strings = sharing(
    sorted(Object.keys(parsed.strings())),
    sources,
    (each) => each.parsed.strings(),
    (_, holders) => 1 / holders,
  );
  const ofImports = sources.filter((source) => imported.has(source.profile.path) && !isNamedIn(mocked, source));
  // A test that makes requests imports the whole application.
  const sole =
    ofImports.length === 1 && !makesRequests(test)
      ? ofImports.find((each) => each.profile.category !== "harness")
      : undefined;
  const isUnused = (source: ReadFile) =>
    sole !== undefined &&
    source !== sole &&
    calls(sole) > 0 &&
    calls(source) === 0 &&
    nameOf(source.profile).key === nameOf(test.profile).key &&
    !Object.keys(source.parsed.defined()).some((name) => sole.parsed.identifiers().has(name));
  const isHub = ({ profile, parsed: theirs }: ReadFile) => {
    const users = Math.max(...[profile.base, pascal(profile.base)].map((name) => holdersOf(name, scaffolding)));
    // An interface or a header with no source does nothing that a test could be about.
    const isFacade = profile.kind === "header" || theirs.holdsBehaviour() === false;
    return isFacade || (users >= FEWEST_HUB_USERS && users * 2 >= scaffolding.length);
  };
  return [
    ["declared", (source) => count(isNamedIn(declared, source))],
    ["mocked", (source) => count(isNamedIn(mocked, source))],
    ["importsIt", (source) => count(imported.has(source.profile.path))],
    // A package is imported for many reasons, and a file by its route for few.
    ["soleImport", (source) => count(source === sole && parsed.imports().some(({ name }) => name.startsWith(".")))],
    ["unused", (source) => count(isUnused(source))],
    ["onlyDeclares", (source) => count(onlyDeclares(source))],
    ["hub", (source) => count(calls(source) > 0 && isHub(source))],
    ["callsIt", relative(sources, calls, 0.5)],
    // A long file shares words with every test.
    ["rareWords", relative(sources, (source) => words(source) / Math.sqrt(source.parsed.code().length + 500), 0.04)],
    ["rareStrings", (source) => Math.log(1 + strings(source))],
  ];
}

function byWords({ test: { profile, parsed }, sources }: Contest): Measures {
  const { stems } = nameOf(profile);
  const vocabularies = sources.map((each) => each.parsed.vocabulary());
  const weights = stems.map((stem) => rarity(sources, Math.max(holdersOf(stem, vocabularies), 1)));
  const spoken = ({ parsed: theirs }: ReadFile) =>
    stems.reduce(
      (sum, stem, index) => sum + (weights[index] ?? 0) * Math.log(1 + (theirs.vocabulary().get(stem) ?? 0)),
      0,
    );
  const titles = sharing(
    titleStems(parsed),
    sources,
    (each) => each.parsed.vocabulary(),
    (_, holders) => rarity(sources, holders) / holders,
  );
  const prose = proseStems(parsed);
  const inProse = ({ stems: name }: { stems: string[] }) =>
    name.filter((stem) => prose.has(stem)).length / Math.max(name.length, 1);
  return [
    ["definesName", (source) => definesName(source.parsed, stems)],
    ["speaksOfName", relative(sources, spoken, ONE_RARE_WORD)],
    ["titles", relative(sources, titles, ONE_RARE_WORD)],
    ["nameInProse", (source) => inProse(nameOf(source.profile))],
  ];
}

function byRequests({ test, sources }: Contest): Measures {
  if (!makesRequests(test)) return [];
  const requested = requestedStems(test.parsed);
  const actions = sharing(
    requested,
    sources,
    (each) => routeStems(each.parsed),
    (_, holders) => rarity(sources, holders),
  );
  const forHandlers = (measure: Measure) => (source: ReadFile) => (isHandler(source.profile) ? measure(source) : 0);
  return [
    ["handler", forHandlers(() => 1)],
    ["requestedName", forHandlers((source) => shareAmong(nameOf(source.profile).stems, requested))],
    ["requestedAction", relative(sources, forHandlers(actions))],
  ];
}

/** The evidence for each source, in their order. */
export function subjectSigns(given: Contest): Evidence[][] {
  const measures = [byCode, byWords, byRequests, byPaths].flatMap((group) => group(given));
  return given.sources.map((source) =>
    filterMap(measures, ([sign, measure]) => {
      const amount = measure(source);
      return amount === 0 ? undefined : { sign, amount };
    }),
  );
}
