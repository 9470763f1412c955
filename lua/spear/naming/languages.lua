local ____lualib = require("spear.lualib_bundle")
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____text = require("spear.base.text")
local wordList = ____text.wordList
local JVM_MARKS = "{}Test {}Tests {}Spec {}Suite {}IT"
local DATA = {
    javascript = {
        files = {source = "js jsx ts tsx mjs cjs mts cts vue svelte astro coffee gjs gts"},
        marks = "{}_test {}-test {}_spec {}-spec {}Test {}Tests {}.cy {}.e2e",
        habits = "__tests__/{}.test test/{}.test tests/{}.test spec/{}.spec {}.test",
        folderTests = "test tests",
        bareTests = true
    },
    python = {files = {source = "py pyx", types = "pyi"}, marks = "test_{} {}_test {}_tests tests_{}", habits = "test/test_{} tests/test_{}", folderTests = "tests"},
    ruby = {files = {source = "rb rake", types = "rbs rbi"}, marks = "{}_spec {}_test", habits = "spec/{}_spec test/{}_test"},
    go = {files = {source = "go"}, marks = "{}_test", habits = "{}_test"},
    rust = {
        files = {source = "rs"},
        marks = "{}_test {}_tests test_{}",
        habits = "tests/{}",
        bareTests = true,
        folderTests = "test tests"
    },
    java = {files = {source = "java groovy"}, marks = JVM_MARKS, habits = "test/{}Test", platform = "jvm"},
    kotlin = {files = {source = "kt"}, marks = JVM_MARKS, habits = "test/{}Test", platform = "jvm"},
    scala = {files = {source = "scala"}, marks = JVM_MARKS, habits = "test/{}Spec", platform = "jvm"},
    c = {files = {source = "c cpp cc cxx c++ C m mm cu", header = "h hpp hh hxx h++ H cuh"}, marks = "{}_test {}_tests {}_unittest {}-test test_{} test-{} tst_{} {}Test {}Tests", habits = "test/{}_test tests/{}_test {}_test", bareTests = true},
    csharp = {files = {source = "cs vb fs", header = "fsi"}, marks = "{}Tests {}Test {}Specs", habits = "test/{}Tests tests/{}Tests"},
    php = {files = {source = "php", test = "phpt"}, marks = "{}Test {}Cest", habits = "test/{}Test tests/{}Test"},
    elixir = {files = {source = "ex exs"}, marks = "{}_test", habits = "test/{}_test"},
    erlang = {files = {source = "erl", header = "hrl"}, marks = "{}_tests {}_SUITE {}_test prop_{}", habits = "test/{}_tests"},
    clojure = {files = {source = "clj cljs cljc"}, marks = "{}_test", habits = "test/{}_test"},
    haskell = {files = {source = "hs lhs"}, marks = "{}Spec {}Test {}Tests", habits = "tests/{}Spec test/{}Spec", bareTests = true},
    ocaml = {files = {source = "ml re", header = "mli rei"}, marks = "test_{} {}_test {}_tests", habits = "tests/test_{} test/test_{}", bareTests = true},
    swift = {files = {source = "swift"}, marks = "{}Tests {}Test {}Spec", habits = "Tests/{}Tests"},
    dart = {files = {source = "dart"}, marks = "{}_test", habits = "test/{}_test", facades = "lib"},
    lua = {files = {source = "lua luau fnl moon tl"}, marks = "{}_spec {}_test test_{}", habits = "tests/{}_spec test/{}_spec spec/{}_spec", bareTests = true},
    perl = {files = {source = "pm pl", test = "t"}, marks = "", habits = "t/{}", bareTests = true},
    elisp = {files = {source = "el"}, marks = "{}-test {}-tests test-{}", habits = "tests/{}-test test/{}-test"},
    shell = {files = {source = "sh bash zsh", test = "bats"}, marks = "{}_test {}_spec test_{}", habits = "", bareTests = true},
    markup = {files = {template = "html htm hbs mustache pug jade ejs njk liquid twig jinja j2 erb haml slim eex heex leex xaml axaml razor cshtml fxml xib ui", style = "css scss sass less styl pcss"}, marks = "", habits = ""}
}
local FALLBACK = {files = {}, marks = "{}_test {}-test {}_spec test_{} {}Test {}Tests", habits = "", bareTests = true}
local FOLDER_MARKS = "{}_test {}_tests {}-test {}-tests {}_spec {}-spec {}_unittest {}_suite {}TestCase {}TestSuite {}Tests {}Test\n  {}Specs {}Spec {}Suite {}Facts {}Should test_{} test-{} test.{} tests_{} tst_{} Test{} test{} {}test {}tests"
____exports.INFIXES = {javascript = {
    d = "types",
    types = "types",
    stories = "story",
    story = "story",
    styles = "style",
    style = "style",
    styled = "style",
    css = "style"
}, markup = {
    module = "style",
    razor = "style",
    cshtml = "style",
    html = "template",
    ng = "template",
    tpl = "template"
}, csharp = {xaml = "source", axaml = "source", razor = "source", cshtml = "source"}, php = {blade = "template"}}
____exports.NEW_EXTENSIONS = {
    test = {
        ex = "exs",
        pm = "t",
        pl = "t",
        vue = "js",
        svelte = "js",
        astro = "js",
        rake = "rb",
        pyx = "py",
        h = "c",
        hpp = "cpp",
        hh = "cc",
        hxx = "cxx",
        mli = "ml"
    },
    header = {
        c = "h",
        cpp = "h",
        cc = "h",
        cxx = "h",
        ["c++"] = "h",
        C = "H",
        m = "h",
        mm = "h",
        cu = "cuh",
        ml = "mli",
        re = "rei"
    },
    source = {
        h = "c",
        hpp = "cpp",
        hh = "cc",
        hxx = "cxx",
        ["h++"] = "c++",
        H = "C",
        cuh = "cu",
        mli = "ml",
        rei = "re",
        exs = "ex",
        t = "pm",
        pyi = "py",
        rbs = "rb"
    },
    types = {
        py = "pyi",
        rb = "rbs",
        js = "d.ts",
        mjs = "d.mts",
        cjs = "d.cts"
    },
    style = {
        js = "css",
        jsx = "css",
        ts = "css",
        tsx = "css",
        vue = "css",
        svelte = "css",
        html = "css"
    },
    template = {js = "html", ts = "html"},
    story = {
        js = "stories.js",
        jsx = "stories.jsx",
        ts = "stories.ts",
        tsx = "stories.tsx",
        vue = "stories.js",
        svelte = "stories.js"
    }
}
local function parseMark(text)
    local before, after = unpack(
        __TS__StringSplit(text, "{}"),
        1,
        2
    )
    if before == nil then
        before = ""
    end
    if after == nil then
        after = ""
    end
    return {before = before, after = after}
