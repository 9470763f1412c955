if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____messages = require("spear.host.messages")
local withErrorMessage = ____messages.withErrorMessage
local ____system = require("spear.host.system")
local IS_WINDOWS = ____system.IS_WINDOWS
local ____failure = require("spear.util.failure")
local fail = ____failure.fail
local ____lists = require("spear.util.lists")
local sorted = ____lists.sorted
local unique = ____lists.unique
local ____suggest = require("spear.util.suggest")
local suggestion = ____suggest.suggestion
local ____text = require("spear.util.text")
local capture = ____text.capture
local captureAll = ____text.captureAll
local matches = ____text.matches
local replace = ____text.replace
local wordList = ____text.wordList
local ____subcommands = require("spear.commands.subcommands")
local CLEAR_COMMAND = ____subcommands.CLEAR_COMMAND
local relatedFileCommand = ____subcommands.relatedFileCommand
local SUBCOMMANDS = ____subcommands.SUBCOMMANDS
local OTHER_COMMAND = relatedFileCommand("jump")
local OPEN_COMMAND_BY_NAME = {OtherSplit = "split", OtherVSplit = "vsplit", OtherTabNew = "tabnew"}
local function splitArguments(text)
    return __TS__ArrayMap(
        captureAll(
            replace(text, "\\ ", "\0"),
            "[^ \t]+"
        ),
        function(____, word) return replace(word, "%z", " ") end
    )
end
local function subcommandNames()
    return sorted(__TS__ObjectKeys(SUBCOMMANDS))
end
local function invocationOf(command, words)
    if command ~= "Spear" then
        return {title = command, subcommand = command == "OtherClear" and CLEAR_COMMAND or OTHER_COMMAND, words = words}
    end
    local ____words_0 = words
    local name = ____words_0[1]
    local rest = __TS__ArraySlice(____words_0, 1)
    if name == nil then
        fail(":Spear needs a subcommand, such as pick, find or explain")
    end
    local subcommand = SUBCOMMANDS[name] or fail(((":Spear has no \"" .. name) .. "\"") .. suggestion(
        name,
        subcommandNames()
    ))
    return {title = "Spear " .. name, subcommand = subcommand, words = rest}
end
local function maxWords(____bindingPattern0)
    local usage
    usage = ____bindingPattern0.usage
    return __TS__StringIncludes(usage, "...") and math.huge or #wordList(usage)
end
function ____exports.run(command, ____bindingPattern0, opener)
    if opener == nil then
        opener = OPEN_COMMAND_BY_NAME[command]
    end
    local line1
    local range
    local mods
    local bang
    local args
    args = ____bindingPattern0.args
    bang = ____bindingPattern0.bang
    mods = ____bindingPattern0.mods
    range = ____bindingPattern0.range
    line1 = ____bindingPattern0.line1
    withErrorMessage(function()
        local ____invocationOf_result_1 = invocationOf(
            command,
            splitArguments(args)
        )
        local title = ____invocationOf_result_1.title
        local subcommand = ____invocationOf_result_1.subcommand
        local typed = ____invocationOf_result_1.words
        local words = maxWords(subcommand) == 1 and #typed > 1 and ({table.concat(typed, " ")}) or typed
        local isShort = #words == 0 and matches(subcommand.usage, "^%a")
        if isShort or #words > maxWords(subcommand) then
            fail((("usage: :" .. title) .. " ") .. subcommand.usage)
        end
        local opening = {command = opener or "edit", modifiers = mods, reuse = bang}
        subcommand.run({words = words, bang = bang, opening = opening, line = range > 0 and line1 or nil})
    end)
end
local function completionChoices(command, lead, earlier)
    if command == "Spear" and #earlier == 0 then
        return subcommandNames()
    end
    local ____invocationOf_result_2 = invocationOf(command, earlier)
    local subcommand = ____invocationOf_result_2.subcommand
    local words = ____invocationOf_result_2.words
    local ____temp_5
    if #words < maxWords(subcommand) then
        local ____opt_3 = subcommand.complete
        ____temp_5 = ____opt_3 and ____opt_3(lead, words) or ({})
    else
        ____temp_5 = {}
    end
    return ____temp_5
end
function ____exports.complete(command, lead, typed)
    local args = capture(typed, (".*%f[%a]" .. (command == "Spear" and "Sp" or "Ot")) .. "%a*!?(%s.*)") or ""
    local typedStart = unpack(
        splitArguments(lead),
        1,
        1
    )
    if typedStart == nil then
        typedStart = ""
    end
    local start = IS_WINDOWS and replace(typedStart, "\\", "/") or typedStart
    local ok, all = pcall(function() return completionChoices(
        command,
        start,
        splitArguments(__TS__StringSlice(args, 0, #args - #lead))
    ) end)
    return ok and __TS__ArrayMap(
        sorted(unique(__TS__ArrayFilter(
            all,
            function(____, each) return each ~= "" and __TS__StringStartsWith(each, start) end
        ))),
        function(____, each) return replace(each, "[ |\"]", "\\%0") end
    ) or ({})
end
return ____exports
