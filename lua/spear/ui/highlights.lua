--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
if jit then jit.off(true, true) end
local ____exports = {}
local LINKS = {
    OtherSelector = "Special",
    OtherUnderlined = "Underlined",
    SpearReason = "Comment",
    SpearHeading = "Title",
    SpearFile = "Directory"
}
function ____exports.highlight(buffer, highlights)
    for group, target in pairs(LINKS) do
        vim.api.nvim_command((("highlight default link " .. group) .. " ") .. target)
    end
    local namespace = vim.api.nvim_create_namespace("spear")
    vim.api.nvim_buf_clear_namespace(buffer, namespace, 0, -1)
    for ____, ____value in ipairs(highlights) do
        local group = ____value.group
        local line = ____value.line
        local from = ____value.from
        local to = ____value.to
        if from < to then
            vim.api.nvim_buf_set_extmark(
                buffer,
                namespace,
                line,
                from,
                {end_col = to, hl_group = group}
            )
        end
    end
end
return ____exports
