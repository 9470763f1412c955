--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
if jit then jit.off(true, true) end
local ____exports = {}
local ____remembered = require("spear.finders.remembered")
local existsOrIsUnsaved = ____remembered.existsOrIsUnsaved
local setPartner = ____remembered.setPartner
local ____buffers = require("spear.host.buffers")
local currentFile = ____buffers.currentFile
local ____fs = require("spear.host.fs")
local absolute = ____fs.absolute
local ____messages = require("spear.host.messages")
local inform = ____messages.inform
local ____failure = require("spear.util.failure")
local fail = ____failure.fail
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
function ____exports.pin(given)
    local file, partner = currentFile(), absolute(given)
    if not existsOrIsUnsaved(partner) then
        fail("there is no file " .. given)
    end
    if partner == file then
        fail("a file cannot be its own partner")
    end
    setPartner(0, partner)
    inform(((":Other now goes from " .. basename(file)) .. " to ") .. basename(partner))
end
return ____exports
