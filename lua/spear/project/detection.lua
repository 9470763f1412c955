local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__New = ____lualib.__TS__New
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____cache = require("spear.base.cache")
local Cache = ____cache.Cache
local ____rosters = require("spear.base.rosters")
local FRAMEWORK_FILES = ____rosters.FRAMEWORK_FILES
local ____text = require("spear.base.text")
local matches = ____text.matches
local ____fs = require("spear.host.fs")
local isFile = ____fs.isFile
local isSettled = ____fs.isSettled
local stampOf = ____fs.stampOf
local stat = ____fs.stat
local textOf = ____fs.textOf
local ____paths = require("spear.naming.paths")
local join = ____paths.join
____exports.FRAMEWORKS = __TS__ArrayMap(
    FRAMEWORK_FILES,
    function(____, name) return _G.require("spear.frameworks." .. name).framework end
)
local manifests = __TS__New(Cache, 10)
local function manifestText(path)
    local found, earlier = stat(path), manifests:get(path)
    if found == nil then
        return ""
    end
    if (earlier and earlier.stamp) == stampOf(found) then
        return earlier.text
    end
    return manifests:set(
        path,
        {
            stamp = isSettled(found) and stampOf(found) or "",
            text = textOf(path)
        }
    ).text
end
local function isMarked(____bindingPattern0, folder, disk)
    local holds
    local file
    file = ____bindingPattern0.file
    holds = ____bindingPattern0.holds
    local slash = (string.find(file, "/", nil, true) or 0) - 1
    local ____opt_2 = disk:folder(folder)
    if (____opt_2 and ____opt_2:has(slash < 0 and file or __TS__StringSlice(file, 0, slash))) ~= true then
        return false
    end
    local ____temp_4
    if holds == nil then
        ____temp_4 = isFile(join(folder, file))
    else
        ____temp_4 = matches(
            manifestText(join(folder, file)),
            holds
        )
    end
    return ____temp_4
end
function ____exports.detect(levels, disk)
    local found = {}
    for ____, framework in ipairs(____exports.FRAMEWORKS) do
        local base = __TS__ArrayFind(
            levels,
            function(____, folder) return __TS__ArraySome(
                framework.markers,
                function(____, marker) return isMarked(marker, folder, disk) end
            ) end
        )
        if base ~= nil then
            found[#found + 1] = {framework = framework, base = base}
        end
    end
    return found
end
return ____exports
