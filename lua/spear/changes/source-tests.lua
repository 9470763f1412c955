if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____definitions = require("spear.code.definitions")
local enclosingFunction = ____definitions.enclosingFunction
local ____index = require("spear.lookup.index")
local lookUp = ____index.lookUp
local queryOf = ____index.queryOf
local ____candidate = require("spear.ranking.candidate")
local hasSignal = ____candidate.hasSignal
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local setOf = ____lists.setOf
local uniqueBy = ____lists.uniqueBy
local ____text = require("spear.util.text")
local matches = ____text.matches
local function linesToSearch(ranges, parsed)
    local outline = parsed:outline()
    local imports = setOf(__TS__ArrayMap(
        parsed:imports(),
        function(____, ____bindingPattern0)
            local line
            line = ____bindingPattern0.line
            return line
        end
    ))
    local changed = {}
    local groups = {}
    for ____, range in ipairs(ranges) do
        for line = range[1], math.min(range[2], outline.count) do
            do
                local __continue5
                repeat
                    local holder = enclosingFunction(outline:aroundCursor(line))
                    local isCode = matches(
                        outline:text(line),
                        "%w"
                    ) and not (imports[line] ~= nil)
                    if parsed:isInInlineTest(line) or holder == nil and not isCode then
                        __continue5 = true
                        break
                    end
                    local group = changed[holder or range] or ({})
                    if #group == 0 then
                        groups[#groups + 1] = group
                    end
                    changed[holder or range] = group
                    group[#group + 1] = line
                    __continue5 = true
                until true
                if not __continue5 then
                    break
                end
            end
        end
    end
    return filterMap(
        groups,
        function(group) return group[math.floor(#group / 2) + 1] end
    )
end
local function testsFound(origin, purpose, line)
    local query = __TS__ObjectAssign(
        {},
        queryOf(origin, {context = "test", purpose = purpose, line = line, cursor = 1}),
        {hidesMissing = true}
    )
    return __TS__ArrayFilter(
        lookUp(query).ranked,
        function(____, each) return each.exists and not hasSignal(each, "usesData") end
    )
end
local function bestPerFile(found)
    return __TS__ArrayMap(
        uniqueBy(
            found,
            function(____bindingPattern0)
                local filename
                filename = ____bindingPattern0.filename
                return filename
            end
        ),
        function(____, ____bindingPattern0, position)
            local evidence
            local symbol
            local line
            local filename
            filename = ____bindingPattern0.filename
            line = ____bindingPattern0.line
            symbol = ____bindingPattern0.symbol
            evidence = ____bindingPattern0.evidence
            local whole = __TS__ArrayFind(
                found,
                function(____, each) return each.filename == filename and each.line == nil end
            )
            local isTied = position == 0 or __TS__ArraySome(
                evidence,
                function(____, ____bindingPattern0)
                    local signal
                    signal = ____bindingPattern0.signal
                    return signal == "shown"
                end
            )
            local place = __TS__ArrayFind(
                found,
                function(____, each) return each.filename == filename and each.line ~= nil and hasSignal(each, "shown") end
            )
            local best = line ~= nil and isTied and ({line = line, symbol = symbol}) or ({line = place and place.line, symbol = place and place.symbol})
            local isSure = position == 0 or (whole and whole.isSure) == true and whole.lostAt == nil
            return __TS__ObjectAssign({filename = filename}, best, {chance = isSure and 1 or (whole and whole.probability or 0)})
        end
    )
end
function ____exports.ownTests(origin, purpose)
    if purpose == nil then
        purpose = "jump"
    end
    local found = testsFound(origin, purpose)
    local sure = __TS__ArrayFilter(
        found,
        function(____, each)
            local ____each_isSure_11 = each.isSure
            if ____each_isSure_11 then
                local ____each_lostAt_10 = each.lostAt
                local ____opt_8 = found[1]
                ____each_isSure_11 = ____each_lostAt_10 == (____opt_8 and ____opt_8.lostAt)
            end
            return ____each_isSure_11
        end
    )
    local guesses = __TS__ArrayFilter(
        __TS__ArraySlice(found, 0, 1),
        function(____, each) return hasSignal(each, "possible") or hasSignal(each, "disputed") end
    )
    return __TS__ArrayMap(
        #sure > 0 and sure or guesses,
        function(____, ____bindingPattern0)
            local symbol
            local line
            local filename
            filename = ____bindingPattern0.filename
            line = ____bindingPattern0.line
            symbol = ____bindingPattern0.symbol
            return {filename = filename, line = line, symbol = symbol, chance = 1}
        end
    )
end
function ____exports.testsOfSource(origin, ____bindingPattern0)
    local ranges
    ranges = ____bindingPattern0.ranges
    local parsed = origin.project:parse(origin.file)
    local searches = __TS__ArrayMap(
        linesToSearch(ranges or ({{1, math.huge}}), parsed),
        function(____, line) return testsFound(origin, "list", line) end
    )
    local isSure = __TS__ArraySome(
        searches,
        function(____, found)
            local ____opt_12 = found[1]
            local ____temp_16 = (____opt_12 and ____opt_12.isSure) == true
            if not ____temp_16 then
                local ____opt_14 = found[1]
                ____temp_16 = (____opt_14 and ____opt_14.probability or 0) >= 0.5
            end
            return ____temp_16
        end
    )
    local own = ____exports.ownTests(origin, #searches > 0 and "names" or "jump")
    local ofLines = (#searches > 0 or #own > 0) and searches or ({testsFound(origin, "list")})
    return {
        tests = __TS__ArrayConcat(
            __TS__ArrayFlatMap(
                ofLines,
                function(____, found) return bestPerFile(found) end
            ),
            own
        ),
        isSure = isSure or #own > 0
    }
end
return ____exports
