local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____cases = require("spear.naming.cases")
local snake = ____cases.snake
local ____paths = require("spear.naming.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local join = ____paths.join
function ____exports.withoutTwin(path, origin, ____bindingPattern0)
    local profiler
    local catalog
    catalog = ____bindingPattern0.catalog
    profiler = ____bindingPattern0.profiler
    local ____temp_0 = profiler:of(path)
    local language = ____temp_0.language
    local extension = ____temp_0.extension
    local mark = ____temp_0.mark
    local base = ____temp_0.base
    if language.needsEntryPoint ~= true or mark == nil then
        return path
    end
    local isPackage
    isPackage = function(folder)
        local ____catalog_hasFolder_result_1
        if catalog:hasFolder(folder) then
            ____catalog_hasFolder_result_1 = catalog:has(join(folder, ((language.entryPoint or "") .. ".") .. extension))
        else
            ____catalog_hasFolder_result_1 = isPackage(dirname(folder))
        end
        return ____catalog_hasFolder_result_1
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
