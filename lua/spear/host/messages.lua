if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____failure = require("spear.util.failure")
local causeOf = ____failure.causeOf
local isFailure = ____failure.isFailure
local ____text = require("spear.util.text")
local matches = ____text.matches
local replace = ____text.replace
local ____system = require("spear.host.system")
local has = ____system.has
local shortened = ____system.shortened
local lastCut
local isShowingProgress = false
function ____exports.lastLongMessage()
    return lastCut
end
local function goesToCommandLine()
    if #vim.api.nvim_list_uis() == 0 then
        return false
    end
    local ____debug_getinfo_result_0 = debug.getinfo(vim.notify, "S")
    local source = ____debug_getinfo_result_0.source
    if source == nil then
        source = "?"
    end
    return matches(source, "^@?vim/") or matches(source, "^=?%?$")
end
local function say(message, level, isAlone)
    if isAlone == nil then
        isAlone = false
    end
    isShowingProgress = false
    local text = "spear: " .. message
    if goesToCommandLine() then
        local whole, room = text, vim.v.echospace
        text = shortened(
            vim.fn.strtrans(replace(text, "%s*\n%s*", " ")),
            room,
            math.floor(room / 2)
        )
        if text ~= whole then
            lastCut = message
        end
        if not isAlone and not has("vim_starting") then
            vim.api.nvim_command("redraw")
        end
    end
    vim.notify(text, level, {title = "spear"})
end
function ____exports.inform(message)
    say(message, vim.log.levels.INFO)
end
function ____exports.confirmJump(message)
    say(
        message,
        vim.log.levels.INFO,
        __TS__StringIncludes(vim.o.shortmess, "F")
    )
end
local hasWarned = false
function ____exports.mention(message)
    if not hasWarned then
        ____exports.inform(message)
    end
end
function ____exports.warn(message)
    hasWarned = true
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
    isShowingProgress = true
    vim.api.nvim_command("redraw")
end
function ____exports.guarded(action)
    hasWarned = false
    local ok, result = pcall(action)
    if not ok then
        ____exports.warn(isFailure(result) and causeOf(result) or "failed: " .. causeOf(result))
    end
    if isShowingProgress and goesToCommandLine() then
        vim.api.nvim_command("echo ''")
    end
    isShowingProgress = false
    local ____ok_1
    if ok then
        ____ok_1 = result
    else
        ____ok_1 = nil
    end
    return ____ok_1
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
