if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local usualKinds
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
local ____platforms = require("spear.project.platforms")
local platformOf = ____platforms.platformOf
local ____searching = require("spear.project.searching")
local filesContaining = ____searching.filesContaining
local ____candidate = require("spear.ranking.candidate")
local hasSignal = ____candidate.hasSignal
local ____cases = require("spear.util.cases")
local toKey = ____cases.toKey
local words = ____cases.words
local ____lists = require("spear.util.lists")
local asList = ____lists.asList
local filterMap = ____lists.filterMap
local sorted = ____lists.sorted
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local below = ____paths.below
local isInside = ____paths.isInside
local join = ____paths.join
local normalize = ____paths.normalize
local rootName = ____paths.rootName
local ____text = require("spear.util.text")
local containsWord = ____text.containsWord
local matches = ____text.matches
local WORD = ____text.WORD
local ____finder = require("spear.finders.finder")
local hasOnlySimilarName = ____finder.hasOnlySimilarName
local isListedOnlyOnRequest = ____finder.isListedOnlyOnRequest
local hasSameName = ____finder.hasSameName
local isExplicitRequest = ____finder.isExplicitRequest
local partnerKind = ____finder.partnerKind
local ____names = require("spear.finders.names")
local importStrength = ____names.importStrength
function usualKinds(____bindingPattern0)
    local plan
    local context
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    context = ____bindingPattern0.context
    plan = ____bindingPattern0.plan
    local profile = project:profileOf(file)
    if context ~= nil then
        return asList(kindOfContext(context))
    end
    return plan.isForManyFiles and ({"test"}) or unique({
        partnerKind(profile),
        profile.kind == "source" and "test" or "source"
    })
end
local function demand()
    return require("spear.create.demand")
end
local function placement()
    return require("spear.create.placement")
end
local function roles()
    return require("spear.finders.roles")
end
local function namesake()
    return require("spear.finders.search.namesake")
