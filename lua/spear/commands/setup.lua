--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
if jit then jit.off(true, true) end
local ____exports = {}
local ____current = require("spear.config.current")
local configure = ____current.configure
local currentConfig = ____current.currentConfig
local function messages()
    return require("spear.host.messages")
end
local function shortCommands()
    return require("spear.commands.short")
end
local wasCalled = false
function ____exports.setUp(front, opts)
    local hadShort = currentConfig().short_commands
    configure(front, opts)
    if wasCalled then
        messages().forgetWarnings()
    end
    wasCalled = true
    if hadShort or currentConfig().short_commands then
        shortCommands().syncShortCommands()
    end
end
return ____exports
