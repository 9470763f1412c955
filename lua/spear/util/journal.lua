if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local ____exports = {}
local ____failure = require("spear.util.failure")
local causeOf = ____failure.causeOf
local fail = ____failure.fail
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local ATTEMPTS = 5
local function undoWithRetries(undo, left)
    if left == nil then
        left = ATTEMPTS
    end
    local isUndone, thrown = pcall(undo)
    if isUndone then
        return nil
    end
    local ____temp_0
    if left > 1 then
        ____temp_0 = undoWithRetries(undo, left - 1)
    else
        ____temp_0 = causeOf(thrown)
    end
    return ____temp_0
end
function ____exports.allOrNothing(outcome, action)
    local undoSteps = {}
    local ok, result = pcall(function() return action(function(undo)
        local ____temp_1 = #undoSteps + 1
        undoSteps[____temp_1] = undo
        return ____temp_1
    end) end)
    if ok then
        return result
    end
    local stuck = unpack(
        filterMap(
            __TS__ArrayReverse(undoSteps),
            function(undo) return undoWithRetries(undo) end
        ),
        1,
        1
    )
    fail(stuck == nil and (outcome .. ": ") .. causeOf(result) or (("could not undo all (" .. stuck) .. ") after: ") .. causeOf(result))
end
return ____exports
