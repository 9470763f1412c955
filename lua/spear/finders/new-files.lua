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
local codeAround = ____platforms.codeAround
local ____searching = require("spear.project.searching")
local filesHolding = ____searching.filesHolding
local ____candidate = require("spear.ranking.candidate")
local hasSign = ____candidate.hasSign
local ____cases = require("spear.util.cases")
local squash = ____cases.squash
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
local holdsWord = ____text.holdsWord
local matches = ____text.matches
local WORD = ____text.WORD
local ____finder = require("spear.finders.finder")
local isOnlyKin = ____finder.isOnlyKin
local isOnRequest = ____finder.isOnRequest
local isPlainNamesake = ____finder.isPlainNamesake
local isRequest = ____finder.isRequest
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
    local detail = example and (example.to.path .. " is for ") .. example.from.path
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
    local ____temp_4 = project:profileOf(file)
    local base = ____temp_4.base
    local extension = ____temp_4.extension
    local language = ____temp_4.language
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
            return __TS__StringStartsWith(name, ".") and squash(rootName(basename(name))) == squash(base)
        end
    )
    if route == nil or #resolver:filesImported(route, test) > 0 then
        return nil
    end
    local ____normalize_9 = normalize
    local ____project_7 = project
    local ____project_absolute_8 = project.absolute
    local ____opt_5 = resolver:locationsOf(route, test)[1]
    local path = ____normalize_9(____project_absolute_8(____project_7, ____opt_5 and ____opt_5.path or ""))
    local filename = languageOf(path) == language and path or (path .. ".") .. extension
    local isFree = isInside(project.root, path) and not exists(filename) and not exists(path)
    return isFree and ({filename = filename, exists = false, context = "source", evidence = {{sign = "imported"}}}) or nil
end
local MOST_HOLDERS = 3
local function awaitedName(____bindingPattern0)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local profile = project:profileOf(file)
    local parsed = project:parse(file)
    local key = squash(profile.base)
    local function isCalled(name)
        return matches(
            parsed:code(),
            ((("[^" .. WORD) .. ".]") .. name) .. "%("
        )
    end
    local function isNamedSo(name)
        return squash(name) == key or squash(name) == "new" .. key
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
        local ____isNamedSo_result_10
        if isNamedSo(name) then
            ____isNamedSo_result_10 = matches(name, "^%u") or isCalled(name)
        else
            ____isNamedSo_result_10 = startsSo(name) and isCalled(name)
        end
        return ____isNamedSo_result_10 and #parsed:outline().named(name) == 0
    end
    local name = __TS__ArrayFind(
        sorted(parsed:identifiers()),
        function(____, each) return #each >= #key and isUsed(each) end
    )
    if name == nil then
        return nil
    end
    local function isFromElsewhere(imported)
        return holdsWord(imported.statement, name) and (not __TS__StringEndsWith(
            squash(imported.name),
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
        codeAround(
            profile,
            project:catalog()
        ).paths,
        function(____, path) return path ~= profile.path end
    )
    local holders = __TS__ArrayFilter(
        __TS__ArraySlice(
            filesHolding({name}, others, project),
            0,
            MOST_HOLDERS * 10
        ),
        function(____, path) return holdsWord(
            project:read(path).parsed.text,
            name
        ) end
    )
    local isDefined = #holders > MOST_HOLDERS or __TS__ArraySome(
        holders,
        function(____, path) return project:read(path).parsed:defined()[name] ~= nil end
    )
    local ____isDefined_11
    if isDefined then
        ____isDefined_11 = nil
    else
        ____isDefined_11 = name
    end
    return ____isDefined_11
