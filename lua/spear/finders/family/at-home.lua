local ____lualib = require("spear.lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____lists = require("spear.base.lists")
local sortedBy = ____lists.sortedBy
local ____paths = require("spear.naming.paths")
local ancestors = ____paths.ancestors
local basename = ____paths.basename
local dirname = ____paths.dirname
local extensionOf = ____paths.extensionOf
local function isSpeltSo(name, ____bindingPattern0)
    local text
    text = ____bindingPattern0.text
    local start, ____end = string.match(
        basename(text),
        "^([^{]*).-([^}]*)$"
    )
    if start == nil then
        start = ""
    end
    if ____end == nil then
        ____end = ""
    end
    return __TS__StringStartsWith(name, start) and __TS__StringEndsWith(name, ____end)
end
function ____exports.mostAtHome(proposals, origin, disk)
    return sortedBy(
        proposals,
        function(____bindingPattern0)
            local spelling
            local path
            path = ____bindingPattern0.path
            spelling = ____bindingPattern0.spelling
            local toMake = __TS__ArrayFindIndex(
                ancestors(dirname(path)),
                function(____, folder) return disk:folder(folder) ~= nil end
            )
            local hasCompany = __TS__ArraySome(
                disk:files(dirname(path)),
                function(____, name) return isSpeltSo(name, spelling) end
            )
            return toMake * 4 + (hasCompany and 0 or 2) + (extensionOf(path) == extensionOf(origin) and 0 or 1)
        end
    )[1]
end
return ____exports
