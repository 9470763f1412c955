local ____lualib = require("spear.lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__Number = ____lualib.__TS__Number
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____lists = require("spear.base.lists")
local firstResult = ____lists.firstResult
local ____text = require("spear.base.text")
local capture = ____text.capture
local find = ____text.find
local matches = ____text.matches
local replace = ____text.replace
local ____keywords = require("spear.reading.keywords")
local keywordsOf = ____keywords.keywordsOf
local MODIFIERS = ____keywords.MODIFIERS
local STATEMENTS = ____keywords.STATEMENTS
local SHORTEST_LINE, LONGEST_LINE = 3, 400
local ANNOTATIONS = {"^@[%w_.]+%b()%s*", "^@[%w_.]+%s*", "^#?%b[]%s*", "^template%s*%b<>%s*"}
local function titled(sort, ____bindingPattern0, ____bindingPattern1)
    local ____end
    local word
    local text
    text = ____bindingPattern0.text
    word = ____bindingPattern0.word
    ____end = ____bindingPattern0["end"]
    local strings
    local code
    code = ____bindingPattern1.code
    strings = ____bindingPattern1.strings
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
        matches(rest, "%($") and ({string.match(code, "^%s*\"(%d+)\"", ____end + 1)}) or ({string.match(rest, "^[^{]-\"(%d+)\"")}),
        1,
        1
    )
    local name = strings[__TS__Number(number or "0")] or capture(rest, "([%w_]+)%)%s*{?$") or capture(rest, "^[%s(]+([%w_:.]+)")
    return {name = (name == nil or name == "do") and "" or name, sort = sort, isTest = sort == "case"}
end
local function byKeyword(line, masked, syntax)
    local keywords = keywordsOf(syntax)
    local sort = keywords[line.word]
    if sort == nil then
        return nil
    end
    if sort == "case" or sort == "group" then
        return titled(sort, line, masked)
    end
    local rest = replace(
        capture(line.text, "^[%w_]+[%s*!]+&?(.*)") or "",
        "^%b<>%s*",
        ""
    )
    if __TS__StringStartsWith(rest, "\"") then
        return titled("case", line, masked)
    end
    local path, after = string.match(rest, sort == "type" and "^([%a_][%w_.:]*%f[^%w_])(.*)" or "^([%a_$][%w_$.:]*[?!]?)(.*)")
    if after == nil then
        after = ""
    end
    if path == nil then
        return nil
    end
    if sort == "type" and syntax.signatures and matches(path .. after, "^%u[%u_]+_%u+%s+%u") then
        return byKeyword(
            __TS__ObjectAssign({}, line, {text = line.word .. after}),
            masked,
            syntax
        )
    end
    if keywords[path] ~= nil and matches(after, "^%s+%a") then
        return byKeyword(
            __TS__ObjectAssign({}, line, {text = rest, word = path}),
            masked,
            syntax
        )
    end
    local isUse = matches(after, "^%s*;") or matches(after, "^[%s*&]+[%w_]+%s*[(;=,)%[]")
    if sort == "type" and syntax.signatures and isUse then
        return nil
    end
    local name = capture(
        sort == "type" and replace(path, "([^:]):[^:].*", "%1") or path,
        "([%w_$?!]+):?$"
    )
    local ____temp_0
    if name == nil then
        ____temp_0 = nil
    else
        ____temp_0 = {name = name, sort = sort}
    end
    return ____temp_0
end
local function byAssignment(____bindingPattern0, ____bindingPattern1)
    local isTopLevel
    local text
    text = ____bindingPattern0.text
    isTopLevel = ____bindingPattern0.isTopLevel
    local functionValues
    functionValues = ____bindingPattern1.functionValues
    if functionValues == nil then
        functionValues = {}
    end
    if not isTopLevel and #functionValues == 0 then
        return nil
    end
    local target, value = string.match(
        replace(text, "^([%w_$]+)%s*:[^=(]+ = ", "%1 = "),
        "^([%a_$][%w_$.]*)%s*[=:]%s*([^=:].*)"
    )
    if value == nil then
        value = ""
    end
    local name = capture(target or "", "[%w_$]+$")
    if name == nil then
        return nil
    end
    local bare = replace(value, "^async%s*", "")
    local unwrapped = isTopLevel and (capture(
        replace(bare, "^([%w_$.]+)%b<>", "%1"),
        "^[%w_$.]+%((.+)"
    ) or "") or ""
    if __TS__ArraySome(
        functionValues,
        function(____, pattern) return matches(bare, pattern) or matches(unwrapped, pattern) end
    ) then
        return {name = name, sort = "function"}
    end
    return isTopLevel and not matches(value, "require") and ({name = name, sort = "value"}) or nil
