--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
if jit then jit.off(true, true) end
local ____exports = {}
local ____cases = require("spear.util.cases")
local pascal = ____cases.pascal
local uncamel = ____cases.uncamel
local ____plurals = require("spear.util.plurals")
local plural = ____plurals.plural
local singular = ____plurals.singular
____exports.camelToKebab = function(text) return uncamel(text, "-") end
____exports.TRANSFORMERS = {
    camelToKebab = ____exports.camelToKebab,
    camelToKebap = ____exports.camelToKebab,
    kebabToCamel = pascal,
    kebapToCamel = pascal,
    pluralize = plural,
    singularize = singular
}
return ____exports
