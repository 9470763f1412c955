local ____lualib = require("spear.lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____placement = require("spear.create.placement")
local placeNewFile = ____placement.placeNewFile
local ____fs = require("spear.host.fs")
local exists = ____fs.exists
local ____index = require("spear.languages.index")
local languageOf = ____index.languageOf
local listHas = ____index.listHas
local ____kinds = require("spear.languages.kinds")
local kindOfContext = ____kinds.kindOfContext
local KINDS = ____kinds.KINDS
local ____relatives = require("spear.names.relatives")
local isRedundant = ____relatives.isRedundant
local ____nearby = require("spear.project.nearby")
local fullIndex = ____nearby.fullIndex
local nearbyFiles = ____nearby.nearbyFiles
local ____candidate = require("spear.ranking.candidate")
local hasSign = ____candidate.hasSign
local ____cases = require("spear.util.cases")
local squash = ____cases.squash
local ____lists = require("spear.util.lists")
local asList = ____lists.asList
local filterMap = ____lists.filterMap
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local isInside = ____paths.isInside
local normalize = ____paths.normalize
local rootName = ____paths.rootName
local ____subjects = require("spear.finders.contents.subjects")
local mentions = ____subjects.mentions
local ____finder = require("spear.finders.finder")
local isOnRequest = ____finder.isOnRequest
local partnerKind = ____finder.partnerKind
local ____names = require("spear.finders.names")
local importStrength = ____names.importStrength
local function placeNew(kind, onlyByExample, ____bindingPattern0)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local profile = project:profileOf(file)
    local index = fullIndex(
        nearbyFiles(profile, project),
        project
    )
    local ____temp_0 = placeNewFile(profile, kind, index) or ({})
    local path = ____temp_0.path
    local example = ____temp_0.example
    if path == nil or onlyByExample and example == nil then
        return nil
    end
    if isRedundant(profile, path, kind, index) then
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
local function importedButMissing(____bindingPattern0, placed)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local ____temp_1 = project:profileOf(file)
    local base = ____temp_1.base
    local extension = ____temp_1.extension
    local language = ____temp_1.language
    local test, resolver, imports = project:relative(file), project:resolver(), project:parse(file):imports()
    if placed ~= nil and importStrength(file, placed.filename, project) > 0 then
        return placed
    end
    local route = __TS__ArrayFind(
        imports,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return __TS__StringStartsWith(name, ".") and squash(rootName(basename(name))) == squash(base)
        end
    )
    if route == nil or #resolver:filesImported(route, test) > 0 then
        return nil
    end
    local ____normalize_6 = normalize
    local ____project_4 = project
    local ____project_absolute_5 = project.absolute
    local ____opt_2 = resolver:locationsOf(route, test)[1]
    local path = ____normalize_6(____project_absolute_5(____project_4, ____opt_2 and ____opt_2.path or ""))
    local filename = languageOf(path) == language and path or (path .. ".") .. extension
    local isFree = isInside(project.root, path) and not exists(filename) and not exists(path)
    return isFree and ({filename = filename, exists = false, context = "source", evidence = {{sign = "imported"}}}) or nil
end
local function newSource(query, isAsked, isAlone)
    local profile = query.project:profileOf(query.file)
    if query.project:categoryOf(query.file) == "helper" or profile.kind ~= "test" and not isAsked then
        return nil
    end
    local placed = placeNew("source", false, query)
    if profile.kind ~= "test" or query.project:parse(query.file):isBlank() then
        return placed
    end
    local imported = importedButMissing(query, placed)
    if imported ~= nil or query.purpose == "create" then
        return imported or placed
    end
    if not isAsked and (profile.isEndToEnd or profile.mark == nil) then
        return nil
    end
    if not isAsked and isAlone and not mentions(
        query.project:parse(query.file).text,
        squash(profile.base)
    ) then
        return nil
    end
    if not isAsked then
        local ____opt_7 = placed
        if ____opt_7 ~= nil then
            local ____temp_10 = placed and placed.evidence
            ____temp_10[#____temp_10 + 1] = {sign = "invented"}
        end
    end
    return placed
end
____exports.findNewFiles = function(query, ____bindingPattern0)
    local leaders
    local ranked
    ranked = ____bindingPattern0.ranked
    leaders = ____bindingPattern0.leaders
    local ____query_12 = query
    local context = ____query_12.context
    local purpose = ____query_12.purpose
    local profile = query.project:profileOf(query.file)
    local isInsistent = context ~= nil and purpose == "create"
    local function isOwn(file)
        return file.cost < math.huge or not hasSign(file, "testsIt") or purpose == "jump" and #leaders == 1
    end
    local function covers(file)
        return not file.exists or file.isSure and isOwn(file) and not (isInsistent and file.authority == "inferred")
    end
    local covering = __TS__ArrayFilter(
        ranked,
        function(____, each) return covers(each) and (context ~= nil or not isOnRequest(each)) end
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
    local isAsked = context ~= nil or purpose == "create"
    return filterMap(
        lacking,
        function(kind)
            if kind == "source" and profile.kind ~= "header" then
                return newSource(query, isAsked, #ranked == 0)
            end
            local isSilly = not isAsked and listHas(
                "settings data migration helper test",
                query.project:categoryOf(query.file)
            )
            local ____isSilly_13
            if isSilly then
                ____isSilly_13 = nil
            else
                ____isSilly_13 = placeNew(
                    kind,
                    not __TS__ArrayIncludes(usual, kind),
                    query
                )
            end
            return ____isSilly_13
        end
    )
end
return ____exports
