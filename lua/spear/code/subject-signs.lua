if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____distance = require("spear.names.distance")
local distance = ____distance.distance
local ____name_2Dmatch = require("spear.names.name-match")
local matchNames = ____name_2Dmatch.matchNames
local ____cache = require("spear.util.cache")
local oncePer = ____cache.oncePer
local ____cases = require("spear.util.cases")
local pascal = ____cases.pascal
local squash = ____cases.squash
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local setOf = ____lists.setOf
local sorted = ____lists.sorted
local unique = ____lists.unique
local ____plurals = require("spear.util.plurals")
local singularWord = ____plurals.singularWord
local ____keywords = require("spear.code.keywords")
local isKeyword = ____keywords.isKeyword
local ____measures = require("spear.code.measures")
local definesName = ____measures.definesName
local folderKeys = ____measures.folderKeys
local holdersOf = ____measures.holdersOf
local nameOf = ____measures.nameOf
local rarity = ____measures.rarity
local relative = ____measures.relative
local routeStems = ____measures.routeStems
local sharing = ____measures.sharing
local typeKeys = ____measures.typeKeys
local ____requests = require("spear.code.requests")
local isHandler = ____requests.isHandler
local makesRequests = ____requests.makesRequests
local requestedStems = ____requests.requestedStems
local ____stems = require("spear.code.stems")
local shareAmong = ____stems.shareAmong
local stemsOf = ____stems.stemsOf
local titleStems = oncePer(function(parsed)
    local titled = __TS__ArrayFilter(
        parsed:members(),
        function(____, ____bindingPattern0)
            local sort
            local isTest
            isTest = ____bindingPattern0.isTest
            sort = ____bindingPattern0.sort
            return isTest == true or sort == "group" or sort == "type"
        end
    )
    return unique(stemsOf(table.concat(
        __TS__ArrayMap(
            titled,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return name
            end
        ),
        " "
    )))
end)
local MOST_STRINGS, MOST_PROSE = 200, 20000
local proseStems = oncePer(function(parsed)
    local ____temp_0 = parsed:masked()
    local comments = ____temp_0.comments
    local strings = ____temp_0.strings
    return setOf(stemsOf(__TS__StringSlice(
        table.concat(
            __TS__ArrayConcat(
                comments,
                __TS__ArraySlice(strings, 0, MOST_STRINGS)
            ),
            " "
        ),
        0,
        MOST_PROSE
    )))
end)
local usedWords = oncePer(function(parsed)
    local own, mocked = parsed:defined(), parsed:mocks()
    local hasMocks = #__TS__ObjectKeys(mocked) > 0
    return __TS__ArrayFilter(
        sorted(__TS__ObjectKeys(parsed:identifiers())),
        function(____, word) return not (own[word] ~= nil) and not (hasMocks and mocked[squash(word)] ~= nil) end
    )
end)
local function count(holds)
    return holds and 1 or 0
