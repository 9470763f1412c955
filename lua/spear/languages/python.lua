if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local ____exports = {}
local ____glob = require("spear.parsers.glob")
local covers = ____glob.covers
local ____spans = require("spear.parsers.spans")
local lineComment = ____spans.lineComment
local longString = ____spans.longString
local QUOTES = ____spans.QUOTES
local ____template = require("spear.parsers.template")
local CURSOR = ____template.CURSOR
local ____cases = require("spear.util.cases")
local identifier = ____cases.identifier
local snake = ____cases.snake
local typeName = ____cases.typeName
local ____lists = require("spear.util.lists")
local firstResult = ____lists.firstResult
local ____paths = require("spear.util.paths")
local ancestors = ____paths.ancestors
local basename = ____paths.basename
local below = ____paths.below
local dirname = ____paths.dirname
local isInside = ____paths.isInside
local join = ____paths.join
local normalize = ____paths.normalize
local segments = ____paths.segments
local stemOf = ____paths.stemOf
local ____text = require("spear.util.text")
local capture = ____text.capture
local captureAll = ____text.captureAll
local matches = ____text.matches
local replace = ____text.replace
local wordList = ____text.wordList
local KEYWORDS = "False None True and as assert async await break class continue def del elif else except\n  finally for from global if import in is lambda nonlocal not or pass raise return try while with yield self"
local STANDARD_LIBRARY = "abc argparse array ast asyncio atexit base64 bisect builtins bz2 calendar cmath cmd code codecs\n  collections colorsys concurrent configparser contextlib contextvars copy csv ctypes curses dataclasses datetime dbm\n  decimal difflib dis doctest email encodings enum errno fcntl filecmp fileinput fnmatch fractions ftplib functools gc\n  getopt getpass gettext glob graphlib grp gzip hashlib heapq hmac html http imaplib importlib inspect io ipaddress\n  itertools json keyword linecache locale logging lzma mailbox marshal math mimetypes mmap multiprocessing netrc numbers\n  operator optparse os pathlib pdb pickle pkgutil platform plistlib poplib posix pprint profile pstats pty pwd pydoc queue\n  random re readline resource runpy sched secrets select selectors shelve shlex shutil signal site smtplib socket\n  socketserver sqlite3 ssl stat statistics string struct subprocess sys sysconfig syslog tarfile tempfile termios textwrap\n  threading time timeit tkinter token tokenize tomllib trace traceback tty turtle types typing unicodedata unittest urllib\n  uuid venv warnings wave weakref webbrowser wsgiref xml xmlrpc zipfile zlib zoneinfo"
local function importRoot(____bindingPattern0)
    local nearbyImports
    local above
    local source
    source = ____bindingPattern0.source
    above = ____bindingPattern0.above
    nearbyImports = ____bindingPattern0.nearbyImports
    local outermost = table.remove(__TS__ArrayFilter(
        above("__init__.py"),
        function(____, path) return not matches(path, "^s?r?c?/?__init__") end
    ))
    local imports = __TS__ArrayMap(
        nearbyImports(),
        function(____, name) return name .. "." end
    )
    local names = __TS__ArraySlice(
        segments(source),
        0,
        -1
    )
    local shown = firstResult(
        names,
        function(name) return __TS__ArraySome(
            imports,
            function(____, path) return __TS__StringStartsWith(path, name .. ".") end
        ) and name or nil end
    )
    if shown ~= nil then
        return table.concat(
            __TS__ArraySlice(
                names,
                0,
                __TS__ArrayIndexOf(names, shown)
            ),
            "/"
        )
    end
    if outermost == nil then
        return nil
    end
    local holder = dirname(dirname(outermost))
    return __TS__ArrayFind(
        ancestors(holder),
        function(____, folder) return basename(folder) == "src" end
    ) or holder
end
local function moduleOf(setting)
    local root = importRoot(setting)
    local path = replace(
        replace(setting.source, "%.%a+$", ""),
        "/?__init__$",
        ""
    )
    local names = root == nil and __TS__StringSplit(setting.variables.namespace, ".") or segments(below(root, path) or "")
    local isImportable = __TS__ArrayEvery(
        names,
        function(____, name) return matches(name, "^[%a_][%w_]*$") and not __TS__ArrayIncludes(
            wordList(KEYWORDS),
            name
        ) end
    )
    return isImportable and #names > 0 and table.concat(names, ".") or nil
end
local function usesPytest(____bindingPattern0)
    local nearestTest
    local above
    local manifests
    manifests = ____bindingPattern0.manifests
    above = ____bindingPattern0.above
    nearestTest = ____bindingPattern0.nearestTest
    local example = "\n" .. nearestTest()
    if matches(example, "\nclass [%w_]+%([%w_.]*TestCase%)") then
        return false
    end
    local settings = manifests(unpack(wordList("pyproject.toml setup.cfg setup.py tox.ini requirements.txt requirements-dev.txt")))
    return matches(example, "\ndef test") or __TS__ArraySome(
        __TS__ArrayConcat({example}, settings),
        function(____, text) return __TS__StringIncludes(text, "pytest") end
    ) or #above("pytest.ini", "conftest.py", "tests/conftest.py") > 0
