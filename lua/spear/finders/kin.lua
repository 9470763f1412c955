if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____imports = require("spear.code.imports")
local modulePath = ____imports.modulePath
local ____index = require("spear.languages.index")
local listHas = ____index.listHas
local UNKNOWN_LANGUAGE = ____index.UNKNOWN_LANGUAGE
local ____kinds = require("spear.languages.kinds")
local kindOfContext = ____kinds.kindOfContext
local ____layout = require("spear.languages.layout")
local BINARY_EXTENSIONS = ____layout.BINARY_EXTENSIONS
local ____distance = require("spear.names.distance")
local sortByDistance = ____distance.sortByDistance
local ____nearby = require("spear.project.nearby")
local fullIndex = ____nearby.fullIndex
local ____platforms = require("spear.project.platforms")
local platformOf = ____platforms.platformOf
local filesNamedAfter = ____platforms.filesNamedAfter
local ____candidate = require("spear.ranking.candidate")
local hasSignal = ____candidate.hasSignal
local ____kin = require("spear.ranking.kin")
local rankKin = ____kin.rankKin
local ____cache = require("spear.util.cache")
local memoize = ____cache.memoize
local memoizeWeakly = ____cache.memoizeWeakly
local ____cases = require("spear.util.cases")
local foldCase = ____cases.foldCase
local pascal = ____cases.pascal
local toKey = ____cases.toKey
local words = ____cases.words
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local sorted = ____lists.sorted
local sortedBy = ____lists.sortedBy
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local join = ____paths.join
local rootName = ____paths.rootName
local stemOf = ____paths.stemOf
local ____plurals = require("spear.util.plurals")
local singularWord = ____plurals.singularWord
local ____text = require("spear.util.text")
local containsWord = ____text.containsWord
local replace = ____text.replace
local wordSet = ____text.wordSet
local MIN_FILES_FOR_ROLE = 3
local MAX_PREFIX_LENGTH = 3
local MAX_FILES_FOR_STEM = 30
local MAX_FILES_READ = 12
local SNAPSHOT_FOLDERS = wordSet("__snapshots__ _snaps snapshots")
local splitsOf = memoizeWeakly(function(____bindingPattern0)
    local readings
    readings = ____bindingPattern0.readings
    local ____opt_0 = readings[1]
    local all = ____opt_0 and ____opt_0.words or ({})
    local function splitAt(count)
        return {
            stem = table.concat(
                __TS__ArrayMap(
                    __TS__ArraySlice(all, 0, #all - count),
                    function(____, word) return singularWord(word) end
                ),
                ""
            ),
            role = table.concat(
                __TS__ArraySlice(all, #all - count),
                ""
            ),
            length = count
        }
    end
    local splits = __TS__ArrayMap(
        __TS__ArrayFilter(
            {0, 1, 2},
            function(____, count) return count < #all end
        ),
        function(____, count) return splitAt(count) end
    )
    local rest = __TS__ArrayMap(
        __TS__ArraySlice(all, 1),
        function(____, word) return singularWord(word) end
    )
    return all[1] == "i" and #rest > 0 and __TS__ArrayConcat(
        {{
            stem = table.concat(rest, ""),
            role = "interface",
            length = 1
        }},
        splits
    ) or splits
end)
local function importsOrNames(from, to, project)
    local ____from_2 = from
    local profile = ____from_2.profile
    local parsed = ____from_2.parsed
    local ____profile_language_3 = profile.language
    local imports = ____profile_language_3.imports
    local needsEntryPoint = ____profile_language_3.needsEntryPoint
    local importsAll = (imports and imports.by) == "route" or needsEntryPoint == true
    if not importsAll and #to.base > 2 and containsWord(
        parsed.text,
        pascal(to.base)
    ) then
        return true
    end
    if importsAll and not __TS__StringIncludes(
        parsed.text,
        rootName(basename(modulePath(to.path)))
    ) then
        return false
    end
    return __TS__ArraySome(
        parsed:imports(),
        function(____, each) return project:resolver():refersTo(each, profile.path, to.path) ~= nil end
    )
