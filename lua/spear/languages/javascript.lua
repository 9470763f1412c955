local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____lists = require("spear.base.lists")
local firstResult = ____lists.firstResult
local ____text = require("spear.base.text")
local matches = ____text.matches
local replace = ____text.replace
local ____cases = require("spear.naming.cases")
local camel = ____cases.camel
local identifier = ____cases.identifier
local pascal = ____cases.pascal
local ____paths = require("spear.naming.paths")
local extensionOf = ____paths.extensionOf
local splitExtension = ____paths.splitExtension
local ____spans = require("spear.syntax.spans")
local longString = ____spans.longString
local QUOTED = ____spans.QUOTED
local QUOTES = ____spans.QUOTES
local shortString = ____spans.shortString
local SLASH_COMMENTS = ____spans.SLASH_COMMENTS
local ____template = require("spear.syntax.template")
local CURSOR = ____template.CURSOR
local quoted = ____template.quoted
local NODE = {dependency = "node --test", from = "node:test"}
local RUNNERS = {
    {dependency = "vitest", from = "vitest", compiles = true},
    {dependency = "jest"},
    {dependency = "react-scripts", compiles = true},
    {dependency = "mocha"},
    {dependency = "jasmine"},
    {dependency = "jasmine-core"},
    {dependency = "ava", from = "ava", isFlat = true},
    {dependency = "tape", from = "tape", isFlat = true},
    {dependency = "@types/bun", from = "bun:test"},
    {dependency = "bun-types", from = "bun:test"},
    NODE
}
local COMPILED = {ts = "js", tsx = "js", mts = "mjs", cts = "cjs"}
local function test(____bindingPattern0)
    local nearestTest
    local manifests
    local newFile
    local sourceText
    local source
    local variables
    variables = ____bindingPattern0.variables
    source = ____bindingPattern0.source
    sourceText = ____bindingPattern0.sourceText
    newFile = ____bindingPattern0.newFile
    manifests = ____bindingPattern0.manifests
    nearestTest = ____bindingPattern0.nearestTest
    local packages, example = manifests("package.json"), nearestTest()
    local runner = __TS__ArrayFind(
        RUNNERS,
        function(____, ____bindingPattern0)
            local from
            from = ____bindingPattern0.from
            return from ~= nil and matches(example, ("['\"]" .. from) .. "['\"]")
        end
    ) or firstResult(
        packages,
        function(text) return __TS__ArrayFind(
            RUNNERS,
            function(____, ____bindingPattern0)
                local dependency
                dependency = ____bindingPattern0.dependency
                return __TS__StringIncludes(text, ("\"" .. dependency) .. "\"")
            end
        ) end
    ) or NODE
    local isModule = matches(packages[1] or "", "\"type\"%s*:%s*\"module\"")
    local ours, theirs = extensionOf(newFile), extensionOf(source)
    if ours == "coffee" then
        return {}
    end
    local isComponent = not matches(theirs, "^[cm]?[jt]sx?$")
    local isCompiled = ours ~= "js" or isComponent or runner.compiles == true
    local usesImport = ours ~= "cjs" and (isModule or isCompiled or matches("\n" .. sourceText, "\nexport%s"))
    local isSpeltOut = isComponent or matches(theirs, "^[cm]") or usesImport and (isModule or ours == "mjs")
    local path = quoted(variables.modulePath .. (isSpeltOut and "." .. (COMPILED[theirs] or theirs) or ""))
    local words = replace(variables.name, "%.", "-")
    local subject = identifier(isComponent and pascal(words) or camel(words) .. "Module")
    local function load(names, from)
        return usesImport and ((("import " .. names) .. " from ") .. from) .. ";" or ((("const " .. replace(names, "^%* as ", "")) .. " = require(") .. from) .. ");"
    end
    local name = quoted(variables.name)
    local ____array_0 = __TS__SparseArrayNew(unpack(runner.from == nil and ({}) or ({load(
        runner.isFlat and "test" or "{ describe, it }",
        quoted(runner.from)
    )})))
    __TS__SparseArrayPush(
        ____array_0,
        load(isComponent and subject or "* as " .. subject, path),
        "",
        unpack(runner.isFlat and ({("test(" .. name) .. ", async (t) => {", "  " .. CURSOR, "});"}) or ({
            ("describe(" .. name) .. ", () => {",
            "  it(\"works\", () => {",
            "    " .. CURSOR,
            "  });",
            "});"
        }))
    )
    return {__TS__SparseArraySpread(____array_0)}
end
local ____temp_2 = {source = "js jsx ts tsx mjs cjs mts cts vue svelte astro coffee gjs gts"}
local ____temp_3 = {source = "js", types = "d types", story = "stories story", style = "styles style styled css"}
local ____temp_4 = {
    test = "vue:js svelte:js astro:js",
    types = "js:d.ts mjs:d.mts cjs:d.cts",
    style = "js:css jsx:css ts:css tsx:css vue:css svelte:css",
    template = "js:html ts:html",
    story = "js:stories.js jsx:stories.jsx ts:stories.ts tsx:stories.tsx vue:stories.js svelte:stories.js"
}
local ____temp_5 = {sorting = "js ts javascript typescript"}
local ____temp_6 = {
    patterns = {"%f[%w]from%s*" .. QUOTED, "%f[%w]import%s*%(?%s*" .. QUOTED, "%f[%w]require%s*%(%s*" .. QUOTED, "Urls?%s*:%s*%[?%s*" .. QUOTED},
    aliases = {{"^[@~$#][%w_%-]*/", ""}},
    respell = function(name)
        local stem, extension = splitExtension(name)
        return (stem .. ".") .. (COMPILED[extension] or extension)
    end,
    line = "import {Name} from \"{}\";",
    by = "route",
    implied = "js jsx ts tsx"
}
local ____array_1 = __TS__SparseArrayNew(unpack(SLASH_COMMENTS))
__TS__SparseArrayPush(
    ____array_1,
    unpack(QUOTES)
)
__TS__SparseArrayPush(
    ____array_1,
    longString("`"),
    __TS__ObjectAssign(
        {},
        shortString("/"),
        {after = "[(,=:] ?$"}
    )
)
____exports.language = {
    title = "JavaScript and TypeScript (React, Vue, Svelte, Angular)",
    files = ____temp_2,
    infixes = ____temp_3,
    newFiles = ____temp_4,
    marks = "{}_test {}-test {}_spec {}-spec {}Test {}Tests {}.cy {}.e2e",
    habits = "__tests__/{}.test test/{}.test tests/{}.test spec/{}.spec {}.test",
    bareTests = true,
    folderTests = "test tests",
    helpers = "setupTests test-setup test-helper test-helpers",
    settings = "gulpfile Gruntfile",
    folders = ____temp_5,
    manifests = "package.json deno.json",
    entryPoint = "index",
    importsMarkup = true,
    imports = ____temp_6,
    code = {
        spans = {__TS__SparseArraySpread(____array_1)},
        types = "class interface enum type namespace",
        functions = "function",
        constructorName = "constructor",
        functionValues = {
            "^function%f[%W]",
            "^%b()[^=;{]*=>",
            "^[%w_$]+%s*=>",
            "^%(%s*{?$",
            "^%b<>%("
        },
        signatures = true,
        tests = "it test specify",
        groups = "describe context suite",
        subjects = {"describe%(%s*['\"`]?([%w_$]+)['\"`]?[.name]*%s*,"},
        mocks = {"%.[%a]*[mM]ock[%a]*%(%s*" .. QUOTED}
    },
    templates = {test = test}
}
return ____exports
