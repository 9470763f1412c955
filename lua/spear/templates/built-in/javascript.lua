local ____lualib = require("spear.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____lists = require("spear.base.lists")
local firstResult = ____lists.firstResult
local ____text = require("spear.base.text")
local matches = ____text.matches
local replace = ____text.replace
local ____mentions = require("spear.finders.mentions")
local currentLines = ____mentions.currentLines
local ____paths = require("spear.naming.paths")
local extensionOf = ____paths.extensionOf
local ____template = require("spear.syntax.template")
local CURSOR = ____template.CURSOR
local ____naming = require("spear.templates.naming")
local identifier = ____naming.identifier
local ____setting = require("spear.templates.built-in.setting")
local manifests = ____setting.manifests
local quoted = ____setting.quoted
local NODE = {dependency = "node --test", from = "node:test"}
local FRAMEWORKS = {
    {dependency = "vitest", from = "vitest"},
    {dependency = "jest"},
    {dependency = "react-scripts"},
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
____exports.javascriptTest = function(setting)
    local ____setting_0 = setting
    local variables = ____setting_0.variables
    local file = ____setting_0.file
    local newFile = ____setting_0.newFile
    local packages = manifests(setting, "package.json")
    local function named(text)
        return __TS__ArrayFind(
            FRAMEWORKS,
            function(____, ____bindingPattern0)
                local dependency
                dependency = ____bindingPattern0.dependency
                return __TS__StringIncludes(text, ("\"" .. dependency) .. "\"")
            end
        )
    end
    local framework = firstResult(packages, named) or NODE
    local isModule = matches(packages[1] or "", "\"type\"%s*:%s*\"module\"")
    local ours, theirs = extensionOf(newFile), extensionOf(file)
    local isComponent = not matches(theirs, "^[cm]?[jt]sx?$")
    local isCompiled = ours ~= "js" or isComponent or framework.dependency == "vitest" or framework.dependency == "react-scripts"
    local usesImport = ours ~= "cjs" and (isModule or isCompiled or __TS__ArraySome(
        currentLines(file),
        function(____, line) return matches(line, "^export%s") end
    ))
    local isSpeltOut = isComponent or matches(theirs, "^[cm]") or usesImport and (isModule or ours == "mjs")
    local path = quoted(variables.modulePath .. (isSpeltOut and "." .. (COMPILED[theirs] or theirs) or ""))
    local runner = framework.isFlat == nil and "{ describe, it }" or "test"
    local subject = isComponent and identifier(variables.capitalizedCamelizedName) or identifier(variables.camelizedName) .. "Module"
    local function load(names, from)
        return usesImport and ((("import " .. names) .. " from ") .. from) .. ";" or ((("const " .. replace(names, "^%* as ", "")) .. " = require(") .. from) .. ");"
    end
    local name = quoted(variables.name)
    local ____array_1 = __TS__SparseArrayNew(unpack(framework.from == nil and ({}) or ({load(
        runner,
        quoted(framework.from)
    )})))
    __TS__SparseArrayPush(
        ____array_1,
        load(isComponent and subject or "* as " .. subject, path),
        "",
        unpack(framework.isFlat == nil and ({
            ("describe(" .. name) .. ", () => {",
            "  it(\"works\", () => {",
            "    " .. CURSOR,
            "  });",
            "});"
        }) or ({("test(" .. name) .. ", async (t) => {", "  " .. CURSOR, "});"}))
    )
    return {__TS__SparseArraySpread(____array_1)}
end
return ____exports
