if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____words = require("spear.code.words")
local bagOf = ____words.bagOf
local nameKey = ____words.nameKey
local ____category = require("spear.names.category")
local mayBeSubject = ____category.mayBeSubject
local ____platforms = require("spear.project.platforms")
local filesNamedAfter = ____platforms.filesNamedAfter
local ____pools = require("spear.project.pools")
local poolFor = ____pools.poolFor
local ____searching = require("spear.project.searching")
local filesByText = ____searching.filesByText
local ____decide = require("spear.ranking.decide")
local toRankedFile = ____decide.toRankedFile
local ____cases = require("spear.util.cases")
local toKey = ____cases.toKey
local words = ____cases.words
local ____lists = require("spear.util.lists")
local setOf = ____lists.setOf
local sortedBy = ____lists.sortedBy
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local stemOf = ____paths.stemOf
local ____text = require("spear.util.text")
local captureAll = ____text.captureAll
local containsWord = ____text.containsWord
local matches = ____text.matches
local replace = ____text.replace
local ____namesake = require("spear.finders.search.namesake")
local onlyReexports = ____namesake.onlyReexports
local ____question = require("spear.finders.search.question")
local importName = ____question.importName
local nameOf = ____question.nameOf
local SHORTLIST_LIMITS = {tried = 80, imported = 60, passedOn = 12, inherited = 5}
local READ_BUDGETS = {source = {files = 30, bytes = 500000}, test = {files = 18, bytes = 300000}, allTests = {files = 36, bytes = 900000}}
local MIN_FILES_READ = 3
local PATH_SIMILARITY_WEIGHT = 2
local function sourceOfHeader(path, project)
    local ____temp_0 = project.profiler:identify(path)
    local kind = ____temp_0.kind
    local base = ____temp_0.base
    local folder = ____temp_0.folder
    if kind ~= "header" then
        return path
    end
    local namesakes = filesNamedAfter(
        base,
        folder,
        project:catalog()
    )
    return __TS__ArrayFind(
        namesakes,
        function(____, each) return project.profiler:identify(each).kind == "source" end
    ) or path
end
local function filesImportedBy(____bindingPattern0, project)
    local parsed
    local profile
    profile = ____bindingPattern0.profile
    parsed = ____bindingPattern0.parsed
    local function importsOf(path)
        local ____temp_1 = project:read(path)
        local text = ____temp_1.parsed
        return unique(__TS__ArrayFlatMap(
            text:imports(),
            function(____, each) return project:resolver():filesImported(each, path) end
        ))
    end
    local function isUsed(name)
        return parsed:bag().names[nameKey(name)] ~= nil
    end
    local found = __TS__ArraySlice(
        importsOf(profile.path),
        0,
        SHORTLIST_LIMITS.imported
    )
    for ____, path in ipairs(found) do
        do
            local __continue9
            repeat
                local ____temp_2 = project.profiler:of(path)
                local base = ____temp_2.base
                local language = ____temp_2.language
                local folder = ____temp_2.folder
                local isBarrel = base == language.entryPoint or language.facades ~= nil and __TS__StringEndsWith(folder, language.facades)
                if not isBarrel or #found >= SHORTLIST_LIMITS.imported then
                    __continue9 = true
                    break
                end
                local inner = __TS__ArrayFilter(
                    importsOf(path),
                    function(____, each) return __TS__StringStartsWith(each, folder) and not __TS__ArrayIncludes(found, each) end
                )
                local function definesUsed(each)
                    return __TS__ArraySome(
                        __TS__ObjectKeys(project:read(each).parsed:defined()),
                        function(____, name) return isUsed(name) end
                    )
                end
                __TS__ArrayPushArray(
                    found,
                    __TS__ArrayFilter(
                        inner,
                        function(____, each) return isUsed(stemOf(each)) or #inner <= SHORTLIST_LIMITS.passedOn and definesUsed(each) end
                    )
                )
                __continue9 = true
            until true
            if not __continue9 then
                break
            end
        end
    end
    return unique(__TS__ArrayMap(
        found,
        function(____, path) return sourceOfHeader(path, project) end
    ))