end
local function proposeNewFile(kind, onlyByExample, ____bindingPattern0)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local profile = project:profileOf(file)
    local index = fullIndex(
        nearbyFiles(profile, project),
        project
    )
    local byRole = kind == "test" and #project:frameworks() > 0 and roles().examplesByRole(profile, project) or ({})
    local ____temp_0 = placement().placeNewFile(profile, kind, index, byRole) or ({})
    local placed = ____temp_0.path
    local example = ____temp_0.example
    if placed == nil or onlyByExample and example == nil then
        return nil
    end
    local path = __TS__ArrayReduce(
        project:frameworks(),
        function(____, each, ____bindingPattern0)
            local base
            local framework
            framework = ____bindingPattern0.framework
            base = ____bindingPattern0.base
            local inside = below(
                base,
                project:absolute(each)
            )
            local ____temp_3
            if inside == nil then
                ____temp_3 = nil
            else
                local ____opt_1 = framework.allowedPath
                ____temp_3 = ____opt_1 and ____opt_1(inside)
            end
            local allowed = ____temp_3
            return allowed == nil and each or project:relative(join(base, allowed))
        end,
        placed
    )
    if isRedundant(profile, path, kind, index) then
        return nil
    end
    local filename = project:absolute(path)
    local detail = example and example.to.path
    local evidence = {{signal = example == nil and "habit" or "example", detail = detail}}
    local isTaken = exists(filename)
    if isTaken then
        evidence[#evidence + 1] = {signal = "taken"}
    end
    return {filename = filename, context = kind, exists = isTaken, evidence = evidence}
end
local function importedButMissing(____bindingPattern0, placed)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local ____temp_6 = project:profileOf(file)
    local base = ____temp_6.base
    local extension = ____temp_6.extension
    local language = ____temp_6.language
    local test = project:relative(file)
    local resolver = project:resolver()
    local imports = project:parse(file):imports()
    if placed ~= nil and importStrength(file, placed.filename, project) > 0 then
        return placed
    end
    local route = __TS__ArrayFind(
        imports,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return __TS__StringStartsWith(name, ".") and toKey(rootName(basename(name))) == toKey(base)
        end
    )
    if route == nil or #resolver:filesImported(route, test) > 0 then
        return nil
    end
    local ____normalize_11 = normalize
    local ____project_9 = project
    local ____project_absolute_10 = project.absolute
    local ____opt_7 = resolver:locationsOf(route, test)[1]
    local path = ____normalize_11(____project_absolute_10(____project_9, ____opt_7 and ____opt_7.path or ""))
    local filename = languageOf(path) == language and path or (path .. ".") .. extension
    local isFree = isInside(project.root, path) and not exists(filename) and not exists(path)
    return isFree and ({filename = filename, exists = false, context = "source", evidence = {{signal = "imported"}}}) or nil
end
local MAX_FILES_USING_NAME = 3
local function undefinedSubjectName(____bindingPattern0)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local profile = project:profileOf(file)
    local parsed = project:parse(file)
    local key = toKey(profile.base)
    local function isCalled(name)
        return matches(
            parsed:code(),
            ((("[^" .. WORD) .. ".]") .. name) .. "%("
        )
    end
    local function isNamedSo(name)
        return toKey(name) == key or toKey(name) == "new" .. key
    end
    local function startsSo(name)
        return table.concat(
            __TS__ArraySlice(
                words(name),
                0,
                #words(profile.base)
            ),
            ""
        ) == key
    end
    local function isUsed(name)
        local ____isNamedSo_result_12
        if isNamedSo(name) then
            ____isNamedSo_result_12 = matches(name, "^%u") or isCalled(name)
        else
            ____isNamedSo_result_12 = startsSo(name) and isCalled(name)
        end
        return ____isNamedSo_result_12 and #parsed:outline().named(name) == 0
    end
    local name = __TS__ArrayFind(
        sorted(parsed:identifiers()),
        function(____, each) return #each >= #key and isUsed(each) end
    )
    if name == nil then
        return nil
    end
    local function isFromElsewhere(imported)
        return containsWord(imported.statement, name) and (not __TS__StringEndsWith(
            toKey(imported.name),
            key
        ) or #project:resolver():locationsOf(imported, profile.path) == 0)
    end
    if __TS__ArraySome(
        parsed:imports(),
        function(____, each) return isFromElsewhere(each) end
    ) then
        return nil
    end
    local others = __TS__ArrayFilter(
        platformOf(
            profile,
            project:catalog()
        ).paths,
        function(____, path) return path ~= profile.path end
    )
    local holders = __TS__ArrayFilter(
        __TS__ArraySlice(
            filesContaining({name}, others, project),
            0,
            MAX_FILES_USING_NAME * 10
        ),
        function(____, path) return containsWord(
            project:read(path).parsed.text,
            name
        ) end
    )
    local isDefined = #holders > MAX_FILES_USING_NAME or __TS__ArraySome(
        holders,
        function(____, path) return project:read(path).parsed:defined()[name] ~= nil end
    )
    local ____isDefined_13
    if isDefined then
        ____isDefined_13 = nil
    else
        ____isDefined_13 = name
    end
    return ____isDefined_13
end
local function sourceForTestFirst(query, ____bindingPattern0)
    local ranked
    ranked = ____bindingPattern0.ranked
    local ____query_14 = query
    local file = ____query_14.file
    local project = ____query_14.project
    local context = ____query_14.context
    local plan = ____query_14.plan
    local ____temp_15 = project:profileOf(file)
    local kind = ____temp_15.kind
    local mark = ____temp_15.affix
    local isEndToEnd = ____temp_15.isEndToEnd
    local isSought = (context == nil or kindOfContext(context) == "source") and plan.searches
    local isNamed = __TS__ArraySome(
        ranked,
        function(____, each) return each.authority ~= "inferred" or hasSameName(each) end
    )
    local mayRead = project.config.conventions.contents ~= false
    if kind ~= "test" or mark == nil or isEndToEnd or not isSought or isNamed or not mayRead then
        return nil
    end
    local name = undefinedSubjectName(query)
    local ____temp_16
    if name == nil then
        ____temp_16 = nil
    else
        ____temp_16 = proposeNewFile("source", false, query)
    end
    local placed = ____temp_16
    if placed == nil or placed.exists then
        return nil
    end
    local source = importedButMissing(query, placed) or placed
    local ____source_evidence_17 = source.evidence
    ____source_evidence_17[#____source_evidence_17 + 1] = {signal = "awaited", detail = name}
    if not hasSignal(source, "imported") and importStrength(file, source.filename, project) == 0 and context == nil then
        local ____source_evidence_18 = source.evidence
        ____source_evidence_18[#____source_evidence_18 + 1] = {signal = "invented"}
    end
    return source
end
local function newSource(query, isAsked, isAlone)
    local ____query_19 = query
    local file = ____query_19.file
    local project = ____query_19.project
    local plan = ____query_19.plan
    local profile = project:profileOf(file)
    if project:categoryOf(file) == "helper" or profile.kind ~= "test" and not isAsked then
        return nil
    end
    local placed = proposeNewFile("source", false, query)
    local parsed = project:parse(file)
    if profile.kind ~= "test" or parsed:isBlank() then
        return placed
    end
    local imported = importedButMissing(query, placed)
    if imported ~= nil or plan.wantsNewFile then
        return imported or placed
    end
    if isAsked then
        return placed
    end
    if profile.isEndToEnd or profile.affix == nil or isAlone and not namesake().mentionsOutsideTestName(
        parsed.text,
        toKey(profile.base)
    ) then
        return nil
    end
    local ____opt_20 = placed
    if ____opt_20 ~= nil then
        local ____temp_23 = placed and placed.evidence
        ____temp_23[#____temp_23 + 1] = {signal = "invented"}
    end
    return placed
end
local function unrequestedFile(kind, query, ____bindingPattern0)
    local candidates
    candidates = ____bindingPattern0.candidates
    local ____query_25 = query
    local file = ____query_25.file
    local project = ____query_25.project
    local plan = ____query_25.plan
    local profile = project:profileOf(file)
    if listHas(
        "helper test",
        project:categoryOf(file)
    ) then
        return nil
    end
    local refusalReason = demand().reasonNotToOffer(kind, query)
    if refusalReason ~= nil then
        return refusalReason
    end
    local placed = proposeNewFile(kind, false, query)
    if placed == nil or placed.exists or plan.isForManyFiles then
        return placed
    end
    if __TS__ArraySome(
        candidates,
        function(____, each) return hasSignal(each, "unread") end
    ) then
        local ____placed_evidence_26 = placed.evidence
        ____placed_evidence_26[#____placed_evidence_26 + 1] = {signal = "unfinished"}
    elseif not demand().isPartnerUsual(
        kind,
        profile,
        project:index()
    ) then
        local ____placed_evidence_27 = placed.evidence
        ____placed_evidence_27[#____placed_evidence_27 + 1] = {signal = "unusual"}
    end
    return placed
end
local function missingKinds(query, ____bindingPattern0)
    local leaders
    local ranked
    ranked = ____bindingPattern0.ranked
    leaders = ____bindingPattern0.leaders
    local ____query_28 = query
    local context = ____query_28.context
    local plan = ____query_28.plan
    local line = ____query_28.line
    local profile = query.project:profileOf(query.file)
    local isInsistent = context ~= nil and plan.wantsNewFile
    local function isOwn(file)
        local ____temp_30 = (plan.stopsAtSure or plan.listsAll and line ~= nil) and #leaders == 1
        if not ____temp_30 then
            local ____temp_29
            if file.cost < math.huge then
                ____temp_29 = not hasOnlySimilarName(file)
            else
                ____temp_29 = not hasSignal(file, "testsIt") and not hasSignal(file, "likely")
            end
            ____temp_30 = ____temp_29
        end
        return ____temp_30
    end
    local function covers(file)
        return not file.exists or file.isSure and isOwn(file) and not (isInsistent and file.authority == "inferred")
    end
    local covering = __TS__ArrayFilter(
        ranked,
        function(____, each) return covers(each) and (context ~= nil or not isListedOnlyOnRequest(each)) end
    )
    local wantsEveryKind = context == nil and plan.wantsEveryKind
    if not wantsEveryKind and #covering > 0 then
        return {}
    end
    local kinds = plan.wantsNewFile and context == nil and profile.kind == "source" and KINDS or usualKinds(query)
    return __TS__ArrayFilter(
        kinds,
        function(____, kind) return kind ~= profile.kind and not __TS__ArraySome(
            covering,
            function(____, each) return each.kind == kind end
        ) end
    )
end
____exports.findNewFiles = function(query, progress)
    local awaited = sourceForTestFirst(query, progress)
    if awaited ~= nil then
        return {awaited}
    end
    local ____query_31 = query
    local file = ____query_31.file
    local project = ____query_31.project
    local plan = ____query_31.plan
    local isAsked = isExplicitRequest(query)
    local results = filterMap(
        missingKinds(query, progress),
        function(kind)
            if kind == "source" and project:profileOf(file).kind ~= "header" then
                return newSource(query, isAsked, #progress.ranked == 0)
            end
            local isDemanded = isAsked and (plan.wantsNewFile or kind ~= "test" or not demand().testsInline(query))
            local ____isDemanded_32
            if isDemanded then
                ____isDemanded_32 = proposeNewFile(
                    kind,
                    not __TS__ArrayIncludes(
                        usualKinds(query),
                        kind
                    ),
                    query
                )
            else
                ____isDemanded_32 = unrequestedFile(kind, query, progress)
            end
            return ____isDemanded_32
        end
    )
    return {
        candidates = __TS__ArrayFilter(
            results,
            function(____, each) return type(each) ~= "string" end
        ),
        refusalReason = __TS__ArrayFind(
            results,
            function(____, each) return type(each) == "string" end
        )
    }
end
return ____exports
