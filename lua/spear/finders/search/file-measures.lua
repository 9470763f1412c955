if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____definitions = require("spear.code.definitions")
local bareName = ____definitions.bareName
local isTitled = ____definitions.isTitled
local ____function_2Dties = require("spear.code.function-ties")
local isCalledOnStranger = ____function_2Dties.isCalledOnStranger
local namingOf = ____function_2Dties.namingOf
local ____requests = require("spear.code.requests")
local isHandler = ____requests.isHandler
local makesRequests = ____requests.makesRequests
local ____stems = require("spear.code.stems")
local shareAmong = ____stems.shareAmong
local stemsOf = ____stems.stemsOf
local ____words = require("spear.code.words")
local bagOf = ____words.bagOf
local bm25 = ____words.bm25
local nameKey = ____words.nameKey
local ____distance = require("spear.names.distance")
local distance = ____distance.distance
local ____importers = require("spear.project.importers")
local importsOfFile = ____importers.importsOfFile
local ____candidate = require("spear.ranking.candidate")
local hasSign = ____candidate.hasSign
local ____cache = require("spear.util.cache")
local oncePer = ____cache.oncePer
local ____cases = require("spear.util.cases")
local squash = ____cases.squash
local ____lists = require("spear.util.lists")
local unique = ____lists.unique
local ____namesake = require("spear.finders.search.namesake")
local otherNamesakes = ____namesake.otherNamesakes
local ____question = require("spear.finders.search.question")
local ownName = ____question.ownName
local ____word_2Dmeasures = require("spear.finders.search.word-measures")
local relative = ____word_2Dmeasures.relative
local WHOLE_FILE_MEASURES = ____word_2Dmeasures.WHOLE_FILE_MEASURES
local WORD_MEASURES = ____word_2Dmeasures.WORD_MEASURES
local function each(measure)
    return function(files) return __TS__ArrayMap(
        files.rivals,
        function(____, rival)
            local ____files_question_0 = files.question
            local origin = ____files_question_0.origin
            local wanted = ____files_question_0.wanted
            local pair = wanted == "test" and ({source = origin, test = rival, rival = rival}) or ({source = rival, test = origin, rival = rival})
            local amount = measure(pair, files)
            return type(amount) == "number" and amount or (amount and 1 or 0)
        end
    ) end
end
local function nameOf(____bindingPattern0)
    local base
    local readings
    readings = ____bindingPattern0.readings
    base = ____bindingPattern0.base
    local ____opt_1 = readings[1]
    return table.concat(____opt_1 and ____opt_1.words or ({base}), " ")
end
local definedIn = oncePer(function(parsed)
    local own = __TS__ArrayFilter(
        parsed:members(),
        function(____, one) return not isTitled(one) and one.isTest ~= true end
    )
    return unique(__TS__ArrayMap(
        own,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return nameKey(name)
        end
    ))
end)
local function imports(____bindingPattern0, ____bindingPattern1)
    local test
    local source
    source = ____bindingPattern0.source
    test = ____bindingPattern0.test
    local project
    local imported
    local question
    question = ____bindingPattern1.question
    imported = ____bindingPattern1.imported
    project = ____bindingPattern1.project
    if question.wanted == "source" then
        return __TS__ArrayIncludes(imported, source.profile.path) and 1 / #imported or 0
    end
    if not (test.parsed:bag().names[nameKey(ownName(source.profile))] ~= nil) then
        return 0
    end
    local parsed = test.parsed:opening()
    return #importsOfFile(source.profile.path, {importer = test.profile.path, parsed = parsed}, project) / math.max(
        #parsed:imports(),
        1
    )
end
local function isDeclared(____bindingPattern0)
    local test
    local parsed
    local profile
    profile = ____bindingPattern0.source.profile
    parsed = ____bindingPattern0.source.parsed
    test = ____bindingPattern0.test
    local names = test.parsed:subjects()
    if #__TS__ObjectKeys(names) == 0 then
        return false
    end
    return names[squash(nameOf(profile))] ~= nil or __TS__ArraySome(
        parsed:members(),
        function(____, ____bindingPattern0)
            local sort
            local name
            name = ____bindingPattern0.name
            sort = ____bindingPattern0.sort
            return sort == "type" and names[squash(name)] ~= nil
        end
    )
