if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__Number = ____lualib.__TS__Number
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____mentions = require("spear.references.mentions")
local lineOf = ____mentions.lineOf
local ____bytes = require("spear.util.bytes")
local lineStarts = ____bytes.lineStarts
local ____cache = require("spear.util.cache")
local memoize = ____cache.memoize
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local groupedBy = ____lists.groupedBy
local sortedBy = ____lists.sortedBy
local uniqueBy = ____lists.uniqueBy
local ____paths = require("spear.util.paths")
local rootName = ____paths.rootName
local ____text = require("spear.util.text")
local captureAll = ____text.captureAll
local escapePattern = ____text.escapePattern
local matches = ____text.matches
local WORD = ____text.WORD
local ____names = require("spear.rename.names")
local newTypeName = ____names.newTypeName
local MAX_NAMES = 2
function ____exports.withSubstitution(leftovers)
    local byLine = uniqueBy(
        leftovers,
        function(____bindingPattern0)
            local line
            local path
            path = ____bindingPattern0.path
            line = ____bindingPattern0.line
            return (path .. ":") .. tostring(line)
        end
    )
    local uses = filterMap(
        leftovers,
        function(____bindingPattern0)
            local use
            use = ____bindingPattern0.use
            return use
        end
    )
    local names = sortedBy(
        uniqueBy(
            uses,
            function(____bindingPattern0)
                local old
                old = ____bindingPattern0.old
                return old
            end
        ),
        function(____bindingPattern0)
            local old
            old = ____bindingPattern0.old
            return -#old
        end
    )
    local isPlain = __TS__ArrayEvery(
        names,
        function(____, ____bindingPattern0)
            local fresh
            local old
            old = ____bindingPattern0.old
            fresh = ____bindingPattern0.fresh
            return matches(old .. fresh, ("^[" .. WORD) .. "]+$")
        end
    )
    if #uses == 0 or #uses < #leftovers or #names > MAX_NAMES or not isPlain then
        return {rows = byLine}
    end
    local isByWord = __TS__ArrayEvery(
        uses,
        function(____, ____bindingPattern0)
            local isOnlyMeaning
            isOnlyMeaning = ____bindingPattern0.isOnlyMeaning
            return isOnlyMeaning
        end
    )
    local steps = __TS__ArrayMap(
        names,
        function(____, ____bindingPattern0)
            local fresh
            local old
            old = ____bindingPattern0.old
            fresh = ____bindingPattern0.fresh
            return isByWord and ((("s/\\C\\<" .. old) .. "\\>/") .. fresh) .. "/ge" or ((("s/\\C\\%#" .. old) .. "\\>/") .. fresh) .. "/e"
        end
    )
    local command = (":cdo " .. table.concat(steps, " | ")) .. " | update"
    if isByWord then
        return {rows = byLine, command = command}
    end
    local groups = groupedBy(
        leftovers,
        function(____bindingPattern0)
            local line
            local path
            path = ____bindingPattern0.path
            line = ____bindingPattern0.line
            return (path .. ":") .. tostring(line)
        end
    )
    return {
        rows = __TS__ArrayFlatMap(
            byLine,
            function(____, ____bindingPattern0)
                local line
                local path
                path = ____bindingPattern0.path
                line = ____bindingPattern0.line
                return __TS__ArrayReverse(groups[(path .. ":") .. tostring(line)] or ({}))
            end
        ),
        command = command
    }
end
local function countWord(text, word)
    return #captureAll(
        text,
        ((((("%f[" .. WORD) .. "]") .. escapePattern(word)) .. "%f[^") .. WORD) .. "]"
    )
end
function ____exports.leftoversOf(listed, edited, targets, text)
    local onLine = groupedBy(
        listed,
        function(____bindingPattern0)
            local line
            line = ____bindingPattern0.line
            return line
        end
    )
    local editedOnLine = groupedBy(
        edited,
        function(____bindingPattern0)
            local line
            line = ____bindingPattern0.line
            return line
        end
    )
    local ____lineStarts_result_0 = lineStarts(text)
    local starts = ____lineStarts_result_0.starts
    local isOnlyMeaning = memoize(
        100,
        function(key)
            local line, name = unpack(
                __TS__StringSplit(key, " "),
                1,
                2
            )
            if line == nil then
                line = ""
            end
            if name == nil then
                name = ""
            end
            local whole = string.sub(
                text,
                starts[__TS__Number(line)],
                starts[__TS__Number(line) + 1] - 1
            )
            return countWord(whole .. " ", name) == #__TS__ArrayFilter(
                onLine[__TS__Number(line)] or ({}),
                function(____, each) return each.name == name end
            )
        end
    )
    return __TS__ArrayMap(
        listed,
        function(____, reference)
            local ____reference_1 = reference
            local path = ____reference_1.file
            local line = ____reference_1.line
            local name = ____reference_1.name
            local form = ____reference_1.form
            local alternatives = ____reference_1.alternatives
            local row = {
                path = path,
                line = line,
                text = lineOf(reference)
            }
            local target = __TS__ArrayFind(
                targets,
                function(____, each) return each.path == reference.target end
            )
            local old = target and target.typeName
            if target == nil or old == nil or rootName(name) ~= old or form == "name" and not reference.isExact and #alternatives > 0 then
                return row
            end
            local earlier = __TS__ArrayFilter(
                editedOnLine[line] or ({}),
                function(____, ____bindingPattern0)
                    local column
                    column = ____bindingPattern0.column
                    return column < reference.column
                end
            )
            local column = __TS__ArrayReduce(
                earlier,
                function(____, sum, each) return sum + #each.text - each.length end,
                reference.column
            )
            local fresh = newTypeName(old, {from = target.path, to = target.to})
            return __TS__ObjectAssign(
                {},
                row,
                {use = {
                    column = column,
                    old = old,
                    fresh = fresh,
                    isOnlyMeaning = isOnlyMeaning((tostring(line) .. " ") .. name)
                }}
            )
        end
    )
end
return ____exports
