if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____java = require("spear.languages.java")
local JVM = ____java.JVM
____exports.language = __TS__ObjectAssign(
    {},
    JVM,
    {
        title = "Kotlin",
        files = {source = "kt"},
        testTrees = {{"^(.-src/%l%w*)Main/", "%1Test/"}},
        folders = {sorting = "kotlin"},
        manifests = "build.gradle.kts",
        code = __TS__ObjectAssign(
            {},
            JVM.code,
            {
                spans = __TS__ArrayConcat(JVM.code.spans, {{opens = "`", closes = "`", isShort = true}}),
                modifiers = (JVM.code.modifiers or "") .. " internal override open data inline const val var suspend operator infix annotation inner",
                types = "class interface object typealias",
                invokers = "invoke",
                functions = "fun",
                tests = "test it should",
                groups = "describe context"
            }
        )
    }
)
return ____exports