end
local BEFORE_CALL = {
    "[.,!|+%-]%s*$",
    "%->",
    "[^:]:%s*$",
    "%?%?",
    "%f[%w]new%s+$"
}
local function bySignature(____bindingPattern0, code, ____type)
    local ____end
    local word
    local text
    text = ____bindingPattern0.text
    word = ____bindingPattern0.word
    ____end = ____bindingPattern0["end"]
    local operator = capture(
        __TS__StringIncludes(text, "operator") and text or "",
        "^([^(=\"{]*%f[%w]operator[^%w%s(]+)%("
    )
    local head = operator or capture(STATEMENTS[word] ~= nil and "" or text, "^([^(=\"{]+)%(")
    if head == nil then
        return nil
    end
    local before, name = string.match(
        operator or replace(head, "%s*%b<>%s*$", ""),
        operator == nil and "^(.-)%f[%w_$~]([%a_$~][%w_$]*)%s*$" or "^(.*)(operator.*)"
    )
    if before == nil then
        before = ""
    end
    local isCall = __TS__ArraySome(
        BEFORE_CALL,
        function(____, pattern) return matches(before, pattern) end
    )
    if name == nil or isCall then
        return nil
    end
    local lead, tail, next = string.match(code, "^%b()(%s*)([^{;\n]*)%s*(.?)", ____end - #text + #head + 1)
    if lead == nil then
        lead = ""
    end
    if tail == nil then
        tail = ""
    end
    local owner = capture(before, "([%w_]+)%s*%b<>::$") or capture(before, "([%w_]+)::$")
    local isTyped = matches(before, "[%s*&]")
    local goesOn = matches(tail, "^[%a:&%-]") and (isTyped or not __TS__StringIncludes(lead, "\n") or __TS__StringStartsWith(tail, ":"))
    local ____temp_2
    if next == "{" then
        ____temp_2 = tail == "" or goesOn
    else
        local ____tail_startsWith_result_1
        if __TS__StringStartsWith(tail, ":") then
            ____tail_startsWith_result_1 = owner ~= nil or name == ____type
        else
            ____tail_startsWith_result_1 = isTyped and __TS__StringStartsWith(tail, "=>")
        end
        ____temp_2 = ____tail_startsWith_result_1
    end
    local hasBody = ____temp_2
    if hasBody then
        return {name = name, sort = "function", owner = owner}
    end
    local isDeclared = next == ";" and (isTyped or replace(name, "^~", "") == ____type)
    return isDeclared and ({name = name, sort = "declaration"}) or nil
end
local NONE = {}
local function read(line, masked, syntax, ____type)
    for ____, pattern in ipairs(syntax.otherFunctions or NONE) do
        local first, second = string.match(line.text, pattern)
        if first ~= nil then
            local ____temp_4 = second or first
            local ____temp_3
            if second == nil then
                ____temp_3 = nil
            else
                ____temp_3 = first
            end
            return {name = ____temp_4, sort = "function", owner = ____temp_3}
        end
    end
    local extended = firstResult(
        syntax.otherTypes or NONE,
        function(pattern) return capture(line.text, pattern) end
    )
    if extended ~= nil then
        return {name = extended, sort = "type"}
    end
    local ____temp_6 = byKeyword(line, masked, syntax) or byAssignment(line, syntax)
    if ____temp_6 == nil then
        local ____syntax_signatures_5
        if syntax.signatures then
            ____syntax_signatures_5 = bySignature(line, masked.code, ____type)
        else
            ____syntax_signatures_5 = nil
        end
        ____temp_6 = ____syntax_signatures_5
    end
    return ____temp_6
end
local function undress(whole, syntax)
    local text, annotations = whole, ""
    do
        while true do
            local word = capture(text, "^[%w_]+") or ""
            local skipped
            if MODIFIERS[word] ~= nil then
                skipped = capture(text, "^%a+%s+%f[%a_@*<]") or capture(text, "^%a+%(%l+%)%s+%f[%l]")
            elseif word == "" or word == "template" or matches(text, "^%u%a*%.%l+ ") then
                local prefix, keyword = string.match(text, "^(%a*[@.])(%l+) ")
                if keyword == nil then
                    keyword = ""
                end
                local ____keywordsOf_result_has_result_7
                if keywordsOf(syntax)[keyword] ~= nil then
                    ____keywordsOf_result_has_result_7 = prefix
                else
                    ____keywordsOf_result_has_result_7 = firstResult(
                        ANNOTATIONS,
                        function(each) return capture(text, each) end
                    )
                end
                skipped = ____keywordsOf_result_has_result_7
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
    "%[Fact",
    "%[Theory",
    "%[TestCase",
    "%[TestMethod"
}
function ____exports.definitionAt(place, masked, syntax, annotated)
    local ____place_8 = place
    local line = ____place_8.line
    local start = ____place_8.start
    local ____end = ____place_8["end"]
    local ____type = ____place_8.type
    local isInBody = ____place_8.isInBody
    local ____, lead = find(masked.code, "^[ \t]*", start)
    if lead == nil then
        lead = 0
    end
    if ____end - lead < SHORTEST_LINE or ____end - lead > LONGEST_LINE then
        return nil
    end
    local text, word, annotations = undress(
        string.sub(masked.code, lead + 1, ____end),
        syntax
    )
    local ____temp_9
    if text == "" then
        ____temp_9 = nil
    else
        ____temp_9 = read({text = text, word = word, ["end"] = ____end, isTopLevel = lead < start}, masked, syntax, ____type)
    end
    local found = ____temp_9
    if found == nil or found.sort == "declaration" and isInBody then
        return nil
    end
    if found.sort == "function" then
        local above = annotations .. annotated()
        found.isTest = matches(found.name, "^[Tt]est%f[^%l]") or above ~= "" and __TS__ArraySome(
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
