if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____index = require("spear.languages.index")
local AFFIXES_IN_TEST_FOLDERS = ____index.AFFIXES_IN_TEST_FOLDERS
local ____cache = require("spear.util.cache")
local memoize = ____cache.memoize
local memoizeWeakly = ____cache.memoizeWeakly
local ____lists = require("spear.util.lists")
local firstResult = ____lists.firstResult
local ____text = require("spear.util.text")
local find = ____text.find
local matches = ____text.matches
local withoutPrefix = ____text.withoutPrefix
local withoutSuffix = ____text.withoutSuffix
local function split(stem, from, to)
    return {
        base = string.sub(stem, from, to),
        mark = {
            before = string.sub(stem, 1, from - 1),
            after = string.sub(stem, to + 1)
        }
    }
end
function ____exports.splitByPatterns(stem, name, patterns)
    if #patterns == 0 then
        return nil
    end
    return firstResult(
        patterns,
        function(pattern)
            local from, to, captured = find(
                matches(stem, pattern) and stem or name,
                pattern
            )
            if to == nil then
                to = 0
            end
            if from == nil then
                return nil
            end
            local base = type(captured) == "string" and captured or ""
            local start = (string.find(stem, base, nil, true) or 0) - 1 + 1
            if base ~= "" and start > 0 then
                return split(stem, start, start + #base - 1)
            end
            return from == 1 and split(stem, to + 1, #stem) or split(stem, 1, from - 1)
        end
    )
end
local affixesByEdges = memoizeWeakly(function(marks) return memoize(
    1000,
    function(edges)
        local first = string.byte(edges, 1)
        local last = string.byte(edges, -1)
        return __TS__ArrayFilter(
            marks,
            function(____, ____bindingPattern0)
                local after
                local before
                before = ____bindingPattern0.before
                after = ____bindingPattern0.after
                local ____temp_0
                if before == "" then
                    ____temp_0 = after == "" or string.byte(after, -1) == last
                else
                    ____temp_0 = string.byte(before, 1) == first
                end
                return ____temp_0
            end
        )
    end
) end)
function ____exports.splitByAffixes(stem, marks)
    for ____, mark in ipairs(affixesByEdges(marks)(string.sub(stem, 1, 1) .. string.sub(stem, -1))) do
        do
            local __continue12
            repeat
                local ____temp_1
                if mark.before == "" then
                    ____temp_1 = withoutSuffix(stem, mark.after)
                else
                    ____temp_1 = withoutPrefix(stem, mark.before)
                end
                local base = ____temp_1
                if base == nil or base == "" then
                    __continue12 = true
                    break
                end
                if not matches(mark.after, "^%u%u") or matches(base, "[a-z0-9]$") then
                    return {base = base, mark = mark}
                end
                __continue12 = true
            until true
            if not __continue12 then
                break
            end
        end
    end
    return nil
end
local DOTTED_AFFIXES = {".%.[Tt]ests?%f[^%a]", ".%.[Ss]pec%f[^%a]", ".%.%w+%-spec$", ".%.%w+%-test$"}
local function splitByDottedAffix(stem)
    if not __TS__StringIncludes(stem, ".") then
        return nil
    end
    local ____end = firstResult(
        DOTTED_AFFIXES,
        function(pattern)
            local start = find(stem, pattern)
            return start
        end
    )
    if ____end == nil then
        return nil
    end
    local marked = split(stem, 1, ____end)
    return __TS__ObjectAssign({}, marked, {isRare = marked.mark.after ~= ".test" and marked.mark.after ~= ".spec"})
end
function ____exports.findTestAffix(stem, language, inTestFolder)
    if __TS__ArrayIncludes(language.folderTests, stem) then
        return split(stem, 1, 0)
    end
    local usual = splitByDottedAffix(stem) or ____exports.splitByAffixes(stem, language.marks)
    local ____temp_2
    if usual == nil and inTestFolder then
        ____temp_2 = ____exports.splitByAffixes(stem, AFFIXES_IN_TEST_FOLDERS)
    else
        ____temp_2 = nil
    end
    local rare = ____temp_2
    local ____temp_3
    if rare == nil then
        ____temp_3 = usual
    else
        ____temp_3 = __TS__ObjectAssign({}, rare, {isRare = true})
    end
    return ____temp_3
end
return ____exports
