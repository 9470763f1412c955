local ____lualib = require("spear.lualib_bundle")
local __TS__ArraySplice = ____lualib.__TS__ArraySplice
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__Number = ____lualib.__TS__Number
local ____exports = {}
local ____other = require("spear.actions.other")
local listRelated = ____other.listRelated
local ____scaffold = require("spear.actions.scaffold")
local lackingIn = ____scaffold.lackingIn
local writeLacking = ____scaffold.writeLacking
local ____failure = require("spear.base.failure")
local fail = ____failure.fail
local ____suggest = require("spear.base.suggest")
local suggestion = ____suggest.suggestion
local ____text = require("spear.base.text")
local capture = ____text.capture
local ____finder = require("spear.finders.finder")
local toMatch = ____finder.toMatch
local ____fs = require("spear.host.fs")
local absolute = ____fs.absolute
local isFile = ____fs.isFile
local ____messages = require("spear.host.messages")
local guarded = ____messages.guarded
local warn = ____messages.warn
local HELP = "Usage: spear [--context CONTEXT] [--json] FILE\n       spear scaffold [--context CONTEXT] [--json] [--write] [GLOB...]\n\nPrints the existing files that belong with FILE, best first.\nscaffold prints the files that the sources of this project lack.\n\n  --context CONTEXT  only this sort of file: test, source, header, style...\n  --json             a list of {filename, context, exists}, with missing files\n  --write            write the missing files; nothing is ever replaced\n  GLOB               only these sources; !GLOB leaves sources out\n\nExit status: 0 on success; 1 if FILE has no related file, or if files are\nstill missing after scaffold; 2 on misuse. NVIM_BIN names the Neovim to use."
local SUCCESS, LACKING, MISUSE = 0, 1, 2
local FLAGS = {"--context", "--json", "--write", "--help"}
local function parse(given)
    local parsed = {words = {}, flags = {}}
    do
        local word = table.remove(given, 1)
        while word ~= nil do
            if word == "--" then
                __TS__ArrayPushArray(
                    parsed.words,
                    __TS__ArraySplice(given, 0)
                )
            elseif word == "--context" then
                parsed.context = table.remove(given, 1) or fail("--context needs a value")
            elseif __TS__StringStartsWith(word, "--context=") then
                parsed.context = capture(word, "=(.+)") or fail("--context needs a value")
            elseif __TS__ArrayIncludes(FLAGS, word) or word == "-h" then
                parsed.flags[word == "-h" and "--help" or word] = true
            elseif __TS__StringStartsWith(word, "-") then
                fail(("unknown option " .. word) .. suggestion(word, FLAGS))
            else
                local ____parsed_words_0 = parsed.words
                ____parsed_words_0[#____parsed_words_0 + 1] = word
            end
            word = table.remove(given, 1)
        end
    end
    return parsed
end
local function ____print(matches, asJson)
    if asJson then
        io.stdout:write(("[" .. table.concat(
            __TS__ArrayMap(
                matches,
                function(____, match) return vim.json.encode(match) end
            ),
            ","
        )) .. "]\n")
    else
        for ____, ____value in ipairs(matches) do
            local filename = ____value.filename
            io.stdout:write(filename .. "\n")
        end
    end
end
local function runRelated(____bindingPattern0)
    local context
    local flags
    local words
    words = ____bindingPattern0.words
    flags = ____bindingPattern0.flags
    context = ____bindingPattern0.context
    local file = unpack(words, 1, 1)
    if file == nil or #words > 1 then
        fail("expected one FILE; see spear --help")
    end
    if flags["--write"] ~= nil then
        fail("--write belongs to scaffold; see spear --help")
    end
    if not isFile(absolute(file)) then
        fail("there is no file " .. file)
    end
    local matches = listRelated({file = file, context = context})
    local existing = __TS__ArrayFilter(
        matches,
        function(____, ____bindingPattern0)
            local exists
            exists = ____bindingPattern0.exists
            return exists
        end
    )
    ____print(flags["--json"] ~= nil and matches or existing, flags["--json"] ~= nil)
    return #existing > 0 and SUCCESS or LACKING
end
local function runScaffold(____bindingPattern0)
    local context
    local flags
    local words
    words = ____bindingPattern0.words
    flags = ____bindingPattern0.flags
    context = ____bindingPattern0.context
    local lacks = lackingIn(
        absolute("."),
        __TS__ArraySlice(words, 1),
        context
    )
    local written = flags["--write"] ~= nil and writeLacking(lacks) or nil
    local shown = __TS__ArrayMap(
        written and written.made or lacks,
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
    local ____temp_5
    if written == nil then
        ____temp_5 = #lacks > 0
    else
        ____temp_5 = written.problem ~= nil
    end
    return ____temp_5 and LACKING or SUCCESS
end
local function run(given)
    local parsed = parse(given)
    if not (parsed.flags["--help"] ~= nil) then
        return parsed.words[1] == "scaffold" and runScaffold(parsed) or runRelated(parsed)
    end
    io.stdout:write(HELP .. "\n")
    return SUCCESS
end
function ____exports.main()
    vim.notify = function(message) return io.stderr:write(message .. "\n") end
    local given = {}
    for position = 1, __TS__Number(os.getenv("SPEAR_ARGC") or "0") do
        given[#given + 1] = os.getenv("SPEAR_ARG" .. tostring(position)) or ""
    end
    local status = guarded(function() return run(given) end) or MISUSE
    io.stdout:flush()
    vim.api.nvim_command("cquit " .. tostring(status))
end
return ____exports
