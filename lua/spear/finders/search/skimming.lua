if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____words = require("spear.code.words")
local decodeStem = ____words.decodeStem
local ____lists = require("spear.util.lists")
local setOf = ____lists.setOf
local sortedBy = ____lists.sortedBy
local unique = ____lists.unique
local ____text = require("spear.util.text")
local find = ____text.find
local MAX_WORDS = 10
local MAX_SIMILAR_TESTS = 15
local MAX_EXTRA_TESTS = 100
local function distinctiveWords(____bindingPattern0, parsed)
    local wordsOf
    wordsOf = ____bindingPattern0.wordsOf
    local ____temp_0 = parsed:bag()
    local stems = ____temp_0.stems
    local heads = wordsOf("heads", "stems")
    local near = wordsOf("near", "stems")
    local shared = __TS__ArrayFilter(
        unique(__TS__ArrayConcat(
            __TS__ObjectKeys(heads),
            __TS__ObjectKeys(near)
        )),
        function(____, stem) return stems[stem] ~= nil end
    )
    table.sort(shared)
    local words = __TS__ArrayMap(
        shared,
        function(____, stem) return {
            word = decodeStem(stem),
            worth = ((heads[stem] or 0) + (near[stem] or 0)) / math.log(2 + (stems[stem] or 0))
        } end
    )
    return __TS__ArraySlice(
        sortedBy(
            words,
            function(____bindingPattern0)
                local worth
                worth = ____bindingPattern0.worth
                return -worth
            end
        ),
        0,
        MAX_WORDS
    )
end
function ____exports.preselectTests(tests, names, ____bindingPattern0, question)
    local probability
    local parsed
    parsed = ____bindingPattern0.parsed
    probability = ____bindingPattern0.probability
    if #tests <= MAX_SIMILAR_TESTS then
        return tests
    end
    local words = distinctiveWords(question, parsed)
    local targetNames = __TS__ArrayConcat(names, question.strings)
    local skimmed = __TS__ArrayMap(
        tests,
        function(____, test)
            local text = parsed:textOfLines(
                test.line,
                parsed:outline():lastLineOf(test)
            )
            local ____opt_1 = test.groups[1]
            local lowered = string.lower(((____opt_1 and ____opt_1.name or "") .. " ") .. text)
            local fit = 0
            for ____, ____value in ipairs(words) do
                local word = ____value.word
                local worth = ____value.worth
                if (find(lowered, word, 1, true)) ~= nil then
                    fit = fit + worth
                end
            end
            return {
                test = test,
                fit = fit,
                isHolder = __TS__ArraySome(
                    targetNames,
                    function(____, name) return __TS__StringIncludes(text, name) end
                )
            }
        end
    )
    local ordered = sortedBy(
        skimmed,
        function(____bindingPattern0)
            local fit
            fit = ____bindingPattern0.fit
            return -fit
        end
    )
    local holders = __TS__ArraySlice(
        __TS__ArrayFilter(
            ordered,
            function(____, ____bindingPattern0)
                local isHolder
                isHolder = ____bindingPattern0.isHolder
                return isHolder
            end
        ),
        0,
        MAX_SIMILAR_TESTS + math.ceil(MAX_EXTRA_TESTS * probability)
    )
    local kept = setOf(__TS__ArrayConcat(
        __TS__ArraySlice(ordered, 0, MAX_SIMILAR_TESTS),
        holders
    ))
    return __TS__ArrayMap(
        __TS__ArrayFilter(
            skimmed,
            function(____, each) return kept[each] ~= nil end
        ),
        function(____, ____bindingPattern0)
            local test
            test = ____bindingPattern0.test
            return test
        end
    )
end
return ____exports
