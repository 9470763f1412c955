if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____failure = require("spear.util.failure")
local causeOf = ____failure.causeOf
local isFailure = ____failure.isFailure
local ____text = require("spear.util.text")
local capture = ____text.capture
local replace = ____text.replace
local ____system = require("spear.host.system")
local has = ____system.has
local isBuiltInFunction = ____system.isBuiltInFunction
local shortened = ____system.shortened
local lastShortened
local isShowingProgress = false
function ____exports.lastLongMessage()
    return lastShortened
end
local lastTrace
function ____exports.lastErrorTrace()
    return lastTrace
end
local function goesToCommandLine()
    return #vim.api.nvim_list_uis() > 0 and isBuiltInFunction(vim.notify)
end
local MIN_WORD_CELLS = 20
local function fitToOneLine(message, room)
    local function excess(text)
        return vim.api.nvim_strwidth(text) - room
    end
    local cuts = {
        function(word) return replace(word, "^[%w_%.~%-]*/.*/", "…/") end,
        function(word, over)
            local cells = math.max(
                vim.api.nvim_strwidth(word) - over,
                MIN_WORD_CELLS
            )
            return shortened(
                word,
                cells,
                math.floor(cells / 3)
            )
        end
    }
    local text = vim.fn.strtrans(replace(message, "%s*\n%s*", " "))
    for ____, cut in ipairs(cuts) do
        local over = excess(text)
        if over > 0 then
            text = replace(
                text,
                "%S+",
                function(word) return cut(word, over) end
            )
        end
    end
    local advice = vim.api.nvim_strwidth(capture(text, "^[^;]*(;[^;]*)$") or "")
    return shortened(text, room, room - 1 - (advice < room - MIN_WORD_CELLS and advice or 0))
end
local function notifyUser(message, level, followsJump)
    if followsJump == nil then
        followsJump = false
    end
    isShowingProgress = false
    local text = "spear: " .. message
    if goesToCommandLine() then
        local whole = text
        text = fitToOneLine(whole, vim.v.echospace)
        if text ~= whole then
            lastShortened = message
        end
        local isAlone = followsJump and __TS__StringIncludes(vim.o.shortmess, "F")
        if not isAlone and not has("vim_starting") then
            vim.api.nvim_command("redraw")
        end
    end
    vim.notify(text, level, {title = "spear"})
end
function ____exports.inform(message)
    notifyUser(message, vim.log.levels.INFO)
end
function ____exports.confirmJump(message)
    notifyUser(message, vim.log.levels.INFO, true)
end
local hasWarned = false
function ____exports.informUnlessWarned(message)
    if not hasWarned then
        ____exports.inform(message)
    end
end
function ____exports.warn(message)
    hasWarned = true
    notifyUser(message, vim.log.levels.WARN)
end
local shownWarnings = {}
function ____exports.warnOnce(message)
    if not (shownWarnings[message] ~= nil) then
        ____exports.warn(message)
    end
    shownWarnings[message] = true
end
function ____exports.forgetWarnings()
    shownWarnings = {}
end
local isProgressHidden = false
function ____exports.hideProgress()
    isProgressHidden = true
end
function ____exports.showProgress(message)
    if isProgressHidden then
        return
    end
    ____exports.inform(message)
    isShowingProgress = true
    vim.api.nvim_command("redraw")
end
function ____exports.withErrorMessage(action)
    hasWarned = false
    local ok, result = xpcall(
        action,
        function(thrown)
            if not isFailure(thrown) then
                lastTrace = debug.traceback(
                    tostring(thrown),
                    2
                )
            end
            return thrown
        end
    )
    if not ok then
        ____exports.warn(isFailure(result) and causeOf(result) or ("failed: " .. replace(
            causeOf(result),
            "^.-%.lua:%d+: ",
            ""
        )) .. "; :checkhealth spear has the trace")
    end
    if isShowingProgress and goesToCommandLine() then
        vim.api.nvim_command("echo ''")
    end
    isShowingProgress = false
    local ____ok_0
    if ok then
        ____ok_0 = result
    else
        ____ok_0 = nil
    end
    return ____ok_0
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
