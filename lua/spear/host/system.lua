if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local ____exports = {}
local ____failure = require("spear.util.failure")
local causeOf = ____failure.causeOf
local ____text = require("spear.util.text")
local characters = ____text.characters
local matches = ____text.matches
____exports.uv = vim.uv or vim.loop
____exports.IS_WINDOWS = __TS__StringStartsWith(_G.package.config, "\\")
function ____exports.has(feature)
    return vim.fn.has(feature) == 1
end
function ____exports.now()
    return ____exports.uv.hrtime() / 1000000
end
function ____exports.isBuiltInFunction(callable)
    local source = type(callable) == "function" and (debug.getinfo(callable, "S").source or "?") or ""
    return matches(source, "^@?vim/") or matches(source, "^=?%?$") or matches(source, "[/\\]runtime[/\\]lua[/\\]vim[/\\]")
end
local ELLIPSIS = "…"
function ____exports.shortened(text, cells, start)
    if start == nil then
        start = 0
    end
    local width = vim.api.nvim_strwidth
    if width(text) <= cells then
        return text
    end
    local all = characters(text)
    local head = ""
    local tail = ""
    for ____, character in ipairs(all) do
        if width(head .. character) > start then
            break
        end
        head = head .. character
    end
    for ____, character in ipairs(__TS__ArrayReverse(all)) do
        if width(((head .. ELLIPSIS) .. character) .. tail) > cells then
            break
        end
        tail = character .. tail
    end
    return (head .. ELLIPSIS) .. tail
end
function ____exports.tryCommand(command)
    local ok, thrown = pcall(vim.api.nvim_command, command)
    local ____ok_0
    if ok then
        ____ok_0 = nil
    else
        ____ok_0 = causeOf(thrown)
    end
    return ____ok_0
end
function ____exports.mayRunServers()
    return _G.package.loaded["vim.lsp"] ~= nil
end
return ____exports
