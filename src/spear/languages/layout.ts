// Conventional names of folders and build files, in any language.
import { setOf } from "../util/lists";
import { basename } from "../util/paths";
import { wordList, wordSet } from "../util/text";

/** Folders that contain tests, with case and punctuation taken out. */
export const TEST_FOLDERS = wordSet("test tests spec specs t xt unittest unittests testsuite e2e cypress autotests");

/** Folders of end-to-end tests. */
export const END_TO_END_FOLDERS = wordSet("e2e cypress playwright acceptance system");

/** Folders that contain the code. */
export const SOURCE_FOLDERS = wordSet("src source sources lib libs app main");

export const HEADER_FOLDERS = wordSet("include includes inc headers");

/** Folders that group files by visibility or type of test, and not by subject. */
export const GROUPING_FOLDERS = wordSet(`
  public private unit units integration functional feature acceptance suites
  styles stylesheets templates stories typings`);

/** Below a test folder these contain what tests use, rather than tests. */
export const SUPPORT_FOLDERS = wordSet(
  "fixture fixtures testdata data mocks stubs fakes support factories snapshots samples helpers resources",
);

/** Folders of examples, documentation and benchmarks, in the singular. */
export const EXAMPLE_FOLDERS = wordSet(
  "example sample demo doc documentation snippet tutorial website www bench benchmark playground",
);

/** Folders of installed dependencies, which are never searched. */
export const INSTALLED_FOLDERS = wordList("node_modules bower_components site-packages __pycache__ .venv .tox");

/** Folders of third-party code. Files in one are only related to each other. */
export const DEPENDENCY_FOLDERS = setOf([
  ...INSTALLED_FOLDERS,
  ...wordList("vendor _vendor vendored third_party third-party 3rdparty thirdparty deps venv Pods Carthage"),
]);

export const REPOSITORY_MARKERS = wordList(".git .hg .jj .svn");

/** Files that mark a project's root, but may also occur in its subfolders. */
export const ROOT_MARKERS = wordList(
  ".spear.json .projections.json Makefile CMakeLists.txt meson.build compile_commands.json",
);

/** Maven's layout: nothing in `src/main` is a test, and `src/test` mirrors it. */
export const MAVEN_LAYOUT = { outer: "src", inner: "main", tests: "test" };

/** Folders of database migrations. */
export const MIGRATION_FOLDERS = wordSet("migrations migrate alembic/versions");
/** Folders of settings and of build logic, in lower case. */
export const SETTINGS_FOLDERS = wordSet("initializers environments buildsrc build-logic");
/** Top-level folders of maintenance scripts. */
export const SCRIPT_FOLDERS = wordSet("scripts script hack ci build");

/** Extensions of files that contain no code. */
export const DATA_EXTENSIONS = wordSet("json jsonc yml yaml toml xml ini md rst txt csv lock");

/** Extensions of documents. */
export const DOCUMENT_EXTENSIONS = wordSet("md markdown mdx rst txt adoc asciidoc org rdoc tex");

export const PICTURE_EXTENSIONS = wordSet("png jpg jpeg gif webp avif ico svg pdf");

/** The extensions of files that nobody opens in an editor. */
export const BINARY_EXTENSIONS = wordSet(
  "png jpg jpeg gif webp ico pdf zip gz woff woff2 ttf mp3 mp4 wav o a so class jar pyc map lock log",
);

/** A template that other templates include. */
export function isPartial(path: string): boolean {
  return basename(path).startsWith("_");
}
