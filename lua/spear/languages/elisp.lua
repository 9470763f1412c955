--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
if jit then jit.off(true, true) end
local ____exports = {}
____exports.language = {
    title = "Emacs Lisp",
    files = {source = "el"},
    affixes = "{}-test {}-tests test-{}",
    testLocations = "tests/{}-test test/{}-test",
    helpers = "test-helper",
    folders = {source = "lisp"},
    manifests = "Cask Eask",
    declaresOwnName = true,
    imports = {patterns = {"%(require%s+'([%w_%-]+)"}, line = "(require '{})"}
}
return ____exports
