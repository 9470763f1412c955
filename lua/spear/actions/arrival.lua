--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____events = require("spear.host.events")
local announce = ____events.announce
function ____exports.announceArrival(match, from)
    local data = {filename = match.filename, context = match.context, exists = match.exists, from = from}
    vim.g.other_lastopened = match.filename
    announce("SpearOpen", data)
    if not match.exists then
        announce("SpearCreate", data)
    end
end
return ____exports
