if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____index = require("spear.languages.index")
local listHas = ____index.listHas
local ____keys = require("spear.names.keys")
local isEntryPoint = ____keys.isEntryPoint
local ____resolver = require("spear.project.resolver")
local canImport = ____resolver.canImport
local ____index = require("spear.references.index")
local referencesAmong = ____index.referencesAmong
local ____target = require("spear.references.target")
local targetAt = ____target.targetAt
local ____cases = require("spear.util.cases")
local toKey = ____cases.toKey
local ____lists = require("spear.util.lists")
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local stemOf = ____paths.stemOf
local MAX_IMPORTERS = 3
local MAX_READ = 60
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
local function isMainFileOfFolder(____bindingPattern0, folder)
    local language
    local base
    base = ____bindingPattern0.base
    language = ____bindingPattern0.language
    return language.needsEntryPoint ~= true and (isEntryPoint(toKey(base)) or toKey(base) == toKey(basename(folder)))
end
local function importersOf(origin, project)
    local file = project:absolute(origin.path)
    local servesOthers = listHas(
        "declarations helper",
        project:categoryOf(file)
    )
    local function mayBeWhole(path)
        return servesOthers or isMainFileOfFolder(
            project.profiler:of(path),
            origin.folder
        )
    end
    local beside = filesBeside(
        origin,
        project:catalog()
    )
    if not __TS__ArraySome(
        beside,
        function(____, path) return mayBeWhole(path) end
    ) then
        return {}
    end
    local references = referencesAmong(
        beside,
        targetAt(origin.path, project),
        project,
        MAX_READ
    )
    local importers = __TS__ArrayFilter(
        unique(__TS__ArrayMap(
            __TS__ArrayFilter(
                references,
                function(____, ____bindingPattern0)
                    local region
                    local isExact
                    isExact = ____bindingPattern0.isExact
                    region = ____bindingPattern0.region
                    return isExact and region ~= "comment"
                end
            ),
            function(____, each) return each.file end
        )),
        function(____, path) return project:categoryOf(project:absolute(path)) ~= "declarations" end
    )
    return #importers > MAX_IMPORTERS and ({}) or __TS__ArrayFilter(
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
    local function offer(paths, signal)
        return __TS__ArrayMap(
            __TS__ArrayFilter(
                paths,
                function(____, path) return project:isPresent(path) end
            ),
            function(____, path)
                local evidence = {{signal = signal}, {signal = "onlyImported"}}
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
