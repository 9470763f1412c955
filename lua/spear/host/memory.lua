--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
if jit then jit.off(true, true) end
local ____exports = {}
local resume, isPaused
local ____failure = require("spear.util.failure")
local raise = ____failure.raise
function resume()
    if isPaused then
        collectgarbage("restart")
    end
    isPaused = false
end
local MOST_GROWTH_KILOBYTES = 48 * 1024
local ceiling = collectgarbage("count") + MOST_GROWTH_KILOBYTES
isPaused = false
function ____exports.collectIfGrown()
    if isPaused and collectgarbage("count") > ceiling then
        resume()
    end
end
function ____exports.withoutCollecting(action)
    if isPaused or collectgarbage("count") > ceiling then
        return action()
    end
    isPaused = true
    collectgarbage("stop")
    local ok, result = pcall(action)
    resume()
    local ____ok_0
    if ok then
        ____ok_0 = result
    else
        ____ok_0 = raise(result, 0)
    end
    return ____ok_0
end
return ____exports
