if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____failure = require("spear.util.failure")
local causeOf = ____failure.causeOf
local fail = ____failure.fail
local interrupt = ____failure.interrupt
local ____lists = require("spear.util.lists")
local commonPrefixLength = ____lists.commonPrefixLength
local commonSuffixLength = ____lists.commonSuffixLength
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local ____text = require("spear.util.text")
local matches = ____text.matches
local replace = ____text.replace
local ____buffers = require("spear.host.buffers")
local bufferOption = ____buffers.bufferOption
local linesOf = ____buffers.linesOf
local setBufferOption = ____buffers.setBufferOption
local ____system = require("spear.host.system")
local tryCommand = ____system.tryCommand
local api = vim.api
local function runDespiteInterrupts(buffer, command, attemptsLeft)
    if attemptsLeft == nil then
        attemptsLeft = 100
    end
    local problem
    local ok, thrown = pcall(
        api.nvim_buf_call,
        buffer,
        function()
            problem = tryCommand(command)
        end
    )
    local wasInterrupted = matches(
        ok and (problem or "") or causeOf(thrown),
        "[Ii]nterrupt"
    )
    if wasInterrupted and attemptsLeft > 0 then
        runDespiteInterrupts(buffer, command, attemptsLeft - 1)
    end
    return wasInterrupted
end
function ____exports.reload(buffer)
    local ____vim_o_0 = vim.o
    local undoreload = ____vim_o_0.undoreload
    local wasListed = vim.fn.buflisted(buffer)
    vim.o.undoreload = -1
    local wasInterrupted = runDespiteInterrupts(buffer, "silent keepjumps keepalt edit!")
    vim.o.undoreload = undoreload
    setBufferOption(buffer, "buflisted", wasListed)
    if wasInterrupted then
        interrupt("interrupted")
    end
end
local function undoCommand(buffer)
    local state = 0
    api.nvim_buf_call(
        buffer,
        function()
            api.nvim_command("let &l:undolevels = &l:undolevels")
            state = vim.fn.changenr()
        end
    )
    return "silent undo " .. tostring(state)
end
function ____exports.prepareReload(buffer, journal)
    local undo = undoCommand(buffer)
    journal(function()
        runDespiteInterrupts(buffer, undo)
        ____exports.reload(buffer)
    end)
    return function() return ____exports.reload(buffer) end
end
function ____exports.changeText(buffer, text, journal)
    if bufferOption(buffer, "modifiable") ~= 1 then
        fail(basename(api.nvim_buf_get_name(buffer)) .. " is not modifiable")
    end
    local old = linesOf(buffer)
    local fresh = __TS__StringSplit(
        replace(text, "\n$", ""),
        "\n"
    )
    local undo = undoCommand(buffer)
    journal(function() return runDespiteInterrupts(buffer, undo) end)
    local start = commonPrefixLength(old, fresh)
    if #old == #fresh then
        __TS__ArrayForEach(
            fresh,
            function(____, line, index)
                if line ~= old[index + 1] then
                    api.nvim_buf_set_lines(
                        buffer,
                        index,
                        index + 1,
                        true,
                        {line}
                    )
                end
            end
        )
    else
        local ____end = commonSuffixLength(
            __TS__ArraySlice(old, start),
            __TS__ArraySlice(fresh, start)
        )
        api.nvim_buf_set_lines(
            buffer,
            start,
            #old - ____end,
            true,
            __TS__ArraySlice(fresh, start, #fresh - ____end)
        )
    end
    undoCommand(buffer)
end
return ____exports
