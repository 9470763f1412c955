if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local findIncluders
local ____imports = require("spear.code.imports")
local importSyntax = ____imports.importSyntax
local modulePath = ____imports.modulePath
local ____subject_2Dimport = require("spear.create.subject-import")
local importNameOf = ____subject_2Dimport.importNameOf
local ____buffers = require("spear.host.buffers")
local currentFile = ____buffers.currentFile
local fileOf = ____buffers.fileOf
local linesOf = ____buffers.linesOf
local ____fs = require("spear.host.fs")
local fromNativePath = ____fs.fromNativePath
local ____messages = require("spear.host.messages")
local inform = ____messages.inform
local ____c = require("spear.languages.c")
local INCLUDE = ____c.INCLUDE
local ____index = require("spear.lookup.index")
local originOf = ____index.originOf
local ____include_2Dsearch = require("spear.project.include-search")
local findInclude = ____include_2Dsearch.findInclude
local ____decide = require("spear.ranking.decide")
local toRankedFile = ____decide.toRankedFile
local ____index = require("spear.references.index")
local searchProject = ____index.searchProject
local ____mentions = require("spear.references.mentions")
local lineOf = ____mentions.lineOf
local ____target = require("spear.references.target")
local targetAt = ____target.targetAt
local ____lists = require("spear.ui.lists")
local showQuickfix = ____lists.showQuickfix
local ____cases = require("spear.util.cases")
local camel = ____cases.camel
local identifier = ____cases.identifier
local ____failure = require("spear.util.failure")
local fail = ____failure.fail
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local sortedEntries = ____lists.sortedEntries
local uniqueBy = ____lists.uniqueBy
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local ____text = require("spear.util.text")
local capture = ____text.capture
local matches = ____text.matches
local replace = ____text.replace
local ____other = require("spear.commands.other")
local pickAndOpen = ____other.pickAndOpen
local originForJump = ____other.originForJump
local ____visit = require("spear.commands.visit")
local visit = ____visit.visit
function findIncluders(____bindingPattern0)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    project:startTask("searching for references to " .. basename(file))
    project:freshCatalog()
    local target = targetAt(
        project:relative(file),
        project
    )
    local rows = {}
    searchProject(
        {target},
        project,
        {visit = function(____bindingPattern0)
            local references
            local path
            path = ____bindingPattern0.path
            references = ____bindingPattern0.references
            if __TS__StringEndsWith(path, ".json") then
                return
            end
            local exact = __TS__ArrayFilter(
                references,
                function(____, ____bindingPattern0)
                    local region
                    local isExact
                    isExact = ____bindingPattern0.isExact
                    region = ____bindingPattern0.region
                    return isExact and region ~= "comment" and path ~= target.path
                end
            )
            rows[path] = __TS__ArrayMap(
                uniqueBy(
                    exact,
                    function(____bindingPattern0)
                        local line
                        line = ____bindingPattern0.line
                        return tostring(line)
                    end
                ),
                function(____, each) return {
                    filename = project:absolute(path),
                    lnum = each.line,
                    text = lineOf(each)
                } end
            )
        end}
    )
    return __TS__ArrayFlatMap(
        sortedEntries(rows),
        function(____, ____bindingPattern0)
            local items
            items = ____bindingPattern0[2]
            return items
        end
    )
end
function ____exports.openInclude(given, opening)
    local origin = originForJump()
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
            fromNativePath(name),
            isAngled,
            origin
        ),
        function(____, filename) return toRankedFile({filename = filename, exists = true, evidence = {}}) end
    )
    local first = unpack(found, 1, 1)
    if first == nil then
        fail(name .. " is not in the project or on an include path")
    end
    if #found == 1 then
        visit(first, origin, opening)
    else
        pickAndOpen(found, origin, opening)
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
    local items = findIncluders(origin)
    local name = basename(origin.file)
    if #items == 0 then
        fail("nothing includes or imports " .. name)
    end
    showQuickfix("Includers of " .. name, items)
end
function ____exports.yankImport()
    local origin = originOf(currentFile())
    local syntax = importSyntax(origin.file) or fail("spear does not know how to import " .. basename(origin.file))
    local alternate = vim.fn.bufnr("#")
    local ____temp_1
    if alternate > 0 then
        ____temp_1 = fileOf(alternate)
    else
        ____temp_1 = nil
    end
    local importer = ____temp_1 or origin.file
    local name = importNameOf(origin, importer, syntax)
    local variable = identifier(camel(basename(modulePath(origin.file))))
    local line = replace(
        syntax.line,
        "{(%a*)}",
        function(field) return field == "" and name or variable end
    )
    for ____, register in ipairs({"\"", vim.v.register}) do
        vim.fn.setreg(register, line, "l")
    end
    inform("yanked " .. line)
end
return ____exports
