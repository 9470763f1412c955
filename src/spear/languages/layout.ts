// What the names of folders and of build files say about a project, in any language.
import { setOf } from "../util/lists";
import { basename } from "../util/paths";
import { wordList, wordSet } from "../util/text";

/** Folders that hold tests, with case and punctuation taken out. */
export const TEST_FOLDERS = wordSet("test tests spec specs t xt unittest unittests testsuite e2e cypress autotests");

/** Folders of tests that drive the whole product. */
export const END_TO_END_FOLDERS = wordSet("e2e cypress playwright acceptance system");

/** Folders that hold the code. */
export const SOURCE_FOLDERS = wordSet("src source sources lib libs app main");

export const HEADER_FOLDERS = wordSet("include includes inc headers");

/** Folders that sort files by visibility or kind of test, and say nothing of their subject. */
export const SORTING_FOLDERS = wordSet(`
  public private unit units integration functional feature acceptance suites
  styles stylesheets templates stories typings`);

/** Below a test folder these hold what tests use, rather than tests. */
export const SUPPORT_FOLDERS = wordSet(
  "fixture fixtures testdata data mocks stubs fakes support factories snapshots samples helpers resources",
);

/** Folders, in the singular, whose code is about the project rather than part of it. */
export const EXAMPLE_FOLDERS = wordSet(
  "example sample demo doc documentation snippet tutorial website www bench benchmark playground",
);

/** Other people's code, which is never searched. */
export const INSTALLED_FOLDERS = wordList("node_modules bower_components site-packages __pycache__ .venv .tox");

/** Other people's code, which is related only to itself. */
export const DEPENDENCY_FOLDERS = setOf([
  ...INSTALLED_FOLDERS,
  ...wordList("vendor _vendor vendored third_party third-party 3rdparty thirdparty deps venv Pods Carthage"),
]);

export const REPOSITORY_MARKERS = wordList(".git .hg .jj .svn");

/** These show where a project starts, but may recur in any of its folders. */
export const ROOT_MARKERS = wordList(
  ".spear.json .projections.json Makefile CMakeLists.txt meson.build compile_commands.json",
);

/** Below these two folders nothing is a test, and `src/test` mirrors them. */
export const PRODUCT = { outer: "src", inner: "main", tests: "test" };

/** Folders of changes to a database. */
export const MIGRATION_FOLDERS = wordSet("migrations migrate alembic/versions");
/** Folders of settings and of build logic, in lower case. */
export const SETTINGS_FOLDERS = wordSet("initializers environments buildsrc build-logic");
/** At the top of a project, these folders hold scripts for chores. */
export const SCRIPT_FOLDERS = wordSet("scripts script hack ci build");

/** Extensions of files that hold no code. */
export const DATA_EXTENSIONS = wordSet("json jsonc yml yaml toml xml ini md rst txt csv lock");

/** Extensions of prose. */
export const DOCUMENT_EXTENSIONS = wordSet("md markdown mdx rst txt adoc asciidoc org rdoc tex");

export const PICTURE_EXTENSIONS = wordSet("png jpg jpeg gif webp avif ico svg pdf");

/** The extensions of files that nobody opens in an editor. */
export const NOT_TEXT = wordSet(
  "png jpg jpeg gif webp ico pdf zip gz woff woff2 ttf mp3 mp4 wav o a so class jar pyc map lock log",
);

/** A template that other templates include. */
export function isPartial(path: string): boolean {
  return basename(path).startsWith("_");
}
