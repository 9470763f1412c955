--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
if jit then jit.off(true, true) end
local ____exports = {}
____exports.language = {
    title = "OCaml",
    files = {source = "ml re mll mly", header = "mli rei"},
    newFiles = {test = "mli:ml mll:ml mly:ml", header = "ml:mli re:rei mll:mli mly:mli", source = "mli:ml rei:re"},
    affixes = "test_{} {}_test {}_tests",
    testLocations = "tests/test_{} test/test_{}",
    bareTests = true,
    manifests = "dune-project"
}
return ____exports
