local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____failure = require("spear.base.failure")
local fail = ____failure.fail
local ____lists = require("spear.base.lists")
local filterMap = ____lists.filterMap
local ____text = require("spear.base.text")
local capture = ____text.capture
local matches = ____text.matches
local replace = ____text.replace
local ____include = require("spear.finders.include")
local findInclude = ____include.findInclude
local ____includers = require("spear.finders.includers")
local findIncluders = ____includers.findIncluders
local ____buffers = require("spear.host.buffers")
local currentFile = ____buffers.currentFile
local fileOf = ____buffers.fileOf
local linesOf = ____buffers.linesOf
local ____fs = require("spear.host.fs")
local native = ____fs.native
local textOf = ____fs.textOf
local ____messages = require("spear.host.messages")
local inform = ____messages.inform
local ____c = require("spear.languages.c")
local INCLUDE = ____c.INCLUDE
local ____index = require("spear.languages.index")
local languageOf = ____index.languageOf
local lists = ____index.lists
local ____index = require("spear.lookup.index")
local originOf = ____index.originOf
local ____cases = require("spear.naming.cases")
local camel = ____cases.camel
local identifier = ____cases.identifier
local ____paths = require("spear.naming.paths")
local basename = ____paths.basename
local below = ____paths.below
local dirname = ____paths.dirname
local extensionOf = ____paths.extensionOf
local join = ____paths.join
local route = ____paths.route
local segments = ____paths.segments
local stemOf = ____paths.stemOf
local ____decide = require("spear.ranking.decide")
local weigh = ____decide.weigh
local ____imports = require("spear.reading.imports")
local importSyntax = ____imports.importSyntax
local modulePath = ____imports.modulePath
local ____naming = require("spear.templates.naming")
local namespaceOf = ____naming.namespaceOf
local pathFromSources = ____naming.pathFromSources
local ____lists = require("spear.ui.lists")
local showQuickfix = ____lists.showQuickfix
local ____other = require("spear.actions.other")
local ask = ____other.ask
local departure = ____other.departure
local ____visit = require("spear.actions.visit")
local visit = ____visit.visit
function ____exports.openInclude(given, opening)
    local origin = departure()
    local line = vim.api.nvim_get_current_line()
    local isAngled = matches(given or line, "^[^\"]*<")
    local ____temp_0
    if given == nil then
        ____temp_0 = capture(line, INCLUDE)
    else
        ____temp_0 = replace(given, "^[<\"](.*)[>\"]$", "%1")
    end
    local name = ____temp_0
    if name == nil then
        fail("there is no #include on this line")
    end
    local found = __TS__ArrayMap(
        findInclude(
            native(name),
            isAngled,
            origin
        ),
        function(____, filename) return weigh({filename = filename, exists = true, evidence = {}}) end
    )
    local first = unpack(found, 1, 1)
    if first == nil then
        fail(name .. " is not beside this file, in the project or on any include path")
    end
    if #found == 1 then
        visit(first, origin, opening)
    else
        ask(found, origin, opening)
    end
end
function ____exports.includedNames()
    return filterMap(
        linesOf(0),
        function(line) return capture(line, INCLUDE) end
    )
end
function ____exports.listIncluders()
    local origin = originOf(currentFile())
    local items, name = findIncluders(origin), basename(origin.file)
    if #items == 0 then
        fail("nothing includes or imports " .. name)
    end
    showQuickfix("Includers of " .. name, items)
end
local function routeTo(____bindingPattern0)
    local file
    file = ____bindingPattern0.file
    local alternate = vim.fn.bufnr("#")
    local ____temp_1
    if alternate > 0 then
        ____temp_1 = fileOf(alternate)
    else
        ____temp_1 = nil
    end
    local importer = ____temp_1 or file
    local ____route_6 = route
    local ____dirname_result_5 = dirname(importer)
    local ____lists_4 = lists
    local ____opt_2 = importSyntax(file)
    return ____route_6(
        ____dirname_result_5,
        ____lists_4(
            ____opt_2 and ____opt_2.implied,
            extensionOf(file)
        ) and modulePath(file) or file
    )
end
local function packageAddress(____bindingPattern0)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local ____languageOf_result_7 = languageOf(file)
    local manifests = ____languageOf_result_7.manifests
    if manifests == nil then
        manifests = ""
    end
    local imports = ____languageOf_result_7.imports
    local module = capture(
        "\n" .. textOf(join(
            project:module(),
            manifests
        )),
        imports and imports.address or ""
    ) or ""
    return join(
        module,
        below(
            project:module(),
            dirname(file)
        ) or ""
    )
end
local NAMERS = {
    file = function(origin) return pathFromSources(origin) end,
    route = function(origin) return routeTo(origin) end,
    folder = function(origin) return packageAddress(origin) end,
    namespace = function(origin) return namespaceOf(origin) end,
    class = function(origin, separator) return table.concat(
        __TS__ArrayFilter(
            {
                namespaceOf(origin),
                stemOf(origin.file)
            },
            function(____, part) return part ~= "" end
        ),
        separator or ","
    ) end,
    module = function(origin, separator) return table.concat(
        segments(modulePath(pathFromSources(origin))),
        separator or ","
    ) end
}
function ____exports.yankImport()
    local origin = originOf(currentFile())
    local syntax = importSyntax(origin.file) or fail("spear knows no way to import " .. basename(origin.file))
    local line = replace(
        syntax.line,
        "{(%a*)}",
        function(field) return field == "" and NAMERS[syntax.by or "module"](origin, syntax.separator or "/") or identifier(camel(basename(modulePath(origin.file)))) end
    )
    for ____, register in ipairs({"\"", vim.v.register}) do
        vim.fn.setreg(register, line, "l")
    end
    inform("yanked " .. line)
end
return ____exports
