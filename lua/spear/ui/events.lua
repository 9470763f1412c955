if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____messages = require("spear.host.messages")
local warn = ____messages.warn
local ____system = require("spear.host.system")
local has = ____system.has
local ____failure = require("spear.util.failure")
local causeOf = ____failure.causeOf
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
function ____exports.announceArrival(match, from)
    local data = __TS__ObjectAssign({}, match, {from = from})
    vim.g.other_lastopened = match.filename
    ____exports.announce("SpearOpen", data)
    if not match.exists then
        ____exports.announce("SpearCreate", data)
    end
end
return ____exports
