local ____lualib = require("spear.lualib_bundle")
local __TS__New = ____lualib.__TS__New
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____lists = require("spear.base.lists")
local unique = ____lists.unique
local ____catalog = require("spear.inference.catalog")
local Catalog = ____catalog.Catalog
local ____relatives = require("spear.inference.relatives")
local leadersOf = ____relatives.leadersOf
local relatives = ____relatives.relatives
local ____kinds = require("spear.naming.kinds")
local asEnding = ____kinds.asEnding
local kindOfContext = ____kinds.kindOfContext
local KINDS = ____kinds.KINDS
local ____nearby = require("spear.project.nearby")
local fullSurvey = ____nearby.fullSurvey
local nearbyFiles = ____nearby.nearbyFiles
local ____extension = require("spear.finders.extension")
local findByExtension = ____extension.findByExtension
local ____finder = require("spear.finders.finder")
local partnerKind = ____finder.partnerKind
local SETTLING_COST = 1.5
local function settles(found)
    local best, second = unpack(
        leadersOf(found),
        1,
        2
    )
    return (best and best.by) == "sameName" and second == nil and best.distance == 0 and best.cost <= SETTLING_COST
end
local function namesakes(kinds, decisive, ____bindingPattern0)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local profile = project:profileOf(file)
    local nearby = nearbyFiles(profile, project)
    local catalog = __TS__New(Catalog, project.profiler.conventions)
    for ____, path in ipairs(nearby) do
        catalog:add(path)
    end
    local near = project:survey(catalog)
    local settled = {}
    for ____, kind in ipairs(#nearby > 1 and decisive or ({})) do
        local found = relatives(profile, kind, near)
        if settles(found) then
            settled[kind] = found
        end
    end
    local isSettled = __TS__ArrayEvery(
        decisive,
        function(____, kind) return settled[kind] ~= nil end
    ) or not project:mayBeListed()
    local survey = isSettled and near or fullSurvey(nearby, project)
    return __TS__ArrayFlatMap(
        kinds,
        function(____, kind) return __TS__ArrayMap(
            settled[kind] or relatives(profile, kind, survey),
            function(____, ____bindingPattern0)
                local evidence
                local filename
                filename = ____bindingPattern0.filename
                evidence = ____bindingPattern0.evidence
                return {
                    filename = project:absolute(filename),
                    exists = true,
                    context = kind,
                    evidence = evidence
                }
            end
        ) end
    )
end
____exports.findByNames = function(query)
    local ____query_2 = query
    local file = ____query_2.file
    local project = ____query_2.project
    local context = ____query_2.context
    local purpose = ____query_2.purpose
    local kind, partner = kindOfContext(context), partnerKind(project:profileOf(file))
    if kind ~= nil then
        return namesakes({kind}, {kind}, query)
    end
    return namesakes(
        KINDS,
        unique((purpose == "jump" or partner ~= "header") and ({partner}) or ({partner, "test"})),
        query
    )
end
____exports.findByEnding = function(____bindingPattern0)
    local context
    local file
    file = ____bindingPattern0.file
    context = ____bindingPattern0.context
    if context == nil then
        context = ""
    end
    local filename = findByExtension(
        file,
        {asEnding(context)},
        {stem = "file"}
    )
    return type(filename) == "string" and ({{filename = filename, exists = true, context = context, evidence = {{sign = "extension"}}}}) or ({})
end
return ____exports
