if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____code_2Dline = require("spear.code.code-line")
local MAX_LINE_BYTES = ____code_2Dline.MAX_LINE_BYTES
local ____definitions = require("spear.code.definitions")
local nameWithoutSuffix = ____definitions.nameWithoutSuffix
local isTitled = ____definitions.isTitled
local ____index = require("spear.languages.index")
local listHas = ____index.listHas
local ____layout = require("spear.languages.layout")
local SUPPORT_FOLDERS = ____layout.SUPPORT_FOLDERS
local TEST_FOLDERS = ____layout.TEST_FOLDERS
local ____searching = require("spear.project.searching")
local filesContaining = ____searching.filesContaining
local ____cache = require("spear.util.cache")
local memoizeWeakly = ____cache.memoizeWeakly
local ____cases = require("spear.util.cases")
local toKey = ____cases.toKey
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local firstNonEmpty = ____lists.firstNonEmpty
local preferWhere = ____lists.preferWhere
local ____paths = require("spear.util.paths")
local ancestors = ____paths.ancestors
local basename = ____paths.basename
local dirname = ____paths.dirname
local isInside = ____paths.isInside
local rootName = ____paths.rootName
local segments = ____paths.segments
local stemOf = ____paths.stemOf
local ____text = require("spear.util.text")
local capture = ____text.capture
local containsWord = ____text.containsWord
local lines = ____text.lines
local matches = ____text.matches
local replace = ____text.replace
local trim = ____text.trim
local NAMED_BLOCK = {"^[%w_.]+[%s(]+:([%w_]+)", "^[%w_.]+[%s(]+\"([^\"]+)\""}
____exports.helperDefinitions = memoizeWeakly(function(parsed)
    local outline = parsed:outline()
    local found = {}
    do
        local line = 1
        while line <= outline.count do
            local lastLine = outline:lastLineOf({line = line})
            local defined = outline:definitionOn(line)
            local heading = trim(parsed:restoreStrings(string.sub(
                outline:text(line),
                1,
                MAX_LINE_BYTES
            )))
            local isBlock = lastLine > line or matches(heading, "^%a*[fF]actory[%s(]")
            local ____isBlock_0
            if isBlock then
                ____isBlock_0 = capture(heading, NAMED_BLOCK[1] or "") or capture(heading, NAMED_BLOCK[2] or "")
            else
                ____isBlock_0 = nil
            end
            local titled = ____isBlock_0
            local renamed = defined and capture(
                parsed:restoreStrings(outline:annotationsOf(line)),
                "name%s*=%s*\"([%w_]+)\""
            )
            local ____temp_2 = renamed or titled
            if ____temp_2 == nil then
                local ____temp_1
                if defined == nil or isTitled(defined) then
                    ____temp_1 = nil
                else
                    ____temp_1 = nameWithoutSuffix(defined)
                end
                ____temp_2 = ____temp_1
            end
            local name = ____temp_2
            if name ~= nil then
                found[#found + 1] = {name = name, line = line, lastLine = lastLine}
            end
            if (defined and defined.sort) == "function" then
                line = lastLine
            end
            line = line + 1
        end
    end
    return found
end)
____exports.ROLE_TEXTS = {fixture = "fixture", factory = "factor"}
function ____exports.declaresRole(____bindingPattern0, role, parsed)
    local line
    line = ____bindingPattern0.line
    local outline = parsed:outline()
    local heading = replace(
        outline:text(line),
        "%(.*",
        ""
    )
    return __TS__StringIncludes(
        string.lower(outline:annotationsOf(line) .. heading),
        ____exports.ROLE_TEXTS[role]
    )
end
function ____exports.isTestData(____bindingPattern0)
    local folder
    local pathCategory
    local language
    local path
    path = ____bindingPattern0.path
    language = ____bindingPattern0.language
    pathCategory = ____bindingPattern0.pathCategory
    folder = ____bindingPattern0.folder
    local function isIn(names)
        return __TS__ArraySome(
            segments(folder),
            function(____, name) return listHas(
                names,
                toKey(name)
            ) end
        )
    end
    local isData = isIn("fixture fixtures testdata snapshots") or language.code == nil and not isIn("support helpers")
    return pathCategory == "helper" and isData and not listHas(
        language.helpers,
        stemOf(path)
    )
end
function ____exports.allTests(project)
    local ____project_5 = project
    local profiler = ____project_5.profiler
    local function isTest(path)
        return profiler:mayBeTest(path) and profiler:identify(path).pathCategory == "test"
    end
    return __TS__ArrayFilter(
        project:catalog():filesBelow(""),
        function(____, path) return isTest(path) end
    )
end
function ____exports.testsUsing(names, tests, project)
    return filterMap(
        filesContaining(names, tests, project),
        function(path)
            local parsed = project:reader():parseTransiently(project:absolute(path))
            local index = __TS__ArrayFindIndex(
                lines(parsed:restoreStrings(parsed:code())),
                function(____, text) return __TS__ArraySome(
                    names,
                    function(____, name) return containsWord(text, name) end
                ) end
            )
            local ____temp_6
            if index < 0 then
                ____temp_6 = nil
            else
                ____temp_6 = {path = path, line = index + 1}
            end
            return ____temp_6
        end
    )
end
local function dataNames(path)
    local folders = segments(dirname(path))
    local home = __TS__ArrayFindIndex(
        folders,
        function(____, name) return SUPPORT_FOLDERS[toKey(name)] ~= nil or TEST_FOLDERS[toKey(name)] ~= nil end
    )
    local below = home < 0 and ({}) or __TS__ArraySlice(
        folders,
        TEST_FOLDERS[toKey(folders[home + 1] or "")] ~= nil and home + 1 or home
    )
    return __TS__ArrayConcat(
        {rootName(basename(path))},
        __TS__ArrayReverse(below)
    )
end
local function isNamedByString(text, stem)
    return __TS__StringIncludes(text, stem) and __TS__ArraySome(
        segments(text),
        function(____, part) return rootName(part) == stem end
    )
end
local function linesNaming(name, parsed)
    local titled = __TS__ArrayFilter(
        parsed:tests(),
        function(____, test) return toKey(test.name) == toKey(name) end
    )
    local outline = parsed:outline()
    local inStrings = __TS__ArrayFlatMap(
        parsed:masked().strings,
        function(____, text, index) return isNamedByString(text, name) and outline:linesWith(("\"" .. tostring(index + 1)) .. "\"") or ({}) end
    )
    return __TS__ArrayConcat(
        __TS__ArrayMap(
            titled,
            function(____, ____bindingPattern0)
                local line
                line = ____bindingPattern0.line
                return line
            end
        ),
        inStrings
    )
end
function ____exports.testsOfData(path, tests, project)
    local support = table.remove(__TS__ArrayFilter(
        ancestors(dirname(path)),
        function(____, each) return SUPPORT_FOLDERS[toKey(basename(each))] ~= nil end
    ))
    local nearby = preferWhere(
        tests,
        function(test) return isInside(
            dirname(support or path),
            test
        ) end
    )
    return firstNonEmpty(__TS__ArrayMap(
        dataNames(path),
        function(____, name) return function() return __TS__ArrayFlatMap(
            filesContaining({name}, nearby, project),
            function(____, test) return __TS__ArrayMap(
                linesNaming(
                    name,
                    project:reader():parseTransiently(project:absolute(test))
                ),
                function(____, line) return {path = test, line = line} end
            ) end
        ) end end
    ))
end
return ____exports
