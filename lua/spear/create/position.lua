if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local groupSubject, typeOf
local ____definitions = require("spear.code.definitions")
local nameWithoutSuffix = ____definitions.nameWithoutSuffix
local ____function_2Dties = require("spear.code.function-ties")
local isConstructor = ____function_2Dties.isConstructor
local ____test_2Dcase = require("spear.code.test-case")
local functionNamedBy = ____test_2Dcase.functionNamedBy
local containsExactName = ____test_2Dcase.containsExactName
local ____cache = require("spear.util.cache")
local memoizeWeakly = ____cache.memoizeWeakly
local ____cases = require("spear.util.cases")
local toKey = ____cases.toKey
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local firstNonEmpty = ____lists.firstNonEmpty
local groupedBy = ____lists.groupedBy
local preferWhere = ____lists.preferWhere
local sortedBy = ____lists.sortedBy
local unique = ____lists.unique
local ____text = require("spear.util.text")
local capture = ____text.capture
local replace = ____text.replace
local ____frames = require("spear.create.frames")
local indentOf = ____frames.indentOf
local isSkippedOrFocused = ____frames.isSkippedOrFocused
function groupSubject(____bindingPattern0)
    local sort
    local name
    name = ____bindingPattern0.name
    sort = ____bindingPattern0.sort
    return sort == "group" and name or replace(
        replace(
            replace(name, "^Tests?_?", ""),
            "Case$",
            ""
        ),
        "_?Tests?$",
        ""
    )
end
function typeOf(group, source)
    local topic = toKey(replace(
        groupSubject(group),
        "^.*[.:]",
        ""
    ))
    return __TS__ArrayFind(
        source:members(),
        function(____, ____bindingPattern0)
            local name
            local sort
            sort = ____bindingPattern0.sort
            name = ____bindingPattern0.name
            return sort == "type" and toKey(name) == topic
        end
    )
end
function ____exports.functionOf(group, source)
    local topic = groupSubject(group)
    local functions = __TS__ArrayFilter(
        source:members(),
        function(____, each) return each.sort == "function" and not isConstructor(each) end
    )
    if group.sort ~= "group" then
        local ____typeOf_result_0
        if typeOf(group, source) then
            ____typeOf_result_0 = nil
        else
            ____typeOf_result_0 = __TS__ArrayFind(
                functions,
                function(____, ____bindingPattern0)
                    local name
                    name = ____bindingPattern0.name
                    return toKey(name) == toKey(topic)
                end
            )
        end
        return ____typeOf_result_0
    end
    local names = {
        functionNamedBy(group) or topic,
        capture(topic, "^%u+ [#/:.]?([%w_]+)") or capture(topic, "^[#.]([%w_]+)") or ""
    }
    local named = __TS__ArrayFilter(
        functions,
        function(____, each) return __TS__ArrayIncludes(
            names,
            nameWithoutSuffix(each)
        ) end
    )
    return preferWhere(
        named,
        function(each) return containsExactName(topic, each) end
    )[1]
end
function ____exports.outermostTests(tests, parsed)
    local function depthOf(____bindingPattern0)
        local line
        line = ____bindingPattern0.line
        return #indentOf(parsed:outline():text(line))
    end
    local least = __TS__ArrayReduce(
        tests,
        function(____, depth, test) return math.min(
            depth,
            depthOf(test)
        ) end,
        math.huge
    )
    return __TS__ArrayFilter(
        tests,
        function(____, test) return depthOf(test) == least end
    )
end
local function testsOfBestBlock(tests, weightOf, parsed)
    local blocks = groupedBy(
        tests,
        function(____bindingPattern0)
            local line
            line = ____bindingPattern0.line
            return parsed:outline():parentOf(line)
        end
    )
    local ordered = __TS__ArrayMap(
        unique(__TS__ArrayMap(
            tests,
            function(____, ____bindingPattern0)
                local line
                line = ____bindingPattern0.line
                return parsed:outline():parentOf(line)
            end
        )),
        function(____, key) return blocks[key] or ({}) end
    )
    return sortedBy(
        ordered,
        function(block) return -__TS__ArrayReduce(
            block,
            function(____, sum, test) return sum + weightOf(test) end,
            0
        ) end
    )[1] or ({})
