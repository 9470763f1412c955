if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__New = ____lualib.__TS__New
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____find = require("spear.commands.find")
local roleNames = ____find.roleNames
local ____current = require("spear.config.current")
local currentConfig = ____current.currentConfig
local optionProblems = ____current.optionProblems
local ____servers = require("spear.finders.servers")
local protocolOf = ____servers.protocolOf
local ____buffers = require("spear.host.buffers")
local fileOf = ____buffers.fileOf
local ____fs = require("spear.host.fs")
local absolute = ____fs.absolute
local isFile = ____fs.isFile
local ____lsp = require("spear.host.lsp")
local runningClients = ____lsp.runningClients
local ____messages = require("spear.host.messages")
local lastErrorTrace = ____messages.lastErrorTrace
local lastLongMessage = ____messages.lastLongMessage
local ____system = require("spear.host.system")
local has = ____system.has
local ____listers = require("spear.project.listers")
local tryListers = ____listers.tryListers
local ____project = require("spear.project.project")
local Project = ____project.Project
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local sortedEntries = ____lists.sortedEntries
local ____paths = require("spear.util.paths")
local dirname = ____paths.dirname
local ____text = require("spear.util.text")
local countOf = ____text.countOf
local function report(level, message, advice)
    local ____has_result_0
    if has("nvim-0.8") then
        ____has_result_0 = vim.health
    else
        ____has_result_0 = _G.require("health")
    end
    local health = ____has_result_0
    local say = health and health[level] or health and health["report_" .. level]
    if advice == nil then
        if say ~= nil then
            say(message)
        end
    else
        if say ~= nil then
            say(message, {advice})
        end
    end
end
local function checkSetup()
    local ____vim_version_result_9 = vim.version()
    local major = ____vim_version_result_9.major
    local minor = ____vim_version_result_9.minor
    local patch = ____vim_version_result_9.patch
    local isRecent = major > 0 or minor > 7 or minor == 7 and patch >= 2
    report(
        isRecent and "ok" or "error",
        ((((("Neovim " .. tostring(major)) .. ".") .. tostring(minor)) .. ".") .. tostring(patch)) .. (isRecent and "" or "; spear needs 0.7.2 or later")
    )
    local problems = optionProblems()
    if #problems == 0 then
        report(
            "ok",
            "the options are valid, with " .. countOf(
                #currentConfig().mappings,
                "rule"
            )
        )
    end
    for ____, problem in ipairs(problems) do
        report("error", problem, "See :help spear-options")
    end
    local trace = lastErrorTrace()
    if trace ~= nil then
        report("error", "the last command that failed: " .. trace, "Please paste this into a report")
    end
    local cut = lastLongMessage()
    if cut ~= nil then
        report("info", "the last message that was cut short: " .. cut)
    end
end
local CONFLICTING_PLUGINS = {["other.nvim"] = "lua/other-nvim/init.lua", ["spear.nvim"] = "lua/spear/spear.lua"}
local function checkConflicts()
    local function isOurs(path, file)
        return isFile(__TS__StringSlice(path, 0, -#file) .. "lua/spear/health.lua")
    end
    local installed = filterMap(
        sortedEntries(CONFLICTING_PLUGINS),
        function(____bindingPattern0)
            local file
            local name
            name = ____bindingPattern0[1]
            file = ____bindingPattern0[2]
            local path = __TS__ArrayFind(
                vim.api.nvim_get_runtime_file(file, true),
                function(____, each) return not isOurs(each, file) end
            )
            local ____temp_10
            if path == nil then
                ____temp_10 = nil
            else
                ____temp_10 = ((name .. " is also installed, and has the same module names (") .. path) .. ")"
            end
            return ____temp_10
        end
    )
    if #installed == 0 then
        report("ok", "neither other.nvim nor spear.nvim is also installed")
    end
    for ____, message in ipairs(installed) do
        report("warn", message, "Remove it; its configuration works unchanged")
    end
end
local function checkInference(project)
    local ____project_config_11 = project.config
    local infer = ____project_config_11.infer
    local conventions = ____project_config_11.conventions
    local titles = __TS__ArrayMap(
        project:frameworks(),
        function(____, ____bindingPattern0)
            local base
            local framework
            framework = ____bindingPattern0.framework
            base = ____bindingPattern0.base
            return (framework.title .. " at ") .. base
        end
    )
    if not infer then
        report("info", "only rules are followed, since infer = false")
    elseif conventions.frameworks == false then
        report("info", "frameworks are not detected, since infer.frameworks = false")
    else
        report(
            #titles == 0 and "info" or "ok",
            "frameworks: " .. (#titles == 0 and "none" or table.concat(titles, ", "))
        )
    end
    if infer and conventions.contents == false then
        report("info", "no file is read, since infer.contents = false")
    end
    report(
        "info",
        "roles for :Spear find: " .. table.concat(
            roleNames(project),
            ", "
        )
    )
end
local function checkProject()
    local previous = vim.fn.bufnr("#")
    local ____temp_12
    if previous > 0 then
        ____temp_12 = fileOf(previous)
    else
        ____temp_12 = nil
    end
    local file = ____temp_12
    local project = __TS__New(
        Project,
        file == nil and absolute(".") or dirname(file),
        currentConfig()
    )
    report("info", "root: " .. project.root)
    if project:mayBeListed() then
        report(
            "ok",
            "files are listed with " .. (tryListers(
                project.root,
                function(____bindingPattern0)
                    local name
                    name = ____bindingPattern0.name
                    return name
                end
            ) or "nothing")
        )
    else
        report("info", "this folder is never listed; only nearby folders are searched")
    end
    checkInference(project)
    if #project.files == 0 then
        report("info", "no .spear.json or .projections.json")
    end
    for ____, ____value in ipairs(project.files) do
        local path = ____value.path
        local problems = ____value.problems
        local mappings = ____value.mappings
        local ____pairs = ____value.pairs
        local projections = ____value.projections
        if #problems == 0 then
            report(
                "ok",
                (path .. ": ") .. countOf(#mappings + #____pairs + #projections, "rule")
            )
        end
        for ____, problem in ipairs(problems) do
            report("error", (path .. ": ") .. problem, "See :help spear-project-files")
        end
    end
end
local function checkServers()
    local helpful = __TS__ArrayFilter(
        runningClients(),
        function(____, client) return protocolOf(client) ~= nil end
    )
    if not currentConfig().lsp then
        report("info", "none is asked, since lsp = false")
    elseif #helpful == 0 then
        report("info", "none that can help is running (clangd, ccls, ruby-lsp); none is needed")
    else
        for ____, ____value in ipairs(helpful) do
            local name = ____value.name
            report("ok", name .. " is asked when names do not decide")
        end
    end
end
function ____exports.check()
    report("start", "Setup")
    checkSetup()
    checkConflicts()
    report("start", "Project")
    checkProject()
    report("start", "Language servers")
    checkServers()
end
return ____exports
