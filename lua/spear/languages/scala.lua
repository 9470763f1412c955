if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____java = require("spear.languages.java")
local JVM = ____java.JVM
____exports.language = __TS__ObjectAssign(
    {},
    JVM,
    {
        title = "Scala",
        files = {source = "scala"},
        testLocations = "test/{}Spec",
        folders = {sorting = "scala"},
        manifests = "build.sbt",
        code = __TS__ObjectAssign({}, JVM.code, {
            modifiers = (JVM.code.modifiers or "") .. " override implicit lazy case val var",
            types = "class trait object enum",
            functions = "def",
            tests = "test it",
            groups = "describe"
        })
    }
)
return ____exports
