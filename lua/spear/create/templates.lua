if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____checks = require("spear.config.checks")
local isList = ____checks.isList
local isTable = ____checks.isTable
local ____messages = require("spear.host.messages")
local callUser = ____messages.callUser
local ____glob = require("spear.parsers.glob")
local covers = ____glob.covers
local ____template = require("spear.parsers.template")
local fill = ____template.fill
local placeCursor = ____template.placeCursor
local ____projections = require("spear.project.projections")
local projectedTemplate = ____projections.projectedTemplate
local ____failure = require("spear.util.failure")
local fail = ____failure.fail
local ____lists = require("spear.util.lists")
local firstResult = ____lists.firstResult
local sorted = ____lists.sorted
local sortedBy = ____lists.sortedBy
local sortedEntries = ____lists.sortedEntries
local ____paths = require("spear.util.paths")
local below = ____paths.below
local ____template_2Dcontext = require("spear.create.template-context")
local builtInTemplate = ____template_2Dcontext.builtInTemplate
local ____variables = require("spear.create.variables")
local variablesFor = ____variables.variablesFor
local function textOf(template)
    if template == nil or type(template) == "string" then
        return template or ""
    end
    local isLines = isList(template) and __TS__ArrayEvery(
        template,
        function(____, line) return type(line) == "string" end
    )
    return isLines and table.concat(template, "\n") or fail(("it returned " .. type(template)) .. ", not a string or a list of lines")
end
local function templatesOf(template, newFile, origin)
    if template == false then
        return {}
    end
    local isNamed = isTable(template) and not isList(template)
    local named = isNamed and template or ({default = template})
    return __TS__ArrayMap(
        sortedBy(
            sorted(__TS__ObjectKeys(named)),
            function(name) return name == "default" and 0 or 1 end
        ),
        function(____, name) return {
            name = name,
            render = function()
                local text = named[name]
                local variables = variablesFor(newFile, origin)
                local given = type(text) == "function" and callUser(
                    "the template",
                    function() return textOf(text(__TS__ObjectAssign({}, variables))) end,
                    ""
                ) or textOf(text)
                return fill(
                    given,
                    __TS__ObjectAssign({}, variables)
                )
            end
        } end
    )
end
local function byGlob(templates, folder, newFile)
    local entries = sortedBy(
        sortedEntries(templates),
        function(____bindingPattern0)
            local glob
            glob = ____bindingPattern0[1]
            return -#glob
        end
    )
    local ____opt_0 = __TS__ArrayFind(
        entries,
        function(____, ____bindingPattern0)
            local glob
            glob = ____bindingPattern0[1]
            return covers(
                {glob},
                below(folder, newFile) or newFile,
                newFile
            )
        end
    )
    return ____opt_0 and ____opt_0[2]
end
local function builtIn(newFile, origin)
    local render = builtInTemplate(newFile, origin)
    return render == nil and ({}) or ({{name = "default", render = render}})
end
function ____exports.templatesFor(____bindingPattern0, origin)
    local template
    local filename
    filename = ____bindingPattern0.filename
    template = ____bindingPattern0.template
    local ____origin_project_2 = origin.project
    local files = ____origin_project_2.files
    local config = ____origin_project_2.config
    local root = ____origin_project_2.root
    local function from(chosen)
        local ____temp_3
        if chosen == nil then
            ____temp_3 = nil
        else
            ____temp_3 = templatesOf(chosen, filename, origin)
        end
        return ____temp_3
    end
    local function ofProject()
        return firstResult(
            files,
            function(source)
                local projected = projectedTemplate(source, filename)
                if projected ~= nil then
                    return {{
                        name = "default",
                        render = function() return placeCursor(projected) end
                    }}
                end
                return from(byGlob(source.templates, source.folder, filename))
            end
        )
    end
    return from(template) or ofProject() or from(byGlob(config.templates, root, filename)) or builtIn(filename, origin)
end
return ____exports
