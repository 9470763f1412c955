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
local ____definitions = require("spear.code.definitions")
local bareName = ____definitions.bareName
local definitionAt = ____definitions.definitionAt
local isTitled = ____definitions.isTitled
local ____indents = require("spear.code.indents")
local indentTree = ____indents.indentTree
local SPACE = 32
local BEFORE_USE = byteSet("=(,+")
local ANNOTATION = "^%s*[@%[]"
local LONGEST_BODY, LONGEST_LINE = 20000, 300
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
    local parents = ____indentTree_result_0.parents
    local lasts = ____indentTree_result_0.lasts
    local ____temp_1 = {count, starts, parents, lasts}
    self.count = ____temp_1[1]
    self.starts = ____temp_1[2]
    self.parents = ____temp_1[3]
    self.lasts = ____temp_1[4]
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
    return self.lasts[line] or line
end
function Outline.prototype.bodyOf(self, definition)
    local lines, last = {}, self:lastLineOf(definition)
    do
        local line, bytes = definition.line, 0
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
    local low, high = 1, self.count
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
    local text = self:text(line)
    return matches(text, ANNOTATION) or matches(text, "^%s*#%[")
end
function Outline.prototype.annotationsOf(self, line)
    local parent = self.parents[line] or 0
    local first = line
    do
        local above = line - 1
        while above > parent do
            do
                local __continue19
                repeat
                    if self.parents[above] ~= parent then
                        __continue19 = true
                        break
                    end
                    if not self:isAnnotation(above) or self:definitionOn(above) ~= nil then
                        break
                    end
                    first = above
                    __continue19 = true
                until true
                if not __continue19 then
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
    local parent = self.parents[line]
    if found == nil and parent ~= nil then
        local holder = self:innermostAt(parent)
        local ____line_14 = line
        local ____self_starts_line_15 = self.starts[line]
        local ____temp_16 = self.starts[line + 1] - 2
        local ____temp_9
        if (holder and holder.sort) == "type" then
            ____temp_9 = holder.name
        else
            local ____temp_8
            if (holder and holder.sort) == "case" then
                ____temp_8 = nil
            else
                ____temp_8 = holder and holder.owner
            end
            ____temp_9 = ____temp_8
        end
        local position = {
            line = ____line_14,
            start = ____self_starts_line_15,
            ["end"] = ____temp_16,
            type = ____temp_9,
            isInBody = (holder and holder.sort) == "function" or (holder and holder.sort) == "case"
        }
        found = definitionAt(
            position,
            self.masked,
            self.syntax,
            function() return self:annotationsOf(line) end
        ) or false
        self.read[line] = found
    end
    local ____temp_17
    if found == false then
        ____temp_17 = nil
    else
        ____temp_17 = found
    end
    return ____temp_17
end
function Outline.prototype.innermostAt(self, line)
    local at, found = line, nil
    do
        while at > 0 and found == nil do
            found = self:definitionOn(at)
            at = self.parents[at] or 0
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
            at = self.parents[at] or 0
        end
    end
    return found
end
function Outline.prototype.lineAnnotatedBy(self, line)
    local at = line
    while self:isAnnotation(at) and self:definitionOn(at) == nil do
        at = (self.lasts[at] or at) + 1
    end
    return at
end
function Outline.prototype.aroundCursor(self, line)
    local at = self:lineAnnotatedBy(math.min(line, self.count + 1))
    if self.parents[at] ~= nil then
        return self:around(at)
    end
    while at > 0 and not (self.parents[at] ~= nil) do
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
    local ____self_masked_20 = self.masked
    local code = ____self_masked_20.code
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
        local ____mayDefine_21
        if mayDefine then
            ____mayDefine_21 = self:definitionOn(line)
        else
            ____mayDefine_21 = nil
        end
        local definition = ____mayDefine_21
        if definition ~= nil and bareName(definition) == name and not isTitled(definition) then
            found[#found + 1] = definition
        end
        at = find(code, name, at + #name, true)
    end
    return unique(found)
end
return ____exports
