if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____modules = require("spear.generated.modules")
local FRAMEWORK_FILES = ____modules.FRAMEWORK_FILES
local ____fs = require("spear.host.fs")
local isFile = ____fs.isFile
local ____stamp_2Dcache = require("spear.host.stamp-cache")
local cachedText = ____stamp_2Dcache.cachedText
local ____paths = require("spear.util.paths")
local extensionOf = ____paths.extensionOf
local join = ____paths.join
local ____text = require("spear.util.text")
local matches = ____text.matches
local FRAMEWORKS = __TS__ArrayMap(
    FRAMEWORK_FILES,
    function(____, name) return _G.require("spear.frameworks." .. name).framework end
)
local function hasMarker(marker, folder, disk)
    if marker.beside ~= nil then
        local ____opt_0 = disk:folder(folder)
        local isThere = (____opt_0 and ____opt_0:has(marker.beside)) == true
        return isThere and __TS__ArraySome(
            disk:files(folder),
            function(____, name) return extensionOf(name) == marker.extension end
        )
    end
    local ____marker_2 = marker
    local file = ____marker_2.file
    local contains = ____marker_2.contains
    local slash = (string.find(file, "/", nil, true) or 0) - 1
    local ____opt_3 = disk:folder(folder)
    if (____opt_3 and ____opt_3:has(slash < 0 and file or __TS__StringSlice(file, 0, slash))) ~= true then
        return false
    end
    local ____temp_5
    if contains == nil then
        ____temp_5 = isFile(join(folder, file))
    else
        ____temp_5 = matches(
            cachedText(join(folder, file)),
            contains
        )
    end
    return ____temp_5
end
function ____exports.detect(levels, disk)
    local found = {}
    for ____, framework in ipairs(FRAMEWORKS) do
        local base = __TS__ArrayFind(
            levels,
            function(____, folder) return __TS__ArraySome(
                framework.markers,
                function(____, marker) return hasMarker(marker, folder, disk) end
            ) end
        )
        if base ~= nil then
            found[#found + 1] = {framework = framework, base = base}
        end
    end
    return found
end
return ____exports
