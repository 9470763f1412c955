if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____system = require("spear.host.system")
local shortened = ____system.shortened
local ____lists = require("spear.util.lists")
local sortedBy = ____lists.sortedBy
local unique = ____lists.unique
local ____text = require("spear.util.text")
local captureAll = ____text.captureAll
local replace = ____text.replace
local function width(text)
    return vim.api.nvim_strwidth(text)
end
____exports.PATH_SPLITTER = {
    split = function(path) return __TS__StringSplit(path, "/") end,
    joint = "/",
    keepsLast = true
}
____exports.WORD_SPLITTER = {
    split = function(text) return captureAll(
        replace(
            replace(text, "[ _]+", "%0\n"),
            "(%l)(%u)",
            "%1\n%2"
        ),
        "[^\n]+"
    ) end,
    joint = ""
}
local function joinPieces(pieces, omitted, joint)
    return table.concat(
        __TS__ArrayFilter(
            __TS__ArrayMap(
                pieces,
                function(____, piece, index) return omitted[index] ~= nil and "…" or piece end
            ),
            function(____, _, index) return not (omitted[index] ~= nil) or not (omitted[index - 1] ~= nil) end
        ),
        joint or ","
    )
end
local function countRowsPerPiece(texts, split)
    local counts = {}
    for ____, text in ipairs(unique(texts)) do
        for ____, piece in ipairs(unique(split(text))) do
            counts[piece] = (counts[piece] or 0) + 1
        end
    end
    return counts
end
function ____exports.shortenerFor(texts, ____bindingPattern0)
    local keepsLast
    local joint
    local split
    split = ____bindingPattern0.split
    joint = ____bindingPattern0.joint
    keepsLast = ____bindingPattern0.keepsLast
    local counted
    return function(text, cells)
        if width(text) <= (cells or 0) then
            return text
        end
        counted = counted or countRowsPerPiece(texts, split)
        local rowsWith = counted
        local pieces = split(text)
        local function countAt(index)
            return rowsWith[pieces[index + 1] or ""] or 0
        end
        local last = #pieces - 1
        local order = sortedBy(
            __TS__ArraySlice(
                __TS__ArrayMap(
                    pieces,
                    function(____, _, index) return index end
                ),
                0,
                keepsLast and last or nil
            ),
            function(index) return -countAt(index) end
        )
        if not keepsLast or countAt(last) > 1 then
            table.remove(order)
        end
        local omitted = {}
        local cut = text
        for ____, index in ipairs(order) do
            omitted[index] = true
            cut = joinPieces(pieces, omitted, joint)
            if width(cut) <= (cells or 0) then
                return cut
            end
        end
        return cells == nil and cut or shortened(cut, cells)
    end
end
return ____exports
