local ____lualib = require("spear.lualib_bundle")
local __TS__New = ____lualib.__TS__New
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectEntries = ____lualib.__TS__ObjectEntries
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____lists = require("spear.base.lists")
local filterMap = ____lists.filterMap
local sortedBy = ____lists.sortedBy
local ____current = require("spear.config.current")
local currentConfig = ____current.currentConfig
local ____checks = require("spear.config.checks")
local isList = ____checks.isList
local isTable = ____checks.isTable
local ____candidate = require("spear.finders.candidate")
local toMatch = ____candidate.toMatch
local ____fs = require("spear.host.fs")
local absolute = ____fs.absolute
local isFile = ____fs.isFile
local ____messages = require("spear.host.messages")
local callUser = ____messages.callUser
local warn = ____messages.warn
local ____paths = require("spear.naming.paths")
local dirname = ____paths.dirname
local ____project = require("spear.project.project")
local Project = ____project.Project
local ____choice = require("spear.lookup.choice")
local contenders = ____choice.contenders
local ____contexts = require("spear.lookup.contexts")
local select = ____contexts.select
local ____gathering = require("spear.lookup.gathering")
local gather = ____gathering.gather
local offered = ____gathering.offered
function ____exports.originOf(file)
    return {
        file = file,
        project = __TS__New(
            Project,
            dirname(file),
            currentConfig()
        )
    }
end
local function isListed(candidate, ____bindingPattern0, ____bindingPattern1)
    local purpose
    local context
    context = ____bindingPattern0.context
    purpose = ____bindingPattern0.purpose
    local project
    project = ____bindingPattern1.project
    if purpose == "create" then
        return not candidate.exists
    end
    return candidate.exists or project.config.showMissingFiles and (candidate.onRequest ~= true or context ~= nil)
end
function ____exports.matchesAmong(____bindingPattern0, request, origin)
    local candidates
    candidates = ____bindingPattern0.candidates
    local listed = __TS__ArrayFilter(
        select(
            offered(candidates),
            request.context,
            origin
        ),
        function(____, each) return isListed(each, request, origin) end
    )
    if #listed < 2 then
        return listed
    end
    local best = contenders(listed, origin)
    local function standing(each)
        return __TS__ArrayIncludes(best, each) and 0 or (not each.exists and 3 or (each.doubt == nil and 1 or 2))
    end
    return sortedBy(
        sortedBy(
            listed,
            function(____bindingPattern0)
                local tier
                tier = ____bindingPattern0.tier
                if tier == nil then
                    tier = 0
                end
                return tier
            end
        ),
        standing
    )
end
function ____exports.throughHook(name, hook, matches)
    local plain = __TS__ArrayMap(
        matches,
        function(____, match) return toMatch(match) end
    )
    local returned = callUser(
        "hooks." .. name,
        function() return hook(plain) end,
        plain
    )
    if not isTable(returned) then
        return nil
    end
    local entries = __TS__ArrayMap(
        sortedBy(
            __TS__ObjectEntries(returned),
            function(____bindingPattern0)
                local key
                key = ____bindingPattern0[1]
                return tonumber(key) or 0
            end
        ),
        function(____, ____bindingPattern0)
            local entry
            entry = ____bindingPattern0[2]
            return entry
        end
    )
    local sound = filterMap(
        entries,
        function(entry)
            if not isTable(entry) or type(entry.filename) ~= "string" then
                return nil
            end
            local filename = absolute(entry.filename)
            local known = __TS__ArrayFind(
                matches,
                function(____, match) return match.filename == filename end
            ) or ({reason = "hooks." .. name})
            return __TS__ObjectAssign(
                {},
                known,
                {
                    filename = filename,
                    exists = isFile(filename),
                    context = type(entry.context) == "string" and entry.context or nil
                }
            )
        end
    )
    if #sound == #entries and isList(returned) then
        return sound
    end
    warn(("hooks." .. name) .. " must return a list of matches, each with a filename")
    return matches
end
function ____exports.findMatches(origin, request)
    local found = ____exports.matchesAmong(
        gather(origin, request),
        request,
        origin
    )
    local hook = origin.project.config.hooks.onFindOtherFiles
    local ____temp_0
    if hook == nil then
        ____temp_0 = nil
    else
        ____temp_0 = ____exports.throughHook("onFindOtherFiles", hook, found)
    end
    local matches = ____temp_0 or found
    vim.g.other_lastmatches = __TS__ArrayMap(
        matches,
        function(____, match) return toMatch(match) end
    )
    return matches
end
return ____exports
