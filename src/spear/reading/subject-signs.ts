// What the text of a test and of the sources around it say about which of them it tests.
import { filterMap, setOf, unique } from "../base/lists";
import type { Catalog } from "../inference/catalog";
import { distance } from "../inference/distance";
import { fit } from "../inference/fit";
import { squash } from "../naming/cases";
import { singularWord } from "../naming/plurals";
import type { Evidence } from "../ranking/candidate";
import type { SignName } from "../ranking/signs";
import { isKeyword } from "./keywords";
import { holdersOf, rarity, relative, sharing, type Measure } from "./measures";
import type { ReadFile, Reading } from "./reading";
import { isHandler, makesRequests, requestedStems } from "./requests";
import { shareAmong, stemsOf } from "./stems";
import { definesName, folderKeys, isHarness, nameOf, routeStems, typeKeys } from "./traits";

/** A test, and the sources that it may be for. */
export interface Case {
  test: ReadFile;
  sources: ReadFile[];
  /** The paths of those that it imports. */
  imported: LuaSet<string>;
  /** Tests beside it: what they all use is their scaffolding. */
  neighbours: Reading[];
  catalog: Catalog;
}

function titleStems(reading: Reading): string[] {
  const titled = reading
    .definitions()
    .filter(({ isTest, sort }) => isTest === true || sort === "group" || sort === "type");
  return unique(stemsOf(titled.map(({ name }) => name).join(" ")));
}

const count = (holds: boolean) => (holds ? 1 : 0);

function shareInside(stems: string[], key: string): number {
  // A letter or two are inside any name.
  return (
    stems.filter((stem) => (stem.length > 2 ? key.includes(stem) : key.startsWith(stem) && stem.length > 1)).length /
    Math.max(stems.length, 1)
  );
}

/** The cost of a name at which it says nothing. */
const WORTHLESS = 6;
/** About what one word weighs that a single source of many holds. Less than this is no full sign. */
const ONE_RARE_WORD = 3;
const MOST_STRINGS = 200;

type Measures = [SignName, Measure][];

function byPaths({ test: { profile }, sources, catalog }: Case): Measures {
  const [own, home] = [nameOf(profile), catalog.packageOf(profile.folder)];
  const folders = sharing(
    // A test may be named after its source's folder.
    unique([...profile.place.map(({ key }) => key), singularWord(own.key)]),
    sources,
    (each) => folderKeys(each.profile),
    (_, holders) => rarity(sources, holders),
  );
  const nameWords = (source: ReadFile) => shareInside(own.stems, nameOf(source.profile).key);
  const costOf = (source: ReadFile) =>
    nameWords(source) > 0 ? fit(source.profile, profile, catalog)?.cost : undefined;
  return [
    ["namesake", (source) => 1 - Math.min(Math.max(costOf(source) ?? WORTHLESS, 0) / WORTHLESS, 1)],
    ["nameWords", nameWords],
    ["wholeName", (source) => shareInside(nameOf(source.profile).stems, own.key)],
    ["sharedFolders", relative(sources, folders)],
    [
      "samePlace",
      (source) => count(source.profile.place.length > 0 && distance(source.profile.place, profile.place) === 0),
    ],
    ["samePackage", (source) => count(catalog.packageOf(source.profile.folder) === home)],
    ["harness", (source) => count(isHarness(source.profile))],
  ];
}

