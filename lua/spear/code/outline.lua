if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__Class = ____lualib.__TS__Class
local __TS__New = ____lualib.__TS__New
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____cache = require("spear.util.cache")
local Cache = ____cache.Cache
local ____lists = require("spear.util.lists")
local unique = ____lists.unique
local ____text = require("spear.util.text")
local byteSet = ____text.byteSet
local find = ____text.find
local matches = ____text.matches
local trim = ____text.trim
local ____code_2Dline = require("spear.code.code-line")
local textToRead = ____code_2Dline.textToRead
local ____definitions = require("spear.code.definitions")
local bareName = ____definitions.bareName
local definitionAt = ____definitions.definitionAt
local isTitled = ____definitions.isTitled
local ____indents = require("spear.code.indents")
local indentTree = ____indents.indentTree
local NO_PARENT = ____indents.NO_PARENT
local SPACE = 32
local BEFORE_USE = byteSet("=(,+")
local ANNOTATION_STARTS = byteSet("@[")
local LONGEST_BODY = 20000
local LONGEST_LINE = 300
____exports.Outline = __TS__Class()
local Outline = ____exports.Outline
Outline.name = "Outline"
function Outline.prototype.____constructor(self, masked, syntax)
    self.masked = masked
    self.syntax = syntax
    self.read = {}
    self.byName = __TS__New(Cache, 100)
    local ____indentTree_result_0 = indentTree(masked.code, syntax.signatures == true)
    local count = ____indentTree_result_0.count
    local starts = ____indentTree_result_0.starts
    local indents = ____indentTree_result_0.indents
    local parents = ____indentTree_result_0.parents
    local lasts = ____indentTree_result_0.lasts
    local ____temp_1 = {
        count,
        starts,
        indents,
        parents,
        lasts
    }
    self.count = ____temp_1[1]
    self.starts = ____temp_1[2]
    self.indents = ____temp_1[3]
    self.parents = ____temp_1[4]
    self.lasts = ____temp_1[5]
end
function Outline.prototype.isWritten(self, line)
    return line >= 1 and line <= self.count and self.parents[line] ~= NO_PARENT
end
function Outline.prototype.parentOf(self, line)
    return self:isWritten(line) and self.parents[line] or 0
end
function Outline.prototype.text(self, from, to)
    if to == nil then
        to = from
    end
    if from < 1 or to > self.count then
        return ""
    end
    return string.sub(self.masked.code, self.starts[from], self.starts[to + 1] - 2)
end
function Outline.prototype.lastLineOf(self, ____bindingPattern0)
    local line
    line = ____bindingPattern0.line
    return self:isWritten(line) and self.lasts[line] or line
