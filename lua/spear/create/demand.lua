if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____index = require("spear.languages.index")
local fileType = ____index.fileType
local languageOf = ____index.languageOf
local UNKNOWN_LANGUAGE = ____index.UNKNOWN_LANGUAGE
local ____distance = require("spear.names.distance")
local sortByDistance = ____distance.sortByDistance
local ____searching = require("spear.project.searching")
local filesContaining = ____searching.filesContaining
local ____platforms = require("spear.project.platforms")
local platformOf = ____platforms.platformOf
local ____cases = require("spear.util.cases")
local words = ____cases.words
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local extensionOf = ____paths.extensionOf
local stemOf = ____paths.stemOf
local ____examples = require("spear.create.examples")
local partnersOf = ____examples.partnersOf
local MIN_FILES_FOR_CONVENTION = 5
local MAX_FILES_CHECKED = 8
local MIN_SIMILAR_FILES = 3
local MAX_FOLDERS = 60
local MAX_COMPARED = 400
local MIN_SHARED_INCLUDERS = 2
local UNTESTED_CATEGORIES = {
    settings = "settings get no test",
    data = "data gets no test",
    migration = "migrations get no test",
    script = "scripts get no test",
    declarations = "it has no code to test",
    generated = "it is generated code"
}
local function similarFiles(origin, index)
    local ____index_0 = index
    local catalog = ____index_0.catalog
    local profiler = ____index_0.profiler
    local home = catalog:packageOf(origin.folder)
    local role = table.remove(words(origin.base)) or ""
    local function alike(paths, found)
        if found == nil then
            found = {}
        end
        for ____, path in ipairs(paths) do
            local mayFit = #found < MAX_FILES_CHECKED and path ~= origin.path and __TS__StringEndsWith(path, "." .. origin.extension)
            local file = mayFit and profiler:of(path) or nil
            if (file and file.kind) == origin.kind and file.pathCategory == origin.pathCategory then
                found[#found + 1] = file
            end
        end
        return found
    end
    local inPackage = {}
    local visited = 0
    catalog:walkOutward(
        origin.folder,
        function(folder)
            if catalog:packageOf(folder) == home then
                alike(
                    catalog:filesIn(folder),
                    inPackage
                )
            end
            local ____temp_3 = #inPackage < MIN_SIMILAR_FILES
            if ____temp_3 then
                visited = visited + 1
                ____temp_3 = visited < MAX_FOLDERS
            end
            return ____temp_3
        end
    )
    local named = __TS__ArrayFilter(
        platformOf(origin, catalog):endingIn(role),
        function(____, path) return __TS__StringEndsWith(
            string.lower(stemOf(path)),
            role
        ) end
    )
    local sameRole = alike(sortByDistance(
        __TS__ArraySlice(named, 0, MAX_COMPARED),
        origin.folder
    ))
    return #sameRole >= MIN_SIMILAR_FILES and sameRole or inPackage
end
function ____exports.isPartnerUsual(kind, origin, index)
    local others = 0
    for ____, path in ipairs(platformOf(origin, index.catalog).paths) do
        local file = others < MIN_FILES_FOR_CONVENTION and path ~= origin.path and index.profiler:identify(path) or nil
        if (file and file.kind) == origin.kind and file.pathCategory == "product" then
            others = others + 1
        end
    end
    if others < MIN_FILES_FOR_CONVENTION then
        return true
    end
    local alike = similarFiles(origin, index)
    local paired = __TS__ArrayFilter(
        alike,
        function(____, file) return #partnersOf(file, kind, index) > 0 end
    )
    return #alike >= MIN_SIMILAR_FILES and #paired * 2 > #alike
end
local function sourcesThatMayTestInline(____bindingPattern0)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local profile = project:profileOf(file)
    local index = project:index()
    local ____opt_6 = profile.language.code
    if (____opt_6 and ____opt_6.inlineTests) == nil or project.config.conventions.contents == false then
        return {}
    end
    local home = index.catalog:packageOf(profile.folder)
    local function isOwn(path)
        return index.catalog:packageOf(dirname(path)) == home and not index.profiler:mayBeTest(path)
    end
    local own = __TS__ArrayFilter(
        platformOf(profile, index.catalog).elsewhere,
        function(____, path) return isOwn(path) end
    )
    return __TS__ArraySlice(
        sortByDistance(own, profile.folder),
        0,
        MAX_FILES_CHECKED * 4
    )
end
local function hasInlineTests(path, ____bindingPattern0)
    local project
    project = ____bindingPattern0.project
    return #project:read(path).parsed:inlineTests() > 0
end
function ____exports.sourcesWithInlineTests(origin)
    return __TS__ArrayFilter(
        sourcesThatMayTestInline(origin),
        function(____, path) return hasInlineTests(path, origin) end
    )
end
function ____exports.testsInline(origin)
    return __TS__ArraySome(
        sourcesThatMayTestInline(origin),
        function(____, path) return hasInlineTests(path, origin) end
    )
end
local function testsOnlyOtherLanguages(origin, index)
    local ____index_8 = index
    local catalog = ____index_8.catalog
    local profiler = ____index_8.profiler
    local function isTest(path)
        return profiler:mayBeTest(path) and profiler:identify(path).pathCategory == "test"
    end
    if __TS__ArraySome(
        platformOf(origin, catalog).paths,
        function(____, path) return isTest(path) end
    ) then
        return false
    end
    local isFound = false
    catalog:walkOutward(
        "",
        function(folder)
            local function mayTest(language)
                return language ~= UNKNOWN_LANGUAGE and language.alsoTests ~= origin.language.platform
            end
            isFound = __TS__ArraySome(
                catalog:filesIn(folder),
                function(____, path) return mayTest(languageOf(path)) and isTest(path) end
            )
            return not isFound
        end
    )
    return isFound
end
local function isSharedHeader(____bindingPattern0)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local profile = project:profileOf(file)
    if project.config.conventions.contents == false then
        return false
    end
    local sources = __TS__ArrayFilter(
        platformOf(
            profile,
            project:catalog()
        ).paths,
        function(____, path) return fileType(extensionOf(path)).kind == "source" end
    )
    local sharing = __TS__ArrayFilter(
        filesContaining(
            {basename(file)},
            sources,
            project
        ),
        function(____, path) return not project.profiler:mayBeTest(path) end
    )
    local function includes(path)
        return __TS__ArraySome(
            project:read(path).parsed:imports(),
            function(____, each) return project:resolver():refersTo(each, path, profile.path) ~= nil end
        )
    end
    return #__TS__ArrayFilter(
        __TS__ArraySlice(sharing, 0, MAX_FILES_CHECKED),
        function(____, path) return includes(path) end
    ) >= MIN_SHARED_INCLUDERS
end
function ____exports.reasonNotToOffer(kind, origin)
    local ____origin_9 = origin
    local file = ____origin_9.file
    local project = ____origin_9.project
    local profile = project:profileOf(file)
    if kind == "source" then
        return isSharedHeader(origin) and "it is a shared header" or nil
    end
    local parsed = project:parse(file)
    if kind == "header" and #parsed:outline().named(parsed.syntax.programStart or "") > 0 then
        return "a main file needs no header"
    end
    local ofCategory = UNTESTED_CATEGORIES[project:categoryOf(file)]
    if ofCategory ~= nil or kind ~= "test" then
        return ofCategory
    end
    if ____exports.testsInline(origin) then
        return "its tests go inside it"
    end
    return testsOnlyOtherLanguages(
        profile,
        project:index()
    ) and ("no ." .. profile.extension) .. " file is tested" or nil
end
return ____exports
