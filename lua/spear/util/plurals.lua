if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local ____exports = {}
local ____cache = require("spear.util.cache")
local memoize = ____cache.memoize
local ____cases = require("spear.util.cases")
local capitalize = ____cases.capitalize
local ____lists = require("spear.util.lists")
local firstResult = ____lists.firstResult
local setOf = ____lists.setOf
local ____text = require("spear.util.text")
local capture = ____text.capture
local matches = ____text.matches
local replace = ____text.replace
local withoutSuffix = ____text.withoutSuffix
local wordList = ____text.wordList
local UNCOUNTABLE = setOf(wordList("equipment fish information jeans metadata money news police rice series sheep species"))
local IRREGULAR = wordList("\n  person:people man:men woman:women child:children mouse:mice ox:oxen foot:feet tooth:teeth goose:geese\n  datum:data medium:media criterion:criteria index:indices matrix:matrices vertex:vertices axis:axes quiz:quizzes\n  analysis:analyses crisis:crises diagnosis:diagnoses thesis:theses synopsis:synopses\n  status:statuses alias:aliases bus:buses bonus:bonuses campus:campuses virus:viruses census:censuses\n  canvas:canvases gas:gases lens:lenses bias:biases atlas:atlases radius:radii\n  life:lives wife:wives knife:knives leaf:leaves half:halves shelf:shelves wolf:wolves calf:calves thief:thieves\n  hero:heroes potato:potatoes tomato:tomatoes echo:echoes\n  movie:movies cookie:cookies zombie:zombies pie:pies tie:ties calorie:calories selfie:selfies\n  cache:caches niche:niches epoch:epochs menu:menus sku:skus cpu:cpus guru:gurus")
local plurals = {}
local singulars = {}
for ____, pair in ipairs(IRREGULAR) do
    local one, many = unpack(
        __TS__StringSplit(pair, ":"),
        1,
        2
    )
    if one == nil then
        one = ""
    end
    if many == nil then
        many = ""
    end
    plurals[one] = many
    singulars[many] = one
end
local TO_PLURAL = {{"([^aeiou])y$", "%1ies"}, {"([cs]h)$", "%1es"}, {"([sxz])$", "%1es"}, {"$", "s"}}
local TO_SINGULAR = {
    {"([^aeiou])ies$", "%1y"},
    {"([cs]h)es$", "%1"},
    {"(ss)es$", "%1"},
    {"(x)es$", "%1"},
    {"(zz)es$", "%1"},
    {"(sis)$", "%1"},
    {"([^su])s$", "%1"}
}
function ____exports.inflect(word, endings)
    return firstResult(
        endings,
        function(____bindingPattern0)
            local replacement
            local pattern
            pattern = ____bindingPattern0[1]
            replacement = ____bindingPattern0[2]
            return matches(word, pattern) and replace(word, pattern, replacement) or nil
        end
    ) or word
end
local withoutS = memoize(
    500,
    function(word) return ____exports.inflect(word, TO_SINGULAR) end
)
function ____exports.singularWord(word)
    if UNCOUNTABLE[word] ~= nil or plurals[word] ~= nil then
        return word
    end
    return singulars[word] or (__TS__StringEndsWith(word, "s") and withoutS(word) or word)
end
local function pluralWord(word)
    if UNCOUNTABLE[word] ~= nil or ____exports.singularWord(word) ~= word then
        return word
    end
    return plurals[word] or ____exports.inflect(word, TO_PLURAL)
end
local function changeLastWord(name, change)
    local word = capture(name, "[A-Z]?[a-z]+$")
    if word == nil then
        return nil
    end
    local changed = change(string.lower(word))
    return (withoutSuffix(name, word) or "") .. (matches(word, "^[A-Z]") and capitalize(changed) or changed)
end
____exports.plural = memoize(
    200,
    function(name) return changeLastWord(name, pluralWord) or (name == "" and "" or name .. "s") end
)
____exports.singular = memoize(
    200,
    function(name) return changeLastWord(name, ____exports.singularWord) or name end
)
return ____exports