end
function Outline.prototype.bodyOf(self, definition)
    local lines = {}
    local last = self:lastLineOf(definition)
    local bytes = 0
    do
        local line = definition.line
        while line <= last and bytes < LONGEST_BODY do
            local text = trim(string.sub(
                self:text(line),
                1,
                LONGEST_LINE
            ))
            if text ~= "" then
                lines[#lines + 1] = text
            end
            bytes = bytes + #text
            line = line + 1
        end
    end
    return table.concat(lines, "\n")
end
function Outline.prototype.lineAt(self, position)
    local low = 1
    local high = self.count
    while low < high do
        local middle = math.ceil((low + high) / 2)
        if self.starts[middle] <= position then
            low = middle
        else
            high = middle - 1
        end
    end
    return low
end
function Outline.prototype.linesWith(self, text, code)
    if code == nil then
        code = self.masked.code
    end
    local found = {}
    local at = find(code, text, 1, true)
    while at ~= nil and text ~= "" do
        local line = self:lineAt(at)
        found[#found + 1] = line
        at = find(code, text, self.starts[line + 1], true)
    end
    return found
end
function Outline.prototype.isAnnotation(self, line)
    if not self:isWritten(line) then
        return false
    end
    local first = self.starts[line] + self.indents[line]
    local ____self_masked_2 = self.masked
    local code = ____self_masked_2.code
    return ANNOTATION_STARTS[string.byte(code, first)] ~= nil or string.sub(code, first, first + 1) == "#["
end
function Outline.prototype.annotationsOf(self, line)
    local parent = self:parentOf(line)
    local first = line
    do
        local above = line - 1
        while above > parent do
            do
                local __continue22
                repeat
                    while self.parents[above] > parent do
                        above = self.parents[above]
                    end
                    if self.parents[above] ~= parent then
                        __continue22 = true
                        break
                    end
                    if not self:isAnnotation(above) or self:definitionOn(above) ~= nil then
                        break
                    end
                    first = above
                    __continue22 = true
                until true
                if not __continue22 then
                    break
                end
            end
            above = above - 1
        end
    end
    return first == line and "" or self:text(first, line - 1)
end
function Outline.prototype.definitionOn(self, line)
    local found = self.read[line]
    if found == nil and self:isWritten(line) then
        found = self:readLine(line) or false
        self.read[line] = found
    end
    local ____temp_3
    if found == false then
        ____temp_3 = nil
    else
        ____temp_3 = found
    end
    return ____temp_3
end
function Outline.prototype.readLine(self, line)
    local indent = self.indents[line]
    local at = self.starts[line] + indent
    local ____end = self.starts[line + 1] - 2
    local text = textToRead(self.masked.code, at, ____end)
    if text == nil then
        return nil
    end
    local holder = self:innermostAt(self.parents[line])
    local ____text_16 = text
    local ____at_17 = at
    local ____end_18 = ____end
    local ____temp_11
    if (holder and holder.sort) == "type" then
        ____temp_11 = holder.name
    else
        local ____temp_10
        if (holder and holder.sort) == "case" then
            ____temp_10 = nil
        else
            ____temp_10 = holder and holder.owner
        end
        ____temp_11 = ____temp_10
    end
    local whole = {
        text = ____text_16,
        word = "",
        at = ____at_17,
        ["end"] = ____end_18,
        type = ____temp_11,
        isInBody = (holder and holder.sort) == "function" or (holder and holder.sort) == "case",
        isTopLevel = indent == 0,
        file = self
    }
    return definitionAt(whole, line)
end
function Outline.prototype.innermostAt(self, line)
    local at = line
    local found
    do
        while at > 0 and found == nil do
            found = self:definitionOn(at)
            at = self.parents[at]
        end
    end
    return found
end
function Outline.prototype.around(self, line)
    local found = {}
    do
        local at = line
        while at > 0 do
            local definition = self:definitionOn(at)
            if definition ~= nil then
                found[#found + 1] = definition
            end
            at = self:parentOf(at)
        end
    end
    return found
end
function Outline.prototype.lineAnnotatedBy(self, line)
    local at = line
    while self:isAnnotation(at) and self:definitionOn(at) == nil do
        at = self:lastLineOf({line = at}) + 1
    end
    return at
end
function Outline.prototype.aroundCursor(self, line)
    local at = self:lineAnnotatedBy(math.min(line, self.count + 1))
    if self:isWritten(at) then
        return self:around(at)
    end
    while at > 0 and not self:isWritten(at) do
        at = at - 1
    end
    return __TS__ArrayFilter(
        self:around(at),
        function(____, each) return self:lastLineOf(each) >= line end
    )
end
function Outline.prototype.all(self, skipsBodies)
    if skipsBodies == nil then
        skipsBodies = false
    end
    local found = {}
    self:walk(
        skipsBodies,
        function(definition)
            found[#found + 1] = definition
            return false
        end
    )
    return found
end
function Outline.prototype.firstMember(self, test)
    return self:walk(true, test)
end
function Outline.prototype.walk(self, skipsBodies, isWanted)
    do
        local line = 1
        while line <= self.count do
            local definition = self:definitionOn(line)
            if definition ~= nil and isWanted(definition) then
                return definition
            end
            if skipsBodies and (definition and definition.sort) == "function" then
                line = self:lastLineOf(definition)
            end
            line = line + 1
        end
    end
    return nil
end
function Outline.prototype.isMember(self, ____bindingPattern0)
    local line
    line = ____bindingPattern0.line
    return not __TS__ArraySome(
        self:around(line),
        function(____, each) return each.line ~= line and each.sort == "function" end
    )
end
function Outline.prototype.named(self, name)
    return self.byName:get(name) or self.byName:set(
        name,
        self:search(name)
    )
end
function Outline.prototype.search(self, name)
    local ____self_masked_21 = self.masked
    local code = ____self_masked_21.code
    local found = {}
    local at = find(code, name, 1, true)
    while at ~= nil and name ~= "" do
        local line = self:lineAt(at)
        local isUse = at > 2 and BEFORE_USE[string.byte(
            code,
            string.byte(code, at - 1) == SPACE and at - 2 or at - 1
        )] ~= nil
        local mayDefine = not isUse and not matches(
            string.sub(code, at + #name, at + #name),
            "[%w_$]"
        )
        local ____mayDefine_22
        if mayDefine then
            ____mayDefine_22 = self:definitionOn(line)
        else
            ____mayDefine_22 = nil
        end
        local definition = ____mayDefine_22
        if definition ~= nil and bareName(definition) == name and not isTitled(definition) then
            found[#found + 1] = definition
        end
        at = find(code, name, at + #name, true)
    end
    return unique(found)
end
return ____exports