end
local function shareUsed(____bindingPattern0, ____bindingPattern1)
    local test
    local source
    source = ____bindingPattern0.source
    test = ____bindingPattern0.test
    local question
    question = ____bindingPattern1.question
    local used = question.wanted == "source" and question.wordsOf("whole", "names") or test.parsed:bag().names
    local defined = definedIn(source.parsed)
    return #__TS__ArrayFilter(
        defined,
        function(____, key) return used[key] ~= nil end
    ) / (#defined + 1)
end
local MUCH_USED = 0.4
local function definesName(____bindingPattern0)
    local test
    local source
    source = ____bindingPattern0.source
    test = ____bindingPattern0.test
    local name = stemsOf(nameOf(test.profile))
    local function mayHold(text)
        return __TS__ArraySome(
            name,
            function(____, stem) return __TS__StringIncludes(
                string.lower(text),
                stem
            ) end
        )
    end
    local fitting = __TS__ArrayMap(
        __TS__ArrayFilter(
            source.parsed:members(),
            function(____, one) return mayHold(one.name) end
        ),
        function(____, one) return stemsOf(one.name) end
    )
    return __TS__ArrayReduce(
        fitting,
        function(____, most, stems) return math.max(
            most,
            shareAmong(stems, name) * shareAmong(name, stems)
        ) end,
        0
    )
end
local function definesTested(____bindingPattern0, ____bindingPattern1)
    local rival
    local source
    source = ____bindingPattern0.source
    rival = ____bindingPattern0.rival
    local imported
    local test
    test = ____bindingPattern1.question.test
    imported = ____bindingPattern1.imported
    if test == nil then
        return 0
    end
    local isTied = rival.found ~= nil or __TS__ArrayIncludes(imported, source.profile.path)
    local called = __TS__ArrayFilter(
        __TS__ArrayFilter(
            source.parsed:members(),
            function(____, one) return one.sort == "function" and test.used[bareName(one)] ~= nil end
        ),
        function(____, one) return isTied or not isCalledOnStranger(test, one, source.profile.base) end
    )
    return __TS__ArrayReduce(
        called,
        function(____, most, one) return math.max(
            most,
            namingOf(test, one, {})
        ) end,
        0
    )
end
local function hasOtherNamesake(____bindingPattern0, ____bindingPattern1)
    local rival
    rival = ____bindingPattern0.rival
    local project
    local question
    question = ____bindingPattern1.question
    project = ____bindingPattern1.project
    return #otherNamesakes(rival.profile, question.origin.profile, project) > 0
end
local function answers(____bindingPattern0)
    local test
    local source
    source = ____bindingPattern0.source
    test = ____bindingPattern0.test
    return isHandler(source.profile) and makesRequests(test)
end
local function saturated(count)
    if count == nil then
        count = 0
    end
    return math.min(
        math.log(1 + count) / 3,
        1
    )
end
local function speaksOf(named, speaker)
    local stems = __TS__ObjectKeys(bagOf(nameOf(named.profile)).stems)
    return __TS__ArrayReduce(
        stems,
        function(____, sum, stem) return sum + saturated(speaker.parsed:bag().stems[stem]) / #stems end,
        0
    )
end
local function namesSource(____bindingPattern0)
    local test
    local source
    source = ____bindingPattern0.source
    test = ____bindingPattern0.test
    return saturated(test.parsed:bag().names[nameKey(ownName(source.profile))])
end
local function isNamedHandler(pair)
    return answers(pair) and shareAmong(
        stemsOf(nameOf(pair.test.profile)),
        stemsOf(nameOf(pair.source.profile))
    ) ^ 2 or 0
end
local function isInOtherPackage(____bindingPattern0, ____bindingPattern1)
    local test
    local source
    source = ____bindingPattern0.source
    test = ____bindingPattern0.test
    local project
    project = ____bindingPattern1.project
    return project:catalog():packageOf(source.profile.folder) ~= project:catalog():packageOf(test.profile.folder)
end
____exports.FILE_MEASURES = __TS__ObjectAssign(
    {},
    WORD_MEASURES,
    WHOLE_FILE_MEASURES,
    {
        likePath = {
            says = "their paths share words",
            of = each(function(____bindingPattern0)
                local rival
                rival = ____bindingPattern0.rival
                return rival.likePath
            end)
        },
        found = {of = each(function(____bindingPattern0)
            local rival
            rival = ____bindingPattern0.rival
            return rival.found ~= nil
        end)},
        role = {of = each(function(____bindingPattern0)
            local found
            found = ____bindingPattern0.rival.found
            return (found and found.isSure) == true and hasSign(found, "role")
        end)},
        nearPlace = {of = each(function(____bindingPattern0)
            local test
            local source
            source = ____bindingPattern0.source
            test = ____bindingPattern0.test
            return 1 / (1 + distance(source.profile.topics, test.profile.topics))
        end)},
        otherPackage = {
            says = "the packages differ",
            isAgainst = true,
            of = each(isInOtherPackage)
        },
        otherExtension = {
            says = "the extensions differ",
            isAgainst = true,
            of = each(function(____bindingPattern0)
                local test
                local source
                source = ____bindingPattern0.source
                test = ____bindingPattern0.test
                return source.profile.extension ~= test.profile.extension
            end)
        },
        otherNamesake = {
            says = "it has a namesake of its own",
            isAgainst = true,
            of = each(hasOtherNamesake)
        },
        harness = {
            says = "the source is not part of the product",
            isAgainst = true,
            of = each(function(____bindingPattern0)
                local source
                source = ____bindingPattern0.source
                return source.profile.pathCategory ~= "product"
            end)
        },
        speaksOfOrigin = {
            says = "it has words of this file's name",
            of = function(____bindingPattern0)
                local bags
                local question
                question = ____bindingPattern0.question
                bags = ____bindingPattern0.bags
                return relative(bm25(
                    bagOf(nameOf(question.origin.profile)).stems,
                    bags,
                    "stems"
                ))
            end
        },
        sourceSpeaks = {
            says = "the source has words of the test's name",
            of = each(function(____bindingPattern0)
                local test
                local source
                source = ____bindingPattern0.source
                test = ____bindingPattern0.test
                return speaksOf(test, source)
            end)
        },
        testSpeaks = {
            says = "the test has words of the source's name",
            of = each(function(____bindingPattern0)
                local test
                local source
                source = ____bindingPattern0.source
                test = ____bindingPattern0.test
                return speaksOf(source, test)
            end)
        },
        namesSource = {
            says = "the test names the source",
            of = each(namesSource)
        },
        definesName = {
            says = "the source defines what the test is named after",
            of = each(definesName)
        },
        declared = {
            says = "the test declares it",
            proves = 2,
            of = each(isDeclared)
        },
        usesMuch = {
            says = "the test uses much of the source",
            proves = 1,
            of = each(function(pair, files) return shareUsed(pair, files) >= MUCH_USED and pair.source.parsed:holdsBehaviour() ~= false end)
        },
        usesSome = {
            says = "the test uses what the source defines",
            of = each(shareUsed)
        },
        imported = {
            says = "the test imports it",
            of = each(imports)
        },
        definesTested = {
            says = "it defines what this test calls",
            of = each(definesTested)
        },
        onlyDeclares = {
            says = "the source only declares things",
            isAgainst = true,
            of = each(function(____bindingPattern0)
                local source
                source = ____bindingPattern0.source
                return source.parsed:holdsBehaviour() == false
            end)
        },
        handler = {
            says = "the source answers requests",
            of = each(answers)
        },
        namedHandler = {
            says = "the source answers requests",
            of = each(isNamedHandler)
        }
    }
)
return ____exports