end
local function awaitedSource(query, ____bindingPattern0)
    local ranked
    ranked = ____bindingPattern0.ranked
    local ____query_12 = query
    local file = ____query_12.file
    local project = ____query_12.project
    local context = ____query_12.context
    local plan = ____query_12.plan
    local ____temp_13 = project:profileOf(file)
    local kind = ____temp_13.kind
    local mark = ____temp_13.mark
    local isEndToEnd = ____temp_13.isEndToEnd
    local isSought = (context == nil or kindOfContext(context) == "source") and plan.searches
    local isNamed = __TS__ArraySome(
        ranked,
        function(____, each) return each.authority ~= "inferred" or isPlainNamesake(each) end
    )
    local mayRead = project.config.conventions.contents ~= false
    if kind ~= "test" or mark == nil or isEndToEnd or not isSought or isNamed or not mayRead then
        return nil
    end
    local name = awaitedName(query)
    local ____temp_14
    if name == nil then
        ____temp_14 = nil
    else
        ____temp_14 = placeNew("source", false, query)
    end
    local placed = ____temp_14
    if placed == nil or placed.exists then
        return nil
    end
    local source = importedButMissing(query, placed) or placed
    local ____source_evidence_15 = source.evidence
    ____source_evidence_15[#____source_evidence_15 + 1] = {sign = "awaited", detail = name}
    if not hasSign(source, "imported") and importStrength(file, source.filename, project) == 0 and context == nil then
        local ____source_evidence_16 = source.evidence
        ____source_evidence_16[#____source_evidence_16 + 1] = {sign = "invented"}
    end
    return source
end
local function newSource(query, isAsked, isAlone)
    local ____query_17 = query
    local file = ____query_17.file
    local project = ____query_17.project
    local plan = ____query_17.plan
    local profile = project:profileOf(file)
    if project:categoryOf(file) == "helper" or profile.kind ~= "test" and not isAsked then
        return nil
    end
    local placed = placeNew("source", false, query)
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
    if profile.isEndToEnd or profile.mark == nil or isAlone and not namesake().mentions(
        parsed.text,
        squash(profile.base)
    ) then
        return nil
    end
    local ____opt_18 = placed
    if ____opt_18 ~= nil then
        local ____temp_21 = placed and placed.evidence
        ____temp_21[#____temp_21 + 1] = {sign = "invented"}
    end
    return placed
end
local function unaskedFile(kind, query, ____bindingPattern0)
    local candidates
    candidates = ____bindingPattern0.candidates
    local ____query_23 = query
    local file = ____query_23.file
    local project = ____query_23.project
    local plan = ____query_23.plan
    local profile = project:profileOf(file)
    if listHas(
        "helper test",
        project:categoryOf(file)
    ) then
        return nil
    end
    local objection = demand().objectionTo(kind, query)
    if objection ~= nil then
        return objection
    end
    local placed = placeNew(kind, false, query)
    if placed == nil or placed.exists or plan.isForManyFiles then
        return placed
    end
    if __TS__ArraySome(
        candidates,
        function(____, each) return hasSign(each, "unread") end
    ) then
        local ____placed_evidence_24 = placed.evidence
        ____placed_evidence_24[#____placed_evidence_24 + 1] = {sign = "unfinished"}
    elseif not demand().isUsual(
        kind,
        profile,
        project:index()
    ) then
        local ____placed_evidence_25 = placed.evidence
        ____placed_evidence_25[#____placed_evidence_25 + 1] = {sign = "unusual"}
    end
    return placed
end
local function missingKinds(query, ____bindingPattern0)
    local leaders
    local ranked
    ranked = ____bindingPattern0.ranked
    leaders = ____bindingPattern0.leaders
    local ____query_26 = query
    local context = ____query_26.context
    local plan = ____query_26.plan
    local line = ____query_26.line
    local profile = query.project:profileOf(query.file)
    local isInsistent = context ~= nil and plan.wantsNewFile
    local function isOwn(file)
        local ____temp_28 = (plan.stopsAtSure or plan.listsAll and line ~= nil) and #leaders == 1
        if not ____temp_28 then
            local ____temp_27
            if file.cost < math.huge then
                ____temp_27 = not isOnlyKin(file)
            else
                ____temp_27 = not hasSign(file, "testsIt") and not hasSign(file, "likely")
            end
            ____temp_28 = ____temp_27
        end
        return ____temp_28
    end
    local function covers(file)
        return not file.exists or file.isSure and isOwn(file) and not (isInsistent and file.authority == "inferred")
    end
    local covering = __TS__ArrayFilter(
        ranked,
        function(____, each) return covers(each) and (context ~= nil or not isOnRequest(each)) end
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
    local awaited = awaitedSource(query, progress)
    if awaited ~= nil then
        return {awaited}
    end
    local ____query_29 = query
    local file = ____query_29.file
    local project = ____query_29.project
    local plan = ____query_29.plan
    local isAsked = isRequest(query)
    local results = filterMap(
        missingKinds(query, progress),
        function(kind)
            if kind == "source" and project:profileOf(file).kind ~= "header" then
                return newSource(query, isAsked, #progress.ranked == 0)
            end
            local isDemanded = isAsked and (plan.wantsNewFile or kind ~= "test" or not demand().testsInline(query))
            local ____isDemanded_30
            if isDemanded then
                ____isDemanded_30 = placeNew(
                    kind,
                    not __TS__ArrayIncludes(
                        usualKinds(query),
                        kind
                    ),
                    query
                )
            else
                ____isDemanded_30 = unaskedFile(kind, query, progress)
            end
            return ____isDemanded_30
        end
    )
    return {
        candidates = __TS__ArrayFilter(
            results,
            function(____, each) return type(each) ~= "string" end
        ),
        objection = __TS__ArrayFind(
            results,
            function(____, each) return type(each) == "string" end
        )
    }
end
return ____exports
