if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____system = require("spear.host.system")
local shortened = ____system.shortened
local ____reasons = require("spear.ranking.reasons")
local mainReason = ____reasons.mainReason
local ____text = require("spear.util.text")
local capture = ____text.capture
local matches = ____text.matches
local replace = ____text.replace
local ____cutting = require("spear.ui.cutting")
local PATH_SPLITTER = ____cutting.PATH_SPLITTER
local WORD_SPLITTER = ____cutting.WORD_SPLITTER
local shortenerFor = ____cutting.shortenerFor
local function isAscii(text)
    return matches(text, "^[ -~]*$")
end
local function width(text)
    return isAscii(text) and #text or vim.api.nvim_strwidth(text)
end
local MIN_WIDTHS = {
    besideReasons = 32,
    longPath = 40,
    reason = 22,
    besideNames = 16,
    any = 8
}
local GAP = "  "
local function widest(texts)
    return __TS__ArrayReduce(
        texts,
        function(____, most, text) return math.max(
            most,
            width(text)
        ) end,
        0
    )
end
local function narrowColumns(wanted, room, leastPlace, shortReason)
    local widths = __TS__ObjectAssign({}, wanted)
    local cuts = {
        {"reason", shortReason},
        {
            "place",
            math.max(leastPlace, MIN_WIDTHS.besideReasons)
        },
        {"name", MIN_WIDTHS.besideReasons},
        {
            "place",
            math.max(leastPlace, wanted.name == 0 and MIN_WIDTHS.besideReasons or 0)
        },
        {"reason", MIN_WIDTHS.reason},
        {"name", MIN_WIDTHS.reason},
        {"place", MIN_WIDTHS.longPath},
        {"reason", 0},
        {"place", MIN_WIDTHS.besideNames},
        {"name", MIN_WIDTHS.any},
        {"place", MIN_WIDTHS.any}
    }
    for ____, ____value in ipairs(cuts) do
        local column = ____value[1]
        local least = ____value[2]
        local excess = widths.place + widths.name + widths.reason - room
        if excess > 0 and widths[column] > least then
            widths[column] = math.max(least, widths[column] - excess)
        end
    end
    return widths
end
local function printable(text)
    if text == nil then
        text = ""
    end
    return isAscii(text) and text or vim.fn.strtrans(text)
end
local function padded(text, to)
    return text .. string.rep(
        " ",
        math.floor(math.max(
            0,
            to - width(text)
        ))
    )
end
local function keepFirstName(reason)
    return replace(reason, ", %b``$", "")
end
local function fitReason(reason, cells)
    return shortened(
        width(reason) > cells and keepFirstName(reason) or reason,
        cells,
        cells - 1
    )
end
function ____exports.textsOf(file, path, style)
    return {
        context = printable(file.context),
        path = printable(path),
        afterPath = (file.line == nil and "" or ":" .. tostring(file.line)) .. (file.exists and "" or " " .. printable(style.newFileIndicator)),
        name = printable(file.symbol),
        reason = printable(mainReason(file))
    }
end
function ____exports.rowsOf(rows, style, cells)
    if cells == nil then
        cells = math.huge
    end
    local function column(key)
        return __TS__ArrayMap(
            rows,
            function(____, row) return row[key] end
        )
    end
    local function withGap(wide)
        return wide == 0 and 0 or wide + #GAP
    end
    local contextWidth = widest(column("context"))
    local separator = (" " .. printable(style.seperator)) .. " "
    local cutPath = shortenerFor(
        column("path"),
        PATH_SPLITTER
    )
    local widths = narrowColumns(
        {
            place = widest(__TS__ArrayMap(
                rows,
                function(____, ____bindingPattern0)
                    local afterPath
                    local path
                    path = ____bindingPattern0.path
                    afterPath = ____bindingPattern0.afterPath
                    return path .. afterPath
                end
            )),
            name = withGap(widest(column("name"))),
            reason = withGap(widest(column("reason")))
        },
        cells - (contextWidth == 0 and 0 or contextWidth + width(separator)),
        widest(__TS__ArrayMap(
            rows,
            function(____, ____bindingPattern0)
                local afterPath
                local path
                path = ____bindingPattern0.path
                afterPath = ____bindingPattern0.afterPath
                return (cells == math.huge and path or cutPath(path)) .. afterPath
            end
        )),
        withGap(widest(__TS__ArrayMap(
            column("reason"),
            function(____, reason) return keepFirstName(reason) end
        )))
    )
    local cutName = shortenerFor(
        column("name"),
        WORD_SPLITTER
    )
    local places = __TS__ArrayMap(
        rows,
        function(____, ____bindingPattern0)
            local afterPath
            local path
            path = ____bindingPattern0.path
            afterPath = ____bindingPattern0.afterPath
            return cutPath(
                path,
                math.max(
                    widths.place - width(afterPath),
                    MIN_WIDTHS.any
                )
            ) .. afterPath
        end
    )
    local names = __TS__ArrayMap(
        rows,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name == "" and "" or GAP .. cutName(name, widths.name - #GAP)
        end
    )
    local placeWidth = widest(places)
    local nameWidth = widest(names)
    local reasonWidth = widths.place + widths.name + widths.reason - placeWidth - nameWidth - #GAP
    return __TS__ArrayMap(
        rows,
        function(____, ____bindingPattern0, index)
            local reason
            local context
            context = ____bindingPattern0.context
            reason = ____bindingPattern0.reason
            local start = table.concat(
                {
                    contextWidth == 0 and "" or padded(context, contextWidth) .. separator,
                    padded(places[index + 1] or "", placeWidth),
                    padded(names[index + 1] or "", nameWidth)
                },
                ""
            )
            local isReasonShown = reason ~= "" and reasonWidth >= math.min(
                width(reason),
                MIN_WIDTHS.besideNames
            )
            local text = isReasonShown and (start .. GAP) .. fitReason(reason, reasonWidth) or (capture(start, "^.*[^ ]") or "")
            return {text = text, reasonAt = #start}
        end
    )
end
return ____exports
