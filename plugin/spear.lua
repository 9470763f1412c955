--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local function commands()
    return require("spear.commands.dispatch")
end
local COMMANDS = {
    Other = "Open the related file",
    OtherSplit = "Open the related file in a split",
    OtherVSplit = "Open the related file in a vertical split",
    OtherTabNew = "Open the related file in a new tab",
    OtherClear = "Forget this buffer's remembered file",
    Spear = "Go to, create or explain related files"
}
local PLUGS = {
    other = "Other",
    here = ".Other",
    split = "OtherSplit",
    vsplit = "OtherVSplit",
    tabnew = "OtherTabNew",
    clear = "OtherClear",
    to = "Spear to ",
    find = "Spear find ",
    pick = "Spear pick",
    create = "Spear create",
    next = "Spear next",
    prev = "Spear prev",
    pin = "Spear pin ",
    pair = "Spear pair ",
    changed = "Spear changed",
    run = "Spear run",
    rename = "Spear rename ",
    explain = "Spear explain",
    scaffold = "Spear scaffold",
    include = "Spear include",
    includers = "Spear includers",
    yank = "Spear yank",
    cd = "Spear cd"
}
if vim.g.loaded_spear == nil then
    vim.g.loaded_spear = 1
    for name, desc in pairs(COMMANDS) do
        vim.api.nvim_create_user_command(
            name,
            function(call) return commands().run(name, call) end,
            {
                desc = desc,
                nargs = "*",
                bang = true,
                range = true,
                bar = true,
                complete = function(lead, line, column) return commands().complete(
                    name,
                    lead,
                    string.sub(line, 1, column)
                ) end
            }
        )
    end
    for name, command in pairs(PLUGS) do
        local keys = string.sub(command, -1) == " " and ":<C-u>" .. command or ("<Cmd>" .. command) .. "<CR>"
        vim.api.nvim_set_keymap("n", ("<Plug>(spear-" .. name) .. ")", keys, {noremap = true, desc = ":" .. command})
    end
    vim.api.nvim_create_autocmd(
        "SessionLoadPost",
        {
            group = vim.api.nvim_create_augroup("spear_session", {clear = true}),
            desc = "spear: let a restored new file make its folders",
            callback = function()
                require("spear.ui.new-file").prepareRestored()
            end
        }
    )
end
return ____exports
