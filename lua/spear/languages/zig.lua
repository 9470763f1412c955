--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
if jit then jit.off(true, true) end
local ____exports = {}
____exports.language = {
    title = "Zig",
    files = {source = "zig"},
    marks = "{}_test {}-test {}_spec test_{} {}Test {}Tests",
    bareTests = true,
    manifests = "build.zig"
}
return ____exports
