if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local ____text = require("spear.util.text")
local matches = ____text.matches
local ____buffers = require("spear.host.buffers")
local bufferOption = ____buffers.bufferOption
local bufferLocalOption = ____buffers.bufferLocalOption
local setBufferOption = ____buffers.setBufferOption
local ____system = require("spear.host.system")
local has = ____system.has
local tryCommand = ____system.tryCommand
local api = vim.api
local fn = vim.fn
local function isWrittenByPlugin(buffer, path)
    local names = {
        path,
        basename(path),
        fn.fnamemodify(path, ":.")
    }
    return __TS__ArraySome(
        api.nvim_get_autocmds({event = "BufWriteCmd"}),
        function(____, ____bindingPattern0)
            local pattern
            pattern = ____bindingPattern0.pattern
            return pattern == bufferLocalOption(buffer) or fn.match(
                names,
                fn.glob2regpat(pattern)
            ) >= 0
        end
    )
end
local function pretendToWrite(buffer, path)
    local ignored = string.lower(vim.o.eventignore)
    if matches(ignored, "all") or matches(ignored, "bufwritecmd") or isWrittenByPlugin(buffer, path) then
        return
    end
    api.nvim_command("autocmd BufWriteCmd <buffer> :")
    local wasReadOnly = bufferOption(buffer, "readonly")
    tryCommand("if expand(\"<amatch>\") == \"\" | silent! write! | endif")
    setBufferOption(buffer, "readonly", wasReadOnly)
    api.nvim_command("autocmd! BufWriteCmd <buffer>")
end
function ____exports.allowWriting(buffer, path)
    local window = api.nvim_get_current_win()
    local wasLoaded = api.nvim_buf_is_loaded(buffer)
    local whenHidden = bufferOption(buffer, "bufhidden")
    local wasListed = vim.fn.buflisted(buffer)
    local ____vim_o_0 = vim.o
    local shortmess = ____vim_o_0.shortmess
    local function quietly(command)
        return tryCommand("silent noautocmd keepalt keepjumps " .. command)
    end
    vim.o.shortmess = shortmess .. "A"
    setBufferOption(buffer, "bufhidden", "hide")
    if quietly("tab split") == nil then
        if quietly("buffer! " .. tostring(buffer)) == nil then
            if has("nvim-0.10") then
                quietly("split %")
            else
                pretendToWrite(buffer, path)
            end
        end
        quietly("tabclose!")
        quietly(("call win_gotoid(" .. tostring(window)) .. ")")
    end
    if not wasLoaded then
        quietly("bunload " .. tostring(buffer))
    end
    quietly(((("call setbufvar(" .. tostring(buffer)) .. ", \"&buflisted\", ") .. tostring(wasListed)) .. ")")
    setBufferOption(buffer, "bufhidden", whenHidden)
    vim.o.shortmess = shortmess
end
return ____exports
