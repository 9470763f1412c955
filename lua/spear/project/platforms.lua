if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__Class = ____lualib.__TS__Class
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__New = ____lualib.__TS__New
local ____exports = {}
local ____index = require("spear.languages.index")
local fileType = ____index.fileType
local UNKNOWN_LANGUAGE = ____index.UNKNOWN_LANGUAGE
local ____layout = require("spear.languages.layout")
local DATA_EXTENSIONS = ____layout.DATA_EXTENSIONS
local DEPENDENCY_FOLDERS = ____layout.DEPENDENCY_FOLDERS
local BINARY_EXTENSIONS = ____layout.BINARY_EXTENSIONS
local ____keys = require("spear.names.keys")
local keyOf = ____keys.keyOf
local ____name_2Dmatch = require("spear.names.name-match")
local dependencyOf = ____name_2Dmatch.dependencyOf
local ____cache = require("spear.util.cache")
local Cache = ____cache.Cache
local memoizeWeakly = ____cache.memoizeWeakly
local ____cases = require("spear.util.cases")
local foldCase = ____cases.foldCase
local toKey = ____cases.toKey
local ____lists = require("spear.util.lists")
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local extensionOf = ____paths.extensionOf
local stemOf = ____paths.stemOf
local MAX_FILES = 40000
____exports.Platform = __TS__Class()
local Platform = ____exports.Platform
Platform.name = "Platform"
function Platform.prototype.____constructor(self)
    self.paths = {}
    self.amongTests = {}
    self.elsewhere = {}
end
function Platform.prototype.withNameContaining(self, text)
    local ____self_0, ____lowered_1 = self, "lowered"
    if ____self_0[____lowered_1] == nil then
        ____self_0[____lowered_1] = __TS__ArrayMap(
            self.paths,
            function(____, path) return foldCase("/" .. path) end
        )
    end
    local lowered = self.lowered
    local function hasText(path)
        return __TS__StringIncludes(path, text) and __TS__StringIncludes(
            (("/" .. basename(dirname(path))) .. "/") .. basename(path),
            text
        )
    end
    return __TS__ArrayFilter(
        self.paths,
        function(____, _, index) return hasText(lowered[index + 1] or "") end
    )
end
function Platform.prototype.startingWith(self, text)
    return unique(__TS__ArrayConcat(
        self:withNameContaining("/" .. text),
        self:withNameContaining("/i" .. text)
    ))
end
function Platform.prototype.endingIn(self, word)
    return self:withNameContaining(word .. ".")
end
local function scopeOf(folder, catalog)
    if catalog.size <= MAX_FILES then
        return ""
    end
    return (folder == "" or catalog:countBelow(dirname(folder)) > MAX_FILES) and folder or scopeOf(
        dirname(folder),
        catalog
    )
end
local function platformName(extension)
    local ____fileType_result_3 = fileType(extension)
    local language = ____fileType_result_3.language
    return language == UNKNOWN_LANGUAGE and "." .. extension or language.platform
end
local function groupByPlatform(scope, dependency, catalog)
    local platforms = {}
    local function add(folder)
        local ____catalog_conventions_traitsOf_result_4 = catalog.conventions.traitsOf(folder)
        local inTestFolder = ____catalog_conventions_traitsOf_result_4.inTestFolder
        for ____, path in ipairs(catalog:filesIn(folder)) do
            do
                local __continue14
                repeat
                    local extension = extensionOf(path)
                    if DATA_EXTENSIONS[extension] ~= nil or BINARY_EXTENSIONS[extension] ~= nil then
                        __continue14 = true
                        break
                    end
                    local ____platforms_5, ____platformName_result_6 = platforms, platformName(extension)
                    if ____platforms_5[____platformName_result_6] == nil then
                        ____platforms_5[____platformName_result_6] = __TS__New(____exports.Platform)
                    end
                    local platform = platforms[platformName(extension)]
                    local ____platform_paths_8 = platform.paths
                    ____platform_paths_8[#____platform_paths_8 + 1] = path
                    local ____temp_9 = inTestFolder and platform.amongTests or platform.elsewhere
                    ____temp_9[#____temp_9 + 1] = path
                    __continue14 = true
                until true
                if not __continue14 then
                    break
                end
            end
        end
    end
    local visit
    visit = function(folder, within)
        if #catalog:filesIn(folder) > 0 and within == dependency then
            add(folder)
        end
        for ____, each in ipairs(catalog:foldersIn(folder)) do
            visit(
                each,
                DEPENDENCY_FOLDERS[basename(each)] ~= nil and each or within
            )
        end
    end
    if catalog.size <= MAX_FILES or catalog:countBelow(scope) <= MAX_FILES then
        visit(
            scope,
            dependencyOf(scope)
        )
    end
    return platforms
end
local platformCache = memoizeWeakly(function() return __TS__New(Cache, 2) end)
function ____exports.platformsAround(____bindingPattern0, catalog)
    local folder
    folder = ____bindingPattern0.folder
    local scope = scopeOf(folder, catalog)
    local dependency = dependencyOf(folder)
    local known = platformCache(catalog:derived())
    local key = ((dependency or "") .. "\0") .. scope
    return known:get(key) or known:set(
        key,
        groupByPlatform(scope, dependency, catalog)
    )
end
function ____exports.platformOf(origin, catalog)
    return ____exports.platformsAround(origin, catalog)[platformName(origin.extension)] or __TS__New(____exports.Platform)
end
function ____exports.filesNamedAfter(name, near, catalog)
    return __TS__ArrayFilter(
        catalog:keyedNear(
            keyOf(name),
            near
        ),
        function(____, path) return toKey(stemOf(path)) == toKey(name) end
    )
end
return ____exports
