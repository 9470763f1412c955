--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
if jit then jit.off(true, true) end
local ____exports = {}
local ____spans = require("spear.parsers.spans")
local lineComment = ____spans.lineComment
local longString = ____spans.longString
local ____text = require("spear.util.text")
local replace = ____text.replace
____exports.language = {
    title = "Clojure",
    files = {source = "clj cljs cljc"},
    affixes = "{}_test",
    testLocations = "test/{}_test",
    folders = {sorting = "clj cljs cljc"},
    manifests = "project.clj deps.edn",
    declaresOwnName = true,
    imports = {patterns = {"%[([%w_%-]+%.[%w_.%-]+)"}, separator = ".", line = "(:require [{}])", by = "namespace"},
    namespace = {
        declaration = "^%(ns%s+([%w_.%-]+)",
        from = "module",
        separator = ".",
        spell = function(name) return replace(name, "_", "-") end
    },
    code = {spans = {
        lineComment(";"),
        longString("\"")
    }}
}
return ____exports
