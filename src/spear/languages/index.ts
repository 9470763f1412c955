// Every language, read into the form that the engine uses.
import { LANGUAGE_FILES } from "../generated/modules";
import { DOT, lastPosition } from "../util/bytes";
import { memoize } from "../util/cache";
import { filterMap, setOf, unique } from "../util/lists";
import { extensionOf } from "../util/paths";
import { wordList, wordSet } from "../util/text";
import type { Kind } from "./kinds";
import type { LanguageData } from "./language";

/** What is written before and after a name. */
export interface Mark {
  before: string;
  after: string;
}

export interface Language extends Omit<LanguageData, "marks" | "habits" | "folderTests"> {
  platform: string;
  marks: Mark[];
  habits: { folder: string; mark: Mark }[];
  folderTests: string[];
  /** None of its habits puts a test beside its source. */
  keepsTestsApart: boolean;
}

export interface FileType {
  language: Language;
  kind: Kind;
}

function parseMark(text: string): Mark {
  const [before = "", after = ""] = text.split("{}");
  return { before, after };
}

function parseMarks(text: string): Mark[] {
  return wordList(text).map((mark) => parseMark(mark));
}

export function parseHabit(habit: string): Language["habits"][number] {
  const [folder = "", mark = ""] = string.match(habit, "^(.-)/?([^/]*)$");
  return { folder, mark: parseMark(mark) };
}

function parseLanguage(name: string, data: LanguageData): Language {
  const habits = wordList(data.habits ?? "").map((habit) => parseHabit(habit));
  const marks = parseMarks(data.marks ?? "");
  const folderTests = wordList(data.folderTests ?? "");
  const keepsTestsApart = habits.length > 0 && habits.every(({ folder }) => folder !== "");
  return { ...data, platform: data.platform ?? name, marks, habits, folderTests, keepsTestsApart };
}

export const LANGUAGES = LANGUAGE_FILES.map((name) =>
  // eslint-disable-next-line no-restricted-globals -- The compiler follows only a literal name in a plain require().
  parseLanguage(name, (_G.require(`spear.languages.${name}`) as { language: LanguageData }).language),
);

/** That of any other extension. */
export const UNKNOWN_LANGUAGE = parseLanguage("", {
  files: {},
  marks: "{}_test {}-test {}_spec test_{} {}Test {}Tests",
  bareTests: true,
});

/** Inside a test folder these mark a test in any language. */
export const MARKS_IN_TEST_FOLDERS = parseMarks(`
  {}_test {}_tests {}-test {}-tests {}_spec {}-spec {}_unittest {}_suite {}TestCase {}TestSuite {}Tests {}Test
  {}Specs {}Spec {}Suite {}Facts {}Should test_{} test-{} test.{} tests_{} tst_{} Test{} test{} {}test {}tests`);

/** The words of one list, from every language. */
export function fromAllLanguages(listOf: (language: Language) => string | undefined): string[] {
  return unique(wordList(filterMap(LANGUAGES, listOf).join(" ")));
}

const setOfList = memoize(500, wordSet);

/** Whether a list that is written with spaces has a word. */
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

/** The extension of a first file of a kind, by the extension that it is made from. */
export function newExtension(kind: Kind, from: string): string | undefined {
  const pair = wordList(fileType(from).language.newFiles?.[kind] ?? "").find((each) => each.startsWith(`${from}:`));
  return pair?.slice(from.length + 1);
}

const MANIFESTS = setOf(fromAllLanguages(({ manifests }) => manifests));

/** Whether a file of this name makes its folder a package. */
export function marksPackage(name: string): boolean {
  return MANIFESTS.has(name) || MANIFESTS.has(string.sub(name, lastPosition(name, DOT)));
}
