if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local transform, valuesAgree, TRANSFORMS
local ____cases = require("spear.util.cases")
local camel = ____cases.camel
local kebab = ____cases.kebab
local pascal = ____cases.pascal
local snake = ____cases.snake
local ____failure = require("spear.util.failure")
local failure = ____failure.failure
local isFailure = ____failure.isFailure
local ____lists = require("spear.util.lists")
local sorted = ____lists.sorted
local ____plurals = require("spear.util.plurals")
local plural = ____plurals.plural
local singular = ____plurals.singular
local ____suggest = require("spear.util.suggest")
local suggestion = ____suggest.suggestion
local ____text = require("spear.util.text")
local capture = ____text.capture
local find = ____text.find
local matches = ____text.matches
local replace = ____text.replace
local trim = ____text.trim
function transform(text, transforms)
    local result = text
    for ____, name in ipairs(transforms) do
        local ____opt_1 = TRANSFORMS[name]
        result = ____opt_1 and ____opt_1(result) or result
    end
    return result
end
function valuesAgree(a, b)
    return transform(a.text, b.transforms) == b.text or transform(b.text, a.transforms) == a.text
end
local MAX_PLACEHOLDERS = 6
local MAX_MEMBER_LENGTH = 1024
local MAX_STEPS = 2000
____exports.DIR_PLACEHOLDER = "dir"
TRANSFORMS = {
    kebab = kebab,
    snake = snake,
    camel = camel,
    pascal = pascal,
    lower = function(text) return string.lower(text) end,
    plural = plural,
    singular = singular
}
local function parsePlaceholder(text)
    local ____TS__ArrayMap_result_0 = __TS__ArrayMap(
        __TS__StringSplit(text, "|"),
        function(____, part) return trim(part) end
    )
    local name = ____TS__ArrayMap_result_0[1]
    if name == nil then
        name = ""
    end
    local transforms = __TS__ArraySlice(____TS__ArrayMap_result_0, 1)
    if not matches(name, "^[%w_%-]+$") then
        return failure(("\"{" .. text) .. "}\" is not a placeholder")
    end
    local unknown = __TS__ArrayFind(
        transforms,
        function(____, transform) return TRANSFORMS[transform] == nil end
    )
    if unknown == nil then
        return {name = name, transforms = transforms}
    end
    return failure((("\"" .. unknown) .. "\" is not a transform") .. suggestion(
        unknown,
        sorted(__TS__ObjectKeys(TRANSFORMS))
    ))
