if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local bestOverloads
local ____definitions = require("spear.code.definitions")
local nameWithoutSuffix = ____definitions.nameWithoutSuffix
local ____function_2Dties = require("spear.code.function-ties")
local argumentCount = ____function_2Dties.argumentCount
local entryPointOf = ____function_2Dties.entryPointOf
local isCalledOn = ____function_2Dties.isCalledOn
local isConstructor = ____function_2Dties.isConstructor
local isUnambiguousCall = ____function_2Dties.isUnambiguousCall
local titleMatchScore = ____function_2Dties.titleMatchScore
local ____requests = require("spear.code.requests")
local isHandler = ____requests.isHandler
local REQUEST_VERBS = ____requests.REQUEST_VERBS
local ____test_2Dcase = require("spear.code.test-case")
local containsExactName = ____test_2Dcase.containsExactName
local functionNamedBy = ____test_2Dcase.functionNamedBy
local helpersIn = ____test_2Dcase.helpersIn
local testCaseOf = ____test_2Dcase.testCaseOf
local titlesOf = ____test_2Dcase.titlesOf
local ____words = require("spear.code.words")
local bagOf = ____words.bagOf
local nameKey = ____words.nameKey
local ____index = require("spear.languages.index")
local listHas = ____index.listHas
local ____cache = require("spear.util.cache")
local memoizeWeakly = ____cache.memoizeWeakly
local ____cases = require("spear.util.cases")
local toKey = ____cases.toKey
local words = ____cases.words
local ____lists = require("spear.util.lists")
local asList = ____lists.asList
local filterMap = ____lists.filterMap
local groupedBy = ____lists.groupedBy
local preferWhere = ____lists.preferWhere
local unique = ____lists.unique
local ____text = require("spear.util.text")
local containsWord = ____text.containsWord
local ____namesake = require("spear.finders.search.namesake")
local otherNamesakes = ____namesake.otherNamesakes
local ____question = require("spear.finders.search.question")
local importName = ____question.importName
local ____skimming = require("spear.finders.search.skimming")
local preselectTests = ____skimming.preselectTests
function bestOverloads(all, test, outline)
    if #all < 2 then
        return all
    end
    local ____test_14 = test
    local body = ____test_14.body
    local headings = table.concat(test.titles, "\n")
    local endings = __TS__ArrayMap(
        words(headings),
        function(____, _, start, all) return table.concat(
            __TS__ArraySlice(all, start),
            ""
        ) end
    )
    local filters = {
        function(____bindingPattern0)
            local sort
            sort = ____bindingPattern0.sort
            return sort == "function"
        end,
        function(each) return containsExactName(headings, each) end,
        function(each) return containsExactName(body, each) end,
        function(each) return isCalledOn(
            test,
            nameWithoutSuffix(each),
            {toKey(each.owner or "-")}
        ) end,
        function(____bindingPattern0)
            local owner
            owner = ____bindingPattern0.owner
            if owner == nil then
                owner = "-"
            end
            return containsWord(body, owner) or __TS__ArraySome(
                endings,
                function(____, ending) return __TS__StringStartsWith(
                    ending,
                    toKey(owner)
                ) end
            )
        end,
        function(each) return argumentCount(
            outline:bodyOf(each),
            nameWithoutSuffix(each)
        ) == argumentCount(
            body,
            nameWithoutSuffix(each)
        ) end
    }
    return __TS__ArrayReduce(
        filters,
        function(____, kept, filter) return preferWhere(kept, filter) end,
        all
    )
end
local MAX_HELPER_DEPTH = 3
local LIKELY_FILE_PROBABILITY = 0.1
local aliasesIn = memoizeWeakly(function(parsed)
    local aliases = {}
    for ____, ____value in ipairs(parsed:members()) do
        local name = ____value.name
        local aliasOf = ____value.aliasOf
        if aliasOf ~= nil then
            aliases[aliasOf] = name
        end
    end
    return aliases
end)
local function withCallName(definition, parsed)
    if definition.name == parsed.syntax.constructorName then
        return __TS__ObjectAssign({}, definition, {name = definition.owner or definition.name})
    end
    local alias = aliasesIn(parsed)[definition.name]
    return alias == nil and definition or __TS__ObjectAssign({}, definition, {name = alias})
end
local function withHelpers(names, parsed, depth)
    if depth == nil then
        depth = MAX_HELPER_DEPTH
    end
    if #names == 0 or depth == 0 then
        return names
    end
    local outline = parsed:outline()
    local function usesOne(helper)
        local body = helper.isTest == true and "" or outline:text(
            helper.line + 1,
            outline:lastLineOf(helper)
        )
        return __TS__ArraySome(
            names,
            function(____, name) return containsWord(body, name) end
        )
    end
    local more = {}
    for name, all in pairs(helpersIn(parsed)) do
        if not __TS__ArrayIncludes(names, name) and __TS__ArraySome(
            all,
            function(____, each) return usesOne(each) end
        ) then
            more[#more + 1] = name
        end
    end
    return #more == 0 and names or withHelpers(
        __TS__ArrayConcat(names, more),
        parsed,
        depth - 1
    )
