if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__Class = ____lualib.__TS__Class
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__New = ____lualib.__TS__New
local ____exports = {}
local ____failure = require("spear.util.failure")
local causeOf = ____failure.causeOf
local fail = ____failure.fail
local failure = ____failure.failure
local ____text = require("spear.util.text")
local captureAll = ____text.captureAll
local find = ____text.find
local replace = ____text.replace
local ____encoding = require("spear.parsers.encoding")
local decodeUtf16Units = ____encoding.decodeUtf16Units
local isUtf8 = ____encoding.isUtf8
local MAX_DEPTH = 64
local ESCAPES = {
    ["\""] = "\"",
    ["\\"] = "\\",
    ["/"] = "/",
    b = "\b",
    f = "\f",
    n = "\n",
    r = "\r",
    t = "\t"
}
local JsonParser = __TS__Class()
JsonParser.name = "JsonParser"
function JsonParser.prototype.____constructor(self, text)
    self.text = text
    self.at = 1
    self.extents = {}
end
function JsonParser.prototype.take(self, pattern)
    local taken = string.match(self.text, "^" .. pattern, self.at)
    self.at = self.at + #(taken or "")
    return taken
end
function JsonParser.prototype.failExpecting(self, what)
    local found = string.match(
        self.text,
        ((("^[^\r\n][" .. string.char(128)) .. "-") .. string.char(191)) .. "]*",
        self.at
    )
    fail((("expected " .. what) .. ", found ") .. (found == nil and "the end of the " .. (self:atEnd() and "file" or "line") or ("'" .. found) .. "'"))
end
function JsonParser.prototype.atEnd(self)
    return self.at > #self.text
end
function JsonParser.prototype.skipBlank(self)
    repeat
        do
            self:take("[ \t\r\n]*")
        end
    until not self:skipComment()
end
function JsonParser.prototype.skipComment(self)
    if self:take("/%*") == nil then
        return self:take("//[^\r\n]*") ~= nil
    end
    local ____, ____end = find(self.text, "*/", self.at, true)
    if ____end == nil then
        fail("this comment is never closed")
    end
    self.at = ____end + 1
    return true
end
function JsonParser.prototype.next(self, pattern)
    self:skipBlank()
    return self:take(pattern) ~= nil
end
function JsonParser.prototype.escape(self)
    local units = {}
    do
        local code = self:take("\\u%x%x%x%x")
        while code ~= nil do
            units[#units + 1] = tonumber(
                string.sub(code, 3),
                16
            ) or 0
            code = self:take("\\u%x%x%x%x")
        end
    end
    if __TS__ArrayIncludes(units, 0) then
        fail("text cannot hold \\u0000")
    end
    if #units > 0 then
        return decodeUtf16Units(units)
    end
    if self:take("\\") == nil then
        self:failExpecting("a closing quote")
    end
    local escaped = ESCAPES[string.sub(self.text, self.at, self.at)] or self:failExpecting("an escape such as \"\\\\\" or \"\\n\"")
    self.at = self.at + 1
    return escaped
end
function JsonParser.prototype.string(self)
    local pieces = {}
    repeat
        do
            local piece = self:take("[^\"\\\r\n]*") or ""
            if not isUtf8(piece) then
                fail("this text is not UTF-8; save the file as UTF-8")
            end
            pieces[#pieces + 1] = piece
            if self:take("\"") ~= nil then
                return table.concat(pieces, "")
            end
            pieces[#pieces + 1] = self:escape()
        end
    until self:atEnd()
    self:failExpecting("a closing quote")
end
function JsonParser.prototype.sequence(self, holder, closer, readItem)
    local extent = {opener = self.at - 1}
    self.extents[holder] = extent
    while not self:next("%" .. closer) do
        extent.lastItem = self.at
        readItem()
        extent.afterLast = self.at
        if self:next("%" .. closer) then
            return
        end
        if not self:next(",") then
            self:failExpecting(("',' or '" .. closer) .. "'")
        end
    end
end
function JsonParser.prototype.value(self, depth)
    if depth > MAX_DEPTH then
        fail(("nested more than " .. tostring(MAX_DEPTH)) .. " deep")
    end
    if self:next("\"") then
        return self:string()
    end
    if self:next("%[") then
        local list = {}
        self:sequence(
            list,
            "]",
            function()
                local item = self:value(depth + 1)
                if item ~= nil then
                    list[#list + 1] = item
                end
            end
        )
        return list
    end
    if self:next("{") then
        local object = {}
        self:sequence(
            object,
            "}",
            function()
                local key = self:next("\"") and self:string() or self:failExpecting("a name in double quotes")
                if not self:next(":") then
                    self:failExpecting("':'")
                end
                object[key] = self:value(depth + 1)
            end
        )
        return object
    end
    if self:next("true") then
        return true
    end
    if self:next("false") then
        return false
    end
    if self:next("null") then
        return nil
    end
    return tonumber(self:take("%-?%d[%d.eE+-]*")) or self:failExpecting("a value")
end
function JsonParser.prototype.document(self)
    self:skipBlank()
    local ____table_atEnd_result_0
    if self:atEnd() then
        ____table_atEnd_result_0 = nil
    else
        ____table_atEnd_result_0 = self:value(1)
    end
    local value = ____table_atEnd_result_0
    self:skipBlank()
    local ____table_atEnd_result_1
    if self:atEnd() then
        ____table_atEnd_result_1 = value
    else
        ____table_atEnd_result_1 = self:failExpecting("the end of the file")
    end
    return ____table_atEnd_result_1
end
local function placeOf(text, at)
    local before = "\n" .. replace(
        string.sub(text, 1, at - 1),
        "\r\n?",
        "\n"
    )
    local rows = captureAll(before, "\n[^\n]*")
    local characters = replace(
        rows[#rows] or "",
        ((("[" .. string.char(128)) .. "-") .. string.char(191)) .. "]",
        ""
    )
    return (("line " .. tostring(#rows)) .. ", column ") .. tostring(#characters)
end
function ____exports.parseJson(text)
    local reader = __TS__New(JsonParser, text)
    local ok, result = pcall(function() return reader:document() end)
    if ok then
        return {value = result, extents = reader.extents}
    end
    return failure((placeOf(text, reader.at) .. ": ") .. causeOf(result))
end
return ____exports
