--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____failure = require("spear.base.failure")
local causeOf = ____failure.causeOf
local isFailure = ____failure.isFailure
local function say(message, level)
    vim.notify("spear: " .. message, level, {title = "spear"})
end
function ____exports.inform(message)
    say(message, vim.log.levels.INFO)
end
function ____exports.warn(message)
    say(message, vim.log.levels.WARN)
end
local told = {}
function ____exports.warnOnce(message)
    if not (told[message] ~= nil) then
        ____exports.warn(message)
    end
    told[message] = true
end
function ____exports.forgetWarnings()
    told = {}
end
function ____exports.showProgress(message)
    ____exports.inform(message)
    vim.api.nvim_command("redraw")
end
function ____exports.guarded(action)
    local ok, result = pcall(action)
    if ok then
        return result
    end
    ____exports.warn(isFailure(result) and causeOf(result) or "failed: " .. causeOf(result))
    return nil
end
function ____exports.callUser(what, call, otherwise)
    local ok, result = pcall(call)
    if ok then
        return result
    end
    ____exports.warn((what .. " failed: ") .. causeOf(result))
    return otherwise
end
return ____exports
