--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
____exports.language = {
    title = "Zig",
    files = {source = "zig"},
    marks = "{}_test {}-test {}_spec test_{} {}Test {}Tests",
    bareTests = true,
    manifests = "build.zig"
}
return ____exports
