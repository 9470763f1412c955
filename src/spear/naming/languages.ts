// How each language names its files. Lists are written with spaces; `{}` stands for the name.
import { wordList } from "../base/text";
import type { Kind } from "./kinds";

interface LanguageData {
  /** Extensions by kind of file. */
  files: Partial<Record<Kind, string>>;
  /** What makes a file a test wherever it lies. */
  marks: string;
  /** Where a first test goes: the first whose folder exists, else the last. No folder: beside the source. */
  habits: string;
  /** Its test runners also take files that only their folder marks. */
  bareTests?: true;
  /** Names of a file that tests its whole folder. */
  folderTests?: string;
  /** A folder whose own files mostly pass on what lies deeper. */
  facades?: string;
  /** Languages of one platform test each other's code. */
  platform?: string;
}

const JVM_MARKS = "{}Test {}Tests {}Spec {}Suite {}IT";

// prettier-ignore
const DATA = {
  javascript: {
    files: { source: "js jsx ts tsx mjs cjs mts cts vue svelte astro coffee gjs gts" },
    marks: "{}_test {}-test {}_spec {}-spec {}Test {}Tests {}.cy {}.e2e",
    habits: "__tests__/{}.test test/{}.test tests/{}.test spec/{}.spec {}.test",
    folderTests: "test tests",
    bareTests: true,
  },
  python: { files: { source: "py pyx", types: "pyi" }, marks: "test_{} {}_test {}_tests tests_{}", habits: "test/test_{} tests/test_{}", folderTests: "tests" },
  ruby: { files: { source: "rb rake", types: "rbs rbi" }, marks: "{}_spec {}_test", habits: "spec/{}_spec test/{}_test" },
  go: { files: { source: "go" }, marks: "{}_test", habits: "{}_test" },
  rust: { files: { source: "rs" }, marks: "{}_test {}_tests test_{}", habits: "tests/{}", bareTests: true, folderTests: "test tests" },
  java: { files: { source: "java groovy" }, marks: JVM_MARKS, habits: "test/{}Test", platform: "jvm" },
  kotlin: { files: { source: "kt" }, marks: JVM_MARKS, habits: "test/{}Test", platform: "jvm" },
  scala: { files: { source: "scala" }, marks: JVM_MARKS, habits: "test/{}Spec", platform: "jvm" },
  c: {
    files: { source: "c cpp cc cxx c++ C m mm cu", header: "h hpp hh hxx h++ H cuh" },
    marks: "{}_test {}_tests {}_unittest {}-test test_{} test-{} tst_{} {}Test {}Tests",
    habits: "test/{}_test tests/{}_test {}_test",
    bareTests: true,
  },
  csharp: { files: { source: "cs vb fs", header: "fsi" }, marks: "{}Tests {}Test {}Specs", habits: "test/{}Tests tests/{}Tests" },
  php: { files: { source: "php", test: "phpt" }, marks: "{}Test {}Cest", habits: "test/{}Test tests/{}Test" },
  elixir: { files: { source: "ex exs" }, marks: "{}_test", habits: "test/{}_test" },
  erlang: { files: { source: "erl", header: "hrl" }, marks: "{}_tests {}_SUITE {}_test prop_{}", habits: "test/{}_tests" },
  clojure: { files: { source: "clj cljs cljc" }, marks: "{}_test", habits: "test/{}_test" },
  haskell: { files: { source: "hs lhs" }, marks: "{}Spec {}Test {}Tests", habits: "tests/{}Spec test/{}Spec", bareTests: true },
  ocaml: { files: { source: "ml re", header: "mli rei" }, marks: "test_{} {}_test {}_tests", habits: "tests/test_{} test/test_{}", bareTests: true },
  swift: { files: { source: "swift" }, marks: "{}Tests {}Test {}Spec", habits: "Tests/{}Tests" },
  dart: { files: { source: "dart" }, marks: "{}_test", habits: "test/{}_test", facades: "lib" },
  lua: { files: { source: "lua luau fnl moon tl" }, marks: "{}_spec {}_test test_{}", habits: "tests/{}_spec test/{}_spec spec/{}_spec", bareTests: true },
  perl: { files: { source: "pm pl", test: "t" }, marks: "", habits: "t/{}", bareTests: true },
  elisp: { files: { source: "el" }, marks: "{}-test {}-tests test-{}", habits: "tests/{}-test test/{}-test" },
  shell: { files: { source: "sh bash zsh", test: "bats" }, marks: "{}_test {}_spec test_{}", habits: "", bareTests: true },
  markup: {
    files: {
      template: "html htm hbs mustache pug jade ejs njk liquid twig jinja j2 erb haml slim eex heex leex xaml axaml razor cshtml fxml xib ui",
      style: "css scss sass less styl pcss",
    },
    marks: "",
    habits: "",
  },
} satisfies Record<string, LanguageData>;

