if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local ____exports = {}
local ____glob = require("spear.parsers.glob")
local covers = ____glob.covers
local ____spans = require("spear.parsers.spans")
local QUOTED = ____spans.QUOTED
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local extensionOf = ____paths.extensionOf
local isInside = ____paths.isInside
local join = ____paths.join
local normalize = ____paths.normalize
local stemOf = ____paths.stemOf
local ____text = require("spear.util.text")
local capture = ____text.capture
local captureAll = ____text.captureAll
local escapePattern = ____text.escapePattern
local matches = ____text.matches
local replace = ____text.replace
local wordList = ____text.wordList
local ROUTE_FOLDERS = {
    {"expo-router", "app src/app"},
    {"@remix-run/react", "app/routes"},
    {"@react-router/fs-routes", "app/routes"},
    {"astro", "src/pages"},
    {"gatsby", "src/pages"},
    {"nuxt", "server/api server/routes"}
}
local function configOf(tool, ____bindingPattern0)
    local textOf
    textOf = ____bindingPattern0.textOf
    return table.concat(
        __TS__ArrayMap(
            wordList("ts mts js mjs cjs json"),
            function(____, extension) return textOf((tool .. ".config.") .. extension) end
        ),
        "\n"
    )
end
local function includedGlobs(context)
    local settings = table.concat(
        __TS__ArrayMap(
            {"vitest", "vite", "jest"},
            function(____, tool) return configOf(tool, context) end
        ),
        ""
    ) .. context.textOf("package.json")
    local lists = __TS__ArrayFlatMap(
        {"%f[%w]include", "testMatch"},
        function(____, key) return captureAll(settings, key .. "[\"']?%s*:%s*(%b[])") end
    )
    return __TS__ArrayFilter(
        __TS__ArrayMap(
            captureAll(
                table.concat(lists, ","),
                QUOTED
            ),
            function(____, glob) return replace(
                replace(glob, "^<rootDir>/", ""),
                "^%./",
                ""
            ) end
        ),
        function(____, glob) return (__TS__StringIncludes(glob, "test") or __TS__StringIncludes(glob, "spec")) and not matches(glob, "[()[!]") end
    )
end
local function fittingGlobs(path, globs, ____bindingPattern0)
    local source
    source = ____bindingPattern0.source
    local function fits(each)
        return covers(globs, each)
    end
    local stem = replace(
        replace(
            stemOf(path),
            "%.test$",
            ""
        ),
        "%.spec$",
        ""
    )
    local names = __TS__ArrayFlatMap(
        globs,
        function(____, glob) return __TS__ArrayFlatMap(
            {".test", ".spec", ""},
            function(____, mark) return __TS__ArrayMap(
                {
                    extensionOf(path),
                    "ts",
                    "js"
                },
                function(____, extension) return {
                    home = capture(glob, "^([^*{]*)/") or "",
                    name = ((stem .. mark) .. ".") .. extension
                } end
            ) end
        ) end
    )
    local inner = replace(
        replace(
            dirname(source),
            "^src/?",
            ""
        ),
        "^lib/?",
        ""
    )
    local choices = __TS__ArrayFlatMap(
        names,
        function(____, ____bindingPattern0)
            local name
            local home
            home = ____bindingPattern0.home
            name = ____bindingPattern0.name
            return __TS__ArrayMap(
                {
                    dirname(path),
                    dirname(source),
                    join(
                        dirname(source),
                        "__tests__"
                    ),
                    join(home, inner),
                    home
                },
                function(____, folder) return join(folder, name) end
            )
        end
    )
    return __TS__ArrayFind(
        __TS__ArrayConcat({path}, choices),
        function(____, each) return fits(each) end
    ) or path