end
local function filesOfClassesUsed(____bindingPattern0, project)
    local test
    local parsed
    local profile
    profile = ____bindingPattern0.origin.profile
    parsed = ____bindingPattern0.origin.parsed
    test = ____bindingPattern0.test
    local names = test == nil and __TS__ArrayConcat(
        parsed:identifiers(),
        __TS__ArrayFilter(
            parsed:masked().strings,
            function(____, text) return matches(text, "^%l+%u%w+$") end
        )
    ) or captureAll(test.body, "[%w_]+")
    return __TS__ArrayMap(
        __TS__ArrayFilter(
            unique(names),
            function(____, name) return matches(name, "^%u%a") or #name > 7 end
        ),
        function(____, name) return filesNamedAfter(
            name,
            profile.folder,
            project:catalog()
        ) end
    )
end
local function baseTypeFiles(start, project)
    local found = {start}
    for ____, path in ipairs(found) do
        local ____temp_3 = project:read(path)
        local profile = ____temp_3.profile
        local parsed = ____temp_3.parsed
        local ____type = __TS__ArrayFind(
            parsed:members(),
            function(____, ____bindingPattern0)
                local name
                local sort
                sort = ____bindingPattern0.sort
                name = ____bindingPattern0.name
                return sort == "type" and toKey(name) == toKey(profile.base)
            end
        )
        if ____type == nil or #found > SHORTLIST_LIMITS.inherited then
            break
        end
        local outline = parsed:outline()
        local heading = replace(
            outline:text(
                ____type.line,
                math.min(
                    ____type.line + 1,
                    outline:lastLineOf(____type)
                )
            ),
            "{.*",
            ""
        )
        local names = captureAll(heading, "%f[%w_]%u[%w_]+")
        local named = __TS__ArrayFlatMap(
            names,
            function(____, name) return filesNamedAfter(
                name,
                profile.folder,
                project:catalog()
            ) end
        )
        __TS__ArrayPushArray(
            found,
            __TS__ArraySlice(
                __TS__ArrayFilter(
                    named,
                    function(____, each) return not __TS__ArrayIncludes(found, each) end
                ),
                0,
                1
            )
        )
    end
    return __TS__ArraySlice(found, 1)
end
local function mayBeCandidate(file, ____bindingPattern0, project)
    local wanted
    local origin
    origin = ____bindingPattern0.origin
    wanted = ____bindingPattern0.wanted
    local ____file_4 = file
    local profile = ____file_4.profile
    local parsed = ____file_4.parsed
    local ____profile_5 = profile
    local path = ____profile_5.path
    local pathCategory = ____profile_5.pathCategory
    if path == origin.profile.path or not project:isOffered(path) or parsed:isBlank() then
        return false
    end
    if wanted == "test" then
        return pathCategory == "test" or project:categoryOf(project:absolute(path)) == "test"
    end
    local isSubject = mayBeSubject(profile, origin.profile) and sourceOfHeader(path, project) == path
    return isSubject and not parsed:isGenerated() and not onlyReexports(file)
