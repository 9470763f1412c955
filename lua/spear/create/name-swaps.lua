if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local ____exports = {}
local ____definitions = require("spear.code.definitions")
local isTitled = ____definitions.isTitled
local ____imports = require("spear.code.imports")
local modulePath = ____imports.modulePath
local ____cases = require("spear.util.cases")
local pascal = ____cases.pascal
local squash = ____cases.squash
local ____lists = require("spear.util.lists")
local commonPrefixLength = ____lists.commonPrefixLength
local preferring = ____lists.preferring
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
function ____exports.mainName(____bindingPattern0)
    local parsed
    local profile
    profile = ____bindingPattern0.profile
    parsed = ____bindingPattern0.parsed
    local ____temp_0 = profile.language.imports or ({})
    local exported = ____temp_0.exported
    if exported == nil then
        exported = ""
    end
    local open = __TS__ArrayFilter(
        parsed:members(),
        function(____, each) return each.owner == nil and not isTitled(each) and not parsed:isPrivate(each) and not __TS__StringStartsWith(each.name, "_") end
    )
    local reachable = preferring(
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
    local named = preferring(
        reachable,
        function(____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return squash(name) == squash(usualName(profile, false))
        end
    )
    local defined = preferring(
        named,
        function(____bindingPattern0)
            local sort
            sort = ____bindingPattern0.sort
            return sort ~= "value"
        end
    )
    local ____opt_1 = preferring(
        defined,
        function(____bindingPattern0)
            local sort
            sort = ____bindingPattern0.sort
            return sort == "function"
        end
    )[1]
    return ____opt_1 and ____opt_1.name
end
local function tails(theirs, ours, joint)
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
    local theirMain = ____exports.mainName(theirs)
    local ourMain = ____exports.mainName(ours)
    local isNamed = theirMain ~= nil and squash(theirMain) == squash(usualName(theirs.profile, false))
    local mains = isNamed and ourMain ~= nil and squash(ourMain) == squash(usualName(ours.profile, false)) and ({{theirMain, ourMain}}) or ({})
    return __TS__ArrayConcat(
        mains,
        ours.profile.language.namespace == nil and ({}) or tails(
            partsOf(theirs),
            partsOf(ours),
            separator
        ),
        tails(
            segments(modulePath(theirs.profile.path)),
            segments(modulePath(ours.profile.path)),
            "/"
        ),
        ____exports.swapsOfNames(theirs.profile, ours.profile)
    )
end
function ____exports.swapped(text, swaps)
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
            local ____opt_4 = ordered[#count + 1]
            return ____opt_4 and ____opt_4[2]
        end
    )
end
return ____exports
