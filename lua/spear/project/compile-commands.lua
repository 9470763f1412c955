if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__New = ____lualib.__TS__New
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____checks = require("spear.config.checks")
local isList = ____checks.isList
local isTable = ____checks.isTable
local ____buffers = require("spear.host.buffers")
local bufferName = ____buffers.bufferName
local ____fs = require("spear.host.fs")
local isFile = ____fs.isFile
local fromNativePath = ____fs.fromNativePath
local readText = ____fs.readText
local realPath = ____fs.realPath
local textOf = ____fs.textOf
local ____messages = require("spear.host.messages")
local warnOnce = ____messages.warnOnce
local ____stamp_2Dcache = require("spear.host.stamp-cache")
local StampCache = ____stamp_2Dcache.StampCache
local ____cache = require("spear.util.cache")
local memoize = ____cache.memoize
local ____failure = require("spear.util.failure")
local causeOf = ____failure.causeOf
local fail = ____failure.fail
local isFailure = ____failure.isFailure
local ____lists = require("spear.util.lists")
local commonPrefixLength = ____lists.commonPrefixLength
local filterMap = ____lists.filterMap
local firstResult = ____lists.firstResult
local sortedBy = ____lists.sortedBy
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local below = ____paths.below
local dirname = ____paths.dirname
local join = ____paths.join
local resolve = ____paths.resolve
local segments = ____paths.segments
local ____text = require("spear.util.text")
local capture = ____text.capture
local lines = ____text.lines
local matches = ____text.matches
local trim = ____text.trim
local withoutPrefix = ____text.withoutPrefix
local MAX_MEBIBYTES = 256
local MAX_DEPTH = 8
local FLAGS = {{"-iquote"}, {"-I", "/I", "--include-directory"}, {"-isystem"}, {"-idirafter", "--include-directory-after"}}
local function wordsOf(command)
    local words = {}
    local word = ""
    local quote = ""
    for token in string.gmatch(command .. " ", "\\?.") do
        if token == quote then
            quote = ""
        elseif quote == "" and (token == "\"" or token == "'") then
            quote = token
        elseif quote ~= "" or not matches(token, "^[ \t\r\n]") then
            word = word .. (capture(token, "^\\([ \"'\\])") or token)
        elseif word ~= "" then
            words[#words + 1] = word
            word = ""
        end
    end
    return words
end
local function withResponseFiles(words, directory, depth)
    if depth == nil then
        depth = 0
    end
    return __TS__ArrayFlatMap(
        words,
        function(____, word)
            local ____temp_0
            if depth < MAX_DEPTH then
                ____temp_0 = withoutPrefix(word, "@")
            else
                ____temp_0 = nil
            end
            local file = ____temp_0
            if file == nil then
                return {word}
            end
            local inner = wordsOf(textOf(resolve(
                directory,
                fromNativePath(file)
            )))
            return withResponseFiles(
                __TS__ArrayFilter(
                    inner,
                    function(____, each) return each ~= word end
                ),
                directory,
                depth + 1
            )
        end
    )
end
local function valuesOf(flags, words)
    local values = {}
    __TS__ArrayForEach(
        words,
        function(____, word, index)
            local ____flags_includes_result_1
            if __TS__ArrayIncludes(flags, word) then
                ____flags_includes_result_1 = words[index + 1 + 1]
            else
                ____flags_includes_result_1 = firstResult(
                    flags,
                    function(flag) return withoutPrefix(
                        word,
                        __TS__StringStartsWith(flag, "--") and flag .. "=" or flag
                    ) end
                )
            end
            local value = ____flags_includes_result_1
            if value ~= nil then
                values[#values + 1] = value
            end
        end
    )
    return values
end
local function foldersOf(____bindingPattern0, isAngled)
    local directory
    local command
    command = ____bindingPattern0.command
    directory = ____bindingPattern0.directory
    local given = __TS__ArrayMap(
        isList(command) and command or wordsOf(tostring(command)),
        function(____, word) return tostring(word) end
    )
    local words = withResponseFiles(given, directory)
    local quoted, plain, system, last = unpack(
        __TS__ArrayMap(
            FLAGS,
            function(____, flags) return __TS__ArrayMap(
                valuesOf(flags, words),
                function(____, folder) return resolve(
                    directory,
                    fromNativePath(folder)
                ) end
            ) end
        ),
        1,
        4
    )
    if quoted == nil then
        quoted = {}
    end
    if plain == nil then
        plain = {}
    end
    if system == nil then
        system = {}
    end
    if last == nil then
        last = {}
    end
    return __TS__ArrayConcat(
        isAngled and ({}) or quoted,
        __TS__ArrayFilter(
            plain,
            function(____, folder) return not __TS__ArrayIncludes(system, folder) end
        ),
        system,
        last
    )
end
local function parse(path)
    local text = readText(path, MAX_MEBIBYTES)
    local ____isFailure_result_2
    if isFailure(text) then
        ____isFailure_result_2 = fail(text.failure)
    else
        ____isFailure_result_2 = {pcall(vim.json.decode, text)}
    end
    local isJson, json = unpack(____isFailure_result_2, 1, 2)
    if not isJson then
        fail(causeOf(json))
    end
    local realFolder = memoize(1000, realPath)
    return filterMap(
        isList(json) and json or fail("it is not a list"),
        function(entry)
            if not isTable(entry) or type(entry.file) ~= "string" or type(entry.directory) ~= "string" then
                return nil
            end
            local directory = resolve(
                dirname(path),
                fromNativePath(entry.directory)
            )
            local file = resolve(
                directory,
                fromNativePath(entry.file)
            )
            local ____join_result_4 = join(
                realFolder(dirname(file)),
                basename(file)
            )
            local ____directory_5 = directory
            local ____entry_arguments_3 = entry.arguments
            if ____entry_arguments_3 == nil then
                ____entry_arguments_3 = entry.command
            end
            return {file = ____join_result_4, directory = ____directory_5, command = ____entry_arguments_3}
        end
    )
end
local databases = __TS__New(
    StampCache,
    1,
    function(path) return parse(path) end
)
local function entriesIn(path)
    if __TS__StringEndsWith(path, ".txt") then
        return {{
            file = path,
            directory = dirname(path),
            command = __TS__ArrayMap(
                lines(textOf(path)),
                function(____, line) return trim(line) end
            )
        }}
    end
    local ok, entries = pcall(function() return databases:get(path) or ({}) end)
    if not ok then
        warnOnce((bufferName(path) .. ": ") .. causeOf(entries))
    end
    return ok and entries or ({})
end
local DATABASES = {"compile_commands.json", "build/compile_commands.json", "compile_flags.txt"}
function ____exports.compilerFolders(____bindingPattern0, isAngled)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local places = __TS__ArrayFlatMap(
        project:levels(),
        function(____, folder) return __TS__ArrayMap(
            DATABASES,
            function(____, name) return join(folder, name) end
        ) end
    )
    local database = __TS__ArrayFind(
        places,
        function(____, path) return isFile(path) end
    )
    local ours = segments(join(
        realPath(dirname(file)),
        basename(file)
    ))
    local nearest = unpack(
        sortedBy(
            database == nil and ({}) or entriesIn(database),
            function(entry) return -commonPrefixLength(
                ours,
                segments(entry.file)
            ) end
        ),
        1,
        1
    )
    if nearest == nil then
        return nil
    end
    local root = realPath(project.root)
    return __TS__ArrayMap(
        foldersOf(nearest, isAngled),
        function(____, folder)
            local inside = below(
                root,
                realPath(folder)
            )
            return inside == nil and folder or project:absolute(inside)
        end
    )
end
return ____exports