end
local function readWithinBudget(paths, found, question, ____bindingPattern0)
    local plan
    local project
    project = ____bindingPattern0.project
    plan = ____bindingPattern0.plan
    local ____question_6 = question
    local wanted = ____question_6.wanted
    local hasLine = ____question_6.hasLine
    local budget = READ_BUDGETS[wanted == "test" and plan.listsAll and not hasLine and "allTests" or wanted]
    local function isWritten(file)
        return not file.parsed:isBlank() or onlyReexports(file)
    end
    local kept = {}
    local left = {}
    local room = budget.bytes
    local function fits(path)
        return #kept < budget.files and project:reader():sizeOf(project:absolute(path)) <= room
    end
    for ____, path in ipairs(paths) do
        local file = (#kept < MIN_FILES_READ or fits(path)) and project:read(path) or nil
        if (file and file.parsed.isKnown) ~= true then
            left[#left + 1] = path
        else
            local ____found_includes_result_9
            if __TS__ArrayIncludes(found, path) then
                ____found_includes_result_9 = isWritten(file)
            else
                ____found_includes_result_9 = mayBeCandidate(file, question, project)
            end
            if ____found_includes_result_9 then
                kept[#kept + 1] = file
                room = room - #file.parsed.text
            end
        end
    end
    return {kept = kept, left = left}
end
local function onlyCaller(____bindingPattern0, holders, candidates)
    local origin
    local names
    local wanted
    wanted = ____bindingPattern0.wanted
    names = ____bindingPattern0.names
    origin = ____bindingPattern0.origin
    if wanted ~= "test" then
        return nil
    end
    local function isOwnFunction(name)
        return #words(name) > 1 and __TS__ArraySome(
            origin.parsed:members(),
            function(____, each) return each.name == name and each.sort == "function" end
        )
    end
    local path, other = unpack(
        unique(__TS__ArrayFlatMap(
            names,
            function(____, name, at) return isOwnFunction(name) and (holders[at + 1] or ({})) or ({}) end
        )),
        1,
        2
    )
    local ____temp_10
    if other == nil then
        ____temp_10 = __TS__ArrayFind(
            candidates,
            function(____, ____bindingPattern0)
                local profile
                profile = ____bindingPattern0.profile
                return profile.path == path
            end
        )
    else
        ____temp_10 = nil
    end
    local caller = ____temp_10
    local function calls(name)
        return isOwnFunction(name) and containsWord(
            caller and caller.parsed:code() or "",
            name
        )
    end
    local ____names_some_result_13
    if __TS__ArraySome(
        names,
        function(____, name) return calls(name) end
    ) then
        ____names_some_result_13 = path
    else
        ____names_some_result_13 = nil
    end
    return ____names_some_result_13
end
function ____exports.shortlistFor(question, found, query)
    local ____query_14 = query
    local project = ____query_14.project
    local ____question_15 = question
    local origin = ____question_15.origin
    local wanted = ____question_15.wanted
    local names = ____question_15.names
    local test = ____question_15.test
    local hasLine = ____question_15.hasLine
    local pool = poolFor(origin.profile, wanted, project)
    local foundPaths = __TS__ArrayMap(
        found,
        function(____, ____bindingPattern0)
            local filename
            filename = ____bindingPattern0.filename
            return project:relative(filename)
        end
    )
    local clues = {}
    local imported = {}
    local inherited = {}
    local likeness = {}
    local holders = filesByText(
        names,
        pool.paths,
        project,
        function()
            likeness = pool:similarityTo(origin.profile.path)
            for ____, ____value in ipairs(__TS__ArrayMap(
                __TS__ArraySlice(foundPaths, 0, MIN_FILES_READ),
                function(____, path) return project:read(path) end
            )) do
                local parsed = ____value.parsed
                parsed:bag()
                if wanted == "test" and hasLine then
                    parsed:tests()
                end
            end
            origin.parsed:bag()
            if wanted == "test" then
                origin.parsed:members()
                return
            end
            imported = filesImportedBy(origin, project)
            if test ~= nil then
                clues[#clues + 1] = __TS__ArrayMap(
                    question.route(test),
                    function(____, ____bindingPattern0)
                        local path
                        path = ____bindingPattern0.path
                        return path
                    end
                )
            end
            if test ~= nil and foundPaths[1] ~= nil then
                inherited = baseTypeFiles(foundPaths[1], project)
            end
            local ____array_16 = __TS__SparseArrayNew(unpack(__TS__ArrayMap(
                __TS__ArrayConcat(imported, inherited),
                function(____, path) return {path} end
            )))
            __TS__SparseArrayPush(
                ____array_16,
                unpack(filesOfClassesUsed(question, project))
            )
            __TS__ArrayPush(
                clues,
                __TS__SparseArraySpread(____array_16)
            )
        end
    )
    local points = {}
    for ____, clue in ipairs(__TS__ArrayConcat(clues, holders)) do
        for ____, path in ipairs(clue) do
            points[path] = (points[path] or 0) + (#clue) ^ (-0.5)
        end
    end
    local function promiseOf(path)
        return (points[path] or 0) + PATH_SIMILARITY_WEIGHT * (likeness[path] or 0)
    end
    local promising = __TS__ArrayFilter(
        pool.paths,
        function(____, path) return promiseOf(path) > 0 or #pool.paths <= SHORTLIST_LIMITS.tried end
    )
    local ordered = unique(__TS__ArrayConcat(
        foundPaths,
        __TS__ArraySlice(
            sortedBy(
                promising,
                function(path) return -promiseOf(path) end
            ),
            0,
            SHORTLIST_LIMITS.tried
        )
    ))
    local ____readWithinBudget_result_17 = readWithinBudget(ordered, foundPaths, question, query)
    local kept = ____readWithinBudget_result_17.kept
    local left = ____readWithinBudget_result_17.left
    local byRarity = sortedBy(
        __TS__ArrayMap(
            names,
            function(____, name, at) return {
                name = name,
                count = #(holders[at + 1] or ({})),
                files = setOf(holders[at + 1] or ({}))
            } end
        ),
        function(____bindingPattern0)
            local count
            count = ____bindingPattern0.count
            return count
        end
    )
    local function toCandidate(file, ____bindingPattern0)
        if ____bindingPattern0 == nil then
            ____bindingPattern0 = file.profile
        end
        local path
        path = ____bindingPattern0.path
        return __TS__ObjectAssign(
            {},
            file,
            {
                source = wanted == "source" and file or origin,
                test = wanted == "test" and file or origin,
                text = file.parsed.text,
                bag = file.parsed:bag(),
                title = bagOf(nameOf(file.profile)),
                found = found[__TS__ArrayIndexOf(foundPaths, path) + 1],
                isInherited = __TS__ArrayIncludes(inherited, path),
                pathSimilarity = likeness[path] or 1,
                clues = points[path] or 0,
                namesFound = __TS__ArrayMap(
                    __TS__ArrayFilter(
                        byRarity,
                        function(____, ____bindingPattern0)
                            local files
                            files = ____bindingPattern0.files
                            return files[path] ~= nil
                        end
                    ),
                    function(____, ____bindingPattern0)
                        local name
                        name = ____bindingPattern0.name
                        return name
                    end
                )
            }
        )
    end
    local candidates = __TS__ArrayMap(
        kept,
        function(____, file) return toCandidate(file) end
    )
    local inside = hasLine and origin.profile.kind ~= "test" and origin.parsed:inlineTests() or ({})
    if #inside > 0 then
        local text = table.concat(
            __TS__ArrayMap(
                inside,
                function(____, ____bindingPattern0)
                    local last
                    local first
                    first = ____bindingPattern0[1]
                    last = ____bindingPattern0[2]
                    return origin.parsed:textOfLines(first, last)
                end
            ),
            ""
        )
        local itself = toRankedFile({filename = query.file, exists = true, evidence = {{signal = "sameName"}}})
        candidates[#candidates + 1] = __TS__ObjectAssign(
            {},
            toCandidate(origin),
            {
                text = text,
                bag = bagOf(text),
                found = itself
            }
        )
    end
    local namingOrigin = holders[__TS__ArrayIndexOf(
        names,
        importName(origin.profile)
    ) + 1] or ({})
    return {
        candidates = candidates,
        imported = imported,
        onlyCaller = onlyCaller(question, holders, candidates),
        unread = __TS__ArrayFilter(
            left,
            function(____, path) return __TS__ArrayIncludes(namingOrigin, path) end
        )
    }
end
return ____exports
