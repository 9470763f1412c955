// Decides what a file is for. The path gives a first answer, which is enough to choose the files to read, and the text
// can then refine it.
import { listHas, isManifestName, UNKNOWN_LANGUAGE, type Language, type Affix } from "../languages/index";
import type { Kind } from "../languages/kinds";
import { DATA_EXTENSIONS, MIGRATION_FOLDERS, SCRIPT_FOLDERS, SETTINGS_FOLDERS } from "../languages/layout";
import { memoize } from "../util/cache";
import { words } from "../util/cases";
import { basename, extensionOf, segments, stemOf } from "../util/paths";
import { matches, withoutPrefix, wordSet } from "../util/text";
import { usualRoleOf, type FolderTraits } from "./folders";

export type Category =
  /** The project's own code, with its headers, templates and styles. */
  | "product"
  | "test"
  /** A support file in a test folder, which contains no tests. */
  | "helper"
  /** Test support code outside the test folders, such as a mock or a test server. */
  | "harness"
  | "data"
  /** Settings and build logic. */
  | "settings"
  | "migration"
  /** A maintenance script, such as one that makes a release. */
  | "script"
  /** A file with only types or re-exports. Only its text can show this. */
  | "declarations"
  /** Generated code. Only its text can show this. */
  | "generated";

/** The part of a `Profile` that is cheap enough to compute for every file in a project. */
export interface PathInfo extends Pick<FolderTraits, "inTestFolder" | "isSupport" | "isExample"> {
  path: string;
  folder: string;
  language: Language;
  kind: Kind;
  /** The category by path alone. `Project.categoryOf` also reads the file, and takes precedence. */
  pathCategory: Category;
  /** The file's name is `affix.before + base + mark.after + "." + ending`. */
  base: string;
  affix?: Affix;
  /** Its test affix is not one of its language's usual ones. */
  hasRareAffix: boolean;
  /** True if the file contains a header's template and inline function definitions. */
  isBody: boolean;
  /** The extension, with what goes before it in `d.ts` or `module.css`. */
  ending: string;
  extension: string;
}

type PathFacts = Omit<PathInfo, "category">;

const HELPER_WORDS = wordSet(
  "helper helpers util utils support common setup fixture fixtures factory factories mock mocks base",
);

function endsInHelperWord({ base }: PathFacts): boolean {
  return HELPER_WORDS.has(words(base).pop() ?? "");
}

function isHelper(file: PathFacts): boolean {
  const { path, kind, base, language, affix: mark, hasRareAffix, inTestFolder, isSupport } = file;
  if (listHas(language.helpers, stemOf(path)) && (inTestFolder || kind !== "test")) return true;
  if (kind !== "test") return inTestFolder || isSupport;
  if (mark !== undefined && !hasRareAffix) return false;
  if (isSupport || language === UNKNOWN_LANGUAGE || endsInHelperWord(file)) return true;
  return mark === undefined && (!language.bareTests || base === language.entryPoint);
}

function isSettings({ path, base, language }: PathFacts): boolean {
  const name = basename(path);
  const isConfiguration = listHas("conf config configuration gradle", extensionOf(base));
  return isConfiguration || name.startsWith(".") || isManifestName(name) || listHas(language.settings, stemOf(name));
}

/** Endings that form one word with "test", "mock" or "fake", as in `testutil`. `testimonial` is not such a word. */
const HARNESS_ENDINGS = "s ing util utils helper helpers kit support case data bed lib server webserver";

function isHarnessWord(word = ""): boolean {
  const ending = withoutPrefix(word, "test") ?? withoutPrefix(word, "mock") ?? withoutPrefix(word, "fake");
  return ending !== undefined && (ending === "" || listHas(HARNESS_ENDINGS, ending));
}

/** A name that merely ends in "test", such as `BloodTest`, is the product's own. */
function hasHarnessName({ base, folder, language }: PathFacts): boolean {
  const { harnessFolders } = language;
  if (harnessFolders !== undefined && matches(`${folder}/`, harnessFolders)) return true;
  // Fast path: only names that may contain "test", "mock" or "fake" are split into words.
  const all = matches(base, "[eEoOaA][sScCkK][tTkKeE]") ? words(base) : [];
  return isHarnessWord(all[0]) || listHas("mock mocks fake", all[all.length - 1] ?? "");
}

