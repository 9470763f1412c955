--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
if jit then jit.off(true, true) end
local ____exports = {}
function ____exports.defaults()
    return {
        match_pref = "first",
        stem = "auto",
        save_on_spear = false,
        print_err = true,
        print_info = true,
        mappings = {},
        otherNvimRules = 0,
        infer = true,
        conventions = {},
        lsp = true,
        exclude = {},
        pick = "ambiguous",
        picker = "float",
        runner = "auto",
        showMissingFiles = true,
        rememberBuffers = true,
        reuse_window = false,
        confirm_create = false,
        short_commands = false,
        templates = {},
        builtinTemplates = true,
        transformers = {},
        siblings = {search_paths = {}, include_path = false, exclude = {}},
        keybindings = {
            ["<cr>"] = "open_file_by_command()",
            ["<esc>"] = "close_window()",
            ["<c-c>"] = "close_window()",
            ["<c-q>"] = "send_to_quickfix()",
            q = "close_window()",
            o = "open_file()",
            t = "open_file_tabnew()",
            v = "open_file_vs()",
            s = "open_file_sp()"
        },
        style = {
            seperator = "|",
            newFileIndicator = "(* new *)",
            width = 0.7,
            minHeight = 2,
            preview = true
        },
        hooks = {}
    }
end
____exports.OTHER_NVIM_DEFAULTS = {
    pick = "multiple",
    infer = false,
    lsp = false,
    templates = false,
    style = {preview = false}
}
return ____exports
