if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____lists = require("spear.util.lists")
local setOf = ____lists.setOf
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local ____text = require("spear.util.text")
local wordList = ____text.wordList
local wordSet = ____text.wordSet
____exports.TEST_FOLDERS = wordSet("test tests spec specs t xt unittest unittests testsuite e2e cypress autotests")
____exports.END_TO_END_FOLDERS = wordSet("e2e cypress playwright acceptance system")
____exports.SOURCE_FOLDERS = wordSet("src source sources lib libs app main")
____exports.HEADER_FOLDERS = wordSet("include includes inc headers")
____exports.GROUPING_FOLDERS = wordSet("\n  public private unit units integration functional feature acceptance suites\n  styles stylesheets templates stories typings")
____exports.SUPPORT_FOLDERS = wordSet("fixture fixtures testdata data mocks stubs fakes support factories snapshots samples helpers resources")
____exports.EXAMPLE_FOLDERS = wordSet("example sample demo doc documentation snippet tutorial website www bench benchmark playground")
____exports.INSTALLED_FOLDERS = wordList("node_modules bower_components site-packages __pycache__ .venv .tox")
____exports.DEPENDENCY_FOLDERS = setOf(__TS__ArrayConcat(
    ____exports.INSTALLED_FOLDERS,
    wordList("vendor _vendor vendored third_party third-party 3rdparty thirdparty deps venv Pods Carthage")
))
____exports.REPOSITORY_MARKERS = wordList(".git .hg .jj .svn")
____exports.ROOT_MARKERS = wordList(".spear.json .projections.json Makefile CMakeLists.txt meson.build compile_commands.json")
____exports.MAVEN_LAYOUT = {outer = "src", inner = "main", tests = "test"}
____exports.MIGRATION_FOLDERS = wordSet("migrations migrate alembic/versions")
____exports.SETTINGS_FOLDERS = wordSet("initializers environments buildsrc build-logic")
____exports.SCRIPT_FOLDERS = wordSet("scripts script hack ci build")
____exports.DATA_EXTENSIONS = wordSet("json jsonc yml yaml toml xml ini md rst txt csv lock")
____exports.DOCUMENT_EXTENSIONS = wordSet("md markdown mdx rst txt adoc asciidoc org rdoc tex")
____exports.PICTURE_EXTENSIONS = wordSet("png jpg jpeg gif webp avif ico svg pdf")
____exports.BINARY_EXTENSIONS = wordSet("png jpg jpeg gif webp ico pdf zip gz woff woff2 ttf mp3 mp4 wav o a so class jar pyc map lock log")
function ____exports.isPartial(path)
    return __TS__StringStartsWith(
        basename(path),
        "_"
    )
end
return ____exports
