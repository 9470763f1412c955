if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__New = ____lualib.__TS__New
local ____exports = {}
local ____definitions = require("spear.code.definitions")
local nameWithoutSuffix = ____definitions.nameWithoutSuffix
local ____parsed_2Dtext = require("spear.code.parsed-text")
local ParsedText = ____parsed_2Dtext.ParsedText
local ____checks = require("spear.config.checks")
local isList = ____checks.isList
local isTable = ____checks.isTable
local ____messages = require("spear.host.messages")
local callUser = ____messages.callUser
local ____glob = require("spear.parsers.glob")
local covers = ____glob.covers
local ____template = require("spear.parsers.template")
local fillTemplate = ____template.fillTemplate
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
local ____text = require("spear.util.text")
local replace = ____text.replace
local ____imitation = require("spear.create.imitation")
local imitatedTest = ____imitation.imitatedTest
local ____name_2Dswaps = require("spear.create.name-swaps")
local mainDefinition = ____name_2Dswaps.mainDefinition
local ____subject_2Dimport = require("spear.create.subject-import")
local importOfSubject = ____subject_2Dimport.importOfSubject
local withEdit = ____subject_2Dimport.withEdit
local ____template_2Dcontext = require("spear.create.template-context")
local contextFor = ____template_2Dcontext.contextFor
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
                return fillTemplate(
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
function ____exports.builtInLines(newFile, origin, tested)
    local ____origin_2 = origin
    local project = ____origin_2.project
    local made = project:profileOf(newFile)
    local source = project:read(project:relative(origin.file))
    local ____made_language_3 = made.language
    local templates = ____made_language_3.templates
    local adaptTest = ____made_language_3.adaptTest
    local platform = ____made_language_3.platform
    local isTest = made.kind == "test"
    if source.profile.language.platform ~= platform or isTest and source.profile.kind ~= "source" then
        return nil
    end
    local function context()
        return __TS__ObjectAssign(
            {},
            contextFor(newFile, origin),
            {tested = tested and nameWithoutSuffix(tested)}
        )
    end
    local ____temp_4
    if isTest and project.config.conventions.contents ~= false then
        ____temp_4 = imitatedTest(newFile, origin, tested)
    else
        ____temp_4 = nil
    end
    local imitated = ____temp_4
    if imitated == nil then
        local ____opt_5 = templates and templates[made.kind]
        return ____opt_5 and ____opt_5(context())
    end
    local adapted = adaptTest and adaptTest(
        imitated,
        context()
    ) or imitated
    local subject = tested or mainDefinition(source)
    local parsed = __TS__New(
        ParsedText,
        replace(
            table.concat(adapted, "\n"),
            "%z",
            ""
        ) .. "\n",
        made.language
    )
    return withEdit(
        adapted,
        subject and importOfSubject(subject, origin, newFile, parsed)
    )
end
local function builtIn(newFile, origin, tested)
    local ____origin_project_11 = origin.project
    local files = ____origin_project_11.files
    local config = ____origin_project_11.config
    local ____firstResult_result_12 = firstResult(
        files,
        function(each) return each.builtinTemplates end
    )
    if ____firstResult_result_12 == nil then
        ____firstResult_result_12 = config.builtinTemplates
    end
    local isOn = ____firstResult_result_12
    local ____isOn_13
    if isOn then
        ____isOn_13 = ____exports.builtInLines(newFile, origin, tested)
    else
        ____isOn_13 = nil
    end
    local texts = ____isOn_13
    return texts == nil and ({}) or ({{
        name = "default",
        render = function() return placeCursor(table.concat(texts, "\n")) end
    }})
end
function ____exports.templatesFor(____bindingPattern0, origin)
    local tested
    local template
    local filename
    filename = ____bindingPattern0.filename
    template = ____bindingPattern0.template
    tested = ____bindingPattern0.tested
    local ____origin_project_14 = origin.project
    local files = ____origin_project_14.files
    local config = ____origin_project_14.config
    local root = ____origin_project_14.root
    local function from(chosen)
        local ____temp_15
        if chosen == nil then
            ____temp_15 = nil
        else
            ____temp_15 = templatesOf(chosen, filename, origin)
        end
        return ____temp_15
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
    return from(template) or ofProject() or from(byGlob(config.templates, root, filename)) or builtIn(filename, origin, tested)
end
return ____exports
