--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
function ____exports.presetNamed(name)
    return _G.require("spear.presets." .. name).preset
end
return ____exports
