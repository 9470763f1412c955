if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local extensionInUse, MAX_FILES_SAMPLED, MAX_FOLDERS_SAMPLED
local ____index = require("spear.languages.index")
local fileType = ____index.fileType
local fromAllLanguages = ____index.fromAllLanguages
local languageOf = ____index.languageOf
local newExtension = ____index.newExtension
local parseLocation = ____index.parseLocation
local UNKNOWN_LANGUAGE = ____index.UNKNOWN_LANGUAGE
local ____layout = require("spear.languages.layout")
local MAVEN_LAYOUT = ____layout.MAVEN_LAYOUT
local ____keys = require("spear.names.keys")
local keyOf = ____keys.keyOf
local ____cases = require("spear.util.cases")
local snake = ____cases.snake
local ____lists = require("spear.util.lists")
local firstResult = ____lists.firstResult
local sorted = ____lists.sorted
local sortedBy = ____lists.sortedBy
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local below = ____paths.below
local dirname = ____paths.dirname
local isInside = ____paths.isInside
local join = ____paths.join
local normalize = ____paths.normalize
local segments = ____paths.segments
local stemOf = ____paths.stemOf
local ____text = require("spear.util.text")
local capture = ____text.capture
local matches = ____text.matches
local replace = ____text.replace
local ____name_2Danalogy = require("spear.create.name-analogy")
local usualName = ____name_2Danalogy.usualName
function extensionInUse(usual, origin, ____bindingPattern0)
    local profiler
    local catalog
    catalog = ____bindingPattern0.catalog
    profiler = ____bindingPattern0.profiler
    local ____fileType_result_10 = fileType(usual)
    local language = ____fileType_result_10.language
    local kind = ____fileType_result_10.kind
    local sample = {}
    local visited = 0
    catalog:walkOutward(
        origin.folder,
        function(folder)
            for ____, path in ipairs(catalog:filesIn(folder)) do
                local file = languageOf(path) == language and profiler:of(path) or nil
                local isUsable = (file and file.kind) == kind and (kind ~= "source" or newExtension("test", file.extension) == nil)
                if isUsable and not file.isBody and file.extension ~= "" and file.pathCategory ~= "settings" then
                    sample[#sample + 1] = file.extension
                end
            end
            local ____temp_13 = #sample < MAX_FILES_SAMPLED
            if ____temp_13 then
                visited = visited + 1
                ____temp_13 = visited < MAX_FOLDERS_SAMPLED
            end
            return ____temp_13
        end
    )
    local function count(extension)
        return #__TS__ArrayFilter(
            sample,
            function(____, each) return each == extension end
        )
    end
    if language == UNKNOWN_LANGUAGE or count(usual) * 4 >= #sample then
        return usual
    end
    return sortedBy(
        sorted(unique(sample)),
        function(extension) return -count(extension) end
    )[1] or usual
end
local SOURCE_ROOTS = __TS__ArrayConcat(
    {"main"},
    {"src"},
    {"lib"},
    {"Sources"},
    fromAllLanguages(function(____bindingPattern0)
        local folders
        folders = ____bindingPattern0.folders
        return folders and folders.source
    end),
    {"app"}
)
local HEADER_ROOTS = {"include", "inc"}
local function splitAt(role, ____bindingPattern0, catalog)
    local folder
    folder = ____bindingPattern0.folder
    local root = catalog:packageOf(folder)
    local names = segments(below(root, folder) or "")
    local first = __TS__ArrayFindIndex(
        names,
        function(____, name) return catalog.conventions.folderName(name).role == role end
    )
    local at = names[first + 1] == MAVEN_LAYOUT.outer and names[first + 1 + 1] == MAVEN_LAYOUT.inner and first + 1 or first
    return {
        above = join(
            root,
            table.concat(
                __TS__ArraySlice(
                    names,
                    0,
                    math.max(at, 0)
                ),
                "/"
            )
        ),
        rest = table.concat(
            __TS__ArraySlice(names, at + 1),
            "/"
        )
    }
end
local function pathThrough(home, ____bindingPattern0)
    local rest
    local above
    above = ____bindingPattern0.above
    rest = ____bindingPattern0.rest
    return join(
        isInside(home, rest) and above or join(above, home),
        rest
    )
end
local function runnerLocation(____bindingPattern0, ____bindingPattern1)
    local language
    local folder
    folder = ____bindingPattern0.folder
    language = ____bindingPattern0.language
    local settingsIn
    local catalog
    catalog = ____bindingPattern1.catalog
    settingsIn = ____bindingPattern1.settingsIn
    return firstResult(
        language.runnerLocations or ({}),
        function(____bindingPattern0)
            local habit
            local contains
            local file
            file = ____bindingPattern0.file
            contains = ____bindingPattern0.contains
            habit = ____bindingPattern0.habit
            local path = join(
                catalog:packageOf(folder),
                file
            )
            local ____catalog_has_result_2
            if catalog:has(path) then
                ____catalog_has_result_2 = capture(
                    settingsIn(path),
                    contains
                )
            else
                ____catalog_has_result_2 = nil
            end
            local captured = ____catalog_has_result_2
            local ____temp_3
            if captured == nil then
                ____temp_3 = nil
            else
                ____temp_3 = parseLocation(replace(
                    habit,
                    "%%1",
                    function() return captured end
                ))
            end
            return ____temp_3
        end
    )
