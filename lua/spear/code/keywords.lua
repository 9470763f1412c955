--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
if jit then jit.off(true, true) end
local ____exports = {}
local ____cache = require("spear.util.cache")
local memoizeWeakly = ____cache.memoizeWeakly
local ____text = require("spear.util.text")
local wordList = ____text.wordList
local wordSet = ____text.wordSet
____exports.keywordsOf = memoizeWeakly(function(syntax)
    local defining = {}
    local ____syntax_0 = syntax
    local group = ____syntax_0.groups
    local tests = ____syntax_0.tests
    local ____type = ____syntax_0.types
    local functions = ____syntax_0.functions
    local title = ____syntax_0.titles
    local byKind = {
        group = group,
        case = tests,
        type = ____type,
        ["function"] = functions,
        title = title
    }
    for ____, sort in ipairs({
        "group",
        "case",
        "type",
        "function",
        "title"
    }) do
        for ____, word in ipairs(wordList(byKind[sort] or "")) do
            defining[word] = sort
        end
    end
    return {
        defining = defining,
        modifiers = wordSet(syntax.modifiers or ""),
        others = wordSet(syntax.keywords or "")
    }
end)
function ____exports.isKeyword(word, syntax)
    local ____exports_keywordsOf_result_1 = ____exports.keywordsOf(syntax)
    local defining = ____exports_keywordsOf_result_1.defining
    local modifiers = ____exports_keywordsOf_result_1.modifiers
    local others = ____exports_keywordsOf_result_1.others
    return modifiers[word] ~= nil or others[word] ~= nil or defining[word] ~= nil
end
return ____exports
