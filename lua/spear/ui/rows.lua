if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local ____exports = {}
local ____system = require("spear.host.system")
local shortened = ____system.shortened
local ____candidate = require("spear.ranking.candidate")
local inWords = ____candidate.inWords
local ____signs = require("spear.ranking.signs")
local SIGNS = ____signs.SIGNS
local ____lists = require("spear.util.lists")
local sortedBy = ____lists.sortedBy
local ____text = require("spear.util.text")
local replace = ____text.replace
local function width(text)
    return vim.api.nvim_strwidth(text)
end
____exports.LETTER_COLUMN = 2
local GOOD_ROOM, LEAST_ROOM = 32, 8
local NAME_ROOM = 16
local OBVIOUS = {
    "rule",
    "alternate",
    "related",
    "role",
    "leadRole",
    "onRequest",
    "example",
    "habit",
    "faint",
    "onlyWords",
    "atCursor"
}
local function reasonFor(file)
    local told = __TS__ArrayFilter(
        file.evidence,
        function(____, ____bindingPattern0)
            local sign
            sign = ____bindingPattern0.sign
            return not __TS__ArrayIncludes(OBVIOUS, sign)
        end
    )
    local function weight(____bindingPattern0)
        local amount
        local sign
        sign = ____bindingPattern0.sign
        amount = ____bindingPattern0.amount
        if amount == nil then
            amount = 1
        end
        local ____SIGNS_sign_0 = SIGNS[sign]
        local effect = ____SIGNS_sign_0.effect
        local support = ____SIGNS_sign_0.support
        if support == nil then
            support = 0
        end
        local isTelling = ____SIGNS_sign_0.isTelling
        return effect ~= nil and not file.isSure and math.huge or support * amount * (isTelling and 3 or 1)
    end
    local best = unpack(
        sortedBy(
            told,
            function(each) return -weight(each) end
        ),
        1,
        1
    )
    return best == nil and "" or inWords(best)
end
function ____exports.rowsOf(files, nameOf, style, letters, columns)
    if columns == nil then
        columns = math.huge
    end
    local function shown(text)
        return vim.fn.strtrans(text)
    end
    local contexts = __TS__ArrayMap(
        files,
        function(____, ____bindingPattern0)
            local context
            context = ____bindingPattern0.context
            return shown(context or "")
        end
    )
    local widest = __TS__ArrayReduce(
        contexts,
        function(____, most, context) return math.max(
            most,
            width(context)
        ) end,
        0
    )
    local separator = (" " .. shown(style.seperator)) .. " "
    return __TS__ArrayMap(
        files,
        function(____, file, index)
            local ____file_1 = file
            local filename = ____file_1.filename
            local exists = ____file_1.exists
            local line = ____file_1.line
            local symbol = ____file_1.symbol
            local context = contexts[index + 1] or ""
            local start = table.concat(
                {
                    letters == nil and "" or ((string.rep(
                        " ",
                        math.floor(____exports.LETTER_COLUMN)
                    ) .. (letters[index + 1] or " ")) .. " ") .. separator,
                    widest == 0 and "" or (context .. string.rep(
                        " ",
                        math.floor(widest - width(context))
                    )) .. separator
                },
                ""
            )
            local reason = replace(
                shown(reasonFor(file)),
                "^.",
                "  %0"
            )
            local titleRoom = math.min(
                math.max(
                    columns - width(start .. reason) - GOOD_ROOM * 0.75,
                    NAME_ROOM
                ),
                2 * GOOD_ROOM
            )
            local ____end = table.concat(
                {
                    line == nil and "" or ":" .. tostring(line),
                    symbol == nil and "" or " " .. shortened(
                        shown(symbol),
                        titleRoom,
                        titleRoom - 1
                    ),
                    exists and "" or " " .. shown(style.newFileIndicator)
                },
                ""
            )
            local room = columns - width(start .. ____end)
            local wanted = line == nil and GOOD_ROOM or NAME_ROOM
            local path = shortened(
                shown(nameOf(filename)),
                math.max(
                    room - width(reason),
                    math.min(room, wanted),
                    LEAST_ROOM
                )
            )
            return {text = ((start .. path) .. ____end) .. reason, reasonAt = #((start .. path) .. ____end)}
        end
    )
end
return ____exports
