if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local ____exports = {}
local ____imports = require("spear.code.imports")
local modulePath = ____imports.modulePath
local ____index = require("spear.languages.index")
local languageOf = ____index.languageOf
local ____layout = require("spear.languages.layout")
local MAVEN_LAYOUT = ____layout.MAVEN_LAYOUT
local ____cases = require("spear.util.cases")
local capitalize = ____cases.capitalize
local identifier = ____cases.identifier
local pascal = ____cases.pascal
local uncapitalize = ____cases.uncapitalize
local ____lists = require("spear.util.lists")
local firstResult = ____lists.firstResult
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local below = ____paths.below
local dirname = ____paths.dirname
local join = ____paths.join
local normalize = ____paths.normalize
local relativePath = ____paths.relativePath
local segments = ____paths.segments
local stemOf = ____paths.stemOf
local ____text = require("spear.util.text")
local capture = ____text.capture
local lines = ____text.lines
local replace = ____text.replace
local DEFAULT_NAMESPACING = {from = "folders", separator = ".", spell = identifier}
function ____exports.pathFromSources(____bindingPattern0)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local names = segments(below(
        project:module(),
        file
    ) or project:profileOf(file).path)
    local roles = __TS__ArrayMap(
        __TS__ArraySlice(names, 0, -1),
        function(____, name) return project.profiler.conventions.folderName(name).role or "subject" end
    )
    local start = __TS__ArrayFindIndex(
        roles,
        function(____, role) return role ~= "subject" and role ~= "sorting" end
    ) + 1
    if names[start] == MAVEN_LAYOUT.outer and (names[start + 1] == MAVEN_LAYOUT.inner or names[start + 1] == MAVEN_LAYOUT.tests) then
        start = start + (roles[start + 1 + 1] == "sorting" and 2 or 1)
    end
    return table.concat(
        __TS__ArraySlice(names, start),
        "/"
    )
end
function ____exports.namespaceOf(origin)
    local ____origin_0 = origin
    local file = ____origin_0.file
    local ____temp_1 = languageOf(file).namespace or DEFAULT_NAMESPACING
    local declaration = ____temp_1.declaration
    local from = ____temp_1.from
    local separator = ____temp_1.separator
    local spell = ____temp_1.spell
    local ____temp_2
    if declaration == nil then
        ____temp_2 = nil
    else
        ____temp_2 = firstResult(
            lines(origin.project:parse(file).text),
            function(line) return capture(line, declaration) end
        )
    end
    local declared = ____temp_2
    local path = ____exports.pathFromSources(origin)
    local names = ({
        folders = dirname(path),
        module = modulePath(path),
        folder = basename(dirname(file))
    })[from]
    return declared or table.concat(
        __TS__ArrayMap(
            segments(names),
            function(____, name) return spell and spell(name) or name end
        ),
        separator or ","
    )
end
local function withoutExtension(path)
    return join(
        dirname(path),
        stemOf(path)
    )
end
function ____exports.variablesFor(newFile, origin)
    local ____origin_5 = origin
    local file = ____origin_5.file
    local project = ____origin_5.project
    local ____temp_6 = project:profileOf(file)
    local base = ____temp_6.base
    local name = base == "" and stemOf(file) or base
    local camelized = uncapitalize(pascal(replace(name, "%.", "-")))
    local path = ____exports.pathFromSources(origin)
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
        modulePath = relativePath(
            folder,
            withoutExtension(file)
        ),
        findPath = function(given) return relativePath(
            folder,
            normalize((project.root .. "/") .. given)
        ) end,
        namespace = ____exports.namespaceOf(origin),
        guard = replace(
            string.upper(identifier(____exports.pathFromSources({file = newFile, project = project}))),
            "^_",
            "H_"
        )
    }
end
return ____exports
