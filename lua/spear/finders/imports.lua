if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____imports = require("spear.code.imports")
local modulePath = ____imports.modulePath
local ____index = require("spear.languages.index")
local listHas = ____index.listHas
local ____keys = require("spear.names.keys")
local isEntryPoint = ____keys.isEntryPoint
local ____cases = require("spear.util.cases")
local squash = ____cases.squash
local ____resolver = require("spear.project.resolver")
local canImport = ____resolver.canImport
local ____searching = require("spear.project.searching")
local filesHolding = ____searching.filesHolding
local ____lists = require("spear.util.lists")
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local stemOf = ____paths.stemOf
local ____names = require("spear.finders.names")
local importStrength = ____names.importStrength
local MOST_IMPORTERS = 3
local MOST_READ = 60
local function filesBeside(____bindingPattern0, catalog)
    local language
    local base
    local folder
    local path
    path = ____bindingPattern0.path
    folder = ____bindingPattern0.folder
    base = ____bindingPattern0.base
    language = ____bindingPattern0.language
    local function isModuleOf(other)
        return base == language.entryPoint or stemOf(other) == basename(folder)
    end
    local above = folder == "" and ({}) or __TS__ArrayFilter(
        catalog:filesIn(dirname(folder)),
        function(____, each) return isModuleOf(each) end
    )
    return __TS__ArrayFilter(
        __TS__ArrayConcat(
            above,
            catalog:filesIn(folder)
        ),
        function(____, each) return each ~= path and canImport(each, path) end
    )
end
local function isWholeOfFolder(____bindingPattern0, folder)
    local language
    local base
    base = ____bindingPattern0.base
    language = ____bindingPattern0.language
    return language.needsEntryPoint ~= true and (isEntryPoint(squash(base)) or squash(base) == squash(basename(folder)))
end
local function importersOf(origin, project)
    local file = project:absolute(origin.path)
    local servesOthers = listHas(
        "declarations helper",
        project:categoryOf(file)
    )
    local function mayBeWhole(path)
        return servesOthers or isWholeOfFolder(
            project.profiler:of(path),
            origin.folder
        )
    end
    local beside = filesBeside(
        origin,
        project:catalog()
    )
    local holding = __TS__ArraySome(
        beside,
        function(____, path) return mayBeWhole(path) end
    ) and filesHolding(
        {basename(modulePath(origin.path))},
        beside,
        project
    ) or ({})
    local importers = {}
    for ____, path in ipairs(__TS__ArraySlice(holding, 0, MOST_READ)) do
        local other = project:absolute(path)
        if importStrength(other, file, project) > 0 and project:categoryOf(other) ~= "declarations" then
            importers[#importers + 1] = path
        end
        if #importers > MOST_IMPORTERS then
            return {}
        end
    end
    return __TS__ArrayFilter(
        importers,
        function(____, path) return mayBeWhole(path) end
    )
end
____exports.findImportNeighbours = function(____bindingPattern0)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local origin = project:profileOf(file)
    if origin.language.imports == nil or origin.language.imports.by == "folder" then
        return {}
    end
    local imported = unique(__TS__ArrayFlatMap(
        project:parse(file):imports(),
        function(____, each) return project:resolver():filesImported(each, origin.path) end
    ))
    local function offer(paths, sign)
        return __TS__ArrayMap(
            __TS__ArrayFilter(
                paths,
                function(____, path) return project:isPresent(path) end
            ),
            function(____, path)
                local evidence = {{sign = sign}, {sign = "onlyImported"}}
                return {
                    filename = project:absolute(path),
                    exists = true,
                    context = project.profiler:of(path).kind,
                    evidence = evidence
                }
            end
        )
    end
    return __TS__ArrayConcat(
        offer(
            importersOf(origin, project),
            "usesThis"
        ),
        offer(#imported == 1 and imported or ({}), "usedHere")
    )
end
return ____exports
