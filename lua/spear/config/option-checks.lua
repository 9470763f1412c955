local ____lualib = require("spear.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____messages = require("spear.host.messages")
local warn = ____messages.warn
local ____checks = require("spear.config.checks")
local boolean = ____checks.boolean
local byType = ____checks.byType
local callable = ____checks.callable
local isList = ____checks.isList
local listOf = ____checks.listOf
local mapOf = ____checks.mapOf
local number = ____checks.number
local oneOf = ____checks.oneOf
local oneOrMany = ____checks.oneOrMany
local positive = ____checks.positive
local record = ____checks.record
local refined = ____checks.refined
local satisfying = ____checks.satisfying
local summary = ____checks.summary
local text = ____checks.text
local whole = ____checks.whole
local ____rule_2Dchecks = require("spear.config.rule-checks")
local glob = ____rule_2Dchecks.glob
local luaPattern = ____rule_2Dchecks.luaPattern
local rule = ____rule_2Dchecks.rule
local template = ____rule_2Dchecks.template
local texts = oneOrMany(text)
local function orFalse(check)
    return function(value, path, problems)
        local ____temp_0
        if value == false then
            ____temp_0 = false
        else
            ____temp_0 = check(value, path, problems)
        end
        return ____temp_0
    end
end
____exports.templates = mapOf(function() return orFalse(template) end)
local PICKER_ACTIONS = {
    "open_file_by_command()",
    "open_file()",
    "open_file_sp()",
    "open_file_vs()",
    "open_file_tabnew()",
    "close_window()"
}
local BORDERS = {
    "none",
    "single",
    "double",
    "rounded",
    "solid",
    "shadow",
    "bold"
}
local spearFields = {
    match_pref = oneOf({"first", "next"}),
    stem = oneOf({"auto", "folder", "file"}),
    save_on_spear = boolean,
    print_err = boolean,
    print_info = boolean
}
local infer = record({
    contents = boolean,
    frameworks = boolean,
    test_patterns = oneOrMany(luaPattern),
    source_dirs = texts,
    test_dirs = texts,
    extensions = byType(
        "a table",
        {
            list = listOf(listOf(text)),
            table = mapOf(function() return texts end)
        }
    )
})
____exports.setupOptions = record(__TS__ObjectAssign(
    {},
    spearFields,
    {
        mappings = listOf(rule),
        infer = byType("true, false or a table", {boolean = boolean, table = infer}),
        lsp = boolean,
        exclude = oneOrMany(glob),
        pick = oneOf({"ambiguous", "multiple"}),
        picker = oneOf({"float", "select"}),
        showMissingFiles = boolean,
        rememberBuffers = boolean,
        reuse_window = boolean,
        confirm_create = boolean,
        short_commands = boolean,
        templates = byType("true, false or a table", {boolean = boolean, table = ____exports.templates}),
        transformers = mapOf(function() return callable() end),
        siblings = record({
            search_paths = texts,
            include_path = boolean,
            exclude = oneOrMany(luaPattern)
        }),
        keybindings = mapOf(function() return orFalse(oneOf(PICKER_ACTIONS, "one of the picker's actions, or false")) end),
        style = record({
            border = byType(
                "a border",
                {
                    string = oneOf(BORDERS),
                    list = satisfying("a list", isList)
                }
            ),
            seperator = text,
            separator = text,
            newFileIndicator = text,
            width = positive,
            minHeight = number
        }),
        hooks = record({
            onFindOtherFiles = callable(),
            filePickerBeforeShow = callable(),
            onOpenFile = callable()
        })
    }
))
____exports.spearOptions = record(spearFields)
____exports.bindOptions = record(__TS__ObjectAssign(
    {},
    spearFields,
    {
        desc = text,
        buffer = byType("a buffer's number, or true", {number = number, boolean = boolean}),
        client = text,
        priority = number
    }
))
local line = satisfying(
    "a line's number",
    function(value) return type(value) == "number" and value >= 1 and value % 1 == 0 end
)
____exports.relatedOptions = record({file = text, context = text, line = line})
____exports.openOptions = record({context = text, command = text, line = line})
____exports.findOptions = whole({role = text, name = text, command = text}, {"role"})
____exports.extensions = refined(
    oneOrMany(refined(
        text,
        function(ending) return ending == "" and "an extension cannot be empty" or nil end
    )),
    function(endings) return isList(endings) and #endings == 0 and "expected at least one extension" or nil end
)
function ____exports.accept(caller, check, value, problems)
    if problems == nil then
        problems = {}
    end
    local sound = check(value, "", problems)
    if #problems > 0 then
        warn(summary(caller, problems))
    end
    return sound
end
function ____exports.acceptOptions(caller, check, value)
    local ____temp_1
    if value == nil then
        ____temp_1 = nil
    else
        ____temp_1 = ____exports.accept(caller, check, value)
    end
    return ____temp_1 or ({})
end
return ____exports
