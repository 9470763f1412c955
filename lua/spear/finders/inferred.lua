local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__New = ____lualib.__TS__New
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____lists = require("spear.base.lists")
local unique = ____lists.unique
local ____catalog = require("spear.inference.catalog")
local Catalog = ____catalog.Catalog
local ____ranking = require("spear.inference.ranking")
local isRedundant = ____ranking.isRedundant
local isSure = ____ranking.isSure
local relatives = ____ranking.relatives
local ____fs = require("spear.host.fs")
local exists = ____fs.exists
local ____nearby = require("spear.project.nearby")
local nearbyFiles = ____nearby.nearbyFiles
local function placing()
    return require("spear.inference.placing")
end
local function mentions()
    return require("spear.finders.mentions")
end
local SETTLING_COST = 1.5
local function settles(found)
    local best, second = unpack(
        __TS__ArrayFilter(
            found,
            function(____, relative) return relative.leads end
        ),
        1,
        2
    )
    return best ~= nil and second == nil and isSure(best) and best.by == "same name" and best.distance == 0 and best.cost <= SETTLING_COST
end
local function fullSurvey(nearby, project)
    local catalog = project:catalog()
    for ____, path in ipairs(nearby) do
        if not catalog:has(path) then
            catalog:add(path)
        end
    end
    return project:survey(catalog)
end
local function nearbyOf(profile, project)
    return unique({
        profile.path,
        unpack(nearbyFiles(profile, project))
    })
end
local function byImports(leaders, ____bindingPattern0)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local ____mentions_result_0 = mentions()
    local importsOf = ____mentions_result_0.importsOf
    local strengthOfMention = ____mentions_result_0.strengthOfMention
    local imports = importsOf(file)
    local strengths = __TS__ArrayMap(
        leaders,
        function(____, ____bindingPattern0)
            local profile
            profile = ____bindingPattern0.profile
            local other = project:absolute(profile.path)
            return math.max(
                strengthOfMention(imports, file, other),
                strengthOfMention(
                    importsOf(other),
                    other,
                    file
                )
            )
        end
    )
    local strongest = math.max(unpack(strengths))
    local isAlone = #__TS__ArrayFilter(
        strengths,
        function(____, strength) return strength == strongest end
    ) == 1
    local ____temp_1
    if isAlone and strongest >= (#leaders == 1 and 2 or 1) then
        ____temp_1 = leaders[__TS__ArrayIndexOf(strengths, strongest) + 1]
    else
        ____temp_1 = nil
    end
    return ____temp_1
end
local function toCandidates(found, context, origin)
    local leaders = __TS__ArrayFilter(
        found,
        function(____, relative) return relative.leads end
    )
    local isOpen = #leaders > 1 or __TS__ArraySome(
        leaders,
        function(____, relative) return not isSure(relative) end
    )
    local ____isOpen_2
    if isOpen then
        ____isOpen_2 = byImports(leaders, origin)
    else
        ____isOpen_2 = nil
    end
    local imported = ____isOpen_2
    local best = imported or leaders[1]
    return __TS__ArrayMap(
        found,
        function(____, relative)
            local ____temp_3
            if imported == nil then
                ____temp_3 = relative.leads
            else
                ____temp_3 = relative == imported
            end
            local leads = ____temp_3
            local ____leads_6
            if leads then
                ____leads_6 = relative.doubt
            else
                ____leads_6 = relative.doubt or (best and best.profile.path or "another") .. " fits better"
            end
            local doubt = ____leads_6
            local ____temp_9 = origin.project:absolute(relative.profile.path)
            local ____context_10 = context
            local ____temp_11 = ((relative.by .. ", cost ") .. string.format("%.2f", relative.cost)) .. (relative == imported and ", and an import" or "")
            local ____temp_7
            if relative == imported then
                ____temp_7 = nil
            else
                ____temp_7 = doubt
            end
            local ____temp_8
            if relative.owner == nil then
                ____temp_8 = nil
            else
                ____temp_8 = ("it fits " .. relative.owner) .. " better"
            end
            return {
                filename = ____temp_9,
                exists = true,
                context = ____context_10,
                reason = ____temp_11,
                doubt = ____temp_7,
                rejection = ____temp_8
            }
        end
    )
end
function ____exports.findByNames(kinds, decisive, origin)
    local ____origin_12 = origin
    local file = ____origin_12.file
    local project = ____origin_12.project
    local profile = project:profileOf(file)
    local nearby = nearbyOf(profile, project)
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
    local survey = (__TS__ArrayEvery(
        decisive,
        function(____, kind) return settled[kind] ~= nil end
    ) or not project:mayBeListed()) and near or fullSurvey(nearby, project)
    return __TS__ArrayFlatMap(
        kinds,
        function(____, kind) return toCandidates(
            settled[kind] or relatives(profile, kind, survey),
            kind,
            origin
        ) end
    )
end
function ____exports.placeNew(kind, onlyByExample, ____bindingPattern0)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local profile = project:profileOf(file)
    local survey = fullSurvey(
        nearbyOf(profile, project),
        project
    )
    local placement = placing().place(profile, kind, survey)
    if placement == nil or onlyByExample and placement.example == nil then
        return nil
    end
    local path = placement.path
    local example = placement.example
    local filename = project:absolute(path)
    local reason = example == nil and "the language's habit" or (("as " .. example.from.path) .. " has ") .. example.to.path
    if isRedundant(profile, path, kind, survey) then
        return nil
    end
    local isTaken = exists(filename)
    return {
        filename = filename,
        context = kind,
        exists = isTaken,
        reason = reason,
        doubt = isTaken and "it may be another file's" or nil
    }
end
return ____exports
