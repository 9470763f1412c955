local ____lualib = require("spear.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____lists = require("spear.base.lists")
local asList = ____lists.asList
local filterMap = ____lists.filterMap
local unique = ____lists.unique
local ____text = require("spear.base.text")
local matches = ____text.matches
local ____fs = require("spear.host.fs")
local exists = ____fs.exists
local ____relatives = require("spear.inference.relatives")
local isRedundant = ____relatives.isRedundant
local ____standing = require("spear.inference.standing")
local isHelper = ____standing.isHelper
local ____index = require("spear.languages.index")
local languageOf = ____index.languageOf
local ____cases = require("spear.naming.cases")
local squash = ____cases.squash
local ____kinds = require("spear.naming.kinds")
local kindOfContext = ____kinds.kindOfContext
local KINDS = ____kinds.KINDS
local ____paths = require("spear.naming.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local isInside = ____paths.isInside
local resolve = ____paths.resolve
local rootName = ____paths.rootName
local ____index = require("spear.placing.index")
local place = ____index.place
local ____nearby = require("spear.project.nearby")
local fullSurvey = ____nearby.fullSurvey
local nearbyFiles = ____nearby.nearbyFiles
local ____texts = require("spear.project.texts")
local currentText = ____texts.currentText
local ____candidate = require("spear.ranking.candidate")
local bears = ____candidate.bears
local ____imports = require("spear.reading.imports")
local refersTo = ____imports.refersTo
local ____resolving = require("spear.reading.resolving")
local filesImported = ____resolving.filesImported
local ____agreement = require("spear.finders.contents.agreement")
local mentions = ____agreement.mentions
local ____finder = require("spear.finders.finder")
local isAside = ____finder.isAside
local partnerKind = ____finder.partnerKind
local ____imports = require("spear.finders.imports")
local importsOf = ____imports.importsOf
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
local function importedButMissing(____bindingPattern0, placed)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local ____temp_1 = project:profileOf(file)
    local base = ____temp_1.base
    local extension = ____temp_1.extension
    local language = ____temp_1.language
    local imports = importsOf(file)
    local function isMeant(path)
        return __TS__ArraySome(
            imports,
            function(____, each) return refersTo(
                each,
                project:relative(file),
                project:relative(path)
            ) ~= nil end
        )
    end
    if placed ~= nil and isMeant(placed.filename) then
        return placed
    end
    local route = __TS__ArrayFind(
        imports,
        function(____, each) return __TS__StringStartsWith(each, ".") and squash(rootName(basename(each))) == squash(base) end
    )
    if route == nil or #filesImported(
        route,
        project:relative(file),
        project:catalog()
    ) > 0 then
        return nil
    end
    local path = resolve(
        dirname(file),
        route
    )
    local filename = languageOf(path) == language and path or (path .. ".") .. extension
    local isFree = isInside(project.root, path) and not exists(filename) and not exists(path)
    return isFree and ({filename = filename, exists = false, context = "source", evidence = {{sign = "imported"}}}) or nil
end
local function newSource(query, isAsked, isAlone)
    local profile = query.project:profileOf(query.file)
    if isHelper(profile) or profile.kind ~= "test" and not isAsked then
        return nil
    end
    local placed = placeNew("source", false, query)
    if profile.kind ~= "test" or not matches(
        currentText(query.file),
        "%S"
    ) then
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
        currentText(query.file),
        squash(profile.base)
    ) then
        return nil
    end
    if not isAsked then
        local ____opt_2 = placed
        if ____opt_2 ~= nil then
            local ____temp_5 = placed and placed.evidence
            ____temp_5[#____temp_5 + 1] = {sign = "invented"}
        end
    end
    return placed
end
____exports.findNewFiles = function(query, ____bindingPattern0)
    local leaders
    local ranked
    ranked = ____bindingPattern0.ranked
    leaders = ____bindingPattern0.leaders
    local ____query_7 = query
    local context = ____query_7.context
    local purpose = ____query_7.purpose
    local profile = query.project:profileOf(query.file)
    local isInsistent = context ~= nil and purpose == "create"
    local function isOwn(file)
        return file.cost < math.huge or not bears(file, "testsIt") or purpose == "jump" and #leaders == 1
    end
    local function covers(file)
        return not file.exists or file.isSure and isOwn(file) and not (isInsistent and file.authority == "inferred")
    end
    local covering = __TS__ArrayFilter(
        ranked,
        function(____, each) return covers(each) and (context ~= nil or not isAside(each)) end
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
            local isSilly = not isAsked and (query.project:isUntested(query.file) or isHelper(profile) or profile.inTestFolder)
            local ____isSilly_8
            if isSilly then
                ____isSilly_8 = nil
            else
                ____isSilly_8 = placeNew(
                    kind,
                    not __TS__ArrayIncludes(usual, kind),
                    query
                )
            end
            return ____isSilly_8
        end
    )
end
return ____exports
