if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____fs = require("spear.host.fs")
local isFile = ____fs.isFile
local ____projections = require("spear.project.projections")
local matchingProjections = ____projections.matchingProjections
local projectedType = ____projections.projectedType
local ____paths = require("spear.util.paths")
local resolve = ____paths.resolve
function ____exports.findByProjections(source, ____bindingPattern0)
    local file
    file = ____bindingPattern0.file
    local fits = matchingProjections(source, file)
    local from = projectedType(source, file)
    local found = {}
    for ____, signal in ipairs({"alternate", "related"}) do
        for ____, fitted in ipairs(fits) do
            for ____, text in ipairs(fitted.projection[signal]) do
                local path, digits = string.match(text, "^(.+):(%d+)$")
                if path == nil then
                    path = text
                end
                local filename = resolve(
                    source.folder,
                    fitted.expand(path)
                )
                local line = tonumber(digits)
                local exists = isFile(filename)
                local evidence = {{signal = signal, detail = ("\"" .. fitted.projection.key) .. "\""}}
                if signal == "related" and not exists then
                    evidence[#evidence + 1] = {signal = "onRequest"}
                end
                if signal == "alternate" and exists and __TS__ArraySome(
                    found,
                    function(____, earlier) return earlier.exists end
                ) then
                    evidence[#evidence + 1] = {signal = "outranked", detail = "an earlier alternate exists"}
                end
                found[#found + 1] = {
                    filename = filename,
                    line = line,
                    exists = exists,
                    context = projectedType(source, filename),
                    from = from,
                    evidence = evidence
                }
            end
        end
    end
    return found
end
return ____exports
