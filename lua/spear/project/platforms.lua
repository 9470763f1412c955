if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__Class = ____lualib.__TS__Class
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__New = ____lualib.__TS__New
local ____exports = {}
local ____index = require("spear.languages.index")
local fileType = ____index.fileType
local UNKNOWN_LANGUAGE = ____index.UNKNOWN_LANGUAGE
local ____layout = require("spear.languages.layout")
local DATA_EXTENSIONS = ____layout.DATA_EXTENSIONS
local NOT_TEXT = ____layout.NOT_TEXT
local ____folders = require("spear.names.folders")
local surroundingsOf = ____folders.surroundingsOf
local ____keys = require("spear.names.keys")
local keyOf = ____keys.keyOf
local ____name_2Dmatch = require("spear.names.name-match")
local dependencyOf = ____name_2Dmatch.dependencyOf
local ____cache = require("spear.util.cache")
local Cache = ____cache.Cache
local oncePer = ____cache.oncePer
local ____cases = require("spear.util.cases")
local folded = ____cases.folded
local squash = ____cases.squash
local ____lists = require("spear.util.lists")
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local extensionOf = ____paths.extensionOf
local stemOf = ____paths.stemOf
local ____text = require("spear.util.text")
local find = ____text.find
local MOST_FILES = 40000
____exports.Platform = __TS__Class()
local Platform = ____exports.Platform
Platform.name = "Platform"
function Platform.prototype.____constructor(self)
    self.paths = {}
    self.amongTests = {}
    self.elsewhere = {}
end
function Platform.prototype.holding(self, text)
    if self.names == nil then
        self.names = __TS__ArrayMap(
            self.paths,
            function(____, path) return folded((("/" .. basename(dirname(path))) .. "/") .. basename(path)) end
        )
    end
    return __TS__ArrayFilter(
        self.paths,
        function(____, _, index)
            local ____find_2 = find
            local ____opt_0 = self.names
            return (____find_2(____opt_0 and ____opt_0[index + 1] or "", text, 1, true)) ~= nil
        end
    )
end
function Platform.prototype.startingWith(self, text)
    return unique(__TS__ArrayConcat(
        self:holding("/" .. text),
        self:holding("/i" .. text)
    ))
end
function Platform.prototype.endingIn(self, word)
    return self:holding(word .. ".")
end
local function scopeOf(folder, catalog)
    if catalog.size <= MOST_FILES then
        return ""
    end
    return (folder == "" or catalog:countBelow(dirname(folder)) > MOST_FILES) and folder or scopeOf(
        dirname(folder),
        catalog
    )
end
function ____exports.platformName(extension)
    local ____fileType_result_3 = fileType(extension)
    local language = ____fileType_result_3.language
    return language == UNKNOWN_LANGUAGE and "." .. extension or language.platform
end
local function arrange(scope, dependency, catalog)
    local platforms = {}
    local function add(folder)
        local ____surroundingsOf_result_4 = surroundingsOf(folder, catalog.conventions)
        local inTestFolder = ____surroundingsOf_result_4.inTestFolder
        for ____, path in ipairs(catalog:filesIn(folder)) do
            do
                local __continue13
                repeat
                    local extension = extensionOf(path)
                    if DATA_EXTENSIONS[extension] ~= nil or NOT_TEXT[extension] ~= nil then
                        __continue13 = true
                        break
                    end
                    local ____platforms_5, ____exports_platformName_result_6 = platforms, ____exports.platformName(extension)
                    if ____platforms_5[____exports_platformName_result_6] == nil then
                        ____platforms_5[____exports_platformName_result_6] = __TS__New(____exports.Platform)
                    end
                    local platform = platforms[____exports.platformName(extension)]
                    local ____platform_paths_8 = platform.paths
                    ____platform_paths_8[#____platform_paths_8 + 1] = path
                    local ____temp_9 = inTestFolder and platform.amongTests or platform.elsewhere
                    ____temp_9[#____temp_9 + 1] = path
                    __continue13 = true
                until true
                if not __continue13 then
                    break
                end
            end
        end
    end
    local visit
    visit = function(folder)
        if #catalog:filesIn(folder) > 0 and dependencyOf(folder) == dependency then
            add(folder)
        end
        for ____, each in ipairs(catalog:foldersIn(folder)) do
            visit(each)
        end
    end
    if catalog.size <= MOST_FILES or catalog:countBelow(scope) <= MOST_FILES then
        visit(scope)
    end
    return platforms
end
local arranged = oncePer(function() return __TS__New(Cache, 2) end)
function ____exports.platformsAround(____bindingPattern0, catalog)
    local folder
    folder = ____bindingPattern0.folder
    local scope = scopeOf(folder, catalog)
    local dependency = dependencyOf(folder)
    local known = arranged(catalog:derived())
    local key = ((dependency or "") .. "\0") .. scope
    return known:get(key) or known:set(
        key,
        arrange(scope, dependency, catalog)
    )
end
function ____exports.codeAround(origin, catalog)
    return ____exports.platformsAround(origin, catalog)[____exports.platformName(origin.extension)] or __TS__New(____exports.Platform)
end
function ____exports.filesNamedAfter(name, near, catalog)
    return __TS__ArrayFilter(
        catalog:keyedNear(
            keyOf(name),
            near
        ),
        function(____, path) return squash(stemOf(path)) == squash(name) end
    )
end
return ____exports
