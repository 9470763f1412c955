--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
if jit then jit.off(true, true) end
local ____exports = {}
local ____argument_2Dchecks = require("spear.config.argument-checks")
local acceptOptions = ____argument_2Dchecks.acceptOptions
local bindOptions = ____argument_2Dchecks.bindOptions
local changedOptions = ____argument_2Dchecks.changedOptions
local extensions = ____argument_2Dchecks.extensions
local findOptions = ____argument_2Dchecks.findOptions
local openOptions = ____argument_2Dchecks.openOptions
local relatedOptions = ____argument_2Dchecks.relatedOptions
local spearOptions = ____argument_2Dchecks.spearOptions
local ____checks = require("spear.config.checks")
local text = ____checks.text
local ____option_2Dchecks = require("spear.config.option-checks")
local accept = ____option_2Dchecks.accept
local ____messages = require("spear.host.messages")
local withErrorMessage = ____messages.withErrorMessage
local ____lists = require("spear.util.lists")
local asList = ____lists.asList
local function other()
    return require("spear.commands.other")
end
local function spearing()
    return require("spear.commands.spear")
end
local function bindings()
    return require("spear.commands.bindings")
end
local function changes()
    return require("spear.commands.changed")
end
local function finding()
    return require("spear.commands.find")
end
local function openings()
    return require("spear.ui.opening")
end
function ____exports.spear(exts, overrides)
    withErrorMessage(function()
        local endings = asList(accept("spear()", extensions, exts))
        if #endings > 0 then
            spearing().spearTo(
                endings,
                acceptOptions("spear()", spearOptions, overrides),
                openings().IN_CURRENT_WINDOW
            )
        end
    end)
end
function ____exports.spear_bind(lhs, exts, overrides)
    withErrorMessage(function()
        local key = accept("spear_bind()", text, lhs)
        local endings = key == nil and ({}) or asList(accept("spear_bind()", extensions, exts))
        if key ~= nil and #endings > 0 then
            bindings().bind(
                key,
                endings,
                acceptOptions("spear_bind()", bindOptions, overrides)
            )
        end
    end)
end
function ____exports.matchesFor(caller, opts, hidesOnRequest)
    local ____accept_3 = accept
    local ____caller_1 = caller
    local ____relatedOptions_2 = relatedOptions
    local ____opts_0 = opts
    if ____opts_0 == nil then
        ____opts_0 = {}
    end
    local given = ____accept_3(____caller_1, ____relatedOptions_2, ____opts_0)
    return given and withErrorMessage(function() return other().listRelated(given, hidesOnRequest) end) or ({})
end
function ____exports.related(opts)
    return ____exports.matchesFor("related()", opts, false)
end
function ____exports.changed(opts)
    local given = accept("changed()", changedOptions, opts or ({}))
    return given and withErrorMessage(function() return changes().changedMatches(given.revision) end) or ({})
end
function ____exports.open(opts)
    local given = accept("open()", openOptions, opts or ({}))
    if given == nil then
        return
    end
    local context = given.context
    local line = given.line
    local command = given.command
    if command == nil then
        command = "edit"
    end
    withErrorMessage(function()
        local ____other_result_openRelated_5 = other().openRelated
        local ____temp_4
        if context == "" then
            ____temp_4 = nil
        else
            ____temp_4 = context
        end
        ____other_result_openRelated_5(
            {context = ____temp_4, purpose = "jump", line = line},
            openings().parseOpening(command)
        )
    end)
end
function ____exports.find(opts)
    local given = accept("find()", findOptions, opts)
    if given == nil then
        return
    end
    local role = given.role
    local name = given.name
    if name == nil then
        name = ""
    end
    local command = given.command
    if command == nil then
        command = "edit"
    end
    withErrorMessage(function() return finding().findByRole(
        role,
        name,
        openings().parseOpening(command)
    ) end)
end
return ____exports
