if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____system = require("spear.host.system")
local shortened = ____system.shortened
local ____candidate = require("spear.ranking.candidate")
local inWords = ____candidate.inWords
local ____signs = require("spear.ranking.signs")
local SIGNS = ____signs.SIGNS
local ____lists = require("spear.util.lists")
local sortedBy = ____lists.sortedBy
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local ____text = require("spear.util.text")
local capture = ____text.capture
local matches = ____text.matches
local ____cutting = require("spear.ui.cutting")
local BY_FOLDERS = ____cutting.BY_FOLDERS
local BY_WORDS = ____cutting.BY_WORDS
local cutterFor = ____cutting.cutterFor
local function isPlain(text)
    return matches(text, "^[ -~]*$")
end
local function width(text)
    return isPlain(text) and #text or vim.api.nvim_strwidth(text)
end
local LEAST = {besideReasons = 32, besideNames = 16, any = 8}
local GAP = "  "
local function reasonFor(file)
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
        local cost = ____SIGNS_sign_0.cost
        local telling = ____SIGNS_sign_0.telling
        if telling == nil then
            telling = 1
        end
        if telling == 0 then
            return 0
        end
        if effect ~= nil and not file.isSure then
            return math.huge
        end
        return telling * (cost == nil and amount or 1)
    end
    local best = unpack(
        sortedBy(
            file.evidence,
            function(each) return -weight(each) end
        ),
        1,
        1
    )
    return (best == nil or weight(best) <= 0) and "" or inWords(best)
end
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
local function narrowed(wanted, room, longestFileName)
    local widths = __TS__ObjectAssign({}, wanted)
    local cuts = {
        {
            "place",
            math.max(longestFileName + 2, wanted.name == 0 and LEAST.besideReasons or 0)
        },
        {"name", LEAST.besideReasons + LEAST.any},
        {"reason", 0},
        {"place", LEAST.besideNames},
        {"name", LEAST.any},
        {"place", LEAST.any}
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
local function shown(text)
    if text == nil then
        text = ""
    end
    return isPlain(text) and text or vim.fn.strtrans(text)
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
function ____exports.textsOf(file, path, style)
    return {
        context = shown(file.context),
        path = shown(path),
        afterPath = (file.line == nil and "" or ":" .. tostring(file.line)) .. (file.exists and "" or " " .. shown(style.newFileIndicator)),
        name = shown(file.symbol),
        reason = shown(reasonFor(file))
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
    local separator = (" " .. shown(style.seperator)) .. " "
    local widths = narrowed(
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
                return basename(path) .. afterPath
            end
        ))
    )
    local cutPath = cutterFor(
        column("path"),
        BY_FOLDERS
    )
    local cutName = cutterFor(
        column("name"),
        BY_WORDS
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
                    LEAST.any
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
                LEAST.besideNames
            )
            local text = isReasonShown and (start .. GAP) .. shortened(reason, reasonWidth, reasonWidth - 1) or (capture(start, "^.*[^ ]") or "")
            return {text = text, reasonAt = #start}
        end
    )
end
return ____exports
