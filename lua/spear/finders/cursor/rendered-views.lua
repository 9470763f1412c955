if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____layout = require("spear.languages.layout")
local isPartial = ____layout.isPartial
local ____keys = require("spear.names.keys")
local keyOf = ____keys.keyOf
local ____index = require("spear.references.index")
local referencesIn = ____index.referencesIn
local ____target = require("spear.references.target")
local targetAt = ____target.targetAt
local ____views = require("spear.references.views")
local viewsNamedIn = ____views.viewsNamedIn
local ____lists = require("spear.util.lists")
local preferWhere = ____lists.preferWhere
local unique = ____lists.unique
local ____plurals = require("spear.util.plurals")
local singular = ____plurals.singular
local ____text = require("spear.util.text")
local captureAll = ____text.captureAll
local function implicitViewsAt(line, origin, project)
    local names = unique(captureAll(
        origin.parsed:outline():text(line),
        "[%a_][%w_]+"
    ))
    return __TS__ArrayFlatMap(
        names,
        function(____, name) return __TS__ArrayMap(
            __TS__ArrayFilter(
                __TS__ArrayFilter(
                    project:catalog():keyedNear(
                        keyOf(singular(name)),
                        origin.profile.folder
                    ),
                    function(____, path) return isPartial(path) and project.profiler:identify(path).kind == "template" end
                ),
                function(____, path) return __TS__ArraySome(
                    referencesIn(
                        __TS__ObjectAssign({}, origin, {project = project}),
                        targetAt(path, project)
                    ),
                    function(____, each) return each.line == line end
                ) end
            ),
            function(____, path) return {path = path, name = name} end
        ) end
    )
end
function ____exports.findViewsAtLine(____bindingPattern0)
    local context
    local line
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    line = ____bindingPattern0.line
    if line == nil then
        line = 1
    end
    context = ____bindingPattern0.context
    local origin = project:read(project:relative(file))
    local named = __TS__ArrayFilter(
        viewsNamedIn(origin, project),
        function(____, each) return each.line == line and each.role ~= nil end
    )
    local isRendering = #named == 0 and __TS__StringIncludes(
        origin.parsed:outline():text(line),
        "render"
    )
    local found = isRendering and implicitViewsAt(line, origin, project) or preferWhere(
        named,
        function(____bindingPattern0)
            local isRendered
            isRendered = ____bindingPattern0.isRendered
            return isRendered
        end
    )
    return __TS__ArrayMap(
        found,
        function(____, ____bindingPattern0)
            local name
            local path
            path = ____bindingPattern0.path
            name = ____bindingPattern0.name
            return {
                filename = project:absolute(path),
                exists = true,
                context = context,
                kind = "template",
                evidence = {{signal = "atCursor"}, {signal = "namedAtCursor", detail = ("this line uses `" .. name) .. "`"}}
            }
        end
    )
end
return ____exports