end
function ____exports.runnableScriptPath(given, context)
    local ____context_0 = context
    local source = ____context_0.source
    local isFirst = ____context_0.isFirst
    local textOf = ____context_0.textOf
    local manifest = textOf("package.json")
    local function isRoute(path)
        return __TS__ArraySome(
            ROUTE_FOLDERS,
            function(____, ____bindingPattern0)
                local folders
                local dependency
                dependency = ____bindingPattern0[1]
                folders = ____bindingPattern0[2]
                return __TS__StringIncludes(manifest, ("\"" .. dependency) .. "\"") and __TS__ArraySome(
                    wordList(folders),
                    function(____, each) return isInside(each, path) end
                )
            end
        )
    end
    local path = given
    if isFirst then
        local playwright = capture(
            configOf("playwright", context),
            "testDir%s*:%s*" .. QUOTED
        )
        if playwright ~= nil and isInside(
            normalize(playwright),
            path
        ) then
            path = join(
                dirname(source),
                basename(path)
            )
        end
        local hasSettings = __TS__ArraySome(
            wordList("json jsonc js cjs yml yaml"),
            function(____, each) return textOf(".mocharc." .. each) ~= "" end
        ) or matches(manifest, "\"mocha\"%s*:%s*{")
        local script = capture(manifest, "\"test\"%s*:%s*\"[^\"]*mocha([^\"]*)\"")
        if script ~= nil and not hasSettings and not __TS__StringIncludes(script, "--recursive") and not __TS__StringIncludes(script, "*") then
            path = join(
                "test",
                basename(path)
            )
        end
        path = fittingGlobs(
            path,
            includedGlobs(context),
            context
        )
    end
    return isRoute(path) and replace(
        path,
        "^(s?r?c?/?)",
        function(start) return ((start == "src/" and start or "") .. "__tests__/") .. (start == "src/" and "" or start) end
    ) or path
end
local function exportOf(name, text)
    local word = ("%f[%w_$]" .. escapePattern(name)) .. "%f[^%w_$]"
    local function has(pattern)
        return matches(("\n" .. text) .. "\n", pattern)
    end
    local lists = __TS__ArrayFlatMap(
        {"\nexport%s*(%b{})", "exports%s*=%s*(%b{})"},
        function(____, pattern) return captureAll("\n" .. text, pattern) end
    )
    if has("\nexport default [%a ]*%*? ?" .. word) or has("module%.exports%s*=%s*[%a ]*" .. word) then
        return "default"
    end
    local isListed = __TS__ArraySome(
        lists,
        function(____, list) return matches(list, ("[{,]%s*" .. word) .. "%s*[,}:(]") end
    )
    return (isListed or has("\nexport [%l ]*%*? ?" .. word) or has(("exports%." .. word) .. "%s*=")) and "named" or nil
end
function ____exports.importStatementFor(____bindingPattern0)
    local existing
    local testText
    local sourceText
    local module
    local name
    name = ____bindingPattern0.name
    module = ____bindingPattern0.module
    sourceText = ____bindingPattern0.sourceText
    testText = ____bindingPattern0.testText
    existing = ____bindingPattern0.existing
    local form = exportOf(name, sourceText)
    local function reachesAll(____bindingPattern0)
        local statement
        statement = ____bindingPattern0.statement
        return __TS__StringIncludes(statement, "* as") or matches(statement, "^%s*%l+ [%w_$]+%s*=%s*require")
    end
    local hasDefault = __TS__ArraySome(
        existing,
        function(____, ____bindingPattern0)
            local statement
            statement = ____bindingPattern0.statement
            return matches(statement, "^import [%w_$]+[ ,]") and not __TS__StringIncludes(statement, " type ")
        end
    )
    if form == nil or __TS__ArraySome(
        existing,
        function(____, each) return reachesAll(each) end
    ) or form == "default" and hasDefault then
        return nil
    end
    local sample = capture("\n" .. testText, "\n([^\n]*from ['\"][^\n]*)") or capture(testText, "[^\n]*require%(['\"][^\n]*")
    local quote = capture(sample or testText, "['\"]") or "\""
    local ____opt_1 = existing[1]
    local path = (quote .. (____opt_1 and ____opt_1.name or module)) .. quote
    local binding = form == "default" and name or ("{ " .. name) .. " }"
    local ____temp_3
    if sample == nil then
        ____temp_3 = __TS__StringIncludes(sourceText, "exports") and not matches("\n" .. sourceText, "\nexport ")
    else
        ____temp_3 = __TS__StringIncludes(sample, "require(")
    end
    local usesRequire = ____temp_3
    local ____end = (sample == nil or __TS__StringEndsWith(sample, ";")) and ";" or ""
    return usesRequire and (((("const " .. binding) .. " = require(") .. path) .. ")") .. ____end or ((("import " .. binding) .. " from ") .. path) .. ____end
end
return ____exports
