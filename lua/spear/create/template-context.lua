if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____fs = require("spear.host.fs")
local isFile = ____fs.isFile
local textOf = ____fs.textOf
local ____index = require("spear.languages.index")
local languageOf = ____index.languageOf
local ____lists = require("spear.util.lists")
local firstResult = ____lists.firstResult
local ____paths = require("spear.util.paths")
local dirname = ____paths.dirname
local join = ____paths.join
local ____variables = require("spear.create.variables")
local variablesFor = ____variables.variablesFor
local MAX_SAMPLED = 20
local function sampleNear(file, ____bindingPattern0, most, fits)
    local project
    project = ____bindingPattern0.project
    local catalog = project:catalog()
    local found = {}
    catalog:walkOutward(
        project:relative(dirname(file)),
        function(folder)
            for ____, path in ipairs(catalog:filesIn(folder)) do
                if #found < most and languageOf(path) == languageOf(file) and fits(path) then
                    found[#found + 1] = project:absolute(path)
                end
            end
            return #found < most
        end
    )
    return found
end
function ____exports.contextFor(newFile, origin)
    local ____origin_0 = origin
    local file = ____origin_0.file
    local project = ____origin_0.project
    local function above(...)
        local names = {...}
        return __TS__ArrayFilter(
            __TS__ArrayFlatMap(
                project:levels(),
                function(____, folder) return __TS__ArrayMap(
                    names,
                    function(____, name) return join(folder, name) end
                ) end
            ),
            function(____, path) return isFile(path) end
        )
    end
    local ____temp_1 = project:profileOf(newFile)
    local mark = ____temp_1.affix
    local kind = ____temp_1.kind
    local language = ____temp_1.language
    local function hasSameAffix(path)
        local other = project.profiler:of(path)
        local ____temp_6 = other.kind == kind and other.language == language
        if ____temp_6 then
            local ____opt_2 = other.affix
            ____temp_6 = (____opt_2 and ____opt_2.before) == (mark and mark.before)
        end
        local ____temp_6_11 = ____temp_6
        if ____temp_6_11 then
            local ____opt_7 = other.affix
            ____temp_6_11 = (____opt_7 and ____opt_7.after) == (mark and mark.after)
        end
        return ____temp_6_11
    end
    return {
        source = project:relative(file),
        sourceText = project:parse(file).text,
        newFile = project:relative(newFile),
        variables = variablesFor(newFile, origin),
        above = function(...) return __TS__ArrayMap(
            above(...),
            function(____, path) return project:relative(path) end
        ) end,
        manifests = function(...) return __TS__ArrayMap(
            above(...),
            function(____, path) return textOf(path) end
        ) end,
        nearestTest = function() return firstResult(
            sampleNear(newFile, origin, 1, hasSameAffix),
            textOf
        ) or "" end,
        filesBeside = function() return __TS__ArrayMap(
            __TS__ArrayFilter(
                project.disk:visibleFiles(dirname(newFile)),
                function(____, path) return hasSameAffix(project:relative(path)) end
            ),
            function(____, path) return textOf(path) end
        ) end,
        nearbyImports = function() return __TS__ArrayMap(
            __TS__ArrayFlatMap(
                sampleNear(
                    file,
                    origin,
                    MAX_SAMPLED,
                    function() return true end
                ),
                function(____, path) return project:parse(path):imports() end
            ),
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return name
            end
        ) end
    }
end
return ____exports