function byCode({ test, sources, imported, neighbours }: Case): Measures {
  const { reading } = test;
  const [declared, mocked, scaffolding] = [
    reading.subjects(),
    reading.mocks(),
    neighbours.map((each) => each.identifiers()),
  ];
  const isNamedIn = (names: LuaSet<string>, source: ReadFile) =>
    names.has(nameOf(source.profile).key) || typeKeys(source.reading).some((key) => names.has(key));
  const hasMocks = Object.keys(mocked).length > 0;
  const peculiarity = (word: string) => 1 - holdersOf(word, scaffolding) / (scaffolding.length + 1);
  const isMocked = (word: string) => hasMocks && mocked.has(squash(word));
  const used = Object.keys(reading.identifiers()).filter((word) => !reading.defined().has(word) && !isMocked(word));
  const calls = sharing(
    used,
    sources,
    (each) => each.reading.defined(),
    (word, holders) => peculiarity(word) / holders ** 2,
  );
  const words = sharing(
    // Among a few files, even `def` is rare.
    used.filter((word) => !isKeyword(word, reading.syntax)),
    sources,
    (each) => each.reading.identifiers(),
    (word, holders) => (peculiarity(word) * rarity(sources, holders)) / holders,
  );
  const strings = sharing(
    Object.keys(reading.strings()),
    sources,
    (each) => each.reading.strings(),
    (_, holders) => 1 / holders,
  );
  const ofImports = sources.filter((source) => imported.has(source.profile.path) && !isNamedIn(mocked, source));
  // A test that makes requests imports the whole application.
  const sole =
    ofImports.length === 1 && !makesRequests(test) ? ofImports.find((each) => !isHarness(each.profile)) : undefined;
  const isUnused = (source: ReadFile) =>
    sole !== undefined &&
    source !== sole &&
    calls(sole) > 0 &&
    calls(source) === 0 &&
    nameOf(source.profile).key === nameOf(test.profile).key &&
    !Object.keys(source.reading.defined()).some((name) => sole.reading.identifiers().has(name));
  return [
    ["declared", (source) => count(isNamedIn(declared, source))],
    ["mocked", (source) => count(isNamedIn(mocked, source))],
    ["importsIt", (source) => count(imported.has(source.profile.path))],
    // A package is imported for many reasons, and a file by its route for few.
    ["soleImport", (source) => count(source === sole && reading.imports().some((each) => each.startsWith(".")))],
    ["unused", (source) => count(isUnused(source))],
    ["callsIt", relative(sources, calls, 0.5)],
    // A long file shares words with every test.
    [
      "rareWords",
      relative(sources, (source) => words(source) / Math.sqrt(source.reading.masked.code.length + 500), 0.04),
    ],
    ["rareStrings", (source) => Math.log(1 + strings(source))],
  ];
}

function byWords({ test: { profile, reading }, sources }: Case): Measures {
  const { stems } = nameOf(profile);
  const vocabularies = sources.map((each) => each.reading.vocabulary());
  const weights = stems.map((stem) => rarity(sources, Math.max(holdersOf(stem, vocabularies), 1)));
  const spoken = ({ reading: theirs }: ReadFile) =>
    stems.reduce(
      (sum, stem, index) => sum + (weights[index] ?? 0) * Math.log(1 + (theirs.vocabulary().get(stem) ?? 0)),
      0,
    );
  const titles = sharing(
    titleStems(reading),
    sources,
    (each) => each.reading.vocabulary(),
    (_, holders) => rarity(sources, holders) / holders,
  );
  const prose = setOf(stemsOf(reading.masked.comments.concat(reading.masked.strings.slice(0, MOST_STRINGS)).join(" ")));
  const inProse = ({ stems: name }: { stems: string[] }) =>
    name.filter((stem) => prose.has(stem)).length / Math.max(name.length, 1);
  return [
    ["definesName", (source) => definesName(source.reading, stems)],
    ["speaksOfName", relative(sources, spoken, ONE_RARE_WORD)],
    ["titles", relative(sources, titles, ONE_RARE_WORD)],
    ["nameInProse", (source) => inProse(nameOf(source.profile))],
  ];
}

function byRequests({ test, sources }: Case): Measures {
  if (!makesRequests(test)) return [];
  const requested = requestedStems(test.reading);
  const actions = sharing(
    requested,
    sources,
    (each) => routeStems(each.reading),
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
export function subjectSigns(given: Case): Evidence[][] {
  const measures = [byCode, byWords, byRequests, byPaths].flatMap((group) => group(given));
  return given.sources.map((source) =>
    filterMap(measures, ([sign, measure]) => {
      const amount = measure(source);
      return amount === 0 ? undefined : { sign, amount };
    }),
  );
}
