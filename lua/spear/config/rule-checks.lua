if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__Number = ____lualib.__TS__Number
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____failure = require("spear.util.failure")
local failure = ____failure.failure
local isFailure = ____failure.isFailure
local ____lists = require("spear.util.lists")
local asList = ____lists.asList
local ____text = require("spear.util.text")
local captureAll = ____text.captureAll
local replace = ____text.replace
local ____checks = require("spear.config.checks")
local byType = ____checks.byType
local callable = ____checks.callable
local describe = ____checks.describe
local listOf = ____checks.listOf
local mapOf = ____checks.mapOf
local oneOf = ____checks.oneOf
local oneOrMany = ____checks.oneOrMany
local withExtraCheck = ____checks.withExtraCheck
local reject = ____checks.reject
local text = ____checks.text
local strictRecord = ____checks.strictRecord
local function patterns()
    return require("spear.parsers.lua-pattern")
end
local function globs()
    return require("spear.parsers.glob")
end
local function members()
    return require("spear.parsers.member")
end
local function parsed(what, parse)
    return withExtraCheck(
        text,
        function(source)
            local result = parse(source)
            return isFailure(result) and (((describe(source) .. " is not ") .. what) .. ": ") .. result.failure or nil
        end
    )
end
____exports.luaPattern = parsed(
    "a Lua pattern",
    function(source) return patterns().checkPattern(source) end
)
____exports.glob = parsed(
    "a usable glob",
    function(source) return globs().parseGlob(source) end
)
____exports.member = parsed(
    "a family member",
    function(source) return __TS__StringIncludes(source, "*") and failure("a \"*\", which is not a wildcard here; use {name}") or members().parseMember(source) end
)
local textChecks = {
    string = text,
    list = listOf(text),
    ["function"] = callable()
}
local templateText = byType("a string, a list of lines or a function", textChecks)
local function templateOr(entry)
    return byType(
        "a template",
        __TS__ObjectAssign(
            {},
            textChecks,
            {table = mapOf(function() return entry end)}
        )
    )
end
____exports.template = templateOr(templateText)
local commonRuleFields = {
    template = templateOr(____exports.template),
    exclude = oneOrMany(____exports.glob),
    when = oneOrMany(text)
}
local target = strictRecord({target = text, context = text, transformer = text}, {"target"})
local listedTarget = byType("a string or a table", {string = text, table = target})
local function missingCapture(rule)
    local captures = type(rule.pattern) == "string" and patterns().checkPattern(rule.pattern) or nil
    if type(captures) ~= "number" then
        return nil
    end
    local targets = __TS__ArrayMap(
        asList(rule.target),
        function(____, each) return type(each) == "string" and each or each.target end
    )
    local used = captureAll(
        replace(
            table.concat(targets, " "),
            "%%%%",
            ""
        ),
        "%%(%d)"
    )
    local missing = __TS__ArrayFind(
        used,
        function(____, digit) return __TS__Number(digit) > math.max(captures, 1) end
    )
    local ____temp_0
    if missing == nil then
        ____temp_0 = nil
    else
        ____temp_0 = ((("the target uses %" .. missing) .. ", which ") .. describe(rule.pattern)) .. " does not capture"
    end
    return ____temp_0
end
local patternRule = withExtraCheck(
    strictRecord(
        __TS__ObjectAssign(
            {},
            commonRuleFields,
            {
                pattern = byType(
                    "a Lua pattern or a function",
                    {
                        string = ____exports.luaPattern,
                        ["function"] = callable()
                    }
                ),
                target = byType(
                    "a string or a list",
                    {
                        string = text,
                        table = target,
                        list = listOf(listedTarget)
                    }
                ),
                transformer = text,
                context = text
            }
        ),
        {"pattern", "target"}
    ),
    missingCapture
)
function ____exports.familyRule(spelling)
    local spellings = mapOf(function() return oneOrMany(spelling) end)
    local function family(value, path, problems)
        local before = #problems
        local sound = spellings(value, path, problems)
        if #__TS__ObjectKeys(sound or ({})) >= 2 then
            return sound
        end
        local ____temp_1
        if #problems > before then
            ____temp_1 = nil
        else
            ____temp_1 = reject(path, problems, "expected at least two members")
        end
        return ____temp_1
    end
    return strictRecord(
        __TS__ObjectAssign({}, commonRuleFields, {family = family}),
        {"family"}
    )
end
function ____exports.recipeRule(part)
    local case_transformer = oneOf({"capitalize", "uncapitalize"})
    return strictRecord(__TS__ObjectAssign({}, commonRuleFields, {remove_suffix = part, add_suffix = part, add_directory = part, case_transformer = case_transformer}))
end
local RULE_TYPE_FIELDS = {{"pattern", {"pattern", "target"}}, {"family", {"family"}}, {"recipe", {"remove_suffix", "add_suffix", "add_directory", "case_transformer"}}}
function ____exports.tableRule(checks)
    return function(value, path, problems)
        local fields = value
        local ____opt_2 = __TS__ArrayFind(
            RULE_TYPE_FIELDS,
            function(____, ____bindingPattern0)
                local names
                names = ____bindingPattern0[2]
                return __TS__ArraySome(
                    names,
                    function(____, name) return fields[name] ~= nil end
                )
            end
        )
        local kind = ____opt_2 and ____opt_2[1]
        if kind ~= nil then
            return checks[kind](value, path, problems)
        end
        local given = __TS__ArrayFind(
            __TS__ObjectKeys(fields),
            function(____, name) return type(name) == "string" and not (commonRuleFields[name] ~= nil) end
        )
        local names = __TS__ArrayFlatMap(
            RULE_TYPE_FIELDS,
            function(____, ____bindingPattern0)
                local each
                each = ____bindingPattern0[2]
                return each
            end
        )
        return oneOf(names, "a rule with a pattern, a family or a recipe's fields")(given or value, path, problems)
    end
end
____exports.usersRule = ____exports.tableRule({
    pattern = patternRule,
    family = ____exports.familyRule(____exports.member),
    recipe = ____exports.recipeRule(text)
})
return ____exports