const FALLBACK: LanguageData = {
  files: {},
  marks: "{}_test {}-test {}_spec test_{} {}Test {}Tests",
  habits: "",
  bareTests: true,
};

/** Inside a test folder these mark a test in any language. */
const FOLDER_MARKS = `{}_test {}_tests {}-test {}-tests {}_spec {}-spec {}_unittest {}_suite {}TestCase {}TestSuite {}Tests {}Test
  {}Specs {}Spec {}Suite {}Facts {}Should test_{} test-{} test.{} tests_{} tst_{} Test{} test{} {}test {}tests`;

/** What stands between a name and its extension without being part of either, and the kind that it gives. */
// prettier-ignore
export const INFIXES: Record<string, Record<string, Kind | undefined> | undefined> = {
  javascript: { d: "types", types: "types", stories: "story", story: "story", styles: "style", style: "style", styled: "style", css: "style" },
  markup: { module: "style", razor: "style", cshtml: "style", html: "template", ng: "template", tpl: "template" },
  csharp: { xaml: "source", axaml: "source", razor: "source", cshtml: "source" },
  php: { blade: "template" },
};

/** The extension of a first file of each kind, by the extension that it is made from. Tests otherwise keep it. */
// prettier-ignore
export const NEW_EXTENSIONS: Partial<Record<Kind, Record<string, string | undefined>>> = {
  test: { ex: "exs", pm: "t", pl: "t", vue: "js", svelte: "js", astro: "js", rake: "rb", pyx: "py", h: "c", hpp: "cpp", hh: "cc", hxx: "cxx", mli: "ml" },
  header: { c: "h", cpp: "h", cc: "h", cxx: "h", "c++": "h", C: "H", m: "h", mm: "h", cu: "cuh", ml: "mli", re: "rei" },
  source: { h: "c", hpp: "cpp", hh: "cc", hxx: "cxx", "h++": "c++", H: "C", cuh: "cu", mli: "ml", rei: "re", exs: "ex", t: "pm", pyi: "py", rbs: "rb" },
  types: { py: "pyi", rb: "rbs", js: "d.ts", mjs: "d.mts", cjs: "d.cts" },
  style: { js: "css", jsx: "css", ts: "css", tsx: "css", vue: "css", svelte: "css", html: "css" },
  template: { js: "html", ts: "html" },
  story: { js: "stories.js", jsx: "stories.jsx", ts: "stories.ts", tsx: "stories.tsx", vue: "stories.js", svelte: "stories.js" },
};

/** What is written before and after a name. */
export interface Mark {
  before: string;
  after: string;
}

export type LanguageName = keyof typeof DATA | "other";

export interface Language {
  name: LanguageName;
  platform: string;
  marks: Mark[];
  habits: { folder: string; mark: Mark }[];
  hasHeaders: boolean;
  bareTests: boolean;
  folderTests: string[];
  facades?: string;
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

function parseLanguage(name: LanguageName, data: LanguageData): Language {
  const habits = wordList(data.habits).map((habit) => {
    const [folder = "", mark = ""] = string.match(habit, "^(.-)/?([^/]*)$");
    return { folder, mark: parseMark(mark) };
  });
  return {
    name,
    platform: data.platform ?? name,
    marks: parseMarks(data.marks),
    habits,
    hasHeaders: data.files.header !== undefined,
    bareTests: data.bareTests === true,
    folderTests: wordList(data.folderTests ?? ""),
    facades: data.facades,
  };
}

export const MARKS_IN_TEST_FOLDERS = parseMarks(FOLDER_MARKS);

const UNKNOWN: FileType = { language: parseLanguage("other", FALLBACK), kind: "source" };

const byExtension = new LuaMap<string, FileType>();
for (const [name, data] of pairs<Record<keyof typeof DATA, LanguageData>>(DATA)) {
  const language = parseLanguage(name, data);
  for (const [kind, extensions] of pairs(data.files)) {
    for (const extension of wordList(extensions)) byExtension.set(extension, { language, kind });
  }
}

export function fileType(extension: string): FileType {
  return byExtension.get(extension) ?? UNKNOWN;
}
