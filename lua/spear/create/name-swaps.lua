if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local ____exports = {}
local ____definitions = require("spear.code.definitions")
local isTitled = ____definitions.isTitled
local ____imports = require("spear.code.imports")
local modulePath = ____imports.modulePath
local ____cases = require("spear.util.cases")
local pascal = ____cases.pascal
local toKey = ____cases.toKey
local ____lists = require("spear.util.lists")
local asList = ____lists.asList
local commonPrefixLength = ____lists.commonPrefixLength
local preferWhere = ____lists.preferWhere
local sortedBy = ____lists.sortedBy
local ____paths = require("spear.util.paths")
local segments = ____paths.segments
local ____text = require("spear.util.text")
local escapePattern = ____text.escapePattern
local matches = ____text.matches
local replace = ____text.replace
local ____name_2Danalogy = require("spear.create.name-analogy")
local usualName = ____name_2Danalogy.usualName
local ____variables = require("spear.create.variables")
local namespaceOf = ____variables.namespaceOf
function ____exports.mainDefinition(____bindingPattern0)
    local parsed
    local profile
    profile = ____bindingPattern0.profile
    parsed = ____bindingPattern0.parsed
    local ____temp_2 = profile.language.imports or ({})
    local exported = ____temp_2.exported
    if exported == nil then
        exported = ""
    end
    local open = __TS__ArrayFilter(
        parsed:members(),
        function(____, each) return each.owner == nil and not isTitled(each) and not parsed:isPrivate(each) and not __TS__StringStartsWith(each.name, "_") end
    )
    local reachable = preferWhere(
        open,
        function(____bindingPattern0)
            local line
            line = ____bindingPattern0.line
            return matches(
                parsed:outline():text(line),
                exported
            )
        end
    )
    local named = preferWhere(
        reachable,
        function(____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return toKey(name) == toKey(usualName(profile, false))
        end
    )
    local defined = preferWhere(
        named,
        function(____bindingPattern0)
            local sort
            sort = ____bindingPattern0.sort
            return sort ~= "value"
        end
    )
    return preferWhere(
        defined,
        function(____bindingPattern0)
            local sort
            sort = ____bindingPattern0.sort
            return sort == "function"
        end
    )[1]
end
function ____exports.mainName(file)
    local ____opt_0 = ____exports.mainDefinition(file)
    return ____opt_0 and ____opt_0.name
end
local function differingSuffixes(theirs, ours, joint)
    local shared = commonPrefixLength(theirs, ours)
    local function from(start)
        return {
            table.concat(
                __TS__ArraySlice(theirs, start),
                joint or ","
            ),
            table.concat(
                __TS__ArraySlice(ours, start),
                joint or ","
            )
        }
    end
    return __TS__ArrayFilter(
        {
            from(math.max(shared - 1, 0)),
            from(shared)
        },
        function(____, ____bindingPattern0)
            local b
            local a
            a = ____bindingPattern0[1]
            b = ____bindingPattern0[2]
            return a ~= "" and b ~= ""
        end
    )
end
function ____exports.swapsOfNames(theirs, ours)
    local theirName = usualName(theirs, false)
    local ourName = usualName(ours, false)
    local function asClass(name)
        return pascal(replace(name, "%.", "-"))
    end
    return {
        {
            asClass(theirName),
            asClass(ourName)
        },
        {theirName, ourName}
    }
end
function ____exports.swapsOfSources(theirs, ours, project)
    local ____temp_3 = ours.profile.language.namespace or ({})
    local separator = ____temp_3.separator
    if separator == nil then
        separator = ""
    end
    local function partsOf(____bindingPattern0)
        local profile
        profile = ____bindingPattern0.profile
        local namespace = namespaceOf({
            file = project:absolute(profile.path),
            project = project
        })
        return separator == "" and ({namespace}) or __TS__StringSplit(namespace, separator)
    end
    local function namedAfterFile(file)
        local function isNamed(name)
            return toKey(name) == toKey(usualName(file.profile, false))
        end
        local types = __TS__ArrayFilter(
            file.parsed:members(),
            function(____, ____bindingPattern0)
                local sort
                sort = ____bindingPattern0.sort
                return sort == "type"
            end
        )
        return __TS__ArrayFind(
            __TS__ArrayConcat(
                asList(____exports.mainName(file)),
                __TS__ArrayMap(
                    types,
                    function(____, ____bindingPattern0)
                        local name
                        name = ____bindingPattern0.name
                        return name
                    end
                )
            ),
            function(____, name) return isNamed(name) end
        )
    end
    local theirMain = namedAfterFile(theirs)
    local ourMain = namedAfterFile(ours)
    local mains = (theirMain == nil or ourMain == nil) and ({}) or ({{theirMain, ourMain}})
    local function qualified(file, name)
        local parts = partsOf(file)
        local isOwnName = name ~= nil and toKey(parts[#parts] or "") == toKey(name)
        local ____isOwnName_6 = isOwnName
        if ____isOwnName_6 then
            local ____opt_4 = file.profile.language.namespace
            ____isOwnName_6 = (____opt_4 and ____opt_4.spell) ~= nil
        end
        return ____isOwnName_6 and __TS__ArrayConcat(
            __TS__ArraySlice(parts, 0, -1),
            {name}
        ) or parts
    end
    return __TS__ArrayConcat(
        mains,
        ours.profile.language.namespace == nil and ({}) or differingSuffixes(
            qualified(theirs, theirMain),
            qualified(ours, ourMain),
            separator
        ),
        differingSuffixes(
            segments(modulePath(theirs.profile.path)),
            segments(modulePath(ours.profile.path)),
            "/"
        ),
        ____exports.swapsOfNames(theirs.profile, ours.profile)
    )
end
function ____exports.applySwaps(text, swaps)
    local ordered = sortedBy(
        __TS__ArrayFilter(
            swaps,
            function(____, ____bindingPattern0)
                local theirs
                theirs = ____bindingPattern0[1]
                return theirs ~= ""
            end
        ),
        function(____bindingPattern0)
            local theirs
            theirs = ____bindingPattern0[1]
            return -#theirs
        end
    )
    local marked = text
    __TS__ArrayForEach(
        ordered,
        function(____, ____bindingPattern0, index)
            local theirs
            theirs = ____bindingPattern0[1]
            local start = matches(theirs, "^[%l%d]") and "%f[%w]" or ""
            local ____end = matches(theirs, "[%l%d]$") and "%f[^%l%d]" or ""
            marked = replace(
                marked,
                (start .. escapePattern(theirs)) .. ____end,
                ("" .. string.rep(
                    "",
                    math.floor(index)
                )) .. ""
            )
        end
    )
    return replace(
        marked,
        "(*)",
        function(count)
            local ____opt_7 = ordered[#count + 1]
            return ____opt_7 and ____opt_7[2]
        end
    )
end
return ____exports