end
local function matchByRole(origin, other, ____bindingPattern0)
    local isStem
    local isRole
    isRole = ____bindingPattern0.isRole
    isStem = ____bindingPattern0.isStem
    local isBeside = origin.folder == other.folder
    local evidence = isBeside and ({{signal = "kin"}, {signal = "sideBySide"}}) or ({{signal = "kin"}})
    local shorter, longer = unpack(#origin.base < #other.base and ({origin, other}) or ({other, origin}), 1, 2)
    if isBeside and #words(longer.base) > 1 and table.remove(words(longer.base)) == shorter.base then
        return {
            profile = other,
            role = shorter.base,
            evidence = {{signal = "kin"}},
            differsByRole = false,
            wrapper = shorter
        }
    end
    local ____words_result_6 = words(longer.base)
    local prefix = ____words_result_6[1]
    if prefix == nil then
        prefix = ""
    end
    local rest = __TS__ArraySlice(____words_result_6, 1)
    if isBeside and prefix ~= "i" and table.concat(rest, "") == toKey(shorter.base) then
        return {profile = other, role = longer == other and prefix or "", evidence = evidence, differsByRole = false}
    end
    local function isUsable(____bindingPattern0, position)
        local role
        role = ____bindingPattern0.role
        return position < 2 or isRole(role)
    end
    local ourSplits, theirSplits = unpack(
        __TS__ArrayMap(
            {origin, other},
            function(____, each) return __TS__ArrayFilter(
                splitsOf(each),
                function(____, split, position) return isUsable(split, position) end
            ) end
        ),
        1,
        2
    )
    for ____, ours in ipairs(ourSplits or ({})) do
        do
            local __continue18
            repeat
                local ____opt_7 = theirSplits
                local theirs = ____opt_7 and __TS__ArrayFind(
                    theirSplits,
                    function(____, ____bindingPattern0)
                        local role
                        local stem
                        stem = ____bindingPattern0.stem
                        role = ____bindingPattern0.role
                        return stem == ours.stem and role ~= ours.role
                    end
                )
                if theirs == nil or not isStem(ours.stem) then
                    __continue18 = true
                    break
                end
                local roles = __TS__ArrayFilter(
                    {ours.role, theirs.role},
                    function(____, role) return role ~= "" end
                )
                local isInterface = #roles == 1 and listHas("interface impl", roles[1] or "")
                local function isDotted(role)
                    return #roles == 2 and __TS__ArraySome(
                        {origin, other},
                        function(____, ____bindingPattern0)
                            local base
                            base = ____bindingPattern0.base
                            return __TS__StringEndsWith(base, "." .. role)
                        end
                    )
                end
                if isInterface then
                    evidence[#evidence + 1] = {signal = "interfacePair"}
                end
                return {
                    profile = other,
                    role = theirs.role,
                    sharesOnlyPart = not isInterface and not __TS__ArrayEvery(
                        roles,
                        function(____, role) return isDotted(role) end
                    ),
                    evidence = evidence,
                    differsByRole = isInterface or __TS__ArrayEvery(
                        roles,
                        function(____, role) return isRole(role) or isDotted(role) end
                    ) and ours.length + theirs.length < 4
                }
            until true
            if not __continue18 then
                break
            end
        end
    end
    return nil
end
local function areInOnePackage(a, b)
    local function packageOf(folder)
        return replace(("/" .. folder) .. "/", "(/src/%w+)/%l+/", "%1/")
    end
    return a == b or packageOf(a) == packageOf(b) and __TS__StringIncludes(((a .. "/") .. b) .. "/", "/resources/")
end
local function matchByWholeName(origin, other)
    local function isSnapshotOf(snapshot, file)
        return SNAPSHOT_FOLDERS[basename(snapshot.folder)] ~= nil and dirname(snapshot.folder) == file.folder and (__TS__ArrayIncludes(
            {
                basename(file.path),
                stemOf(file.path)
            },
            stemOf(snapshot.path)
        ) or file.kind == "test" and stemOf(snapshot.path) == file.base)
    end
    local function names(each)
        return {
            stemOf(each.path),
            basename(each.path)
        }
    end
    local isBeside = areInOnePackage(origin.folder, other.folder) and __TS__ArraySome(
        names(origin),
        function(____, name) return __TS__ArrayIncludes(
            names(other),
            name
        ) end
    )
    local isSnapshot = isSnapshotOf(other, origin) or isBeside and other.extension == "snap"
    if not isBeside and not isSnapshot and not isSnapshotOf(origin, other) then
        return nil
    end
    local role = isSnapshot and "snapshot" or (other.language == UNKNOWN_LANGUAGE and other.extension or "")
    return {profile = other, role = role, evidence = {{signal = "kin"}, {signal = "namedAfterIt"}}, differsByRole = true}
end
local function possibleKin(origin, catalog)
    local ____origin_9 = origin
    local folder = ____origin_9.folder
    local readings = ____origin_9.readings
    local ____singularWord_14 = singularWord
    local ____opt_10 = readings[1]
    if ____opt_10 ~= nil then
        local ____opt_11 = readings[1]
        ____opt_10 = __TS__ArrayFind(
            ____opt_11 and ____opt_11.words,
            function(____, word) return word ~= "i" end
        )
    end
    local start = string.sub(
        ____singularWord_14(____opt_10 or ""),
        1,
        -2
    )
    local function holdsStart(path)
        return __TS__StringIncludes(
            foldCase(basename(path)),
            start
        )
    end
    local function isWrapper(path)
        return __TS__StringEndsWith(
            foldCase(origin.base),
            foldCase(stemOf(path))
        )
    end
    local folders = SNAPSHOT_FOLDERS[basename(folder)] ~= nil and ({dirname(folder)}) or __TS__ArrayMap(
        sorted(__TS__ObjectKeys(SNAPSHOT_FOLDERS)),
        function(____, name) return join(folder, name) end
    )
    local near = __TS__ArrayFlatMap(
        __TS__ArrayConcat({folder}, folders),
        function(____, each) return __TS__ArrayFilter(
            catalog:filesIn(each),
            function(____, path) return holdsStart(path) or isWrapper(path) or __TS__StringIncludes(path, origin.base) end
        ) end
    )
    local far = origin.kind == "source" and origin.language.code ~= nil and platformOf(origin, catalog):startingWith(start) or ({})
    local resources = __TS__ArrayFilter(
        filesNamedAfter(
            stemOf(origin.path),
            folder,
            catalog
        ),
        function(____, path) return areInOnePackage(
            folder,
            dirname(path)
        ) end
    )
    return __TS__ArrayFilter(
        unique(__TS__ArrayConcat(
            near,
            resources,
            __TS__ArraySlice(
                sortByDistance(far, folder),
                0,
                MAX_FILES_READ * 10
            )
        )),
        function(____, path) return path ~= origin.path end
    )
end
____exports.findKin = function(____bindingPattern0)
    local context
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    context = ____bindingPattern0.context
    local origin = project:profileOf(file)
    local ____fullIndex_result_15 = fullIndex({origin.path}, project)
    local catalog = ____fullIndex_result_15.catalog
    local isRole = memoize(
        50,
        function(word) return #platformOf(origin, catalog):endingIn(word) >= MIN_FILES_FOR_ROLE end
    )
    local function hasRoles(____bindingPattern0)
        local category
        local kind
        kind = ____bindingPattern0.kind
        category = ____bindingPattern0.pathCategory
        return (kind == "source" or kind == "template") and listHas("product harness", category)
    end
    local ____opt_16 = origin.readings[1]
    local first = unpack(____opt_16 and ____opt_16.words or ({}), 1, 1)
    if first == nil then
        first = ""
    end
    local function isPrefix()
        return #first <= MAX_PREFIX_LENGTH and #platformOf(origin, catalog):startingWith(first) > MAX_FILES_FOR_STEM
    end
    local isStem = memoize(
        10,
        function(stem) return stem ~= first or not isPrefix() end
    )
    local function mayShareStem(other)
        local ____temp_20 = hasRoles(origin) and hasRoles(other)
        if ____temp_20 then
            local ____other_language_isMarkup_18 = other.language.isMarkup
            if ____other_language_isMarkup_18 == nil then
                ____other_language_isMarkup_18 = origin.language.isMarkup
            end
            local ____other_language_isMarkup_18_19 = ____other_language_isMarkup_18
            if ____other_language_isMarkup_18_19 == nil then
                ____other_language_isMarkup_18_19 = other.language.platform == origin.language.platform
            end
            ____temp_20 = ____other_language_isMarkup_18_19
        end
        return ____temp_20 and (origin.kind == "source" or other.kind == "source") and (origin.language ~= UNKNOWN_LANGUAGE or other.extension == origin.extension)
    end
    local function contextOf(____bindingPattern0)
        local profile
        local role
        role = ____bindingPattern0.role
        profile = ____bindingPattern0.profile
        return (role == "" or profile.kind == "template") and profile.kind or role
    end
    local function isWanted(match)
        return context == nil or __TS__ArraySome(
            {
                singularWord(contextOf(match)),
                match.profile.kind
            },
            function(____, each) return each == singularWord(context) or each ~= "source" and each == kindOfContext(context) end
        )
    end
    local matches = filterMap(
        possibleKin(origin, catalog),
        function(path)
            local other = project.profiler:of(path)
            local ____temp_23
            if BINARY_EXTENSIONS[other.extension] ~= nil or BINARY_EXTENSIONS[origin.extension] ~= nil then
                ____temp_23 = nil
            else
                local ____matchByWholeName_result_22 = matchByWholeName(origin, other)
                if ____matchByWholeName_result_22 == nil then
                    local ____mayShareStem_result_21
                    if mayShareStem(other) then
                        ____mayShareStem_result_21 = matchByRole(origin, other, {isRole = isRole, isStem = isStem})
                    else
                        ____mayShareStem_result_21 = nil
                    end
                    ____matchByWholeName_result_22 = ____mayShareStem_result_21
                end
                ____temp_23 = ____matchByWholeName_result_22
            end
            local match = ____temp_23
            return match ~= nil and isWanted(match) and project:isPresent(path) and match or nil
        end
    )
    local likeliest = __TS__ArraySlice(
        sortedBy(
            matches,
            function(____bindingPattern0)
                local wrapper
                local differsByRole
                differsByRole = ____bindingPattern0.differsByRole
                wrapper = ____bindingPattern0.wrapper
                return (differsByRole or wrapper ~= nil) and 0 or 1
            end
        ),
        0,
        MAX_FILES_READ
    )
    if project.config.conventions.contents ~= false then
        for ____, match in ipairs(likeliest) do
            do
                local __continue56
                repeat
                    local profile = match.profile
                    local evidence = match.evidence
                    local wrapper = match.wrapper
                    if hasSignal({evidence = evidence}, "namedAfterIt") then
                        __continue56 = true
                        break
                    end
                    if importsOrNames(
                        {
                            profile = origin,
                            parsed = project:parse(file)
                        },
                        profile,
                        project
                    ) then
                        evidence[#evidence + 1] = {signal = "usedHere"}
                    end
                    if importsOrNames(
                        project:read(profile.path),
                        origin,
                        project
                    ) then
                        evidence[#evidence + 1] = {signal = "usesThis"}
                    end
                    if wrapper ~= nil and hasSignal(match, wrapper == origin and "usedHere" or "usesThis") then
                        evidence[#evidence + 1] = {signal = "wrapped"}
                        match.differsByRole = true
                    end
                    __continue56 = true
                until true
                if not __continue56 then
                    break
                end
            end
        end
    end
    return __TS__ArrayMap(
        rankKin(likeliest, context ~= nil),
        function(____, match) return {
            filename = project:absolute(match.profile.path),
            exists = true,
            context = contextOf(match),
            kind = match.profile.pathCategory == "helper" and "source" or match.profile.kind,
            evidence = match.evidence
        } end
    )
end
return ____exports
