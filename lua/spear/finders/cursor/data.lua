if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__Number = ____lualib.__TS__Number
local ____exports = {}
local ____keywords = require("spear.code.keywords")
local isKeyword = ____keywords.isKeyword
local ____test_2Dcase = require("spear.code.test-case")
local testAt = ____test_2Dcase.testAt
local ____index = require("spear.languages.index")
local languageOf = ____index.languageOf
local listHas = ____index.listHas
local ____distance = require("spear.names.distance")
local sortByDistance = ____distance.sortByDistance
local nearestTo = ____distance.nearestTo
local ____keys = require("spear.names.keys")
local keyOf = ____keys.keyOf
local ____name_2Dmatch = require("spear.names.name-match")
local dependencyOf = ____name_2Dmatch.dependencyOf
local ____searching = require("spear.project.searching")
local filesContaining = ____searching.filesContaining
local ____test_2Ddata = require("spear.references.test-data")
local declaresRole = ____test_2Ddata.declaresRole
local isTestData = ____test_2Ddata.isTestData
local helperDefinitions = ____test_2Ddata.helperDefinitions
local ROLE_TEXTS = ____test_2Ddata.ROLE_TEXTS
local ____cases = require("spear.util.cases")
local toKey = ____cases.toKey
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local firstNonEmpty = ____lists.firstNonEmpty
local preferWhere = ____lists.preferWhere
local sortedBy = ____lists.sortedBy
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local isInside = ____paths.isInside
local rootName = ____paths.rootName
local segments = ____paths.segments
local stemOf = ____paths.stemOf
local ____text = require("spear.util.text")
local captureAll = ____text.captureAll
local lines = ____text.lines
local matches = ____text.matches
local replace = ____text.replace
local DATA_SEARCH_LIMITS = {names = 30, filesRead = 150, filesOfFolder = 12}
local function dataFilesNamed(stem, ____bindingPattern0)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    return __TS__ArrayFilter(
        project:catalog():keyedNear(
            keyOf(stem),
            project:profileOf(file).folder
        ),
        function(____, path) return toKey(rootName(basename(path))) == toKey(stem) and isTestData(project.profiler:identify(path)) end
    )
end
local function dataInFolderNamed(name, ____bindingPattern0)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local catalog = project:catalog()
    local folders = __TS__ArrayFilter(
        catalog:foldersNamed(name),
        function(____, each) return catalog.conventions.traitsOf(dirname(each)).isSupport end
    )
    local files = __TS__ArrayFlatMap(
        nearestTo(
            project:profileOf(file).folder,
            folders
        ),
        function(____, each) return catalog:filesBelow(each) end
    )
    return #files > DATA_SEARCH_LIMITS.filesOfFolder and ({}) or files
end
local function filesNamedByStrings(strings, origin)
    local ____temp_0 = origin.project:profileOf(origin.file)
    local folder = ____temp_0.folder
    local parts = __TS__ArrayFlatMap(
        strings,
        function(____, text) return segments(text) end
    )
    local function partsIn(path)
        return #__TS__ArrayFilter(
            segments(path),
            function(____, part) return __TS__ArrayIncludes(parts, part) end
        )
    end
    local function filesFor(text)
        local name = basename(text)
        local files = __TS__ArrayFilter(
            dataFilesNamed(
                rootName(name),
                origin
            ),
            function(____, path) return __TS__StringStartsWith(
                basename(path),
                name
            ) end
        )
        local most = __TS__ArrayReduce(
            files,
            function(____, count, path) return math.max(
                count,
                partsIn(path)
            ) end,
            0
        )
        return nearestTo(
            folder,
            __TS__ArrayFilter(
                files,
                function(____, path) return partsIn(path) == most end
            )
        )
    end
    local paths = __TS__ArrayFilter(
        strings,
        function(____, text) return matches(text, "%w") and not __TS__StringIncludes(text, "\n") and rootName(basename(text)) ~= "" end
    )
    local function namedBy(find)
        return function() return __TS__ArrayFlatMap(
            paths,
            function(____, name) return __TS__ArrayMap(
                find(name),
                function(____, path) return {path = path, name = name} end
            ) end
        ) end
    end
    return firstNonEmpty({
        namedBy(filesFor),
        namedBy(function(text) return dataInFolderNamed(
            basename(text),
            origin
        ) end)
    })
