// What the names of folders and of build files say about a project, in any language.
import { setOf } from "../base/lists";
import { wordList } from "../base/text";
import { DOT, lastPosition } from "./paths";

function names(text: string): LuaSet<string> {
  return setOf(wordList(text));
}

/** Folders that hold tests, with case and punctuation taken out. */
export const TEST_FOLDERS = names("test tests spec specs t xt unittest unittests testsuite e2e cypress autotests");

/** Folders that hold the code. */
export const SOURCE_FOLDERS = names("src source sources lib libs app main lua lisp");

export const HEADER_FOLDERS = names("include includes inc headers");

/** Folders that sort files by language, visibility or kind of test, and say nothing of their subject. */
export const SORTING_FOLDERS = names(`
  java kotlin scala groovy clj cljs cljc js ts javascript typescript python cpp public private
  unit units integration functional feature acceptance suites
  styles stylesheets css scss sass less templates stories typings sig`);

/** Below a test folder these hold what tests use, rather than tests. */
export const SUPPORT_FOLDERS = names(
  "fixture fixtures testdata data mocks stubs fakes support factories snapshots samples helpers resources",
);

/** Folders, in the singular, whose code is about the project rather than part of it. */
export const ASIDE_FOLDERS = names(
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

const PACKAGE_FILES = names(`
  package.json deno.json pyproject.toml setup.py setup.cfg Gemfile go.mod Cargo.toml pom.xml build.gradle
  build.gradle.kts build.sbt composer.json mix.exs rebar.config project.clj deps.edn package.yaml dune-project
  Package.swift pubspec.yaml Makefile.PL dist.ini cpanfile Cask Eask build.zig`);

const PACKAGE_EXTENSIONS = names(".csproj .fsproj .vbproj .gemspec .cabal");

/** Whether a file of this name makes its folder a package. */
export function marksPackage(name: string): boolean {
  return PACKAGE_FILES.has(name) || PACKAGE_EXTENSIONS.has(string.sub(name, lastPosition(name, DOT)));
}