/** The category that a folder gives its files, if it gives any. */
const categoryOfFolder = memoize(5000, (folder: string): Category | false => {
  const names = segments(folder.toLowerCase());
  // Below a folder of sources, `scripts` and `config` are parts of the product.
  const firstOfCode = names.findIndex((name) => usualRoleOf(name) === "source");
  const outer = firstOfCode < 0 ? names : names.slice(0, firstOfCode);
  if (
    names.some(
      (name, depth) => MIGRATION_FOLDERS.has(name) || MIGRATION_FOLDERS.has(`${names[depth - 1] ?? ""}/${name}`),
    )
  ) {
    return "migration";
  }
  if (outer[0] === "config" || names.some((name) => SETTINGS_FOLDERS.has(name) || name.startsWith("."))) {
    return "settings";
  }
  if (SCRIPT_FOLDERS.has(outer[0] ?? "")) return "script";
  return words(folder).some((word) => isHarnessWord(word)) && "harness";
});

export function categoryByPath(file: PathFacts): Category {
  if (isHelper(file)) return "helper";
  if (file.kind === "test") return "test";
  if (DATA_EXTENSIONS.has(file.extension)) return "data";
  if (isSettings(file)) return "settings";
  // A migration's name starts with its date or its number.
  if (matches(file.base, "^%d%d%d%d[%d%-]*_%w") || matches(file.base, "^%d%d%d%d[%d%-]+%d%-%w")) return "migration";
  const ofFolder = categoryOfFolder(file.folder);
  if (ofFolder !== false) return ofFolder;
  return hasHarnessName(file) ? "harness" : "product";
}

/** What a file's text shows. Each answer is `undefined` where the text is blank, too large, or cannot be outlined. */
export interface TextFacts {
  isGenerated(): boolean;
  containsTests(): boolean | undefined;
  /** Whether it contains code that runs, as opposed to types and imports. */
  containsLogic(): boolean | undefined;
}

export function categoryByText(file: PathInfo, text: () => TextFacts): Category {
  const { pathCategory: category, affix: mark, hasRareAffix, kind } = file;
  if (category === "test") {
    // A suffix such as `Spec` is trusted even if spear recognises no test in the file. Helpers are often named
    // `TestServer`, `test_util` or `ApiTestCase`, so those names need a test in the text.
    const mayBeHelper = mark?.before === "" ? mark.after === "TestCase" : hasRareAffix || endsInHelperWord(file);
    const needsProof = mark === undefined || mayBeHelper || (hasRareAffix && !matches(mark.after, "^[%u%p]"));
    return needsProof && text().containsTests() === false ? "helper" : "test";
  }
  // Where a runner takes every file of a folder, `test/utils.js` may well be the test of `utils.js`.
  const mayBeTest = kind === "test" && !file.isSupport && !listHas(file.language.helpers, stemOf(file.path));
  if (category === "helper" && mayBeTest && file.language.bareTests && text().containsTests() === true) return "test";
  if (category === "helper" || category === "data") return category;
  if (text().isGenerated()) return "generated";
  return category === "product" && kind === "source" && text().containsLogic() === false ? "declarations" : category;
}

/** Whether a test, or a view, could be about a file. Settings and scripts seldom have tests, but may. */
export function mayBeSubject(file: PathInfo, origin: PathInfo): boolean {
  const { kind, pathCategory: category } = file;
  const isCode = (kind === "source" || kind === "header") && !file.isBody;
  return isCode && category !== "helper" && category !== "migration" && (origin.isExample || !file.isExample);
}

/** Like `mayBeSubject`, but the test and the file must also have the same platform. */
export function mayBeTestedBy(file: PathInfo, test: PathInfo): boolean {
  return file.language.platform === test.language.platform && mayBeSubject(file, test);
}
