local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____layout = require("spear.naming.layout")
local ASIDE_FOLDERS = ____layout.ASIDE_FOLDERS
local END_TO_END_FOLDERS = ____layout.END_TO_END_FOLDERS
local PRODUCT = ____layout.PRODUCT
local ____paths = require("spear.naming.paths")
local segments = ____paths.segments
function ____exports.surroundingsOf(folder, conventions)
    local found = {
        place = {},
        module = "",
        innermost = "",
        isSorted = false,
        inTestFolder = false,
        isEndToEnd = false,
        isPublic = false,
        isSupport = false,
        isAside = false,
        isProduct = false
    }
    local previous, isTestPackage = "", false
    for ____, segment in ipairs(segments(folder)) do
        local name = conventions.folderName(segment)
        if name.role ~= nil and not found.isSorted then
            found.module = table.concat(
                __TS__ArrayMap(
                    found.place,
                    function(____, ____bindingPattern0)
                        local key
                        key = ____bindingPattern0.key
                        return key
                    end
                ),
                "/"
            )
        end
        if not found.isSorted then
            found.isSorted = name.role ~= nil
        end
        if not found.isPublic then
            found.isPublic = name.role == "header"
        end
        if name.key ~= "" then
            local ____found_place_0 = found.place
            ____found_place_0[#____found_place_0 + 1] = name
        end
        if name.key ~= "" then
            found.innermost = name.key
        elseif name.role ~= "test" and segment ~= "src" then
            found.innermost = segment
        end
        if segment == "src" and isTestPackage then
            found.inTestFolder = false
        end
        isTestPackage = name.role == "test" and name.key ~= "" and not found.inTestFolder
        found.testedFolder = found.inTestFolder and name.key ~= "" and name.key or nil
        if not found.isProduct then
            found.isProduct = previous == PRODUCT.outer and segment == PRODUCT.inner
        end
        found.inTestFolder = not found.isProduct and (found.inTestFolder or name.role == "test")
        if not found.isEndToEnd then
            found.isEndToEnd = found.inTestFolder and END_TO_END_FOLDERS[string.lower(segment)] ~= nil
        end
        if not found.isSupport then
            found.isSupport = name.isSupport and found.inTestFolder or segment == "testdata" or segment == "__mocks__"
        end
        if not found.isAside then
            found.isAside = not found.isSorted and ASIDE_FOLDERS[name.key] ~= nil
        end
        previous = segment
    end
    return found
end
return ____exports
