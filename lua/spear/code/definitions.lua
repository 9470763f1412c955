if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__Number = ____lualib.__TS__Number
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____lists = require("spear.util.lists")
local firstResult = ____lists.firstResult
local ____text = require("spear.util.text")
local byteSet = ____text.byteSet
local capture = ____text.capture
local matches = ____text.matches
local NON_ASCII_BYTES = ____text.NON_ASCII_BYTES
local replace = ____text.replace
local WORD = ____text.WORD
local wordList = ____text.wordList
local ____code_2Dline = require("spear.code.code-line")
local MAX_SIGNATURE_LENGTH = ____code_2Dline.MAX_SIGNATURE_LENGTH
local IDENTIFIER = ____code_2Dline.IDENTIFIER
local withNextLine = ____code_2Dline.withNextLine
local ____keywords = require("spear.code.keywords")
local keywordsOf = ____keywords.keywordsOf
local ____signatures = require("spear.code.signatures")
local parseSignature = ____signatures.parseSignature
local ANNOTATIONS = {"^@[%w_.]+%b()%s*", "^@[%w_.]+%s*", "^#?%b[]%s*", "^template%s*%b<>%s*"}
local function titleAfterEachTable(____bindingPattern0)
    local masked
    local at
    at = ____bindingPattern0.at
    masked = ____bindingPattern0.file.masked
    local code = string.sub(masked.code, at, at + MAX_SIGNATURE_LENGTH)
    return capture(code, "^[%w_.]+%b()%(%s*\"(%d+)\"") or capture(code, "^[%w_.]+%b<>%b()%(%s*\"(%d+)\"")
