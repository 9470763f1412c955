local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local ____exports = {}
local ____text = require("spear.base.text")
local captureAll = ____text.captureAll
local function width(text)
    return vim.api.nvim_strwidth(text)
end
____exports.LETTER_COLUMN = 2
local ELLIPSIS = "…"
local CHARACTER = (((".[" .. string.char(128)) .. "-") .. string.char(191)) .. "]*"
local function fitted(path, room)
    if width(path) <= room then
        return path
    end
    local kept = ""
    for ____, character in ipairs(__TS__ArrayReverse(captureAll(path, CHARACTER))) do
        if width((ELLIPSIS .. character) .. kept) > room then
            break
        end
        kept = character .. kept
    end
    return ELLIPSIS .. kept
end
local LEAST_ROOM = 8
function ____exports.rowsOf(matches, nameOf, style, letters, columns)
    if columns == nil then
        columns = math.huge
    end
    local function shown(text)
        return vim.fn.strtrans(text)
    end
    local contexts = __TS__ArrayMap(
        matches,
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
        matches,
        function(____, ____bindingPattern0, index)
            local exists
            local filename
            filename = ____bindingPattern0.filename
            exists = ____bindingPattern0.exists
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
            local ____end = exists and "" or " " .. shown(style.newFileIndicator)
            return (start .. fitted(
                shown(nameOf(filename)),
                math.max(
                    columns - width(start .. ____end),
                    LEAST_ROOM
                )
            )) .. ____end
        end
    )
end
return ____exports
