if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
function ____exports.failure(message)
    return {failure = message}
end
function ____exports.isFailure(value)
    return type(value) == "table" and type(value.failure) == "string"
end
____exports.raise = error
function ____exports.fail(message)
    return ____exports.raise(
        ____exports.failure(message),
        0
    )
end
function ____exports.interrupt(message)
    return ____exports.raise(
        __TS__ObjectAssign(
            {},
            ____exports.failure(message),
            {isInterruption = true}
        ),
        0
    )
end
function ____exports.isInterruption(thrown)
    return ____exports.isFailure(thrown) and thrown.isInterruption ~= nil
end
function ____exports.causeOf(thrown)
    if ____exports.isFailure(thrown) then
        return thrown.failure
    end
    local line = string.match(
        tostring(thrown),
        "[^\n]+"
    )
    if line == nil then
        line = ""
    end
    local vimError = string.match(line, "E%d+: .*")
    return vimError or line
end
return ____exports
