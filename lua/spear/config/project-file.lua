if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____encoding = require("spear.parsers.encoding")
local BIG_ENDIAN_MARK = ____encoding.BIG_ENDIAN_MARK
local decodeText = ____encoding.decodeText
local LITTLE_ENDIAN_MARK = ____encoding.LITTLE_ENDIAN_MARK
local ____json = require("spear.parsers.json")
local parseJson = ____json.parseJson
local ____projection = require("spear.parsers.projection")
local isKey = ____projection.isKey
local unknownTransformation = ____projection.unknownTransformation
local ____failure = require("spear.util.failure")
local isFailure = ____failure.isFailure
local ____lists = require("spear.util.lists")
local asList = ____lists.asList
local sortedBy = ____lists.sortedBy
local sortedEntries = ____lists.sortedEntries
local ____text = require("spear.util.text")
local matches = ____text.matches
local ____checks = require("spear.config.checks")
local boolean = ____checks.boolean
local byType = ____checks.byType
local describe = ____checks.describe
local expected = ____checks.expected
local isList = ____checks.isList
local isTable = ____checks.isTable
local listOf = ____checks.listOf
local mapOf = ____checks.mapOf
local oneOrMany = ____checks.oneOrMany
local record = ____checks.record
local withExtraCheck = ____checks.withExtraCheck
local reject = ____checks.reject
local checkThat = ____checks.checkThat
local text = ____checks.text
local ____option_2Dchecks = require("spear.config.option-checks")
local layoutFields = ____option_2Dchecks.layoutFields
local preset = ____option_2Dchecks.preset
local templates = ____option_2Dchecks.templates
local ____rule_2Dchecks = require("spear.config.rule-checks")
local familyRule = ____rule_2Dchecks.familyRule
local glob = ____rule_2Dchecks.glob
local member = ____rule_2Dchecks.member
local recipeRule = ____rule_2Dchecks.recipeRule
local tableRule = ____rule_2Dchecks.tableRule
____exports.MAX_MEBIBYTES = 1
local MAX_RULES = 2000
local function relativePathCheck(check)
    return withExtraCheck(
        check,
        function(path)
            local leaves = matches(("/" .. path) .. "/", "[/\\]%.%.[/\\]") or matches(path, "^~?[/\\]") or matches(path, "^%a:")
            return leaves and describe(path) .. " points outside this file's folder" or nil
        end
    )
end
local function withRuleLimit(check)
    return function(value, path, problems)
        local count = isTable(value) and #__TS__ObjectKeys(value) or 0
        local ____temp_0
        if count > MAX_RULES then
            ____temp_0 = reject(
                path,
                problems,
                ("more than " .. tostring(MAX_RULES)) .. " rules"
            )
        else
            ____temp_0 = check(value, path, problems)
        end
        return ____temp_0
    end
end
local rule = byType(
    "a preset's name, a family or a recipe",
    {
        string = preset,
        table = tableRule({
            pattern = function(_, path, problems) return reject(path, problems, "a project file cannot contain a Lua pattern; use a family") end,
            family = familyRule(relativePathCheck(member)),
            recipe = recipeRule(relativePathCheck(text))
        })
    }
)
local pair = withExtraCheck(
    listOf(relativePathCheck(text)),
    function(paths)
        local ____temp_1
        if #paths == 2 then
            ____temp_1 = nil
        else
            ____temp_1 = "a pair is two paths"
        end
        return ____temp_1
    end
)
local spearJson = record({
    ["$schema"] = text,
    version = checkThat(
        "1 (a later one needs a newer spear)",
        function(version) return version == 1 end
    ),
    mappings = withRuleLimit(listOf(rule)),
    pairs = withRuleLimit(listOf(pair)),
    infer = record(layoutFields),
    templates = byType(
        "an object, true or false",
        {
            boolean = boolean,
            table = withRuleLimit(templates)
        }
    ),
    exclude = withRuleLimit(oneOrMany(glob)),
    siblings = record({
        search_paths = withRuleLimit(oneOrMany(text)),
        include_path = boolean,
        exclude = withRuleLimit(oneOrMany(glob))
    })
})
local function spearSettings(value, path, problems)
    local ____temp_2 = spearJson(value, path, problems) or ({})
    local mappings = ____temp_2.mappings
    local ____pairs = ____temp_2.pairs
    local infer = ____temp_2.infer
    local given = ____temp_2.templates
    local exclude = ____temp_2.exclude
    local siblings = ____temp_2.siblings
    local chosen = type(given) == "boolean" and ({builtinTemplates = given}) or ({templates = given})
    return __TS__ObjectAssign(
        {
            mappings = mappings,
            pairs = ____pairs,
            infer = infer,
            exclude = asList(exclude),
            siblings = siblings
        },
        chosen
    )
