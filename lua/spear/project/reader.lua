if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__New = ____lualib.__TS__New
local __TS__Class = ____lualib.__TS__Class
local ____exports = {}
local ____parsed_2Dtext = require("spear.code.parsed-text")
local ParsedText = ____parsed_2Dtext.ParsedText
local ____buffers = require("spear.host.buffers")
local buffersInUse = ____buffers.buffersInUse
local textIn = ____buffers.textIn
local ____fs = require("spear.host.fs")
local readFile = ____fs.readFile
local stat = ____fs.stat
local ____stamp_2Dcache = require("spear.host.stamp-cache")
local StampCache = ____stamp_2Dcache.StampCache
local ____task = require("spear.host.task")
local Task = ____task.Task
local ____index = require("spear.languages.index")
local languageOf = ____index.languageOf
local ____encoding = require("spear.parsers.encoding")
local isBinary = ____encoding.isBinary
local toUtf8 = ____encoding.toUtf8
local ____cache = require("spear.util.cache")
local Cache = ____cache.Cache
local ____failure = require("spear.util.failure")
local isFailure = ____failure.isFailure
local ____text = require("spear.util.text")
local replace = ____text.replace
local MAX_MEBIBYTES = 1
local MAX_SECONDS = 5
local function textOnDisk(file, found)
    if found.size > MAX_MEBIBYTES * 2 ^ 20 then
        return nil
    end
    local bytes = readFile(file, MAX_MEBIBYTES, found)
    if isFailure(bytes) or isBinary(bytes) then
        return ""
    end
    local text = toUtf8(bytes)
    return __TS__StringIncludes(text, "\0") and replace(text, "%z", "") or text
end
local CACHE_OVERHEAD_BYTES = 1500
local function cacheWeightOf(____bindingPattern0)
    local text
    text = ____bindingPattern0.text
    return #text + CACHE_OVERHEAD_BYTES
end
local diskCache = __TS__New(
    StampCache,
    3 * 2 ^ 20,
    function(file, found) return __TS__New(
        ParsedText,
        textOnDisk(file, found),
        languageOf(file)
    ) end,
    cacheWeightOf
)
local bufferCache = __TS__New(Cache, 2 ^ 20, cacheWeightOf)
local function parsedBuffer(buffer, file)
    local key = (((tostring(buffer) .. " ") .. tostring(vim.b[buffer].changedtick)) .. " ") .. file
    local known = bufferCache:get(key)
    if known ~= nil then
        return known
    end
    local isTooLarge = vim.api.nvim_buf_get_offset(
        buffer,
        vim.api.nvim_buf_line_count(buffer)
    ) > MAX_MEBIBYTES * 2 ^ 20
    local ____isTooLarge_0
    if isTooLarge then
        ____isTooLarge_0 = nil
    else
        ____isTooLarge_0 = textIn(buffer)
    end
    local text = ____isTooLarge_0
    return bufferCache:set(
        key,
        __TS__New(
            ParsedText,
            text,
            languageOf(file)
        )
    )
end
____exports.Reader = __TS__Class()
local Reader = ____exports.Reader
Reader.name = "Reader"
function Reader.prototype.____constructor(self, task, buffers)
    if task == nil then
        task = __TS__New(Task, "reading files", MAX_SECONDS)
    end
    if buffers == nil then
        buffers = buffersInUse()
    end
    self.task = task
    self.buffers = buffers
    self.seen = {}
    self.read = {}
end
function Reader.prototype.parse(self, file)
    self.task:checkpoint()
    local known = self.read[file]
    if known ~= nil then
        return known
    end
    local parsed = self:parseTransiently(file)
    self.read[file] = parsed
    return parsed
end
function Reader.prototype.sizeOf(self, file)
    local ____table_buffers_has_result_3
    if self.buffers[file] ~= nil then
        ____table_buffers_has_result_3 = #self:parse(file).text
    else
        local ____opt_1 = stat(file)
        ____table_buffers_has_result_3 = ____opt_1 and ____opt_1.size or 0
    end
    return ____table_buffers_has_result_3
end
function Reader.prototype.parseTransiently(self, file)
    local buffer = self.buffers[file]
    self.seen[file] = true
    return buffer == nil and (diskCache:get(file) or __TS__New(
        ParsedText,
        "",
        languageOf(file)
    )) or parsedBuffer(buffer, file)
end
return ____exports
