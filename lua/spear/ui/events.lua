--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
if jit then jit.off(true, true) end
local ____exports = {}
local ____system = require("spear.host.system")
local has = ____system.has
local CARRIES_DATA = has("nvim-0.8")
function ____exports.announce(event, data)
    local ____vim_api_nvim_exec_autocmds_2 = vim.api.nvim_exec_autocmds
    local ____event_1 = event
    local ____CARRIES_DATA_0
    if CARRIES_DATA then
        ____CARRIES_DATA_0 = data
    else
        ____CARRIES_DATA_0 = nil
    end
    ____vim_api_nvim_exec_autocmds_2("User", {pattern = ____event_1, modeline = false, data = ____CARRIES_DATA_0})
end
function ____exports.announceArrival(____bindingPattern0, from)
    local symbol
    local line
    local exists
    local context
    local filename
    filename = ____bindingPattern0.filename
    context = ____bindingPattern0.context
    exists = ____bindingPattern0.exists
    line = ____bindingPattern0.line
    symbol = ____bindingPattern0.symbol
    local data = {
        filename = filename,
        context = context,
        exists = exists,
        line = line,
        symbol = symbol,
        from = from
    }
    vim.g.other_lastopened = filename
    ____exports.announce("SpearOpen", data)
    if not exists then
        ____exports.announce("SpearCreate", data)
    end
end
return ____exports
