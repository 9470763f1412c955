--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____cases = require("spear.util.cases")
local pascal = ____cases.pascal
local ____plurals = require("spear.util.plurals")
local plural = ____plurals.plural
local singular = ____plurals.singular
local ____transformers = require("spear.util.transformers")
local camelToKebab = ____transformers.camelToKebab
____exports.camelToKebap = camelToKebab
____exports.kebapToCamel = pascal
____exports.pluralize = plural
____exports.singularize = singular
return ____exports
