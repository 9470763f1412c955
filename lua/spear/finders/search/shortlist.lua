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
local __TS__ArrayJoin = ____lualib.__TS__ArrayJoin
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____words = require("spear.code.words")
local nameKey = ____words.nameKey
local ____category = require("spear.names.category")
local mayBeSubject = ____category.mayBeSubject
local ____platforms = require("spear.project.platforms")
local filesNamedAfter = ____platforms.filesNamedAfter
local ____pools = require("spear.project.pools")
local poolFor = ____pools.poolFor
local withoutExtension = ____pools.withoutExtension
local ____searching = require("spear.project.searching")
local textsHeld = ____searching.textsHeld
local ____cases = require("spear.util.cases")
local squash = ____cases.squash
local ____lists = require("spear.util.lists")
local sorted = ____lists.sorted
local sortedBy = ____lists.sortedBy
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local stemOf = ____paths.stemOf
local ____text = require("spear.util.text")
local captureAll = ____text.captureAll
local matches = ____text.matches
local replace = ____text.replace
local ____namesake = require("spear.finders.search.namesake")
local onlyPassesOn = ____namesake.onlyPassesOn
local ____routes = require("spear.finders.search.routes")
local handlersRouted = ____routes.handlersRouted
local MOST = {
    files = 30,
    bytes = 700000,
    tried = 120,
    imported = 60,
    passedOn = 12,
    inherited = 5
}
local FEWEST_READ = 3
local function speakerFor(path, project)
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
local function importedBy(____bindingPattern0, project)
    local parsed
    local profile
    profile = ____bindingPattern0.profile
    parsed = ____bindingPattern0.parsed
    local function importsOf(path)
        return unique(__TS__ArrayFlatMap(
            project:read(path).parsed:imports(),
            function(____, each) return project:resolver():filesImported(each, path) end
        ))
    end
    local function isUsed(name)
        return parsed:bag().names[nameKey(name)] ~= nil
    end
    local found = __TS__ArraySlice(
        importsOf(profile.path),
        0,
        MOST.imported
    )
    for ____, path in ipairs(found) do
        do
            local __continue9
            repeat
                local ____temp_1 = project.profiler:of(path)
                local base = ____temp_1.base
                local language = ____temp_1.language
                local folder = ____temp_1.folder
                local isBarrel = base == language.entryPoint or language.facades ~= nil and __TS__StringEndsWith(folder, language.facades)
                if not isBarrel or #found >= MOST.imported then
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
                        function(____, each) return isUsed(stemOf(each)) or #inner <= MOST.passedOn and definesUsed(each) end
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
        function(____, path) return speakerFor(path, project) end
    ))
