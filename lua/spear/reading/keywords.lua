--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____cache = require("spear.base.cache")
local oncePer = ____cache.oncePer
local ____lists = require("spear.base.lists")
local setOf = ____lists.setOf
local ____text = require("spear.base.text")
local wordList = ____text.wordList
____exports.MODIFIERS = setOf(wordList("export default public private protected internal fileprivate static final abstract async override open\n    sealed data pub unsafe extern inline virtual explicit partial readonly declare local const let var val suspend\n    operator infix annotation inner mutating indirect typedef get set"))
____exports.STATEMENTS = setOf(wordList("if for foreach while switch catch return new throw else await yield case do try using lock synchronized\n    assert delete typeof sizeof function super this with co_return"))
local OTHERS = setOf(wordList("import from use require package end then in is not and or self pass true false True False nil null None void\n    int bool string"))
____exports.keywordsOf = oncePer(function(syntax)
    local sorts = {}
    local lists = {group = syntax.groups, case = syntax.tests, type = syntax.types, ["function"] = syntax.functions}
    for ____, sort in ipairs({"group", "case", "type", "function"}) do
        for ____, word in ipairs(wordList(lists[sort] or "")) do
            sorts[word] = sort
        end
    end
    return sorts
end)
function ____exports.isKeyword(word, syntax)
    return ____exports.MODIFIERS[word] ~= nil or ____exports.STATEMENTS[word] ~= nil or OTHERS[word] ~= nil or ____exports.keywordsOf(syntax)[word] ~= nil
end
return ____exports
