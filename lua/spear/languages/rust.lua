local ____lualib = require("spear.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____spans = require("spear.syntax.spans")
local CHARACTER = ____spans.CHARACTER
local longString = ____spans.longString
local SLASH_COMMENTS = ____spans.SLASH_COMMENTS
local ____temp_1 = {source = "rs"}
local ____temp_2 = {patterns = {"%f[%w]use%s+([%w_:]+)::{(.*)", "%f[%w]use%s+([%w_:]+)::([%w_*]+)", "%f[%w]mod%s+([%w_]+)%s*;"}, separator = "::", aliases = {{"^crate::", ""}, {"^self::", "."}, {"^super::", "."}}, line = "use crate::{};"}
local ____array_0 = __TS__SparseArrayNew(unpack(SLASH_COMMENTS))
__TS__SparseArrayPush(
    ____array_0,
    CHARACTER,
    {opens = "#(#*)\"", closes = "\"#{}"},
    {opens = "\"", closes = "\"", after = "%Wr$"},
    longString("\"")
)
____exports.language = {
    title = "Rust",
    files = ____temp_1,
    marks = "{}_test {}_tests test_{}",
    habits = "tests/{}",
    bareTests = true,
    folderTests = "test tests",
    settings = "build",
    manifests = "Cargo.toml",
    entryPoint = "mod",
    barrels = "lib",
    imports = ____temp_2,
    code = {
        spans = {__TS__SparseArraySpread(____array_0)},
        types = "struct enum trait type union",
        otherTypes = {"^impl%f[%W].-%sfor%s+[&%l_:]*([%w_]+)", "^impl%b<>%s*([%w_]+)", "^impl%s+([%w_]+)"},
        functions = "fn macro_rules",
        inlineTests = "#%[cfg%([^%]]*%f[%w]test%f[%W][^%]]*%]%s*[%w()]*%s*mod%s+[%w_]+%s*{"
    }
}
return ____exports