end
local projectedPaths = oneOrMany(withExtraCheck(
    text,
    function(path)
        local unknown = unknownTransformation(path)
        local ____temp_3
        if unknown == nil then
            ____temp_3 = nil
        else
            ____temp_3 = ("\"" .. unknown) .. "\" is not a transformation"
        end
        return ____temp_3
    end
))
local function templateLines(value, path, problems)
    return oneOrMany(text)(
        isList(value) and isList(value[1]) and value[1] or value,
        path,
        problems
    )
end
local function projection(key)
    return function(value, path, problems)
        if not isKey(key) or not isTable(value) then
            return nil
        end
        local function field(name, check)
            local ____temp_4
            if value[name] == nil then
                ____temp_4 = nil
            else
                ____temp_4 = check(value[name], (path .. ".") .. name, problems)
            end
            return ____temp_4
        end
        local lines = field("template", templateLines)
        local ____key_6 = key
        local ____asList_result_7 = asList(field("alternate", projectedPaths))
        local ____asList_result_8 = asList(field("related", projectedPaths))
        local ____temp_9 = field("type", text) or field("command", text)
        local ____temp_5
        if lines == nil then
            ____temp_5 = nil
        else
            ____temp_5 = table.concat(
                asList(lines),
                "\n"
            )
        end
        return {
            key = ____key_6,
            alternate = ____asList_result_7,
            related = ____asList_result_8,
            type = ____temp_9,
            template = ____temp_5
        }
    end
end
____exports.projectionSettings = function(value, path, problems)
    local all = __TS__ArrayMap(
        sortedEntries(withRuleLimit(mapOf(projection))(value, path, problems) or ({})),
        function(____, ____bindingPattern0)
            local each
            each = ____bindingPattern0[2]
            return each
        end
    )
    return {projections = sortedBy(
        all,
        function(____bindingPattern0)
            local key
            key = ____bindingPattern0.key
            return -#key
        end
    )}
end
local READERS = {[".spear.json"] = spearSettings, [".projections.json"] = ____exports.projectionSettings}
function ____exports.noSettings()
    return {
        mappings = {},
        pairs = {},
        projections = {},
        templates = {},
        exclude = {},
        siblings = {}
    }
end
function ____exports.parseProjectFile(name, bytes, problems)
    local mark = matches(bytes, "^%z") and BIG_ENDIAN_MARK or (matches(bytes, "^.%z") and LITTLE_ENDIAN_MARK or "")
    local decoded = decodeText(mark .. bytes)
    local json = isFailure(decoded) and decoded or parseJson(decoded)
    if isFailure(json) then
        problems[#problems + 1] = json.failure
    end
    local ____isFailure_result_11
    if isFailure(json) then
        ____isFailure_result_11 = {}
    else
        local ____json_value_10 = json.value
        if ____json_value_10 == nil then
            ____json_value_10 = {}
        end
        ____isFailure_result_11 = ____json_value_10
    end
    local value = ____isFailure_result_11
    local check = isTable(value) and not (isList(value) and #value > 0) and READERS[name] or expected("an object")
    return __TS__ObjectAssign(
        {},
        ____exports.noSettings(),
        check(value, "", problems)
    )
end
return ____exports
