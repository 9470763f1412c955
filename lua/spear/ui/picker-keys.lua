if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local sortedBy = ____lists.sortedBy
local sortedEntries = ____lists.sortedEntries
local ____text = require("spear.util.text")
local characters = ____text.characters
local matches = ____text.matches
local replace = ____text.replace
local wordSet = ____text.wordSet
local ____frames = require("spear.ui.frames")
local maxRows = ____frames.maxRows
local FIRST_LETTERS = "adfhlerubxy"
local LETTERS = FIRST_LETTERS .. "cwzpimn1234567890"
local SCROLL_KEYS = wordSet("n N z Z H L M <C-d> <C-u> <C-f> <C-b> <C-e> <C-y> 1 2 3 4 5 6 7 8 9 0")
local function freeLetters(____bindingPattern0)
    local keybindings
    keybindings = ____bindingPattern0.keybindings
    return __TS__ArrayFilter(
        characters(LETTERS),
        function(____, letter)
            local ____keybindings_letter_0 = keybindings[letter]
            if ____keybindings_letter_0 == nil then
                ____keybindings_letter_0 = false
            end
            return ____keybindings_letter_0 == false
        end
    )
end
function ____exports.fitsInWindow(rows, config)
    return rows <= math.min(
        #freeLetters(config),
        maxRows()
    )
end
function ____exports.shortcutsFor(rows, config)
    local fits = ____exports.fitsInWindow(rows, config)
    local function isFree(key)
        return fits or not (SCROLL_KEYS[key] ~= nil)
    end
    local letters = __TS__ArraySlice(
        __TS__ArrayFilter(
            freeLetters(config),
            function(____, letter) return isFree(letter) end
        ),
        0,
        math.min(
            rows,
            maxRows()
        )
    )
    local keys = {}
    __TS__ArrayForEach(
        letters,
        function(____, letter, row)
            keys[#keys + 1] = {letter, row}
            if matches(letter, "%l") then
                keys[#keys + 1] = {
                    string.upper(letter),
                    row,
                    "split"
                }
            end
            if __TS__StringIncludes(FIRST_LETTERS, letter) then
                keys[#keys + 1] = {("<C-" .. letter) .. ">", row, "vsplit"}
            end
        end
    )
    return {
        letters = letters,
        keys = __TS__ArrayFilter(
            keys,
            function(____, ____bindingPattern0)
                local key
                key = ____bindingPattern0[1]
                return isFree(key)
            end
        )
    }
end
____exports.OPEN_COMMANDS = {["open_file()"] = "edit", ["open_file_sp()"] = "split", ["open_file_vs()"] = "vsplit", ["open_file_tabnew()"] = "tabnew"}
local HINTS = {
    {"open_file_by_command()", "open"},
    {"open_file_sp()", "split"},
    {"open_file_vs()", "vsplit"},
    {"open_file_tabnew()", "tab"},
    {"close_window()", "close"},
    {"send_to_quickfix()", "quickfix"}
}
function ____exports.hintsFor(____bindingPattern0, cells)
    local keybindings
    keybindings = ____bindingPattern0.keybindings
    local keys = sortedBy(
        sortedEntries(keybindings),
        function(____bindingPattern0)
            local key
            key = ____bindingPattern0[1]
            return #key
        end
    )
    local function named(key)
        return key == "<cr>" and "Enter" or replace(
            key,
            "^<c%-(%a)>$",
            function(letter) return "^" .. string.upper(letter) end
        )
    end
    local hints = filterMap(
        HINTS,
        function(____bindingPattern0)
            local word
            local action
            action = ____bindingPattern0[1]
            word = ____bindingPattern0[2]
            local ____opt_1 = __TS__ArrayFind(
                keys,
                function(____, ____bindingPattern0)
                    local each
                    each = ____bindingPattern0[2]
                    return each == action
                end
            )
            local key = ____opt_1 and ____opt_1[1]
            local ____temp_3
            if key == nil then
                ____temp_3 = nil
            else
                ____temp_3 = (named(key) .. " ") .. word
            end
            return ____temp_3
        end
    )
    while #table.concat(hints, "  ") + 2 > cells and #hints > 1 do
        table.remove(hints)
    end
    return (" " .. table.concat(hints, "  ")) .. " "
end
return ____exports
