local ____lualib = require("spear.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____events = require("spear.host.events")
local announce = ____events.announce
function ____exports.announceArrival(match, from)
    local data = __TS__ObjectAssign({}, match, {from = from})
    vim.g.other_lastopened = match.filename
    announce("SpearOpen", data)
    if not match.exists then
        announce("SpearCreate", data)
    end
end
return ____exports
