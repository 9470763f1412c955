if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____spans = require("spear.parsers.spans")
local longString = ____spans.longString
local QUOTED = ____spans.QUOTED
local QUOTES = ____spans.QUOTES
local shortString = ____spans.shortString
local SLASH_COMMENTS = ____spans.SLASH_COMMENTS
local ____template = require("spear.parsers.template")
local CURSOR = ____template.CURSOR
local stringLiteral = ____template.stringLiteral
local ____cases = require("spear.util.cases")
local camel = ____cases.camel
local identifier = ____cases.identifier
local pascal = ____cases.pascal
local ____lists = require("spear.util.lists")
local firstResult = ____lists.firstResult
local ____paths = require("spear.util.paths")
local extensionOf = ____paths.extensionOf
local splitExtension = ____paths.splitExtension
local ____text = require("spear.util.text")
local matches = ____text.matches
local replace = ____text.replace
local withoutSuffix = ____text.withoutSuffix
local wordList = ____text.wordList
local ____language = require("spear.languages.language")
local C_KEYWORDS = ____language.C_KEYWORDS
local function scriptImports()
    return require("spear.languages.javascript-imports")
end
local function scriptTests()
    return require("spear.languages.javascript-tests")
end
local NODE_TEST_RUNNER = {dependency = "node --test", from = "node:test"}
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
    NODE_TEST_RUNNER
}
local COMPILED_EXTENSIONS = {ts = "js", tsx = "js", mts = "mjs", cts = "cjs"}
local function routeToSource(____bindingPattern0, isNodeModule)
    local source
    local variables
    variables = ____bindingPattern0.variables
    source = ____bindingPattern0.source
    local extension = extensionOf(source)
    local isSpeltOut = isNodeModule or not matches(extension, "^[jt]sx?$")
    return variables.modulePath .. (isSpeltOut and "." .. (COMPILED_EXTENSIONS[extension] or extension) or "")
end
local PLATFORM_SUFFIXES = ".web .native .ios .android"
local function compiledName(name)
    local stem, extension = splitExtension(name)
    local shorter, infix = splitExtension(stem)
    local isOmitted = infix == "d" or __TS__ArrayIncludes(
        wordList(PLATFORM_SUFFIXES),
        "." .. infix
    )
    return ((isOmitted and shorter or stem) .. ".") .. (COMPILED_EXTENSIONS[extension] or extension)
end
local function isModulePackage(____bindingPattern0)
    local manifests
    manifests = ____bindingPattern0.manifests
    return matches(
        manifests("package.json")[1] or "",
        "\"type\"%s*:%s*\"module\""
    )
end
local function nameOf(context)
    local settings = string.lower(table.concat(
        context.manifests("tsconfig.json"),
        ","
    ))
    local resolvesAsNode = __TS__StringEndsWith(context.source, ".js") or __TS__ArraySome(
        {"\"nodenext\"", "\"node1[68]\"", "\"node[2-9]%d\""},
        function(____, each) return matches(settings, each) end
    )
    local route = routeToSource(
        context,
        isModulePackage(context) and resolvesAsNode
    )
    return withoutSuffix(route, "/index") or route
end
local function testTemplate(context)
    local ____context_0 = context
    local variables = ____context_0.variables
    local source = ____context_0.source
    local sourceText = ____context_0.sourceText
    local newFile = ____context_0.newFile
    local manifests = ____context_0.manifests
    local nearestTest = ____context_0.nearestTest
    local tested = ____context_0.tested
    local packages = manifests("package.json")
    local example = nearestTest()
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
    ) or NODE_TEST_RUNNER
    local isModule = isModulePackage(context)
    local ours = extensionOf(newFile)
    local theirs = extensionOf(source)
    if ours == "coffee" then
        return {}
    end
    local isComponent = not matches(theirs, "^[cm]?[jt]sx?$")
    local isCompiled = ours ~= "js" or isComponent or runner.compiles == true
    local usesImport = ours ~= "cjs" and (isModule or isCompiled or matches("\n" .. sourceText, "\nexport%s"))
    local path = stringLiteral(routeToSource(context, usesImport and (isModule or ours == "mjs")))
    local words = replace(variables.name, "%.", "-")
    local subject = identifier(isComponent and pascal(words) or camel(words) .. "Module")
    local function load(names, from)
        return usesImport and ((("import " .. names) .. " from ") .. from) .. ";" or ((("const " .. replace(names, "^%* as ", "")) .. " = require(") .. from) .. ");"
    end
    local name = stringLiteral(variables.name)
    return __TS__ArrayConcat(
        runner.from == nil and ({}) or ({load(
            runner.isFlat and "test" or "{ describe, it }",
            stringLiteral(runner.from)
        )}),
        {load(isComponent and subject or "* as " .. subject, path)},
        {""},
        runner.isFlat and ({
            ("test(" .. stringLiteral(tested or variables.name)) .. ", async (t) => {",
            "  " .. CURSOR,
            "});"
        }) or ({
            ("describe(" .. name) .. ", () => {",
            ("  it(" .. stringLiteral(tested or "works")) .. ", () => {",
            "    " .. CURSOR,
            "  });",
            "});"
        })
    )
