--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____messages = require("spear.host.messages")
local guarded = ____messages.guarded
local ____system = require("spear.host.system")
local has = ____system.has
local CARRIES_DATA = has("nvim-0.8")
function ____exports.announce(event, data)
    guarded(function()
        local ____vim_api_nvim_exec_autocmds_2 = vim.api.nvim_exec_autocmds
        local ____event_1 = event
        local ____CARRIES_DATA_0
        if CARRIES_DATA then
            ____CARRIES_DATA_0 = data
        else
            ____CARRIES_DATA_0 = nil
        end
        return ____vim_api_nvim_exec_autocmds_2("User", {pattern = ____event_1, modeline = false, data = ____CARRIES_DATA_0})
    end)
end
return ____exports