end
local function shareInside(stems, key)
    return #__TS__ArrayFilter(
        stems,
        function(____, stem)
            local ____temp_1
            if #stem > 2 then
                ____temp_1 = __TS__StringIncludes(key, stem)
            else
                ____temp_1 = __TS__StringStartsWith(key, stem) and #stem > 1
            end
            return ____temp_1
        end
    ) / math.max(#stems, 1)
end
local WORTHLESS = 6
local ONE_RARE_WORD = 3
local FEWEST_HUB_USERS = 3
local function byPaths(____bindingPattern0)
    local catalog
    local sources
    local profile
    profile = ____bindingPattern0.test.profile
    sources = ____bindingPattern0.sources
    catalog = ____bindingPattern0.catalog
    local own, home = nameOf(profile), catalog:packageOf(profile.folder)
    local folders = sharing(
        unique(__TS__ArrayConcat(
            __TS__ArrayMap(
                profile.topics,
                function(____, ____bindingPattern0)
                    local key
                    key = ____bindingPattern0.key
                    return key
                end
            ),
            {singularWord(own.key)}
        )),
        sources,
        function(each) return folderKeys(each.profile) end,
        function(_, holders) return rarity(sources, holders) end
    )
    local function nameWords(source)
        return shareInside(
            own.stems,
            nameOf(source.profile).key
        )
    end
    local function costOf(source)
        local ____temp_4
        if nameWords(source) > 0 then
            local ____opt_2 = matchNames(source.profile, profile, catalog)
            ____temp_4 = ____opt_2 and ____opt_2.cost
        else
            ____temp_4 = nil
        end
        return ____temp_4
    end
    return {
        {
            "namesake",
            function(source) return 1 - math.min(
                math.max(
                    costOf(source) or WORTHLESS,
                    0
                ) / WORTHLESS,
                1
            ) end
        },
        {"nameWords", nameWords},
        {
            "wholeName",
            function(source) return shareInside(
                nameOf(source.profile).stems,
                own.key
            ) end
        },
        {
            "sharedFolders",
            relative(sources, folders)
        },
        {
            "samePlace",
            function(source) return count(#source.profile.topics > 0 and distance(source.profile.topics, profile.topics) == 0) end
        },
        {
            "samePackage",
            function(source) return count(catalog:packageOf(source.profile.folder) == home) end
        },
        {
            "harness",
            function(source) return count(source.profile.category == "harness") end
        }
    }
end
local function onlyDeclares(____bindingPattern0)
    local parsed
    local profile
    profile = ____bindingPattern0.profile
    parsed = ____bindingPattern0.parsed
    local surplus = 0
    for ____, ____value in ipairs(profile.kind == "header" and parsed:members() or ({})) do
        local sort = ____value.sort
        if sort == "declaration" then
            surplus = surplus + 1
        elseif sort == "function" then
            surplus = surplus - 1
        end
    end
    return surplus > 0
end
local function byCode(____bindingPattern0)
    local neighbours
    local imported
    local sources
    local test
    test = ____bindingPattern0.test
    sources = ____bindingPattern0.sources
    imported = ____bindingPattern0.imported
    neighbours = ____bindingPattern0.neighbours
    local ____test_5 = test
    local parsed = ____test_5.parsed
    local declared, mocked, scaffolding = parsed:subjects(), parsed:mocks(), __TS__ArrayMap(
        neighbours,
        function(____, each) return each:identifiers() end
    )
    local function isNamedIn(names, source)
        return names[nameOf(source.profile).key] ~= nil or __TS__ArraySome(
            typeKeys(source.parsed),
            function(____, key) return names[key] ~= nil end
        )
    end
    local function peculiarity(word)
        return 1 - holdersOf(word, scaffolding) / (#scaffolding + 1)
    end
    local used = usedWords(parsed)
    local calls = sharing(
        used,
        sources,
        function(each) return each.parsed:defined() end,
        function(word, holders) return peculiarity(word) / holders ^ 2 end
    )
    local words = sharing(
        __TS__ArrayFilter(
            used,
            function(____, word) return not isKeyword(word, parsed.syntax) end
        ),
        sources,
        function(each) return each.parsed:identifiers() end,
        function(word, holders) return peculiarity(word) * rarity(sources, holders) / holders end
    )
    local strings = sharing(
        sorted(__TS__ObjectKeys(parsed:strings())),
        sources,
        function(each) return each.parsed:strings() end,
        function(_, holders) return 1 / holders end
    )
    local ofImports = __TS__ArrayFilter(
        sources,
        function(____, source) return imported[source.profile.path] ~= nil and not isNamedIn(mocked, source) end
    )
    local ____temp_6
    if #ofImports == 1 and not makesRequests(test) then
        ____temp_6 = __TS__ArrayFind(
            ofImports,
            function(____, each) return each.profile.category ~= "harness" end
        )
    else
        ____temp_6 = nil
    end
    local sole = ____temp_6
    local function isUnused(source)
        return sole ~= nil and source ~= sole and calls(sole) > 0 and calls(source) == 0 and nameOf(source.profile).key == nameOf(test.profile).key and not __TS__ArraySome(
            __TS__ObjectKeys(source.parsed:defined()),
            function(____, name) return sole.parsed:identifiers()[name] ~= nil end
        )
    end
    local function isHub(____bindingPattern0)
        local theirs
        local profile
        profile = ____bindingPattern0.profile
        theirs = ____bindingPattern0.parsed
        local users = math.max(unpack(__TS__ArrayMap(
            {
                profile.base,
                pascal(profile.base)
            },
            function(____, name) return holdersOf(name, scaffolding) end
        )))
        local isFacade = profile.kind == "header" or theirs:holdsBehaviour() == false
        return isFacade or users >= FEWEST_HUB_USERS and users * 2 >= #scaffolding
    end
    return {
        {
            "declared",
            function(source) return count(isNamedIn(declared, source)) end
        },
        {
            "mocked",
            function(source) return count(isNamedIn(mocked, source)) end
        },
        {
            "importsIt",
            function(source) return count(imported[source.profile.path] ~= nil) end
        },
        {
            "soleImport",
            function(source) return count(source == sole and __TS__ArraySome(
                parsed:imports(),
                function(____, ____bindingPattern0)
                    local name
                    name = ____bindingPattern0.name
                    return __TS__StringStartsWith(name, ".")
                end
            )) end
        },
        {
            "unused",
            function(source) return count(isUnused(source)) end
        },
        {
            "onlyDeclares",
            function(source) return count(onlyDeclares(source)) end
        },
        {
            "hub",
            function(source) return count(calls(source) > 0 and isHub(source)) end
        },
        {
            "callsIt",
            relative(sources, calls, 0.5)
        },
        {
            "rareWords",
            relative(
                sources,
                function(source) return words(source) / math.sqrt(#source.parsed:code() + 500) end,
                0.04
            )
        },
        {
            "rareStrings",
            function(source) return math.log(1 + strings(source)) end
        }
    }
end
local function byWords(____bindingPattern0)
    local sources
    local parsed
    local profile
    profile = ____bindingPattern0.test.profile
    parsed = ____bindingPattern0.test.parsed
    sources = ____bindingPattern0.sources
    local ____nameOf_result_7 = nameOf(profile)
    local stems = ____nameOf_result_7.stems
    local vocabularies = __TS__ArrayMap(
        sources,
        function(____, each) return each.parsed:vocabulary() end
    )
    local weights = __TS__ArrayMap(
        stems,
        function(____, stem) return rarity(
            sources,
            math.max(
                holdersOf(stem, vocabularies),
                1
            )
        ) end
    )
    local function spoken(____bindingPattern0)
        local theirs
        theirs = ____bindingPattern0.parsed
        return __TS__ArrayReduce(
            stems,
            function(____, sum, stem, index) return sum + (weights[index + 1] or 0) * math.log(1 + (theirs:vocabulary()[stem] or 0)) end,
            0
        )
    end
    local titles = sharing(
        titleStems(parsed),
        sources,
        function(each) return each.parsed:vocabulary() end,
        function(_, holders) return rarity(sources, holders) / holders end
    )
    local prose = proseStems(parsed)
    local function inProse(____bindingPattern0)
        local name
        name = ____bindingPattern0.stems
        return #__TS__ArrayFilter(
            name,
            function(____, stem) return prose[stem] ~= nil end
        ) / math.max(#name, 1)
    end
    return {
        {
            "definesName",
            function(source) return definesName(source.parsed, stems) end
        },
        {
            "speaksOfName",
            relative(sources, spoken, ONE_RARE_WORD)
        },
        {
            "titles",
            relative(sources, titles, ONE_RARE_WORD)
        },
        {
            "nameInProse",
            function(source) return inProse(nameOf(source.profile)) end
        }
    }
end
local function byRequests(____bindingPattern0)
    local sources
    local test
    test = ____bindingPattern0.test
    sources = ____bindingPattern0.sources
    if not makesRequests(test) then
        return {}
    end
    local requested = requestedStems(test.parsed)
    local actions = sharing(
        requested,
        sources,
        function(each) return routeStems(each.parsed) end,
        function(_, holders) return rarity(sources, holders) end
    )
    local function forHandlers(measure)
        return function(source) return isHandler(source.profile) and measure(source) or 0 end
    end
    return {
        {
            "handler",
            forHandlers(function() return 1 end)
        },
        {
            "requestedName",
            forHandlers(function(source) return shareAmong(
                nameOf(source.profile).stems,
                requested
            ) end)
        },
        {
            "requestedAction",
            relative(
                sources,
                forHandlers(actions)
            )
        }
    }
end
function ____exports.subjectSigns(given)
    local measures = __TS__ArrayFlatMap(
        {byCode, byWords, byRequests, byPaths},
        function(____, group) return group(given) end
    )
    return __TS__ArrayMap(
        given.sources,
        function(____, source) return filterMap(
            measures,
            function(____bindingPattern0)
                local measure
                local sign
                sign = ____bindingPattern0[1]
                measure = ____bindingPattern0[2]
                local amount = measure(source)
                local ____temp_8
                if amount == 0 then
                    ____temp_8 = nil
                else
                    ____temp_8 = {sign = sign, amount = amount}
                end
                return ____temp_8
            end
        ) end
    )
end
return ____exports
