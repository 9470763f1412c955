if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____java = require("spear.languages.java")
local JVM = ____java.JVM
local ____JVM_2 = JVM
local ____temp_3 = {source = "kt"}
local ____temp_4 = {sorting = "kotlin"}
local ____JVM_code_1 = JVM.code
local ____array_0 = __TS__SparseArrayNew(unpack(JVM.code.spans))
__TS__SparseArrayPush(____array_0, {opens = "`", closes = "`", isShort = true})
____exports.language = __TS__ObjectAssign(
    {},
    ____JVM_2,
    {
        title = "Kotlin",
        files = ____temp_3,
        folders = ____temp_4,
        manifests = "build.gradle.kts",
        code = __TS__ObjectAssign(
            {},
            ____JVM_code_1,
            {
                spans = {__TS__SparseArraySpread(____array_0)},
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