end
____exports.language = {
    title = "JavaScript and TypeScript (React, Vue, Svelte, Angular)",
    files = {source = "js jsx ts tsx mjs cjs mts cts vue svelte astro coffee gjs gts"},
    infixes = {source = "js", types = "d types", story = "stories story", style = "styles style styled css"},
    newFiles = {
        test = "vue:js svelte:js astro:js",
        types = "js:d.ts mjs:d.mts cjs:d.cts",
        style = "js:css jsx:css ts:css tsx:css vue:css svelte:css",
        template = "js:html ts:html",
        story = "js:stories.js jsx:stories.jsx ts:stories.ts tsx:stories.tsx vue:stories.js svelte:stories.js"
    },
    affixes = "{}_test {}-test {}_spec {}-spec {}Test {}Tests {}.cy {}.e2e",
    testLocations = "__tests__/{}.test test/{}.test tests/{}.test spec/{}.spec {}.test",
    runnerLocations = {{file = "package.json", contains = "\"@angular/core\"", habit = "{}.spec"}, {file = "angular.json", contains = "", habit = "{}.spec"}, {file = "package.json", contains = "\"mocha\"%s*:", habit = "test/{}.test"}, {file = "package.json", contains = "\"jasmine\"%s*:", habit = "spec/{}.spec"}},
    bareTests = true,
    folderTests = "test tests",
    helpers = "setupTests test-setup test-helper test-helpers",
    settings = "gulpfile Gruntfile",
    folders = {sorting = "js ts javascript typescript"},
    manifests = "package.json deno.json",
    entryPoint = "index",
    importsMarkup = true,
    variants = PLATFORM_SUFFIXES,
    runnablePath = function(path, context) return scriptTests().runnableScriptPath(path, context) end,
    imports = {
        patterns = {"%f[%w]from%s*" .. QUOTED, "%f[%w]import%s*%(?%s*" .. QUOTED, "%f[%w]require%s*%(%s*" .. QUOTED, "Urls?%s*:%s*%[?%s*" .. QUOTED},
        locate = function(imported, context) return scriptImports().locateScript(imported, context) end,
        respell = compiledName,
        implied = "js jsx ts tsx json vue svelte coffee gjs gts",
        loaders = {
            "[mM]ock%a*",
            "%aActual",
            "%f[%w]import",
            "%f[%w]require",
            "require%.resolve",
            "proxyquire",
            "rewire"
        },
        statementFor = function(needed) return scriptTests().importStatementFor(needed) end,
        exported = "^export",
        hasDefault = "\nexport default",
        line = "import {Name} from \"{}\";",
        by = "route",
        nameOf = nameOf
    },
    code = {
        spans = __TS__ArrayConcat(
            SLASH_COMMENTS,
            QUOTES,
            {longString("`")},
            {__TS__ObjectAssign(
                {},
                shortString("/"),
                {after = "[(,=:] ?$"}
            )}
        ),
        modifiers = "export default public private protected static abstract async override readonly declare const let var get set",
        keywords = C_KEYWORDS .. " await yield typeof with import from require extends in of undefined string",
        privacy = "private",
        declarations = {
            "^import",
            "^export%s*[*{]",
            "^export type",
            "^export interface",
            "^type ",
            "^interface ",
            "^declare"
        },
        types = "class interface enum type namespace",
        functions = "function",
        constructorName = "constructor",
        functionValues = {
            "^function%f[%W]",
            "^%b()%s*=>",
            "^%b()%s*:[^=;]*=>",
            "^%b()%s*:%s*%b{}%s*=>",
            "^%b()%s*:%s*[%w_.]+%b<>%s*=>",
            "^[%w_$]+%s*=>",
            "^%b<>%s*%("
        },
        signatures = true,
        tests = "it test specify",
        groups = "describe context suite",
        subjects = {"describe%(%s*['\"`]?([%w_$]+)['\"`]?[.name]*%s*,"},
        mocks = {"%.[%a]*[mM]ock[%a]*%(%s*" .. QUOTED}
    },
    templates = {test = testTemplate}
}
return ____exports
