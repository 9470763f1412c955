--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____buffers = require("spear.host.buffers")
local linesOf = ____buffers.linesOf
local loadedBuffer = ____buffers.loadedBuffer
local ____fs = require("spear.host.fs")
local textOf = ____fs.textOf
function ____exports.currentText(file)
    local buffer = loadedBuffer(file)
    return buffer == nil and textOf(file) or table.concat(
        linesOf(buffer),
        "\n"
    )
end
return ____exports
