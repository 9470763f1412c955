--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____text = require("spear.base.text")
local replace = ____text.replace
local ____cases = require("spear.naming.cases")
local capitalize = ____cases.capitalize
local identifier = ____cases.identifier
local pascal = ____cases.pascal
local uncapitalize = ____cases.uncapitalize
local ____paths = require("spear.naming.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local join = ____paths.join
local normalize = ____paths.normalize
local route = ____paths.route
local stemOf = ____paths.stemOf
local ____naming = require("spear.templates.naming")
local namespaceOf = ____naming.namespaceOf
local pathFromSources = ____naming.pathFromSources
local function withoutExtension(path)
    return join(
        dirname(path),
        stemOf(path)
    )
end
function ____exports.variablesFor(newFile, origin)
    local ____origin_0 = origin
    local file = ____origin_0.file
    local project = ____origin_0.project
    local ____temp_1 = project:profileOf(file)
    local base = ____temp_1.base
    local name = base == "" and stemOf(file) or base
    local camelized = uncapitalize(pascal(replace(name, "%.", "-")))
    local path = pathFromSources(origin)
    local folder = dirname(newFile)
    return {
        name = name,
        moduleName = name,
        filename = basename(file),
        capitalizedName = capitalize(name),
        camelizedName = camelized,
        capitalizedCamelizedName = capitalize(camelized),
        path = path,
        amdPath = withoutExtension(path),
        modulePath = route(
            folder,
            withoutExtension(file)
        ),
        findPath = function(given) return route(
            folder,
            normalize((project.root .. "/") .. given)
        ) end,
        namespace = namespaceOf(origin),
        guard = replace(
            string.upper(identifier(pathFromSources({file = newFile, project = project}))),
            "^_",
            "H_"
        )
    }
end
return ____exports
