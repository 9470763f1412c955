// Loads every language's definition, and parses its lists.
import { LANGUAGE_FILES } from "../generated/modules";
import { DOT, lastPosition } from "../util/bytes";
import { memoize } from "../util/cache";
import { filterMap, setOf, unique } from "../util/lists";
import { extensionOf } from "../util/paths";
import { wordList, wordSet } from "../util/text";
import type { Kind } from "./kinds";
import type { LanguageData } from "./language";

/** A test affix: the prefix and suffix around a name, such as `test_` or `.spec`. */
export interface Affix {
  before: string;
  after: string;
}

export interface Language extends Omit<LanguageData, "affixes" | "testLocations" | "folderTests"> {
  platform: string;
  marks: Affix[];
  testLocations: { folder: string; mark: Affix }[];
  folderTests: string[];
  /** True if the language's conventions never put a test beside its source. */
  keepsTestsApart: boolean;
}

export interface FileType {
  language: Language;
  kind: Kind;
}

function parseAffix(text: string): Affix {
  const [before = "", after = ""] = text.split("{}");
  return { before, after };
}

function parseAffixes(text: string): Affix[] {
  return wordList(text).map((mark) => parseAffix(mark));
}

export function parseLocation(habit: string): Language["testLocations"][number] {
  const [folder = "", mark = ""] = string.match(habit, "^(.-)/?([^/]*)$");
  return { folder, mark: parseAffix(mark) };
}

function parseLanguage(name: string, data: LanguageData): Language {
  const testLocations = wordList(data.testLocations ?? "").map((habit) => parseLocation(habit));
  const marks = parseAffixes(data.affixes ?? "");
  const folderTests = wordList(data.folderTests ?? "");
  const keepsTestsApart = testLocations.length > 0 && testLocations.every(({ folder }) => folder !== "");
  return { ...data, platform: data.platform ?? name, marks, testLocations, folderTests, keepsTestsApart };
}

export const LANGUAGES = LANGUAGE_FILES.map((name) =>
  // eslint-disable-next-line no-restricted-globals -- The compiler follows only a literal name in a plain require().
  parseLanguage(name, (_G.require(`spear.languages.${name}`) as { language: LanguageData }).language),
);

/** The language of any file with an unknown extension. */
export const UNKNOWN_LANGUAGE = parseLanguage("", {
  files: {},
  affixes: "{}_test {}-test {}_spec test_{} {}Test {}Tests",
  bareTests: true,
});

/** Affixes that identify a test in any language, but only inside a test folder. */
export const AFFIXES_IN_TEST_FOLDERS = parseAffixes(`
  {}_test {}_tests {}-test {}-tests {}_spec {}-spec {}_unittest {}_suite {}TestCase {}TestSuite {}Tests {}Test
  {}Specs {}Spec {}Suite {}Facts {}Should test_{} test-{} test.{} tests_{} tst_{} Test{} test{} {}test {}tests`);

/** The words of one list, from every language. */
export function fromAllLanguages(listOf: (language: Language) => string | undefined): string[] {
  return unique(wordList(filterMap(LANGUAGES, listOf).join(" ")));
}

const setOfList = memoize(500, wordSet);

/** Whether a space-separated list contains a word. */
export function listHas(list: string | undefined, word: string): boolean {
  return list !== undefined && setOfList(list).has(word);
}

const UNKNOWN: FileType = { language: UNKNOWN_LANGUAGE, kind: "source" };
const byExtension = new LuaMap<string, FileType>();
for (const language of LANGUAGES) {
  for (const [kind, extensions] of pairs(language.files)) {
    for (const extension of wordList(extensions)) byExtension.set(extension, { language, kind });
  }
}

export function fileType(extension: string): FileType {
  return byExtension.get(extension) ?? UNKNOWN;
}

export function languageOf(path: string): Language {
  return fileType(extensionOf(path)).language;
}

export function kindOfInfix({ infixes }: Language, infix: string): Kind | undefined {
  if (infix !== "") for (const [kind, list] of pairs(infixes ?? {})) if (listHas(list, infix)) return kind;
  return undefined;
}

/** The extension for a new file of a kind, given the current file's extension. */
export function newExtension(kind: Kind, from: string): string | undefined {
  const pair = wordList(fileType(from).language.newFiles?.[kind] ?? "").find((each) => each.startsWith(`${from}:`));
  return pair?.slice(from.length + 1);
}

const MANIFESTS = setOf(fromAllLanguages(({ manifests }) => manifests));

/** Whether a file of this name makes its folder a package. */
export function isManifestName(name: string): boolean {
  return MANIFESTS.has(name) || MANIFESTS.has(string.sub(name, lastPosition(name, DOT)));
}
