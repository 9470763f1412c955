if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____failure = require("spear.util.failure")
local fail = ____failure.fail
local ____suggest = require("spear.util.suggest")
local suggestion = ____suggest.suggestion
local ____text = require("spear.util.text")
local replace = ____text.replace
local wordList = ____text.wordList
____exports.IN_CURRENT_WINDOW = {command = "edit", modifiers = "", reuse = false}
local SPLIT_MODIFIERS = wordList("vertical horizontal tab aboveleft leftabove belowright rightbelow topleft botright")
local SPLIT_COMMANDS = {edit = nil, split = "split", vsplit = "vsplit", tabnew = "tab split"}
local function splits(modifier)
    return __TS__ArrayIncludes(
        SPLIT_MODIFIERS,
        replace(modifier, "^%d+", "")
    )
end
function ____exports.splitCommand(____bindingPattern0)
    local modifiers
    local command
    command = ____bindingPattern0.command
    modifiers = ____bindingPattern0.modifiers
    if modifiers == "" then
        return SPLIT_COMMANDS[command]
    end
    local words = wordList(modifiers)
    if __TS__ArraySome(
        words,
        function(____, word) return __TS__StringEndsWith(word, "tab") end
    ) then
        return modifiers .. " split"
    end
    local split = SPLIT_COMMANDS[command] or (__TS__ArraySome(
        words,
        function(____, word) return splits(word) end
    ) and "split" or nil)
    local ____temp_0
    if split == nil then
        ____temp_0 = nil
    else
        ____temp_0 = (modifiers .. " ") .. split
    end
    return ____temp_0
end
function ____exports.withCommand(opening, command)
    return __TS__ObjectAssign(
        {},
        opening,
        {
            command = command,
            modifiers = table.concat(
                __TS__ArrayFilter(
                    wordList(opening.modifiers),
                    function(____, word) return not splits(word) end
                ),
                " "
            )
        }
    )
end
local COMMANDS = {
    e = "edit",
    edit = "edit",
    sp = "split",
    split = "split",
    vs = "vsplit",
    vsp = "vsplit",
    vsplit = "vsplit",
    tabe = "tabnew",
    tabedit = "tabnew",
    tabnew = "tabnew"
}
local MODIFIERS = __TS__ArrayConcat(
    SPLIT_MODIFIERS,
    wordList("confirm hide keepalt keepjumps noswapfile silent")
)
function ____exports.parseOpening(text)
    local words = wordList(text)
    local last = table.remove(words) or "edit"
    local command = COMMANDS[last] or fail((("\"" .. last) .. "\" is not a command that opens a file") .. suggestion(
        last,
        __TS__ObjectKeys(SPLIT_COMMANDS)
    ))
    local modifiers = __TS__ArrayMap(
        words,
        function(____, word) return __TS__ArrayFind(
            MODIFIERS,
            function(____, name) return __TS__StringStartsWith(name, word) end
        ) or fail(("\"" .. word) .. "\" is not a modifier") end
    )
    return {
        command = command,
        modifiers = table.concat(modifiers, " "),
        reuse = false
    }
end
return ____exports