end
local function entriesNamedBy(code, origin)
    local found = {}
    for stem, name in string.gmatch(code, "([%w_]+)%(%s*[:\"]([%w_]+)") do
        for ____, path in ipairs(dataFilesNamed(stem, origin)) do
            local index = __TS__ArrayFindIndex(
                lines(origin.project:read(path).parsed.text),
                function(____, text) return __TS__StringStartsWith(text, name .. ":") end
            )
            if index >= 0 then
                found[#found + 1] = {path = path, name = name, line = index + 1}
            end
        end
    end
    return found
end
local function helperFiles(names, role, ____bindingPattern0)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local origin = project:profileOf(file)
    local function mayDefine(path)
        local language = languageOf(path)
        if path == origin.path or language.platform ~= origin.language.platform then
            return false
        end
        if listHas(
            language.helpers,
            stemOf(path)
        ) then
            return isInside(
                dirname(path),
                origin.path
            )
        end
        local isHelper = project.profiler:mayBeTest(path) and project.profiler:identify(path).pathCategory == "helper"
        return (isHelper or __TS__StringIncludes(
            string.lower(path),
            ROLE_TEXTS[role]
        )) and dependencyOf(dirname(path)) == nil
    end
    local paths = __TS__ArrayFilter(
        project:catalog():filesBelow(""),
        function(____, path) return mayDefine(path) end
    )
    local holders = sortByDistance(
        filesContaining(names, paths, project),
        origin.folder
    )
    local function isNamed(path)
        return __TS__ArraySome(
            names,
            function(____, name) return __TS__StringStartsWith(
                toKey(basename(path)),
                toKey(name)
            ) end
        )
    end
    return __TS__ArraySlice(
        sortedBy(
            holders,
            function(path) return isNamed(path) and 0 or 1 end
        ),
        0,
        DATA_SEARCH_LIMITS.filesRead
    )
end
local function definitionsNamedBy(code, role, query)
    local ____query_1 = query
    local file = ____query_1.file
    local project = ____query_1.project
    local cursor = ____query_1.line
    if cursor == nil then
        cursor = 1
    end
    local origin = project:read(project:relative(file))
    local names = __TS__ArraySlice(
        __TS__ArrayFilter(
            unique(captureAll(" " .. code, "[^%w_.]([%a_][%w_]+)")),
            function(____, name) return name ~= role and not isKeyword(name, origin.parsed.syntax) end
        ),
        0,
        DATA_SEARCH_LIMITS.names
    )
    local function means(name, provided)
        return name == provided.name or role == "factory" and toKey(provided.name) == toKey(name) .. "factory"
    end
    local all = __TS__ArrayFlatMap(
        __TS__ArrayConcat(
            {origin.profile.path},
            helperFiles(names, role, query)
        ),
        function(____, path)
            local ____temp_2 = project:read(path)
            local parsed = ____temp_2.parsed
            return filterMap(
                helperDefinitions(parsed),
                function(provided)
                    local name = __TS__ArrayFind(
                        names,
                        function(____, each) return means(each, provided) end
                    )
                    local isDeclared = name ~= nil and declaresRole(provided, role, parsed)
                    local isHere = path == origin.profile.path
                    local parent = parsed:outline():parentOf(provided.line)
                    local isVisible = not isHere or parent == 0 or parent < cursor and cursor <= parsed:outline():lastLineOf({line = parent})
                    local ____isHere_3
                    if isHere then
                        ____isHere_3 = isDeclared and provided.line ~= cursor and not __TS__ArraySome(
                            parsed:tests(),
                            function(____, ____bindingPattern0)
                                local line
                                line = ____bindingPattern0.line
                                return line == provided.line
                            end
                        )
                    else
                        ____isHere_3 = isDeclared or parent == 0 and __TS__StringIncludes(
                            string.lower(path),
                            ROLE_TEXTS[role]
                        )
                    end
                    local isUsable = ____isHere_3
                    return name ~= nil and isVisible and isUsable and ({
                        path = path,
                        name = name,
                        line = provided.line,
                        isDeclared = isDeclared,
                        isHere = isHere
                    }) or nil
                end
            )
        end
    )
    local function isLiteral(____bindingPattern0)
        local name
        name = ____bindingPattern0.name
        return role == "factory" and (matches(name, "^%u") or matches(code, ("[(%s][:\"]" .. name) .. "%f[^%w_]"))
    end
    local best = preferWhere(
        preferWhere(
            all,
            function(____bindingPattern0)
                local isDeclared
                isDeclared = ____bindingPattern0.isDeclared
                return isDeclared
            end
        ),
        function(each) return isLiteral(each) end
    )
    return __TS__ArrayFlatMap(
        names,
        function(____, name)
            local same = preferWhere(
                __TS__ArrayFilter(
                    best,
                    function(____, each) return each.name == name end
                ),
                function(____bindingPattern0)
                    local isHere
                    isHere = ____bindingPattern0.isHere
                    return isHere
                end
            )
            local nearest = nearestTo(
                origin.profile.folder,
                __TS__ArrayMap(
                    same,
                    function(____, ____bindingPattern0)
                        local path
                        path = ____bindingPattern0.path
                        return path
                    end
                )
            )
            return __TS__ArrayFilter(
                same,
                function(____, ____bindingPattern0)
                    local path
                    path = ____bindingPattern0.path
                    return __TS__ArrayIncludes(nearest, path)
                end
            )
        end
    )
end
local function dataNamedIn(first, last, role, query)
    local parsed = query.project:parse(query.file)
    local masked = parsed:outline():text(first, last)
    local code = parsed:restoreStrings(masked)
    if role == "factory" then
        return definitionsNamedBy(code, role, query)
    end
    local strings = filterMap(
        captureAll(masked, "\"(%d+)\""),
        function(number) return parsed:masked().strings[__TS__Number(number)] end
    )
    return firstNonEmpty({
        function() return entriesNamedBy(code, query) end,
        function() return filesNamedByStrings(
            __TS__ArraySlice(strings, 0, DATA_SEARCH_LIMITS.names),
            query
        ) end,
        function() return definitionsNamedBy(
            replace(code, "\"[^\"]*[^%w_\"][^\"]*\"", ""),
            role,
            query
        ) end
    })
end
function ____exports.findDataAtLine(role, query)
    local ____query_4 = query
    local file = ____query_4.file
    local project = ____query_4.project
    local line = ____query_4.line
    if line == nil then
        line = 1
    end
    local context = ____query_4.context
    local parsed = project:parse(file)
    local test = testAt(line, parsed)
    local function byTestName(____bindingPattern0)
        local name
        name = ____bindingPattern0.name
        local files = nearestTo(
            project:profileOf(file).folder,
            dataFilesNamed(name, query)
        )
        return __TS__ArrayMap(
            __TS__ArrayConcat(
                files,
                dataInFolderNamed(name, query)
            ),
            function(____, path) return {path = path, name = name} end
        )
    end
    local function ofTest(own)
        return firstNonEmpty({
            function() return role == "fixture" and own.name ~= "" and byTestName(own) or ({}) end,
            function() return dataNamedIn(
                parsed:outline():lineAnnotatedBy(own.line),
                parsed:outline():lastLineOf(own),
                role,
                query
            ) end
        })
    end
    local onLine = dataNamedIn(line, line, role, query)
    local user = #onLine > 0 and "line" or "test"
    local found = (#onLine > 0 or test == nil) and onLine or ofTest(test)
    return __TS__ArrayMap(
        __TS__ArrayFilter(
            found,
            function(____, ____bindingPattern0)
                local path
                path = ____bindingPattern0.path
                return project:isPresent(path)
            end
        ),
        function(____, ____bindingPattern0)
            local at
            local name
            local path
            path = ____bindingPattern0.path
            name = ____bindingPattern0.name
            at = ____bindingPattern0.line
            local ____temp_6 = project:absolute(path)
            local ____at_7 = at
            local ____temp_5
            if at == nil then
                ____temp_5 = nil
            else
                ____temp_5 = name
            end
            return {
                filename = ____temp_6,
                exists = true,
                line = ____at_7,
                symbol = ____temp_5,
                context = context,
                kind = "source",
                evidence = {{signal = "atCursor"}, {signal = "namedAtCursor", detail = ((("this " .. user) .. " uses `") .. name) .. "`"}}
            }
        end
    )
end
return ____exports