end
local function namedInside(____bindingPattern0, project)
    local test
    local parsed
    local profile
    profile = ____bindingPattern0.origin.profile
    parsed = ____bindingPattern0.origin.parsed
    test = ____bindingPattern0.test
    local names = test == nil and sorted(__TS__ObjectKeys(parsed:identifiers())) or captureAll(test.body, "[%w_]+")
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
local function inheritedBy(start, project)
    local found = {start}
    for ____, path in ipairs(found) do
        local ____temp_2 = project:read(path)
        local profile = ____temp_2.profile
        local parsed = ____temp_2.parsed
        local ____type = __TS__ArrayFind(
            parsed:members(),
            function(____, ____bindingPattern0)
                local name
                local sort
                sort = ____bindingPattern0.sort
                name = ____bindingPattern0.name
                return sort == "type" and squash(name) == squash(profile.base)
            end
        )
        if ____type == nil or #found > MOST.inherited then
            break
        end
        local heading = replace(
            parsed:outline():text(
                ____type.line,
                math.min(
                    ____type.line + 1,
                    parsed:outline():lastLineOf(____type)
                )
            ),
            "{.*",
            ""
        )
        local named = __TS__ArrayFlatMap(
            captureAll(heading, "%f[%w_]%u[%w_]+"),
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
local function hasSomethingToSay(file)
    return not file.parsed:isBlank() or onlyPassesOn(file)
end
local function mayBeRival(path, ____bindingPattern0, project)
    local wanted
    local origin
    origin = ____bindingPattern0.origin
    wanted = ____bindingPattern0.wanted
    local file = project.profiler:identify(path)
    if path == origin.profile.path or not project:isOffered(path) or project:read(path).parsed:isBlank() then
        return false
    end
    if wanted == "test" then
        return file.kind == "test" and (file.pathCategory == "test" or project:categoryOf(project:absolute(path)) == "test")
    end
    if not mayBeSubject(file, origin.profile) or speakerFor(path, project) ~= path then
        return false
    end
    return not project:read(path).parsed:isGenerated() and not onlyPassesOn(project:read(path))
end
function ____exports.shortlistFor(question, found, query)
    local ____query_3 = query
    local project = ____query_3.project
    local ____question_4 = question
    local origin = ____question_4.origin
    local wanted = ____question_4.wanted
    local names = ____question_4.names
    local test = ____question_4.test
    local pool = poolFor(origin.profile, wanted, project)
    local list = {rivals = {}, imported = {}, inherited = {}, unread = {}}
    local foundPaths = __TS__ArrayMap(
        found,
        function(____, ____bindingPattern0)
            local filename
            filename = ____bindingPattern0.filename
            return project:relative(filename)
        end
    )
    local clues = {}
    local likePaths = {}
    local likeNames = {}
    local held = textsHeld(
        names,
        pool.paths,
        project,
        function()
            likePaths = pool.byPath:likenessTo(withoutExtension(origin.profile.path))
            local ____self_9 = pool.byName
            local ____self_9_likenessTo_10 = ____self_9.likenessTo
            local ____opt_5 = origin.profile.readings[1]
            if ____opt_5 ~= nil then
                local ____opt_6 = origin.profile.readings[1]
                ____opt_5 = __TS__ArrayJoin(____opt_6 and ____opt_6.words, " ")
            end
            likeNames = ____self_9_likenessTo_10(____self_9, ____opt_5 or "")
            if wanted == "test" then
                return
            end
            list.imported = importedBy(origin, project)
            if test ~= nil then
                clues[#clues + 1] = handlersRouted(test, query)
            end
            list.inherited = (test == nil or foundPaths[1] == nil) and ({}) or inheritedBy(foundPaths[1], project)
            local ____array_11 = __TS__SparseArrayNew(unpack(__TS__ArrayMap(
                __TS__ArrayConcat(list.imported, list.inherited),
                function(____, path) return {path} end
            )))
            __TS__SparseArrayPush(
                ____array_11,
                unpack(namedInside(question, project))
            )
            __TS__ArrayPush(
                clues,
                __TS__SparseArraySpread(____array_11)
            )
        end
    )
    local holders = __TS__ObjectKeys(held)
    for ____, name in ipairs(names) do
        clues[#clues + 1] = __TS__ArrayFilter(
            holders,
            function(____, path)
                local ____opt_12 = held[path]
                return (____opt_12 and ____opt_12[name] ~= nil) == true
            end
        )
    end
    local points = {}
    for ____, clue in ipairs(clues) do
        for ____, path in ipairs(clue) do
            points[path] = (points[path] or 0) + 1 / math.sqrt(#clue)
        end
    end
    local positions = {}
    local promising = {}
    __TS__ArrayForEach(
        pool.paths,
        function(____, path, index)
            local promise = (points[path] or 0) + (likePaths[index + 1] or 0) + (likeNames[index + 1] or 0)
            positions[path] = index
            if promise > 0 or #pool.paths <= MOST.files then
                promising[#promising + 1] = {path = path, promise = promise}
            end
        end
    )
    local ordered = __TS__ArraySlice(
        sortedBy(
            promising,
            function(____bindingPattern0)
                local promise
                promise = ____bindingPattern0.promise
                return -promise
            end
        ),
        0,
        MOST.tried
    )
    local bytes = 0
    for ____, path in ipairs(unique(__TS__ArrayConcat(
        foundPaths,
        __TS__ArrayMap(
            ordered,
            function(____, each) return each.path end
        )
    ))) do
        local earlier = found[__TS__ArrayIndexOf(foundPaths, path) + 1]
        local isFull = #list.rivals >= MOST.files or bytes > MOST.bytes and #list.rivals >= FEWEST_READ
        if isFull or not project:read(path).parsed.isKnown then
            local ____opt_14 = held[path]
            if (____opt_14 and ____opt_14[names[1] or ""] ~= nil) == true then
                local ____list_unread_16 = list.unread
                ____list_unread_16[#____list_unread_16 + 1] = path
            end
        else
            local ____temp_17
            if earlier == nil then
                ____temp_17 = mayBeRival(path, question, project)
            else
                ____temp_17 = hasSomethingToSay(project:read(path))
            end
            if ____temp_17 then
                local position = positions[path] or -1
                local rival = project:read(path)
                local ____list_rivals_18 = list.rivals
                ____list_rivals_18[#____list_rivals_18 + 1] = __TS__ObjectAssign({}, rival, {found = earlier, likePath = likePaths[position + 1] or 1, likeName = likeNames[position + 1] or 1})
                bytes = bytes + #rival.parsed.text
            end
        end
    end
    return list
end
return ____exports
