local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____lists = require("spear.base.lists")
local asList = ____lists.asList
local filterMap = ____lists.filterMap
local unique = ____lists.unique
local ____fs = require("spear.host.fs")
local exists = ____fs.exists
local ____relatives = require("spear.inference.relatives")
local isRedundant = ____relatives.isRedundant
local ____kinds = require("spear.naming.kinds")
local kindOfContext = ____kinds.kindOfContext
local KINDS = ____kinds.KINDS
local ____index = require("spear.placing.index")
local place = ____index.place
local ____nearby = require("spear.project.nearby")
local fullSurvey = ____nearby.fullSurvey
local nearbyFiles = ____nearby.nearbyFiles
local ____finder = require("spear.finders.finder")
local partnerKind = ____finder.partnerKind
local function placeNew(kind, onlyByExample, ____bindingPattern0)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local profile = project:profileOf(file)
    local survey = fullSurvey(
        nearbyFiles(profile, project),
        project
    )
    local ____temp_0 = place(profile, kind, survey) or ({})
    local path = ____temp_0.path
    local example = ____temp_0.example
    if path == nil or onlyByExample and example == nil then
        return nil
    end
    if isRedundant(profile, path, kind, survey) then
        return nil
    end
    local filename, detail = project:absolute(path), example and (example.to.path .. " is for ") .. example.from.path
    local evidence = {{sign = example == nil and "habit" or "example", detail = detail}}
    local isTaken = exists(filename)
    if isTaken then
        evidence[#evidence + 1] = {sign = "taken"}
    end
    return {filename = filename, context = kind, exists = isTaken, evidence = evidence}
end
____exports.findNewFiles = function(query, ____bindingPattern0)
    local ranked
    ranked = ____bindingPattern0.ranked
    local ____query_1 = query
    local context = ____query_1.context
    local purpose = ____query_1.purpose
    local profile = query.project:profileOf(query.file)
    local isInsistent = context ~= nil and purpose == "create"
    local function covers(____bindingPattern0)
        local authority
        local isSure
        local isThere
        isThere = ____bindingPattern0.exists
        isSure = ____bindingPattern0.isSure
        authority = ____bindingPattern0.authority
        return not isThere or isSure and not (isInsistent and authority == "inferred")
    end
    local covering = __TS__ArrayFilter(
        ranked,
        function(____, each) return covers(each) end
    )
    local wantsEveryKind = context == nil and (purpose == "create" or purpose == "scaffold")
    if not wantsEveryKind and #covering > 0 then
        return {}
    end
    local unasked = purpose == "scaffold" and ({"test"}) or unique({
        partnerKind(profile),
        profile.kind == "source" and "test" or "source"
    })
    local usual = context == nil and unasked or asList(kindOfContext(context))
    local kinds = purpose == "create" and context == nil and profile.kind == "source" and KINDS or usual
    local lacking = __TS__ArrayFilter(
        kinds,
        function(____, kind) return kind ~= profile.kind and not __TS__ArraySome(
            covering,
            function(____, each) return each.kind == kind end
        ) end
    )
    return filterMap(
        lacking,
        function(kind) return placeNew(
            kind,
            not __TS__ArrayIncludes(usual, kind),
            query
        ) end
    )
end
return ____exports
