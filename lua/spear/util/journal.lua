if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local ____exports = {}
local ____failure = require("spear.util.failure")
local causeOf = ____failure.causeOf
local fail = ____failure.fail
function ____exports.allOrNothing(outcome, action)
    local undoings = {}
    local ok, result = pcall(function() return action(function(undo)
        local ____temp_0 = #undoings + 1
        undoings[____temp_0] = undo
        return ____temp_0
    end) end)
    if ok then
        return result
    end
    local stuck
    for ____, undo in ipairs(__TS__ArrayReverse(undoings)) do
        local isUndone, thrown = pcall(undo)
        if not isUndone then
            if stuck == nil then
                stuck = causeOf(thrown)
            end
        end
    end
    fail(stuck == nil and (outcome .. ": ") .. causeOf(result) or (("could not undo all (" .. stuck) .. ") after: ") .. causeOf(result))
end
return ____exports
