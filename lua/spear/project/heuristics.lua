if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____checks = require("spear.config.checks")
local isList = ____checks.isList
local isTable = ____checks.isTable
local summarizeErrors = ____checks.summarizeErrors
local ____project_2Dfile = require("spear.config.project-file")
local noSettings = ____project_2Dfile.noSettings
local projectionSettings = ____project_2Dfile.projectionSettings
local ____fs = require("spear.host.fs")
local exists = ____fs.exists
local isFolder = ____fs.isFolder
local ____messages = require("spear.host.messages")
local warnOnce = ____messages.warnOnce
local ____glob = require("spear.parsers.glob")
local covers = ____glob.covers
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local sortedEntries = ____lists.sortedEntries
local ____paths = require("spear.util.paths")
local join = ____paths.join
local ____text = require("spear.util.text")
local withoutPrefix = ____text.withoutPrefix
local NAME = "g:projectionist_heuristics"
local function containsPath(folder, path, disk)
    local name, rest = string.match(path, "^/*([^/]+)(.*)")
    if name == nil or rest == nil then
        return true
    end
    if not __TS__StringIncludes(name, "*") then
        local ____temp_0
        if rest == "" then
            ____temp_0 = exists(join(folder, name))
        else
            ____temp_0 = isFolder(join(folder, name)) and containsPath(
                join(folder, name),
                rest,
                disk
            )
        end
        return ____temp_0
    end
    local entries = __TS__ArrayConcat(
        disk:folders(folder),
        rest == "" and disk:files(folder) or ({})
    )
    return __TS__ArraySome(
        entries,
        function(____, entry) return covers({name}, entry) and containsPath(
            join(folder, entry),
            rest,
            disk
        ) end
    )
end
local function isConditionMet(condition, folder, disk)
    local function passes(test)
        return containsPath(
            folder,
            withoutPrefix(test, "!") or test,
            disk
        ) ~= __TS__StringStartsWith(test, "!")
    end
    return __TS__ArraySome(
        __TS__StringSplit(condition, "|"),
        function(____, tests) return __TS__ArrayEvery(
            __TS__StringSplit(tests, "&"),
            function(____, test) return passes(test) end
        ) end
    )
end
function ____exports.heuristicFiles(heuristics, folders, disk)
    local conditions = isTable(heuristics) and not isList(heuristics) and sortedEntries(heuristics) or ({})
    return __TS__ArrayFlatMap(
        folders,
        function(____, folder) return filterMap(
            conditions,
            function(____bindingPattern0)
                local projections
                local condition
                condition = ____bindingPattern0[1]
                projections = ____bindingPattern0[2]
                if not isConditionMet(condition, folder, disk) then
                    return nil
                end
                local problems = {}
                local settings = __TS__ObjectAssign(
                    {},
                    noSettings(),
                    projectionSettings(projections, "", problems)
                )
                if #problems > 0 then
                    warnOnce(summarizeErrors(NAME, problems))
                end
                return __TS__ObjectAssign({}, settings, {path = NAME, folder = folder, problems = problems})
            end
        ) end
    )
end
return ____exports
