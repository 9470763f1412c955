if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__Class = ____lualib.__TS__Class
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____cache = require("spear.util.cache")
local memoize = ____cache.memoize
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local ____text = require("spear.util.text")
local byteSet = ____text.byteSet
local find = ____text.find
local ____code_2Dline = require("spear.code.code-line")
local definitionText = ____code_2Dline.definitionText
local ____definitions = require("spear.code.definitions")
local nameWithoutSuffix = ____definitions.nameWithoutSuffix
local definitionAt = ____definitions.definitionAt
local isTitled = ____definitions.isTitled
local ____indents = require("spear.code.indents")
local indentTree = ____indents.indentTree
local NO_PARENT = ____indents.NO_PARENT
local ANNOTATION_STARTS = byteSet("@[")
local MAX_BODY_LENGTH = 30000
local MAX_LINE_LENGTH = 300
____exports.Outline = __TS__Class()
local Outline = ____exports.Outline
Outline.name = "Outline"
function Outline.prototype.____constructor(self, masked, syntax)
    self.masked = masked
    self.syntax = syntax
    self.read = {}
    self.named = memoize(
        100,
        function(name) return __TS__ArrayFilter(
            filterMap(
                self:linesWith(name),
                function(line) return self:definitionOn(line) end
            ),
            function(____, each) return nameWithoutSuffix(each) == name and not isTitled(each) end
        ) end
    )
    local ____indentTree_2 = indentTree
    local ____masked_code_1 = masked.code
    local ____syntax_labels_0 = syntax.labels
    if ____syntax_labels_0 == nil then
        ____syntax_labels_0 = syntax.signatures
    end
    self.tree = ____indentTree_2(____masked_code_1, ____syntax_labels_0 == true)
    self.count = self.tree.count
end
function Outline.prototype.hasCode(self, line)
    return line >= 1 and line <= self.count and self.tree.parents[line] ~= NO_PARENT
end
function Outline.prototype.parentOf(self, line)
    return self:hasCode(line) and self.tree.parents[line] or 0
end
function Outline.prototype.text(self, from, to)
    if to == nil then
        to = from
    end
    if from < 1 or to > self.count then
        return ""
    end
    return string.sub(self.masked.code, self.tree.starts[from], self.tree.starts[to + 1] - 2)
end
function Outline.prototype.lastLineOf(self, ____bindingPattern0)
    local line
    line = ____bindingPattern0.line
    return self:hasCode(line) and self.tree.lasts[line] or line
end
function Outline.prototype.bodyOf(self, definition)
    local code = string.sub(
        self:text(
            definition.line,
            self:lastLineOf(definition)
        ),
        1,
        MAX_BODY_LENGTH
    )
    local lines = {}
    for line in string.gmatch(code, "[ \t\n]*([^\n]*)") do
        if line ~= "" then
            lines[#lines + 1] = string.sub(line, 1, MAX_LINE_LENGTH)
        end
    end
    return table.concat(lines, "\n")
end
function Outline.prototype.lineAt(self, position)
    local low = 1
    local high = self.count
    while low < high do
        local middle = math.ceil((low + high) / 2)
        if self.tree.starts[middle] <= position then
            low = middle
        else
            high = middle - 1
        end
    end
    return low
end
function Outline.prototype.linesWith(self, text)
    local ____self_masked_3 = self.masked
    local code = ____self_masked_3.code
    local found = {}
    local at = find(code, text, 1, true)
    while at ~= nil and text ~= "" do
        local line = self:lineAt(at)
        found[#found + 1] = line
        at = find(code, text, self.tree.starts[line + 1], true)
    end
    return found
end
function Outline.prototype.isAnnotation(self, line)
    if not self:hasCode(line) then
        return false
    end
    local first = self.tree.starts[line] + self.tree.indents[line]
    local ____self_masked_4 = self.masked
    local code = ____self_masked_4.code
    return ANNOTATION_STARTS[string.byte(code, first)] ~= nil or string.sub(code, first, first + 1) == "#["
end
function Outline.prototype.annotationsOf(self, line)
    local parent = self:parentOf(line)
    local first = line
    do
        local above = line - 1
        while above > parent do
            do
                local __continue24
                repeat
                    while self.tree.parents[above] > parent do
                        above = self.tree.parents[above]
                    end
                    if self.tree.parents[above] ~= parent then
                        __continue24 = true
                        break
                    end
                    if not self:isAnnotation(above) or self:definitionOn(above) ~= nil then
                        break
                    end
                    first = above
                    __continue24 = true
                until true
                if not __continue24 then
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
    if found == nil and self:hasCode(line) then
        found = self:readLine(line) or false
        self.read[line] = found
    end
    local ____temp_5
    if found == false then
        ____temp_5 = nil
    else
        ____temp_5 = found
    end
    return ____temp_5
end
function Outline.prototype.readLine(self, line)
    local indent = self.tree.indents[line]
    local at = self.tree.starts[line] + indent
    local ____end = self.tree.starts[line + 1] - 2
    local text = definitionText(self.masked.code, at, ____end)
    if text == nil then
        return nil
    end
    local holder = self:innermostAt(self.tree.parents[line])
    local ____text_18 = text
    local ____at_19 = at
    local ____end_20 = ____end
    local ____temp_13
    if (holder and holder.sort) == "type" then
        ____temp_13 = holder.name
    else
        local ____temp_12
        if (holder and holder.sort) == "case" then
            ____temp_12 = nil
        else
            ____temp_12 = holder and holder.owner
        end
        ____temp_13 = ____temp_12
    end
    local whole = {
        text = ____text_18,
        word = "",
        at = ____at_19,
        ["end"] = ____end_20,
        type = ____temp_13,
        isInBody = (holder and holder.sort) == "function" or (holder and holder.sort) == "case",
        isTopLevel = indent == 0,
        file = self
    }
    return definitionAt(whole, line)
end
function Outline.prototype.innermostAt(self, line)
    local ____temp_21
    if line > 0 then
        ____temp_21 = self:definitionOn(line) or self:innermostAt(self.tree.parents[line])
    else
        ____temp_21 = nil
    end
    return ____temp_21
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
function Outline.prototype.afterAnnotations(self, line)
    local at = line
    while self:isAnnotation(at) and self:definitionOn(at) == nil do
        at = self:lastLineOf({line = at}) + 1
    end
    return at
end
function Outline.prototype.lineAnnotatedBy(self, line)
    do
        local above = self:parentOf(line)
        while above > 0 do
            local annotated = self:afterAnnotations(above)
            local ____temp_24 = annotated > above
            if ____temp_24 then
                local ____opt_22 = self:definitionOn(annotated)
                ____temp_24 = (____opt_22 and ____opt_22.sort) == "function"
            end
            if ____temp_24 then
                return annotated
            end
            above = self:parentOf(above)
        end
    end
    return self:afterAnnotations(line)
end
function Outline.prototype.aroundCursor(self, line)
    local at = self:lineAnnotatedBy(math.min(line, self.count + 1))
    if self:hasCode(at) then
        return self:around(at)
    end
    while at > 0 and not self:hasCode(at) do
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
    do
        local line = 1
        while line <= self.count do
            local definition = self:definitionOn(line)
            if definition ~= nil then
                found[#found + 1] = definition
            end
            if skipsBodies and (definition and definition.sort) == "function" then
                line = self:lastLineOf(definition)
            end
            line = line + 1
        end
    end
    return found
end
return ____exports
