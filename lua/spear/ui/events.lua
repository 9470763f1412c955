if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____system = require("spear.host.system")
local has = ____system.has
local HAS_AUTOCMD_DATA = has("nvim-0.8")
function ____exports.announce(event, data)
    local ____vim_api_nvim_exec_autocmds_2 = vim.api.nvim_exec_autocmds
    local ____event_1 = event
    local ____HAS_AUTOCMD_DATA_0
    if HAS_AUTOCMD_DATA then
        ____HAS_AUTOCMD_DATA_0 = data
    else
        ____HAS_AUTOCMD_DATA_0 = nil
    end
    ____vim_api_nvim_exec_autocmds_2("User", {pattern = ____event_1, modeline = false, data = ____HAS_AUTOCMD_DATA_0})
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