end
local function testTemplate(setting)
    local ____setting_variables_0 = setting.variables
    local name = ____setting_variables_0.name
    local module = moduleOf(setting)
    local subject = module == nil and ({}) or ({"import " .. module})
    local method = "def test_" .. identifier(replace(
        snake(setting.tested or name),
        "^_*(.-)_*$",
        "%1"
    ))
    if usesPytest(setting) then
        return __TS__ArrayConcat(
            subject,
            {""},
            {""},
            {method .. "():"},
            {("    " .. CURSOR) .. "pass"}
        )
    end
    local testCase = ("class Test" .. typeName(name)) .. "(unittest.TestCase):"
    return __TS__ArrayConcat(
        {"import unittest"},
        {""},
        subject,
        {""},
        {""},
        {testCase},
        {("    " .. method) .. "(self):"},
        {("        " .. CURSOR) .. "pass"}
    )
end
local function runnablePath(path, ____bindingPattern0)
    local textOf
    local isFirst
    isFirst = ____bindingPattern0.isFirst
    textOf = ____bindingPattern0.textOf
    local settings = table.concat(
        __TS__ArrayMap(
            {"pytest.ini", "pyproject.toml", "tox.ini", "setup.cfg"},
            function(____, name) return ("\n" .. textOf(name)) .. "\n\n" end
        ),
        ""
    )
    local function valuesOf(key)
        local value = capture(settings, ("\n" .. key) .. "%s*=%s*(%b[])") or capture(settings, ("\n" .. key) .. "%s*=(.-)\n[^ \t]") or ""
        return captureAll(value, "[^%s\"',%[%]]+")
    end
    local globs = __TS__ArrayMap(
        valuesOf("python_files"),
        function(____, glob) return basename(glob) end
    )
    local subject = replace(
        replace(
            stemOf(path),
            "^tests?_",
            ""
        ),
        "_tests?$",
        ""
    )
    local pattern = __TS__ArrayFind(
        globs,
        function(____, glob) return matches(glob, "^[%w_]*%*[%w_]*%.py$") end
    )
    local name = (pattern == nil or covers(
        globs,
        basename(path)
    )) and basename(path) or replace(
        pattern,
        "%*",
        function() return subject end
    )
    local folders = __TS__ArrayMap(
        __TS__ArrayFilter(
            valuesOf("testpaths"),
            function(____, each) return not __TS__StringIncludes(each, "*") end
        ),
        function(____, each) return normalize(each) end
    )
    local isOutside = isFirst and #folders > 0 and not __TS__ArraySome(
        folders,
        function(____, folder) return isInside(folder, path) end
    )
    return join(
        isOutside and (folders[1] or "") or dirname(path),
        name
    )
end
____exports.language = {
    title = "Python",
    files = {source = "py pyx", types = "pyi"},
    newFiles = {test = "pyx:py", source = "pyi:py", types = "py:pyi"},
    affixes = "test_{} {}_test {}_tests tests_{}",
    testLocations = "test/test_{} tests/test_{}",
    folderTests = "tests",
    helpers = "conftest",
    settings = "conf conftest settings manage wsgi asgi noxfile",
    folders = {sorting = "python"},
    manifests = "pyproject.toml setup.py setup.cfg",
    entryPoint = "__init__",
    needsEntryPoint = true,
    reservedNames = "__init__ __main__ conftest setup",
    foundInPackages = "import unittest",
    runnablePath = runnablePath,
    imports = {
        patterns = {"^%s*from%s+([%w_.]+)%s+import%s+(.*)", "^%s*import%s+([%w_.]+)"},
        opensList = "import[%w_%s,]*[(\\][^)]*$",
        separator = ".",
        builtIn = STANDARD_LIBRARY,
        loaders = {
            "%f[%w]patch",
            "patch%.%a+",
            "import_module",
            "importorskip",
            "%.[sd]e[tl]attr"
        },
        aliasOffset = function(before, after)
            local ____temp_1
            if matches(before, "%.$") or matches(after, "^%s+import%f[%W]") or matches(after, "^%s+as%s") then
                ____temp_1 = nil
            else
                ____temp_1 = 0
            end
            return ____temp_1
        end,
        statementFor = function(____bindingPattern0)
            local existing
            local module
            local name
            name = ____bindingPattern0.name
            module = ____bindingPattern0.module
            existing = ____bindingPattern0.existing
            local ____existing_every_result_4
            if __TS__ArrayEvery(
                existing,
                function(____, each) return #each.members > 0 and __TS__StringEndsWith(
                    each.name,
                    capture(module, "[^.]*$") or ""
                ) end
            ) then
                local ____opt_2 = existing[1]
                ____existing_every_result_4 = (("from " .. (____opt_2 and ____opt_2.name or module)) .. " import ") .. name
            else
                ____existing_every_result_4 = nil
            end
            return ____existing_every_result_4
        end,
        line = "import {}",
        nameOf = moduleOf
    },
    namespace = {from = "module", separator = "."},
    code = {
        spans = __TS__ArrayConcat(
            {lineComment("#")},
            {longString("\"\"\"")},
            {longString("'''")},
            QUOTES
        ),
        modifiers = "async",
        keywords = KEYWORDS,
        declarations = {"^import", "^from", "^__all__", "^\""},
        types = "class",
        functions = "def",
        emptyBody = "pass",
        takesFixtures = true,
        invokers = "__call__",
        constructorName = "__init__",
        bareCalls = "methods",
        mocks = {"patch%(%s*['\"][%w_.]*%.([%w_]+)['\"]"}
    },
    templates = {test = testTemplate}
}
return ____exports
