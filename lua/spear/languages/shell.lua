--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
if jit then jit.off(true, true) end
local ____exports = {}
____exports.language = {
    title = "shell",
    files = {source = "sh bash zsh", test = "bats"},
    affixes = "{}_test {}_spec test_{}",
    bareTests = true,
    helpers = "test_helper",
    imports = {patterns = {"^%s*source%s+['\"]?([^'\"%s]+)", "^%s*%.%s+['\"]?([^'\"%s]+)"}, aliases = {{"^[~$][%w_]*/", ""}}, line = "source \"{}\"", by = "file"}
}
return ____exports