end
local function parseTitledTest(said, line)
    local ____line_0 = line
    local text = ____line_0.text
    local word = ____line_0.word
    local ____end = ____line_0["end"]
    local ____line_file_1 = line.file
    local masked = ____line_file_1.masked
    local syntax = ____line_file_1.syntax
    local rest = replace(
        __TS__StringSlice(text, #word),
        "^%b<>",
        ""
    )
    local variant = capture(rest, "^%.(%a+)")
    local ____temp_2
    if variant == nil then
        ____temp_2 = nil
    else
        ____temp_2 = titleAfterEachTable(line)
    end
    local afterRows = ____temp_2
    local isCall = matches(rest, "^%s*[({\"]") or matches(rest, "^%s+[%u:]") or matches(rest, "^%s+do$")
    local isVariant = matches(rest, "^%.%a+.*\"%d+\"") and (__TS__StringIncludes(rest, "=>") or __TS__StringIncludes(rest, "function"))
    if not isCall and not isVariant and afterRows == nil then
        return nil
    end
    local sort = keywordsOf(syntax).defining[variant or ""] == "group" and "group" or said
    local number = unpack(
        __TS__StringEndsWith(rest, "(") and ({string.match(masked.code, "^%s*\"(%d+)\"", ____end + 1)}) or ({string.match(rest, "^[^{]-\"(%d+)\"")}),
        1,
        1
    )
    local suite, title = string.match(rest, "^%(([%w_]+),%s*([%w_]+)%)%s*{?$")
    local name = masked.strings[__TS__Number(afterRows or number or "0")] or title or capture(rest, "^[%s(]+([%w_:.]+)")
    return {name = (name == nil or name == "do") and "" or name, sort = sort, isTest = sort == "case", owner = suite}
end
local TYPE_PATH = ((((("^([%a_" .. NON_ASCII_BYTES) .. "][") .. WORD) .. ".:]*%f[^") .. WORD) .. "])(.*)"
local FUNCTION_PATH = ((("^(" .. IDENTIFIER) .. "[") .. WORD) .. "$.:]*[?!]?)(.*)"
local function parseByKeyword(line)
    local ____line_3 = line
    local word = ____line_3.word
    local ____line_file_4 = line.file
    local syntax = ____line_file_4.syntax
    local ____keywordsOf_result_5 = keywordsOf(syntax)
    local defining = ____keywordsOf_result_5.defining
    local sort = defining[word]
    if sort == nil then
        return nil
    end
    if sort == "case" or sort == "group" then
        return parseTitledTest(sort, line)
    end
    local rest = replace(
        capture(line.text, "^[%w_]+[%s*!]+&?(.*)") or "",
        "^%b<>%s*",
        ""
    )
    if __TS__StringStartsWith(rest, "\"") then
        return parseTitledTest(sort == "type" and "group" or "case", line)
    end
    if sort == "title" then
        return nil
    end
    if sort == "function" and __TS__StringIncludes(rest, ">") then
        rest = replace(rest, "^[%w_.]+%b<>%??%.", "")
    end
    local path, after = string.match(
        __TS__StringIncludes(rest, "?.") and replace(rest, "^([%w_.]+)%?%.", "%1.") or rest,
        sort == "type" and TYPE_PATH or FUNCTION_PATH
    )
    if after == nil then
        after = ""
    end
    local ____temp_6
    if sort == "function" then
        ____temp_6 = capture(rest, "^[self.]*([%[%]<=>+*/%%!~&|^%-]+)[ (]")
    else
        ____temp_6 = nil
    end
    local operator = ____temp_6
    if operator ~= nil then
        return {name = operator, sort = sort}
    end
    if path == nil then
        return nil
    end
    if sort == "type" and syntax.signatures and matches(path .. after, "^%u[%u_]+_%u+%s+%u") then
        return parseByKeyword(__TS__ObjectAssign({}, line, {text = word .. after}))
    end
    if defining[path] ~= nil and matches(after, "^%s+%a") then
        return parseByKeyword(__TS__ObjectAssign({}, line, {text = rest, word = path}))
    end
    local isUse = matches(after, "^%s*;") or matches(after, "^[%s*&]+[%w_]+%s*[(;=,)%[]")
    if sort == "type" and syntax.signatures and isUse then
        return nil
    end
    local name = capture(
        sort == "type" and replace(path, "([^:]):[^:].*", "%1") or path,
        ((("%f[" .. WORD) .. "$]([") .. WORD) .. "$?!]+):?$"
    )
    local ____temp_7
    if name == nil then
        ____temp_7 = nil
    else
        ____temp_7 = {
            name = sort == "function" and matches(after, "^=[(%s]") and name .. "=" or name,
            sort = sort
        }
    end
    return ____temp_7
end
local TYPED_NAME = ("^(" .. IDENTIFIER) .. ")%s*:[^=(]+ = "
local TRAILING_IDENTIFIER = ((("%f[" .. WORD) .. "$][") .. WORD) .. "$]+$"
local ASSIGNMENT = ((("^([%a_$" .. NON_ASCII_BYTES) .. "][") .. WORD) .. "$.]*)%s*([=:])%s*([^=:].*)"
local RESULT_TYPES = __TS__ArrayConcat(
    {"%u[%w_]*[<%[,;]"},
    {"%u[%w_]*$"},
    __TS__ArrayMap(
        wordList("void never string number boolean any unknown"),
        function(____, name) return name .. "%f[^%w_.(]" end
    )
)
local function isFunctionValue(value, ____bindingPattern0)
    local text
    local at
    local syntax
    local masked
    masked = ____bindingPattern0.file.masked
    syntax = ____bindingPattern0.file.syntax
    at = ____bindingPattern0.at
    text = ____bindingPattern0.text
    if value == "" or syntax.functionValues == nil then
        return false
    end
    local start = at + #text - #value
    local whole = matches(value, "^[(<]") and string.sub(masked.code, start, start + MAX_SIGNATURE_LENGTH) or value
    for ____, pattern in ipairs(syntax.functionValues) do
        if matches(whole, pattern) then
            return true
        end
    end
    return false
end
local function parseAssignment(line)
    local ____line_8 = line
    local text = ____line_8.text
    local isTopLevel = ____line_8.isTopLevel
    if not isTopLevel and line.file.syntax.functionValues == nil then
        return nil
    end
    local hasEquals = __TS__StringIncludes(text, "=")
    local hasColon = __TS__StringIncludes(text, ":")
    if not hasEquals and not hasColon then
        return nil
    end
    if hasEquals and __TS__StringEndsWith(text, " =") then
        return parseAssignment(withNextLine(line))
    end
    local untyped = hasEquals and hasColon and replace(text, TYPED_NAME, "%1 = ") or text
    local target, signal, value = string.match(untyped, ASSIGNMENT)
    if value == nil then
        value = ""
    end
    local ____temp_11
    local ____opt_9 = target
    if (____opt_9 and __TS__StringIncludes(target, ".")) == true then
        ____temp_11 = capture(target, TRAILING_IDENTIFIER)
    else
        ____temp_11 = target
    end
    local name = ____temp_11
    if name == nil then
        return nil
    end
    local bare = replace(value, "^async%s*", "")
    local callee = matches(name, "^%u") and "^[%w_$.]+" or "^[%w_$]+"
    local unwrapped = isTopLevel and (capture(bare, callee .. "%((.+)") or capture(bare, callee .. "%b<>%((.+)") or "") or ""
    if isFunctionValue(bare, line) or isFunctionValue(unwrapped, line) then
        local isMember = line.type ~= nil and not line.isInBody
        local isType = signal == ":" and (isMember or not __TS__StringIncludes(value, " = ") and __TS__ArraySome(
            RESULT_TYPES,
            function(____, pattern) return matches(value, "=>%s*" .. pattern) end
        ))
        return {name = name, sort = isType and "declaration" or "function"}
    end
    if not isTopLevel or __TS__StringIncludes(value, "require") then
        return nil
    end
    return {
        name = name,
        sort = "value",
        aliasOf = capture(value, ("^(" .. IDENTIFIER) .. ");?%s*$")
    }
end
local NO_PATTERNS = {}
local function parseDefinition(line)
    local ____line_12 = line
    local text = ____line_12.text
    local ____line_file_13 = line.file
    local syntax = ____line_file_13.syntax
    for ____, pattern in ipairs(syntax.otherFunctions or NO_PATTERNS) do
        local first, second = string.match(text, pattern)
        if first ~= nil then
            local ____temp_15 = second or first
            local ____temp_14
            if second == nil then
                ____temp_14 = nil
            else
                ____temp_14 = first
            end
            return {name = ____temp_15, sort = "function", owner = ____temp_14}
        end
    end
    for ____, pattern in ipairs(syntax.otherTypes or NO_PATTERNS) do
        local name = capture(text, pattern)
        if name ~= nil then
            return {name = name, sort = "type"}
        end
    end
    local ____temp_17 = parseByKeyword(line) or parseAssignment(line)
    if ____temp_17 == nil then
        local ____syntax_signatures_16
        if syntax.signatures then
            ____syntax_signatures_16 = parseSignature(line)
        else
            ____syntax_signatures_16 = nil
        end
        ____temp_17 = ____syntax_signatures_16
    end
    return ____temp_17
end
local MODIFIER = ("^%a+%s+%f[%a_@*<(#$" .. NON_ASCII_BYTES) .. "]"
local function withoutModifiers(whole, syntax)
    local ____keywordsOf_result_18 = keywordsOf(syntax)
    local modifiers = ____keywordsOf_result_18.modifiers
    local defining = ____keywordsOf_result_18.defining
    local text = whole
    local annotations = ""
    do
        while true do
            local word = capture(text, "^[%w_]+") or ""
            local skipped
            if modifiers[word] ~= nil then
                skipped = capture(text, MODIFIER) or capture(text, "^%a+%(%l+%)%s+%f[%l]") or capture(text, "^extern%s+\"%d+\"%s+%f[%l]")
            elseif word == "" or word == "template" or string.sub(text, #word + 1, #word + 1) == "." then
                local prefix, keyword = string.match(text, "^(%a*[@.])(%l+)[ (]")
                if keyword == nil then
                    keyword = ""
                end
                local isKeywordUse = defining[keyword] ~= nil and (prefix == "@" or matches(text, "^[%a.]+[ (]+[\"%u].*%f[%w][df][ou]%l*%f[%W]"))
                local ____isKeywordUse_19
                if isKeywordUse then
                    ____isKeywordUse_19 = prefix
                else
                    ____isKeywordUse_19 = firstResult(
                        ANNOTATIONS,
                        function(each) return capture(text, each) end
                    ) or capture(text, "^[#*]%f[%a_]")
                end
                skipped = ____isKeywordUse_19
                annotations = annotations .. (skipped or "")
            end
            if skipped == nil then
                return text, word, annotations
            end
            text = __TS__StringSlice(text, #skipped)
        end
    end
end
local TEST_ANNOTATIONS = {
    "[Tt]est%f[^%a.]",
    "%[<?Fact",
    "%[<?Theory",
    "%[<?TestCase",
    "%[<?TestMethod"
}
function ____exports.hasTestAnnotation(annotations)
    local names = __TS__StringIncludes(annotations, "(") and replace(annotations, "%b()", "") or annotations
    return names ~= "" and __TS__ArraySome(
        TEST_ANNOTATIONS,
        function(____, each) return matches(names, each) end
    )
end
function ____exports.definitionAt(line, number)
    local ____line_20 = line
    local file = ____line_20.file
    local ____type = ____line_20.type
    local isInBody = ____line_20.isInBody
    local ____file_21 = file
    local syntax = ____file_21.syntax
    local text, word, annotations = withoutModifiers(line.text, syntax)
    if text == "" or word == "import" and line.isTopLevel then
        return nil
    end
    line.at = line.at + (#line.text - #text)
    line.text = text
    line.word = word
    local found = parseDefinition(line)
    if (found and found.sort) == "function" and matches(text, "^[%u_]*TEST[%u_]*%(") then
        found = parseTitledTest("case", line)
    end
    if found == nil or found.sort == "declaration" and isInBody then
        return nil
    end
    if found.sort == "function" then
        local isNamedSo = matches(found.name, syntax.testName or "^[Tt]est%f[^%l]") or __TS__StringStartsWith(found.name, "TEST")
        found.isTest = isNamedSo and syntax.inlineTests == nil or ____exports.hasTestAnnotation(annotations .. file:annotationsOf(number))
    end
    local ____found_24 = found
    local name = ____found_24.name
    local sort = ____found_24.sort
    local isTest = ____found_24.isTest
    local owner = ____found_24.owner
    if owner == nil then
        owner = ____type
    end
    local aliasOf = ____found_24.aliasOf
    return {
        name = name,
        line = number,
        sort = sort,
        isTest = isTest,
        owner = owner,
        aliasOf = aliasOf
    }
end
local NAME_SUFFIXES = byteSet("?!")
function ____exports.nameWithoutSuffix(____bindingPattern0)
    local name
    name = ____bindingPattern0.name
    return NAME_SUFFIXES[string.byte(name, -1)] ~= nil and string.sub(name, 1, -2) or name
end
function ____exports.isTitled(____bindingPattern0)
    local sort
    sort = ____bindingPattern0.sort
    return sort == "case" or sort == "group"
end
function ____exports.enclosingFunction(around)
    local ____type = __TS__ArrayFindIndex(
        around,
        function(____, ____bindingPattern0)
            local sort
            sort = ____bindingPattern0.sort
            return sort == "type"
        end
    )
    local function isFunction(____bindingPattern0)
        local sort
        sort = ____bindingPattern0.sort
        return sort == "function" or sort == "declaration"
    end
    local outer = __TS__ArrayFilter(
        __TS__ArraySlice(around, ____type + 1),
        function(____, each) return isFunction(each) end
    )
    return table.remove(outer) or table.remove(__TS__ArrayFilter(
        around,
        function(____, each) return isFunction(each) end
    ))
end
return ____exports
