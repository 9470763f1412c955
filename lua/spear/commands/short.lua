if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____current = require("spear.config.current")
local currentConfig = ____current.currentConfig
local ____buffers = require("spear.host.buffers")
local fileShownIn = ____buffers.fileShownIn
local ____messages = require("spear.host.messages")
local withErrorMessage = ____messages.withErrorMessage
local ____system = require("spear.host.system")
local has = ____system.has
local ____lists = require("spear.util.lists")
local unique = ____lists.unique
local ____text = require("spear.util.text")
local capture = ____text.capture
local replace = ____text.replace
local api = vim.api
local function commands()
    return require("spear.commands.dispatch")
end
local function lookups()
    return require("spear.lookup.index")
end
local function conventions()
    return require("spear.lookup.role-index")
end
local ALTERNATES = {
    A = "Other",
    AS = "OtherSplit",
    AV = "OtherVSplit",
    AT = "OtherTabNew",
    R = "Other"
}
local OPENERS = {E = "edit", S = "split", V = "vsplit", T = "tabnew"}
local cleanups = {}
local function optionsFor(desc, command, words)
    if words == nil then
        words = ""
    end
    local function complete(lead, line, column)
        return commands().complete(
            command,
            lead,
            (((command .. " ") .. words) .. " ") .. (capture(
                string.sub(line, 1, column),
                "%u%w*!?%s(.*)"
            ) or "")
        )
    end
    return {
        desc = desc,
        nargs = "*",
        bang = true,
        bar = true,
        range = true,
        complete = complete
    }
end
local function defineAlternates()
    local taken = api.nvim_get_commands({builtin = false})
    for name, command in pairs(ALTERNATES) do
        do
            local __continue8
            repeat
                if taken[name] ~= nil then
                    __continue8 = true
                    break
                end
                local function run(call)
                    return commands().run(
                        command,
                        name == "R" and __TS__ObjectAssign({}, call, {range = 1}) or call
                    )
                end
                api.nvim_create_user_command(
                    name,
                    run,
                    optionsFor((":" .. (name == "R" and "." or "")) .. command, command)
                )
                cleanups[#cleanups + 1] = function() return api.nvim_del_user_command(name) end
                __continue8 = true
            until true
            if not __continue8 then
                break
            end
        end
    end
end
local function defineRoles(buffer)
    if fileShownIn(buffer) == nil and api.nvim_buf_get_name(buffer) ~= "" then
        return
    end
    local roles = __TS__ArrayMap(
        conventions().declaredRoles(lookups().currentOrigin().project),
        function(____, ____bindingPattern0)
            local role
            role = ____bindingPattern0.role
            return role
        end
    )
    for ____, role in ipairs(unique(__TS__ArrayConcat(roles, {"test"}))) do
        for letter, opener in pairs(OPENERS) do
            do
                local __continue16
                repeat
                    local name = letter .. replace(role, "%W", "")
                    if name == letter or vim.fn.exists(":" .. name) == 2 then
                        __continue16 = true
                        break
                    end
                    local words = "find " .. replace(role, " ", "\\ ")
                    local function run(call)
                        return commands().run(
                            "Spear",
                            __TS__ObjectAssign({}, call, {args = (words .. " ") .. call.args}),
                            opener
                        )
                    end
                    api.nvim_buf_create_user_command(
                        buffer,
                        name,
                        run,
                        optionsFor(":Spear " .. words, "Spear", words)
                    )
                    vim.b[buffer].spear_commands = __TS__ArrayConcat(vim.b[buffer].spear_commands or ({}), {name})
                    __continue16 = true
                until true
                if not __continue16 then
                    break
                end
            end
        end
    end
end
local function removeRoles()
    for ____, buffer in ipairs(api.nvim_list_bufs()) do
        local names = vim.b[buffer].spear_commands or ({})
        for ____, name in ipairs(names) do
            pcall(function() return api.nvim_buf_del_user_command(buffer, name) end)
        end
        vim.b[buffer].spear_commands = nil
    end
end
function ____exports.syncShortCommands()
    for ____, undo in ipairs(cleanups) do
        pcall(undo)
    end
    cleanups = {removeRoles}
    local group = api.nvim_create_augroup("spear_short_commands", {clear = true})
    if not currentConfig().short_commands then
        return
    end
    defineAlternates()
    local function callback()
        withErrorMessage(function() return defineRoles(api.nvim_get_current_buf()) end)
    end
    api.nvim_create_autocmd({"BufEnter", "DirChanged"}, {group = group, desc = "spear: the commands of this project's roles", callback = callback})
    if not has("vim_starting") or api.nvim_buf_get_name(0) ~= "" then
        callback()
    end
end
return ____exports
