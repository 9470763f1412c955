if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____bytes = require("spear.util.bytes")
local byteClass = ____bytes.byteClass
local ____text = require("spear.util.text")
local capture = ____text.capture
local find = ____text.find
local matches = ____text.matches
local replace = ____text.replace
local WORD = ____text.WORD
local wordSet = ____text.wordSet
local ____code_2Dline = require("spear.code.code-line")
local MAX_SIGNATURE_LENGTH = ____code_2Dline.MAX_SIGNATURE_LENGTH
local MAX_LINE_BYTES = ____code_2Dline.MAX_LINE_BYTES
local IDENTIFIER = ____code_2Dline.IDENTIFIER
local withNextLine = ____code_2Dline.withNextLine
local ____keywords = require("spear.code.keywords")
local keywordsOf = ____keywords.keywordsOf
local BEFORE_CALL = {
    "[.,!|+%-]%s*$",
    "%->",
    "[^:]:%s*$",
    "%?%?",
    "%f[%w]new%s+$",
    "^[)}?]",
    "&&%s"
}
local function precedesCall(before, isInBody)
    if matches(before, "^[%w_ *]*$") and not __TS__StringIncludes(before, "new") then
        return false
    end
    if not isInBody and matches(before, "^[%w_<>]+ %u[%w_<>]*%.$") then
        return false
    end
    return __TS__ArraySome(
        BEFORE_CALL,
        function(____, pattern) return matches(before, pattern) end
    )
end
local function ownerIn(before)
    if not __TS__StringEndsWith(before, "::") then
        return nil
    end
    return capture(before, "%f[%w_]([%w_]+)%s*%b<>::$") or capture(before, "%f[%w_]([%w_]+)::$")
end
local TYPE_AND_NAME = ((("^(.*)%f[" .. WORD) .. "$~](~?") .. IDENTIFIER) .. ")%s*$"
local function typeAndName(text)
    if __TS__StringIncludes(text, "operator") then
        local start, symbol = string.match(text, "^([^(=\"{]*)%f[%w](operator%s*%(?[^%w%s(]+)%s*%(")
        if start ~= nil and symbol ~= nil then
            return start, symbol, #start + #symbol
        end
    end
    local ____text_includes_result_0
    if __TS__StringIncludes(text, "<") then
        ____text_includes_result_0 = capture(text, "^([^(=\"{<]+%b<>%s*)%(")
    else
        ____text_includes_result_0 = nil
    end
    local head = ____text_includes_result_0 or capture(text, "^([^(=\"{]+)%(") or capture(text, "^(%b()%??%s+[%w_<>, ]+)%(") or ""
    local bare = __TS__StringIncludes(head, ">") and replace(head, "%s*%b<>%s*$", "") or head
    local before, name = string.match(bare, TYPE_AND_NAME)
    if before == nil then
        before = ""
    end
    return before, name, #head
end
local ANGLE_BRACKET = string.byte("<")
local NAME_BYTES = byteClass("[%w_]")
local function joinedSignature(line)
    local ____line_1 = line
    local text = ____line_1.text
    local at = ____line_1.at
    local isInBody = ____line_1.isInBody
    local ____line_file_2 = line.file
    local masked = ____line_file_2.masked
    local last = string.byte(text, -1)
    if last == ANGLE_BRACKET and matches(text, "^[%w_$]+<$") then
        return replace(
            string.sub(masked.code, at, at + MAX_SIGNATURE_LENGTH),
            "=>",
            "=-"
        )
    end
    if isInBody or not NAME_BYTES[last] then
        return text
    end
    local bracket = find(masked.code, "^\n[ \t]*%(", at + #text)
    return bracket ~= nil and matches(text, "%s[%w_]+$") and withNextLine(line).text or text
end
local function afterParameters(code, at, most)
    if most == nil then
        most = MAX_LINE_BYTES
    end
    local signature = string.sub(code, at, at + most)
    local lead, tail, next = string.match(
        __TS__StringIncludes(signature, "\n#") and replace(signature, "\n#[^\n]*", "") or signature,
        "^%s*%b()(%s*)([^{;\n]*)%s*(.?)"
    )
    if lead == nil then
        lead = ""
    end
    if tail == nil then
        tail = ""
    end
    if (next or "") == "" and most < MAX_SIGNATURE_LENGTH then
        return afterParameters(code, at, MAX_SIGNATURE_LENGTH)
    end
    return lead, tail, next
end
local MAY_START_SIGNATURE = wordSet("void int bool string char delete catch import with from of is when")
function ____exports.parseSignature(line)
    local ____line_3 = line
    local at = ____line_3.at
    local ____type = ____line_3.type
    local isInBody = ____line_3.isInBody
    local ____line_file_4 = line.file
    local masked = ____line_file_4.masked
    local syntax = ____line_file_4.syntax
    local ____keywordsOf_result_5 = keywordsOf(syntax)
    local others = ____keywordsOf_result_5.others
    local defining = ____keywordsOf_result_5.defining
    if others[line.word] ~= nil and not (MAY_START_SIGNATURE[line.word] ~= nil) then
        return nil
    end
    local text = joinedSignature(line)
    if not __TS__StringIncludes(text, "(") then
        return nil
    end
    local before, name, length = typeAndName(text)
    if name == nil or defining[name] == "function" then
        return nil
    end
    if precedesCall(before, isInBody) then
        return nil
    end
    local isTyped = matches(before, "[%w_>%]?][%s*&]")
    if isInBody and not isTyped and syntax.functionValues == nil then
        return nil
    end
    if others[name] ~= nil and (isInBody or ____type == nil or not (MAY_START_SIGNATURE[name] ~= nil)) then
        return nil
    end
    local lead, tail, next = afterParameters(masked.code, at + length)
    if isTyped and next == ";" and tail == "" then
        return {name = name, sort = "declaration"}
    end
    local owner = ownerIn(before)
    local isQualified = matches(tail, "^[%a:&%-]") and (isTyped or not __TS__StringIncludes(lead, "\n") or __TS__StringStartsWith(tail, ":"))
    local isConstructor = __TS__StringStartsWith(tail, ":") and (owner ~= nil or name == ____type and syntax.constructorName == nil)
    local ____isTyped_6
    if isTyped then
        ____isTyped_6 = matches(tail, "^[async%s]*=>")
    else
        ____isTyped_6 = owner ~= nil and tail == "= default"
    end
    local isExpression = ____isTyped_6
    local ____isExpression_8 = isExpression
    if not ____isExpression_8 then
        local ____temp_7
        if next == "{" then
            ____temp_7 = tail == "" or isQualified
        else
            ____temp_7 = isConstructor or matches(tail, "^:.*[<(|]$")
        end
        ____isExpression_8 = ____temp_7
    end
    local hasBody = ____isExpression_8
    if hasBody then
        return {name = name, sort = "function", owner = owner}
    end
    local isDeclared = next == ";" and (isTyped or replace(name, "^~", "") == ____type)
    return isDeclared and ({name = name, sort = "declaration"}) or nil
end
return ____exports
