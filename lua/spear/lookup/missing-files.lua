if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local ____exports = {}
local ____finder = require("spear.finders.finder")
local isSureFile = ____finder.isSureFile
local ____fs = require("spear.host.fs")
local isFile = ____fs.isFile
local ____index = require("spear.languages.index")
local listHas = ____index.listHas
local ____kinds = require("spear.languages.kinds")
local kindOfContext = ____kinds.kindOfContext
local ____name_2Dmatch = require("spear.names.name-match")
local dependencyOf = ____name_2Dmatch.dependencyOf
local ____glob = require("spear.parsers.glob")
local covers = ____glob.covers
local ____failure = require("spear.util.failure")
local fail = ____failure.fail
local ____lists = require("spear.util.lists")
local sorted = ____lists.sorted
local ____text = require("spear.util.text")
local withoutPrefix = ____text.withoutPrefix
local ____index = require("spear.lookup.index")
local runFinders = ____index.runFinders
local queryOf = ____index.queryOf
local function isOwnCode(____bindingPattern0)
    local folder
    local base
    local language
    local category
    local kind
    kind = ____bindingPattern0.kind
    category = ____bindingPattern0.pathCategory
    language = ____bindingPattern0.language
    base = ____bindingPattern0.base
    folder = ____bindingPattern0.folder
    local isMarker = language.needsEntryPoint == true and base == language.entryPoint
    return kind == "source" and listHas("product harness script", category) and not isMarker and dependencyOf(folder) == nil
end
local function missingFilesOf(origin, context)
    local ____runFinders_result_0 = runFinders(queryOf(origin, {context = context, purpose = "scaffold"}))
    local ranked = ____runFinders_result_0.ranked
    local missing = {}
    for ____, file in ipairs(ranked) do
        local function isSameSort(other)
            return other.context == file.context or other.kind == "test" and file.kind == "test"
        end
        local isCovered = __TS__ArraySome(
            ranked,
            function(____, other) return isSureFile(other) and isSameSort(other) end
        ) or __TS__ArraySome(
            missing,
            function(____, other) return isSameSort(other) end
        )
        if not file.exists and not isCovered and (kindOfContext(file.from) or "source") == "source" then
            missing[#missing + 1] = file
        end
    end
    return missing
end
function ____exports.findMissingFiles(project, context, globs)
    if not project:mayBeListed() then
        fail(project.root .. " is not a project")
    end
    local included = __TS__ArrayFilter(
        globs,
        function(____, glob) return not __TS__StringStartsWith(glob, "!") end
    )
    local excluded = __TS__ArrayMap(
        __TS__ArrayFilter(
            globs,
            function(____, glob) return __TS__StringStartsWith(glob, "!") end
        ),
        function(____, glob) return withoutPrefix(glob, "!") or glob end
    )
    local function isChosen(path)
        return (#included == 0 or covers(included, path)) and not covers(excluded, path)
    end
    local sources = sorted(__TS__ArrayFilter(
        project:freshCatalog():filesBelow(""),
        function(____, path) return isChosen(path) end
    ))
    local task = project:startTask("looking for missing files")
    local missingFiles = {}
    local named = {}
    local ____local = project
    __TS__ArrayForEach(
        sources,
        function(____, path, index)
            task:checkpoint((tostring(index) .. " of ") .. tostring(#sources))
            local file = project:absolute(path)
            if not isOwnCode(project:profileOf(file)) then
                return
            end
            ____local = ____local:around(file)
            local origin = {file = file, project = ____local}
            if isFile(file) and ____local:isOffered(____local:relative(file)) then
                for ____, missing in ipairs(missingFilesOf(origin, context)) do
                    if not (named[missing.filename] ~= nil) then
                        missingFiles[#missingFiles + 1] = {origin = origin, missing = missing}
                    end
                    named[missing.filename] = true
                end
            end
        end
    )
    return missingFiles
end
return ____exports
