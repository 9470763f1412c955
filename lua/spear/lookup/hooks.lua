if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ObjectRest = ____lualib.__TS__ObjectRest
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectEntries = ____lualib.__TS__ObjectEntries
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____checks = require("spear.config.checks")
local isList = ____checks.isList
local isTable = ____checks.isTable
local ____finder = require("spear.finders.finder")
local toMatch = ____finder.toMatch
local ____fs = require("spear.host.fs")
local absolute = ____fs.absolute
local isFile = ____fs.isFile
local ____messages = require("spear.host.messages")
local callUser = ____messages.callUser
local warn = ____messages.warn
local ____decide = require("spear.ranking.decide")
local toRankedFile = ____decide.toRankedFile
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local sortedBy = ____lists.sortedBy
local function withoutRanking(____bindingPattern0)
    local file
    local lostAt = ____bindingPattern0.lostAt
    file = __TS__ObjectRest(____bindingPattern0, {lostAt = true})
    return file
end
function ____exports.filterThroughHook(name, hook, files)
    local plain = __TS__ArrayMap(
        files,
        function(____, file) return toMatch(file) end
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
            local line = type(entry.line) == "number" and entry.line or nil
            local known = __TS__ArrayFind(
                files,
                function(____, file) return file.filename == filename and file.line == line end
            )
            local file = withoutRanking(known or toRankedFile({
                filename = filename,
                line = line,
                exists = true,
                authority = "user",
                evidence = {{signal = "hook", detail = name}}
            }))
            file.exists = (known and known.exists) == true or isFile(filename)
            file.context = type(entry.context) == "string" and entry.context or nil
            return file
        end
    )
    if #sound == #entries and isList(returned) then
        return sound
    end
    warn(("hooks." .. name) .. " must return a list of matches, each with a filename")
    return __TS__ArrayMap(
        files,
        function(____, file) return withoutRanking(file) end
    )
end
return ____exports
