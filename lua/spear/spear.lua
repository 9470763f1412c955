--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
if jit then jit.off(true, true) end
local ____exports = {}
do
    local ____api = require("spear.commands.api")
    ____exports.spear = ____api.spear
    ____exports.spear_bind = ____api.spear_bind
end
return ____exports --[[@as spear.Spear]]