end
local function inTestTree(____bindingPattern0, catalog)
    local language
    local folder
    folder = ____bindingPattern0.folder
    language = ____bindingPattern0.language
    local ____opt_4 = language.testTrees
    local tree = ____opt_4 and __TS__ArrayFind(
        language.testTrees,
        function(____, ____bindingPattern0)
            local source
            source = ____bindingPattern0[1]
            return matches(folder .. "/", source)
        end
    )
    if tree ~= nil then
        return normalize(replace(folder .. "/", tree[1], tree[2]))
    end
    local home = catalog:packageOf(folder)
    local function isTestPackage(each)
        return each ~= home and catalog:packageOf(each) == each and catalog.conventions.folderName(basename(each)).role == "test"
    end
    local tests = unpack(
        sortedBy(
            __TS__ArrayFilter(
                catalog:foldersKeyed(keyOf(basename(home))),
                function(____, each) return isTestPackage(each) end
            ),
            function(each) return #basename(each) end
        ),
        1,
        1
    )
    local ____temp_6
    if home == "" or tests == nil then
        ____temp_6 = nil
    else
        ____temp_6 = join(
            tests,
            below(home, folder) or ""
        )
    end
    return ____temp_6
end
local function newTest(origin, index)
    local ____index_7 = index
    local catalog = ____index_7.catalog
    local ____origin_language_8 = origin.language
    local testLocations = ____origin_language_8.testLocations
    local split = splitAt("source", origin, catalog)
    local habit = runnerLocation(origin, index) or __TS__ArrayFind(
        testLocations,
        function(____, ____bindingPattern0)
            local folder
            folder = ____bindingPattern0.folder
            return folder ~= "" and catalog:hasFolder(join(split.above, folder))
        end
    ) or testLocations[#testLocations]
    if habit == nil then
        return nil
    end
    local usual = newExtension("test", origin.extension)
    local extension = usual == nil and origin.extension or extensionInUse(usual, origin, index)
    local folder = habit.folder == "" and origin.folder or (inTestTree(origin, catalog) or pathThrough(habit.folder, split))
    return join(
        folder,
        (((habit.mark.before .. usualName(origin, true)) .. habit.mark.after) .. ".") .. extension
    )
end
local function folderFor(kind, origin, catalog)
    if kind ~= "source" and kind ~= "header" then
        return origin.folder
    end
    local isTest = origin.kind == "test"
    local split = splitAt(isTest and "test" or (kind == "source" and "header" or "source"), origin, catalog)
    local home = __TS__ArrayFind(
        kind == "source" and SOURCE_ROOTS or HEADER_ROOTS,
        function(____, name) return catalog:hasFolder(join(split.above, name)) end
    )
    local ____isTest_9
    if isTest then
        ____isTest_9 = not origin.inTestFolder
    else
        ____isTest_9 = home == nil or kind == "source" and not origin.isPublic
    end
    local staysHere = ____isTest_9
    return staysHere and origin.folder or pathThrough(home or "", split)
end
MAX_FILES_SAMPLED = 40
MAX_FOLDERS_SAMPLED = 200
function ____exports.placeByConvention(origin, kind, index)
    local ____index_14 = index
    local catalog = ____index_14.catalog
    if kind == "test" then
        return newTest(origin, index)
    end
    local own = origin.kind == "test" and kind == "source" and origin.extension or nil
    local extension = newExtension(kind, origin.extension) or own
    if extension == nil or origin.base == "" then
        return nil
    end
    return join(
        folderFor(kind, origin, catalog),
        (usualName(origin, true) .. ".") .. extensionInUse(extension, origin, index)
    )
end
function ____exports.avoidDuplicateName(path, origin, ____bindingPattern0)
    local profiler
    local catalog
    catalog = ____bindingPattern0.catalog
    profiler = ____bindingPattern0.profiler
    local ____temp_15 = profiler:of(path)
    local language = ____temp_15.language
    local extension = ____temp_15.extension
    local mark = ____temp_15.affix
    local base = ____temp_15.base
    if language.needsEntryPoint ~= true or mark == nil then
        return path
    end
    local namesake = join(
        dirname(path),
        stemOf(path)
    )
    if catalog:hasFolder(namesake) then
        return join(
            namesake,
            basename(path)
        )
    end
    local isPackage
    isPackage = function(folder)
        local ____catalog_hasFolder_result_16
        if catalog:hasFolder(folder) then
            ____catalog_hasFolder_result_16 = catalog:has(join(folder, ((language.entryPoint or "") .. ".") .. extension))
        else
            ____catalog_hasFolder_result_16 = isPackage(dirname(folder))
        end
        return ____catalog_hasFolder_result_16
    end
    local twins = __TS__ArrayFilter(
        catalog:named(basename(path)),
        function(____, each) return each ~= path and not isPackage(dirname(each)) and catalog:packageOf(dirname(each)) == catalog:packageOf(origin.folder) end
    )
    if #twins ~= 1 or isPackage(dirname(path)) or origin.folder == "" then
        return path
    end
    return join(
        dirname(path),
        (((((mark.before .. snake(basename(origin.folder))) .. "_") .. base) .. mark.after) .. ".") .. extension
    )
end
return ____exports
