local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__New = ____lualib.__TS__New
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____cache = require("spear.base.cache")
local Cache = ____cache.Cache
local ____failure = require("spear.base.failure")
local causeOf = ____failure.causeOf
local fail = ____failure.fail
local isFailure = ____failure.isFailure
local ____lists = require("spear.base.lists")
local commonPrefixLength = ____lists.commonPrefixLength
local filterMap = ____lists.filterMap
local firstResult = ____lists.firstResult
local sortedBy = ____lists.sortedBy
local ____text = require("spear.base.text")
local capture = ____text.capture
local ____checks = require("spear.config.checks")
local isList = ____checks.isList
local isTable = ____checks.isTable
local ____fs = require("spear.host.fs")
local isFile = ____fs.isFile
local native = ____fs.native
local readFile = ____fs.readFile
local stampOf = ____fs.stampOf
local stat = ____fs.stat
local ____messages = require("spear.host.messages")
local warnOnce = ____messages.warnOnce
local ____paths = require("spear.naming.paths")
local dirname = ____paths.dirname
local join = ____paths.join
local resolve = ____paths.resolve
local segments = ____paths.segments
local MOST_MEBIBYTES = 256
local FLAGS = {
    "%-I",
    "%-isystem",
    "%-iquote",
    "%-idirafter",
    "/I"
}
local function wordsOf(command)
    local words = {}
    local word, quote = "", ""
    for token in string.gmatch(command .. " ", "\\?.") do
        if token == quote then
            quote = ""
        elseif quote == "" and (token == "\"" or token == "'") then
            quote = token
        elseif quote ~= "" or token ~= " " then
            word = word .. (capture(token, "^\\([ \"'\\])") or token)
        elseif word ~= "" then
            words[#words + 1] = word
            word = ""
        end
    end
    return words
end
local function foldersOf(____bindingPattern0)
    local directory
    local command
    command = ____bindingPattern0.command
    directory = ____bindingPattern0.directory
    local words = __TS__ArrayMap(
        isList(command) and command or wordsOf(tostring(command)),
        function(____, word) return tostring(word) end
    )
    local folders = {}
    __TS__ArrayForEach(
        words,
        function(____, word, index)
            local joined = firstResult(
                FLAGS,
                function(flag) return capture(word, ("^" .. flag) .. "(.*)") end
            )
            local ____temp_0
            if joined == "" then
                ____temp_0 = words[index + 1 + 1]
            else
                ____temp_0 = joined
            end
            local folder = ____temp_0
            if folder ~= nil then
                folders[#folders + 1] = resolve(
                    directory,
                    native(folder)
                )
            end
        end
    )
    return folders
end
local function parse(path)
    local text = readFile(path, MOST_MEBIBYTES)
    local ____isFailure_result_1
    if isFailure(text) then
        ____isFailure_result_1 = fail(text.failure)
    else
        ____isFailure_result_1 = vim.json.decode(text)
    end
    local json = ____isFailure_result_1
    return filterMap(
        isList(json) and json or fail("it is not a list"),
        function(entry)
            if not isTable(entry) or type(entry.file) ~= "string" or type(entry.directory) ~= "string" then
                return nil
            end
            local directory = resolve(
                dirname(path),
                native(entry.directory)
            )
            local ____resolve_result_3 = resolve(
                directory,
                native(entry.file)
            )
            local ____directory_4 = directory
            local ____entry_arguments_2 = entry.arguments
            if ____entry_arguments_2 == nil then
                ____entry_arguments_2 = entry.command
            end
            return {file = ____resolve_result_3, directory = ____directory_4, command = ____entry_arguments_2}
        end
    )
end
local databases = __TS__New(Cache, 1)
local function entriesIn(path)
    local key = (path .. " ") .. stampOf(stat(path))
    local ok, entries = pcall(function() return databases:get(key) or databases:set(
        key,
        parse(path)
    ) end)
    if not ok then
        warnOnce((path .. ": ") .. causeOf(entries))
    end
    return ok and entries or ({})
end
function ____exports.compilerFolders(____bindingPattern0)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local places = __TS__ArrayFlatMap(
        project:levels(),
        function(____, folder) return {
            folder,
            join(folder, "build")
        } end
    )
    local database = __TS__ArrayFind(
        __TS__ArrayMap(
            places,
            function(____, folder) return join(folder, "compile_commands.json") end
        ),
        function(____, path) return isFile(path) end
    )
    local ours = segments(file)
    local nearest = sortedBy(
        database == nil and ({}) or entriesIn(database),
        function(entry) return -commonPrefixLength(
            ours,
            segments(entry.file)
        ) end
    )[1]
    return nearest == nil and ({}) or foldersOf(nearest)
end
return ____exports
