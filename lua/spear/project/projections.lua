--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
if jit then jit.off(true, true) end
local ____exports = {}
local ____projection = require("spear.parsers.projection")
local expand = ____projection.expand
local matchKey = ____projection.matchKey
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local firstResult = ____lists.firstResult
local ____paths = require("spear.util.paths")
local below = ____paths.below
function ____exports.matchingProjections(source, file)
    local path = below(source.folder, file)
    return filterMap(
        source.projections,
        function(projection)
            local ____temp_0
            if path == nil then
                ____temp_0 = nil
            else
                ____temp_0 = matchKey(projection.key, path)
            end
            local match = ____temp_0
            if match == nil then
                return nil
            end
            return {
                projection = projection,
                expand = function(text) return expand(text, {match = match, file = file, project = source.folder}) end
            }
        end
    )
end
function ____exports.projectedType(source, file)
    return firstResult(
        ____exports.matchingProjections(source, file),
        function(____bindingPattern0)
            local projection
            projection = ____bindingPattern0.projection
            return projection.type
        end
    )
end
function ____exports.projectedTemplate(source, file)
    return firstResult(
        ____exports.matchingProjections(source, file),
        function(fitted)
            local ____temp_1
            if fitted.projection.template == nil then
                ____temp_1 = nil
            else
                ____temp_1 = fitted.expand(fitted.projection.template)
            end
            return ____temp_1
        end
    )
end
return ____exports
