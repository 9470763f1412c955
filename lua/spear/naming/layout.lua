local ____lualib = require("spear.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____lists = require("spear.base.lists")
local setOf = ____lists.setOf
local ____text = require("spear.base.text")
local wordList = ____text.wordList
local ____paths = require("spear.naming.paths")
local DOT = ____paths.DOT
local lastPosition = ____paths.lastPosition
local function names(text)
    return setOf(wordList(text))
end
____exports.TEST_FOLDERS = names("test tests spec specs t xt unittest unittests testsuite e2e cypress autotests")
____exports.SOURCE_FOLDERS = names("src source sources lib libs app main lua lisp")
____exports.HEADER_FOLDERS = names("include includes inc headers")
____exports.SORTING_FOLDERS = names("\n  java kotlin scala groovy clj cljs cljc js ts javascript typescript python cpp public private\n  unit units integration functional feature acceptance suites\n  styles stylesheets css scss sass less templates stories typings sig")
____exports.SUPPORT_FOLDERS = names("fixture fixtures testdata data mocks stubs fakes support factories snapshots samples helpers resources")
____exports.ASIDE_FOLDERS = names("example sample demo doc documentation snippet tutorial website www bench benchmark playground")
____exports.INSTALLED_FOLDERS = wordList("node_modules bower_components site-packages __pycache__ .venv .tox")
local ____setOf_1 = setOf
local ____array_0 = __TS__SparseArrayNew(unpack(____exports.INSTALLED_FOLDERS))
__TS__SparseArrayPush(
    ____array_0,
    unpack(wordList("vendor _vendor vendored third_party third-party 3rdparty thirdparty deps venv Pods Carthage"))
)
____exports.DEPENDENCY_FOLDERS = ____setOf_1({__TS__SparseArraySpread(____array_0)})
____exports.REPOSITORY_MARKERS = wordList(".git .hg .jj .svn")
____exports.ROOT_MARKERS = wordList(".spear.json .projections.json Makefile CMakeLists.txt meson.build compile_commands.json")
local PACKAGE_FILES = names("\n  package.json deno.json pyproject.toml setup.py setup.cfg Gemfile go.mod Cargo.toml pom.xml build.gradle\n  build.gradle.kts build.sbt composer.json mix.exs rebar.config project.clj deps.edn package.yaml dune-project\n  Package.swift pubspec.yaml Makefile.PL dist.ini cpanfile Cask Eask build.zig")
local PACKAGE_EXTENSIONS = names(".csproj .fsproj .vbproj .gemspec .cabal")
function ____exports.marksPackage(name)
    return PACKAGE_FILES[name] ~= nil or PACKAGE_EXTENSIONS[string.sub(
        name,
        lastPosition(name, DOT)
    )] ~= nil
end
return ____exports
