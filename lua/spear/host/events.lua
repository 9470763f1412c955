--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____failure = require("spear.base.failure")
local causeOf = ____failure.causeOf
local ____messages = require("spear.host.messages")
local warn = ____messages.warn
local ____system = require("spear.host.system")
local has = ____system.has
local CARRIES_DATA = has("nvim-0.8")
function ____exports.announce(event, data)
    local ____event_1 = event
    local ____CARRIES_DATA_0
    if CARRIES_DATA then
        ____CARRIES_DATA_0 = data
    else
        ____CARRIES_DATA_0 = nil
    end
    local options = {pattern = ____event_1, modeline = false, data = ____CARRIES_DATA_0}
    local ok, thrown = pcall(vim.api.nvim_exec_autocmds, "User", options)
    if not ok then
        warn((("a listener of " .. event) .. " failed: ") .. causeOf(thrown))
    end
end
return ____exports