end
local function testsFor(called, ____bindingPattern0)
    local parsed
    local profile
    profile = ____bindingPattern0.profile
    parsed = ____bindingPattern0.parsed
    local all = __TS__ArrayFilter(
        parsed:tests(),
        function(____, ____bindingPattern0)
            local line
            line = ____bindingPattern0.line
            return profile.kind == "test" or parsed:isInInlineTest(line)
        end
    )
    local functions = #all == 0 and profile.kind == "test" and parsed:members() or ({})
    local tests = __TS__ArrayMap(
        __TS__ArrayFilter(
            functions,
            function(____, ____bindingPattern0)
                local sort
                sort = ____bindingPattern0.sort
                return sort == "function"
            end
        ),
        function(____, each) return __TS__ObjectAssign({}, each, {groups = {}}) end
    )
    local function isNamed(group)
        return called ~= nil and not isConstructor(called) and (functionNamedBy(group) == nameWithoutSuffix(called) or group.sort == "group" and group.name == called.name)
    end
    for ____, test in ipairs(all) do
        local at = __TS__ArrayFindIndex(
            test.groups,
            function(____, group) return isNamed(group) end
        )
        local group = test.groups[at + 1]
        if group == nil then
            tests[#tests + 1] = test
        else
            local ____opt_0 = tests[#tests]
            if (____opt_0 and ____opt_0.line) == group.line then
                local ____opt_7 = tests[#tests]
                local ____opt_2 = ____opt_7 and ____opt_7.inner
                if ____opt_2 ~= nil then
                    local ____opt_3 = tests[#tests]
                    local ____temp_5 = ____opt_3 and ____opt_3.inner
                    ____temp_5[#____temp_5 + 1] = test
                end
            else
                tests[#tests + 1] = __TS__ObjectAssign(
                    {},
                    group,
                    {
                        groups = __TS__ArraySlice(test.groups, at + 1),
                        inner = {test}
                    }
                )
            end
        end
    end
    return tests
end
local function testsOtherSource(called, test, ours, project)
    if test.parsed:bag().names[nameKey(importName(ours.profile))] ~= nil then
        return false
    end
    local namesakes = __TS__ArrayMap(
        otherNamesakes(test.profile, ours.profile, project),
        function(____, path) return project:read(path).parsed end
    )
    return __TS__ArraySome(
        namesakes,
        function(____, parsed) return __TS__ArraySome(
            parsed:outline().named(nameWithoutSuffix(called)),
            function(____, ____bindingPattern0)
                local owner
                owner = ____bindingPattern0.owner
                return owner == called.owner
            end
        ) end
    )
end
local function passageAt(target, file, titles)
    local ____file_9 = file
    local parsed = ____file_9.parsed
    local last = target.sort == "type" and target.line or parsed:outline():lastLineOf(target)
    local text = parsed:textOfLines(target.line, last)
    return {
        target = target,
        file = file,
        text = text,
        bag = bagOf(text),
        title = bagOf(table.concat(titles, "\n"))
    }
end
local function callsSimilarFunction(test, called, outline)
    local name = nameWithoutSuffix(called)
    local function isTwin(each)
        return each.sort == "function" and (each.name ~= called.name or each.owner ~= called.owner)
    end
    local twins = isConstructor(called) and ({}) or __TS__ArrayFilter(
        outline.named(name),
        function(____, each) return isTwin(each) end
    )
    local mayMean = #twins > 0 and __TS__ArraySome(
        __TS__ArrayConcat({test.body}, test.titles),
        function(____, text) return __TS__StringIncludes(text, name) end
    )
    return mayMean and not __TS__ArrayIncludes(
        bestOverloads(
            __TS__ArrayConcat({called}, twins),
            test,
            outline
        ),
        called
    )
end
function ____exports.testPlaces(file, question, ____bindingPattern0)
    local project
    project = ____bindingPattern0.project
    local ____question_10 = question
    local origin = ____question_10.origin
    local subject = ____question_10.subject
    local callers = ____question_10.callers
    local route = ____question_10.route
    local ____file_11 = file
    local parsed = ____file_11.parsed
    local called = subject and withCallName(subject, origin.parsed)
    if called ~= nil and file.isPartner ~= true and testsOtherSource(called, file, origin, project) then
        return {}
    end
    local ownNames = __TS__ArrayMap(
        __TS__ArrayConcat(
            asList(called),
            callers
        ),
        function(____, each) return nameWithoutSuffix(each) end
    )
    local verbs = called ~= nil and isHandler(origin.profile) and REQUEST_VERBS or ({})
    local held = __TS__ArrayFilter(
        __TS__ArrayConcat(ownNames, verbs),
        function(____, name) return __TS__StringIncludes(parsed.text, name) end
    )
    local targetNames = withHelpers(held, parsed)
    local function isRouteHere(____bindingPattern0)
        local action
        local path
        path = ____bindingPattern0.path
        action = ____bindingPattern0.action
        return path == origin.profile.path and action == (called and called.name)
    end
    return filterMap(
        preselectTests(
            testsFor(called, file),
            targetNames,
            file,
            question
        ),
        function(target)
            project:reader().task:checkpoint()
            local titled = titlesOf(target, parsed)
            local passage = passageAt(target, file, titled.titles)
            local isWorthReading = __TS__ArraySome(
                targetNames,
                function(____, name) return __TS__StringIncludes(passage.text, name) end
            )
            local test = isWorthReading and testCaseOf(target, parsed, targetNames) or titled
            if called ~= nil and callsSimilarFunction(
                test,
                called,
                origin.parsed:outline()
            ) then
                return nil
            end
            local isRouted = #verbs > 0 and __TS__ArraySome(
                route(test),
                function(____, handler) return isRouteHere(handler) end
            )
            return __TS__ObjectAssign({}, passage, {
                source = origin,
                called = called,
                test = test,
                isRouted = isRouted,
                inner = target.inner
            })
        end
    )
end
function ____exports.functionPlaces(file, ____bindingPattern0, test)
    local route
    local origin
    origin = ____bindingPattern0.origin
    route = ____bindingPattern0.route
    local ____file_15 = file
    local parsed = ____file_15.parsed
    local profile = ____file_15.profile
    local ____parsed_syntax_16 = parsed.syntax
    local constructorName = ____parsed_syntax_16.constructorName
    local signatures = ____parsed_syntax_16.signatures
    local hasConstructors = (constructorName or signatures) ~= nil or parsed.language.platform == "jvm"
    local ____opt_17 = __TS__ArrayFind(
        route(test),
        function(____, ____bindingPattern0)
            local path
            path = ____bindingPattern0.path
            return path == profile.path
        end
    )
    local routed = ____opt_17 and ____opt_17.action
    local function mayBeMeant(each, called)
        local name = nameWithoutSuffix(called)
        local isCalled = test.used[name] ~= nil or test.reached[name] ~= nil or name == routed
        local ____temp_19
        if each.sort == "type" then
            ____temp_19 = hasConstructors and isCalled
        else
            ____temp_19 = listHas("function declaration", each.sort)
        end
        local isCallable = ____temp_19
        local isHidden = not isCalled and helpersIn(origin.parsed)[name] ~= nil
        if not isCallable or isHidden or parsed:isInInlineTest(each.line) then
            return false
        end
        if isConstructor(called) and entryPointOf(parsed) ~= nil and titleMatchScore(test, called, {}) < 1 then
            return false
        end
        if file.isPartner == true or file.probability >= LIKELY_FILE_PROBABILITY then
            return true
        end
        return isCalled and (file.isInherited == true or name == routed or isUnambiguousCall(test, called, profile.base))
    end
    local possible = __TS__ArrayFilter(
        parsed:members(),
        function(____, each) return mayBeMeant(
            each,
            withCallName(each, parsed)
        ) end
    )
    local function nameOf(each)
        return nameWithoutSuffix(withCallName(each, parsed))
    end
    local byName = groupedBy(possible, nameOf)
    return __TS__ArrayFlatMap(
        unique(__TS__ArrayMap(
            possible,
            function(____, each) return nameOf(each) end
        )),
        function(____, name)
            local meant = bestOverloads(
                byName[name] or ({}),
                test,
                parsed:outline()
            )
            local hasTwin = __TS__ArraySome(
                meant,
                function(____, ____bindingPattern0)
                    local owner
                    owner = ____bindingPattern0.owner
                    local ____owner_22 = owner
                    local ____opt_20 = meant[1]
                    return ____owner_22 ~= (____opt_20 and ____opt_20.owner)
                end
            )
            local ties = {source = file, test = test, hasTwin = hasTwin, isRouted = name == routed}
            return __TS__ArrayMap(
                __TS__ArraySlice(meant, 0, 1),
                function(____, each) return __TS__ObjectAssign(
                    {},
                    passageAt(each, file, {each.name}),
                    ties,
                    {called = withCallName(each, parsed)}
                ) end
            )
        end
    )
end
return ____exports
