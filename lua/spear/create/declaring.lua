if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFlat = ____lualib.__TS__ArrayFlat
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____index = require("spear.languages.index")
local fileType = ____index.fileType
local listHas = ____index.listHas
local UNKNOWN_LANGUAGE = ____index.UNKNOWN_LANGUAGE
local ____layout = require("spear.languages.layout")
local DOCUMENT_EXTENSIONS = ____layout.DOCUMENT_EXTENSIONS
local ____searching = require("spear.project.searching")
local filesContaining = ____searching.filesContaining
local ____index = require("spear.references.index")
local referencesAmong = ____index.referencesAmong
local ____target = require("spear.references.target")
local targetAt = ____target.targetAt
local ____paths = require("spear.util.paths")
local ancestors = ____paths.ancestors
local basename = ____paths.basename
local extensionOf = ____paths.extensionOf
local ____text = require("spear.util.text")
local containsWord = ____text.containsWord
local matches = ____text.matches
local ____neighbours = require("spear.create.neighbours")
local testsNear = ____neighbours.testsNear
local MAX_NEIGHBOURS = 3
local function mostCommonLocation(lists)
    local function isCommon(file)
        local others = #__TS__ArrayFilter(
            lists,
            function(____, list) return __TS__ArraySome(
                list,
                function(____, each) return each.file == file end
            ) end
        )
        return others >= math.min(#lists, 2)
    end
    local place = __TS__ArrayFind(
        __TS__ArrayFlat(lists),
        function(____, ____bindingPattern0)
            local file
            file = ____bindingPattern0.file
            return isCommon(file)
        end
    )
    return place and (place.file .. ":") .. tostring(place.line)
end
function ____exports.whereFileIsDeclared(file, project)
    local made = project:profileOf(file)
    local function mayDeclare(path)
        local ____temp_0 = project.profiler:identify(path)
        local language = ____temp_0.language
        local extension = ____temp_0.extension
        local isBuildFile = language == UNKNOWN_LANGUAGE and not (DOCUMENT_EXTENSIONS[extension] ~= nil) or basename(path) == "CMakeLists.txt"
        local ____isBuildFile_4 = isBuildFile
        if not ____isBuildFile_4 then
            local ____temp_3 = language == made.language
            if ____temp_3 then
                local ____opt_1 = language.imports
                ____temp_3 = (____opt_1 and ____opt_1.anchors) ~= nil
            end
            ____isBuildFile_4 = ____temp_3
        end
        return ____isBuildFile_4
    end
    local candidates = __TS__ArrayFilter(
        __TS__ArrayFlatMap(
            ancestors(made.folder),
            function(____, folder) return project:catalog():filesIn(folder) end
        ),
        function(____, path) return mayDeclare(path) and not __TS__StringStartsWith(
            basename(path),
            "."
        ) end
    )
    local neighbours = __TS__ArrayFilter(
        testsNear(made, project),
        function(____, ____bindingPattern0)
            local profile
            profile = ____bindingPattern0.profile
            return profile.folder == made.folder and not listHas(made.language.reservedNames, profile.base)
        end
    )
    local lists = __TS__ArrayMap(
        __TS__ArraySlice(neighbours, 0, MAX_NEIGHBOURS),
        function(____, ____bindingPattern0)
            local profile
            profile = ____bindingPattern0.profile
            return __TS__ArrayFilter(
                referencesAmong(
                    candidates,
                    targetAt(profile.path, project),
                    project
                ),
                function(____, ____bindingPattern0)
                    local region
                    local name
                    local isExact
                    isExact = ____bindingPattern0.isExact
                    name = ____bindingPattern0.name
                    region = ____bindingPattern0.region
                    return region ~= "comment" and (isExact or name == basename(profile.path))
                end
            )
        end
    )
    return mostCommonLocation(lists)
end
function ____exports.whereTestIsDeclared(beside, test, project)
    local ____test_profile_5 = test.profile
    local path = ____test_profile_5.path
    local folder = ____test_profile_5.folder
    local language = ____test_profile_5.language
    if language.files.header == nil then
        return nil
    end
    local headers = __TS__ArrayFilter(
        project:catalog():filesIn(folder),
        function(____, each) return fileType(extensionOf(each)).kind == "header" end
    )
    local lists = __TS__ArrayMap(
        __TS__ArraySlice(
            __TS__ArrayFilter(
                beside,
                function(____, ____bindingPattern0)
                    local name
                    name = ____bindingPattern0.name
                    return matches(name, "^[%w_]+$")
                end
            ),
            -2
        ),
        function(____, ____bindingPattern0)
            local own
            local name
            name = ____bindingPattern0.name
            own = ____bindingPattern0.line
            return __TS__ArrayFlatMap(
                __TS__ArrayConcat(
                    {path},
                    filesContaining({name}, headers, project)
                ),
                function(____, file)
                    local outline = (file == path and test.parsed or project:read(file).parsed):outline()
                    local function isListing(line)
                        return (file ~= path or line ~= own) and containsWord(
                            outline:text(line),
                            name
                        ) and (file ~= path or __TS__StringIncludes(
                            string.lower(name),
                            "test"
                        )) and matches(
                            outline:text(line),
                            "[Tt][Ee][Ss][Tt]"
                        )
                    end
                    return __TS__ArrayMap(
                        __TS__ArrayFilter(
                            outline:linesWith(name),
                            function(____, line) return isListing(line) end
                        ),
                        function(____, line) return {file = file, line = line} end
                    )
                end
            )
        end
    )
    return mostCommonLocation(lists)
end
return ____exports
