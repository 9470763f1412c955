if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArraySplice = ____lualib.__TS__ArraySplice
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__Number = ____lualib.__TS__Number
local ____exports = {}
local ____index = require("spear.changes.index")
local findChangedTests = ____index.findChangedTests
local testFilesOf = ____index.testFilesOf
local ____find = require("spear.commands.find")
local listByRole = ____find.listByRole
local ____other = require("spear.commands.other")
local listRelated = ____other.listRelated
local ____scaffold = require("spear.commands.scaffold")
local missingFilesIn = ____scaffold.missingFilesIn
local writeMissingFiles = ____scaffold.writeMissingFiles
local ____finder = require("spear.finders.finder")
local toMatch = ____finder.toMatch
local ____fs = require("spear.host.fs")
local absolute = ____fs.absolute
local isFile = ____fs.isFile
local ____messages = require("spear.host.messages")
local withErrorMessage = ____messages.withErrorMessage
local hideProgress = ____messages.hideProgress
local warn = ____messages.warn
local ____system = require("spear.host.system")
local uv = ____system.uv
local ____index = require("spear.lookup.index")
local currentOrigin = ____index.currentOrigin
local ____failure = require("spear.util.failure")
local fail = ____failure.fail
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local uniqueBy = ____lists.uniqueBy
local ____suggest = require("spear.util.suggest")
local suggestion = ____suggest.suggestion
local ____text = require("spear.util.text")
local captureAll = ____text.captureAll
local matches = ____text.matches
local HELP = "Usage: spear [--context CONTEXT] [--line LINE] [--json] FILE...\n       spear changed [--json] [REVISION]\n       spear find [--json] ROLE [NAME]\n       spear scaffold [--context CONTEXT] [--json] [--write] [GLOB...]\n\nPrints the existing files that belong with each FILE, best first and each once.\nA FILE of - stands for the names on the input, one a line.\nchanged prints the tests of what differs from REVISION, or is not committed.\nfind prints the files of this project that have a role, such as model or test.\nscaffold prints the files that the sources of this project lack.\n\n  --context CONTEXT  only this sort of file: test, source, header, style...\n  --line LINE        for the function or test at that line; prints FILE:LINE\n  --json             a list of {filename, context, exists}, with missing files\n  --write            write the missing files; nothing is ever replaced\n  GLOB               only these sources; !GLOB leaves sources out\n\nExit status: 0 on success; 1 if there is no such file, or if files are\nstill missing after scaffold; 2 on misuse. NVIM_BIN names the Neovim to use."
local EXIT_SUCCESS = 0
local EXIT_NOT_FOUND = 1
local EXIT_USAGE = 2
local BOOLEAN_FLAGS = {"--json", "--write", "--help"}
local OPTIONS_WITH_VALUE = {"--context", "--line"}
local function parseArguments(given)
    local parsed = {words = {}, flags = {}, values = {}}
    do
        local word = table.remove(given, 1)
        while word ~= nil do
            local name, value = string.match(word, "^(.-)=(.*)")
            if name == nil then
                name = word
            end
            if word == "--" then
                __TS__ArrayPushArray(
                    parsed.words,
                    __TS__ArraySplice(given, 0)
                )
            elseif __TS__ArrayIncludes(OPTIONS_WITH_VALUE, name) and value == "" then
                fail(name .. " needs a value")
            elseif __TS__ArrayIncludes(OPTIONS_WITH_VALUE, name) then
                parsed.values[name] = value or table.remove(given, 1) or fail(name .. " needs a value")
            elseif __TS__ArrayIncludes(BOOLEAN_FLAGS, word) or word == "-h" then
                parsed.flags[word == "-h" and "--help" or word] = true
            elseif __TS__StringStartsWith(word, "-") and word ~= "-" then
                fail(("unknown option " .. word) .. suggestion(
                    word,
                    __TS__ArrayConcat(BOOLEAN_FLAGS, OPTIONS_WITH_VALUE)
                ))
            else
                local ____parsed_words_0 = parsed.words
                ____parsed_words_0[#____parsed_words_0 + 1] = word
            end
            word = table.remove(given, 1)
        end
    end
    return parsed
end
local function asJson(match)
    local members = filterMap(
        {
            "filename",
            "context",
            "exists",
            "line",
            "symbol"
        },
        function(key)
            local ____temp_1
            if match[key] == nil then
                ____temp_1 = nil
            else
                ____temp_1 = (("\"" .. key) .. "\":") .. vim.json.encode(match[key])
            end
            return ____temp_1
        end
    )
    return ("{" .. table.concat(members, ",")) .. "}"
end
local function uniqueMatches(matches)
    return uniqueBy(
        matches,
        function(____bindingPattern0)
            local line
            local filename
            filename = ____bindingPattern0.filename
            line = ____bindingPattern0.line
            return (filename .. ":") .. tostring(line or "")
        end
    )
end
local function ____print(matches, isJson)
    if isJson then
        io.stdout:write(("[" .. table.concat(
            __TS__ArrayMap(
                matches,
                function(____, match) return asJson(match) end
            ),
            ","
        )) .. "]\n")
    else
        for ____, ____value in ipairs(matches) do
            local filename = ____value.filename
            local line = ____value.line
            io.stdout:write((filename .. (line == nil and "" or ":" .. tostring(line))) .. "\n")
        end
    end
end
local function printExisting(matches, isJson)
    local existing = __TS__ArrayFilter(
        matches,
        function(____, ____bindingPattern0)
            local exists
            exists = ____bindingPattern0.exists
            return exists
        end
    )
    ____print(isJson and matches or existing, isJson)
    return #existing > 0 and EXIT_SUCCESS or EXIT_NOT_FOUND
end
local INPUT_DESCRIPTOR = 3
local function namesFromStdin()
    local chunks = {}
    do
        local chunk = uv.fs_read(INPUT_DESCRIPTOR, 65536, -1)
        while chunk ~= nil and chunk ~= "" do
            chunks[#chunks + 1] = chunk
            chunk = uv.fs_read(INPUT_DESCRIPTOR, 65536, -1)
        end
    end
    return captureAll(
        table.concat(chunks, ""),
        "[^\r\n%z]+"
    )
end
local function relatedFiles(____bindingPattern0)
    local line
    local context
    local words
    words = ____bindingPattern0.words
    context = ____bindingPattern0.values["--context"]
    line = ____bindingPattern0.values["--line"]
    if #words == 0 then
        fail("expected a FILE; see spear --help")
    end
    local files = __TS__ArrayFlatMap(
        words,
        function(____, word) return word == "-" and namesFromStdin() or ({word}) end
    )
    if line ~= nil and #files > 1 then
        fail("--line needs one FILE; see spear --help")
    end
    if line ~= nil and not matches(line, "^[1-9]%d*$") then
        fail(("--line needs the number of a line, not \"" .. line) .. "\"")
    end
    local missing = __TS__ArrayFilter(
        files,
        function(____, file) return not isFile(absolute(file)) end
    )
    if missing[1] ~= nil then
        (#missing == #files and fail or warn)("there is no file " .. missing[1])
    end
    local existing = __TS__ArrayFilter(
        files,
        function(____, file) return not __TS__ArrayIncludes(missing, file) end
    )
    return uniqueMatches(__TS__ArrayFlatMap(
        existing,
        function(____, file) return listRelated({
            file = file,
            context = context,
            line = tonumber(line)
        }) end
    ))
end
local function changedTests(____bindingPattern0)
    local words
    words = ____bindingPattern0.words
    if #words > 2 then
        fail("expected at most one REVISION; see spear --help")
    end
    local ____currentOrigin_result_2 = currentOrigin()
    local project = ____currentOrigin_result_2.project
    local selection = findChangedTests(project, words[2])
    for ____, ____value in ipairs(selection.untested) do
        local path = ____value.path
        warn("no test found for " .. path)
    end
    return testFilesOf(selection)
end
local function foundFiles(____bindingPattern0)
    local words
    words = ____bindingPattern0.words
    local ____, role, name = unpack(words, 1, 3)
    if role == nil then
        role = ""
    end
    if name == nil then
        name = ""
    end
    if #words > 3 then
        fail("expected a ROLE and at most one NAME; see spear --help")
    end
    return listByRole(role, name)
end
local function runScaffold(____bindingPattern0)
    local context
    local flags
    local words
    words = ____bindingPattern0.words
    flags = ____bindingPattern0.flags
    context = ____bindingPattern0.values["--context"]
    local missingFiles = missingFilesIn(
        absolute("."),
        __TS__ArraySlice(words, 1),
        context
    )
    local written = flags["--write"] ~= nil and writeMissingFiles(missingFiles) or nil
    local shown = __TS__ArrayMap(
        written and written.made or missingFiles,
        function(____, ____bindingPattern0)
            local missing
            missing = ____bindingPattern0.missing
            return __TS__ObjectAssign(
                {},
                toMatch(missing),
                {exists = written ~= nil}
            )
        end
    )
    ____print(shown, flags["--json"] ~= nil)
    if (written and written.problem) ~= nil then
        warn(written.problem)
    end
    local ____temp_7
    if written == nil then
        ____temp_7 = #missingFiles > 0
    else
        ____temp_7 = written.problem ~= nil
    end
    return ____temp_7 and EXIT_NOT_FOUND or EXIT_SUCCESS
end
local function runCommand(given)
    local parsed = parseArguments(given)
    local words = parsed.words
    local flags = parsed.flags
    if flags["--help"] ~= nil then
        io.stdout:write(HELP .. "\n")
        return EXIT_SUCCESS
    end
    if words[1] == "scaffold" then
        return runScaffold(parsed)
    end
    if flags["--write"] ~= nil then
        fail("--write belongs to scaffold; see spear --help")
    end
    if words[1] == "changed" then
        return printExisting(
            changedTests(parsed),
            flags["--json"] ~= nil
        )
    end
    return printExisting(
        words[1] == "find" and #words > 1 and foundFiles(parsed) or relatedFiles(parsed),
        flags["--json"] ~= nil
    )
end
function ____exports.main()
    vim.notify = function(message) return io.stderr:write(message .. "\n") end
    if uv.guess_handle(2) ~= "tty" then
        hideProgress()
    end
    local given = {}
    for position = 1, __TS__Number(os.getenv("SPEAR_ARGC") or "0") do
        given[#given + 1] = os.getenv("SPEAR_ARG" .. tostring(position)) or ""
    end
    local status = withErrorMessage(function() return runCommand(given) end) or EXIT_USAGE
    io.stdout:flush()
    vim.api.nvim_command("cquit " .. tostring(status))
end
return ____exports
