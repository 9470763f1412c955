--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____text = require("spear.base.text")
local replace = ____text.replace
local ____spans = require("spear.syntax.spans")
local lineComment = ____spans.lineComment
local longString = ____spans.longString
____exports.language = {
    title = "Clojure",
    files = {source = "clj cljs cljc"},
    marks = "{}_test",
    habits = "test/{}_test",
    folders = {sorting = "clj cljs cljc"},
    manifests = "project.clj deps.edn",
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
