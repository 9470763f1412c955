--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____failure = require("spear.base.failure")
local causeOf = ____failure.causeOf
function ____exports.tryCommand(command)
    local ok, thrown = pcall(vim.api.nvim_command, command)
    local ____ok_0
    if ok then
        ____ok_0 = nil
    else
        ____ok_0 = causeOf(thrown)
    end
    return ____ok_0
end
return ____exports