end
local function parseMarks(text)
    return __TS__ArrayMap(
        wordList(text),
        function(____, mark) return parseMark(mark) end
    )
end
local function parseLanguage(name, data)
    local habits = __TS__ArrayMap(
        wordList(data.habits),
        function(____, habit)
            local folder, mark = string.match(habit, "^(.-)/?([^/]*)$")
            if folder == nil then
                folder = ""
            end
            if mark == nil then
                mark = ""
            end
            return {
                folder = folder,
                mark = parseMark(mark)
            }
        end
    )
    return {
        name = name,
        platform = data.platform or name,
        marks = parseMarks(data.marks),
        habits = habits,
        hasHeaders = data.files.header ~= nil,
        bareTests = data.bareTests == true,
        folderTests = wordList(data.folderTests or ""),
        facades = data.facades
    }
end
____exports.MARKS_IN_TEST_FOLDERS = parseMarks(FOLDER_MARKS)
local UNKNOWN = {
    language = parseLanguage("other", FALLBACK),
    kind = "source"
}
local byExtension = {}
for name, data in pairs(DATA) do
    local language = parseLanguage(name, data)
    for kind, extensions in pairs(data.files) do
        for ____, extension in ipairs(wordList(extensions)) do
            byExtension[extension] = {language = language, kind = kind}
        end
    end
end
function ____exports.fileType(extension)
    return byExtension[extension] or UNKNOWN
end
return ____exports
