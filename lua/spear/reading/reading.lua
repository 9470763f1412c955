local ____lualib = require("spear.lualib_bundle")
local __TS__Class = ____lualib.__TS__Class
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__New = ____lualib.__TS__New
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local __TS__Number = ____lualib.__TS__Number
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____lists = require("spear.base.lists")
local setOf = ____lists.setOf
local unique = ____lists.unique
local ____text = require("spear.base.text")
local captureAll = ____text.captureAll
local find = ____text.find
local matches = ____text.matches
local replace = ____text.replace
local ____cases = require("spear.naming.cases")
local squash = ____cases.squash
local ____spans = require("spear.syntax.spans")
local mask = ____spans.mask
local QUOTES = ____spans.QUOTES
local ____definitions = require("spear.reading.definitions")
local bareName = ____definitions.bareName
local isTitled = ____definitions.isTitled
local ____imports = require("spear.reading.imports")
local importsIn = ____imports.importsIn
local mayImport = ____imports.mayImport
local ____outline = require("spear.reading.outline")
local Outline = ____outline.Outline
local ____stems = require("spear.reading.stems")
local stemsOf = ____stems.stemsOf
local PLAIN = {spans = QUOTES}
local IDENTIFIER = "[%a_][%w_]+"
local SHORTEST_STRING = 4
local HEADING_COMMENTS = 12
____exports.Reading = __TS__Class()
local Reading = ____exports.Reading
Reading.name = "Reading"
function Reading.prototype.____constructor(self, text, language)
    self.language = language
    self.known = {}
    self.syntax = language.code or PLAIN
    self.masked = mask(
        __TS__StringIncludes(text, "\r") and replace(text, "\r\n", "\n") or text,
        self.syntax.spans
    )
    self.masked.comments = __TS__ArraySlice(self.masked.comments, 0, HEADING_COMMENTS)
    self.size = #text
end
function Reading.prototype.isBlank(self)
    return not matches(self.masked.code, "%S")
end
function Reading.prototype.lines(self)
    local ____self_known_0, ____lines_1 = self.known, "lines"
    if ____self_known_0[____lines_1] == nil then
        ____self_known_0[____lines_1] = captureAll(self.masked.code .. "\n", "([^\n]*)\n")
    end
    return self.known.lines
end
function Reading.prototype.outline(self)
    local ____self_known_3, ____outline_4 = self.known, "outline"
    if ____self_known_3[____outline_4] == nil then
        ____self_known_3[____outline_4] = __TS__New(Outline, self.masked, self.syntax)
    end
    return self.known.outline
end
function Reading.prototype.inlineTests(self)
    if self.known.inlineTests == nil and self.syntax.inlineTests ~= nil then
        local ____, ____end = find(self.masked.code, self.syntax.inlineTests)
        local ____temp_6
        if ____end == nil then
            ____temp_6 = nil
        else
            ____temp_6 = self:outline():lineAt(____end)
        end
        local line = ____temp_6
        self.known.inlineTests = line ~= nil and ({
            line,
            self:outline():lastLineOf({line = line})
        })
    end
    local ____temp_7
    if self.known.inlineTests == false then
        ____temp_7 = nil
    else
        ____temp_7 = self.known.inlineTests
    end
    return ____temp_7
end
function Reading.prototype.definitions(self)
    local ____self_known_8, ____definitions_9 = self.known, "definitions"
    if ____self_known_8[____definitions_9] == nil then
        ____self_known_8[____definitions_9] = __TS__New(Outline, self.masked, self.syntax):all()
    end
    return self.known.definitions
end
function Reading.prototype.defined(self)
    local ____self_known_11, ____defined_12 = self.known, "defined"
    if ____self_known_11[____defined_12] == nil then
        ____self_known_11[____defined_12] = setOf(__TS__ArrayMap(
            __TS__ArrayFilter(
                self:definitions(),
                function(____, each) return not isTitled(each) end
            ),
            function(____, each) return bareName(each) end
        ))
    end
    return self.known.defined
end
function Reading.prototype.identifiers(self)
    local ____self_known_14, ____identifiers_15 = self.known, "identifiers"
    if ____self_known_14[____identifiers_15] == nil then
        ____self_known_14[____identifiers_15] = setOf(captureAll(self.masked.code, IDENTIFIER))
    end
    return self.known.identifiers
end
function Reading.prototype.strings(self)
    local ____self_known_17, ____strings_18 = self.known, "strings"
    if ____self_known_17[____strings_18] == nil then
        ____self_known_17[____strings_18] = setOf(__TS__ArrayFilter(
            self.masked.strings,
            function(____, text) return #text >= SHORTEST_STRING end
        ))
    end
    return self.known.strings
end
function Reading.prototype.vocabulary(self)
    if self.known.vocabulary ~= nil then
        return self.known.vocabulary
    end
    local counts = {}
    for ____, stem in ipairs(stemsOf(table.concat(
        __TS__ObjectKeys(self:identifiers()),
        " "
    ))) do
        counts[stem] = (counts[stem] or 0) + 1
    end
    self.known.vocabulary = counts
    return counts
end
function Reading.prototype.restored(self, code)
    return replace(
        code,
        "\"(%d+)\"",
        function(number) return ("\"" .. (self.masked.strings[__TS__Number(number)] or "")) .. "\"" end
    )
end
function Reading.prototype.imports(self)
    local ____self_language_20 = self.language
    local syntax = ____self_language_20.imports
    if syntax == nil then
        return {}
    end
    local function joined()
        return replace(
            self.masked.code,
            "import %b()",
            function(list) return __TS__StringIncludes(list, "\"") and list or replace(list, "%s+", " ") end
        )
    end
    local ____self_known_21, ____imports_22 = self.known, "imports"
    if ____self_known_21[____imports_22] == nil then
        ____self_known_21[____imports_22] = unique(__TS__ArrayFlatMap(
            __TS__ArrayFilter(
                captureAll(
                    joined(),
                    "[^\n]+"
                ),
                function(____, line) return mayImport(line, syntax) end
            ),
            function(____, line) return importsIn(
                self:restored(line),
                syntax
            ) end
        ))
    end
    return self.known.imports
end
function Reading.prototype.captured(self, patterns, comments)
    local text = patterns == nil and "" or (table.concat(comments, "\n") .. "\n") .. self:restored(self.masked.code)
    local names = __TS__ArrayFlatMap(
        patterns or ({}),
        function(____, pattern) return captureAll(text, pattern) end
    )
    return setOf(__TS__ArrayMap(
        names,
        function(____, name) return squash(replace(
            replace(name, ".*/", ""),
            "%.%l+$",
            ""
        )) end
    ))
end
function Reading.prototype.subjects(self)
    local ____self_known_24, ____subjects_25 = self.known, "subjects"
    if ____self_known_24[____subjects_25] == nil then
        ____self_known_24[____subjects_25] = self:captured(self.syntax.subjects, self.masked.comments)
    end
    return self.known.subjects
end
function Reading.prototype.mocks(self)
    local ____self_known_27, ____mocks_28 = self.known, "mocks"
    if ____self_known_27[____mocks_28] == nil then
        ____self_known_27[____mocks_28] = self:captured(self.syntax.mocks, {})
    end
    return self.known.mocks
end
return ____exports
