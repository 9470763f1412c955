if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____system = require("spear.host.system")
local has = ____system.has
local BORDER_CELLS = 2
local PREVIEW_LINES = {least = 6, most = 18}
function ____exports.maxRows()
    return math.max(1, vim.o.lines - vim.o.cmdheight - BORDER_CELLS)
end
function ____exports.layoutFor(rows, neededCells, ____bindingPattern0)
    local style
    style = ____bindingPattern0.style
    local columns = vim.o.columns - BORDER_CELLS
    local lines = ____exports.maxRows()
    local function within(wanted, most)
        return math.max(
            1,
            math.min(
                math.floor(wanted),
                most
            )
        )
    end
    local width = within(
        style.width > 1 and style.width or math.max(vim.o.columns * style.width, neededCells),
        columns
    )
    local height = within(
        math.max(rows, style.minHeight),
        lines
    )
    local previewHeight = math.min(lines - height - BORDER_CELLS - 2, PREVIEW_LINES.most)
    local hasPreview = style.preview and previewHeight >= PREVIEW_LINES.least
    local row = math.floor((lines - height - (hasPreview and previewHeight + BORDER_CELLS or 0)) / 2)
    local list = {
        relative = "editor",
        width = width,
        height = height,
        row = row,
        col = math.max(
            0,
            math.floor((columns - width) / 2)
        )
    }
    return {
        list = list,
        preview = hasPreview and __TS__ObjectAssign({}, list, {row = row + height + BORDER_CELLS, height = previewHeight}) or nil
    }
end
function ____exports.borderOptions(____bindingPattern0, hints)
    local style
    style = ____bindingPattern0.style
    local usual = vim.fn.exists("&winborder") == 1 and vim.o.winborder ~= "" and vim.o.winborder or nil
    local border = style.border or (usual == nil and "solid" or nil)
    if hints == nil or not has("nvim-0.9") or (border or usual) == "none" then
        return {border = border}
    end
    return has("nvim-0.10") and ({border = border, title = " spear ", footer = hints}) or ({border = border, title = hints})
end
return ____exports