end
function ____exports.parseMember(text)
    if #text > MAX_MEMBER_LENGTH then
        return failure(("it is longer than " .. tostring(MAX_MEMBER_LENGTH)) .. " characters")
    end
    local parts = {}
    local rest = replace(text, "^%.?/", "")
    while rest ~= "" do
        local literal, inside, after = string.match(
            rest,
            matches(rest, "[{}]") and "^([^{}]*){([^{}]*)}(.*)" or ".+"
        )
        if literal == nil then
            literal = ""
        end
        if after == nil then
            after = ""
        end
        if literal ~= "" then
            parts[#parts + 1] = literal
        elseif inside == nil then
            return failure("its braces are unbalanced")
        end
        if inside == nil then
            break
        end
        local placeholder = parsePlaceholder(inside)
        if isFailure(placeholder) then
            return placeholder
        end
        if placeholder.name == ____exports.DIR_PLACEHOLDER and not __TS__StringStartsWith(after, "/") then
            return failure("\"{dir}\" must be followed by \"/\"")
        end
        parts[#parts + 1] = placeholder
        rest = placeholder.name == ____exports.DIR_PLACEHOLDER and string.sub(after, 2) or after
    end
    local literals = __TS__ArrayFilter(
        parts,
        function(____, part) return type(part) == "string" end
    )
    if #parts - #literals > MAX_PLACEHOLDERS then
        return failure(("it has more than " .. tostring(MAX_PLACEHOLDERS)) .. " placeholders")
    end
    if #parts == 0 or __TS__StringEndsWith(text, "/") then
        return failure("it names no file")
    end
    local home = type(parts[1]) == "string" and (capture(parts[1], "^(.*)/") or "") or ""
    return {
        text = text,
        parts = parts,
        literals = literals,
        home = home,
        specificity = #table.concat(literals, "")
    }
end
local function changesCase(transforms)
    for ____, name in ipairs(transforms) do
        if name ~= "plural" and name ~= "singular" then
            return true
        end
    end
    return false
end
function ____exports.mayHaveLostCase(values)
    for ____, value in pairs(values) do
        if changesCase(value.transforms) then
            return true
        end
    end
    return false
end
function ____exports.writeValue(____bindingPattern0, placeholder)
    local transforms
    local text
    text = ____bindingPattern0.text
    transforms = ____bindingPattern0.transforms
    if #transforms == 0 then
        return transform(text, placeholder.transforms), nil
    end
    local isPlural = __TS__ArrayIncludes(transforms, "plural")
    local likelier = transform(
        isPlural and singular(text) or text,
        placeholder.transforms
    )
    local other = transform(
        not isPlural and __TS__ArrayIncludes(transforms, "singular") and plural(text) or text,
        placeholder.transforms
    )
    local ____temp_3
    if other == likelier then
        ____temp_3 = nil
    else
        ____temp_3 = other
    end
    return likelier, ____temp_3
end
local function matchesAt(path, position, literal)
    local at = find(path, literal, position + 1, true)
    return at == position + 1
end
local function possibleDirEnds(path, from)
    local ends = {from}
    do
        local at = find(path, "/", from + 1, true)
        while at ~= nil do
            ends[#ends + 1] = at
            at = find(path, "/", at + 1, true)
        end
    end
    return __TS__ArrayReverse(ends)
end
local function possibleNameEnds(next, path, from)
    local slash = find(path, "/", from + 1, true)
    if slash == nil then
        slash = #path + 1
    end
    if next == nil then
        return slash > #path and from < #path and ({#path}) or ({})
    end
    local ends = {}
    local opener = type(next) == "string" and string.byte(next) or nil
    for ____end = slash - 1, from + 1, -1 do
        if opener == nil or string.byte(path, ____end + 1) == opener then
            ends[#ends + 1] = ____end
        end
    end
    return ends
end
function ____exports.containsLiterals(____bindingPattern0, path)
    local literals
    local parts
    parts = ____bindingPattern0.parts
    literals = ____bindingPattern0.literals
    for ____, literal in ipairs(literals) do
        local at = find(path, literal, 1, true)
        if at == nil then
            return false
        end
    end
    local last = parts[#parts]
    return type(last) ~= "string" or __TS__StringEndsWith(path, last)
end
function ____exports.matchesOfMember(member, path)
    local found = {}
    if not ____exports.containsLiterals(member, path) then
        return found
    end
    local values = {}
    local start = 0
    local steps = 0
    local fit
    fit = function(index, from)
        local part = member.parts[index + 1]
        if part == nil then
            if from == #path then
                found[#found + 1] = {
                    prefix = __TS__StringSlice(path, 0, start),
                    values = __TS__ObjectAssign({}, values)
                }
            end
        elseif type(part) == "string" then
            if matchesAt(path, from, part) then
                fit(index + 1, from + #part)
            end
        else
            local earlier = values[part.name]
            local isFolders = part.name == ____exports.DIR_PLACEHOLDER
            local ends = isFolders and possibleDirEnds(path, from) or possibleNameEnds(member.parts[index + 1 + 1], path, from)
            for ____, ____end in ipairs(ends) do
                steps = steps + 1
                if steps > MAX_STEPS then
                    break
                end
                local text = string.sub(
                    path,
                    from + 1,
                    isFolders and math.max(____end - 1, from) or ____end
                )
                local value = {text = text, transforms = part.transforms}
                values[part.name] = earlier or value
                if earlier == nil or valuesAgree(earlier, value) then
                    fit(index + 1, ____end)
                end
            end
            values[part.name] = earlier
        end
    end
    repeat
        do
            steps = 0
            fit(0, start)
            start = (find(path, "/", start + 1, true)) or 0
        end
    until not (start > 0)
    return found
end
return ____exports