end
function ____exports.positionAmong(all, subject, source, target, chances)
    local functionOfGroup = memoizeWeakly(function(group)
        local ____opt_1 = ____exports.functionOf(group, source)
        return ____opt_1 and ____opt_1.name
    end)
    local typeOfGroup = memoizeWeakly(function(group)
        local ____opt_3 = typeOf(group, source)
        return ____opt_3 and ____opt_3.name
    end)
    local isOff = memoizeWeakly(function(____bindingPattern0)
        local line
        line = ____bindingPattern0.line
        return isSkippedOrFocused(line, target)
    end)
    local tops = unique(filterMap(
        all,
        function(____bindingPattern0)
            local groups
            groups = ____bindingPattern0.groups
            return groups[#groups]
        end
    ))
    local function isOfFile(group)
        return #tops == 1 and group == tops[1] and __TS__ArrayEvery(
            all,
            function(____, ____bindingPattern0)
                local groups
                groups = ____bindingPattern0.groups
                return #groups > 0
            end
        )
    end
    local function isOthers(group)
        return (functionOfGroup(group) or subject.name) ~= subject.name or not isOfFile(group) and (typeOfGroup(group) or subject.owner) ~= subject.owner
    end
    local function isClosed(group)
        return isOthers(group) or isOff(group)
    end
    local open = __TS__ArrayFilter(
        all,
        function(____, ____bindingPattern0)
            local groups
            groups = ____bindingPattern0.groups
            return not __TS__ArraySome(
                groups,
                function(____, group) return isClosed(group) end
            )
        end
    )
    local function within(isWanted)
        return __TS__ArrayFilter(
            open,
            function(____, ____bindingPattern0)
                local groups
                groups = ____bindingPattern0.groups
                return __TS__ArraySome(
                    groups,
                    function(____, group) return isWanted(group) end
                )
            end
        )
    end
    local ofGroup = within(function(group) return functionOfGroup(group) == subject.name end)
    if #ofGroup > 0 then
        return {
            tests = ____exports.outermostTests(ofGroup, target),
            isNamedByGroup = true
        }
    end
    local ofOthers = filterMap(
        all,
        function(____bindingPattern0)
            local groups
            groups = ____bindingPattern0.groups
            local at = __TS__ArrayFindIndex(
                groups,
                function(____, group) return functionOfGroup(group) ~= nil end
            )
            local ____temp_5
            if at >= 0 and not __TS__ArraySome(
                __TS__ArraySlice(groups, at + 1),
                function(____, group) return isClosed(group) end
            ) then
                ____temp_5 = groups[at + 1]
            else
                ____temp_5 = nil
            end
            return ____temp_5
        end
    )
    local tied = __TS__ArrayFilter(
        open,
        function(____, ____bindingPattern0)
            local line
            line = ____bindingPattern0.line
            return chances[line] ~= nil
        end
    )
    local ofOwner = subject.owner == nil and ({}) or within(function(group) return __TS__StringIncludes(
        toKey(group.name),
        toKey(subject.owner or "")
    ) end)
    local nearOwner = preferWhere(
        tied,
        function(test) return __TS__ArrayIncludes(ofOwner, test) end
    )
    if #tied > 0 then
        return {
            tests = testsOfBestBlock(
                nearOwner,
                function(____bindingPattern0)
                    local line
                    line = ____bindingPattern0.line
                    return chances[line] or 0
                end,
                target
            ),
            isNamedByGroup = false
        }
    end
    local general = ____exports.outermostTests(
        firstNonEmpty({
            function() return within(function(group) return typeOfGroup(group) == (subject.owner or "") end) end,
            function() return ofOwner end,
            function() return open end
        }),
        target
    )
    local hasMoreInGroups = #ofOthers > #general
    local topics = unique(filterMap(
        general,
        function(____bindingPattern0)
            local groups
            groups = ____bindingPattern0.groups
            return groups[1]
        end
    ))
    local isGuess = #topics > 1 and #ofOwner == 0 or #topics > 1 and __TS__ArrayEvery(
        general,
        function(____, ____bindingPattern0)
            local groups
            groups = ____bindingPattern0.groups
            return #groups > 1
        end
    )
    local closed = filterMap(
        ____exports.outermostTests(all, target),
        function(____bindingPattern0)
            local groups
            groups = ____bindingPattern0.groups
            return table.remove(__TS__ArrayFilter(
                groups,
                function(____, group) return isClosed(group) end
            ))
        end
    )
    local models = hasMoreInGroups and ofOthers or (#general == 0 and closed or (isGuess and topics or ({})))
    local group = models[#models]
    if group == nil then
        return {
            tests = #general > 0 and general or ____exports.outermostTests(all, target),
            isNamedByGroup = false
        }
    end
    return {
        tests = ____exports.outermostTests(
            __TS__ArrayFilter(
                all,
                function(____, ____bindingPattern0)
                    local groups
                    groups = ____bindingPattern0.groups
                    return __TS__ArrayIncludes(groups, group)
                end
            ),
            target
        ),
        group = group,
        isNamedByGroup = true
    }
end
return ____exports
