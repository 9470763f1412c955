--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
if jit then jit.off(true, true) end
local ____exports = {}
local loaders = {}
function ____exports.loadWhenIdle(load)
    loaders[#loaders + 1] = load
end
function ____exports.loadNext()
    local load = table.remove(loaders)
    if load ~= nil then
        load()
    end
    return load ~= nil
end
return ____exports
