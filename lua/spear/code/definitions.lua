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
local ____exports = {}
local ____lists = require("spear.util.lists")
local firstResult = ____lists.firstResult
local ____text = require("spear.util.text")
local byteSet = ____text.byteSet
local capture = ____text.capture
local find = ____text.find
local matches = ____text.matches
local OTHER_SCRIPTS = ____text.OTHER_SCRIPTS
local replace = ____text.replace
local WORD = ____text.WORD
local wordList = ____text.wordList
local ____code_2Dline = require("spear.code.code-line")
local LONGEST_SIGNATURE = ____code_2Dline.LONGEST_SIGNATURE
local MOST_READ = ____code_2Dline.MOST_READ
local NAME = ____code_2Dline.NAME
local withNextLine = ____code_2Dline.withNextLine
local ____keywords = require("spear.code.keywords")
local keywordsOf = ____keywords.keywordsOf
local ____signatures = require("spear.code.signatures")
local bySignature = ____signatures.bySignature
local SHORTEST_LINE = 3
local NO_START = byteSet("})]\".|&?:,")
local ANNOTATIONS = {"^@[%w_.]+%b()%s*", "^@[%w_.]+%s*", "^#?%b[]%s*", "^template%s*%b<>%s*"}
local function titled(sort, ____bindingPattern0)
    local masked
    local ____end
    local word
    local text
    text = ____bindingPattern0.text
    word = ____bindingPattern0.word
    ____end = ____bindingPattern0["end"]
    masked = ____bindingPattern0.masked
    local rest = replace(
        __TS__StringSlice(text, #word),
        "^%b<>",
        ""
    )
    local isCall = matches(rest, "^%s*[({\"]") or matches(rest, "^%s+[%u:]") or matches(rest, "^%s+do$")
    local isVariant = matches(rest, "^%.%a+.*\"%d+\"") and (__TS__StringIncludes(rest, "=>") or __TS__StringIncludes(rest, "function"))
    if not isCall and not isVariant then
        return nil
    end
    local number = unpack(
        __TS__StringEndsWith(rest, "(") and ({string.match(masked.code, "^%s*\"(%d+)\"", ____end + 1)}) or ({string.match(rest, "^[^{]-\"(%d+)\"")}),
        1,
        1
    )
    local suite, title = string.match(rest, "^%(([%w_]+),%s*([%w_]+)%)%s*{?$")
    local name = masked.strings[__TS__Number(number or "0")] or title or capture(rest, "^[%s(]+([%w_:.]+)")
    return {name = (name == nil or name == "do") and "" or name, sort = sort, isTest = sort == "case", owner = suite}
end
local TYPE_PATH, FUNCTION_PATH = ((((("^([%a_" .. OTHER_SCRIPTS) .. "][") .. WORD) .. ".:]*%f[^") .. WORD) .. "])(.*)", ((("^(" .. NAME) .. "[") .. WORD) .. "$.:]*[?!]?)(.*)"
local function byKeyword(line)
    local ____line_0 = line
    local word = ____line_0.word
    local syntax = ____line_0.syntax
    local ____keywordsOf_result_1 = keywordsOf(syntax)
    local defining = ____keywordsOf_result_1.defining
    local sort = defining[word]
    if sort == nil then
        return nil
    end
    if sort == "case" or sort == "group" then
        return titled(sort, line)
    end
    local rest = replace(
        capture(line.text, "^[%w_]+[%s*!]+&?(.*)") or "",
        "^%b<>%s*",
        ""
    )
    if __TS__StringStartsWith(rest, "\"") then
        return titled("case", line)
    end
    if sort == "title" then
        return nil
    end
    if sort == "function" then
        rest = replace(rest, "^[%w_.]+%b<>%??%.", "")
    end
    local path, after = string.match(
        replace(rest, "^([%w_.]+)%?%.", "%1."),
        sort == "type" and TYPE_PATH or FUNCTION_PATH
    )
    if after == nil then
        after = ""
    end
    local ____temp_2
    if sort == "function" then
        ____temp_2 = capture(rest, "^[self.]*([%[%]<=>+*/%%!~&|^%-]+)[ (]")
    else
        ____temp_2 = nil
    end
    local operator = ____temp_2
    if operator ~= nil then
        return {name = operator, sort = sort}
    end
    if path == nil then
        return nil
    end
    if sort == "type" and syntax.signatures and matches(path .. after, "^%u[%u_]+_%u+%s+%u") then
        return byKeyword(__TS__ObjectAssign({}, line, {text = word .. after}))
    end
    if defining[path] ~= nil and matches(after, "^%s+%a") then
        return byKeyword(__TS__ObjectAssign({}, line, {text = rest, word = path}))
    end
    local isUse = matches(after, "^%s*;") or matches(after, "^[%s*&]+[%w_]+%s*[(;=,)%[]")
    if sort == "type" and syntax.signatures and isUse then
        return nil
    end
    local name = capture(
        sort == "type" and replace(path, "([^:]):[^:].*", "%1") or path,
        ((("%f[" .. WORD) .. "$]([") .. WORD) .. "$?!]+):?$"
    )
    local ____temp_3
    if name == nil then
        ____temp_3 = nil
    else
        ____temp_3 = {
            name = sort == "function" and matches(after, "^=[(%s]") and name .. "=" or name,
            sort = sort
        }
    end
    return ____temp_3
end
local TYPED_NAME, LAST_NAME = ("^(" .. NAME) .. ")%s*:[^=(]+ = ", ((("%f[" .. WORD) .. "$][") .. WORD) .. "$]+$"
local ASSIGNMENT = ((("^(" .. NAME) .. "[") .. WORD) .. "$.]*)%s*([=:])%s*([^=:].*)"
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
    masked = ____bindingPattern0.masked
    syntax = ____bindingPattern0.syntax
    at = ____bindingPattern0.at
    text = ____bindingPattern0.text
    local start = at + #text - #value
    local whole = matches(value, "^[(<]") and string.sub(masked.code, start, start + LONGEST_SIGNATURE) or value
    return __TS__ArraySome(
        syntax.functionValues or ({}),
        function(____, pattern) return matches(whole, pattern) end
    )
end
local function byAssignment(line)
    local ____line_4 = line
    local text = ____line_4.text
    local isTopLevel = ____line_4.isTopLevel
    local syntax = ____line_4.syntax
    if not isTopLevel and syntax.functionValues == nil then
        return nil
    end
    if __TS__StringEndsWith(text, " =") then
        return byAssignment(withNextLine(line))
    end
    local target, sign, value = string.match(
        replace(text, TYPED_NAME, "%1 = "),
        ASSIGNMENT
    )
    if value == nil then
        value = ""
    end
    local ____temp_5
    if target == nil then
        ____temp_5 = nil
    else
        ____temp_5 = capture(target, LAST_NAME)
    end
    local name = ____temp_5
    if name == nil then
        return nil
    end
    local bare = replace(value, "^async%s*", "")
    local callee = matches(name, "^%u") and "^[%w_$.]+" or "^[%w_$]+"
    local unwrapped = isTopLevel and (capture(bare, callee .. "%((.+)") or capture(bare, callee .. "%b<>%((.+)") or "") or ""
    if isFunctionValue(bare, line) or isFunctionValue(unwrapped, line) then
        local isMember = line.type ~= nil and not line.isInBody
        local isType = sign == ":" and (isMember or not __TS__StringIncludes(value, " = ") and __TS__ArraySome(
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
        aliasOf = capture(value, ("^(" .. NAME) .. ");?%s*$")
    }
end
local NONE = {}
local function read(line)
    local ____line_6 = line
    local text = ____line_6.text
    local syntax = ____line_6.syntax
    for ____, pattern in ipairs(syntax.otherFunctions or NONE) do
        local first, second = string.match(text, pattern)
        if first ~= nil then
            local ____temp_8 = second or first
            local ____temp_7
            if second == nil then
                ____temp_7 = nil
            else
                ____temp_7 = first
            end
            return {name = ____temp_8, sort = "function", owner = ____temp_7}
        end
    end
    local extended = firstResult(
        syntax.otherTypes or NONE,
        function(pattern) return capture(text, pattern) end
    )
    if extended ~= nil then
        return {name = extended, sort = "type"}
    end
    local ____temp_10 = byKeyword(line) or byAssignment(line)
    if ____temp_10 == nil then
        local ____syntax_signatures_9
        if syntax.signatures then
            ____syntax_signatures_9 = bySignature(line)
        else
            ____syntax_signatures_9 = nil
        end
        ____temp_10 = ____syntax_signatures_9
    end
    return ____temp_10
end
local MODIFIER = ("^%a+%s+%f[%a_@*<(#$" .. OTHER_SCRIPTS) .. "]"
local function withoutModifiers(whole, syntax)
    local ____keywordsOf_result_11 = keywordsOf(syntax)
    local modifiers = ____keywordsOf_result_11.modifiers
    local defining = ____keywordsOf_result_11.defining
    local text, annotations = whole, ""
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
                local ____isKeywordUse_12
                if isKeywordUse then
                    ____isKeywordUse_12 = prefix
                else
                    ____isKeywordUse_12 = firstResult(
                        ANNOTATIONS,
                        function(each) return capture(text, each) end
                    ) or capture(text, "^[#*]%f[%a_]")
                end
                skipped = ____isKeywordUse_12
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
    "[Tt]est%f[%A]",
    "%[<?Fact",
    "%[<?Theory",
    "%[<?TestCase",
    "%[<?TestMethod"
}
function ____exports.definitionAt(position, masked, syntax, annotated)
    local ____position_13 = position
    local line = ____position_13.line
    local start = ____position_13.start
    local ____end = ____position_13["end"]
    local ____type = ____position_13.type
    local isInBody = ____position_13.isInBody
    local ____, indented = find(masked.code, "^[ \t]*", start)
    if indented == nil then
        indented = 0
    end
    if ____end - indented < SHORTEST_LINE or NO_START[string.byte(masked.code, indented + 1)] ~= nil then
        return nil
    end
    local whole = string.sub(
        masked.code,
        indented + 1,
        math.min(____end, indented + MOST_READ)
    )
    local text, word, annotations = withoutModifiers(whole, syntax)
    if text == "" or word == "import" and indented < start then
        return nil
    end
    local at = indented + 1 + #whole - #text
    local found = read({
        line = line,
        start = start,
        ["end"] = ____end,
        type = ____type,
        isInBody = isInBody,
        text = text,
        word = word,
        at = at,
        isTopLevel = indented < start,
        masked = masked,
        syntax = syntax
    })
    if found == nil or found.sort == "declaration" and isInBody then
        return nil
    end
    if found.sort == "function" then
        local above = annotations .. annotated()
        local isNamedSo = matches(found.name, "^[Tt]est%f[^%l]") or __TS__StringStartsWith(found.name, "TEST")
        found.isTest = isNamedSo and syntax.inlineTests == nil or above ~= "" and __TS__ArraySome(
            TEST_ANNOTATIONS,
            function(____, each) return matches(above, each) end
        )
    end
    if found.owner == nil then
        found.owner = ____type
    end
    return __TS__ObjectAssign(found, {line = line})
end
function ____exports.bareName(____bindingPattern0)
    local name
    name = ____bindingPattern0.name
    return replace(name, "[?!]$", "")
end
function ____exports.isTitled(____bindingPattern0)
    local sort
    sort = ____bindingPattern0.sort
    return sort == "case" or sort == "group"
end
return ____exports
