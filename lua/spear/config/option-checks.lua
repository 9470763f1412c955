if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____modules = require("spear.generated.modules")
local PRESET_FILES = ____modules.PRESET_FILES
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
local checkThat = ____checks.checkThat
local summarizeErrors = ____checks.summarizeErrors
local text = ____checks.text
local function messages()
    return require("spear.host.messages")
end
local function rules()
    return require("spear.config.rule-checks")
end
local function glob(value, path, problems)
    return rules().glob(value, path, problems)
end
local function luaPattern(value, path, problems)
    return rules().luaPattern(value, path, problems)
end
local texts = oneOrMany(text)
____exports.preset = oneOf(PRESET_FILES, "the name of a preset")
local rule = byType(
    "a preset's name, a table or a function",
    {
        string = ____exports.preset,
        ["function"] = callable(),
        table = function(value, path, problems) return rules().usersRule(value, path, problems) end
    }
)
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
____exports.templates = mapOf(function() return orFalse(rules().template) end)
local PICKER_ACTIONS = {
    "open_file_by_command()",
    "open_file()",
    "open_file_sp()",
    "open_file_vs()",
    "open_file_tabnew()",
    "send_to_quickfix()",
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
____exports.spearFields = {
    match_pref = oneOf({"first", "next"}),
    stem = oneOf({"auto", "folder", "file"}),
    save_on_spear = boolean,
    print_err = boolean,
    print_info = boolean
}
____exports.layoutFields = {
    source_dirs = texts,
    test_dirs = texts,
    extensions = byType(
        "a table",
        {
            list = listOf(listOf(text)),
            table = mapOf(function() return texts end)
        }
    )
}
local infer = record(__TS__ObjectAssign(
    {
        contents = boolean,
        frameworks = boolean,
        test_patterns = oneOrMany(luaPattern)
    },
    ____exports.layoutFields
))
____exports.setupOptions = record(__TS__ObjectAssign(
    {},
    ____exports.spearFields,
    {
        mappings = listOf(rule),
        infer = byType("true, false or a table", {boolean = boolean, table = infer}),
        lsp = boolean,
        exclude = oneOrMany(glob),
        pick = oneOf({"ambiguous", "multiple"}),
        picker = oneOf({"float", "select"}),
        runner = byType(
            "a runner's name or a function",
            {
                string = oneOf({"auto", "neotest", "vim-test"}),
                ["function"] = callable()
            }
        ),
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
                    list = checkThat("a list", isList)
                }
            ),
            seperator = text,
            separator = text,
            newFileIndicator = text,
            width = positive,
            minHeight = number,
            preview = boolean
        }),
        hooks = record({
            onFindOtherFiles = callable(),
            filePickerBeforeShow = callable(),
            onOpenFile = callable()
        })
    }
))
function ____exports.accept(caller, check, value, problems)
    if problems == nil then
        problems = {}
    end
    local sound = check(value, "", problems)
    if #problems > 0 then
        messages().warn(summarizeErrors(caller, problems))
    end
    return sound
end
return ____exports
