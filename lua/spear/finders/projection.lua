local ____lualib = require("spear.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____lists = require("spear.base.lists")
local filterMap = ____lists.filterMap
local firstResult = ____lists.firstResult
local ____fs = require("spear.host.fs")
local isFile = ____fs.isFile
local ____paths = require("spear.naming.paths")
local below = ____paths.below
local resolve = ____paths.resolve
local ____projection = require("spear.syntax.projection")
local expand = ____projection.expand
local matchKey = ____projection.matchKey
local function fitting(source, file)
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
local function typeOf(source, file)
    return firstResult(
        fitting(source, file),
        function(____bindingPattern0)
            local projection
            projection = ____bindingPattern0.projection
            return projection.type
        end
    )
end
function ____exports.projectedTemplate(source, file)
    return firstResult(
        fitting(source, file),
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
function ____exports.findByProjections(source, ____bindingPattern0)
    local file
    file = ____bindingPattern0.file
    local fits, from = fitting(source, file), typeOf(source, file)
    local found = {}
    for ____, sign in ipairs({"alternate", "related"}) do
        for ____, fitted in ipairs(fits) do
            for ____, text in ipairs(fitted.projection[sign]) do
                local path, digits = string.match(text, "^(.+):(%d+)$")
                if path == nil then
                    path = text
                end
                local filename, line = resolve(
                    source.folder,
                    fitted.expand(path)
                ), tonumber(digits)
                local exists = isFile(filename)
                local evidence = {{sign = sign, detail = ("\"" .. fitted.projection.key) .. "\""}}
                if sign == "related" and not exists then
                    evidence[#evidence + 1] = {sign = "onRequest"}
                end
                if sign == "alternate" and exists and __TS__ArraySome(
                    found,
                    function(____, earlier) return earlier.exists end
                ) then
                    evidence[#evidence + 1] = {sign = "outranked", detail = "an earlier alternate exists"}
                end
                found[#found + 1] = {
                    filename = filename,
                    line = line,
                    exists = exists,
                    context = typeOf(source, filename),
                    from = from,
                    evidence = evidence
                }
            end
        end
    end
    return found
end
return ____exports
