if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____words = require("spear.code.words")
local spelling = ____words.spelling
local ____lists = require("spear.util.lists")
local setOf = ____lists.setOf
local sortedBy = ____lists.sortedBy
local unique = ____lists.unique
local MOST = {words = 10, alike = 20, holding = 100}
local function tellingWords(____bindingPattern0, parsed)
    local wordsOf
    wordsOf = ____bindingPattern0.wordsOf
    local ____temp_0 = parsed:bag()
    local stems = ____temp_0.stems
    local function weightOf(stem)
        return (wordsOf("heads", "stems")[stem] or 0) + (wordsOf("near", "stems")[stem] or 0)
    end
    local all = __TS__ArrayFilter(
        unique(__TS__ArrayConcat(
            __TS__ObjectKeys(wordsOf("heads", "stems")),
            __TS__ObjectKeys(wordsOf("near", "stems"))
        )),
        function(____, stem) return stems[stem] ~= nil end
    )
    local function worthOf(stem)
        return weightOf(stem) / math.log(2 + (stems[stem] or 0))
    end
    return __TS__ArrayMap(
        __TS__ArraySlice(
            sortedBy(
                sortedBy(
                    all,
                    function(stem) return stem end
                ),
                function(stem) return -worthOf(stem) end
            ),
            0,
            MOST.words
        ),
        function(____, stem) return {
            word = spelling(stem),
            worth = worthOf(stem)
        } end
    )
end
function ____exports.skim(tests, names, parsed, question)
    if #tests <= MOST.alike then
        return tests
    end
    local words = tellingWords(question, parsed)
    local sought = __TS__ArrayConcat(names, question.strings)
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
                if __TS__StringIncludes(lowered, word) then
                    fit = fit + worth
                end
            end
            return {
                test = test,
                fit = fit,
                isHolder = __TS__ArraySome(
                    sought,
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
    local kept = setOf(__TS__ArrayConcat(
        __TS__ArraySlice(ordered, 0, MOST.alike),
        __TS__ArraySlice(
            __TS__ArrayFilter(
                ordered,
                function(____, ____bindingPattern0)
                    local isHolder
                    isHolder = ____bindingPattern0.isHolder
                    return isHolder
                end
            ),
            0,
            MOST.holding
        )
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
