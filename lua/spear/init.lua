--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
if jit then jit.off(true, true) end
local ____exports = {}
local ____setup = require("spear.commands.setup")
local setUp = ____setup.setUp
do
    local ____api = require("spear.commands.api")
    ____exports.changed = ____api.changed
    ____exports.find = ____api.find
    ____exports.open = ____api.open
    ____exports.related = ____api.related
    ____exports.spear = ____api.spear
    ____exports.spear_bind = ____api.spear_bind
end
function ____exports.setup(opts)
    setUp("spear", opts)
end
return ____exports --[[@as spear.Module]]
