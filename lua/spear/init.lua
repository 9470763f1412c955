--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____current = require("spear.config.current")
local configure = ____current.configure
do
    local ____api = require("spear.commands.api")
    ____exports.open = ____api.open
    ____exports.related = ____api.related
    ____exports.spear = ____api.spear
    ____exports.spear_bind = ____api.spear_bind
end
function ____exports.setup(opts)
    configure("spear", opts)
end
return ____exports --[[@as spear.Module]]
